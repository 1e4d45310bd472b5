//! A good story at once: short attempts with several strategies, then removal of needless steps.

use std::sync::Arc;

use storyplan_ground::{Focus, ground, survey};
use storyplan_model::{Halt, Wanted};

use crate::knowledge::{Coverage, Evidence};
use crate::padding::trim;
use crate::round::Round;
use crate::story_search::{Attempt, StorySearch, Subject};
use crate::tally::Stage;
use crate::tuning::{SMALL_WORLD, STRATEGIES};
use crate::worker::{Standing, Worker};

/// Starts afresh in each round, and gives each attempt the round's effort.
pub struct Greedy {
    subject: Subject,
}

impl Greedy {
    pub fn new(subject: Subject) -> Self {
        Self { subject }
    }
}

impl Worker for Greedy {
    fn coverage(&self) -> Coverage {
        Coverage::Subset
    }

    /// Under `conflict` it looks first for a story in which no plan fails. Only `--fast` goes on to look for others.
    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let job = round.job;
        let mut each_rules = vec![job.sure_rules()];
        if job.request.wanted == Wanted::Fast && job.setting().rules != job.sure_rules() {
            each_rules.push(job.setting().rules);
        }
        // Another worker is running A* on the very same space.
        let is_shared = !matches!(self.subject, Subject::Part(_)) && job.setting().rules == job.sure_rules();
        for rules in each_rules {
            let prepared = self.subject.prepare(round, rules)?;
            let mut search = StorySearch::new(round, prepared)?;
            try_strategies(round, &mut search, usize::from(is_shared))?;
        }
        Ok(Standing::Paused)
    }
}

fn try_strategies(round: &mut Round, search: &mut StorySearch, first: usize) -> Result<(), Halt> {
    // States of a small task are cheap, and a wider focus is not.
    let steps = search.prepared.book.step_count().max(1) as u64;
    let effort = round.effort.saturating_mul((SMALL_WORLD * 4 / steps).clamp(1, 3));
    for &strategy in &STRATEGIES[first..] {
        let Some(bound) = round.bound_to_improve() else { break };
        let effort = if round.known().best().is_some() { effort / 3 } else { effort };
        match search.attempt(round, strategy, bound, effort)? {
            Attempt::Story(story) if strategy.is_greedy() => {
                // Reported first as it is, in case a limit ends the trimming.
                round.report(Evidence::Story(story.clone()));
                let judge = &mut search.prepared.judge;
                let trimmed = round.during(Stage::Validate, |round| trim(round.job, judge, story))?;
                round.report(Evidence::Story(trimmed));
            }
            Attempt::Story(shortest) => {
                round.report(Evidence::Story(shortest));
                break;
            }
            Attempt::Exhausted => break,
            Attempt::Undecided => {}
        }
    }
    Ok(())
}

/// [`Greedy`] among the objects nearest the outcome, widening until there is a story.
#[derive(Default)]
pub struct Focused {
    foci: Option<Vec<Focus>>,
    /// One for each focus that has been grounded.
    workers: Vec<Greedy>,
}

impl Worker for Focused {
    fn coverage(&self) -> Coverage {
        Coverage::Subset
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let job = round.job;
        if job.cache.grounded().is_some_and(|task| task.steps.len() as u64 <= SMALL_WORLD) {
            return Ok(Standing::Finished);
        }
        let foci = match &mut self.foci {
            Some(foci) => foci,
            empty => {
                let survey = round.during(Stage::Ground, |_| survey(job.world, job.now, job.monitor))?;
                empty.insert(if survey.steps > SMALL_WORLD { survey.foci } else { Vec::new() })
            }
        };
        let known = round.known().best_cost();
        for (place, focus) in foci.iter().enumerate() {
            if place == self.workers.len() {
                let task = round
                    .during(Stage::Ground, |_| ground(job.world, job.now, focus, job.room(), job.monitor))?;
                round.tally.counters.ground.note_task(&task);
                self.workers.push(Greedy::new(Subject::Part(Arc::new(task))));
            }
            self.workers[place].advance(round)?;
            if round.known().best_cost() != known {
                break;
            }
        }
        Ok(if foci.is_empty() { Standing::Finished } else { Standing::Paused })
    }
}
