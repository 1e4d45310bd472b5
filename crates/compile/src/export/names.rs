//! Legal and distinct PDDL names for a compiled task's objects, facts and actions.
//!
//! A modal fact is flattened: its predicates join into one name and its objects become the arguments, as
//! in `(intends-has aladdin jafar lamp)`. The author's own names are given out first. A name that is taken
//! gets a number.

use hashbrown::{HashMap, HashSet};
use storyplan_model::{
    Argument, Fact, FactId, FunctionId, IndexVec, ObjectId, Predicate, PredicateId, Step, StepId, World,
};
use storyplan_task::Lit;

use crate::Compiled;
use crate::label::{Label, Piece};

/// Words that some planner takes for its own wherever they stand.
const RESERVED: &str = "and or not imply exists forall when either object number define domain problem \
    increase decrease assign scale-up scale-down total-cost total-time minimize maximize preference \
    always sometime within undefined";

/// Lower-case ASCII letters, digits, `-` and `_`, beginning with a letter.
pub fn legal(name: &str) -> String {
    let ascii = deunicode::deunicode(name).to_ascii_lowercase();
    let words =
        ascii.split(|it: char| !it.is_ascii_alphanumeric() && it != '_').filter(|word| !word.is_empty());
    let name = words.collect::<Vec<_>>().join("-");
    if name.starts_with(|it: char| it.is_ascii_lowercase()) { name } else { format!("x{name}") }
}

/// The name of a comparison or a standing wish is its text, of which [`legal`] would drop the signs.
fn spoken_name(predicate: &Predicate) -> String {
    if !predicate.is_numeric() {
        return predicate.name.clone();
    }
    let words =
        predicate.name.split(['(', ')', ' ']).filter(|word| !word.starts_with('?')).map(|word| match word {
            "<" => "below",
            "<=" => "at-most",
            ">=" => "at-least",
            ">" => "above",
            other => other,
        });
    words.collect::<Vec<_>>().join(" ")
}

/// The names in use, each with the last number that was put after it.
#[derive(Clone)]
pub struct Namespace(HashMap<String, usize>);

impl Default for Namespace {
    fn default() -> Self {
        Self(RESERVED.split_whitespace().map(|word| (word.to_owned(), 1)).collect())
    }
}

impl Namespace {
    pub fn claim(&mut self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while self.0.contains_key(&name) {
            let number = self.0.entry_ref(wanted).or_default();
            *number += 1;
            name = format!("{wanted}_{number}");
        }
        self.0.insert(name.clone(), 1);
        name
    }

