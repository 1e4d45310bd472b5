//! A task's steps, in flat arrays: a crowded world has millions.

use crate::{ConditionalEffect, Formula, GroundUpdate, Lit, Venues};
use storyplan_model::{ActionId, Argument, GroundLiteral, ObjectId, Step, StepId};

/// The rarer parts of a step.
#[derive(Clone, Debug, Default)]
pub struct Extras {
    /// What the precondition needs besides its plain literals.
    pub condition: Formula,
    pub conditional_effects: Vec<ConditionalEffect>,
    pub updates: Vec<GroundUpdate>,
    /// The goal-valued arguments that are given, by position among all arguments.
    pub goal_arguments: Vec<(usize, GroundLiteral)>,
    pub blank: Option<Blank>,
    pub venues: Option<Box<Venues>>,
}

impl Extras {
    /// Whether the condition holds.
    #[inline]
    pub fn allow(&self, state: &[u64]) -> bool {
        match &self.venues {
            Some(venues) => venues.open_in(state).next().is_some(),
            None => self.condition.holds(state),
        }
    }
}

/// A goal-valued argument left open. The step stands for one step per literal, and each of those has
/// the further effect `(intends holder literal)`. No condition tests such a fact and no effect deletes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Blank {
    /// Among all arguments.
    pub position: usize,
    pub holder: ObjectId,
}

static NO_EXTRAS: Extras = Extras {
    condition: Formula::TRUE,
    conditional_effects: Vec::new(),
    updates: Vec::new(),
    goal_arguments: Vec::new(),
    blank: None,
    venues: None,
};

/// A view of one step, and the form in which one is added.
#[derive(Clone, Copy, Debug)]
pub struct GroundStep<'a> {
    pub action: ActionId,
    pub cost: u32,
    /// The arguments that are objects.
    pub objects: &'a [ObjectId],
    /// Each once.
    pub actors: &'a [ObjectId],
    pub precondition: &'a [Lit],
    /// Never a literal and its negation.
    pub effects: &'a [Lit],
    pub extras: &'a Extras,
}

impl Default for GroundStep<'_> {
    fn default() -> Self {
        let action = ActionId::from_raw(0);
        Self {
            action,
            cost: 0,
            objects: &[],
            actors: &[],
            precondition: &[],
            effects: &[],
            extras: &NO_EXTRAS,
        }
    }
}

impl<'a> GroundStep<'a> {
    pub fn is_applicable(&self, state: &[u64]) -> bool {
        self.precondition.iter().all(|lit| lit.holds(state)) && self.extras.allow(state)
    }

    /// Likewise for one of the steps of the world that it stands for.
    pub fn is_applicable_as(&self, step: &Step, state: &[u64]) -> bool {
        let is_at_hand = |venues: &Venues| {
            venues.open_in(state).any(|(venue, _)| step.arguments[venues.position] == Argument::Object(venue))
        };
        self.is_applicable(state) && self.extras.venues.as_deref().is_none_or(is_at_hand)
    }

    /// Visits every literal that the step might use.
    #[inline]
    pub fn for_each_condition_lit(&self, mut visit: impl FnMut(Lit)) {
        self.precondition.iter().for_each(|&lit| visit(lit));
        if let Some(venues) = &self.extras.venues {
            venues.lits().iter().for_each(|&lit| visit(lit));
        } else if !self.extras.condition.is_true() {
            self.extras.condition.for_each_lit(&mut visit);
        }
        self.extras.conditional_effects.iter().for_each(|effect| effect.condition.for_each_lit(&mut visit));
    }

    /// Visits every literal that the step might bring about by itself, triggers aside.
    #[inline]
    pub fn for_each_effect_lit(&self, mut visit: impl FnMut(Lit)) {
        self.effects.iter().for_each(|&lit| visit(lit));
        self.extras.conditional_effects.iter().flat_map(|effect| &effect.lits).for_each(|&lit| visit(lit));
    }

    /// The literals that surely hold before the step and not after it, each once.
    pub fn used_up(&self) -> impl Iterator<Item = Lit> + use<'a> {
        let Self { precondition, effects, extras, .. } = *self;
        let is_lost = move |&(place, lit): &(usize, &Lit)| {
            effects.contains(&lit.negated())
                && !precondition[..place].contains(lit)
                && extras.conditional_effects.iter().all(|effect| !effect.lits.contains(lit))
        };
        precondition.iter().enumerate().filter(is_lost).map(|(_, &lit)| lit)
    }

    /// The step of the world that this is, with `filling` in its blank if it has one.
    pub fn to_step(&self, filling: Option<GroundLiteral>) -> Step {
        let mut goals = self.extras.goal_arguments.clone();
        goals.extend(self.extras.blank.zip(filling).map(|(blank, literal)| (blank.position, literal)));
        goals.sort_unstable();
        let mut arguments: Vec<_> = self.objects.iter().map(|&object| Argument::Object(object)).collect();
        for (position, literal) in goals {
            arguments.insert(position, Argument::Literal(literal));
        }
        Step { action: self.action, arguments }
    }
}

