//! Actions, triggers and derived rules in one form: variables, a condition split for joining, and effects.

use std::borrow::Cow;

use storyplan_model::{
    ActionId, Atom, Condition, Effect, Halt, IdSet, Literal, LiteralPattern, ObjectId, PredicateId, Range,
    Span, Term, Variable, World,
};

use crate::atoms::Binding;
use crate::blanks::{BlankParameter, blank_parameter, holder_of};
use crate::venues::{Venue, venue_of};
use crate::{Focus, MAX_EXPANSION, too_large};

#[derive(Clone, Copy)]
pub enum Kind {
    Action(ActionId),
    Trigger,
    Derived { stratum: usize },
}

/// A literal of an ordinary predicate that the condition needs outright.
pub struct Conjunct<'w> {
    pub positive: bool,
    pub predicate: PredicateId,
    pub terms: &'w [Term],
}

pub enum Values {
    Objects(IdSet<ObjectId>),
    Literals,
    /// The join leaves it alone.
    Blank,
    /// Likewise.
    Venue,
}

impl Values {
    fn of(world: &World, variable: &Variable) -> Self {
        match variable.range {
            Range::Literals => Self::Literals,
            Range::Objects(kind) => Self::Objects(world.problem.members[kind].iter().copied().collect()),
        }
    }
}

pub struct Schema<'w> {
    pub kind: Kind,
    pub span: Span,
    /// What each parameter ranges over.
    pub parameters: Vec<Values>,
    /// The length of a binding.
    pub slots: usize,
    pub conjuncts: Vec<Conjunct<'w>>,
    /// Whether they are equal, and two terms.
    pub equalities: Vec<(bool, Term, Term)>,
    /// The other parts of the condition.
    pub rest: Vec<&'w Condition>,
    /// Without the blank's.
    pub effects: Cow<'w, [Effect]>,
    pub blank: Option<BlankParameter>,
    /// The action's own `:delegatable`.
    pub narrowing: Option<&'w [LiteralPattern]>,
    pub venue: Option<Venue<'w>>,
}

pub struct Schemas<'w> {
    pub world: &'w World,
    pub focus: &'w Focus,
    pub list: Vec<Schema<'w>>,
    /// By predicate: whether anything changes it.
    pub is_fluent: Vec<bool>,
    pub has_numbers: bool,
}

impl<'w> Schemas<'w> {
    pub fn new(world: &'w World, focus: &'w Focus) -> Result<Self, Halt> {
        let mut list = Vec::new();
        for (id, action) in
            world.domain.actions.iter_enumerated().filter(|&(id, _)| !focus.barred.contains(id))
        {
            let kind = Kind::Action(id);
            let effects = Cow::from(&action.effects);
            let mut schema =
                Schema::new(world, kind, action.span, &action.parameters, &action.precondition, effects)?;
            for (position, values) in schema.parameters.iter_mut().enumerate() {
                if let Values::Objects(objects) = values {
                    objects.intersect_with(&focus.objects);
                    if let Some(range) = focus.ranges.get(&(id, position)) {
                        objects.intersect_with(range);
                    }
                }
            }
            schema.narrowing = action.delegatable.as_deref();
            schema.blank = if focus.goals.is_none() { blank_parameter(world, id) } else { None };
            if let Some(BlankParameter { variable, .. }) = schema.blank {
                schema.parameters[variable.index()] = Values::Blank;
                for effect in schema.effects.to_mut() {
                    effect.literals.retain(|literal| holder_of(literal, variable).is_none());
                }
            }
            if focus.leaves_venues_open {
                schema.venue = venue_of(world, id).map(|variable| Venue::open(&mut schema, variable));
            }
            list.push(schema);
        }
        for it in &world.domain.triggers {
            list.push(Schema::new(
                world,
                Kind::Trigger,
                it.span,
                &it.variables,
                &it.context,
                Cow::from(&it.effects),
            )?);
        }
        for (stratum, rules) in world.domain.derived.iter().enumerate() {
            for rule in rules {
                let terms = rule.parameters.iter().map(|parameter| Term::Variable(parameter.id)).collect();
                let atom = Atom::Plain { predicate: rule.predicate, terms };
                let literals = vec![Literal { positive: true, atom, span: rule.span }];
                let head = vec![Effect { literals, ..Effect::default() }];
                for body in disjuncts(&rule.body) {
                    let kind = Kind::Derived { stratum };
                    list.push(Schema::new(
                        world,
                        kind,
                        rule.span,
                        &rule.parameters,
                        body,
                        Cow::from(head.clone()),
                    )?);
                }
            }
        }
        let mut is_fluent = vec![false; world.domain.predicates.len()];
        for literal in list.iter().flat_map(|schema| &*schema.effects).flat_map(|effect| &effect.literals) {
            match literal.atom {
                Atom::Plain { predicate, .. } => is_fluent[predicate.index()] = true,
                Atom::Parameter(_) => is_fluent.fill(true),
                Atom::Intends { .. } => {}
            }
        }
        Ok(Self { world, focus, list, is_fluent, has_numbers: world.has_numbers() })
    }
}

