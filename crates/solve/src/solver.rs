//! Runs the schedule for one request.

use storyplan_model::{Answer, Compilation, Diagnostic, Halt, Monitor, Request, Situation, Wanted, World};

use crate::cache::Cache;
use crate::job::{Job, Shared};
use crate::knowledge::{self, Knowledge};
use crate::phase::Phase;
use crate::schedule::{self, Method};
use crate::slot::Slot;
use crate::tally::Tally;

/// A request in progress. If a limit stops it, it can be run again, and goes on from there.
pub struct Solver {
    request: Request,
    now: Situation,
    shared: Shared,
    knowledge: Knowledge,
    phase: Phase,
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
        Self { phase: Phase::only(slot), ..self }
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
        let mut answer = knowledge::answer(&self.knowledge, job.request, result.err());
        answer.diagnostics.extend(job.mishap_warning());
        tally.switch_to(tally.stage(), monitor.elapsed());
        Answer { stages: tally.stages(), work: tally.summary(), ..answer }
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
    use crate::slot::Until;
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
