//! The modal literals that some action of the first compilation changes. The rest need no mention.

use std::collections::{BTreeMap, BTreeSet};

use storyplan_model::{Condition, DerivedRule, Span, Term, TypeId, Variable, World};

use crate::lifted::literal::{Literal, Symbol, all, any};
use crate::lifted::relevance::{Match, Relevance};
use crate::lifted::scope::Scope;
use crate::lifted::sorts::{Pattern, common_types};
use crate::lifted::vocabulary::Vocabulary;

pub struct Tracked<'a> {
    pub world: &'a World,
    /// With the types of their arguments.
    pub goals: BTreeMap<Symbol, Vec<TypeId>>,
    /// By effect and goal, the forms of the effect that some action leaves unjustified.
    unjustified: BTreeMap<Symbol, BTreeMap<Symbol, BTreeSet<Pattern>>>,
    delegated: BTreeSet<Pattern>,
    /// The effects that can be undone while they are unjustified.
    fragile: BTreeSet<Pattern>,
}

impl<'a> Tracked<'a> {
    pub fn new(world: &'a World, relevance: &Relevance<'_>) -> Self {
        let mut tracked = Self {
            world,
            goals: relevance.goals(),
            unjustified: BTreeMap::new(),
            delegated: BTreeSet::new(),
            fragile: BTreeSet::new(),
        };
        for (id, schema) in relevance.live() {
            for reason in relevance.by_actor(id).into_iter().flatten() {
                let effect = &schema.effects[reason.effect];
                let aim = schema.scope.pattern(&effect.aim);
                if effect.servant.is_some() {
                    tracked.delegated.insert(aim.clone());
                }
                if reason.case == Match::Equal {
                    continue;
                }
                if relevance.is_made(&schema.scope.pattern(&effect.aim.negated())) {
                    tracked.fragile.insert(aim.clone());
                }
                tracked
                    .unjustified
                    .entry(aim.symbol)
                    .or_default()
                    .entry(reason.goal)
                    .or_default()
                    .insert(aim);
            }
        }
        tracked
    }

    pub fn may_be_delegated(&self, literal: &Pattern) -> bool {
        self.delegated.iter().any(|it| it.overlaps(literal, self.world))
    }

    pub fn may_be_unjustified(&self, literal: &Pattern, goal: Symbol) -> bool {
        let forms = self.unjustified.get(&literal.symbol).and_then(|by_goal| by_goal.get(&goal));
        forms.into_iter().flatten().any(|it| it.overlaps(literal, self.world))
    }

    pub fn is_fragile(&self, literal: &Pattern) -> bool {
        self.fragile.iter().any(|it| it.overlaps(literal, self.world))
    }

    /// Adds a rule for each fragile symbol. A `justified` fact that the problem leaves out is false from the
    /// start, so the rule looks only at those that are `tracked`.
    pub fn define_unjustified(&self, vocabulary: &mut Vocabulary) {
        let symbols: BTreeSet<Symbol> = self.fragile.iter().map(|it| it.symbol).collect();
        let terms = |variables: &[Variable]| variables.iter().map(|it| Term::Variable(it.id)).collect();
        let mut rules = Vec::new();
        for symbol in symbols {
            let mut scope = Scope::default();
            let types =
                common_types(self.world, self.fragile.iter().filter(|it| it.symbol == symbol).collect());
            let parameters: Vec<Variable> = types.into_iter().map(|kind| scope.variable("x", kind)).collect();
            let effect = Literal { symbol, terms: terms(&parameters) };
            let mut debts = Vec::new();
            for &goal in self.unjustified[&symbol].keys() {
                let mut variables = vec![scope.variable("c", vocabulary.character)];
                variables.extend(self.goals[&goal].iter().map(|&kind| scope.variable("y", kind)));
                let who = Term::Variable(variables[0].id);
                let goal = Literal { symbol: goal, terms: terms(&variables[1..]) };
                let is_listed = vocabulary.tracked(&effect, who, &goal).holds();
                let is_owed = vocabulary.justified(&effect, who, &goal).negated().holds();
                debts.push(Condition::Exists(variables, Box::new(all([is_listed, is_owed]))));
            }
            let predicate = vocabulary.unjustified(&effect).symbol.predicate;
            rules.push(DerivedRule { predicate, parameters, body: any(debts), span: Span::default() });
        }
        if !rules.is_empty() {
            vocabulary.world.domain.derived.push(rules);
        }
    }
}
