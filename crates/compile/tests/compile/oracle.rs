//! Exhaustive lists of stories and of plans, made without heuristics.

use std::collections::{BTreeMap, BTreeSet};

use storyplan_compile::{Compiled, compile, compile_lifted, decode, export};
use storyplan_model::{
    ActionId, Answer, Argument, Compilation, Diagnostic, Halt, Range, Request, Rules, Setting, Source,
    SourceId, Step, StepId, Unlimited, World, tuples,
};
use storyplan_task::Task;
use storyplan_validate::{advance, opening, unmet};

pub fn read(domain: &str, problem: &str) -> World {
    storyplan_parse::world_from_text(domain, problem)
        .unwrap_or_else(|errors| panic!("{errors:?}\n{domain}\n{problem}"))
}

pub fn request(compilation: Compilation) -> Request {
    Request { compilation, ..Request::default() }
}

pub fn compiled(world: &World, request: &Request) -> Result<Compiled, Halt> {
    compile(world, storyplan_solve::Cache::default().task(world, &Unlimited)?, request, &Unlimited)
}

pub fn is_story(world: &World, setting: &Setting, steps: &[Step]) -> bool {
    storyplan_validate::faults(world, setting, steps, &[], &Unlimited).unwrap().is_empty()
}

pub fn spelt(world: &World, steps: &[Step]) -> String {
    steps.iter().map(|step| world.step_text(step)).collect::<Vec<_>>().join(" ")
}

fn all_steps(world: &World) -> Vec<Step> {
    let values = |range| match range {
        Range::Objects(kind) => world.problem.members[kind].iter().copied().map(Argument::Object).collect(),
        Range::Literals => world.delegatable_literals().map(Argument::Literal).collect(),
    };
    let mut steps = Vec::new();
    for (index, action) in world.domain.actions.iter().enumerate() {
        let choices: Vec<Vec<Argument>> = action.parameters.iter().map(|it| values(it.range)).collect();
        let arguments = tuples(choices.iter().map(Vec::as_slice).collect());
        steps.extend(arguments.map(|arguments| Step { action: ActionId::new(index), arguments }));
    }
    steps
}

/// Every story of at most `length` steps, by asking the validator about each executable sequence.
pub fn stories(world: &World, setting: &Setting, length: usize) -> Result<BTreeSet<Vec<Step>>, Halt> {
    let steps = all_steps(world);
    let mut found = BTreeSet::new();
    let mut open = vec![(Vec::new(), opening(world, &Unlimited)?)];
    while let Some((sequence, state)) = open.pop() {
        for step in
            steps.iter().filter(|step| sequence.len() < length && unmet(world, &state, step).is_empty())
        {
            open.push((
                [&sequence[..], std::slice::from_ref(step)].concat(),
                advance(world, &state, std::slice::from_ref(step), &Unlimited)?,
            ));
        }
        if is_story(world, setting, &sequence) {
            found.insert(sequence);
        }
    }
    Ok(found)
}

/// For each sequence of at most `length` visible actions that some plan of `task` shows, one such plan.
pub fn plans<T: Clone + Ord>(
    task: &Task,
    visible: impl Fn(StepId) -> Option<T>,
    length: usize,
) -> BTreeMap<Vec<T>, Vec<StepId>> {
    let shown: Vec<Option<T>> = task.steps.ids().map(visible).collect();
    let ending = task.ending();
    let mut found = BTreeMap::new();
    let mut seen = BTreeSet::new();
    let mut open =
        Vec::from_iter((!task.starts_broken).then(|| (Vec::new(), task.initial.clone(), Vec::new())));
    while let Some((sequence, state, plan)) = open.pop() {
        for (id, shown) in task.steps.ids().zip(&shown) {
            let step = task.steps.get(id);
            if (shown.is_some() && sequence.len() == length) || !step.is_applicable(&state) {
                continue;
            }
            let mut after = state.clone();
            task.take(&step, &state, &mut after).unwrap();
            let longer: Vec<T> = sequence.iter().chain(shown).cloned().collect();
            if task.observe(id, &state, &mut after) && seen.insert((longer.clone(), after.clone())) {
                open.push((longer, after, [&plan[..], &[id]].concat()));
            }
        }
        if ending.holds(&state) {
            found.entry(sequence).or_insert(plan);
        }
    }
    found
}

/// The sequences of the world's steps that the compiled task's plans stand for.
pub fn tellings(compiled: &Compiled, length: usize) -> BTreeSet<Vec<Step>> {
    plans(&compiled.task, |step| compiled.origin(step), length).into_keys().collect()
}

pub fn example(name: &str) -> World {
    let example = storyplan_domains::find(name).unwrap();
    read(example.domain, example.problem)
}

/// One of `tests/worlds`.
pub fn fixture(name: &str) -> World {
    let text = std::fs::read_to_string(format!("{}/tests/worlds/{name}.pddl", env!("CARGO_MANIFEST_DIR")));
    read_one(&text.unwrap())
}

/// A domain followed by a problem.
pub fn read_one(text: &str) -> World {
    let (domain, problem) = text.split_at(text.find("(define (problem").unwrap());
    read(domain, problem)
}

pub fn solve(world: &World, request: &Request) -> Answer {
    storyplan_solve::solve(world, request, &storyplan_solve::Cache::default(), &Unlimited)
}

pub fn refusal(world: &World, request: &Request) -> Diagnostic {
    match compiled(world, request) {
        Err(Halt::Error(error)) => *error,
        _ => panic!("not refused"),
    }
}

/// Reads the export as any world without actors, lists its plans, and decodes each.
pub fn decoded_plans(world: &World, compiled: &Compiled, length: usize) -> BTreeSet<Vec<Step>> {
    let files = export(world, compiled);
    let classical = read(&files.domain, &files.problem);
    let task = storyplan_solve::Cache::default().task(&classical, &Unlimited).unwrap().clone();
    let text = |id| classical.step_text(&task.steps.get(id).to_step(None)) + "\n";
    let real = |id| (task.steps.get(id).cost > 0).then_some(id);
    let decode = |plan: Vec<_>| {
        let plan = Source { name: "plan".to_owned(), text: plan.into_iter().map(text).collect() };
        decode(world, compiled, &plan, SourceId::from_raw(0)).unwrap()
    };
    plans(&task, real, length).into_values().map(decode).collect()
}

/// The stories, valid or not, that the plans of the printed lifted export decode to. `length` counts free actions too.
pub fn lifted_tellings(world: &World, request: &Request, length: usize) -> BTreeSet<String> {
    let lifted = compile_lifted(world, request, &Unlimited).unwrap();
    let files = lifted.export();
    let classical = read(&files.domain, &files.problem);
    let cache = storyplan_solve::Cache::default();
    let task = cache.task(&classical, &Unlimited).unwrap();
    let text = |id| classical.step_text(&task.steps.get(id).to_step(None)) + "\n";
    let decode = |plan: Vec<_>| {
        let plan = Source { name: "plan".to_owned(), text: plan.into_iter().map(text).collect() };
        let plan = lifted.read_plan(&plan, SourceId::from_raw(0)).unwrap();
        spelt(world, &lifted.decode(world, &plan, &Unlimited).unwrap())
    };
    plans(task, Some, length).into_values().map(decode).collect()
}

pub fn under(rules: Rules, compilation: Compilation) -> Request {
    Request { setting: Setting { rules, ..Setting::default() }, ..request(compilation) }
}
