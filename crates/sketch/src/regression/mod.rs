//! The ways to meet a need: the rules of a story read backwards, with deletes ignored.

mod intentions;

use std::rc::Rc;

use hashbrown::{HashMap, HashSet};
use storyplan_ground::atoms::{Binding, Signed, value};
use storyplan_ground::{each_binding, step_cost};
use storyplan_model::{
    ActionId, Argument, Condition, ConstraintKind, IndexVec, ObjectId, PredicateId, Range, Rules, Setting,
    Step, StepPattern,
};

use crate::graph::{EdgeId, Graph, NodeId};
use crate::matching::{UNBOUND, is_bound};
use crate::present::Present;
use crate::recipes::{Clause, RecipeId};
use crate::tuning::{BY_PRODUCT_COST, Breadth, RELAY_COST, SIDE_PURSUIT_COST, UNDOING_COST};

/// A literal that is false now is to come about, or a goal is to be reached.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Need {
    /// In any way, everyone who acts having a reason of their own.
    Anyhow(Signed),
    /// For a later step of the character's, which gives them a reason to see to it.
    Means(ObjectId, Signed),
    /// By the character's own step.
    Own(ObjectId, Signed),
    /// As a by-product of what someone does for another end.
    Incidental(Signed),
    /// Its holder reaches the goal of this `intends` atom.
    Pursuit(u32),
}

#[derive(Default)]
pub enum Way {
    /// It only joins other needs.
    #[default]
    Link,
    /// A step, or the firing of a trigger or a derived rule.
    Recipe(RecipeId, Vec<u32>),
    /// The step is taken for the sake of this pursuit. That is no tail, since it may itself rest on the step's
    /// results: the boat waits for a passenger who boards because it will sail.
    ByProduct(NodeId, Rc<ByProduct>),
}

/// A step that is taken for an end beyond its own effects.
pub struct ByProduct {
    pub actor: ObjectId,
    pub action: ActionId,
    pub effects: Vec<Signed>,
}

/// What a pursuit could use.
pub struct Purpose {
    pub needed: HashSet<(ObjectId, Signed)>,
    /// One who is on the move anyway can make a detour.
    pub journeys: Vec<(ActionId, ObjectId)>,
}

impl Purpose {
    pub fn could_use(&self, step: &ByProduct) -> bool {
        step.effects.iter().any(|&effect| self.needed.contains(&(step.actor, effect)))
            || self.journeys.contains(&(step.action, step.actor))
    }
}

/// An end for whose sake a step may be taken.
struct Pursuit {
    node: NodeId,
    /// What it takes for the end to be wanted.
    tails: Vec<NodeId>,
    cost: u32,
}

/// Who takes a step that is looked for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Agent {
    /// This one, who has a reason already.
    Character(ObjectId),
    /// Nobody, or someone who wants one of its effects.
    Anyone,
    /// Someone who needs it for a pursuit of their own.
    Bystander,
}

impl Agent {
    fn character(self) -> Option<ObjectId> {
        if let Self::Character(who) = self { Some(who) } else { None }
    }
}

/// What a condition comes to.
enum Want {
    Nothing,
    Node(NodeId),
    TheImpossible,
}

pub struct Regression<'p, 'w> {
    pub present: &'p mut Present<'w>,
    pub graph: Graph,
    pub ways: IndexVec<EdgeId, Way>,
    nodes: HashMap<Need, NodeId>,
    /// `None` for a node that only joins others.
    pub needs: IndexVec<NodeId, Option<Need>>,
    /// Literals that should not be undone.
    pub kept: HashSet<Signed>,
    /// The literals that the outcome needs outright.
    pub ending: HashSet<Signed>,
    pub may_borrow: bool,
    /// Whether a negative literal of each predicate could be in a goal, and whether a positive one could.
    wanted: IndexVec<PredicateId, [bool; 2]>,
    /// For each character whose by-products have been looked at, each pursuit that they might serve.
    pursuits: HashMap<ObjectId, Rc<[Pursuit]>>,
    /// What [`Self::intentions_toward`] has found.
    toward: HashMap<Signed, Vec<u32>>,
    /// How many orders lay between the root and each node when it was made, and the same for new nodes.
    remoteness: IndexVec<NodeId, u32>,
    current_remoteness: u32,
    /// For each pursuit that has been sketched, the steps that it could use.
    pub purposes: HashMap<NodeId, Purpose>,
    setting: &'p Setting,
    breadth: Breadth,
}

