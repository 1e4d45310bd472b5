//! Turns what makes a sequence a story into needs and fixed orderings.
//!
//! Every reason that is shown must hold in every sequence. "Makes" becomes a need for the literal to be
//! false beforehand, and "stays true" keeps its undoers out of the way. An imagined branch hangs from
//! the last real step before it: what the branch takes from the real story is needed just after that
//! step, wherever it falls.

use std::rc::Rc;

use hashbrown::HashMap;
use storyplan_model::{ConstraintKind, FactId, Limit};
use storyplan_order::Plan;
use storyplan_task::{Formula, Lit};

use super::footprint::{Footprint, age, changing_facts};
use super::formulas::{Grounder, formula, is_true_in, through};
use super::waking::Triggers;
use crate::evaluate::Evaluator;
use crate::fact_set::FactSet;
use crate::judgement::Judgement;
use crate::reasons::{Reasons, Use, Why};
use crate::scruples::Scruples;
use crate::timeline::Timeline;

pub fn gather(evaluator: &mut Evaluator<'_>, judgement: &Judgement<'_>) -> Result<Plan, Limit> {
    let real = &judgement.timeline;
    let mut changing: FactSet = changing_facts(real, 0).collect();
    for imagined in &judgement.imagined {
        changing.extend(changing_facts(&imagined.timeline, imagined.branch.after));
    }
    let initial = real.before(0).to_vec();
    changing
        .extend(initial.iter().copied().filter(|&fact| evaluator.facts.is_derived(evaluator.world, fact)));
    evaluator.add_derivable(real.before(0), &mut changing);
    let mut grounder = Grounder::new(evaluator, real.before(0), &changing);
    let triggers = Triggers::ground(&mut grounder);
    let plan = Plan::new(initial, real.len());

    let mut demands = Demands { grounder, plan, timeline: real, footprints: Vec::new(), anchor: None };
    demands.steps(&triggers)?;
    demands.history(judgement.setting.history.len());
    demands.ending();
    demands.numbers(&Vec::from_iter(judgement.imagined.iter().map(|it| it.branch.after - 1)));
    demands.undefined_conditions(0);
    demands.scruples(judgement.setting.history.len(), &changing);
    judgement.reasons.follow(judgement.real_roots(), |step, intention, why| {
        demands.reason(&judgement.reasons, step, intention, why);
    });

    let real_footprints = std::mem::take(&mut demands.footprints);
    for imagined in &judgement.imagined {
        demands.timeline = &imagined.timeline;
        demands.footprints = real_footprints[..imagined.branch.after].to_vec();
        demands.anchor = Some(imagined.branch.after - 1);
        demands.steps(&triggers)?;
        demands.undefined_conditions(imagined.branch.after);
        demands.scruples(imagined.branch.after, &changing);
        imagined.reasons.follow(imagined.roots.iter().copied(), |step, intention, why| {
            demands.reason(&imagined.reasons, step, intention, why);
        });
        for handing in &imagined.recruitments {
            demands.makes(handing.step, Lit::new(handing.intention, true));
            demands.keep_order(handing.step, imagined.branch.after);
        }
    }
    demands.grounder.evaluator.check()?;
    Ok(demands.plan)
}

struct Demands<'a, 'w> {
    grounder: Grounder<'a, 'w>,
    plan: Plan,
    timeline: &'a Timeline<'a>,
    /// By step of `timeline`.
    footprints: Vec<Rc<Footprint>>,
    /// In an imagined branch, the last real step.
    anchor: Option<usize>,
}

impl Demands<'_, '_> {
    /// Takes in the steps of the timeline that have no footprint yet.
    fn steps(&mut self, triggers: &Triggers) -> Result<(), Limit> {
        for step in self.footprints.len()..self.timeline.len() {
            self.grounder.evaluator.check()?;
            let footprint = Footprint::new(&mut self.grounder, triggers, self.timeline, step);
            footprint.needs.iter().for_each(|&lit| self.need(step, lit));
            if self.anchor.is_none() {
                let after = &self.timeline.events[step].after;
                for fact in footprint.sets.to_vec() {
                    self.plan.set(step, Lit::new(fact, after.contains(fact)));
                }
            }
            self.footprints.push(Rc::new(footprint));
        }
        Ok(())
    }

    fn history(&mut self, length: usize) {
        for step in (1..self.timeline.len()).filter(|_| length > 0) {
            self.plan.keep_order(step.min(length) - 1, step);
        }
    }

    /// The steps that change the values behind one comparison, or one fluent, keep their order, and their places
    /// around the steps that branches hang from.
    fn numbers(&mut self, anchors: &[usize]) {
        for fact in self.grounder.evaluator.facts.values.all_facts() {
            self.keep_values(fact, anchors);
        }
    }

    fn keep_values(&mut self, fact: FactId, steps: &[usize]) {
        let values = self.grounder.evaluator.facts.values.behind(fact);
        if !values.is_empty() {
            self.plan.keep_course(values, steps);
        }
    }

