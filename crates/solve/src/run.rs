//! One request from start to answer: what has been found, what has been proved, and what has been spent.

use std::time::Duration;

use storyplan_model::{
    Answer, Halt, Limit, Monitor, Progress, Question, Request, StageStats, Status, Story, Wanted, World,
};
use storyplan_search::Statistics;
use storyplan_task::Task;

use crate::{Cache, cannot_happen};

const STAGES: [&str; 5] = ["ground", "compile", "search", "confirm", "validate"];

pub struct Run<'a> {
    pub world: &'a World,
    pub request: &'a Request,
    pub cache: &'a Cache,
    pub monitor: &'a dyn Monitor,
    /// Until a story is proved shortest, `stories` holds the best so far.
    pub answer: Answer,
    pub history_cost: u64,
    /// Whether it is proved that there is no story.
    pub is_impossible: bool,
    /// The cost of the first possible story that was passed over because it could not be judged. Nothing is
    /// proved beyond it.
    pub doubted_cost: Option<u64>,
    /// The effort spent, in evaluated states.
    pub spent: u64,
    pub most_effort: u64,
    /// The effort at which A* next pauses for a quick story.
    pub next_hedge: u64,
    /// The stage that the time since `switched` belongs to.
    stage: &'static str,
    switched: Duration,
}

impl<'a> Run<'a> {
    pub fn new(world: &'a World, request: &'a Request, cache: &'a Cache, monitor: &'a dyn Monitor) -> Self {
        let is_list = matches!(request.wanted, Wanted::All { .. } | Wanted::Diverse(_));
        let question = if is_list { Question::Enumerate } else { Question::Solve };
        let answer = Answer { question, rules: request.setting.rules, ..Answer::default() };
        let (history_cost, is_impossible, doubted_cost, spent) = Default::default();
        let (stage, switched) = ("validate", monitor.elapsed());
        Self {
            world,
            request,
            cache,
            monitor,
            answer,
            history_cost,
            is_impossible,
            doubted_cost,
            spent,
            most_effort: request.effort.unwrap_or(u64::MAX),
            next_hedge: crate::exact::FIRST_HEDGE,
            stage,
            switched,
        }
    }

    /// Whether the history can happen. If not, the answer says why.
    pub fn check_history(&mut self) -> Result<bool, Halt> {
        let setting = &self.request.setting;
        if !setting.history.is_empty() {
            let verdict =
                storyplan_validate::validate(self.world, setting, &setting.history, &[], self.monitor)?;
            self.history_cost = verdict.story.cost;
            self.answer.faults = verdict.faults.into_iter().filter(cannot_happen).collect();
            self.answer.stories.extend((!self.answer.faults.is_empty()).then_some(verdict.story));
        }
        Ok(self.answer.faults.is_empty())
    }

    /// Does `work` as part of a stage. A stage within a stage stops the outer one's clock.
    pub fn during<T>(&mut self, stage: &'static str, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.switch_to(stage);
        let result = work(self);
        self.switch_to(outer);
        result
    }

    fn switch_to(&mut self, stage: &'static str) -> &'static str {
        let now = self.monitor.elapsed();
        let time = now.saturating_sub(std::mem::replace(&mut self.switched, now));
        self.stats(self.stage).time += time;
        std::mem::replace(&mut self.stage, stage)
    }

    fn stats(&mut self, name: &'static str) -> &mut StageStats {
        let stages = &mut self.answer.stages;
        let place = stages.iter().position(|stage| stage.name == name).unwrap_or_else(|| {
            stages.push(StageStats { name, time: Duration::ZERO, sizes: Vec::new() });
            stages.len() - 1
        });
        &mut stages[place]
    }

    pub fn size(&mut self, stage: &'static str, name: &'static str) -> &mut u64 {
        let sizes = &mut self.stats(stage).sizes;
        let place = sizes.iter().position(|size| size.0 == name).unwrap_or_else(|| {
            sizes.push((name, 0));
            sizes.len() - 1
        });
        &mut sizes[place].1
    }

    /// Records a size. Of several tasks, the largest counts.
    pub fn note_size(&mut self, stage: &'static str, name: &'static str, size: usize) {
        let known = self.size(stage, name);
        *known = (*known).max(size as u64);
    }

    pub fn note_task(&mut self, stage: &'static str, task: &Task) {
        self.note_size(stage, "facts", task.facts.len());
        self.note_size(stage, "steps", task.steps.len());
    }

    pub fn note_search(&mut self, from: Statistics, to: Statistics) {
        *self.size("search", "expanded") += to.expanded - from.expanded;
        *self.size("search", "evaluated") += to.evaluated - from.evaluated;
        *self.size("search", "generated") += to.generated - from.generated;
        self.spent += to.evaluated - from.evaluated;
    }

    pub fn whole_task(&mut self) -> Result<&'a Task, Halt> {
        let task = self.during("ground", |run| run.cache.task(run.world, run.monitor))?;
        self.note_task("ground", task);
        Ok(task)
    }

