//! A lifted world to a ground task.
//!
//! Each fluent has a set of values that it may have in some real or believed world. Events are grounded
//! against those sets, and add to them, until nothing is added. So an event that can never happen is left
//! out, and a fluent with one value takes no room.

mod ceiling;
mod fold;
mod influence;
mod initial;
mod lessons;
mod possible;

use storyplan_belief_model::{self as lifted, Event, Expression, Numbering, Step, Value, World};
use storyplan_model::{Halt, IndexVec, Monitor, ObjectId};

use crate::task::{Action, Assignment, Condition, Formula, Operand, Seat, Task, Trigger, Utility};
use fold::Folder;
use influence::{are_minds_separate, has_feedback};
use possible::Possible;

struct Grounder<'a> {
    world: &'a World,
    numbering: Numbering<'a>,
    characters: IndexVec<Seat, ObjectId>,
    possible: Possible,
    monitor: &'a dyn Monitor,
}

pub fn ground(world: &World, monitor: &dyn Monitor) -> Result<Task, Halt> {
    let characters = world.characters().collect();
    let mut grounder = Grounder {
        world,
        numbering: Numbering::new(world),
        characters,
        possible: Possible::default(),
        monitor,
    };
    let statements = grounder.run_initial_statements()?;
    grounder.widen_until_closed()?;
    let words = grounder.possible.pack();

    let mut triggers = IndexVec::new();
    for (declared, event) in world.triggers.iter().enumerate() {
        let depth = event.precondition.belief_depth();
        for arguments in grounder.instances(event)? {
            let mut folder = grounder.folder(&arguments);
            let precondition = Condition::new(folder.formula(&event.precondition, true));
            let mut owner = None;
            precondition.whole.visit_places(&mut |place| owner = owner.or(place.believers.first().copied()));
            triggers.push(Trigger {
                declared,
                precondition,
                effect: folder.effect(&event.effect),
                arguments,
                depth,
                owner,
            });
        }
    }
    let mut actions = IndexVec::new();
    for (action, declared) in world.actions.iter_enumerated() {
        for arguments in grounder.instances(&declared.event)? {
            monitor.check()?;
            actions.push(grounder.action(Step { action, arguments }));
        }
    }
    Ok(Task {
        words,
        has_feedback: has_feedback(&triggers.raw),
        are_minds_separate: are_minds_separate(&actions.raw, &triggers.raw),
        actions,
        triggers,
        initial: grounder.initial_places(&statements),
        utilities: grounder
            .characters
            .iter()
            .map(|&it| grounder.utility(&world.entities[it].utility))
            .collect(),
        author_utility: grounder.utility(&world.author_utility),
        characters: grounder.characters,
    })
}

impl Grounder<'_> {
    fn folder(&self, binding: &[Value]) -> Folder<'_> {
        Folder { grounder: self, statements: None, binding: binding.to_vec(), believers: Vec::new() }
    }

    fn widen_until_closed(&mut self) -> Result<(), Halt> {
        let world = self.world;
        let actions = world.actions.iter().map(|action| (&action.event, true));
        let events: Vec<_> = actions.chain(world.triggers.iter().map(|event| (event, false))).collect();
        loop {
            let mut has_grown = false;
            for &(event, is_observed) in &events {
                for arguments in self.instances(event)? {
                    self.monitor.check()?;
                    for Assignment { target, value, .. } in
                        self.folder(&arguments).every_assignment(&event.effect)
                    {
                        has_grown |= self.allow_values_of(target.fluent, &value);
                    }
                    let lessons = if is_observed {
                        self.folder(&arguments).lessons(&event.precondition)
                    } else {
                        Vec::new()
                    };
                    for lesson in lessons.iter().filter(|lesson| !lesson.is_definite) {
                        has_grown |= self.allow(lesson.target.fluent, Value::Unknown);
                    }
                }
            }
            if !has_grown {
                return Ok(());
            }
        }
    }

    /// The arguments under which the precondition may hold, in ascending order.
    fn instances(&self, event: &Event) -> Result<Vec<Vec<Value>>, Halt> {
        let count = event.parameters.len();
        let mut tests_by_parameters: Vec<Vec<&Expression>> = vec![Vec::new(); count + 1];
        for conjunct in event.precondition.conjuncts() {
            tests_by_parameters[conjunct.parameters_needed(count)].push(conjunct);
        }
        let mut instances =
            if event.effect.is_empty() { Vec::new() } else { vec![vec![Value::Unknown; count]] };
        let mut folder = self.folder(&[]);
        for (bound, tests) in tests_by_parameters.iter().enumerate() {
            let choices = if bound == 0 {
                &[Value::Unknown]
            } else {
                self.world.values_of(&event.parameters[bound - 1])
            };
            for partial in std::mem::take(&mut instances) {
                self.monitor.check()?;
                folder.binding = partial;
                for &choice in choices {
                    if bound > 0 {
                        folder.binding[bound - 1] = choice;
                    }
                    if tests.iter().all(|test| !folder.formula(test, true).is(false)) {
                        instances.push(folder.binding.clone());
                    }
                }
            }
        }
        Ok(instances)
    }

    fn action(&self, step: Step) -> Action {
        let declared = &self.world.actions[step.action];
        let mut folder = self.folder(&step.arguments);
        let mut observers = Vec::new();
        for &candidate in self.world.values_of(&declared.observer) {
            let observes = folder.with(candidate, |it| it.formula(&declared.observing, true));
            if !observes.is(false) {
                observers.push((self.seat(candidate), observes));
            }
        }
        Action {
            precondition: Condition::new(folder.formula(&declared.event.precondition, true)),
            effect: folder.effect(&declared.event.effect),
            consenters: self
                .world
                .consenters(&step)
                .into_iter()
                .map(|it| self.seat(Value::Entity(it)))
                .collect(),
            observers,
            lessons: folder.lessons(&declared.event.precondition),
            step,
        }
    }

    fn seat(&self, character: Value) -> Seat {
        let seat = character.entity().and_then(|it| self.characters.binary_search(&it).ok());
        seat.expect("only characters believe, observe and consent")
    }

    fn utility(&self, declared: &Option<lifted::Utility>) -> Utility {
        let mut value = declared
            .as_ref()
            .map_or(Operand::Constant(Value::ZERO), |it| self.folder(&[]).operand(&it.value));
        if ceiling::is_boolean(&value) {
            let holds = Formula::comparison(
                lifted::Comparison::Equal,
                value,
                Operand::Constant(Value::Boolean(true)),
            );
            value = Operand::choice(holds, Operand::Constant(Value::ONE), Operand::Constant(Value::ZERO));
        }
        Utility { ceiling: ceiling::ceiling(&value), value }
    }
}