    /// A step cannot happen where an effect's condition hangs on an undefined comparison. So if one is undefined at
    /// any time, the step keeps its place among all that change the condition. It looks at the steps from `first` on.
    fn undefined_conditions(&mut self, first: usize) {
        let timeline = self.timeline;
        let mut is_ever_undefined = HashMap::new();
        for step in first..timeline.len() {
            for condition in self.grounder.comparing_conditions(timeline.events[step].step) {
                let values = &self.grounder.evaluator.facts.values;
                let mut is_shaky = false;
                condition.for_each_lit(&mut |lit| {
                    let mut states = (0..=timeline.len()).map(|moment| timeline.before(moment));
                    let check = || states.any(|state| values.is_undefined(lit.fact(), state));
                    is_shaky |= *is_ever_undefined.entry(lit.fact()).or_insert_with(check);
                });
                if is_shaky {
                    let mut facts = Vec::new();
                    condition.for_each_lit(&mut |lit| facts.extend(values.behind(lit.fact())));
                    facts.extend(self.grounder.dependencies(&[condition]));
                    self.plan.keep_course(facts, &[self.real(step)]);
                }
            }
        }
    }

    /// The outcome and the constraints.
    fn ending(&mut self) {
        let world = self.grounder.evaluator.world;
        let known = self.grounder.known;
        let end = self.timeline.len();
        self.grounder.evaluator.bind([]);
        let outcome = formula(self.grounder.evaluator, &world.problem.outcome, known);
        self.before(end, &outcome);
        for constraint in &world.problem.constraints {
            let mut instances: Vec<Vec<_>> = Vec::new();
            self.grounder.evaluator.bind([]);
            self.grounder.evaluator.for_each_binding(&constraint.variables, |evaluator| {
                instances
                    .push(constraint.kind.conditions().map(|it| formula(evaluator, it, known)).collect());
            });
            for conditions in instances {
                match (&constraint.kind, conditions.as_slice()) {
                    (ConstraintKind::AtEnd(_), [condition]) => self.before(end, condition),
                    (ConstraintKind::Sometime(_), [condition]) => {
                        let first = (0..=end).find(|&at| is_true_in(condition, self.timeline.before(at)));
                        if let Some(step) = first.and_then(|at| at.checked_sub(1)) {
                            self.after(step, condition);
                        }
                    }
                    (ConstraintKind::Always(_), [Formula::And(parts)]) => {
                        parts.chunks(1).for_each(|part| self.keep_course(part, &[]));
                    }
                    (_, [first, _]) if first.is_false() => {}
                    (ConstraintKind::Within(..), [condition]) => {
                        let first = (0..=end).find(|&at| is_true_in(condition, self.timeline.before(at)));
                        self.keep_state(first.unwrap_or(0));
                    }
                    (ConstraintKind::AlwaysWithin(..), _) => {
                        (1..end).for_each(|step| self.plan.keep_order(step - 1, step))
                    }
                    (ConstraintKind::HoldDuring(span, _), conditions) => {
                        self.keep_state(span.start as usize);
                        self.keep_state((span.end as usize).saturating_sub(1));
                        self.keep_course(conditions, &[]);
                    }
                    (ConstraintKind::HoldAfter(steps, _), conditions) => {
                        self.keep_state(*steps as usize + 1);
                        self.keep_course(conditions, &[]);
                    }
                    (_, conditions) => self.keep_course(conditions, &[]),
                }
            }
        }
    }

    /// The first `count` steps come first, and lead to the same state, as the last of them keeps its place.
    fn keep_state(&mut self, count: usize) {
        let length = self.timeline.len();
        let Some(last) = count.min(length).checked_sub(1) else { return };
        (0..last).for_each(|step| self.plan.keep_order(step, last));
        (last + 1..length).for_each(|step| self.plan.keep_order(last, step));
    }

    /// None of the steps from `first` on comes to be against a scruple. `changing` are the facts that can.
    fn scruples(&mut self, first: usize, changing: &FactSet) {
        let scruples = Scruples::of(self.grounder.evaluator.world);
        if scruples.is_empty() {
            return;
        }
        let mut derived = changing.to_vec();
        derived.retain(|&fact| self.grounder.is_derived(fact));
        let timeline = self.timeline;
        for step in first..timeline.len() {
            let sets = self.footprints[step].sets.clone();
            for lit in sets.to_vec().into_iter().chain(derived.iter().copied()).flat_map(Lit::both) {
                let mut objections =
                    scruples.objections(self.grounder.evaluator, &timeline.events[step].actors, lit);
                objections.retain(|it| self.grounder.known.may_be_true(it.scruple));
                let deed = Formula::Lit(lit);
                let bears_on_it = |facts: Vec<FactId>| facts.into_iter().any(|fact| sets.contains(fact));
                if objections.is_empty()
                    || !bears_on_it(self.grounder.dependencies(std::slice::from_ref(&deed)))
                {
                    continue;
                }
                if !timeline.before(step + 1).holds(lit) {
                    self.after(step, &deed);
                } else if timeline.before(step).holds(lit) {
                    self.before(step, &deed);
                } else {
                    objections
                        .iter()
                        .for_each(|it| self.before(step, &Formula::Lit(Lit::new(it.scruple, false))));
                }
            }
        }
    }

