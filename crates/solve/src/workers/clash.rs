//! Refutes an ending with two parts that never hold together.

use storyplan_model::Halt;

use crate::knowledge::{Coverage, Evidence};
use crate::round::Round;
use crate::story_search::Subject;
use crate::tally::Stage;
use crate::worker::{Standing, Worker};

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
