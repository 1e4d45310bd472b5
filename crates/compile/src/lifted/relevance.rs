//! The combinations of action, chosen effect and intention that are possible and relevant, judged by
//! predicates and types alone.
//!
//! An intention is possible if it is initial, or an effect of a schema whose actors can all have a reason.
//! Back-chaining from its goal, through the schemas that its holder could act in, finds the relevant effects.

use std::collections::{BTreeMap, BTreeSet};

use hashbrown::{HashMap, HashSet};
use storyplan_model::{
    Compilation, Fact, Halt, IndexVec, Monitor, Request, Rules, Term, TypeId, World, table,
};

use crate::lifted::literal::{Literal, Symbol};
use crate::lifted::schema::{EffectId, Schema, SchemaId, Schemas};
use crate::lifted::sorts::{Pattern, Sort, common_type, common_types};
use crate::lifted::vocabulary::argument_types;

/// One actor's reason for a step, but for the goal's arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Reason {
    pub goal: Symbol,
    pub effect: EffectId,
    pub case: Match,
}

/// How the aim of the chosen effect stands to the goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Match {
    Equal,
    /// A later step must use it.
    Distinct,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Intention {
    holder: Sort,
    goal: Pattern,
}

pub struct Relevance<'a> {
    world: &'a World,
    schemas: &'a Schemas,
    /// Whether a character may hand over a goal of their own, and not only a subgoal.
    may_hand_over_goal: bool,
    /// Whether a servant is of use who can only hand a goal on.
    may_relay: bool,
    /// The effects of each aim.
    effects: HashMap<Symbol, Vec<(SchemaId, EffectId)>>,
    /// Those that are possible.
    intentions: BTreeSet<Intention>,
    /// By schema and actor.
    reasons: IndexVec<SchemaId, HashMap<Term, BTreeSet<Reason>>>,
}

impl<'a> Relevance<'a> {
    pub fn find(
        world: &'a World,
        schemas: &'a Schemas,
        character: TypeId,
        request: &Request,
        monitor: &dyn Monitor,
    ) -> Result<Self, Halt> {
        let mut effects: HashMap<_, Vec<_>> = HashMap::new();
        for (id, schema) in schemas.iter_enumerated() {
            for (effect_id, effect) in schema.effects.iter_enumerated() {
                effects.entry(effect.aim.symbol).or_default().push((id, effect_id));
            }
        }
        let may_relay = request.setting.rules >= Rules::Delegate;
        let mut relevance = Self {
            world,
            schemas,
            // Meta-planning cannot tell a goal from a subgoal.
            may_hand_over_goal: may_relay || request.compilation == Compilation::Meta,
            may_relay,
            effects,
            intentions: BTreeSet::new(),
            reasons: table(schemas.len(), HashMap::new()),
        };
        let mut waiting = initial_intentions(world, character);
        loop {
            waiting.extend(relevance.given_intentions());
            waiting.retain(|intention| !relevance.intentions.contains(intention));
            if waiting.is_empty() {
                return Ok(relevance);
            }
            for intention in &waiting {
                monitor.check()?;
                relevance.chain_back(intention);
            }
            relevance.intentions.append(&mut waiting);
        }
    }

    /// The schemas that could be in a plan.
    pub fn live(&self) -> impl Iterator<Item = (SchemaId, &'a Schema)> {
        self.schemas.iter_enumerated().filter(|&(id, _)| self.is_live(id))
    }

    fn is_live(&self, id: SchemaId) -> bool {
        self.schemas[id].actors.iter().all(|actor| self.reasons[id].contains_key(actor))
    }

    /// The effects of live schemas that could be such a literal.
    pub fn makers(&self, wanted: &Pattern) -> impl Iterator<Item = (&'a Schema, &'a Literal)> {
        let live =
            self.effects.get(&wanted.symbol).into_iter().flatten().filter(|&&(id, _)| self.is_live(id));
        let effects =
            live.map(|&(id, effect)| (&self.schemas[id], &self.schemas[id].effects[effect].literal));
        effects.filter(|(schema, literal)| schema.scope.pattern(literal).overlaps(wanted, self.world))
    }

    pub fn is_made(&self, wanted: &Pattern) -> bool {
        self.makers(wanted).next().is_some()
    }

    /// For each actor of a live schema, the reasons that they could have.
    pub fn by_actor(&self, id: SchemaId) -> Vec<Vec<Reason>> {
        let of = |actor| self.reasons[id][actor].iter().copied().collect();
        self.schemas[id].actors.iter().map(of).collect()
    }

