//! A proof that turns out long stops now and then to look for a sharper bound, and starts again if it finds one.

use storyplan_intent::{StorySpace, with_cargoes};
use storyplan_model::Halt;
use storyplan_search::{BestFirst, Event};

use crate::round::Round;
use crate::tuning::{self, FIRST_SHARPENING, SHARPENING_GROWTH, STATES_PER_POLISH};

type Search = BestFirst<StorySpace>;

pub struct Sharpening {
    /// The states that the proof has evaluated in all, and the number at which it next stops.
    pub evaluated: u64,
    due_at: u64,
    /// The lots that polishing has used.
    lots: u32,
    /// Whether the bound does without cargoes, and there may be some.
    may_follow_cargoes: bool,
}

impl Sharpening {
    pub fn new(round: &Round) -> Self {
        let due_at = if round.job.cache.is_as_if_large { 0 } else { FIRST_SHARPENING };
        Self { evaluated: 0, due_at, lots: 0, may_follow_cargoes: true }
    }

    pub fn is_due(&self) -> bool {
        self.evaluated >= self.due_at
    }

    /// Polishes the landmarks of the start, and races the search against a rival that follows cargoes. The winner goes on,
    /// and the event is its. The search must not have reached a goal before.
    pub fn apply(&mut self, search: &mut Search, bound: u64, round: &mut Round) -> Result<Event, Halt> {
        let monitor = round.job.monitor;
        let strategy = search.strategy();
        let unbatched = search.unbatched();
        let book = search.space.book().clone();
        let tries = tuning::polishing_tries(self.evaluated, layer_growth(search));
        let effort = tuning::racing_effort(self.evaluated).min(round.effort_left() / 2);
        let first_lot = self.lots;
        self.lots += 2 * tries;
        let race = |search: &mut Search, first_lot: u32| {
            search.polish_start(first_lot..first_lot + tries, monitor)?;
            search.advance(bound, effort, monitor)
        };
        let plan = self.may_follow_cargoes.then(|| search.space.relaxed_plan());
        let race_rival = || -> Result<_, Halt> {
            let Some(plan) = plan else { return Ok(None) };
            let Some(mut space) = with_cargoes(&book, &plan, monitor)? else { return Ok(None) };
            let start = space.start();
            let mut rival = BestFirst::new(space);
            rival.batch_after(unbatched);
            rival.start(strategy, &start);
            Ok(Some((race(&mut rival, first_lot + tries)?, rival)))
        };
        let (event, rival) = rayon::join(|| race(search, first_lot), race_rival);

        let work = tuning::lm_cut_work(book.step_count());
        let polishing_work = u64::from(tries) * STATES_PER_POLISH * work;
        round.tally.work += polishing_work;
        let mut event = event?;
        if event == Event::Paused {
            // A rival that lost, or that a limit stopped, gets another chance.
            self.may_follow_cargoes = !matches!(rival, Ok(None));
            if let Some((rival_event, mut rival)) = rival? {
                let has_won = rival_event != Event::Paused || outruns(&rival, search);
                if has_won || round.job.cache.is_as_if_large {
                    std::mem::swap(search, &mut rival);
                    (event, self.may_follow_cargoes) = (rival_event, false);
                }
                round.tally.note_search(rival.take_statistics(), rival.space.take_imagined(), work);
                round.tally.work += tuning::setup_work(book.step_count()) + polishing_work;
            }
        }
        self.due_at = (self.evaluated * SHARPENING_GROWTH).max(FIRST_SHARPENING);
        Ok(event)
    }
}

/// How many times as many states it has taken to reach the last layer as the one before.
fn layer_growth(search: &Search) -> u64 {
    match *search.layers() {
        [.., before, last] => last.evaluated_before / before.evaluated_before.max(1),
        _ => 0,
    }
}

/// Whether the rival came to one of its last two layers with far fewer states. Each of its states is dearer.
fn outruns(rival: &Search, search: &Search) -> bool {
    let mut layers = rival.layers().iter().rev().take(2);
    layers.any(|it| search.evaluated_before(it.bound) > tuning::clearly_more_than(it.evaluated_before))
}
