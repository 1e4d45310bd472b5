//! The lifted world: a domain and a problem, checked and with every name resolved.
//! Names keep the author's spelling.

use std::collections::BTreeMap;

use crate::{
    ActionId, Argument, Fact, Function, FunctionId, IdSet, IndexVec, LiteralPattern, Meaning, Metric,
    NameIndex, ObjectId, PredicateId, Rules, Source, Span, Step, TypeId, Update, VariableId,
};

/// The most that one step may cost, in the metric's units. It keeps sums of costs far from overflow.
pub const MAX_STEP_COST: u32 = 2_000_000_000;

#[derive(Clone, Debug, Default)]
pub struct World {
    pub sources: Vec<Source>,
    pub domain: Domain,
    pub problem: Problem,
}

/// The laws of a world. Its constants are the first of the problem's objects.
#[derive(Clone, Debug, Default)]
pub struct Domain {
    pub name: String,
    /// Type 0 is `object`. Each `either` is a type of its own.
    pub types: IndexVec<TypeId, Type>,
    pub predicates: IndexVec<PredicateId, Predicate>,
    pub predicate_names: NameIndex<PredicateId>,
    pub functions: IndexVec<FunctionId, Function>,
    pub actions: IndexVec<ActionId, Action>,
    pub action_names: NameIndex<ActionId>,
    pub triggers: Vec<Trigger>,
    /// The rules for derived predicates, by stratum, lowest first.
    pub derived: Vec<Vec<DerivedRule>>,
    /// The rules that the requirements ask for.
    pub default_rules: Rules,
}

/// What there is, how things stand at first, and what the author asks for.
#[derive(Clone, Debug, Default)]
pub struct Problem {
    pub name: String,
    pub objects: IndexVec<ObjectId, Object>,
    pub object_names: NameIndex<ObjectId>,
    /// The objects of each type in ascending order, those of subtypes included.
    pub members: IndexVec<TypeId, Vec<ObjectId>>,
    /// Each fact once.
    pub initial: Vec<InitialFact>,
    pub outcome: Condition,
    pub outcome_span: Span,
    /// Best first, if the author gives several in place of one goal. The outcome is then any of them.
    pub endings: Vec<Ending>,
    /// The steps and edits of a game that led to the initial state. Messages count steps from there.
    pub steps_before: usize,
    pub constraints: Vec<Constraint>,
    pub cost_functions: IndexVec<FunctionId, CostFunction>,
    /// Whether it has a metric. If not, every step costs 1.
    pub has_cost_metric: bool,
    pub metric: Metric,
}

#[derive(Clone, Debug)]
pub struct Ending {
    pub name: String,
    pub condition: Condition,
    pub span: Span,
}

impl Domain {
    /// Those of actions and of triggers.
    pub fn effects(&self) -> impl Iterator<Item = &Effect> {
        let of_actions = self.actions.iter().flat_map(|action| &action.effects);
        of_actions.chain(self.triggers.iter().flat_map(|trigger| &trigger.effects))
    }
}

