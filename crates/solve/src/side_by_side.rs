//! One round with its turns taken at the same time.
//!
//! Each worker starts from what was known before the round, and what they learn is pooled in the order of their slots,
//! up to the first that settles the question. So the result is the same on any number of threads.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use rayon::prelude::*;
use storyplan_model::{Halt, Limit, Monitor, Progress};

use crate::job::Job;
use crate::knowledge::Knowledge;
use crate::slot::{Slot, Until};
use crate::tally::Tally;
use crate::worker::Standing;

/// What has come of one turn.
struct Turn {
    knowledge: Knowledge,
    tally: Tally,
    standing: Result<Standing, Halt>,
}

/// Gives each slot its part of `work`, and removes those that finish.
pub fn take_turns(
    slots: &mut Vec<Slot>,
    work: i64,
    job: Job,
    knowledge: &mut Knowledge,
    tally: &mut Tally,
) -> Result<(), Halt> {
    let bytes: usize = slots.iter().map(|slot| slot.worker.bytes()).sum();
    let leaders: Vec<Until> = slots.iter().filter(|slot| slot.leads).map(|slot| slot.until).collect();
    let reporter = slots.iter().position(|slot| slot.allowance(work) > 0);
    let last_needed = AtomicUsize::new(usize::MAX);
    tally.switch_to(tally.stage(), job.monitor.elapsed());
    let take_turn = |(place, slot): (usize, &mut Slot)| {
        let monitor = Watch { outer: job.monitor, place, last_needed: &last_needed, reporter };
        let job = Job { monitor: &monitor, ..job };
        let mut knowledge = knowledge.clone();
        let mut tally = tally.branch(monitor.elapsed());
        let standing = slot.take_turn(work, bytes, job, &mut knowledge, &mut tally, |_| monitor.is_needed());
        tally.switch_to(tally.stage(), monitor.elapsed());
        let has_done_its_part = slot.leads && leaders.len() == 1 && standing == Ok(Standing::Finished);
        if has_done_its_part || leaders.iter().all(|it| it.is_reached(&knowledge)) {
            last_needed.fetch_min(place, Ordering::Relaxed);
        }
        Turn { knowledge, tally, standing }
    };
    let turns: Vec<Turn> = slots.par_iter_mut().with_max_len(1).enumerate().map(take_turn).collect();

    // After a limit there is no one result to keep to, and nothing that was found may be lost.
    let mut result = job.monitor.check().map_err(Halt::from);
    let last = if result.is_err() { usize::MAX } else { last_needed.into_inner() };
    let before = tally.branch(job.monitor.elapsed());
    let mut turns = turns.into_iter().take(last.saturating_add(1));
    slots.retain(|_| {
        let Some(turn) = turns.next() else { return true };
        knowledge.absorb(turn.knowledge);
        tally.absorb(&turn.tally, &before, job.monitor.elapsed());
        let is_finished = turn.standing == Ok(Standing::Finished);
        if result.is_ok() {
            result = turn.standing.map(drop);
        }
        !is_finished
    });
    result
}

/// Also stops a worker whose results will not count.
struct Watch<'a> {
    outer: &'a dyn Monitor,
    place: usize,
    last_needed: &'a AtomicUsize,
    /// Only one tells of progress, since each knows only its own.
    reporter: Option<usize>,
}

impl Watch<'_> {
    fn is_needed(&self) -> bool {
        self.place <= self.last_needed.load(Ordering::Relaxed)
    }
}

impl Monitor for Watch<'_> {
    fn limit_reached(&self) -> Option<Limit> {
        self.outer.limit_reached().or((!self.is_needed()).then_some(Limit::Cancelled))
    }

    fn elapsed(&self) -> Duration {
        self.outer.elapsed()
    }

    fn report(&self, progress: Progress) {
        if self.reporter == Some(self.place) {
            self.outer.report(progress);
        }
    }
}
