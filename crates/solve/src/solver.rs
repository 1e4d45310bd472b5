//! Runs the schedule for one request.

use storyplan_ground::TOO_LARGE;
use storyplan_model::{
    Answer, Compilation, Diagnostic, Halt, Limit, Monitor, Request, Situation, Wanted, World,
};

use crate::cache::Cache;
use crate::job::{Job, Shared};
use crate::knowledge::Knowledge;
use crate::round::Round;
use crate::schedule::{self, Method, Slot};
use crate::tally::Tally;
use crate::tuning::{FIRST_ROUND, LONGEST_ROUND, ROUND_GROWTH};
use crate::worker::Standing;

/// A request in progress. If a limit stops it, it can be run again, and goes on from there.
pub struct Solver {
    request: Request,
    now: Situation,
    shared: Shared,
    knowledge: Knowledge,
    phase: Phase,
}

#[derive(Default)]
struct Phase {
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

impl Solver {
    /// `now` is the situation after the request's history, which must be able to happen.
    pub fn new(request: Request, now: Situation) -> Self {
        Self {
            request,
            now,
            shared: Shared::default(),
            knowledge: Knowledge::default(),
            phase: Phase::default(),
        }
    }

    /// Has one method do all the work.
    pub fn only(self, method: Method) -> Self {
        self.with_slot(schedule::alone(method))
    }

    fn with_slot(self, slot: Slot) -> Self {
        Self {
            phase: Phase { number: usize::MAX, slots: vec![slot], work: FIRST_ROUND, ..Phase::default() },
            ..self
        }
    }

    pub fn request(&self) -> &Request {
        &self.request
    }

    /// Sets the limits of the next run.
    pub fn allow(&mut self, effort: Option<u64>, memory: Option<u64>) {
        self.request.effort = effort;
        self.request.memory = memory;
    }

    /// The world and its cache must be the same each time.
    pub fn run(&mut self, world: &World, cache: &Cache, monitor: &dyn Monitor) -> Answer {
        let job = Job { world, request: &self.request, now: &self.now, cache, shared: &self.shared, monitor };
        let mut tally = Tally::new(monitor.elapsed());
        let result = refuse_unsupported(job.request)
            .and_then(|()| self.phase.run_all(job, &mut self.knowledge, &mut tally));
        let answer = self.knowledge.answer(job.request, result.err());
        tally.switch_to(tally.stage(), monitor.elapsed());
        Answer { stages: tally.stages(), work: tally.summary(), ..answer }
    }
}

impl Phase {
    fn run_all(&mut self, job: Job, knowledge: &mut Knowledge, tally: &mut Tally) -> Result<(), Halt> {
        loop {
            self.drop_needless(knowledge);
            while self.slots.iter().any(|slot| slot.leads) {
                self.take_turn(job, knowledge, tally)?;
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

    fn drop_needless(&mut self, knowledge: &Knowledge) {
        self.retain(|slot| !slot.until.is_reached(knowledge));
    }

    fn retain(&mut self, keep: impl Fn(&Slot) -> bool) {
        self.turn = self.slots[..self.turn].iter().filter(|slot| keep(slot)).count();
        self.slots.retain(keep);
    }

    fn take_turn(&mut self, job: Job, knowledge: &mut Knowledge, tally: &mut Tally) -> Result<(), Halt> {
        if self.turn == self.slots.len() {
            self.turn = 0;
            self.work = (self.work * ROUND_GROWTH).min(LONGEST_ROUND);
        }
        let bytes: usize = self.slots.iter().map(|slot| slot.worker.bytes()).sum();
        let must_ground = self.slots.iter().all(|slot| slot.worker.needs_whole_world());
        let Slot { worker, share, credit, .. } = &mut self.slots[self.turn];
        let allowance = *credit + self.work * *share / 100;
        let work_before = tally.work;
        let mut standing = Standing::Paused;
        if allowance > 0 {
            let mut round = Round::new(job, knowledge, worker.coverage(), tally, allowance as u64);
            round.bytes_elsewhere = bytes - worker.bytes();
            let is_ready =
                if worker.needs_whole_world() { round.afford_whole_world(must_ground) } else { Ok(true) };
            match is_ready {
                Ok(true) => standing = worker.advance(&mut round)?,
                Ok(false) => {}
                Err(halt) => return self.do_without_whole_world(halt, job),
            }
        }
        *credit = allowance - (tally.work - work_before) as i64;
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

fn refuse_unsupported(request: &Request) -> Result<(), Halt> {
    if request.compilation == Compilation::Deferred || !matches!(request.wanted, Wanted::Diverse(_)) {
        return Ok(());
    }
    let message =
        format!("diverse stories cannot be found with the {} compilation", request.compilation.name());
    Err(Diagnostic::error("unsupported-combination", message)
        .with_help("use the deferred compilation")
        .into())
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use storyplan_ground::{Focus, ground};
    use storyplan_model::{Status, Unlimited};

    use super::*;
    use crate::schedule::Until;
    use crate::story_search::Subject;
    use crate::worker::Worker;
    use crate::workers::{Lister, Quota, Shortest};

    /// The answer when one worker has had Aladdin to itself, less one object.
    fn answer_without(name: &str, wanted: Wanted, worker: fn(Subject) -> Box<dyn Worker>) -> Answer {
        let example = storyplan_domains::find("aladdin").unwrap();
        let world = storyplan_parse::world_from_text(example.domain, example.problem).unwrap();
        let cache = Cache::default();
        let now = cache.opening(&world, &Unlimited).unwrap();
        let objects = world.problem.objects.iter_enumerated().filter(|(_, object)| object.name != name);
        let focus = Focus::on(objects.map(|(id, _)| id).collect());
        let task = Arc::new(ground(&world, now, &focus, u64::MAX, &Unlimited).unwrap());
        let slot = Slot {
            worker: worker(Subject::Part(task)),
            until: Until::Finished,
            share: 100,
            credit: 0,
            leads: true,
        };
        let solver = Solver::new(Request { wanted, ..Request::default() }, now.clone());
        solver.with_slot(slot).run(&world, &cache, &Unlimited)
    }

    #[test]
    fn a_worker_that_exhausts_a_part_of_the_world_claims_nothing() {
        let answer = answer_without("dragon", Wanted::Shortest, |part| Box::new(Shortest::new(part)));
        assert_eq!((answer.status, answer.limit, answer.lower_bound), (Status::GaveUp, None, None));
        assert!(!answer.complete && answer.work.evaluated > 0);
    }

    #[test]
    fn the_stories_of_a_part_count_but_are_not_called_shortest_or_all() {
        let all = Wanted::All { slack: 0, limit: None };
        let lister = |part| Box::new(Lister::new(part, Quota::All { slack: 0, limit: None })) as _;
        let answer = answer_without("nobody", all, lister);
        assert_eq!((answer.status, answer.stories.len(), answer.lower_bound), (Status::Found, 3, None));
        assert!(!answer.optimal && !answer.complete);
    }
}
