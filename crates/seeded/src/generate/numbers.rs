//! Numbers, values and prices, laid over a finished world.
//!
//! A planted step is made to wait for a number that some character can raise, so that reasons run through it.

use super::Feature::*;
use super::Generator;
use crate::sketch::{Action, CHARACTERS};

const FLUENTS: [&str; 3] = ["(f)", "(g)", "(h ann)"];

impl Generator {
    pub(super) fn numbers(&mut self) {
        if self.with(Numbers, 100) || self.with(Wishes, 100) {
            self.declare_numbers();
        }
        if self.with(Numbers, 100) {
            self.gate();
            self.numeric_noise();
            self.numeric_settings();
        }
        if self.with(Wishes, 100) {
            self.wish();
        }
        if self.with(ObjectFluents, 100) {
            self.object_fluent();
        }
        if self.with(WideCosts, 100) {
            self.wide_costs();
        }
    }

    fn declare_numbers(&mut self) {
        self.sketch.sections.push("(:functions (f) (g) (h ?w - who) (c))".to_owned());
        for fluent in FLUENTS.into_iter().chain(["(c)"]) {
            if self.chance(93) {
                let value = self.pick(&["0", "0", "0", "1", "1", "0.5"]);
                self.sketch.initial.push(format!("(= {fluent} {value})"));
            }
        }
    }

    fn some_action(&mut self) -> &mut Action {
        let place = self.rng.usize(..self.sketch.actions.len());
        &mut self.sketch.actions[place]
    }

    fn add_numeric_action(&mut self, actors: Vec<String>, effects: Vec<String>) -> &mut Action {
        let name = format!("n{}", self.sketch.actions.len());
        self.sketch.actions.push(Action { name, actors, effects, ..Action::default() });
        self.sketch.actions.last_mut().expect("it was just added")
    }

    fn actor_of_some_action(&mut self) -> (usize, Vec<String>) {
        let place = self.rng.usize(..self.sketch.actions.len());
        let actors = self.sketch.actions[place].actors.iter().filter(|it| !it.starts_with('?'));
        (place, actors.take(1).cloned().collect())
    }

    fn comparison(&mut self) -> String {
        let [a, b] = [(); 2].map(|()| self.pick(&FLUENTS));
        let bound = self.pick(&["1", "1", "2", "(c)"]);
        let relation = self.pick(&[">=", ">=", ">", "<", "<=", "="]);
        match self.rng.u32(..10) {
            0 => format!("({relation} {a} {b})"),
            1 => format!("({relation} (+ {a} {b}) {bound})"),
            2 => format!("({relation} (* {a} {b}) {bound})"),
            3 => format!("(not ({relation} {a} {bound}))"),
            _ => format!("({relation} {a} {bound})"),
        }
    }

    fn update(&mut self) -> String {
        let [target, other] = [(); 2].map(|()| self.pick(&FLUENTS));
        let verb =
            self.pick(&["increase", "increase", "decrease", "decrease", "assign", "scale-up", "scale-down"]);
        let amount = self.pick(&["1", "1", "2", "(c)", other]);
        format!("({verb} {target} {amount})")
    }

    /// One step needs `(f)` to be high. Its actor raises that, or asks for it, or sharpens the means of raising it.
    fn gate(&mut self) {
        let (place, actors) = self.actor_of_some_action();
        let need = self.pick(&["(>= (f) 2)", "(> (f) 1)", "(>= (+ (f) (g)) 2)", "(= (f) 2)"]);
        self.sketch.actions[place].needs.push(need.to_owned());
        let raise =
            self.pick(&["(increase (f) 1)", "(increase (f) 1)", "(increase (f) 2)", "(increase (f) (g))"]);
        if raise.contains("(g)") {
            self.add_numeric_action(actors.clone(), vec!["(assign (g) 2)".to_owned()]);
        }
        let mut workers = actors.clone();
        if let [master] = &actors[..]
            && self.chance(30)
        {
            let servant = self.other_than(master);
            let goal = self.pick(&[need, "(>= (f) 2)", "(>= (f) 1)"]);
            let goal = if self.with(WideGoals, 50) {
                format!("(or {goal} {})", self.comparison())
            } else {
                goal.to_owned()
            };
            self.add_numeric_action(actors.clone(), vec![format!("(intends {servant} {goal})")]);
            workers = vec![servant.to_owned()];
        }
        // Without a ceiling, a world that has no story may have states without end.
        self.add_numeric_action(workers, vec![raise.to_owned()]).needs.push("(< (f) 3)".to_owned());
    }

