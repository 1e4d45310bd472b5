//! Who works when. Phases run one after another. Within one, each round gives a turn to every worker that is still
//! needed, in a fixed order and with a fixed effort, so the answer is the same on every run.

use storyplan_model::{Compilation, Rules, Wanted};

use crate::job::Job;
use crate::knowledge::Knowledge;
use crate::story_search::Subject;
use crate::tuning::CROWD;
use crate::worker::Worker;
use crate::workers::{Clash, Confirming, Diverse, FirstPlan, Focused, Greedy, Lister, Quota, Shortest};

/// For how long a worker is needed. None is once the problem is proved impossible.
#[derive(Clone, Copy)]
pub enum Until {
    Story,
    Proof,
    Finished,
}

pub struct Slot {
    pub worker: Box<dyn Worker>,
    pub until: Until,
    /// Its part of a round's effort, in percent.
    pub share: u64,
    /// Whether the phase ends when it finishes.
    pub leads: bool,
}

fn lead(worker: impl Worker + 'static, until: Until) -> Slot {
    Slot { worker: Box::new(worker), until, share: 100, leads: true }
}

fn aid(worker: impl Worker + 'static, until: Until, share: u64) -> Slot {
    Slot { worker: Box::new(worker), until, share, leads: false }
}

/// The workers of a phase, or `None` after the last.
pub fn phase(number: usize, job: Job, known: &Knowledge) -> Option<Vec<Slot>> {
    let is_deferred = job.request.compilation == Compilation::Deferred;
    match (number, job.request.wanted) {
        (0, _) if is_deferred => Some(deferred(job)),
        (0, _) => Some(classical(job)),
        (1, Wanted::Diverse(count)) if is_deferred => Some(vec![lead(Diverse::new(count), Until::Finished)]),
        (1, _) if !is_deferred && !known.has_flawed_plan() => Some(confirmation(job, known)),
        _ => None,
    }
}

fn exhaustive(subject: Subject, wanted: Wanted) -> Slot {
    match wanted {
        Wanted::All { slack, limit } => {
            lead(Lister::new(subject, Quota::All { slack, limit }), Until::Finished)
        }
        Wanted::Fast => lead(Shortest::new(subject), Until::Story),
        Wanted::Shortest | Wanted::Diverse(_) => lead(Shortest::new(subject), Until::Proof),
    }
}

fn deferred(job: Job) -> Vec<Slot> {
    let is_fast = job.request.wanted == Wanted::Fast;
    let has_conflict = job.setting().rules == Rules::Conflict;
    let is_crowded = job.world.problem.objects.len() > CROWD && job.cache.grounded().is_none();
    // Under `conflict`, a story in which nobody fails is cheap to find, and its bound spares the costliest layer.
    let until = if has_conflict && !is_fast { Until::Proof } else { Until::Story };
    let share = if is_fast || has_conflict || is_crowded { 50 } else { 6 };
    let focused = aid(Focused::default(), until, share);
    let greedy = aid(Greedy::new(Subject::Whole), until, share);
    let exhaustive = exhaustive(Subject::Whole, job.request.wanted);
    let clash = aid(Clash, Until::Story, 100);
    if has_conflict {
        vec![focused, greedy, exhaustive, clash]
    } else if is_fast || is_crowded {
        vec![focused, exhaustive, clash, greedy]
    } else {
        vec![exhaustive, clash, focused, greedy]
    }
}

fn classical(job: Job) -> Vec<Slot> {
    if job.request.meta.first_plan {
        return vec![lead(FirstPlan::default(), Until::Finished)];
    }
    let mut slots = vec![exhaustive(Subject::Compiled, job.request.wanted)];
    if job.request.wanted == Wanted::Fast {
        slots.push(aid(Greedy::new(Subject::Compiled), Until::Story, 200));
    }
    slots
}

/// Neither of Haslum's compilations finds every story, so what they suggest is put to the deferred space.
fn confirmation(job: Job, known: &Knowledge) -> Vec<Slot> {
    let listed = known.list().len();
    let wanted = match job.request.wanted {
        Wanted::All { slack, limit } if listed > 0 && limit.is_none_or(|limit| listed < limit) => {
            Wanted::All { slack, limit: Some(listed + 1) }
        }
        Wanted::Fast => Wanted::Fast,
        _ => Wanted::Shortest,
    };
    let slots = [exhaustive(Subject::Whole, wanted), aid(Clash, Until::Story, 100)];
    slots.map(|slot| Slot { worker: Box::new(Confirming::new(slot.worker)), ..slot }).into()
}

impl Until {
    pub fn is_reached(self, known: &Knowledge) -> bool {
        match self {
            _ if known.is_impossible() => true,
            Self::Story => known.best().is_some(),
            Self::Proof => known.is_optimal(),
            Self::Finished => false,
        }
    }
}
