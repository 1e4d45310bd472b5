//! The world's actions, triggers and derived rules, filed by what they bring about.

use storyplan_ground::slots_for;
use storyplan_model::{
    Action, ActionId, Atom, Condition, Effect, Halt, IdSet, IndexVec, Literal, LiteralPattern, ObjectId,
    PredicateId, Range, Span, Term, TypeId, Variable, VariableId, World, ids, table,
};

use crate::tuning::MAX_CLAUSES;

ids! { pub RecipeId }

/// A conjunction, with the variables that it leaves to be bound.
#[derive(Clone, Default)]
pub struct Clause {
    pub variables: Vec<Variable>,
    /// At most 64, so that a set of them is a word.
    pub literals: Vec<Literal>,
    /// Whether they are equal, and two terms.
    pub equalities: Vec<(bool, Term, Term)>,
    pub rest: Vec<Condition>,
    /// An action's own `:delegatable`.
    pub narrowing: Option<Vec<LiteralPattern>>,
}

impl Clause {
    /// The clauses of the condition's disjunctive normal form, as far as that is small.
    pub fn all_of(variables: &[Variable], condition: &Condition) -> Vec<Self> {
        let mut clauses = vec![Self { variables: variables.to_vec(), ..Self::default() }];
        conjoin(&mut clauses, condition);
        clauses
    }
}

fn conjoin(clauses: &mut Vec<Clause>, condition: &Condition) {
    match condition {
        Condition::And(parts) => parts.iter().for_each(|part| conjoin(clauses, part)),
        Condition::Literal(literal) if clauses.iter().all(|clause| clause.literals.len() < 64) => {
            clauses.iter_mut().for_each(|clause| clause.literals.push(literal.clone()));
        }
        Condition::Equal { positive, left, right } => {
            clauses.iter_mut().for_each(|clause| clause.equalities.push((*positive, *left, *right)));
        }
        Condition::Exists(variables, body) => {
            clauses.iter_mut().for_each(|clause| clause.variables.extend(variables.iter().cloned()));
            conjoin(clauses, body);
        }
        Condition::Or(parts) if clauses.len() * parts.len() <= MAX_CLAUSES => {
            let shared = std::mem::take(clauses);
            for part in parts {
                let mut branch = shared.clone();
                conjoin(&mut branch, part);
                clauses.append(&mut branch);
            }
        }
        _ => clauses.iter_mut().for_each(|clause| clause.rest.push(condition.clone())),
    }
}

/// One way to bring a literal about, or to take an action's step.
pub struct Recipe {
    /// `None` for a trigger or a derived rule.
    pub action: Option<ActionId>,
    pub result: Option<Literal>,
    pub clause: Clause,
    /// The length of a binding.
    pub slots: usize,
    /// A literal of the clause that is the result but for one variable, which no other ties to it: whoever gives a
    /// thing must have it, and could be anyone.
    pub relay: Option<(usize, VariableId)>,
}

fn relay(world: &World, result: &Literal, clause: &Clause) -> Option<(usize, VariableId)> {
    let (true, predicate, made) = plain(result).filter(|it| !world.domain.predicates[it.1].is_numeric())?
    else {
        return None;
    };
    clause.literals.iter().enumerate().find_map(|(place, literal)| {
        let (_, _, needed) = plain(literal).filter(|it| it.0 && it.1 == predicate && made.len() > 1)?;
        let mut differences = needed.iter().zip(made).filter(|(one, other)| one != other);
        let (from @ Term::Variable(variable), to) = differences.next()? else { return None };
        let links =
            |(positive, _, terms): (bool, _, &[Term])| positive && terms.contains(from) && terms.contains(to);
        let is_linked = clause.literals.iter().filter_map(plain).any(links);
        let is_party = clause.variables.iter().any(|it| it.id == *variable && may_act(world, it));
        (differences.next().is_none() && !is_linked && is_party).then_some((place, *variable))
    })
}

fn may_act(world: &World, variable: &Variable) -> bool {
    let types = &world.domain.types;
    let overlaps = |actor: &Variable| match (actor.range, variable.range) {
        (Range::Objects(one), Range::Objects(other)) => {
            types[one].includes(&types[other]) || types[other].includes(&types[one])
        }
        _ => false,
    };
    let is_actor = |action: &Action, it: &Variable| action.actors.contains(&Term::Variable(it.id));
    world
        .domain
        .actions
        .iter()
        .any(|action| action.parameters.iter().any(|it| is_actor(action, it) && overlaps(it)))
}

