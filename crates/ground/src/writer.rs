//! Writes out the steps, triggers or derived rules of one schema, as a join finds their bindings.

use hashbrown::hash_map::Entry;
use storyplan_model::{
    Action, ActionId, CostTerm, Diagnostic, Halt, MAX_STEP_COST, Monitor, ObjectId, World,
};
use storyplan_task::{
    Blank, ConditionalEffect, Extras, Formula, GroundRule, GroundStep, GroundTrigger, Lit, Steps,
};

use crate::atoms::{Atoms, Binding, value};
use crate::blanks::is_unconditional;
use crate::folder::Folder;
use crate::join::Visitor;
use crate::numbers::{is_fatal, with_fixed_prices};
use crate::schema::{Kind, Schema, Values};
use crate::venues::FirstSteps;

/// `None` if the problem gives the cost no value, so that the step cannot happen.
pub fn step_cost(world: &World, action: &Action, binding: &Binding) -> Result<Option<u32>, Halt> {
    if !world.problem.has_cost_metric {
        return Ok(Some(1));
    }
    let terms = action.cost.iter().map(|term| match term {
        CostTerm::Constant(cost) => Some(u64::from(*cost)),
        CostTerm::Function(function, terms) => {
            let arguments: Vec<_> =
                terms.iter().map(|&term| ObjectId::from_raw(value(term, binding))).collect();
            world.problem.cost_functions[*function].values.get(&arguments).map(|&cost| u64::from(cost))
        }
    });
    match terms.sum::<Option<u64>>() {
        Some(cost) if cost > u64::from(MAX_STEP_COST) => {
            let message =
                format!("a step of `{}` costs {cost}, and the most is {MAX_STEP_COST}", action.name);
            Err(Diagnostic::error(crate::TOO_LARGE, message).at(action.span).into())
        }
        cost => Ok(cost.map(|cost| cost as u32)),
    }
}

pub struct Writer<'a> {
    folder: &'a Folder<'a>,
    pub schema: &'a Schema<'a>,
    monitor: &'a dyn Monitor,
    pub steps: Steps,
    pub triggers: Vec<GroundTrigger>,
    pub rules: Vec<GroundRule>,
    first_steps: FirstSteps,
    // Reused from one step to the next.
    objects: Vec<ObjectId>,
    actors: Vec<ObjectId>,
    precondition: Vec<Lit>,
    effects: Vec<Lit>,
}

impl<'a> Writer<'a> {
    pub fn new(folder: &'a Folder<'a>, schema: &'a Schema<'a>, monitor: &'a dyn Monitor) -> Self {
        Self {
            folder,
            schema,
            monitor,
            steps: Steps::default(),
            triggers: Vec::new(),
            rules: Vec::new(),
            first_steps: FirstSteps::default(),
            objects: Vec::new(),
            actors: Vec::new(),
            precondition: Vec::new(),
            effects: Vec::new(),
        }
    }

    /// Fills `self.precondition` and returns the rest of the condition.
    fn condition(&mut self, binding: &mut Binding) -> Formula {
        let folder = self.folder;
        self.precondition.clear();
        self.precondition
            .extend(self.schema.conjuncts.iter().filter_map(|it| folder.conjunct(it, binding).ok()));
        let mut rest = Formula::TRUE;
        if !self.schema.rest.is_empty() {
            let mut parts =
                match Formula::all(self.schema.rest.iter().map(|part| folder.formula(part, binding))) {
                    Formula::And(parts) => parts,
                    other => vec![other],
                };
            parts.retain(|part| {
                let Formula::Lit(lit) = part else { return true };
                self.precondition.push(*lit);
                false
            });
            rest = Formula::all(parts);
        }
        self.precondition.sort_unstable();
        self.precondition.dedup();
        let is_contradictory = self.precondition.windows(2).any(|pair| pair[0].fact() == pair[1].fact());
        if is_contradictory || self.precondition.iter().any(|&lit| folder.is_undefined(lit)) {
            Formula::FALSE
        } else {
            rest
        }
    }

