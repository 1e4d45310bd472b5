//! Seeded tiny worlds.
//!
//! Few wholly random worlds have a story. So a plot is planted first, backward from a character's goal,
//! with each need met in one of the ways that the rules know. Random actions, conditions and effects
//! then spoil some plots and open other ways. Each world takes about half of the features on offer,
//! since a fault of one feature is often hidden by another.

use fastrand::Rng;

use crate::sketch::{ATOMS, Action, CHARACTERS, Sketch};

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
}

use Feature::*;

pub const STRIPS: &[Feature] =
    &[Happenings, JointActions, NegativeGoals, Parameters, Delegation, GoalParameters, NonToggling];
pub const LANGUAGE: &[Feature] = &[FickleIntentions, ConjunctiveGoals, Adl, Triggers, Derived];
pub const SETTINGS: &[Feature] = &[Constraints, StepPatterns, Players, History];

pub fn sketch(seed: u64, always: &[Feature], sometimes: &[Feature]) -> Sketch {
    let mut rng = Rng::with_seed(seed);
    let features = sometimes.iter().filter(|_| rng.bool()).chain(always).copied().collect();
    let mut unused = ATOMS.to_vec();
    rng.shuffle(&mut unused);
    let mut generator = Generator { rng, features, unused, used: Vec::new(), sketch: Sketch::default() };
    generator.plots();
    generator.noise();
    generator.settings();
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

/// Small choices.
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
        self.sketch.initial.extend(is_negative.then(|| atom.to_owned()));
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

/// The planted plots.
impl Generator {
    fn plots(&mut self) {
        let (hero, depth) = (self.pick(&CHARACTERS), self.pick(&[1, 1, 2, 2, 3]));
        let goal = self.pursuit(hero, depth);
        // An outcome from the middle of a plot leaves steps that only the characters want.
        let outcome = if self.chance(55) { goal } else { self.pick(&self.used.clone()) };
        self.sketch.outcome.push(outcome);
        if self.chance(30) {
            let (rival, depth) = (self.pick(&CHARACTERS), self.rng.u32(..2));
            let goal = self.pursuit(rival, depth);
            self.sketch.outcome.push(goal);
        }
    }

    /// Gives `who` a goal and a way to it, and returns a literal of the goal.
    fn pursuit(&mut self, who: &str, depth: u32) -> String {
        let (literal, goal) = self.goal(who, depth);
        self.motivate(who, &goal);
        literal
    }

    fn goal(&mut self, who: &str, depth: u32) -> (String, String) {
        let literal = self.fresh();
        if self.with(ConjunctiveGoals, 45) {
            let second = self.fresh();
            self.bring_about(who, &literal, depth.saturating_sub(1));
            self.bring_about(who, &second, 0);
            return (literal.clone(), format!("(and {literal} {second})"));
        }
        if depth > 0 && self.may_hand_over(25) {
            self.errand(who, &literal, depth - 1);
        } else {
            self.bring_about(who, &literal, depth);
        }
        (literal.clone(), literal)
    }

    fn motivate(&mut self, who: &str, goal: &str) {
        let intention = format!("(intends {who} {goal})");
        if self.with(Happenings, 20) {
            self.action(&[], Vec::new(), intention);
        } else {
            self.sketch.initial.push(intention);
        }
    }

    fn may_hand_over(&mut self, percent: u32) -> bool {
        (self.features.contains(&Delegation) || self.features.contains(&GoalParameters))
            && self.chance(percent)
    }

    /// Adds an action of `who`'s that makes `literal`, and ways to meet its needs.
    fn bring_about(&mut self, who: &str, literal: &str, depth: u32) {
        let mut needs = Vec::from_iter((depth > 0).then(|| self.need(who, depth - 1)));
        if depth > 0 && self.chance(15) {
            needs.push(self.need(who, 0));
        }
        let mut actors = vec![who];
        if self.with(JointActions, 25) {
            actors.push(self.other_than(who));
            self.motivate(actors[1], literal);
        }
        let effect = if self.with(Triggers, 30) {
            let cause = self.fresh();
            self.trigger(&cause, literal);
            cause
        } else if !needs.is_empty() && self.with(Adl, 25) {
            format!("(when {} {literal})", needs.remove(0))
        } else {
            literal.to_owned()
        };
        self.action(&actors, needs, effect);
    }

    fn need(&mut self, who: &str, depth: u32) -> String {
        if self.chance(10) {
            let other = self.other_than(who);
            return self.pursuit(other, depth);
        }
        if self.with(ConjunctiveGoals, 15) && self.features.contains(&Delegation) {
            let servant = self.other_than(who);
            let (literal, goal) = self.goal(servant, depth);
            self.action(&[who], Vec::new(), format!("(intends {servant} {goal})"));
            return literal;
        }
        let literal = self.fresh();
        if self.may_hand_over(35) {
            self.errand(who, &literal, depth);
        } else if self.with(Happenings, 15) {
            self.action(&[], Vec::new(), literal.clone());
        } else {
            self.bring_about(who, &literal, depth);
        }
        if self.sketch.derived.is_empty() && self.with(Derived, 50) {
            self.derive(&literal);
            "(d)".to_owned()
        } else if self.with(Adl, 30) {
            format!("(or {literal} {})", self.condition())
        } else {
            literal
        }
    }

    /// Lets `who` hand `literal` to a servant, who makes it or hands it on.
    fn errand(&mut self, who: &str, literal: &str, depth: u32) {
        let servant = self.other_than(who);
        if self.with(GoalParameters, 80) {
            self.order(who, servant);
            let predicate = literal.trim_start_matches("(not ")[1..2].to_owned();
            self.sketch.delegatable.push(predicate);
        } else {
            self.action(&[who], Vec::new(), format!("(intends {servant} {literal})"));
        }
        if self.chance(20) {
            self.errand(servant, literal, 0);
        } else {
            self.bring_about(servant, literal, depth);
        }
    }

    fn order(&mut self, who: &str, servant: &str) {
        let (fickle, other) = (self.with(FickleIntentions, 60), self.other_than(servant));
        let goal = if self.with(ConjunctiveGoals, 10) {
            format!("(and ?g {})", self.literal())
        } else {
            "?g".into()
        };
        let (need, effect) = match self.rng.u32(..10) {
            0..3 if fickle => (Some(format!("(intends {who} ?g)")), None),
            3..6 if fickle => (None, Some(format!("(not (intends {who} ?g))"))),
            0 => (None, Some(format!("(intends {other} ?g)"))),
            1 => (Some("(not ?g)".to_owned()), None),
            6..8 => (None, Some(self.literal())),
            _ => (None, None),
        };
        let action = self.action(&[who], Vec::from_iter(need), format!("(intends {servant} {goal})"));
        action.parameters.push("?g - expression");
        action.effects.extend(effect);
    }

    fn action(&mut self, actors: &[&str], mut needs: Vec<String>, effect: String) -> &mut Action {
        let may_be_tested = self.features.contains(&FickleIntentions) || !effect.contains("intends");
        if may_be_tested && !effect.contains("(when") && !self.with(NonToggling, 70) {
            needs.push(not(&effect));
        }
        let has_actors = self.features.contains(&Characters);
        self.sketch.actions.push(Action {
            name: format!("a{}", self.sketch.actions.len()),
            parameters: Vec::new(),
            actors: actors.iter().filter(|_| has_actors).map(|&it| it.to_owned()).collect(),
            needs,
            effects: vec![effect],
        });
        self.sketch.actions.last_mut().unwrap()
    }

    fn trigger(&mut self, context: &str, implies: &str) {
        self.sketch.sections.push(format!("(:axiom :vars () :context {context} :implies {implies})"));
    }

    fn derive(&mut self, cause: &str) {
        let [a, b, c] = [(); 3].map(|()| self.literal());
        self.sketch.derived = vec![
            self.pick(&[
                format!("(:derived (d) {cause})"),
                format!("(:derived (d) (or {cause} (and {a} {b})))"),
            ]),
            self.pick(&[
                format!("(:derived (e) (and (not (d)) {c}))"),
                format!("(:derived (e) (and {b} {c}))"),
            ]),
            format!("(:derived (w ?t - thing) (or (m ?t) (exists (?z - thing) (and (w ?z) {a}))))"),
        ];
    }
}

/// What is added to the plots.
impl Generator {
    fn noise(&mut self) {
        if self.sketch.derived.is_empty() && self.with(Derived, 100) {
            let cause = self.literal();
            self.derive(&cause);
        }
        for _ in 0..self.rng.u32(..4) {
            let actor = (!self.with(Happenings, 35)).then(|| self.pick(&CHARACTERS));
            let (needs, effect) = (Vec::from_iter(self.chance(60).then(|| self.condition())), self.literal());
            self.action(actor.as_slice(), needs, effect);
        }
        for index in 0..self.sketch.actions.len() {
            self.vary_action(index);
        }
        for _ in 0..self.rng.u32(..3) {
            let intention = self.intention();
            self.sketch.initial.push(intention);
        }
        while self.with(Triggers, 45) {
            let (context, implies) =
                (format!("(and {} {})", self.condition(), self.literal()), self.effect());
            if self.with(Parameters, 30) {
                let context = format!("(and (m ?t) {context})");
                let axiom = format!(
                    "(:axiom :vars (?t - thing) :context {context} :implies (and (not (m ?t)) {implies}))"
                );
                self.sketch.sections.push(axiom);
            } else {
                self.trigger(&context, &implies);
            }
        }
        if self.chance(25) {
            let extra = self.condition();
            self.sketch.outcome.push(extra);
        }
        if self.chance(5) {
            self.sketch.delegatable.clear();
        }
    }

    fn vary_action(&mut self, index: usize) {
        let mut action = self.sketch.actions[index].clone();
        action.needs.extend(self.chance(15).then(|| self.condition()));
        while self.chance(30) {
            action.effects.push(self.effect());
        }
        if !action.actors.is_empty() && self.with(Parameters, 15) {
            action.parameters.insert(0, "?w - who");
            if !self.with(JointActions, 30) {
                action.actors.remove(0);
            }
            action.actors.push("?w".to_owned());
            action.effects.extend(self.chance(30).then(|| "(k ?w)".to_owned()));
        } else if self.with(Parameters, 10) {
            action.parameters.push("?t - thing");
            action.effects.push(self.pick(&["(m ?t)", "(not (m ?t))"]).to_owned());
        }
        if self.features.contains(&Costs) {
            action.effects.push(format!("(increase (total-cost) {})", self.pick(&[0, 0, 1, 1, 2, 3])));
        }
        self.sketch.actions[index] = action;
    }

    fn settings(&mut self) {
        self.sketch.has_costs = self.features.contains(&Costs);
        for percent in [100, 25] {
            if self.with(Constraints, percent) {
                let [a, b] = [(); 2].map(|()| self.condition());
                let constraint = self.pick(&[
                    format!("(always (or {a} {b}))"),
                    format!("(sometime {a})"),
                    format!("(sometime (and {a} {b}))"),
                    format!("(at-most-once {a})"),
                    format!("(sometime-before {a} {b})"),
                    format!("(sometime-after {a} {b})"),
                    format!("(at end {a})"),
                    format!("(forall (?c - thing) (sometime-before (m ?c) {a}))"),
                ]);
                self.sketch.constraints.push(constraint);
            }
        }
        if self.with(StepPatterns, 70) {
            let pattern = self.step_pattern();
            let is_required = self.chance(60);
            (if is_required { &mut self.sketch.required_steps } else { &mut self.sketch.forbidden_steps })
                .push(pattern);
        }
        if self.with(Players, 100) {
            self.sketch.players = vec![self.pick(&CHARACTERS).to_owned()];
        }
        if self.with(History, 100) {
            self.sketch.history = (0..self.rng.u32(1..3)).map(|_| self.rng.u32(..60) as usize).collect();
        }
        for list in [&mut self.sketch.initial, &mut self.sketch.delegatable] {
            list.sort();
            list.dedup();
        }
    }

    fn step_pattern(&mut self) -> String {
        let action = self.pick(&self.sketch.actions.clone());
        let delegatable = self.used.iter().filter(|it| {
            self.sketch
                .delegatable
                .iter()
                .any(|predicate| it.trim_start_matches("(not ")[1..].starts_with(predicate))
        });
        let goal = delegatable.cloned().next_back().unwrap_or_else(|| "*".to_owned());
        let arguments = action.parameters.iter().map(|parameter| match &parameter[..2] {
            _ if self.chance(50) => " *".to_owned(),
            "?w" => format!(" {}", self.pick(&CHARACTERS)),
            "?t" => " x".to_owned(),
            _ => format!(" {goal}"),
        });
        format!("({}{})", action.name, arguments.collect::<String>())
    }
}
