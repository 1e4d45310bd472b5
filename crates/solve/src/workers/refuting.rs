//! Quick proofs that there is no story.

use storyplan_analyse::Reachability;
use storyplan_model::Halt;

use crate::job::Job;
use crate::knowledge::{Coverage, Evidence};
use crate::round::Round;
use crate::story_search::Subject;
use crate::tally::Stage;
use crate::worker::{Standing, Worker};

/// Refutes an outcome that is out of reach even if nothing is undone and nobody needs a reason. That is what most
/// fatal moves in a game lead to, and it takes a tenth of the time that a rulebook does.
pub struct Unreachable;

impl Worker for Unreachable {
    fn coverage(&self) -> Coverage {
        Coverage::Superset
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let Job { now, monitor, .. } = round.job;
        let task = round.whole_task()?;
        let reached =
            round.during(Stage::Search, |_| Reachability::find(task, &task.state_of(now), monitor))?;
        if now.is_broken || !task.outcome.holds_given(&|lit| reached.lits.contains(lit)) {
            round.report(Evidence::Exhausted);
        }
        Ok(Standing::Finished)
    }
}

/// Refutes an ending with two parts that never hold together.
pub struct Clash;

impl Worker for Clash {
    fn coverage(&self) -> Coverage {
        Coverage::Superset
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let monitor = round.job.monitor;
        let book = Subject::Whole.prepare(round, round.job.setting().rules)?.book;
        if round.during(Stage::Search, |_| book.ending_clashes(monitor)) {
            round.report(Evidence::Exhausted);
        } else {
            monitor.check()?;
        }
        Ok(Standing::Finished)
    }
}
