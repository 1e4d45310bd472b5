//! The author's actions in the paper's terms: each goal-valued parameter is given a predicate, and its
//! arguments become parameters.

use storyplan_model::{
    Action, ActionId, Argument, Condition, CostTerm, Fact, GroundLiteral, Halt, IndexVec, Monitor, ObjectId,
    Range, Step, Term, TypeId, Variable, World, ids, tuples,
};

use crate::export::names::legal;
use crate::lifted::literal::{ALWAYS, Literal, Symbol, all, conjuncts, is_trivial};
use crate::lifted::operator::expect_schemas;
use crate::lifted::scope::{Scope, Translation};
use crate::lifted::vocabulary::Vocabulary;

ids! {
    pub SchemaId,
    /// Index into one schema's effects.
    pub EffectId,
}

pub type Schemas = IndexVec<SchemaId, Schema>;

pub struct Schema {
    pub origin: Origin,
    /// The author's, made legal.
    pub name: String,
    pub scope: Scope,
    /// Each once.
    pub actors: Vec<Term>,
    pub precondition: Condition,
    /// The literals of the precondition.
    pub uses: Vec<Use>,
    /// Each once, and without a delete that the same add overrides.
    pub effects: IndexVec<EffectId, Effect>,
    pub cost: Vec<CostTerm>,
}

/// A step uses `literal` for each binding of `variables` under which `condition` holds.
pub struct Use {
    pub variables: Vec<Variable>,
    pub condition: Condition,
    pub literal: Literal,
}

impl Use {
    /// Whether the literal is a conjunct of the precondition.
    pub fn is_plain(&self) -> bool {
        self.variables.is_empty() && is_trivial(&self.condition)
    }
}

pub struct Effect {
    pub literal: Literal,
    /// For an intention: who gets it.
    pub servant: Option<Term>,
    /// What an actor who chooses this effect is after: the goal of an intention, or else the literal.
    pub aim: Literal,
}

/// The action that a schema came from, and what its goal-valued parameters were given.
#[derive(Clone, Debug)]
pub struct Origin {
    action: ActionId,
    goals: Vec<GoalForm>,
}

#[derive(Clone, Debug)]
struct GoalForm {
    symbol: Symbol,
    signature: Vec<TypeId>,
}

impl Origin {
    /// The step for a compiled action's arguments, which start with the schema's.
    pub fn step(&self, world: &World, objects: &[ObjectId]) -> Step {
        let mut objects = objects.iter().copied();
        let mut goals = self.goals.iter();
        let argument = |parameter: &Variable| match parameter.range {
            Range::Objects(_) => Argument::Object(objects.next().expect("an object for each parameter")),
            Range::Literals => {
                let GoalForm { symbol, signature } = goals.next().expect("a form for each goal");
                let arguments = objects.by_ref().take(signature.len()).collect();
                let fact = Fact::Plain { predicate: symbol.predicate, arguments };
                Argument::Literal(GroundLiteral { fact, positive: symbol.positive })
            }
        };
        let arguments = world.domain.actions[self.action].parameters.iter().map(argument).collect();
        Step { action: self.action, arguments }
    }
}

pub fn schemas(world: &World, vocabulary: &mut Vocabulary, monitor: &dyn Monitor) -> Result<Schemas, Halt> {
    let forms = goal_forms(world);
    let mut schemas = IndexVec::new();
    for (id, action) in world.domain.actions.iter_enumerated() {
        let goal_count = action.parameters.iter().filter(|it| it.range == Range::Literals).count();
        for goals in tuples(vec![&forms[..]; goal_count]) {
            monitor.check()?;
            schemas.push(Schema::new(action, Origin { action: id, goals }, vocabulary));
            expect_schemas(schemas.len())?;
        }
    }
    Ok(schemas)
}

fn goal_forms(world: &World) -> Vec<GoalForm> {
    let mut forms = Vec::new();
    for (predicate, declared) in world.domain.predicates.iter_enumerated().filter(|(_, it)| it.is_delegatable)
    {
        for signature in &declared.signatures {
            for positive in [true, false] {
                forms.push(GoalForm { symbol: Symbol { predicate, positive }, signature: signature.clone() });
            }
        }
    }
    forms
}

impl Schema {
    fn new(action: &Action, origin: Origin, vocabulary: &mut Vocabulary) -> Self {
        let mut translation = Translation::new(vocabulary);
        let mut goals = origin.goals.iter();
        for parameter in &action.parameters {
            if parameter.range != Range::Literals {
                translation.parameter(parameter);
                continue;
            }
            let form = goals.next().expect("a form for each goal");
            let name = legal(&parameter.name);
            let terms = translation.scope.arguments(&translation.vocabulary.world, &name, &form.signature);
            translation.goals.insert(parameter.id, Literal { symbol: form.symbol, terms });
        }
        let precondition = translation.condition(&action.precondition);
        let written = action.effects.iter().flat_map(|effect| &effect.literals);
        let literals = distinct(written.map(|literal| translation.literal(literal)));
        let kept = literals.iter().filter(|it| it.symbol.positive || !literals.contains(&it.negated()));
        let effect = |literal: &Literal| match translation.vocabulary.as_intention(literal) {
            Some((servant, aim)) => Effect { literal: literal.clone(), servant: Some(servant), aim },
            None => Effect { literal: literal.clone(), servant: None, aim: literal.clone() },
        };
        Self {
            origin,
            name: legal(&action.name),
            actors: distinct(translation.terms(&action.actors)),
            uses: uses(&precondition, &[], &ALWAYS),
            precondition,
            effects: kept.map(effect).collect(),
            cost: translation.cost(&action.cost),
            scope: translation.scope,
        }
    }

    /// The literals that are conjuncts of the precondition.
    pub fn required(&self) -> impl Iterator<Item = &Literal> {
        self.uses.iter().filter(|it| it.is_plain()).map(|it| &it.literal)
    }

    pub fn requires(&self, literal: &Literal) -> bool {
        self.required().any(|it| it == literal)
    }

    /// The conjuncts of the precondition that only compare parameters.
    pub fn equalities(&self) -> impl Iterator<Item = Condition> {
        conjuncts(&self.precondition).into_iter().filter(|it| matches!(it, Condition::Equal { .. })).cloned()
    }
}

/// The uses in `formula`, which holds for each binding of `variables` that meets `condition`. Every true
/// disjunct counts, and every witness.
fn uses(formula: &Condition, variables: &[Variable], condition: &Condition) -> Vec<Use> {
    let given = |part: &Condition| all([condition.clone(), part.clone()]);
    match formula {
        Condition::Literal(literal) => {
            let literal = Literal::from_model(literal);
            vec![Use { variables: variables.to_vec(), condition: condition.clone(), literal }]
        }
        Condition::Equal { .. } => Vec::new(),
        Condition::And(parts) => parts.iter().flat_map(|part| uses(part, variables, condition)).collect(),
        Condition::Or(parts) => parts.iter().flat_map(|part| uses(part, variables, &given(part))).collect(),
        Condition::Exists(more, body) => uses(body, &[variables, more].concat(), &given(body)),
        Condition::Forall(more, body) => uses(body, &[variables, more].concat(), condition),
    }
}

/// In the order given.
fn distinct<T: std::hash::Hash + Eq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    items.into_iter().collect::<indexmap::IndexSet<T>>().into_iter().collect()
}
