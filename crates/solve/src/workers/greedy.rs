//! A good story at once: short attempts with several strategies, then removal of needless steps.

use std::sync::Arc;

use storyplan_ground::{Focus, TOO_LARGE, ground, survey};
use storyplan_model::{Halt, Limit, Wanted};
use storyplan_search::Strategy;

use crate::knowledge::{Coverage, Evidence};
use crate::padding::trim;
use crate::round::Round;
use crate::story_search::{Attempt, StorySearch, Subject};
use crate::tally::Stage;
use crate::tuning::{
    self, FOCUS_OVERRUN, FOCUSED_WORK, GLANCE_EFFORT, LEAST_ATTEMPT, SMALL_WORLD, STRATEGIES,
};
use crate::worker::{Standing, Worker};

/// Starts afresh in each turn, and shares the turn's work between its attempts.
pub struct Greedy {
    subject: Subject,
    after_a_turn: Standing,
    /// Whether it only tries A*, and briefly.
    is_glance: bool,
}

impl Greedy {
    pub fn new(subject: Subject) -> Self {
        Self { subject, after_a_turn: Standing::Paused, is_glance: false }
    }

    /// One turn at improving on a story of the whole world.
    pub fn once() -> Self {
        Self { after_a_turn: Standing::Finished, ..Self::new(Subject::Whole) }
    }
}

impl Worker for Greedy {
    fn coverage(&self) -> Coverage {
        Coverage::Subset
    }

    /// Under `conflict` it looks first for a story in which no plan fails. Only `--fast` goes on to look for others.
    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let job = round.job;
        if self.is_glance {
            return self.glance(round);
        }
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
        Ok(self.after_a_turn)
    }
}

impl Greedy {
    fn glance(&self, round: &mut Round) -> Result<Standing, Halt> {
        let Some(bound) = round.bound_to_improve() else { return Ok(Standing::Finished) };
        let prepared = self.subject.prepare(round, round.job.sure_rules())?;
        let mut search = StorySearch::new(round, prepared)?;
        if let Attempt::Story(story) = search.attempt(round, Strategy::Optimal, bound, GLANCE_EFFORT)? {
            round.report(Evidence::Story(story));
        }
        Ok(Standing::Finished)
    }
}

fn try_strategies(round: &mut Round, search: &mut StorySearch, first: usize) -> Result<(), Halt> {
    let effort = round.effort / tuning::lm_cut_work(search.prepared.book.step_count());
    for &strategy in &STRATEGIES[first..] {
        let Some(bound) = round.bound_to_improve() else { break };
        let effort = match round.known().best() {
            Some(_) => effort / 3,
            None if round.job.request.wanted == Wanted::Fast => effort.max(LEAST_ATTEMPT),
            None => effort,
        };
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
    is_glance: bool,
}

impl Focused {
    /// It finds a story only if that is short.
    pub fn glance() -> Self {
        Self { is_glance: true, ..Self::default() }
    }
}

impl Worker for Focused {
    fn coverage(&self) -> Coverage {
        Coverage::Subset
    }

    fn needs_whole_world(&self) -> bool {
        false
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let job = round.job;
        if round.effort > FOCUSED_WORK || job.is_known_to_be_small() {
            return Ok(Standing::Finished);
        }
        let foci = match &mut self.foci {
            Some(foci) => foci,
            empty => {
                let room = tuning::steps_surveyed_within(round.effort);
                let survey =
                    round.during(Stage::Ground, |_| survey(job.world, job.now, room, job.monitor))?;
                round.tally.work += tuning::survey_work(survey.as_ref().map_or(room, |survey| survey.steps));
                let Some(survey) = survey else { return Ok(Standing::Paused) };
                empty.insert(match survey.steps {
                    ..=SMALL_WORLD if self.is_glance => vec![Focus::everything(job.world)],
                    ..=SMALL_WORLD => Vec::new(),
                    _ => survey.foci,
                })
            }
        };
        let known = round.known().best_cost();
        for (place, focus) in foci.iter().enumerate() {
            if place == self.workers.len() {
                let room = job.room().min(tuning::steps_within(round.effort * FOCUS_OVERRUN));
                let task = match round
                    .during(Stage::Ground, |_| ground(job.world, job.now, focus, room, job.monitor))
                {
                    Err(Halt::Limit(Limit::Memory)) if job.monitor.check().is_ok() => {
                        round.tally.work += tuning::survey_work(room);
                        break;
                    }
                    Err(Halt::Error(error)) if error.code == TOO_LARGE => break,
                    other => other?,
                };
                round.tally.counters.ground.note_task(&task);
                let part = Subject::Part(Arc::new(task));
                self.workers.push(Greedy { is_glance: self.is_glance, ..Greedy::new(part) });
            }
            self.workers[place].advance(round)?;
            if round.known().best_cost() != known || (self.is_glance && round.is_over()) {
                break;
            }
        }
        Ok(if foci.is_empty() { Standing::Finished } else { Standing::Paused })
    }
}
