//! Worlds with no plot, but with tangled first-order laws: relations among a dozen objects, nested
//! quantifiers, recursive derived rules in two strata, and triggers that undo each other.

use fastrand::Rng;

const PEOPLE: [&str; 5] = ["a0", "a1", "a2", "a3", "a4"];
const ROOMS: [&str; 6] = ["b0", "b1", "b2", "b3", "b4", "b5"];

/// A name, and the type of each argument: `a` for a person and `b` for a room.
type Predicate = (&'static str, &'static str);

const FLUENTS: [Predicate; 6] =
    [("s", ""), ("p", "a"), ("q", "b"), ("in", "ab"), ("door", "bb"), ("likes", "aa")];
const STRATA: [[Predicate; 2]; 2] = [[("near", "bb"), ("seen", "a")], [("safe", "b"), ("met", "aa")]];

/// The text of such a world, but for its outcome.
pub struct Laws {
    pub domain: String,
    initial: String,
}

impl Laws {
    pub fn new(seed: u64) -> Self {
        let mut author = Author { rng: Rng::with_seed(seed), scope: Vec::new(), derived_level: 0 };
        let mut sections = Vec::new();
        for (level, stratum) in STRATA.iter().enumerate() {
            author.derived_level = level;
            for &predicate in stratum.iter().chain(&stratum[..1]) {
                sections.push(author.rule(predicate));
            }
        }
        author.derived_level = STRATA.len();
        for _ in 0..author.rng.u32(..6) {
            sections.push(author.trigger());
        }
        for number in 0..5 {
            sections.push(author.action(number));
        }
        let declare = |&(name, kinds): &Predicate| {
            let parameters = kinds.chars().enumerate().map(|(index, kind)| format!(" ?x{index} - {kind}"));
            format!("({name}{})", parameters.collect::<String>())
        };
        let domain = format!(
            "(define (domain laws) (:types a b) (:constants {} - a {} - b)\n(:predicates {})\n{})",
            PEOPLE.join(" "),
            ROOMS.join(" "),
            FLUENTS.iter().chain(STRATA.as_flattened()).map(declare).collect::<String>(),
            sections.join("\n"),
        );
        author.scope.clear();
        Self { domain, initial: (0..12).map(|_| author.fluent()).collect() }
    }

    pub fn problem(&self, outcome: &str) -> String {
        format!("(define (problem laws) (:init {}) (:goal (and {outcome})))", self.initial)
    }
}

struct Author {
    rng: Rng,
    /// The type of each variable.
    scope: Vec<char>,
    /// Lower strata may be read with either sign, and this one without negation.
    derived_level: usize,
}

impl Author {
    fn chance(&mut self, percent: u32) -> bool {
        self.rng.u32(..100) < percent
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.u32(..choices.len() as u32) as usize]
    }

    fn declare(&mut self, kinds: &str) -> String {
        let mut declarations = String::new();
        for kind in kinds.chars() {
            declarations += &format!(" ?v{} - {kind}", self.scope.len());
            self.scope.push(kind);
        }
        declarations
    }

    fn term(&mut self, kind: char) -> String {
        let variables: Vec<usize> = (0..self.scope.len()).filter(|&it| self.scope[it] == kind).collect();
        if !variables.is_empty() && self.chance(90) {
            return format!("?v{}", self.pick(&variables));
        }
        self.pick(if kind == 'a' { &PEOPLE } else { &ROOMS }).to_owned()
    }

    fn atom(&mut self, choices: &[Predicate]) -> String {
        let (name, kinds) = self.pick(choices);
        format!("({name}{})", kinds.chars().map(|kind| format!(" {}", self.term(kind))).collect::<String>())
    }

    fn fluent(&mut self) -> String {
        let atom = self.atom(&FLUENTS);
        match self.rng.u32(..20) {
            0 | 1 => format!("(intends {} {atom})", self.term('a')),
            2 => format!("(intends {} (and {atom} {}))", self.term('a'), self.atom(&FLUENTS)),
            _ => atom,
        }
    }

    fn signed(&mut self, atom: String) -> String {
        if self.chance(30) { format!("(not {atom})") } else { atom }
    }

    fn condition(&mut self, depth: u32) -> String {
        let level = self.derived_level;
        let kind = self.pick(&['a', 'b']);
        let atom = match self.rng.u32(if depth == 0 { 0..10 } else { 6..24 }) {
            7 | 8 if level < STRATA.len() && self.chance(60) => return self.atom(&STRATA[level]),
            7 | 8 if level > 0 => self.atom(STRATA[..level].as_flattened()),
            9 => format!("(= {} {})", self.term(kind), self.term(kind)),
            10..16 => return format!("(and {} {})", self.condition(depth - 1), self.condition(depth - 1)),
            16..19 => return format!("(or {} {})", self.condition(depth - 1), self.condition(depth - 1)),
            19..24 => {
                let head = self.pick(&["exists", "exists", "forall"]);
                let text =
                    format!("({head} ({}) {})", self.declare(&kind.to_string()), self.condition(depth - 1));
                self.scope.pop();
                return text;
            }
            _ => self.fluent(),
        };
        self.signed(atom)
    }

    fn effect(&mut self) -> String {
        if self.chance(15) {
            let kind = self.pick(&["a", "b"]);
            let text =
                format!("(forall ({}) (when {} {}))", self.declare(kind), self.condition(1), self.fluent());
            self.scope.pop();
            return text;
        }
        let atom = self.fluent();
        self.signed(atom)
    }

    fn rule(&mut self, (name, kinds): Predicate) -> String {
        self.scope.clear();
        format!("(:derived ({name}{}) {})", self.declare(kinds), self.condition(3))
    }

    fn trigger(&mut self) -> String {
        self.scope.clear();
        let kinds = self.pick(&["a", "ab", "ab", "bb", "aab"]);
        let variables = self.declare(kinds);
        let depth = self.rng.u32(..3);
        let rest = if self.chance(30) { String::new() } else { self.condition(depth) };
        let context = format!("(and {} {rest})", self.fluent());
        format!(
            "(:axiom :vars ({variables}) :context {context} :implies (and {} {}))",
            self.effect(),
            self.effect()
        )
    }

    fn action(&mut self, number: usize) -> String {
        self.scope.clear();
        let parameters = self.declare("aabb");
        let precondition = if number == 0 { "(and)".to_owned() } else { self.condition(1) };
        let effects = format!("(and {} {})", self.effect(), self.effect());
        format!(
            "(:action do{number} :parameters ({parameters}) :precondition {precondition} :effect {effects})"
        )
    }
}