#[derive(Clone, Copy, Debug)]
struct Record {
    action: ActionId,
    cost: u32,
    /// Where its objects start in `Steps::objects`. Its actors follow them.
    objects: u32,
    /// Where its precondition starts in `Steps::lits`. Its effects follow.
    lits: u32,
    precondition_count: u32,
    effect_count: u32,
    object_count: u16,
    actor_count: u16,
    /// Index into `Steps::extras`, or `u32::MAX`.
    extras: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Steps {
    records: Vec<Record>,
    objects: Vec<ObjectId>,
    lits: Vec<Lit>,
    extras: Vec<Extras>,
    /// Counted as they are added, since limits on memory ask often.
    extras_bytes: usize,
}

impl Steps {
    pub fn len(&self) -> usize {
        self.records.len()
    }

    pub fn is_empty(&self) -> bool {
        self.records.is_empty()
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = StepId> + use<> {
        (0..self.len()).map(StepId::new)
    }

    #[inline]
    pub fn get(&self, id: StepId) -> GroundStep<'_> {
        let record = &self.records[id.index()];
        let (objects, rest) = self.objects[record.objects as usize..].split_at(record.object_count.into());
        let (precondition, after) =
            self.lits[record.lits as usize..].split_at(record.precondition_count as usize);
        GroundStep {
            action: record.action,
            cost: record.cost,
            objects,
            actors: &rest[..record.actor_count.into()],
            precondition,
            effects: &after[..record.effect_count as usize],
            extras: self.extras.get(record.extras as usize).unwrap_or(&NO_EXTRAS),
        }
    }

    /// The one that stands for a step of the world, and what fills its blank.
    pub fn locate<'s>(&self, step: &'s Step) -> Option<(StepId, Option<&'s GroundLiteral>)> {
        let objects: Vec<_> = step.arguments.iter().filter_map(Argument::object).collect();
        let literal_at = |position: usize| match &step.arguments[position] {
            Argument::Literal(literal) => Some(literal),
            Argument::Object(_) => None,
        };
        let is_it = |ground: GroundStep| {
            let mut goals = ground.extras.goal_arguments.iter();
            let is_venue = |position| ground.extras.venues.as_ref().is_some_and(|it| it.position == position);
            ground.action == step.action
                && (0..objects.len()).all(|place| ground.objects[place] == objects[place] || is_venue(place))
                && goals.all(|(position, literal)| literal_at(*position) == Some(literal))
        };
        let id =
            self.ids().find(|&id| self.records[id.index()].action == step.action && is_it(self.get(id)))?;
        Some((id, self.get(id).extras.blank.and_then(|blank| literal_at(blank.position))))
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.records[..])
            + size_of_val(&self.objects[..])
            + size_of_val(&self.lits[..])
            + self.extras_bytes
    }

    pub fn push(&mut self, step: GroundStep<'_>) -> StepId {
        let Extras { condition, conditional_effects, updates, goal_arguments, blank, venues } = step.extras;
        let is_plain = condition.is_true()
            && conditional_effects.is_empty()
            && updates.is_empty()
            && goal_arguments.is_empty()
            && blank.is_none()
            && venues.is_none();
        if is_plain {
            return self.push_record(step, u32::MAX);
        }
        self.extras_bytes += size_of::<Extras>() + venues.as_ref().map_or(0, |it| it.bytes());
        self.extras.push(step.extras.clone());
        self.push_record(step, self.extras.len() as u32 - 1)
    }

    /// Adds a step that has the extras of an earlier one, in place of its own.
    pub fn push_sharing_extras(&mut self, step: GroundStep<'_>, earlier: StepId) -> StepId {
        self.push_record(step, self.records[earlier.index()].extras)
    }

    fn push_record(&mut self, step: GroundStep<'_>, extras: u32) -> StepId {
        self.records.push(Record {
            action: step.action,
            cost: step.cost,
            objects: self.objects.len() as u32,
            lits: self.lits.len() as u32,
            precondition_count: step.precondition.len() as u32,
            effect_count: step.effects.len() as u32,
            object_count: step.objects.len() as u16,
            actor_count: step.actors.len() as u16,
            extras,
        });
        self.objects.extend(step.objects.iter().chain(step.actors));
        self.lits.extend(step.precondition.iter().chain(step.effects));
        StepId::new(self.len() - 1)
    }

    pub fn append(&mut self, other: Self) {
        if self.is_empty() {
            *self = other;
            return;
        }
        let objects = self.objects.len() as u32;
        let lits = self.lits.len() as u32;
        let extras = self.extras.len() as u32;
        self.records.extend(other.records.iter().map(|record| Record {
            objects: record.objects + objects,
            lits: record.lits + lits,
            extras: record.extras.saturating_add(extras),
            ..*record
        }));
        self.objects.extend(other.objects);
        self.lits.extend(other.lits);
        self.extras.extend(other.extras);
        self.extras_bytes += other.extras_bytes;
    }
}