impl Problem {
    pub fn is_member(&self, object: ObjectId, kind: TypeId) -> bool {
        self.members[kind].binary_search(&object).is_ok()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Type {
    pub name: String,
    /// The named types within it, itself included.
    pub subtypes: IdSet<TypeId>,
    /// What an `either` lists, or else the type itself.
    pub alternatives: IdSet<TypeId>,
}

impl Type {
    /// Whether an object declared as `inner` belongs to this type. One declared as an `either` is all of them.
    pub fn includes(&self, inner: &Self) -> bool {
        let is_object = self.subtypes.contains(TypeId::new(0));
        is_object || !self.subtypes.is_disjoint(&inner.alternatives)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Object {
    pub name: String,
    /// The type that it is declared with.
    pub kind: TypeId,
    /// What prose calls it, such as "the magic lamp".
    pub display_name: Option<String>,
    /// Without one, prose repeats the name.
    pub pronoun: Option<Pronoun>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pronoun {
    He,
    She,
    It,
    They,
}

impl Pronoun {
    /// The one that a template writes as `word`.
    pub fn named(word: &str) -> Option<Self> {
        match word {
            "he" => Some(Self::He),
            "she" => Some(Self::She),
            "it" => Some(Self::It),
            "they" => Some(Self::They),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Predicate {
    pub name: String,
    /// The argument types of each declaration. There is at least one, and all have one length.
    pub signatures: Vec<Vec<TypeId>>,
    pub is_derived: bool,
    /// Whether a goal-valued parameter may stand for its literals. True of every predicate in a
    /// domain without `:delegatable`.
    pub is_delegatable: bool,
    pub phrases: FactPhrases,
    pub meaning: Meaning,
    pub span: Span,
}

impl Predicate {
    /// Whether it is a comparison or a standing wish.
    pub fn is_numeric(&self) -> bool {
        matches!(self.meaning, Meaning::Comparison(_) | Meaning::Wish(..))
    }
}

/// The author's wording for a predicate's literals.
#[derive(Clone, Debug, Default)]
pub struct FactPhrases {
    /// A clause: "{who} has {what}".
    pub holds: Option<Template>,
    /// A clause for the negation: "{who} is dead".
    pub fails: Option<Template>,
    /// What follows "wanted to" when the first argument is the one who wants it: "marry {other}".
    pub aim: Option<Template>,
    /// Likewise for the negation: "get rid of {what}".
    pub negative_aim: Option<Template>,
    /// What follows "wanted to" or "told them to" for anyone else: "bring {who} {what}".
    pub deed: Option<Template>,
    /// Likewise for the negation: "kill {who}".
    pub negative_deed: Option<Template>,
    /// What follows the name of one who avoids the literal: "would never take {what}".
    pub scruple: Option<Template>,
    /// Likewise for the negation: "would not lay a hand on {who}".
    pub negative_scruple: Option<Template>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Template(pub Vec<TemplatePart>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TemplatePart {
    Text(String),
    /// The argument at this position of the step or fact.
    Argument(usize),
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub id: VariableId,
    /// With its `?`.
    pub name: String,
    pub range: Range,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Range {
    Objects(TypeId),
    /// One ground literal of a delegatable predicate. Only an action's parameters have this range.
    Literals,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    Object(ObjectId),
    Variable(VariableId),
}

impl Term {
    /// `None` for a variable.
    pub fn object(self) -> Option<ObjectId> {
        if let Self::Object(object) = self { Some(object) } else { None }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Atom {
    Plain {
        predicate: PredicateId,
        terms: Vec<Term>,
    },
    /// The goal is a conjunction of at least one literal.
    Intends {
        who: Term,
        goal: Vec<Literal>,
    },
    /// The literal that a goal-valued parameter stands for.
    Parameter(VariableId),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Literal {
    pub positive: bool,
    pub atom: Atom,
    pub span: Span,
}

impl Literal {
    /// `None` for an intention or a goal-valued parameter.
    pub fn predicate(&self) -> Option<PredicateId> {
        if let Atom::Plain { predicate, .. } = self.atom { Some(predicate) } else { None }
    }
}

/// A condition in negation normal form. The empty `And` is true and the empty `Or` is false.
#[derive(Clone, Debug)]
pub enum Condition {
    Literal(Literal),
    Equal { positive: bool, left: Term, right: Term },
    And(Vec<Condition>),
    Or(Vec<Condition>),
    Exists(Vec<Variable>, Box<Condition>),
    Forall(Vec<Variable>, Box<Condition>),
}

impl Default for Condition {
    fn default() -> Self {
        Self::And(Vec::new())
    }
}

impl Condition {
    /// Visits every literal, however deep.
    pub fn for_each_literal<'a>(&'a self, visit: &mut impl FnMut(&'a Literal)) {
        match self {
            Self::Literal(literal) => visit(literal),
            Self::Equal { .. } => {}
            Self::And(parts) | Self::Or(parts) => parts.iter().for_each(|part| part.for_each_literal(visit)),
            Self::Exists(_, body) | Self::Forall(_, body) => body.for_each_literal(visit),
        }
    }
}

/// For each binding of `variables` under which `condition` holds, the `literals` come about. Nested
/// `when` and `forall` are flattened to this form, the conditions on the way conjoined.
#[derive(Clone, Debug, Default)]
pub struct Effect {
    pub variables: Vec<Variable>,
    pub condition: Condition,
    pub literals: Vec<Literal>,
    pub updates: Vec<Update>,
}

#[derive(Clone, Debug, Default)]
pub struct Action {
    pub name: String,
    /// What its steps call it, if they could be taken for those of an earlier action of the same name.
    pub alias: Option<String>,
    /// For the first action of its name, the others.
    pub namesakes: Vec<ActionId>,
    pub parameters: Vec<Variable>,
    /// Empty for a happening.
    pub actors: Vec<Term>,
    /// If given, each goal-valued argument fits one of these.
    pub delegatable: Option<Vec<LiteralPattern>>,
    pub precondition: Condition,
    pub effects: Vec<Effect>,
    /// The comparisons and standing wishes that its updates may make, for analyses of the lifted world.
    pub bearings: Vec<Effect>,
    /// What it adds to the metric, besides the prices of its updates: the sum of these.
    pub cost: Vec<CostTerm>,
    /// The author's sentence for it, in the past tense: "{who} rode to {to}".
    pub phrase: Option<Template>,
    pub telling: Telling,
    /// Of its name.
    pub span: Span,
}

/// What else the author says of how an action is told.
#[derive(Clone, Debug, Default)]
pub struct Telling {
    /// Sentences that take turns with the action's `phrase`.
    pub other_phrases: Vec<Template>,
    /// How a menu offers it: "Ride to {to}".
    pub menu: Option<Template>,
    /// Whether its steps are routine: they do not tell stories apart, and a run of them is told as one.
    pub is_minor: bool,
    /// The sentence for such a run.
    pub run: Option<Template>,
}

impl Action {
    /// Its effects, and then its bearings.
    pub fn possible_effects(&self) -> impl Iterator<Item = &Effect> {
        self.effects.iter().chain(&self.bearings)
    }
}

#[derive(Clone, Debug)]
pub enum CostTerm {
    Constant(u32),
    Function(FunctionId, Vec<Term>),
}

/// The values, in the metric's units, of a function that only costs read. They are no part of a state.
#[derive(Clone, Debug, Default)]
pub struct CostFunction {
    pub name: String,
    /// A step whose cost has no value here cannot happen.
    pub values: BTreeMap<Vec<ObjectId>, u32>,
}

/// Triggers fire in rounds until a round changes nothing. In a round, every trigger whose context holds
/// fires at once, deletes before adds, and derived facts are then brought up to date.
#[derive(Clone, Debug)]
pub struct Trigger {
    pub variables: Vec<Variable>,
    pub context: Condition,
    pub effects: Vec<Effect>,
    /// See [`Action::bearings`].
    pub bearings: Vec<Effect>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct DerivedRule {
    pub predicate: PredicateId,
    /// The arguments of the head, in order.
    pub parameters: Vec<Variable>,
    pub body: Condition,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct InitialFact {
    pub fact: Fact,
    pub span: Span,
}

/// Must hold for each binding of `variables`. An `and` of constraints is several of these.
#[derive(Clone, Debug)]
pub struct Constraint {
    pub variables: Vec<Variable>,
    pub kind: ConstraintKind<Condition, StepPattern>,
    /// Whether it forbids a step to the planner alone, so that the history may hold one.
    pub is_game_only: bool,
    /// As the author wrote it, on one line.
    pub text: String,
    pub span: Span,
}

/// PDDL3's constraints on the states of a story, the initial one included, and ours on its steps.
#[derive(Clone, Debug)]
pub enum ConstraintKind<C, S> {
    Always(C),
    Sometime(C),
    AtMostOnce(C),
    /// Whenever the first holds, the second held strictly earlier.
    SometimeBefore(C, C),
    /// Whenever the first holds, the second holds then or later.
    SometimeAfter(C, C),
    AtEnd(C),
    /// It holds after at most this many steps.
    Within(u32, C),
    /// Whenever the first holds, the second holds then or at most this many steps later.
    AlwaysWithin(u32, C, C),
    /// It holds after each number of steps in the range, and at the end if that is no later than the range's start.
    HoldDuring(std::ops::Range<u32>, C),
    /// It holds after each number of steps above this one, and at the end.
    HoldAfter(u32, C),
    RequireStep(S),
    ForbidStep(S),
}

impl<C, S> ConstraintKind<C, S> {
    pub fn conditions(&self) -> impl Iterator<Item = &C> {
        let (first, second) = match self {
            Self::Always(c) | Self::Sometime(c) | Self::AtMostOnce(c) | Self::AtEnd(c) => (Some(c), None),
            Self::Within(_, c) | Self::HoldDuring(_, c) | Self::HoldAfter(_, c) => (Some(c), None),
            Self::SometimeBefore(a, b) | Self::SometimeAfter(a, b) | Self::AlwaysWithin(_, a, b) => {
                (Some(a), Some(b))
            }
            Self::RequireStep(_) | Self::ForbidStep(_) => (None, None),
        };
        first.into_iter().chain(second)
    }
}

/// A step in which `None` stands for `*`, such as `(slay * dragon *)`.
#[derive(Clone, Debug)]
pub struct StepPattern {
    pub action: ActionId,
    pub arguments: Vec<Option<Argument>>,
}

impl StepPattern {
    pub fn matches(&self, step: &Step) -> bool {
        let fits = |(wanted, given): (&Option<Argument>, _)| wanted.as_ref().is_none_or(|it| it == given);
        self.action == step.action && self.arguments.iter().zip(&step.arguments).all(fits)
    }
}

impl World {
    pub fn has_actors(&self) -> bool {
        self.domain.actions.iter().any(|action| !action.actors.is_empty())
    }

    /// Finds an object by any spelling of its name.
    pub fn object_named(&self, name: &str) -> Option<ObjectId> {
        self.problem.object_names.find(name)
    }
}