    /// Makes the names legal and distinct.
    pub fn rename<'a>(&mut self, names: impl Iterator<Item = &'a mut String>) {
        let names: Vec<&mut String> = names.collect();
        let claimed = self.claim_all(names.iter().map(|name| name.as_str()));
        names.into_iter().zip(claimed).for_each(|(name, claimed)| *name = claimed);
    }

    /// Names that are legal already keep their spelling, if they can.
    fn claim_all<'a>(&mut self, names: impl Iterator<Item = &'a str>) -> Vec<String> {
        let mut wanted: Vec<_> = names.enumerate().map(|(index, name)| (legal(name), name, index)).collect();
        wanted
            .sort_by_key(|(legal, name, _)| !legal.eq_ignore_ascii_case(name) || self.0.contains_key(legal));
        let mut claimed = vec![String::new(); wanted.len()];
        wanted.into_iter().for_each(|(legal, _, index)| claimed[index] = self.claim(&legal));
        claimed
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Word {
    Predicate(PredicateId),
    Function(FunctionId),
    Text(String),
}

/// A label or fact taken apart.
#[derive(Default)]
struct Flat {
    words: Vec<Word>,
    objects: Vec<ObjectId>,
}

impl Flat {
    fn word(&mut self, word: &str) {
        self.words.push(Word::Text(word.to_owned()));
    }

    fn literal(&mut self, fact: &Fact, positive: bool) {
        if !positive {
            self.word("not");
        }
        match fact {
            Fact::Plain { predicate, arguments } => {
                self.words.push(Word::Predicate(*predicate));
                self.objects.extend(arguments);
            }
            Fact::Intends { who, goal } => {
                self.word("intends");
                self.objects.push(*who);
                for (nth, part) in goal.literals().iter().enumerate() {
                    if nth > 0 {
                        self.word("and");
                    }
                    self.literal(&part.fact, part.positive);
                }
            }
            Fact::Auxiliary(name) => self.word(&legal(name)),
            Fact::Value(pair) => {
                self.words.push(Word::Function(pair.0.function));
                self.word(&legal(&format!("is {}", pair.1).replace('-', "minus ")));
                self.objects.extend(&pair.0.arguments);
            }
        }
    }

    fn label(&mut self, world: &World, compiled: &Compiled, label: &Label) {
        for piece in &label.0 {
            match *piece {
                Piece::Word(word) => self.word(word),
                Piece::Number(number) => self.word(&number.to_string()),
                Piece::Origin(origin) => {
                    self.word(&legal(&world.domain.actions[compiled.origins[&origin].action].name))
                }
                Piece::Action(action) => self.word(&legal(&world.domain.actions[action].name)),
                Piece::Object(object) => self.objects.push(object),
                Piece::Lit(lit) => self.lit(world, compiled, lit),
            }
        }
    }

    fn lit(&mut self, world: &World, compiled: &Compiled, lit: Lit) {
        let Some(label) = compiled.fact_labels.get(&lit.fact()) else {
            return self.literal(&compiled.task.facts[lit.fact()], lit.is_positive());
        };
        if !lit.is_positive() {
            self.word("not");
        }
        self.label(world, compiled, label);
    }
}

pub struct Atom {
    pub predicate: String,
    pub arguments: Vec<ObjectId>,
}

pub struct Names {
    pub objects: IndexVec<ObjectId, String>,
    pub atoms: IndexVec<FactId, Atom>,
    pub actions: IndexVec<StepId, String>,
    /// Of predicates and actions, which some planners keep in one table.
    pub namespace: Namespace,
    predicates: IndexVec<PredicateId, String>,
    functions: IndexVec<FunctionId, String>,
}

impl Names {
    pub fn new(world: &World, compiled: &Compiled) -> Self {
        let mut namespace = Namespace::default();
        let spoken: Vec<_> = world.domain.predicates.iter().map(spoken_name).collect();
        let predicates = namespace.claim_all(spoken.iter().map(String::as_str));
        let objects = Namespace::default().claim_all(world.problem.objects.iter().map(|it| it.name.as_str()));
        let mut names = Self {
            objects: objects.into(),
            atoms: IndexVec::new(),
            actions: IndexVec::new(),
            namespace,
            predicates: predicates.into(),
            functions: world.domain.functions.iter().map(|it| legal(&it.name)).collect(),
        };
        names.name_facts(world, compiled);
        for label in &compiled.labels {
            let mut flat = Flat::default();
            flat.label(world, compiled, label);
            let arguments = match label.origin() {
                Some(origin) => names.step_arguments(&compiled.origins[&origin]),
                None => names.suffix(&flat.objects),
            };
            let wanted = names.joined(&flat.words) + &arguments;
            names.actions.push(names.namespace.claim(&wanted));
        }
        names
    }

    fn name_facts(&mut self, world: &World, compiled: &Compiled) {
        let derived: HashSet<FactId> = compiled.task.derived.iter().flatten().map(|rule| rule.head).collect();
        let mut predicates: HashMap<(Vec<Word>, usize), String> = HashMap::new();
        let mut given: HashSet<(String, Vec<ObjectId>)> = HashSet::new();
        for fact in compiled.task.facts.indices() {
            let mut flat = Flat::default();
            flat.lit(world, compiled, Lit::new(fact, true));
            let wanted = self.joined(&flat.words);
            // The head of a rule cannot name objects, so a derived fact is a predicate of its own.
            if derived.contains(&fact) {
                let wanted = format!("derived-{wanted}{}", self.suffix(&flat.objects));
                self.atoms.push(Atom { predicate: self.namespace.claim(&wanted), arguments: Vec::new() });
                continue;
            }
            let is_authors = matches!(flat.words[..], [Word::Predicate(_)]);
            let mut predicate = predicates
                .entry((flat.words, flat.objects.len()))
                .or_insert_with(|| if is_authors { wanted.clone() } else { self.namespace.claim(&wanted) })
                .clone();
            // Flattening drops brackets, so two nested goals can come out alike.
            if !given.insert((predicate.clone(), flat.objects.clone())) {
                predicate = self.namespace.claim(&wanted);
            }
            self.atoms.push(Atom { predicate, arguments: flat.objects });
        }
    }

    fn joined(&self, words: &[Word]) -> String {
        let spelt = words.iter().map(|word| match word {
            Word::Predicate(predicate) => self.predicates[*predicate].as_str(),
            Word::Function(function) => &self.functions[*function],
            Word::Text(text) => text,
        });
        spelt.collect::<Vec<_>>().join("-")
    }

    fn suffix(&self, objects: &[ObjectId]) -> String {
        objects.iter().flat_map(|object| ["_", &self.objects[*object]]).collect()
    }

    fn step_arguments(&self, step: &Step) -> String {
        let spelt = step.arguments.iter().map(|argument| match argument {
            Argument::Object(object) => self.suffix(&[*object]),
            Argument::Literal(literal) => {
                let mut flat = Flat::default();
                flat.literal(&literal.fact, literal.positive);
                format!("_{}{}", self.joined(&flat.words), self.suffix(&flat.objects))
            }
        });
        spelt.collect()
    }

    pub fn lit(&self, lit: Lit) -> String {
        let atom = &self.atoms[lit.fact()];
        let arguments: String = atom.arguments.iter().flat_map(|it| [" ", &self.objects[*it]]).collect();
        let text = format!("({}{arguments})", atom.predicate);
        if lit.is_positive() { text } else { format!("(not {text})") }
    }
}