impl<'p, 'w> Regression<'p, 'w> {
    pub fn new(present: &'p mut Present<'w>, setting: &'p Setting, breadth: Breadth) -> Self {
        let mut regression = Self {
            present,
            graph: Graph::default(),
            ways: IndexVec::new(),
            nodes: HashMap::new(),
            needs: IndexVec::new(),
            kept: HashSet::new(),
            ending: HashSet::new(),
            may_borrow: false,
            toward: HashMap::new(),
            remoteness: IndexVec::new(),
            current_remoteness: 0,
            purposes: HashMap::new(),
            wanted: IndexVec::new(),
            pursuits: HashMap::new(),
            setting,
            breadth,
        };
        regression.wanted = regression.find_wanted();
        regression
    }

    fn node(&mut self, need: Need) -> NodeId {
        *self.nodes.entry(need).or_insert_with(|| {
            self.needs.push(Some(need));
            self.remoteness.push(self.current_remoteness);
            let journey = match need {
                Need::Anyhow(literal)
                | Need::Incidental(literal)
                | Need::Means(_, literal)
                | Need::Own(_, literal) => self.present.journey(literal),
                Need::Pursuit(_) => None,
            };
            self.graph.add_node(journey, false)
        })
    }

    /// A node whose edges the caller adds at once.
    pub fn junction(&mut self) -> NodeId {
        self.needs.push(None);
        self.remoteness.push(self.current_remoteness);
        self.graph.add_node(None, true)
    }

    pub fn link(&mut self, head: NodeId, tails: &[NodeId]) {
        self.add_edge(head, tails, 0, Way::Link);
    }

    fn add_edge(&mut self, head: NodeId, tails: &[NodeId], cost: u32, way: Way) {
        self.graph.add_edge(head, tails, cost);
        self.ways.push(way);
    }

    fn link_needs<const N: usize>(&mut self, head: NodeId, needs: [Need; N]) {
        let tails = needs.map(|need| self.node(need));
        self.link(head, &tails);
    }

    /// Gives a tip its edges.
    pub fn expand(&mut self, node: NodeId) {
        self.graph.is_expanded[node] = true;
        self.current_remoteness = self.remoteness[node];
        match self.needs[node].expect("a junction has its edges from the start") {
            Need::Anyhow(literal) => self.expand_anyhow(node, literal),
            Need::Means(who, literal) => {
                self.add_recipes(node, literal, Agent::Character(who));
                self.expand_anyhow(node, literal);
                if self.is_wanted(literal) {
                    self.add_orders(node, who, literal);
                }
            }
            Need::Own(who, literal) => self.add_recipes(node, literal, Agent::Character(who)),
            Need::Incidental(literal) => self.add_recipes(node, literal, Agent::Bystander),
            Need::Pursuit(intention) => self.expand_pursuit(node, intention),
        }
    }

    /// Gives a node more edges, of kinds that those it has have outdone.
    pub fn widen(&mut self, node: NodeId) {
        if self.needs[node].is_some() {
            self.breadth.slack += 1;
            self.expand(node);
            self.breadth.slack -= 1;
        }
    }

    fn is_wanted(&self, literal: Signed) -> bool {
        self.may_be_wanted(self.present.atoms.predicate(literal >> 1), literal & 1 == 0)
    }

    fn expand_anyhow(&mut self, node: NodeId, literal: Signed) {
        for &player in &self.setting.players {
            self.add_recipes(node, literal, Agent::Character(player));
        }
        let intentions = if self.is_wanted(literal) { self.intentions_toward(literal) } else { Vec::new() };
        for intention in intentions {
            let mut tails = vec![self.node(Need::Pursuit(intention))];
            if self.add_literal(&[], intention << 1, &mut tails) {
                self.link(node, &tails);
            }
        }
        self.add_recipes(node, literal, Agent::Anyone);
        let recipes = self.present.recipes;
        let mut ways = recipes.bringing(self.present.atoms.predicate(literal >> 1), literal & 1 == 0).iter();
        // Where anyone has a way of their own, it is that way's needs that may have to be borrowed.
        let is_bottleneck = self.graph.edges[node].is_empty() || self.breadth.has_middlemen;
        if self.may_borrow && is_bottleneck && ways.any(|&id| self.may_be_incidental(recipes.all[id].action))
        {
            let incidental = self.node(Need::Incidental(literal));
            self.add_edge(node, &[incidental], BY_PRODUCT_COST, Way::Link);
        }
    }

