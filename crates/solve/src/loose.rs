//! Actions with many parameters that nothing ties together, such as seven guests who must each be invited.
//!
//! Such parameters change nothing that a step does, and multiply its instances. So the whole world is grounded with each
//! group of them quantified away, and one *stand-in* step for all their values. Those are chosen when a path is read.
//! A single such parameter is a venue, which the search itself chooses.

use storyplan_ground::{only_joins, slots_for};
use storyplan_model::{
    ActionId, Argument, Condition, Halt, Monitor, ObjectId, Range, Situation, Step, Term, Variable, World,
    tuples,
};

use crate::tuning::{LOOSE_GAIN, LOOSE_TUPLES};

/// Parameters that conjuncts of the precondition tie to each other and to no other such parameter.
struct Group {
    variables: Vec<Variable>,
    conjuncts: Vec<Condition>,
}

struct LooseAction {
    id: ActionId,
    groups: Vec<Group>,
    /// The conjuncts of no group.
    rest: Vec<Condition>,
}

pub struct Loose(Vec<LooseAction>);

/// The values that one group may take at one step of a sequence.
struct Opening<'a> {
    place: usize,
    group: &'a Group,
    values: Vec<Vec<ObjectId>>,
}

impl Loose {
    pub fn of(world: &World) -> Self {
        Self(world.domain.actions.indices().filter_map(|id| LooseAction::of(world, id)).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The world whose steps are the stand-ins. Every story of the real one is a story of it, with stand-ins for its steps.
    pub fn loosen(&self, world: &World) -> Result<World, Halt> {
        let mut loosened = world.clone();
        for LooseAction { id, groups, rest } in &self.0 {
            let action = &world.domain.actions[*id];
            let first_slot =
                action.parameters.len().max(slots_for(world, &[], &action.precondition, action.span)?);
            let mut conjuncts = rest.clone();
            for group in groups {
                conjuncts.push(group.quantified(first_slot));
                conjuncts.extend(group.variables.iter().map(|variable| Condition::Equal {
                    positive: true,
                    left: Term::Variable(variable.id),
                    right: Term::Object(world.members(variable)[0]),
                }));
            }
            loosened.domain.actions[*id].precondition = Condition::And(conjuncts);
        }
        Ok(loosened)
    }

    pub fn stand_in(&self, world: &World, step: &Step) -> Step {
        let mut stand_in = step.clone();
        for variable in self.groups(step).iter().flat_map(|group| &group.variables) {
            stand_in.arguments[variable.id.index()] = Argument::Object(world.members(variable)[0]);
        }
        stand_in
    }

    /// Each sequence that can happen from `now` and has these stand-ins. A step that cannot happen is left as it is.
    pub fn bindings(
        &self,
        world: &World,
        now: &Situation,
        steps: Vec<Step>,
        monitor: &dyn Monitor,
    ) -> Result<impl Iterator<Item = Vec<Step>>, Halt> {
        let mut openings = Vec::new();
        // The situation after the first `played` steps, once one is needed.
        let mut later: Option<Situation> = None;
        let mut played = 0;
        for (place, step) in steps.iter().enumerate().filter(|(_, step)| !self.groups(step).is_empty()) {
            let before = storyplan_validate::advance(
                world,
                later.as_ref().unwrap_or(now),
                &steps[played..place],
                monitor,
            )?;
            let groups = self.groups(step).iter();
            openings.extend(groups.map(|group| Opening {
                place,
                group,
                values: group.values(world, step, &before),
            }));
            (later, played) = (Some(before), place);
        }
        openings.retain(|opening| !opening.values.is_empty());
        let counts = openings.iter().map(|opening| opening.values.len());
        // Each number below the product of the counts is one choice of values, digit by digit.
        Ok((0..counts.fold(1, usize::saturating_mul)).map(move |mut number| {
            let mut steps = steps.clone();
            for Opening { place, group, values } in &openings {
                for (variable, &object) in group.variables.iter().zip(&values[number % values.len()]) {
                    steps[*place].arguments[variable.id.index()] = Argument::Object(object);
                }
                number /= values.len();
            }
            steps
        }))
    }

    /// The first of [`Self::bindings`].
    pub fn bind(
        &self,
        world: &World,
        now: &Situation,
        steps: Vec<Step>,
        monitor: &dyn Monitor,
    ) -> Result<Vec<Step>, Halt> {
        Ok(self.bindings(world, now, steps, monitor)?.next().expect("there is at least one"))
    }

    fn groups(&self, step: &Step) -> &[Group] {
        self.0.iter().find(|action| action.id == step.action).map_or(&[], |action| &action.groups)
    }
}

impl LooseAction {
    /// `None` unless it has so many instances that this pays.
    fn of(world: &World, id: ActionId) -> Option<Self> {
        let action = &world.domain.actions[id];
        if action.parameters.iter().any(|it| it.range == Range::Literals)
            || size(world, &action.parameters) <= LOOSE_TUPLES
        {
            return None;
        }
        let free = action.parameters.iter().filter(|it| only_joins(world, id, it.id));
        let mut groups: Vec<_> =
            free.map(|it| Group { variables: vec![it.clone()], conjuncts: Vec::new() }).collect();
        let mut rest = Vec::new();
        let conjuncts = match &action.precondition {
            Condition::And(parts) => &parts[..],
            whole => std::slice::from_ref(whole),
        };
        for conjunct in conjuncts {
            let is_tied = |group: &mut Group| group.variables.iter().any(|it| conjunct.mentions(it.id));
            let Some(mut joined) = groups.extract_if(.., is_tied).reduce(Group::joined) else {
                rest.push(conjunct.clone());
                continue;
            };
            joined.conjuncts.push(conjunct.clone());
            groups.push(joined);
        }
        let sizes = || groups.iter().map(|group| size(world, &group.variables));
        let all = sizes().fold(1, u64::saturating_mul);
        (all > LOOSE_TUPLES && all / sizes().max()? >= LOOSE_GAIN).then_some(Self { id, groups, rest })
    }
}

impl Group {
    fn joined(mut self, other: Self) -> Self {
        self.variables.extend(other.variables);
        self.conjuncts.extend(other.conjuncts);
        self
    }

    /// That it has some values. Its variables get slots of their own, from `first_slot` on.
    fn quantified(&self, first_slot: usize) -> Condition {
        let mut body = Condition::And(self.conjuncts.clone());
        body.replace_terms(&|term| match *term {
            Term::Variable(id) if self.variables.iter().any(|it| it.id == id) => {
                *term = Term::Variable(id + first_slot)
            }
            _ => {}
        });
        let variables = self.variables.iter().map(|it| Variable { id: it.id + first_slot, ..it.clone() });
        Condition::Exists(variables.collect(), Box::new(body))
    }

    /// Those under which its conjuncts hold, given the step's other arguments.
    fn values(&self, world: &World, step: &Step, now: &Situation) -> Vec<Vec<ObjectId>> {
        let parameters = &world.domain.actions[step.action].parameters;
        let arguments: Vec<_> = step.arguments.iter().filter_map(Argument::object).collect();
        let holds = |objects: &Vec<ObjectId>| {
            self.conjuncts.iter().all(|conjunct| {
                let closed =
                    conjunct.with_objects(&self.variables, objects).with_objects(parameters, &arguments);
                world.is_true(&closed, &|literal| world.holds_in(now, literal))
            })
        };
        tuples(self.variables.iter().map(|it| world.members(it)).collect()).filter(holds).collect()
    }
}

fn size(world: &World, variables: &[Variable]) -> u64 {
    variables.iter().map(|it| world.members(it).len() as u64).fold(1, u64::saturating_mul)
}