    pub fn check_limits(&self) -> Result<(), Limit> {
        let mut progress = Progress::new("search", self.spent);
        (progress.lower_bound, progress.best) = (self.answer.lower_bound, self.best_cost());
        self.monitor.report(progress);
        if self.spent >= self.most_effort { Err(Limit::Effort) } else { self.monitor.check() }
    }

    pub fn best_cost(&self) -> Option<u64> {
        self.answer.stories.first().map(|story| story.cost)
    }

    /// The most that a continuation may cost to beat the best story so far. `None` if none can.
    pub fn bound_to_improve(&self) -> Option<u64> {
        self.best_cost().map_or(Some(u64::MAX), |best| (best - self.history_cost).checked_sub(1))
    }

    /// Keeps a story if it is the best so far.
    pub fn offer(&mut self, story: Story) {
        if self.best_cost().is_none_or(|best| story.cost < best) {
            self.answer.stories = vec![story];
        }
    }

    /// Records that no continuation costs less than this.
    pub fn raise_lower_bound(&mut self, continuation: u64) {
        let bound = self
            .best_cost()
            .into_iter()
            .chain(self.doubted_cost)
            .fold(self.history_cost + continuation, u64::min);
        self.answer.lower_bound = self.answer.lower_bound.max(Some(bound));
    }

    /// Records that nothing beats the best story so far, or that there is none at all, doubts aside.
    pub fn conclude(&mut self) {
        self.answer.lower_bound = self.best_cost().into_iter().chain(self.doubted_cost).min();
        self.answer.optimal = self.best_cost().is_some() && self.answer.lower_bound == self.best_cost();
        self.is_impossible = self.answer.lower_bound.is_none();
    }

    pub fn into_answer(mut self, result: Result<(), Halt>) -> Answer {
        self.switch_to("validate");
        let mut answer = self.answer;
        let has_doubts =
            self.doubted_cost.is_some() && !(answer.optimal && answer.question == Question::Solve);
        answer.stages.sort_by_key(|stage| STAGES.iter().position(|&name| name == stage.name));
        answer.limit = answer.limit.or(has_doubts.then_some(Limit::Effort));
        answer.complete = (answer.complete && !has_doubts) || self.is_impossible;
        answer.status = match () {
            _ if answer.question == Question::Validate => Status::Impossible,
            _ if !answer.faults.is_empty() => Status::Error,
            _ if !answer.stories.is_empty() => Status::Found,
            _ if self.is_impossible => Status::Impossible,
            _ => Status::GaveUp,
        };
        if let Err(halt) = result {
            record_halt(&mut answer, halt);
        }
        answer
    }
}

pub fn record_halt(answer: &mut Answer, halt: Halt) {
    match halt {
        Halt::Limit(limit) => {
            answer.limit = Some(limit);
            answer.status = if answer.stories.is_empty() { Status::GaveUp } else { Status::Found };
        }
        // A story found among some of the objects stands, though the whole world is too large to prove it shortest.
        Halt::Error(mut error) if error.code == storyplan_ground::TOO_LARGE && !answer.stories.is_empty() => {
            error.severity = storyplan_model::Severity::Warning;
            answer.diagnostics.push(*error);
        }
        Halt::Error(error) => {
            (answer.status, answer.optimal, answer.complete) = (Status::Error, false, false);
            answer.stories.clear();
            answer.diagnostics.push(*error);
        }
    }
}
