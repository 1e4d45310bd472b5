//! Who works when. Phases run one after another. Within one, each round credits every worker that is still needed
//! with its share of work, and gives it a turn. Work is counted, not timed, so the answer is the same on every run.

use storyplan_model::{Compilation, Wanted};

use crate::job::Job;
use crate::knowledge::Knowledge;
use crate::slot::{Slot, Until};
use crate::story_search::Subject;
use crate::tuning::{
    self, CLASSICAL_HEAD_START, CLASSICAL_HEAD_START_BESIDE_A_PROOF, GLANCE_WORK, SMALL_WORLD,
    chapters_head_start,
};
use crate::workers::{
    Abstracting, Chapters, Clash, Confirming, Diverse, FirstPlan, Focused, Glance, Greedy, Lister, Quota,
    Repair, Satisficing, Shortest, Unreachable,
};

/// The workers of a phase, or `None` after the last.
pub fn phase(number: usize, job: Job, known: &Knowledge) -> Option<Vec<Slot>> {
    let is_deferred = job.request.compilation == Compilation::Deferred;
    match (number, job.request.wanted) {
        (0, _) if is_deferred => Some(deferred(job)),
        (0, _) => Some(classical(job)),
        (1, _) if !is_deferred && known.flawed_plan().is_none() => Some(confirmation(job, known)),
        (1, Wanted::Fast) if job.is_known_to_be_small() => {
            Some(vec![Slot::new(Greedy::once(), Until::Proof, 100).leading()])
        }
        (1, Wanted::Diverse(count)) => {
            Some(vec![Slot::new(Diverse::new(count), Until::Finished, 100).leading()])
        }
        _ => None,
    }
}

/// The exhaustive search goes first, but its first turn is only enough for a small world and a short story.
fn deferred(job: Job) -> Vec<Slot> {
    let is_fast = job.request.wanted == Wanted::Fast;
    let improving = if is_fast { Until::Story } else { Until::Proof };
    let share = if is_fast { 100 } else { 20 };
    let exhaustive = exhaustive(Subject::Whole, job.request.wanted);
    let chapters =
        Slot::new(Chapters::default(), improving, 3 * share).with_credit(chapters_head_start(job.world));
    let satisficing = Slot::new(Satisficing::default(), Until::Story, share / 2);
    let mut slots = Vec::new();
    if is_fast && !job.request.former_story.is_empty() {
        slots.push(Slot::new(Repair, Until::Story, 100));
    }
    if let Some(task) =
        job.cache.grounded().filter(|task| task.steps.len() as u64 > SMALL_WORLD && !job.history().is_empty())
    {
        slots.push(
            Slot::new(Unreachable, Until::Story, 100)
                .with_credit(tuning::setup_work(task.steps.len()) as i64),
        );
    }
    let glance = Slot::new(Glance, Until::Story, 100).with_credit(GLANCE_WORK);
    if job.world.has_actors() {
        slots.extend([exhaustive, glance, chapters, satisficing]);
    } else if is_fast {
        let satisficing = Slot { share: 300, ..satisficing.with_credit(CLASSICAL_HEAD_START) };
        slots.extend([satisficing, chapters, exhaustive]);
    } else {
        let satisficing = satisficing.with_credit(CLASSICAL_HEAD_START_BESIDE_A_PROOF);
        slots.extend([exhaustive, glance, satisficing, Slot { until: Until::Story, ..chapters }]);
    }
    let abstracting = Slot::new(Abstracting::default(), Until::Story, share / 4);
    slots.push(abstracting.with_credit(tuning::refuting_head_start(job.setting().rules)));
    slots.push(Slot::new(Clash, Until::Story, 100));
    slots.push(Slot::new(Focused::default(), Until::Story, share));
    slots.push(Slot::new(Greedy::new(Subject::Whole), improving, if is_fast { share } else { share / 2 }));
    slots
}

/// A method that can be run by itself, so that tests can hold it to an oracle.
#[derive(Clone, Copy, Debug)]
pub enum Method {
    Abstracting,
    Chapters,
    Satisficing,
    Shortest,
}

pub fn alone(method: Method) -> Slot {
    let slot = match method {
        Method::Abstracting => Slot::new(Abstracting::default(), Until::Finished, 100),
        Method::Chapters => Slot::new(Chapters::default(), Until::Finished, 100),
        Method::Satisficing => Slot::new(Satisficing::default(), Until::Finished, 100),
        Method::Shortest => exhaustive(Subject::Whole, Wanted::Shortest),
    };
    slot.leading()
}

fn classical(job: Job) -> Vec<Slot> {
    if job.request.meta.first_plan {
        return vec![Slot::new(FirstPlan::default(), Until::Finished, 100).leading()];
    }
    let mut slots = vec![exhaustive(Subject::Compiled, job.request.wanted)];
    if job.request.wanted == Wanted::Fast {
        slots.push(Slot::new(Greedy::new(Subject::Compiled), Until::Story, 200));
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
    let slots = [exhaustive(Subject::Whole, wanted), Slot::new(Clash, Until::Story, 100)];
    slots.map(|slot| Slot { worker: Box::new(Confirming::new(slot.worker)), ..slot }).into()
}

fn exhaustive(subject: Subject, wanted: Wanted) -> Slot {
    let slot = match wanted {
        Wanted::All { slack, limit } => {
            Slot::new(Lister::new(subject, Quota::All { slack, limit }), Until::Finished, 100)
        }
        Wanted::Fast => Slot::new(Shortest::new(subject), Until::Story, 100),
        Wanted::Shortest | Wanted::Diverse(_) => Slot::new(Shortest::new(subject), Until::Proof, 100),
    };
    slot.leading()
}
