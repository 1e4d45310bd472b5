//! A game in progress: what has happened, and the story that is planned from there.

mod choices;
mod plan;
mod saved;

use storyplan_model::{Diagnostic, Setting, Situation, Step};

pub use choices::{Choice, Outlook};
pub(crate) use choices::{EFFORT_GROWTH, FIRST_EFFORT};
pub use plan::PlanOptions;
pub use saved::SavedGame;

use crate::beliefs::Game;
use crate::inquiry::Inquiry;
use crate::{Error, Input, Options, World};

/// Keeps a story on course while players act.
///
/// Tell it each step that happens, whoever takes it, and ask it for the rest of the story. A call that
/// fails changes nothing.
///
/// ```
/// use storyplan::{Options, PlanOptions, Session, Unlimited, World};
///
/// let world = World::example("aladdin")?;
/// let mut game = Session::new(&world, &Options::new().player("aladdin"))?;
/// game.act("(travel aladdin castle mountain)")?;
/// assert!(game.facts().contains(&"(at aladdin mountain)".to_owned()));
///
/// game.plan(&PlanOptions::new(), &Unlimited);
/// for step in game.planned() {
///     game.act(&step)?;
/// }
/// assert!(game.facts().contains(&"(married-to jafar jasmine)".to_owned()));
/// # Ok::<(), storyplan::Error>(())
/// ```
#[derive(Clone)]
pub struct Session {
    world: World,
    setting: Setting,
    situation: Situation,
    now: Moment,
    /// The moment just before each step of the history.
    past: Vec<Moment>,
    /// Present for a world with beliefs. It is then the whole session.
    game: Option<Box<Game>>,
    unfinished: plan::Unfinished,
}

/// What is known at one point of the history.
#[derive(Clone, Default)]
struct Moment {
    /// What remains of the story that was last planned. It may no longer work.
    planned: Option<Vec<Step>>,
    /// It is proved that no story with this history costs less, history included.
    lower_bound: u64,
}

impl Session {
    /// Starts a game with the rules, players and history of `options`.
    pub fn new(world: &World, options: &Options) -> Result<Self, Error> {
        if let Some(beliefs) = &world.beliefs {
            return Ok(Self {
                world: world.clone(),
                setting: Setting::default(),
                situation: Situation::default(),
                now: Moment::default(),
                past: Vec::new(),
                game: Some(Box::new(Game::new(world, beliefs, options)?)),
                unfinished: plan::Unfinished::default(),
            });
        }
        let mut inquiry = Inquiry::bare(world);
        let setting = inquiry.request(options)?.setting;
        let situation = world.situation_after(&setting.history)?;
        let past = vec![Moment::default(); setting.history.len()];
        Ok(Self {
            world: world.clone(),
            setting,
            situation,
            now: Moment::default(),
            past,
            game: None,
            unfinished: plan::Unfinished::default(),
        })
    }

    /// Records that a step such as `(travel aladdin castle mountain)` has happened. It must be possible
    /// now, but needs no reason.
    pub fn act(&mut self, step: &str) -> Result<(), Error> {
        if let Some(game) = &mut self.game {
            return game.act(step);
        }
        let mut inquiry = Inquiry::bare(&self.world);
        let steps = inquiry.steps(&Input::new("step", step))?;
        let [written] = steps.as_slice() else {
            let message = format!("expected one step, but found {}", steps.len());
            return Err(inquiry.error(Diagnostic::error("not-one-step", message)));
        };
        self.situation = inquiry.advance(&self.situation, written, self.past.len())?;
        let planned = self.now.planned.as_ref().map(|planned| without(planned, &written.step));
        self.past.push(std::mem::replace(&mut self.now, Moment { planned, lower_bound: 0 }));
        self.setting.history.push(written.step.clone());
        self.unfinished.take();
        Ok(())
    }

    /// Takes back the last step and returns it. The story that was planned before it is the plan again.
    pub fn undo(&mut self) -> Result<String, Error> {
        if let Some(game) = &mut self.game {
            return game.undo();
        }
        let (Some((last, earlier)), Some(moment)) = (self.setting.history.split_last(), self.past.last())
        else {
            return Err(Error::new("nothing-to-undo", "there is no step to undo"));
        };
        let undone = self.world.model.step_text(last);
        self.situation = self.world.situation_after(earlier)?;
        self.now = moment.clone();
        self.past.pop();
        self.setting.history.pop();
        self.unfinished.take();
        Ok(undone)
    }

    /// The facts that hold now, intentions or wrong beliefs included, in a fixed order.
    pub fn facts(&self) -> Vec<String> {
        if let Some(game) = &self.game {
            return game.facts();
        }
        self.situation.facts.iter().map(|fact| self.world.model.fact_text(fact)).collect()
    }

    /// The steps that have happened.
    pub fn history(&self) -> Vec<String> {
        if let Some(game) = &self.game {
            return game.history();
        }
        self.texts(&self.setting.history)
    }

    /// The length of the history.
    pub fn steps_taken(&self) -> usize {
        self.setting.history.len()
    }

    /// The steps of the last planned story that have not happened. After a move that the story did not
    /// foresee they may no longer work, until [`Session::plan`] is called again.
    pub fn planned(&self) -> Vec<String> {
        if let Some(game) = &self.game {
            return game.planned();
        }
        self.texts(self.now.planned.as_deref().unwrap_or_default())
    }

    /// The characters whose steps need no reason.
    pub fn players(&self) -> Vec<String> {
        if let Some(game) = &self.game {
            return game.players();
        }
        self.setting.players.iter().map(|&player| self.world.model.object_name(player).to_owned()).collect()
    }

    /// Saves the game.
    ///
    /// ```
    /// use storyplan::{Options, Session, World};
    ///
    /// let world = World::example("manor")?;
    /// let mut game = Session::new(&world, &Options::new())?;
    /// game.act("(go edmund study greenhouse)")?;
    ///
    /// let mut later = Session::new(&world, &Options::new())?;
    /// later.resume(&game.save())?;
    /// assert_eq!(later.facts(), game.facts());
    /// # Ok::<(), storyplan::Error>(())
    /// ```
    pub fn save(&self) -> SavedGame {
        SavedGame { history: self.history(), planned: self.planned() }
    }

    /// Replaces the history with that of a saved game. An empty one starts the game again.
    pub fn resume(&mut self, saved: &SavedGame) -> Result<(), Error> {
        if let Some(game) = &mut self.game {
            return game.resume(saved);
        }
        let mut inquiry = Inquiry::bare(&self.world);
        let (history, situation) = inquiry.history(&Input::new("history", saved.history.join("\n")))?;
        let planned = inquiry.steps(&Input::new("planned", saved.planned.join("\n")))?;
        let planned = (!planned.is_empty()).then(|| planned.into_iter().map(|it| it.step).collect());
        self.past = vec![Moment::default(); history.len()];
        self.now = Moment { planned, lower_bound: 0 };
        self.setting.history = history;
        self.unfinished.take();
        self.situation = situation;
        Ok(())
    }

    fn texts(&self, steps: &[Step]) -> Vec<String> {
        steps.iter().map(|step| self.world.model.step_text(step)).collect()
    }
}

impl std::fmt::Debug for Session {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Session").field("world", &self.world).field("game", &self.save()).finish()
    }
}

/// `planned` without the first occurrence, if any, of `step`.
pub(crate) fn without<S: Clone + PartialEq>(planned: &[S], step: &S) -> Vec<S> {
    let mut rest = planned.to_vec();
    if let Some(place) = planned.iter().position(|it| it == step) {
        rest.remove(place);
    }
    rest
}