    fn expand_pursuit(&mut self, node: NodeId, intention: u32) {
        let (who, parts) = self.present.atoms.intention(intention).expect("a pursuit is of an intention");
        let who = ObjectId::from_raw(who);
        let parts: Vec<_> = parts.iter().copied().filter(|&part| !self.present.holds(part)).collect();
        match parts[..] {
            [] => {}
            [only] => {
                self.link_needs(node, [Need::Own(who, only)]);
                if self.setting.rules != Rules::Strict {
                    self.add_orders(node, who, only);
                }
            }
            _ => {
                let tails: Vec<_> = parts.iter().map(|&part| self.node(Need::Means(who, part))).collect();
                self.link(node, &tails);
            }
        }
    }

    /// Rules 3 and 4: the master hands the literal to someone, who delivers it.
    fn add_orders(&mut self, node: NodeId, master: ObjectId, literal: Signed) {
        if self.current_remoteness >= self.breadth.orders {
            return;
        }
        for (servant, intention) in self.orders_for(master, literal) {
            let may_hand_on = self.breadth.has_middlemen && self.setting.rules != Rules::Strict;
            let delivery = if may_hand_on { Need::Pursuit(intention) } else { Need::Own(servant, literal) };
            let order = self.node(Need::Own(master, intention << 1));
            self.current_remoteness += 1;
            let delivery = self.node(delivery);
            self.current_remoteness -= 1;
            self.link(node, &[order, delivery]);
        }
    }

    /// Adds the agent's steps that bring the literal about, and the laws that do.
    fn add_recipes(&mut self, node: NodeId, literal: Signed, agent: Agent) {
        let recipes = self.present.recipes;
        for &id in recipes.bringing(self.present.atoms.predicate(literal >> 1), literal & 1 == 0) {
            let recipe = &recipes.all[id];
            let mut binding = vec![UNBOUND; recipe.slots];
            let result = recipe.result.as_ref().expect("a recipe that is filed by its result has one");
            if !self.present.unify(&recipe.clause, result, literal, &mut binding) {
                continue;
            }
            let (Agent::Character(who), Some(action)) = (agent, recipe.action) else {
                let is_worth_matching = match agent {
                    Agent::Bystander => self.may_be_incidental(recipe.action),
                    _ => recipe.action.is_none_or(|action| self.may_be_motivated(action, &binding)),
                };
                if is_worth_matching {
                    let anchor = agent.character().or(self.subject_of(literal));
                    self.add_matches(node, id, binding, anchor, agent);
                }
                continue;
            };
            for &actor in &self.present.world.domain.actions[action].actors {
                let mut binding = binding.clone();
                if self.present.unify_term(&recipe.clause, actor, who.raw(), &mut binding) {
                    self.add_matches(node, id, binding, Some(who), agent);
                }
            }
        }
    }

    /// The first object that a literal is about.
    fn subject_of(&self, literal: Signed) -> Option<ObjectId> {
        self.present.atoms.key(literal >> 1).first().copied().map(ObjectId::from_raw)
    }

    /// Adds the steps that match a required pattern.
    pub fn add_steps(&mut self, node: NodeId, pattern: &StepPattern) {
        let recipes = self.present.recipes;
        for &id in &recipes.for_steps[pattern.action] {
            let mut binding = vec![UNBOUND; recipes.all[id].slots];
            for (slot, argument) in binding.iter_mut().zip(&pattern.arguments) {
                match argument {
                    Some(Argument::Object(object)) => *slot = object.raw(),
                    Some(Argument::Literal(literal)) => *slot = self.present.atoms.intern_literal(literal),
                    None => {}
                }
            }
            let anchor = pattern.arguments.iter().flatten().find_map(Argument::object);
            self.add_matches(node, id, binding.clone(), anchor, Agent::Anyone);
            self.add_matches(node, id, binding, anchor, Agent::Bystander);
        }
    }