/// An action takes something from one argument of `link` to another, as a walk goes along a road.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Movement {
    pub action: ActionId,
    /// The predicate that says where the thing is, and the position of the place among its arguments.
    pub whereabouts: (PredicateId, usize),
    /// Whether what moves is one of the actors.
    pub is_own: bool,
    pub link: PredicateId,
    pub from: usize,
    pub to: usize,
}

pub struct Recipes {
    pub(crate) all: IndexVec<RecipeId, Recipe>,
    /// For the negative literals of each predicate, and for the positive ones.
    by_predicate: IndexVec<PredicateId, [Vec<RecipeId>; 2]>,
    for_intentions: [Vec<RecipeId>; 2],
    pub(crate) for_steps: IndexVec<ActionId, Vec<RecipeId>>,
    /// See [`Self::licences`].
    pub(crate) licences: IndexVec<PredicateId, Option<Vec<(RecipeId, usize)>>>,
    pub(crate) movements: Vec<Movement>,
    pub(crate) has_numbers: bool,
    pub(crate) members: IndexVec<TypeId, IdSet<ObjectId>>,
}

impl Recipes {
    /// Refuses a world whose quantifiers expand too far, as grounding does.
    pub fn new(world: &World) -> Result<Self, Halt> {
        let domain = &world.domain;
        slots_for(world, &[], &world.problem.outcome, world.problem.outcome_span)?;
        for constraint in &world.problem.constraints {
            for condition in constraint.kind.conditions() {
                slots_for(world, &constraint.variables, condition, constraint.span)?;
            }
        }
        let mut recipes = Self {
            all: IndexVec::new(),
            by_predicate: table(domain.predicates.len(), Default::default()),
            for_intentions: Default::default(),
            for_steps: IndexVec::new(),
            licences: IndexVec::new(),
            movements: Vec::new(),
            has_numbers: world.has_numbers(),
            members: world.problem.members.iter().map(|members| members.iter().copied().collect()).collect(),
        };
        for (id, action) in domain.actions.iter_enumerated() {
            let mut clauses = Clause::all_of(&action.parameters, &action.precondition);
            clauses.iter_mut().for_each(|clause| clause.narrowing.clone_from(&action.delegatable));
            let slots =
                action.parameters.len().max(slots_for(world, &[], &action.precondition, action.span)?);
            recipes.add_effects(world, Some(id), &clauses, slots, &action.effects, action.span)?;
            recipes.add_effects(world, Some(id), &clauses, slots, &action.bearings, action.span)?;
            recipes.add_movements(id, &clauses, action);
            let bare = clauses.into_iter().map(|clause| Recipe {
                action: Some(id),
                result: None,
                clause,
                slots,
                relay: None,
            });
            let bare = bare.map(|recipe| recipes.all.push(recipe)).collect();
            recipes.for_steps.push(bare);
        }
        for trigger in &domain.triggers {
            let clauses = Clause::all_of(&trigger.variables, &trigger.context);
            let slots = trigger.variables.len().max(slots_for(world, &[], &trigger.context, trigger.span)?);
            recipes.add_effects(world, None, &clauses, slots, &trigger.effects, trigger.span)?;
            recipes.add_effects(world, None, &clauses, slots, &trigger.bearings, trigger.span)?;
        }
        for predicate in domain.predicates.indices() {
            recipes.add_derived(world, predicate)?;
        }
        recipes.licences = domain
            .predicates
            .iter_enumerated()
            .map(|(id, it)| recipes.licences(id).filter(|_| !it.is_numeric()))
            .collect();
        Ok(recipes)
    }

    /// Those whose result may be a literal of this predicate, or with `None` an intention.
    pub(crate) fn bringing(&self, predicate: Option<PredicateId>, positive: bool) -> &[RecipeId] {
        &predicate.map_or(&self.for_intentions, |it| &self.by_predicate[it])[usize::from(positive)]
    }

    /// Whether nothing could make the literal true if it were false.
    pub(crate) fn is_fixed(&self, literal: &Literal) -> bool {
        !matches!(literal.atom, Atom::Parameter(_))
            && self.bringing(literal.predicate(), literal.positive).is_empty()
    }

    pub(crate) fn is_whereabouts(&self, literal: &Literal) -> bool {
        self.movements.iter().any(|it| Some(it.whereabouts.0) == literal.predicate())
    }

    /// If each recipe for the predicate needs a fact that nothing makes, and that settles all its arguments, gives
    /// each recipe with that literal. The facts of the present then list all that the predicate could ever hold of.
    fn licences(&self, predicate: PredicateId) -> Option<Vec<(RecipeId, usize)>> {
        let licence = |&id: &RecipeId| {
            let recipe = &self.all[id];
            let (_, _, made) = plain(recipe.result.as_ref()?)?;
            let settles = |literal: &Literal| {
                let is_settled = |terms: &[Term]| {
                    made.iter().all(|it| matches!(it, Term::Object(_)) || terms.contains(it))
                };
                self.is_fixed(literal)
                    && plain(literal).is_some_and(|(positive, _, terms)| positive && is_settled(terms))
            };
            Some((id, recipe.clause.literals.iter().position(settles)?))
        };
        self.bringing(Some(predicate), true)
            .iter()
            .map(licence)
            .collect::<Option<Vec<_>>>()
            .filter(|it| !it.is_empty())
    }

