//! What every worker on one request is given.

use std::sync::atomic::AtomicU64;
use std::sync::{Arc, OnceLock};

use storyplan_compile::Compiled;
use storyplan_intent::Rulebook;
use storyplan_model::{
    Compilation, Diagnostic, Halt, Monitor, Request, Rules, Setting, Situation, Step, World,
};
use storyplan_task::Task;

use crate::cache::Cache;
use crate::tuning::{BYTES_PER_STEP, SMALL_WORLD};

#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub world: &'a World,
    pub request: &'a Request,
    /// After the request's history.
    pub now: &'a Situation,
    pub cache: &'a Cache,
    pub shared: &'a Shared,
    pub monitor: &'a dyn Monitor,
}

/// What one worker makes and another can use.
#[derive(Default)]
pub struct Shared {
    /// The whole world is known to have more steps than this.
    pub fewest_steps: AtomicU64,
    /// Of the whole problem.
    pub book: OnceLock<Arc<Rulebook>>,
    /// A classical compilation, and the rulebook that holds its task.
    pub compiled: OnceLock<(Arc<Compiled>, Arc<Rulebook>)>,
}

impl<'a> Job<'a> {
    pub fn setting(self) -> &'a Setting {
        &self.request.setting
    }

    /// The same players under these rules, with no history.
    pub fn setting_from_now(self, rules: Rules) -> Setting {
        Setting { rules, players: self.setting().players.clone(), history: Vec::new() }
    }

    pub fn history(self) -> &'a [Step] {
        &self.request.setting.history
    }

    pub fn is_known_to_be_small(&self) -> bool {
        self.cache.grounded().is_some_and(|task| task.steps.len() as u64 <= SMALL_WORLD)
    }

    /// The rules asked for, less failed plans. Their stories are far cheaper to find, and still count.
    pub fn sure_rules(self) -> Rules {
        self.setting().rules.min(Rules::Delegate)
    }

    /// Says so if the search of the whole world has met a step whose arithmetic has no result.
    pub fn mishap_warning(self) -> Option<Diagnostic> {
        let book = self.shared.book.get()?;
        let action = &self.world.domain.actions[book.task().steps.get(*book.mishap.get()?).action];
        let message = format!(
            "a step of `{}` cannot happen in some state, because its arithmetic has no result",
            action.name
        );
        let help = "it, or a trigger after it, divides by zero, overflows, \
                    gives a fluent two values or lowers the metric";
        Some(Diagnostic::warning("no-result", message).at(action.span).with_help(help))
    }

    /// The most ground steps that the request has memory for.
    pub fn room(self) -> u64 {
        self.request.memory.map_or(u64::MAX, |bytes| bytes / BYTES_PER_STEP)
    }

    pub fn whole_task(self) -> Result<&'a Arc<Task>, Halt> {
        self.whole_task_within(self.room())
    }

    pub fn whole_task_within(self, room: u64) -> Result<&'a Arc<Task>, Halt> {
        match self.request.compilation {
            Compilation::Deferred => self.cache.compact_task(self.world, room, self.monitor),
            _ => self.cache.task_within(self.world, room, self.monitor),
        }
    }
}