    fn add_matches(
        &mut self,
        node: NodeId,
        id: RecipeId,
        binding: Vec<u32>,
        anchor: Option<ObjectId>,
        agent: Agent,
    ) {
        let recipe = &self.present.recipes.all[id];
        // Whoever could do it most easily may have no use for it, so each candidate is matched by themselves.
        if agent == Agent::Bystander
            && let Some(&actor) =
                recipe.action.and_then(|it| self.present.world.domain.actions[it].actors.first())
            && value(actor, &binding) == UNBOUND
        {
            let everyone = Breadth { characters: usize::MAX, ..self.breadth };
            let mut candidates = self.present.candidates(&recipe.clause, actor, &binding, anchor, everyone);
            // In a crowd of them, only those with a part in the outcome are worth a look.
            if candidates.len() > self.breadth.bystanders {
                let cast = self.cast();
                let nearest = if self.breadth.has_chance_meetings { self.breadth.bystanders } else { 0 };
                let others = candidates.split_off(nearest);
                candidates.extend(others.into_iter().filter(|who| cast.contains(who)));
            }
            for who in candidates {
                let mut binding = binding.clone();
                self.present.unify_term(&recipe.clause, actor, who.raw(), &mut binding);
                if !self.pursuits_around(who).is_empty() {
                    self.add_matches(node, id, binding, Some(who), agent);
                }
            }
            return;
        }
        // Likewise, whoever is at hand for a joint step may be unwilling.
        if let (Agent::Character(who), Some(action)) = (agent, recipe.action) {
            let actors = &self.present.world.domain.actions[action].actors;
            if let Some(&actor) = actors.iter().find(|&&actor| value(actor, &binding) == UNBOUND) {
                let effects = self.effects_of(action, &binding);
                for helper in self.willing_helpers(who, &effects) {
                    let mut binding = binding.clone();
                    if self.present.unify_term(&recipe.clause, actor, helper.raw(), &mut binding) {
                        self.add_matches(node, id, binding, anchor, agent);
                    }
                }
            }
        }
        let relay =
            recipe.relay.filter(|(_, variable)| binding[variable.index()] == UNBOUND).map(|(place, _)| place);
        let clause = &recipe.clause;
        let must_hold = relay.filter(|_| !self.breadth.has_middlemen);
        for binding in self.present.matches(clause, binding, must_hold, anchor, self.breadth) {
            let is_relayed =
                relay.is_some_and(|place| !self.present.literal_holds(&clause.literals[place], &binding));
            if self.add_instance(node, id, binding, agent).is_some() && is_relayed {
                *self.graph.costs.last_mut().expect("the instance has an edge") += RELAY_COST;
            }
        }
    }

    fn add_instance(
        &mut self,
        node: NodeId,
        id: RecipeId,
        mut binding: Vec<u32>,
        agent: Agent,
    ) -> Option<()> {
        let world = self.present.world;
        let recipe = &self.present.recipes.all[id];
        let mut agents: Vec<_> = agent.character().into_iter().collect();
        let mut cost = 0;
        if let Some(action) = recipe.action {
            cost = self.cost_of(action, &binding)?;
            agents = world.domain.actions[action]
                .actors
                .iter()
                .map(|&it| ObjectId::from_raw(value(it, &binding)))
                .collect();
            agents.dedup();
        }
        agents.retain(|who| !self.setting.players.contains(who));
        let mut tails = Vec::new();
        if let Some(action) = recipe.action {
            for &actor in agents.iter().filter(|&&actor| Agent::Character(actor) != agent) {
                tails.push(self.motive(actor, action, &binding, agent)?);
            }
        }
        self.add_clause(&agents, &recipe.clause, &mut binding, &mut tails).then_some(())?;
        self.add_edge(node, &tails, cost, Way::Recipe(id, binding));
        Some(())
    }