impl<'w> Schema<'w> {
    fn new(
        world: &World,
        kind: Kind,
        span: Span,
        variables: &[Variable],
        condition: &'w Condition,
        effects: Cow<'w, [Effect]>,
    ) -> Result<Self, Halt> {
        let parameters = variables.iter().map(|variable| Values::of(world, variable));
        let mut slots = variables.len().max(slots_for(world, &[], condition, span)?);
        for effect in effects.iter() {
            slots = slots.max(slots_for(world, &effect.variables, &effect.condition, span)?);
        }
        let mut schema = Self {
            kind,
            span,
            parameters: parameters.collect(),
            slots,
            conjuncts: Vec::new(),
            equalities: Vec::new(),
            rest: Vec::new(),
            effects,
            blank: None,
            narrowing: None,
            venue: None,
        };
        schema.split(world, condition);
        Ok(schema)
    }

    fn split(&mut self, world: &World, condition: &'w Condition) {
        match condition {
            Condition::And(parts) => parts.iter().for_each(|part| self.split(world, part)),
            // A rule for each witness means the same, and is found by a join. A step must stay one step.
            Condition::Exists(variables, body) if matches!(self.kind, Kind::Derived { .. }) => {
                for variable in variables {
                    let slot = variable.id.index();
                    self.parameters.resize_with(self.parameters.len().max(slot + 1), || Values::Blank);
                    self.parameters[slot] = Values::of(world, variable);
                }
                self.split(world, body);
            }
            Condition::Equal { positive, left, right } => self.equalities.push((*positive, *left, *right)),
            Condition::Literal(Literal { positive, atom: Atom::Plain { predicate, terms }, .. })
                if !world.domain.predicates[*predicate].is_numeric() =>
            {
                self.conjuncts.push(Conjunct { positive: *positive, predicate: *predicate, terms });
            }
            other => self.rest.push(other),
        }
    }
}

fn disjuncts(condition: &Condition) -> Vec<&Condition> {
    match condition {
        Condition::Or(parts) => parts.iter().flat_map(disjuncts).collect(),
        _ => vec![condition],
    }
}

/// The length of a binding for `condition` under `outer` variables. Refuses one that expands too far.
pub fn slots_for(
    world: &World,
    outer: &[Variable],
    condition: &Condition,
    span: Span,
) -> Result<usize, Halt> {
    fn size(world: &World, variables: &[Variable], condition: &Condition, slots: &mut usize) -> u64 {
        *slots = variables.iter().fold(*slots, |slots, variable| slots.max(variable.id.index() + 1));
        let once = match condition {
            Condition::Literal(_) | Condition::Equal { .. } => 1,
            Condition::And(parts) | Condition::Or(parts) => {
                parts.iter().fold(1, |sum: u64, part| sum.saturating_add(size(world, &[], part, slots)))
            }
            Condition::Exists(inner, body) | Condition::Forall(inner, body) => {
                size(world, inner, body, slots)
            }
        };
        variables.iter().fold(once, |size, it| size.saturating_mul(world.members(it).len().max(1) as u64))
    }
    let mut slots = 0;
    if size(world, outer, condition, &mut slots) > MAX_EXPANSION {
        return Err(too_large(
            format!("the quantifiers here expand to more than {MAX_EXPANSION} literals"),
            span,
        ));
    }
    Ok(slots)
}

/// Whether `test` holds for some binding of quantified `variables`. It stops at the first.
pub fn any_binding(
    world: &World,
    variables: &[Variable],
    binding: &mut Binding,
    test: &mut dyn FnMut(&mut Binding) -> bool,
) -> bool {
    let Some((first, others)) = variables.split_first() else { return test(binding) };
    world.members(first).iter().any(|object| {
        binding[first.id.index()] = object.raw();
        any_binding(world, others, binding, test)
    })
}

pub fn each_binding(
    world: &World,
    variables: &[Variable],
    binding: &mut Binding,
    mut visit: impl FnMut(&mut Binding),
) {
    any_binding(world, variables, binding, &mut |binding| {
        visit(binding);
        false
    });
}