    fn write_step(&mut self, id: ActionId, condition: Formula, binding: &mut Binding) -> Result<(), Halt> {
        let folder = self.folder;
        let schema = self.schema;
        let action = &folder.world.domain.actions[id];
        let Some(mut cost) = step_cost(folder.world, action, binding)? else { return Ok(()) };
        let mut extras = Extras { condition, ..Extras::default() };
        self.objects.clear();
        for (position, values) in schema.parameters.iter().enumerate() {
            match values {
                Values::Objects(_) => self.objects.push(ObjectId::from_raw(binding[position])),
                Values::Venue => self.objects.push(ObjectId::default()),
                Values::Literals => {
                    extras.goal_arguments.push((position, folder.atoms.literal(binding[position])))
                }
                Values::Blank => {
                    extras.blank = schema
                        .blank
                        .map(|it| Blank { position, holder: ObjectId::from_raw(value(it.holder, binding)) });
                }
            }
        }
        self.actors.clear();
        for actor in action.actors.iter().map(|&actor| ObjectId::from_raw(value(actor, binding))) {
            if !self.actors.contains(&actor) {
                self.actors.push(actor);
            }
        }
        self.effects.clear();

        for effect in schema.effects.iter() {
            if is_unconditional(effect) && effect.updates.is_empty() {
                self.effects.extend(effect.literals.iter().filter_map(|it| folder.literal(it, binding).ok()));
                continue;
            }
            self.monitor.check()?;
            folder.effects(effect, binding, |effect, updates| {
                extras.updates.extend(updates);
                if effect.condition.is_true() {
                    self.effects.extend(effect.lits);
                } else if !effect.lits.is_empty() || !self.actors.is_empty() || !folder.numbers.is_empty() {
                    // Even an effect that changes nothing makes an actor use its condition.
                    extras.conditional_effects.push(effect);
                }
            });
        }
        if !extras.updates.is_empty() {
            if extras.updates.iter().any(is_fatal) {
                return Ok(());
            }
            cost = with_fixed_prices(cost, &mut extras.updates, action)?;
            extras
                .conditional_effects
                .extend(extras.updates.iter().map(|it| folder.numbers.possible_effect(it)));
        }
        // A positive literal sorts first, so an add outlasts a delete of the same fact.
        self.effects.sort_unstable();
        self.effects.dedup_by_key(|lit| lit.fact());
        let Self { objects, actors, precondition, effects, .. } = self;
        let step = GroundStep { action: id, cost, objects, actors, precondition, effects, extras: &extras };
        let Some(venue) = &schema.venue else {
            self.steps.push(step);
            return Ok(());
        };
        match self.first_steps.entry(venue.key(binding)) {
            Entry::Occupied(first) => {
                _ = first.get().map(|first| self.steps.push_sharing_extras(step, first))
            }
            Entry::Vacant(place) => {
                let extras = venue.extras(binding, |conjunct, binding| folder.conjunct(conjunct, binding));
                place.insert(extras.map(|extras| self.steps.push(GroundStep { extras: &extras, ..step })));
            }
        }
        Ok(())
    }
}

impl Visitor for Writer<'_> {
    fn atoms(&self) -> &Atoms {
        self.folder.atoms
    }

    fn found(&mut self, binding: &mut Binding) -> Result<(), Halt> {
        if !self.schema.rest.is_empty() {
            self.monitor.check()?;
        }
        let rest = self.condition(binding);
        if rest.is_false() {
            return Ok(());
        }
        if let Kind::Action(id) = self.schema.kind {
            return self.write_step(id, rest, binding);
        }
        let context = Formula::all(self.precondition.iter().map(|&lit| Formula::Lit(lit)).chain([rest]));
        for effect in self.schema.effects.iter() {
            self.folder.effects(effect, binding, |ConditionalEffect { condition, mut lits }, mut updates| {
                let mut condition = Formula::all([context.clone(), condition]);
                let numbers = self.folder.numbers;

                for update in &mut updates {
                    update.condition = condition.clone();
                    lits.extend(numbers.possible_results(update));
                }
                // It is woken by a new value of what it reads, and fires whether or not there is one.
                let read = updates.iter().flat_map(|update| numbers.values_read(update));
                condition = Formula::all(
                    [condition].into_iter().chain(read.map(|it| Formula::any([it, Formula::TRUE]))),
                );
                match (self.schema.kind, lits.first()) {
                    (_, None) => {}
                    (Kind::Derived { .. }, Some(head)) => {
                        self.rules.push(GroundRule { head: head.fact(), body: condition })
                    }
                    _ => self.triggers.push(GroundTrigger {
                        effect: ConditionalEffect { condition, lits },
                        updates,
                        span: self.schema.span,
                    }),
                }
            });
        }
        Ok(())
    }
}
