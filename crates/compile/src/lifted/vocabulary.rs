//! The classical world's names: the author's, made legal, and a flattened predicate for each modality.

use hashbrown::HashMap;
use storyplan_model::{
    Atom, Compilation, Fact, InitialFact, Object, ObjectId, Predicate, PredicateId, Span, Term, Type, TypeId,
    World,
};

use crate::export::names::{Namespace, legal};
use crate::lifted::literal::{Literal, Symbol};
use crate::lifted::sorts::{OBJECT, Sort, common_type};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Modality {
    Intends(Symbol),
    Delegated(Symbol),
    Justified {
        effect: Symbol,
        goal: Symbol,
    },
    /// Static: the `justified` facts of the initial state.
    Tracked {
        effect: Symbol,
        goal: Symbol,
    },
    /// Derived: the literal is unjustified for some intention.
    Unjustified(Symbol),
}

pub struct Vocabulary {
    /// The classical world so far.
    pub world: World,
    /// The narrowest type of all who act or intend.
    pub character: TypeId,
    /// Of predicates and actions, which some planners keep in one table.
    pub namespace: Namespace,
    type_names: Namespace,
    object_names: Namespace,
    predicates: HashMap<Modality, PredicateId>,
    modalities: HashMap<PredicateId, Modality>,
}

impl Vocabulary {
    /// Starts from the author's types, objects, predicates, cost functions and initial facts.
    pub fn new(author: &World, compilation: Compilation) -> Self {
        let mut vocabulary = Self {
            world: World::default(),
            character: character_type(author),
            namespace: Namespace::default(),
            type_names: Namespace::default(),
            object_names: Namespace::default(),
            predicates: HashMap::new(),
            modalities: HashMap::new(),
        };
        vocabulary.copy_declarations(author);
        vocabulary.world.domain.name = format!("{}-{}", legal(&author.domain.name), compilation.name());
        vocabulary.world.problem.name = format!("{}-{}", legal(&author.problem.name), compilation.name());
        for initial in &author.problem.initial {
            let fact = match &initial.fact {
                Fact::Intends { who, goal } => {
                    vocabulary.intends(Term::Object(*who), &Literal::from_goal(goal)).fact()
                }
                plain => plain.clone(),
            };
            vocabulary.add_initial(fact);
        }
        vocabulary
    }

    fn copy_declarations(&mut self, author: &World) {
        let domain = &mut self.world.domain;
        let problem = &mut self.world.problem;
        domain.types.clone_from(&author.domain.types);
        domain.predicates.clone_from(&author.domain.predicates);
        problem.objects.clone_from(&author.problem.objects);
        problem.members.clone_from(&author.problem.members);
        problem.cost_functions.clone_from(&author.problem.cost_functions);
        problem.has_cost_metric = author.problem.has_cost_metric;
        self.type_names.rename(domain.types.iter_mut().skip(1).map(|it| &mut it.name));
        self.object_names.rename(problem.objects.iter_mut().map(|it| &mut it.name));
        self.namespace.rename(domain.predicates.iter_mut().map(|it| &mut it.name));
        self.namespace.rename(problem.cost_functions.iter_mut().map(|it| &mut it.name));
    }

    pub fn add_initial(&mut self, fact: Fact) {
        self.world.problem.initial.push(InitialFact { fact, span: Span::default() });
    }

    pub fn add_predicate(&mut self, name: &str, signature: Vec<TypeId>) -> PredicateId {
        let name = self.namespace.claim(name);
        self.world.domain.predicates.push(Predicate {
            name,
            signatures: vec![signature],
            ..Default::default()
        })
    }

    /// Adds a type that no parameter of the author's ranges over. Their `object` gets another name.
    pub fn add_separate_type(&mut self, name: &str) -> TypeId {
        let types = &mut self.world.domain.types;
        types[OBJECT].name = self.type_names.claim("entity");
        let itself = std::iter::once(types.next_idx());
        let name = self.type_names.claim(name);
        self.world.problem.members.push(Vec::new());
        types.push(Type { name, subtypes: itself.clone().collect(), alternatives: itself.collect() })
    }

    pub fn add_object(&mut self, name: &str, kind: TypeId) -> ObjectId {
        let name = self.object_names.claim(name);
        let object = self.world.problem.objects.push(Object { name, kind, ..Object::default() });
        self.world.problem.members[kind].push(object);
        object
    }

    pub fn intends(&mut self, who: Term, goal: &Literal) -> Literal {
        Literal::new(self.predicate(Modality::Intends(goal.symbol)), [&[who], &goal.terms[..]].concat())
    }

