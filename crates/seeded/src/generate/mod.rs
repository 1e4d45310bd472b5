//! Seeded tiny worlds.
//!
//! Few wholly random worlds have a story. So a plot is planted first, backward from a character's goal,
//! with each need met in one of the ways that the rules know. Random actions, conditions and effects
//! then spoil some plots and open other ways. Each world takes about half of the features on offer,
//! since a fault of one feature is often hidden by another.

mod character;
mod journeys;
mod noise;
mod numbers;
mod plots;

use fastrand::Rng;

use crate::sketch::{ATOMS, CHARACTERS, Sketch};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feature {
    Characters,
    Happenings,
    JointActions,
    NegativeGoals,
    Parameters,
    /// Handing over a goal that the action names.
    Delegation,
    GoalParameters,
    /// Intentions that are tested or deleted, or goals themselves.
    FickleIntentions,
    /// Actions that do not require their effects to be false.
    NonToggling,
    ConjunctiveGoals,
    Adl,
    Triggers,
    Derived,
    Costs,
    Constraints,
    StepPatterns,
    Players,
    History,
    /// Goals with `or`, `imply` and quantifiers.
    WideGoals,
    Scruples,
    /// An action's own `:delegatable`.
    Narrowing,
    /// Constraints that count steps.
    Deadlines,
    /// Actions that share a name.
    Namesakes,
    /// A constant in the head of a derived rule.
    FixedHeads,
    Numbers,
    /// `more` and `less`.
    Wishes,
    ObjectFluents,
    /// Decimal and conditional ones.
    WideCosts,
    /// In place of the usual plots, one in which people walk about and fetch something.
    Journeys,
}

use Feature::*;

pub const STRIPS: &[Feature] =
    &[Happenings, JointActions, NegativeGoals, Parameters, Delegation, GoalParameters, NonToggling];
pub const LANGUAGE: &[Feature] = &[FickleIntentions, ConjunctiveGoals, Adl, Triggers, Derived];
pub const SETTINGS: &[Feature] = &[Constraints, StepPatterns, Players, History];

pub const CHARACTER: &[Feature] = &[WideGoals, Scruples, Narrowing, Deadlines, Namesakes, FixedHeads];

pub fn sketch(seed: u64, always: &[Feature], sometimes: &[Feature]) -> Sketch {
    let mut rng = Rng::with_seed(seed);
    let features = sometimes.iter().filter(|_| rng.bool()).chain(always).copied().collect();
    let mut unused = ATOMS.to_vec();
    rng.shuffle(&mut unused);
    let mut generator = Generator { rng, features, unused, used: Vec::new(), sketch: Sketch::default() };
    if always.contains(&Journeys) {
        generator.journeys()
    } else {
        generator.plots()
    }
    generator.noise();
    generator.character();
    generator.settings();
    generator.numbers();
    generator.sketch
}

fn not(literal: &str) -> String {
    let atom = literal.strip_prefix("(not ").and_then(|rest| rest.strip_suffix(')'));
    atom.map_or_else(|| format!("(not {literal})"), str::to_owned)
}

struct Generator {
    rng: Rng,
    features: Vec<Feature>,
    unused: Vec<&'static str>,
    /// The literals of the plots, each false at first.
    used: Vec<String>,
    sketch: Sketch,
}

impl Generator {
    fn chance(&mut self, percent: u32) -> bool {
        self.rng.u32(..100) < percent
    }

    fn with(&mut self, feature: Feature, percent: u32) -> bool {
        self.features.contains(&feature) && self.chance(percent)
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.u32(..choices.len() as u32) as usize].clone()
    }

    fn other_than(&mut self, who: &str) -> &'static str {
        self.pick(&CHARACTERS.into_iter().filter(|&other| other != who).collect::<Vec<_>>())
    }

    fn fresh(&mut self) -> String {
        let Some(atom) = self.unused.pop() else { return self.literal() };
        let is_negative = self.with(NegativeGoals, 35);
        if is_negative {
            self.sketch.initial.push(atom.to_owned());
        }
        self.used.push(if is_negative { not(atom) } else { atom.to_owned() });
        self.used[self.used.len() - 1].clone()
    }

    /// One that effects may set.
    fn literal(&mut self) -> String {
        let literal =
            if self.chance(85) { self.pick(&self.used.clone()) } else { self.pick(&ATOMS).to_owned() };
        if self.chance(45) { not(&literal) } else { literal }
    }

    fn readable(&mut self) -> String {
        if self.sketch.derived.is_empty() || self.chance(65) {
            return self.literal();
        }
        self.pick(&["(d)", "(e)", "(w x)", "(not (d))", "(not (e))", "(not (w y))"]).to_owned()
    }

    fn intention(&mut self) -> String {
        let held: Vec<_> =
            self.sketch.initial.iter().chain(self.sketch.actions.iter().flat_map(|it| &it.effects)).collect();
        let held: Vec<_> =
            held.into_iter().filter(|it| it.starts_with("(intends") && !it.contains('?')).cloned().collect();
        if !held.is_empty() && self.chance(50) {
            return self.pick(&held);
        }
        let goal = match self.readable() {
            first if self.with(ConjunctiveGoals, 30) => format!("(and {first} {})", self.readable()),
            first if self.with(WideGoals, 30) => {
                let second = self.readable();
                self.wide_goal(&first, &second)
            }
            _ if self.with(FickleIntentions, 10) => {
                format!("(intends {} {})", self.pick(&CHARACTERS), self.literal())
            }
            only => only,
        };
        format!("(intends {} {goal})", self.pick(&CHARACTERS))
    }

    fn condition(&mut self) -> String {
        if self.with(FickleIntentions, 20) {
            let intention = self.intention();
            return if self.chance(50) { not(&intention) } else { intention };
        }
        let [a, b, c] = [(); 3].map(|()| self.readable());
        if !self.with(Adl, 60) {
            return a;
        }
        self.pick(&[
            format!("(or {a} {b})"),
            format!("(or {a} (and {b} {c}))"),
            format!("(imply {a} {b})"),
            format!("(or {a} (= x x))"),
            format!("(exists (?z - thing) (and (not (m ?z)) {a}))"),
            format!("(forall (?z - thing) (or (m ?z) {a}))"),
        ])
    }

    fn effect(&mut self) -> String {
        let effect = if self.with(FickleIntentions, 25) {
            not(&self.intention())
        } else if self.with(Delegation, 15) {
            self.intention()
        } else {
            self.literal()
        };
        if self.with(Adl, 10) {
            format!("(forall (?o - thing) (when (m ?o) (and (not (m ?o)) {effect})))")
        } else if self.with(Adl, 50) {
            format!("(when {} {effect})", self.condition())
        } else {
            effect
        }
    }
}
