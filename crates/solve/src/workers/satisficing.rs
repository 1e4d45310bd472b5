//! Any story of the whole world in which no plan fails, by greedy search with FF and landmarks.

use storyplan_intent::story_space;
use storyplan_model::Halt;

use crate::judge::Ruling;
use crate::knowledge::{Coverage, Evidence};
use crate::lazy_search::LazySearch;
use crate::round::Round;
use crate::story_search::{Prepared, Subject};
use crate::tally::Stage;
use crate::tuning;
use crate::worker::{Standing, Worker};

#[derive(Default)]
pub struct Satisficing {
    search: Option<(Prepared, LazySearch)>,
}

impl Worker for Satisficing {
    fn coverage(&self) -> Coverage {
        Coverage::Subset
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let job = round.job;
        let (prepared, search) = match &mut self.search {
            Some(search) => search,
            empty => {
                let prepared = Subject::Whole.prepare(round, job.sure_rules())?;
                let space =
                    round.during(Stage::Compile, |_| story_space(&prepared.book, &|_| true, job.monitor))?;
                round.tally.work += tuning::setup_work(prepared.book.step_count());
                empty.insert((prepared, LazySearch::new(round, space)))
            }
        };
        let effort = (round.effort / tuning::ff_work(prepared.book.step_count())).max(1);
        let Some(path) = search.find(round, effort)? else {
            return Ok(if search.is_exhausted { Standing::Finished } else { Standing::Paused });
        };
        let mut standing = Standing::Paused;
        prepared.spell_out(job, search.space(), &path, false, |judge, steps| {
            if let Ruling::Story(story) = round.during(Stage::Validate, |_| judge.rule_on(job, &steps))? {
                round.report(Evidence::Story(story));
                standing = Standing::Finished;
            }
            Ok(standing == Standing::Paused)
        })?;
        Ok(standing)
    }

    fn bytes(&self) -> usize {
        self.search.as_ref().map_or(0, |(_, search)| search.bytes())
    }
}