    fn add(
        &mut self,
        world: &World,
        action: Option<ActionId>,
        result: &Literal,
        clause: Clause,
        slots: usize,
    ) {
        let id = self.all.push(Recipe {
            action,
            result: Some(result.clone()),
            relay: relay(world, result, &clause),
            clause,
            slots,
        });
        let sign = usize::from(result.positive);
        match result.atom {
            Atom::Plain { predicate, .. } => self.by_predicate[predicate][sign].push(id),
            Atom::Intends { .. } => self.for_intentions[sign].push(id),
            Atom::Parameter(_) => {
                let predicates = self.by_predicate.iter_mut().zip(&world.domain.predicates);
                for (lists, _) in predicates.filter(|(_, it)| it.is_delegatable && !it.is_derived) {
                    lists.iter_mut().for_each(|list| list.push(id));
                }
            }
        }
    }

    fn add_effects(
        &mut self,
        world: &World,
        action: Option<ActionId>,
        clauses: &[Clause],
        slots: usize,
        effects: &[Effect],
        span: Span,
    ) -> Result<(), Halt> {
        for effect in effects {
            let slots = slots.max(slots_for(world, &effect.variables, &effect.condition, span)?);
            let mut clauses = clauses.to_vec();
            clauses.iter_mut().for_each(|clause| clause.variables.extend(effect.variables.iter().cloned()));
            conjoin(&mut clauses, &effect.condition);
            for result in &effect.literals {
                clauses.iter().for_each(|clause| self.add(world, action, result, clause.clone(), slots));
            }
        }
        Ok(())
    }

    /// A derived fact comes about by any of its rules, and lapses when the bodies of all are false.
    fn add_derived(&mut self, world: &World, predicate: PredicateId) -> Result<(), Halt> {
        let mut lapse: Option<(Literal, Clause)> = None;
        let mut slots = 0;
        for rule in world.domain.derived.iter().flatten().filter(|rule| rule.predicate == predicate) {
            slots = slots.max(rule.parameters.len()).max(slots_for(world, &[], &rule.body, rule.span)?);
            let terms = rule.parameters.iter().map(|parameter| Term::Variable(parameter.id)).collect();
            let head = Literal { positive: true, atom: Atom::Plain { predicate, terms }, span: rule.span };
            for clause in Clause::all_of(&rule.parameters, &rule.body) {
                self.add(world, None, &head, clause, slots);
            }
            let unbound = Clause { variables: rule.parameters.clone(), ..Clause::default() };
            let (_, clause) = lapse.get_or_insert((Literal { positive: false, ..head }, unbound));
            clause.rest.push(rule.body.negated());
        }
        if let Some((head, clause)) = lapse {
            self.add(world, None, &head, clause, slots);
        }
        Ok(())
    }

    fn add_movements(&mut self, id: ActionId, clauses: &[Clause], action: &Action) {
        let changes = || action.effects.iter().flat_map(|effect| &effect.literals).filter_map(plain);
        let mut moves = Vec::new();
        for (_, predicate, old) in changes().filter(|change| !change.0) {
            for (_, _, new) in changes().filter(|change| change.0 && change.1 == predicate) {
                let changed = old.iter().zip(new).enumerate().filter(|(_, (from, to))| from != to);
                let is_own = new.iter().any(|term| action.actors.contains(term));
                moves.extend(changed.map(|(place, (from, to))| ((predicate, place), is_own, from, to)));
            }
        }
        let links = clauses.iter().flat_map(|clause| &clause.literals).filter_map(plain);
        for (_, link, terms) in links.filter(|link| link.0) {
            let position = |term: &Term| terms.iter().position(|it| it == term);
            for &(whereabouts, is_own, from, to) in &moves {
                let Some((from, to)) = position(from).zip(position(to)) else { continue };
                let movement = Movement { action: id, whereabouts, is_own, link, from, to };
                if !self.movements.contains(&movement) {
                    self.movements.push(movement);
                }
            }
        }
    }
}

fn plain(literal: &Literal) -> Option<(bool, PredicateId, &[Term])> {
    let Atom::Plain { predicate, terms } = &literal.atom else { return None };
    Some((literal.positive, *predicate, terms))
}
