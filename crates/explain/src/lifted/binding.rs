//! Values for some of a rule's variables: matching, grounding and spelling under them.

use storyplan_model::{
    Argument, Atom, Condition, Fact, Goal, GroundLiteral, Literal, ObjectId, Range, Term, Variable,
    VariableId, World,
};

#[derive(Clone, Debug, Default)]
pub struct Binding(Vec<Option<Argument>>);

impl From<Vec<Option<Argument>>> for Binding {
    fn from(arguments: Vec<Option<Argument>>) -> Self {
        Self(arguments)
    }
}

impl Binding {
    pub fn get(&self, variable: VariableId) -> Option<&Argument> {
        self.0.get(variable.index())?.as_ref()
    }

    pub fn set(&mut self, variable: VariableId, value: Option<Argument>) {
        if self.0.len() <= variable.index() {
            self.0.resize(variable.index() + 1, None);
        }
        self.0[variable.index()] = value;
    }

    pub fn object(&self, term: Term) -> Option<ObjectId> {
        match term {
            Term::Object(object) => Some(object),
            Term::Variable(variable) => match self.get(variable)? {
                Argument::Object(object) => Some(*object),
                Argument::Literal(_) => None,
            },
        }
    }

    /// `None` if one of its variables has no value.
    pub fn ground(&self, literal: &Literal) -> Option<GroundLiteral> {
        let fact = match &literal.atom {
            Atom::Plain { predicate, terms } => Fact::Plain {
                predicate: *predicate,
                arguments: terms.iter().map(|&term| self.object(term)).collect::<Option<_>>()?,
            },
            Atom::Intends { who, goal } => Fact::Intends {
                who: self.object(*who)?,
                goal: Goal::new(goal.iter().map(|part| self.ground(part)).collect::<Option<_>>()?),
            },
            Atom::Parameter(variable) => {
                let Argument::Literal(value) = self.get(*variable)? else { return None };
                return Some(if literal.positive { value.clone() } else { value.negated() });
            }
        };
        Some(GroundLiteral { fact, positive: literal.positive })
    }

    /// This binding, with `term` standing for `object`.
    pub fn with(self, term: Term, object: ObjectId) -> Option<Self> {
        match term {
            Term::Object(it) => (it == object).then_some(self),
            Term::Variable(variable) => self.with_value(variable, Argument::Object(object)),
        }
    }

    fn with_value(mut self, variable: VariableId, value: Argument) -> Option<Self> {
        let agrees = self.get(variable).is_none_or(|known| *known == value);
        self.set(variable, Some(value));
        agrees.then_some(self)
    }

    /// Each extension under which `pattern` is `target`, types aside.
    pub fn matching(&self, pattern: &Literal, target: &GroundLiteral) -> Vec<Self> {
        match (&pattern.atom, &target.fact) {
            (Atom::Parameter(variable), _) => {
                let value = if pattern.positive { target.clone() } else { target.negated() };
                Vec::from_iter(self.clone().with_value(*variable, Argument::Literal(value)))
            }
            _ if pattern.positive != target.positive => Vec::new(),
            (Atom::Plain { predicate, terms }, Fact::Plain { predicate: other, arguments })
                if predicate == other =>
            {
                let mut pairs = terms.iter().zip(arguments);
                Vec::from_iter(pairs.try_fold(self.clone(), |it, (&term, &object)| it.with(term, object)))
            }
            (Atom::Intends { who, goal }, Fact::Intends { who: holder, goal: wanted }) => {
                /// A long conjunction could be matched in very many orders, and a few are enough.
                const ORDERS: usize = 64;
                let mut found = Vec::from_iter(self.clone().with(*who, *holder));
                for part in goal {
                    let extend = |it: &Self| -> Vec<Self> {
                        wanted.literals().iter().flat_map(|literal| it.matching(part, literal)).collect()
                    };
                    found = found.iter().flat_map(extend).take(ORDERS).collect();
                }
                found.retain(|it| it.ground(pattern).as_ref() == Some(target));
                found
            }
            _ => Vec::new(),
        }
    }

