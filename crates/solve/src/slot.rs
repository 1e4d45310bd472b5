//! A worker's place in the schedule, and how it takes a turn.

use storyplan_model::{Halt, Limit};

use crate::job::Job;
use crate::knowledge::Knowledge;
use crate::round::Round;
use crate::tally::Tally;
use crate::worker::{Standing, Worker};

pub struct Slot {
    pub worker: Box<dyn Worker>,
    pub until: Until,
    /// Its part of a round's work, in percent.
    pub share: i64,
    /// The work that it may still do. A worker that overran its turn sits out until that is made up.
    pub credit: i64,
    /// A phase lasts while one that leads is needed.
    pub leads: bool,
}

impl Slot {
    pub fn new(worker: impl Worker + 'static, until: Until, share: i64) -> Self {
        Self { worker: Box::new(worker), until, share, credit: 0, leads: false }
    }

    pub fn leading(self) -> Self {
        Self { leads: true, ..self }
    }

    pub fn with_credit(self, credit: i64) -> Self {
        Self { credit, ..self }
    }

    /// What it may do in a round of so much work.
    pub fn allowance(&self, work: i64) -> i64 {
        self.credit + work * self.share / 100
    }

    /// Its turn in a round of so much `work`, while all workers together hold so many `bytes`. `is_ready` may spend some of
    /// the turn, and tells whether the worker gets the rest.
    pub fn take_turn(
        &mut self,
        work: i64,
        bytes: usize,
        job: Job,
        knowledge: &mut Knowledge,
        tally: &mut Tally,
        is_ready: impl FnOnce(&mut Round) -> bool,
    ) -> Result<Standing, Halt> {
        let allowance = self.allowance(work);
        let work_before = tally.work;
        let mut standing = Standing::Paused;
        if allowance > 0 {
            let mut round = Round::new(job, knowledge, self.worker.coverage(), tally, allowance as u64);
            round.bytes_elsewhere = bytes - self.worker.bytes();
            if is_ready(&mut round) {
                standing = match self.worker.advance(&mut round) {
                    // A worker that the phase can do without, and that outgrows the memory, leaves it to the others.
                    Err(Halt::Limit(Limit::Memory)) if !self.leads && job.monitor.check().is_ok() => {
                        Standing::Finished
                    }
                    other => other?,
                };
            }
        }
        self.credit = allowance - (tally.work - work_before) as i64;
        Ok(standing)
    }
}

/// For how long a worker is needed. None is once the problem is proved impossible.
#[derive(Clone, Copy)]
pub enum Until {
    Story,
    Proof,
    Finished,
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
