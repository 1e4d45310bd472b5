//! Tiny seeded worlds: three characters, a few propositions, and actions without parameters.

use fastrand::Rng;
use storyplan_model::{Rules, Setting, World};

use crate::oracle::read;

const CAST: [&str; 3] = ["ann", "bob", "cy"];
const PROPOSITIONS: usize = 4;

#[derive(Clone, Copy, Debug, Default)]
pub struct Features {
    pub blanks: bool,
    pub conjunctions: bool,
    pub adl: bool,
    /// Triggers and derived facts.
    pub ripples: bool,
    /// Intentions that are deleted or tested.
    pub fickle: bool,
    pub constraints: bool,
}

pub struct Sample {
    pub world: World,
    pub setting: Setting,
    /// For a failing test to print.
    pub text: String,
}

struct Author {
    rng: Rng,
    features: Features,
    /// A small pool, so that one character's goal is often another's need.
    goals: Vec<String>,
}

impl Author {
    fn chance(&mut self, percent: u32) -> bool {
        self.rng.u32(..100) < percent
    }

    fn some(&mut self, counts: std::ops::RangeInclusive<usize>, make: fn(&mut Self) -> String) -> String {
        (0..self.rng.usize(counts)).map(|_| make(self)).collect::<Vec<_>>().join(" ")
    }

    fn signed(&mut self, atom: String) -> String {
        if self.chance(70) { atom } else { format!("(not {atom})") }
    }

    fn proposition(&mut self) -> String {
        format!("(p{})", self.rng.usize(..PROPOSITIONS))
    }

    fn change(&mut self) -> String {
        let atom = self.proposition();
        self.signed(atom)
    }

    fn literal(&mut self) -> String {
        if self.features.ripples && self.chance(15) {
            self.signed("(both)".to_owned())
        } else {
            self.change()
        }
    }

    fn character(&mut self) -> String {
        CAST[self.rng.usize(..CAST.len())].to_owned()
    }

    fn goal(&mut self) -> String {
        self.goals[self.rng.usize(..self.goals.len())].clone()
    }

    fn intention(&mut self) -> String {
        format!("(intends {} {})", self.character(), self.goal())
    }

    fn condition(&mut self) -> String {
        if self.features.adl && self.chance(30) {
            format!("(or {} (and {}))", self.literal(), self.some(1..=2, Self::literal))
        } else if self.features.fickle && self.chance(15) {
            let atom = self.intention();
            self.signed(atom)
        } else {
            self.literal()
        }
    }

    fn effect(&mut self) -> String {
        let effect = if self.chance(30) {
            self.intention()
        } else if self.features.fickle && self.chance(20) {
            format!("(not {})", self.intention())
        } else {
            self.change()
        };
        if self.features.adl && self.chance(30) {
            format!("(when {} {effect})", self.condition())
        } else {
            effect
        }
    }

    fn action(&mut self, nth: usize) -> String {
        let actors = if self.chance(10) { self.some(0..=2, Self::character) } else { self.character() };
        let (precondition, mut effects) = (self.some(0..=2, Self::condition), self.some(1..=2, Self::effect));
        let mut parameters = "";
        if self.features.blanks && nth == 0 {
            parameters = "?goal - expression";
            effects = format!("(intends {} ?goal) {}", self.character(), self.some(0..=1, Self::effect));
        }
        format!(
            "(:action a{nth} :parameters ({parameters}) :actors ({actors})
               :precondition (and {precondition}) :effect (and {effects}))\n"
        )
    }

    fn trigger(&mut self) -> String {
        let implied = if self.chance(40) { self.intention() } else { self.change() };
        format!("(:axiom :context (and {}) :implies {implied})\n", self.some(1..=2, Self::literal))
    }

    fn constraint(&mut self) -> String {
        let kinds = ["always", "sometime", "at-most-once", "at end", "sometime-before", "sometime-after"];
        let kind = self.rng.usize(..kinds.len());
        let count = if kind < 4 { 1 } else { 2 };
        format!("({} {})", kinds[kind], self.some(count..=count, Self::condition))
    }
}

pub fn sample(seed: u64, features: Features) -> Sample {
    let mut author = Author { rng: Rng::with_seed(seed), features, goals: Vec::new() };
    for _ in 0..3 {
        let is_conjunction = features.conjunctions && author.chance(50);
        let goal = if is_conjunction {
            format!("(and {})", author.some(2..=2, Author::literal))
        } else {
            author.literal()
        };
        author.goals.push(goal);
    }
    let mut body: String = (0..7).map(|nth| author.action(nth)).collect();
    if features.ripples {
        body += &format!("(:derived (both) (and {}))\n", author.some(2..=2, Author::change));
        body += &author.some(0..=2, Author::trigger);
    }
    let domain = format!(
        "(define (domain tiny) (:constants ann bob cy) (:predicates (p0) (p1) (p2) (p3) (both))
           (:delegatable p0 p1)\n{body})"
    );
    let count = if features.constraints { 2 } else { 0 };
    let problem = format!(
        "(define (problem tiny) (:domain tiny) (:init {} {}) (:goal (and {})) (:constraints (and {})))",
        author.some(0..=2, Author::proposition),
        author.some(2..=4, Author::intention),
        author.some(0..=1, Author::condition),
        author.some(count / 2..=count, Author::constraint),
    );
    let world = read(&domain, &problem);
    let rules = if author.chance(50) { Rules::Strict } else { Rules::Delegate };
    let players = Vec::from_iter(world.object_named("cy").filter(|_| author.chance(15)));
    let setting = Setting { rules, players, history: Vec::new() };
    Sample { text: format!("seed {seed}, {setting:?}\n{domain}\n{problem}"), world, setting }
}