    /// The first of `variables` whose value is outside its range.
    pub fn misfit<'a>(&self, world: &World, variables: &[&'a Variable]) -> Option<&'a Variable> {
        variables.iter().copied().find(|variable| match (self.get(variable.id), variable.range) {
            (Some(Argument::Object(object)), Range::Objects(kind)) => {
                !world.types[kind.index()].contains(*object)
            }
            (Some(Argument::Literal(literal)), _) => !is_delegatable(world, literal),
            _ => false,
        })
    }

    /// PDDL text, in which a variable without a value keeps its name.
    pub fn text(&self, world: &World, variables: &[&Variable], condition: &Condition) -> String {
        let list = |head: &str, parts: &[Condition]| {
            let parts = parts.iter().map(|part| format!(" {}", self.text(world, variables, part)));
            format!("({head}{})", parts.collect::<String>())
        };
        match condition {
            Condition::Literal(literal) => self.literal_text(world, variables, literal),
            Condition::Equal { positive, left, right } => {
                let [left, right] = [left, right].map(|term| self.term_text(world, variables, *term));
                signed(*positive, format!("(= {left} {right})"))
            }
            Condition::And(parts) => list("and", parts),
            Condition::Or(parts) => list("or", parts),
            Condition::Exists(bound, body) | Condition::Forall(bound, body) => {
                let head = if matches!(condition, Condition::Exists(..)) { "exists" } else { "forall" };
                let typed = |variable: &Variable| match variable.range {
                    Range::Objects(kind) if kind.index() > 0 => {
                        format!("{} - {}", variable.name, world.types[kind.index()].name)
                    }
                    _ => variable.name.clone(),
                };
                let declared: Vec<_> = bound.iter().map(typed).collect();
                let in_scope: Vec<_> = variables.iter().copied().chain(bound).collect();
                format!("({head} ({}) {})", declared.join(" "), self.text(world, &in_scope, body))
            }
        }
    }

    pub fn literal_text(&self, world: &World, variables: &[&Variable], literal: &Literal) -> String {
        let term = |term: &Term| self.term_text(world, variables, *term);
        let atom = match &literal.atom {
            Atom::Plain { predicate, terms } => {
                let arguments: String = terms.iter().map(|it| format!(" {}", term(it))).collect();
                format!("({}{arguments})", world.predicates[predicate.index()].name)
            }
            Atom::Intends { who, goal } => {
                format!("(intends {} {})", term(who), self.goal_text(world, variables, goal))
            }
            Atom::Parameter(variable) => term(&Term::Variable(*variable)),
        };
        signed(literal.positive, atom)
    }

    pub fn goal_text(&self, world: &World, variables: &[&Variable], goal: &[Literal]) -> String {
        let parts: Vec<_> = goal.iter().map(|part| self.literal_text(world, variables, part)).collect();
        if let [only] = &parts[..] { only.clone() } else { format!("(and {})", parts.join(" ")) }
    }

    pub fn term_text(&self, world: &World, variables: &[&Variable], term: Term) -> String {
        match term {
            Term::Object(object) => world.object_name(object).to_owned(),
            Term::Variable(id) => match self.get(id) {
                Some(Argument::Object(object)) => world.object_name(*object).to_owned(),
                Some(Argument::Literal(literal)) => world.literal_text(literal),
                None => variables.iter().rfind(|it| it.id == id).map_or("?", |it| &it.name).to_owned(),
            },
        }
    }
}

fn signed(positive: bool, atom: String) -> String {
    if positive { atom } else { format!("(not {atom})") }
}

pub fn is_delegatable(world: &World, literal: &GroundLiteral) -> bool {
    matches!(literal.fact, Fact::Plain { predicate, .. } if world.predicates[predicate.index()].is_delegatable)
}
