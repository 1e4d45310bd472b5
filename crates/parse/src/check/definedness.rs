//! An object fluent without a value is not unequal to anything either.
//!
//! Where a function may lack values, each `(not (= (spouse ?p) ?q))` also asks for a derived fact, that there is one.

use hashbrown::HashMap;
use storyplan_model::{Atom, Condition, DerivedRule, Literal, Meaning, Predicate, PredicateId, Term, World};

use super::{Checker, made_up};

impl Checker<'_> {
    pub(super) fn require_values(&mut self) {
        let predicates = self.world.domain.predicates.iter_enumerated();
        let is_partial = |&(id, it): &(PredicateId, &Predicate)| {
            it.meaning == Meaning::ObjectFluent && self.may_lack_value(id)
        };
        let partial: Vec<PredicateId> = predicates.filter(is_partial).map(|it| it.0).collect();
        if partial.is_empty() {
            return;
        }
        let mut defined: HashMap<PredicateId, PredicateId> = HashMap::new();
        let first = self.world.domain.predicates.next_idx();
        let mut guarded = Vec::new();
        for condition in conditions_mut(&mut self.world) {
            guard(condition, &mut |function| {
                partial.contains(&function).then(|| {
                    *defined.entry(function).or_insert_with(|| {
                        guarded.push(function);
                        first + (guarded.len() - 1)
                    })
                })
            });
        }
        let rules: Vec<_> = guarded.into_iter().map(|function| self.rule_for_value(function)).collect();
        self.world.domain.derived.splice(..0, (!rules.is_empty()).then_some(rules));
    }

    /// Declares the predicate that the function has a value.
    fn rule_for_value(&mut self, function: PredicateId) -> DerivedRule {
        let Predicate { name, signatures, span, .. } = self.world.domain.predicates[function].clone();
        let mut parameters = made_up::parameters(&signatures[0]);
        let terms = parameters.iter().map(|it| Term::Variable(it.id)).collect();
        let holds = Condition::Literal(Literal {
            positive: true,
            atom: Atom::Plain { predicate: function, terms },
            span,
        });
        let body = Condition::Exists(Vec::from_iter(parameters.pop()), Box::new(holds));
        self.predicate_parameters.push(vec![parameters.iter().map(|it| it.name.clone()).collect()]);
        let signatures = vec![signatures[0][..parameters.len()].to_vec()];
        let declared = Predicate {
            name: format!("has-{name}"),
            signatures,
            is_derived: true,
            span,
            ..Predicate::default()
        };
        DerivedRule { predicate: self.world.domain.predicates.push(declared), parameters, body, span }
    }
}

/// `defined` gives the predicate for a function that needs one.
fn guard(condition: &mut Condition, defined: &mut impl FnMut(PredicateId) -> Option<PredicateId>) {
    match condition {
        &mut Condition::Literal(Literal {
            positive: false,
            atom: Atom::Plain { predicate, ref terms },
            span,
        }) => {
            let Some(predicate) = defined(predicate) else { return };
            let atom = Atom::Plain { predicate, terms: terms[..terms.len() - 1].to_vec() };
            *condition = Condition::And(vec![
                Condition::Literal(Literal { positive: true, atom, span }),
                condition.clone(),
            ]);
        }
        Condition::And(parts) | Condition::Or(parts) => {
            parts.iter_mut().for_each(|part| guard(part, defined))
        }
        Condition::Exists(_, body) | Condition::Forall(_, body) => guard(body, defined),
        Condition::Literal(_) | Condition::Equal { .. } => {}
    }
}

/// Those under which something happens. Goals, the outcome and constraints are not read by any step.
fn conditions_mut(world: &mut World) -> Vec<&mut Condition> {
    let domain = &mut world.domain;
    let of_actions = domain.actions.iter_mut().map(|action| (&mut action.precondition, &mut action.effects));
    let owners = of_actions
        .chain(domain.triggers.iter_mut().map(|trigger| (&mut trigger.context, &mut trigger.effects)));
    let of_owners =
        owners.flat_map(|(own, effects)| effects.iter_mut().map(|effect| &mut effect.condition).chain([own]));
    of_owners.chain(domain.derived.iter_mut().flatten().map(|rule| &mut rule.body)).collect()
}