    /// `None` if the step may not be taken.
    fn cost_of(&self, action: ActionId, binding: &Binding) -> Option<u32> {
        let world = self.present.world;
        for constraint in &world.problem.constraints {
            if let ConstraintKind::ForbidStep(pattern) = &constraint.kind
                && pattern.action == action
                && pattern.matches(&self.step(action, binding))
            {
                return None;
            }
        }
        let action = &world.domain.actions[action];
        let effects =
            action.effects.iter().filter(|effect| effect.variables.is_empty()).flat_map(|it| &it.literals);
        let mut effects = effects.filter_map(|effect| self.present.atoms.find(effect, binding));
        let undoes = !self.kept.is_empty() && effects.any(|effect| self.kept.contains(&(effect ^ 1)));
        // A free step still counts, or a sketch could wander. A dear one must not outweigh a by-product.
        let cost = 1 + step_cost(world, action, binding).ok()??.max(1).ilog2();
        Some(if undoes { cost + UNDOING_COST } else { cost })
    }

    pub fn step(&self, action: ActionId, binding: &Binding) -> Step {
        let parameters = self.present.world.domain.actions[action].parameters.iter().zip(binding);
        let arguments = parameters.map(|(parameter, &value)| match parameter.range {
            Range::Objects(_) => Argument::Object(ObjectId::from_raw(value)),
            Range::Literals => Argument::Literal(self.present.atoms.literal(value)),
        });
        Step { action, arguments: arguments.collect() }
    }

    /// The literals that a step's effects name, apart from those with variables of their own.
    pub fn effects_of(&mut self, action: ActionId, binding: &Binding) -> Vec<Signed> {
        let effects =
            self.present.world.domain.actions[action].effects.iter().filter(|it| it.variables.is_empty());
        let literals =
            effects.flat_map(|effect| &effect.literals).filter(|literal| is_bound(literal, binding));
        literals.map(|literal| self.present.atoms.intern(literal, binding)).collect()
    }

    /// The node for a reason of `actor`'s to take a step that someone else wants. `None` if none is in sight.
    fn motive(
        &mut self,
        actor: ObjectId,
        action: ActionId,
        binding: &Binding,
        agent: Agent,
    ) -> Option<NodeId> {
        let mut effects = self.effects_of(action, binding);
        effects.retain(|&effect| !self.present.holds(effect));
        let mut node = None;
        let partner = agent.character().filter(|who| !self.setting.players.contains(who));
        for intention in self.intentions_served(actor, &effects, partner.is_some()) {
            let mut tails = Vec::new();
            if self.present.atoms.key(intention).len() > 2 {
                tails.push(self.node(Need::Pursuit(intention)));
            }
            if self.add_literal(partner.as_slice(), intention << 1, &mut tails) {
                let node = *node.get_or_insert_with(|| self.junction());
                self.link(node, &tails);
            }
        }
        if agent == Agent::Bystander || (agent != Agent::Anyone && self.breadth.has_chance_meetings) {
            let cost = if agent == Agent::Bystander { 0 } else { BY_PRODUCT_COST };
            let by_product = Rc::new(ByProduct { actor, action, effects });
            for pursuit in self.pursuits_around(actor).iter() {
                if self.purposes.get(&pursuit.node).is_some_and(|purpose| !purpose.could_use(&by_product)) {
                    continue;
                }
                let node = *node.get_or_insert_with(|| self.junction());
                self.add_edge(
                    node,
                    &pursuit.tails,
                    cost + pursuit.cost,
                    Way::ByProduct(pursuit.node, by_product.clone()),
                );
            }
        }
        node
    }

    /// Those who want a part of the outcome, and those whom they could ask for it.
    fn cast(&mut self) -> HashSet<ObjectId> {
        let mut parts: Vec<_> =
            self.ending.iter().copied().filter(|&part| !self.present.holds(part)).collect();
        parts.sort_unstable();
        let mut cast = HashSet::new();
        for part in parts {
            for intention in self.intentions_toward(part) {
                let holder = ObjectId::from_raw(self.present.atoms.key(intention)[0]);
                cast.insert(holder);
                cast.extend(self.orders_for(holder, part).into_iter().map(|(servant, _)| servant));
            }
        }
        cast
    }

