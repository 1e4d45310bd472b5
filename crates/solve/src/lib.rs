//! Chains grounding, compilation, search and validation. Internal: programs should use `storyplan`.

mod arena;
mod diverse;
mod exact;
mod haslum;
mod judge;
mod listing;
mod padding;
mod quick;
mod run;

use std::sync::OnceLock;

use hashbrown::HashSet;
use storyplan_intent::Position;
use storyplan_model::{
    Answer, Compilation, Fault, Halt, Limit, Monitor, ObjectId, Question, Request, Rules, Setting, Status,
    Step, Wanted, World,
};
use storyplan_task::Task;

use crate::judge::{Judge, Patience};
use crate::run::Run;

/// Keeps one world's grounding between calls. Use each with one world only.
#[derive(Default)]
pub struct Cache {
    task: OnceLock<Task>,
}

impl Cache {
    pub fn task(&self, world: &World, monitor: &dyn Monitor) -> Result<&Task, Halt> {
        if let Some(task) = self.task.get() {
            return Ok(task);
        }
        let task = storyplan_ground::ground(world, monitor)?;
        Ok(self.task.get_or_init(|| task))
    }

    /// The task, if it has been grounded.
    pub fn grounded(&self) -> Option<&Task> {
        self.task.get()
    }
}

/// Answers a request. Every story in the answer has passed the validator.
pub fn solve(world: &World, request: &Request, cache: &Cache, monitor: &dyn Monitor) -> Answer {
    let mut run = Run::new(world, request, cache, monitor);
    let result = run.check_history().and_then(|can_happen| match (request.compilation, request.wanted) {
        _ if !can_happen => Ok(()),
        (Compilation::Deferred, Wanted::Shortest) => run.find_shortest(),
        (Compilation::Deferred, Wanted::Fast) => run.find_fast(),
        (Compilation::Deferred, Wanted::All { slack, limit }) => run.find_all(slack, limit),
        (Compilation::Deferred, Wanted::Diverse(count)) => run.find_diverse(count),
        _ => run.find_by_classical_compilation(),
    });
    run.into_answer(result)
}

/// Judges a sequence of steps, history included. Under `conflict` it finds the imagined branches itself.
pub fn judge(
    world: &World,
    setting: &Setting,
    steps: &[Step],
    cache: &Cache,
    monitor: &dyn Monitor,
) -> Answer {
    let started = monitor.elapsed();
    let mut answer = Answer { question: Question::Validate, rules: setting.rules, ..Answer::default() };
    let book = OnceLock::new();
    let mut judge = Judge::new(world, setting, judge::Source::Cache(cache), &book, monitor);
    let judged = judge.examine(steps, Patience::EveryFault).and_then(|found| {
        Ok((storyplan_validate::validate(world, setting, steps, &found.branches, monitor)?, found))
    });
    match judged {
        Ok((verdict, found)) => {
            answer.faults =
                verdict.faults.into_iter().filter(|fault| !found.undecided.contains(fault)).collect();
            answer.stories.push(verdict.story);
            answer.status = match (answer.faults.is_empty(), found.undecided.is_empty()) {
                (true, true) => Status::Found,
                (true, false) => Status::GaveUp,
                (false, _) => Status::Impossible,
            };
            answer.limit = (!found.undecided.is_empty()).then_some(Limit::Effort);
            if answer.status == Status::GaveUp {
                answer.stories.clear();
            }
        }
        Err(halt) => run::record_halt(&mut answer, halt),
    }
    let time = monitor.elapsed().saturating_sub(started);
    answer.stages.push(storyplan_model::StageStats {
        name: "validate",
        time,
        sizes: vec![("steps", steps.len() as u64)],
    });
    answer
}

/// The steps of a character's that can happen after `history`, with or without a reason. An order comes
/// once for each literal that its receiver has a step to bring about.
pub fn possible_steps(
    world: &World,
    history: &[Step],
    character: ObjectId,
    cache: &Cache,
    monitor: &dyn Monitor,
) -> Result<Vec<Step>, Halt> {
    let task = cache.task(world, monitor)?;
    let Some(position) = Position::after(task, Rules::Strict, history)? else { return Ok(Vec::new()) };
    let steps_of =
        |who| task.steps.ids().map(|id| task.steps.get(id)).filter(move |step| step.actors.contains(&who));
    let mut possible = Vec::new();
    for step in steps_of(character).filter(|step| step.is_applicable(position.world())) {
        monitor.check()?;
        let Some(blank) = step.extras.blank else {
            possible.push(step.to_step(None));
            continue;
        };
        let mut lits = HashSet::new();
        steps_of(blank.holder).for_each(|own| own.for_each_effect_lit(|lit| _ = lits.insert(lit)));
        let goals = lits.into_iter().map(|lit| task.literal(lit)).filter(|it| world.is_delegatable(&it.fact));
        possible.extend(goals.map(|goal| step.to_step(Some(goal))));
    }
    possible.sort();
    Ok(possible)
}

fn cannot_happen(fault: &Fault) -> bool {
    matches!(fault, Fault::CannotHappen { .. })
}