    /// For each goal that can be intended, types that cover its arguments.
    pub fn goals(&self) -> BTreeMap<Symbol, Vec<TypeId>> {
        let mut patterns: BTreeMap<Symbol, Vec<&Pattern>> = BTreeMap::new();
        for intention in &self.intentions {
            patterns.entry(intention.goal.symbol).or_default().push(&intention.goal);
        }
        patterns.into_iter().map(|(symbol, patterns)| (symbol, common_types(self.world, patterns))).collect()
    }

    /// Whether someone of this sort could have a reason to make such a literal, or to hand it over.
    pub fn can_pursue(&self, who: Sort, aim: &Pattern) -> bool {
        self.achievers(who, aim).any(|(id, actor, effect)| {
            self.reasons[id].get(&actor).is_some_and(|reasons| reasons.iter().any(|it| it.effect == effect))
        })
    }

    fn given_intentions(&self) -> Vec<Intention> {
        let mut given = Vec::new();
        for (_, schema) in self.live() {
            for effect in &schema.effects {
                let Some(servant) = effect.servant else { continue };
                given.push(Intention {
                    holder: schema.scope.sort(servant),
                    goal: schema.scope.pattern(&effect.aim),
                });
            }
        }
        given
    }

    fn chain_back(&mut self, intention: &Intention) {
        let mut open = vec![(intention.goal.clone(), Match::Equal)];
        let mut used = HashSet::new();
        while let Some((aim, case)) = open.pop() {
            for (id, actor, effect) in self.achievers(intention.holder, &aim).collect::<Vec<_>>() {
                let schema = &self.schemas[id];
                if let Some(servant) = schema.effects[effect].servant {
                    let is_allowed = servant != actor && (case == Match::Distinct || self.may_hand_over_goal);
                    if !is_allowed || !self.can_deliver(schema.scope.sort(servant), &aim) {
                        continue;
                    }
                }
                let reason = Reason { goal: intention.goal.symbol, effect, case };
                self.reasons[id].entry(actor).or_default().insert(reason);
                let needs = schema.uses.iter().map(|it| schema.scope.pattern(&it.literal));
                open.extend(
                    needs.filter(|need| used.insert(need.clone())).map(|need| (need, Match::Distinct)),
                );
            }
        }
    }

    /// The effects by which someone of this sort, as this actor, could make such a literal or hand it over.
    fn achievers(&self, who: Sort, aim: &Pattern) -> impl Iterator<Item = (SchemaId, Term, EffectId)> {
        let candidates = self.effects.get(&aim.symbol).into_iter().flatten();
        candidates.flat_map(move |&(id, effect)| {
            let schema = &self.schemas[id];
            let fits = schema.scope.pattern(&schema.effects[effect].aim).overlaps(aim, self.world);
            let actors = schema
                .actors
                .iter()
                .filter(move |&&it| fits && schema.scope.sort(it).overlaps(who, self.world));
            actors.map(move |&actor| (id, actor, effect))
        })
    }

    /// Whether a servant could make such a literal or, if the rules allow, hand it down a chain to one who can.
    fn can_deliver(&self, servant: Sort, aim: &Pattern) -> bool {
        let mut open = vec![servant];
        let mut seen = BTreeSet::from([servant]);
        while let Some(who) = open.pop() {
            for (id, _, effect) in self.achievers(who, aim) {
                let schema = &self.schemas[id];
                let Some(next) = schema.effects[effect].servant else { return true };
                let next = schema.scope.sort(next);
                if self.may_relay && seen.insert(next) {
                    open.push(next);
                }
            }
        }
        false
    }
}

/// They are widened to any character and any arguments, so that the domain serves other problems too.
fn initial_intentions(world: &World, character: TypeId) -> BTreeSet<Intention> {
    let mut intentions = BTreeSet::new();
    for initial in &world.problem.initial {
        let Fact::Intends { goal, .. } = &initial.fact else { continue };
        let goal = Literal::from_goal(goal);
        let declared = argument_types(world, goal.symbol.predicate);
        let widened = |(&term, kind)| Sort::Type(common_type(world, [Sort::of(term, &[]), Sort::Type(kind)]));
        let sorts = goal.terms.iter().zip(declared).map(widened).collect();
        intentions.insert(Intention {
            holder: Sort::Type(character),
            goal: Pattern { symbol: goal.symbol, sorts },
        });
    }
    intentions
}
