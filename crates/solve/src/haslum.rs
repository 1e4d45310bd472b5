//! Solving by way of a classical compilation.
//!
//! Neither of Haslum's compilations finds every story, so they prove nothing. What their search suggests
//! (shortest, all, none) is claimed only once the deferred compilation confirms it.

use storyplan_intent::Pruning;
use storyplan_model::{Compilation, Diagnostic, Halt, Question, Request, Setting, Status, Wanted};
use storyplan_search::{BestFirst, Event, LmCut, Strategy};

use crate::arena::{Arena, Subject};
use crate::listing::Quota;
use crate::run::Run;

impl Run<'_> {
    pub fn find_by_classical_compilation(&mut self) -> Result<(), Halt> {
        let (world, request, monitor) = (self.world, self.request, self.monitor);
        if let Wanted::Diverse(_) = request.wanted {
            let message = format!(
                "diverse stories cannot be found with the {} compilation",
                request.compilation.name()
            );
            return Err(Diagnostic::error("unsupported-combination", message)
                .with_help("use the deferred compilation")
                .into());
        }
        let task = self.whole_task()?;
        let compiled =
            self.during("compile", |_| storyplan_compile::compile(world, task, request, monitor))?;
        self.note_task("compile", &compiled.task);
        let subject = Subject {
            task,
            compiled: Some(&compiled),
            setting: &Setting::default(),
            pruning: Pruning::Needless,
        };
        let result = self.in_arena(subject, |run, arena, heuristic| match request.wanted {
            _ if request.meta.first_plan => run.first_plan(arena, heuristic),
            Wanted::All { slack, limit } => run.list(arena, heuristic, Quota::All { slack, limit }),
            Wanted::Fast => run.search_fast(arena, heuristic),
            _ => run.search_shortest(arena, heuristic),
        });
        let seems_complete = self.answer.complete;
        (self.answer.optimal, self.answer.complete, self.answer.lower_bound, self.is_impossible) =
            (false, false, None, false);
        result?;
        let is_settled =
            !self.answer.faults.is_empty() || (request.wanted == Wanted::Fast && self.best_cost().is_some());
        if is_settled { Ok(()) } else { self.during("confirm", |run| run.confirm(seems_complete)) }
    }

    /// The cheapest plan, whether or not it is a story.
    fn first_plan(&mut self, arena: &mut Arena, heuristic: &mut LmCut) -> Result<(), Halt> {
        let mut search = BestFirst::new(heuristic, Strategy::Optimal, &arena.space.start());
        let node = loop {
            match self.search_slice(&mut arena.space, &mut search, u64::MAX)? {
                Event::Paused => {}
                Event::Exhausted => return Ok(()),
                Event::Goal { node, .. } => break node,
            }
        };
        arena.spell_out(self.world, &search.path_to(node), search.state(node), false, |judge, steps| {
            let verdict =
                storyplan_validate::validate(judge.world, judge.setting, &steps, &[], judge.monitor)?;
            if !verdict.faults.is_empty() {
                self.answer.question = Question::Validate;
            }
            (self.answer.stories, self.answer.faults) = (vec![verdict.story], verdict.faults);
            Ok(false)
        })
    }

    fn confirm(&mut self, seems_complete: bool) -> Result<(), Halt> {
        let wanted = match self.request.wanted {
            Wanted::All { slack, .. } if seems_complete => {
                Wanted::All { slack, limit: Some(self.answer.stories.len() + 1) }
            }
            _ => Wanted::Shortest,
        };
        let request = Request { compilation: Compilation::Deferred, wanted, ..self.request.clone() };
        let truth = crate::solve(self.world, &request, self.cache, self.monitor);
        if let Some(error) = truth.diagnostics.iter().find(|it| it.is_error()) {
            return Err(error.clone().into());
        }
        let answer = &mut self.answer;
        let costs = |stories: &[storyplan_model::Story]| stories.first().map(|story| story.cost);
        let is_as_short = costs(&truth.stories) == costs(&answer.stories);
        self.is_impossible = truth.status == Status::Impossible;
        answer.optimal = truth.optimal && is_as_short;
        answer.complete = truth.complete && is_as_short && truth.stories.len() == answer.stories.len();
        (answer.lower_bound, answer.limit) = (truth.lower_bound, truth.limit);
        let missed = match () {
            _ if truth.stories.is_empty() => return Ok(()),
            _ if answer.stories.is_empty() => "a story",
            _ if costs(&truth.stories) < costs(&answer.stories) => "a shorter story",
            _ if truth.stories.len() > answer.stories.len() => "further stories",
            _ => return Ok(()),
        };
        let message =
            format!("the world has {missed} that the {} compilation misses", self.request.compilation.name());
        answer.diagnostics.push(
            Diagnostic::warning("compilation-misses-story", message)
                .with_help("use the deferred compilation"),
        );
        Ok(())
    }
}