    fn numeric_noise(&mut self) {
        for _ in 0..self.rng.u32(..3) {
            let mut update = self.update();
            if self.chance(30) {
                let condition = if self.chance(50) { self.comparison() } else { self.literal() };
                update = format!("(when {condition} {update})");
            }
            // A step that can be taken once cannot run a number up for ever.
            let once = self.literal();
            let action = self.some_action();
            action.effects.extend([update, once.clone()]);
            action.needs.push(super::not(&once));
        }
        if self.chance(25) {
            let condition = format!("(or {} {})", self.comparison(), self.literal());
            self.some_action().needs.push(condition);
        }
        if self.chance(20) {
            let effect = format!("(when {} {})", self.comparison(), self.literal());
            self.some_action().effects.push(effect);
        }
        if self.with(Characters, 35) {
            let (who, fluent) = (self.pick(&CHARACTERS), self.pick(&FLUENTS));
            let goal = self.pick(&[
                format!("(>= {fluent} 2)"),
                format!("(= {fluent} 2)"),
                format!("(and (p) (> {fluent} 1))"),
            ]);
            let goal = if self.with(WideGoals, 50) {
                format!("(or (and {} (q)) {goal})", self.comparison())
            } else {
                goal
            };
            self.sketch.initial.push(format!("(intends {who} {goal})"));
            let effects = vec![format!("(increase {fluent} 1)")];
            self.add_numeric_action(vec![who.to_owned()], effects).needs.push(format!("(< {fluent} 3)"));
        }
    }

    fn numeric_settings(&mut self) {
        if self.chance(25) {
            let comparison = self.comparison();
            self.sketch.outcome.push(comparison);
        }
        if self.with(Triggers, 50) {
            let literal = self.literal();
            let laws = [
                format!(":context (> (f) 1) :implies {literal}"),
                ":context (> (f) 2) :implies (assign (f) 2)".to_owned(),
                ":context (>= (f) 2) :implies (assign (g) (f))".to_owned(),
                ":context (and (q) (> (g) 0)) :implies (and (not (q)) (decrease (g) 1) (increase (h ann) 1))"
                    .to_owned(),
            ];
            let law = self.pick(&laws);
            self.sketch.sections.push(format!("(:axiom {law})"));
        }
        if !self.sketch.derived.is_empty() && self.chance(50) {
            let rule = format!("(:derived (d) {})", self.comparison());
            self.sketch.derived.push(rule);
        }
        if self.with(Scruples, 50) {
            let (who, avoided) =
                (self.pick(&CHARACTERS), self.pick(&["(> (f) 2)", "(>= (f) 1)", "(< (g) 0)", "(> (h *) 1)"]));
            self.sketch.initial.push(format!("(avoids {who} {avoided})"));
        }
        if self.with(Constraints, 50) {
            let (kind, comparison) = (self.pick(&["always", "sometime", "at-most-once"]), self.comparison());
            self.sketch.constraints.push(format!("({kind} {comparison})"));
        }
    }

    /// A further actor joins in a step for what it pays.
    fn wish(&mut self) {
        let who = self.pick(&CHARACTERS);
        let direction = self.pick(&["more", "more", "less"]);
        let wish = format!("(intends {who} ({direction} (h ann)))");
        if self.chance(75) {
            self.sketch.initial.push(wish);
        } else {
            self.some_action().effects.push(wish);
        }
        let verb = if (direction == "more") == self.chance(90) { "increase" } else { "decrease" };
        let amount = self.pick(&["1", "1", "1", "(f)"]);
        let action = self.some_action();
        action.actors.push(who.to_owned());
        action.effects.push(format!("({verb} (h ann) {amount})"));
        action.needs.push("(< (* (h ann) (h ann)) 9)".to_owned());
    }

    fn object_fluent(&mut self) {
        self.sketch.sections.push("(:functions (spot) - thing)".to_owned());
        if self.chance(90) {
            self.sketch.initial.push("(= (spot) x)".to_owned());
        }
        let (place, actors) = self.actor_of_some_action();
        let need = self.pick(&["(= (spot) y)", "(not (= (spot) x))", "(or (m (spot)) (= y spot))"]);
        self.sketch.actions[place].needs.push(need.to_owned());
        self.add_numeric_action(actors, vec!["(assign (spot) y)".to_owned()]);
        let effect = self.pick(&["(assign (spot) x)", "(m (spot))", "(assign (spot) undefined)"]);
        self.some_action().effects.push(effect.to_owned());
    }

    fn wide_costs(&mut self) {
        self.sketch.has_costs = true;
        self.sketch.initial.push("(= (total-cost) 0.5)".to_owned());
        // Scaling makes values ever finer, so that costs which read them have no unit.
        let is_scaled =
            self.sketch.actions.iter().flat_map(|it| &it.effects).any(|it| it.contains("(scale-"));
        for place in 0..self.sketch.actions.len() {
            let amount = if !is_scaled && self.with(Numbers, 15) {
                "(* (f) (f))"
            } else {
                self.pick(&["0.25", "1.5", "3"])
            };
            let mut effects = vec!["(increase (total-cost) 0.5)".to_owned()];
            effects.extend(
                self.chance(50)
                    .then(|| format!("(when {} (increase (total-cost) {amount}))", self.literal())),
            );
            self.sketch.actions[place].effects.extend(effects);
        }
    }
}