    fn reason(&mut self, reasons: &Reasons, step: usize, intention: FactId, why: Why) {
        self.need(step, Lit::new(intention, true));
        match why {
            Why::Achieves => self.makes_goal(step, intention),
            Why::AchievesPart { lit, whole } => {
                self.makes_until(step, lit, whole);
                self.makes_goal(whole, intention);
                if let Some(clause) = through(&self.goal(intention), lit, self.timeline.before(whole + 1)) {
                    self.after(whole, &clause);
                }
            }
            Why::Supplies(used) => self.supplies(step, used),
            Why::Hands { delivered, errand, used } => {
                let errands = &reasons.errands[delivered];
                for errand in std::iter::successors(Some(errands[errand]), |it| Some(errands[it.handed_on?]))
                {
                    let handed = Lit::new(errand.intention, true);
                    let acted = errand.handed_on.map_or(delivered, |next| errands[next].step);
                    self.makes(errand.step, handed);
                    self.keep_order(errand.step, acted);
                    self.need(acted, handed);
                }
                self.makes_goal(delivered, errands[errand].intention);
                used.into_iter().for_each(|used| self.supplies(delivered, used));
            }
        }
    }

    fn supplies(&mut self, step: usize, Use { lit, to }: Use) {
        self.makes_until(step, lit, to);
        let state = self.timeline.before(to);
        if let Some(clause) = self.footprints[to].uses.iter().find_map(|it| through(it, lit, state)) {
            self.before(to, &clause);
        }
    }

    fn goal(&mut self, intention: FactId) -> Formula {
        let Grounder { evaluator, known, .. } = &mut self.grounder;
        let conjuncts = evaluator.conjuncts(intention).into_iter();
        Formula::all(conjuncts.map(|conjunct| match evaluator.enter_conjunct(conjunct) {
            Some(condition) => formula(evaluator, condition, *known),
            None => Formula::Lit(conjunct),
        }))
    }

    fn makes_goal(&mut self, step: usize, intention: FactId) {
        let goal = self.goal(intention);
        self.before(step, &goal);
        self.after(step, &goal);
    }

    fn makes(&mut self, step: usize, lit: Lit) {
        self.before(step, &Formula::Lit(lit));
        self.after(step, &Formula::Lit(lit));
    }

    /// `step` makes `lit`, which stays true until step `until`.
    fn makes_until(&mut self, step: usize, lit: Lit, until: usize) {
        self.makes(step, lit);
        self.keep_order(step, until);
        let ends = [self.real(step), self.real(until)];
        self.keep_values(lit.fact(), &ends);
        if self.grounder.is_derived(lit.fact()) {
            self.keep_course(&[Formula::Lit(lit)], &ends);
        } else if ends[0] == step {
            self.plan.protect(lit, ends[0], ends[1]);
        }
    }

    /// The conditions go through the same values, in the same order with each other and with `steps`.
    fn keep_course(&mut self, conditions: &[Formula], steps: &[usize]) {
        let facts = self.grounder.dependencies(conditions);
        self.plan.keep_course(facts, steps);
    }

    /// The formula has the same value just before the step, wherever that falls.
    fn before(&mut self, step: usize, formula: &Formula) {
        let timeline = self.timeline;
        let nothing = FactSet::default();
        for lit in self.grounder.support([formula], timeline.before(step), &age(timeline, step, &nothing)) {
            self.need(step, lit);
        }
    }

    /// Likewise just after it.
    fn after(&mut self, step: usize, formula: &Formula) {
        let timeline = self.timeline;
        let footprint = Rc::clone(&self.footprints[step]);
        for lit in
            self.grounder.support([formula], timeline.before(step + 1), &age(timeline, step, &footprint.sets))
        {
            if !footprint.sets.contains(lit.fact()) {
                self.need(step, lit);
            }
        }
    }

    fn need(&mut self, step: usize, lit: Lit) {
        let real = self.real(step);
        if !self.footprints[real..step].iter().any(|footprint| footprint.sets.contains(lit.fact())) {
            self.plan.need(real, lit);
        }
    }

    fn keep_order(&mut self, earlier: usize, later: usize) {
        self.plan.keep_order(self.real(earlier), self.real(later));
    }

    /// The step itself, or for an imagined one the real step from which it hangs.
    fn real(&self, step: usize) -> usize {
        self.anchor.map_or(step, |anchor| step.min(anchor))
    }
}