    pub fn delegated(&mut self, who: Term, goal: &Literal) -> Literal {
        Literal::new(self.predicate(Modality::Delegated(goal.symbol)), [&[who], &goal.terms[..]].concat())
    }

    pub fn justified(&mut self, effect: &Literal, who: Term, goal: &Literal) -> Literal {
        let predicate = self.predicate(Modality::Justified { effect: effect.symbol, goal: goal.symbol });
        Literal::new(predicate, [&effect.terms[..], &[who], &goal.terms[..]].concat())
    }

    /// The static twin of a `justified` literal.
    pub fn tracked(&mut self, effect: &Literal, who: Term, goal: &Literal) -> Literal {
        let predicate = self.predicate(Modality::Tracked { effect: effect.symbol, goal: goal.symbol });
        Literal::new(predicate, self.justified(effect, who, goal).terms)
    }

    /// The same for a literal that is flat already, if some rule asks for it.
    pub fn tracking(&self, justified: &Literal) -> Option<Literal> {
        let Modality::Justified { effect, goal } = self.modality(justified.symbol.predicate)? else {
            return None;
        };
        Some(Literal::new(
            *self.predicates.get(&Modality::Tracked { effect, goal })?,
            justified.terms.clone(),
        ))
    }

    pub fn unjustified(&mut self, effect: &Literal) -> Literal {
        Literal::new(self.predicate(Modality::Unjustified(effect.symbol)), effect.terms.clone())
    }

    pub fn modality(&self, predicate: PredicateId) -> Option<Modality> {
        self.modalities.get(&predicate).copied()
    }

    /// The holder and the goal, if the literal says that an intention is held.
    pub fn as_intention(&self, literal: &Literal) -> Option<(Term, Literal)> {
        let Some(Modality::Intends(symbol)) = self.modality(literal.symbol.predicate) else { return None };
        let goal = Literal { symbol, terms: literal.terms[1..].to_vec() };
        literal.symbol.positive.then_some((literal.terms[0], goal))
    }

    /// Such as `has` or `not-alive`.
    pub fn name(&self, symbol: Symbol) -> String {
        let name = &self.world.domain.predicates[symbol.predicate].name;
        if symbol.positive { name.clone() } else { format!("not-{name}") }
    }

    fn predicate(&mut self, modality: Modality) -> PredicateId {
        if let Some(&predicate) = self.predicates.get(&modality) {
            return predicate;
        }
        let name = match modality {
            Modality::Intends(goal) => format!("intends-{}", self.name(goal)),
            Modality::Tracked { effect, goal } => {
                format!("tracked-{}-{}", self.name(effect), self.name(goal))
            }
            Modality::Unjustified(effect) => format!("unjustified-{}", self.name(effect)),
            Modality::Delegated(goal) => format!("delegated-{}", self.name(goal)),
            Modality::Justified { effect, goal } => {
                format!("justified-{}-{}", self.name(effect), self.name(goal))
            }
        };
        let types_of = |symbol: Symbol| argument_types(&self.world, symbol.predicate);
        let signature = match modality {
            Modality::Unjustified(effect) => types_of(effect),
            Modality::Intends(goal) | Modality::Delegated(goal) => {
                [vec![self.character], types_of(goal)].concat()
            }
            Modality::Justified { effect, goal } | Modality::Tracked { effect, goal } => {
                [types_of(effect), vec![self.character], types_of(goal)].concat()
            }
        };
        let predicate = self.add_predicate(&name, signature);
        self.world.domain.predicates[predicate].is_derived = matches!(modality, Modality::Unjustified(_));
        self.predicates.insert(modality, predicate);
        self.modalities.insert(predicate, modality);
        predicate
    }
}

/// One signature that covers all the declarations of a predicate.
pub fn argument_types(world: &World, predicate: PredicateId) -> Vec<TypeId> {
    let signatures = &world.domain.predicates[predicate].signatures;
    let at = |place: usize| common_type(world, signatures.iter().map(|it| Sort::Type(it[place])));
    (0..signatures[0].len()).map(at).collect()
}

fn character_type(world: &World) -> TypeId {
    let mut sorts = Vec::new();
    for action in &world.domain.actions {
        let effects = action.effects.iter().flat_map(|effect| &effect.literals);
        let holders = effects.filter_map(|literal| match &literal.atom {
            Atom::Intends { who, .. } => Some(who),
            _ => None,
        });
        sorts.extend(action.actors.iter().chain(holders).map(|&term| Sort::of(term, &action.parameters)));
    }
    for initial in &world.problem.initial {
        if let Fact::Intends { who, .. } = initial.fact {
            sorts.push(Sort::Constant(who));
        }
    }
    common_type(world, sorts)
}
