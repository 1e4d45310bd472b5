//! Gives the workers of each phase their turns.

use storyplan_ground::TOO_LARGE;
use storyplan_model::{Halt, Limit, Wanted};

use crate::job::Job;
use crate::knowledge::Knowledge;
use crate::round::Round;
use crate::schedule;
use crate::side_by_side;
use crate::slot::Slot;
use crate::tally::Tally;
use crate::tuning::{FIRST_ROUND, LONGEST_ROUND, ROUND_GROWTH, SHARED_ROUND};
use crate::worker::Standing;

#[derive(Default)]
pub struct Phase {
    /// How many have begun.
    number: usize,
    slots: Vec<Slot>,
    /// Of the present round.
    work: i64,
    /// Why the whole world cannot be grounded, once that is known.
    refusal: Option<Halt>,
    /// The slot whose turn it is.
    turn: usize,
}

impl Phase {
    /// One with no other before or after it.
    pub fn only(slot: Slot) -> Self {
        Self { number: usize::MAX, slots: vec![slot], work: FIRST_ROUND, ..Self::default() }
    }

    /// Runs this phase and each later one.
    pub fn run_all(&mut self, job: Job, knowledge: &mut Knowledge, tally: &mut Tally) -> Result<(), Halt> {
        loop {
            self.drop_needless(knowledge);
            while self.slots.iter().any(|slot| slot.leads) {
                if self.turn == self.slots.len() {
                    self.turn = 0;
                    self.work = (self.work * ROUND_GROWTH).min(LONGEST_ROUND);
                }
                if self.turn == 0 && self.can_work_side_by_side(job) {
                    side_by_side::take_turns(&mut self.slots, self.work, job, knowledge, tally)?;
                    self.turn = self.slots.len();
                } else {
                    self.take_turn(job, knowledge, tally)?;
                }
                self.drop_needless(knowledge);
            }
            let is_answered = job.request.wanted == Wanted::Fast && knowledge.best().is_some();
            if let Some(refusal) = self.refusal.clone().filter(|_| !is_answered) {
                return Err(refusal);
            }
            let Some(slots) = schedule::phase(self.number, job, knowledge) else { return Ok(()) };
            *self = Self { number: self.number + 1, slots, work: FIRST_ROUND, ..Self::default() };
        }
    }

    /// Until the world is grounded or refused, what a worker does hangs on whether another has just done that. And a
    /// limit on effort is one purse for all.
    fn can_work_side_by_side(&self, job: Job) -> bool {
        let is_settled = job.shared.book.get().is_some() || self.refusal.is_some();
        is_settled && self.work >= SHARED_ROUND && self.slots.len() > 1 && job.request.effort.is_none()
    }

    fn drop_needless(&mut self, knowledge: &Knowledge) {
        self.retain(|slot| !slot.until.is_reached(knowledge));
    }

    fn retain(&mut self, keep: impl Fn(&Slot) -> bool) {
        self.turn = self.slots[..self.turn].iter().filter(|slot| keep(slot)).count();
        self.slots.retain(keep);
    }

    fn take_turn(&mut self, job: Job, knowledge: &mut Knowledge, tally: &mut Tally) -> Result<(), Halt> {
        let bytes: usize = self.slots.iter().map(|slot| slot.worker.bytes()).sum();
        let must_ground = self.slots.iter().all(|slot| slot.worker.needs_whole_world());
        let slot = &mut self.slots[self.turn];
        let must_wait = slot.worker.needs_whole_world();
        let mut refusal = None;
        let is_ready = |round: &mut Round| {
            !must_wait
                || round.afford_whole_world(must_ground).map_err(|halt| refusal = Some(halt)) == Ok(true)
        };
        let standing = slot.take_turn(self.work, bytes, job, knowledge, tally, is_ready)?;
        if let Some(halt) = refusal {
            return self.do_without_whole_world(halt, job);
        }
        match standing {
            Standing::Paused => self.turn += 1,
            Standing::Finished => drop(self.slots.remove(self.turn)),
        }
        Ok(())
    }

    /// A world that is too large to ground is refused only by the workers that need the whole of it.
    fn do_without_whole_world(&mut self, halt: Halt, job: Job) -> Result<(), Halt> {
        match &halt {
            Halt::Error(error) if error.code == TOO_LARGE => {}
            Halt::Limit(Limit::Memory) if job.monitor.check().is_ok() => {}
            _ => return Err(halt),
        }
        self.retain(|slot| !slot.worker.needs_whole_world());
        self.slots.iter_mut().for_each(|slot| slot.leads = true);
        self.refusal = Some(halt);
        Ok(())
    }
}