    fn pursuits_around(&mut self, actor: ObjectId) -> Rc<[Pursuit]> {
        if let Some(known) = self.pursuits.get(&actor) {
            return known.clone();
        }
        let mut pursuits = Vec::new();
        let remoteness = std::mem::take(&mut self.current_remoteness);
        for intention in self.desires_around(actor).into_iter().take(self.breadth.characters) {
            let mut tails = Vec::new();
            if self.add_literal(&[], intention << 1, &mut tails) {
                let (holder, goal) =
                    self.present.atoms.intention(intention).expect("a desire is an intention");
                let is_aside = !goal.iter().any(|part| self.ending.contains(part));
                let cost = SIDE_PURSUIT_COST * (u32::from(is_aside) + u32::from(holder != actor.raw()));
                pursuits.push(Pursuit { node: self.node(Need::Pursuit(intention)), tails, cost });
            }
        }
        self.current_remoteness = remoteness;
        self.pursuits.entry(actor).or_insert(pursuits.into()).clone()
    }

    /// Adds to `tails` what `agents` need for the literal to hold. Returns false if it never can.
    fn add_literal(&mut self, agents: &[ObjectId], literal: Signed, tails: &mut Vec<NodeId>) -> bool {
        let want = self.want_literal(agents, literal);
        add_want(want, tails)
    }

    fn want_literal(&mut self, agents: &[ObjectId], literal: Signed) -> Want {
        if self.present.holds(literal) {
            return Want::Nothing;
        }
        if !self.present.can_come_about(literal) {
            return Want::TheImpossible;
        }
        Want::Node(match agents {
            [] => self.node(Need::Anyhow(literal)),
            &[only] => self.node(Need::Means(only, literal)),
            _ => {
                let any = self.junction();
                agents.iter().for_each(|&who| self.link_needs(any, [Need::Means(who, literal)]));
                any
            }
        })
    }

    fn add_clause(
        &mut self,
        agents: &[ObjectId],
        clause: &Clause,
        binding: &mut Binding,
        tails: &mut Vec<NodeId>,
    ) -> bool {
        for literal in &clause.literals {
            if !self.present.literal_holds(literal, binding) {
                let literal = self.present.atoms.intern(literal, binding);
                if !self.add_literal(agents, literal, tails) {
                    return false;
                }
            }
        }
        clause.rest.iter().all(|part| self.add_condition(agents, part, binding, tails))
    }

    /// Adds to `tails` what `agents` need for the condition to hold. Returns false if it never can.
    pub fn add_condition(
        &mut self,
        agents: &[ObjectId],
        condition: &Condition,
        binding: &mut Binding,
        tails: &mut Vec<NodeId>,
    ) -> bool {
        if self.present.condition_holds(condition, binding) {
            return true;
        }
        match condition {
            Condition::Literal(literal) => {
                let literal = self.present.atoms.intern(literal, binding);
                self.add_literal(agents, literal, tails)
            }
            Condition::Equal { .. } => false,
            Condition::And(parts) => {
                parts.iter().all(|part| self.add_condition(agents, part, binding, tails))
            }
            Condition::Forall(variables, body) => {
                let mut can_hold = true;
                each_binding(self.present.world, variables, binding, |binding| {
                    can_hold = can_hold && self.add_condition(agents, body, binding, tails);
                });
                can_hold
            }
            Condition::Or(parts) => {
                let any = self.junction();
                for part in parts {
                    let mut tails = Vec::new();
                    if self.add_condition(agents, part, binding, &mut tails) {
                        self.link(any, &tails);
                    }
                }
                add_want(Want::Node(any), tails)
            }
            Condition::Exists(variables, body) => {
                let any = self.junction();
                for clause in Clause::all_of(variables, body) {
                    let mut unbound = binding.to_vec();
                    clause.variables.iter().for_each(|variable| unbound[variable.id.index()] = UNBOUND);
                    for mut binding in
                        self.present.matches(&clause, unbound, None, agents.first().copied(), self.breadth)
                    {
                        let mut tails = Vec::new();
                        if self.add_clause(agents, &clause, &mut binding, &mut tails) {
                            self.link(any, &tails);
                        }
                    }
                }
                add_want(Want::Node(any), tails)
            }
        }
    }
}

fn add_want(want: Want, tails: &mut Vec<NodeId>) -> bool {
    match want {
        Want::Nothing => true,
        Want::Node(node) => {
            if !tails.contains(&node) {
                tails.push(node);
            }
            true
        }
        Want::TheImpossible => false,
    }
}
