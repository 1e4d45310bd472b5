//! A good story at once: short attempts with several strategies, then removal of needless steps.

use storyplan_model::{Halt, Wanted};

use crate::knowledge::{Coverage, Evidence};
use crate::padding::trim;
use crate::round::Round;
use crate::story_search::{Attempt, StorySearch, Subject};
use crate::tally::Stage;
use crate::tuning::{self, GREEDY_STATE_COST, LEAST_ATTEMPT, STRATEGIES};
use crate::worker::{Standing, Worker};

/// Starts afresh in each turn, and shares the turn's work between its attempts.
pub struct Greedy {
    subject: Subject,
    after_a_turn: Standing,
}

impl Greedy {
    pub fn new(subject: Subject) -> Self {
        Self { subject, after_a_turn: Standing::Paused }
    }

    /// One turn at improving on a story of the whole world.
    pub fn once() -> Self {
        Self { subject: Subject::Whole, after_a_turn: Standing::Finished }
    }
}

impl Worker for Greedy {
    fn coverage(&self) -> Coverage {
        Coverage::Subset
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        if self.after_a_turn == Standing::Paused && round.known().best().is_some() {
            improve_beside_a_proof(round, &self.subject)?;
        } else {
            try_greedily(round, &self.subject)?;
        }
        Ok(self.after_a_turn)
    }
}

/// There is a story to show, so it keeps strictly to its share: it saves up for its tables, and pays what its states cost.
fn improve_beside_a_proof(round: &mut Round, subject: &Subject) -> Result<(), Halt> {
    round.effort /= GREEDY_STATE_COST;
    if round.effort < tuning::setup_work(round.whole_task()?.steps.len()) / 2 {
        return Ok(());
    }
    let before = round.tally.work;
    try_greedily(round, subject)?;
    round.tally.work += (round.tally.work - before) * (GREEDY_STATE_COST - 1);
    Ok(())
}

/// Under `conflict` it looks first for a story in which no plan fails. Only `--fast` goes on to look for others.
pub fn try_greedily(round: &mut Round, subject: &Subject) -> Result<(), Halt> {
    let job = round.job;
    let mut each_rules = vec![job.sure_rules()];
    if job.request.wanted == Wanted::Fast && job.setting().rules != job.sure_rules() {
        each_rules.push(job.setting().rules);
    }
    // Another worker is running A* on the very same space.
    let is_shared = !matches!(subject, Subject::Part(_)) && job.setting().rules == job.sure_rules();
    for rules in each_rules {
        let prepared = subject.prepare(round, rules)?;
        let mut search = StorySearch::new(round, prepared)?;
        try_strategies(round, &mut search, usize::from(is_shared))?;
    }
    Ok(())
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
