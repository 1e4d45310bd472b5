//! Facts that might open some other way to a story, when nothing that the outcome needs is plainly missing.

use storyplan_model::{GroundLiteral, ObjectId, StableSort};
use storyplan_task::{GroundStep, Lit};

use super::{Filling, Source, Surveyor};
use crate::lifted::Binding;
use crate::tuning::{GRANT, MAX_GIVERS, MAX_GOALS, ODDNESS_IN_USE};

impl Surveyor<'_> {
    /// What would let a step happen that never does, let a goal come true, or give one of the `aimless` a
    /// goal sooner. The least odd first.
    pub fn openings(&self, aimless: &[ObjectId]) -> Vec<Filling> {
        let case = self.case;
        let mut fillings = Vec::new();
        for rule in case.rules.iter().filter(|_| case.monitor.check().is_ok()) {
            let source = Source { rule: rule.clone(), binding: Binding::default() };
            if self.is_hopeless(&source) {
                fillings.extend(self.gaps(vec![vec![source]]).fillings());
                continue;
            }
            let extra = if rule.intentions().next().is_some() { 0 } else { ODDNESS_IN_USE };
            let misses = self.matcher.misses(rule, &source.binding).into_iter();
            let lacks = misses.map(|miss| miss.lacks.into_iter().map(|lack| lack.1).collect());
            fillings.extend(lacks.filter_map(|literals| self.filling(literals, extra)));
        }
        let intentions = case.reach.intentions();
        let parts: Vec<_> =
            intentions.iter().flat_map(|intention| case.world.parts_of(intention.1)).collect();
        for part in parts.iter().filter(|part| !case.reach.can_hold(part)).take(MAX_GOALS) {
            fillings.extend(self.gaps_behind(part).fillings());
        }
        fillings.extend(self.head_starts(aimless));
        fillings.retain(|filling| filling.oddness < GRANT);
        fillings.stable_sort_by_key(|filling| filling.oddness);
        fillings
    }

    /// For each step that gives one of the `aimless` a goal, what it lacks at first.
    fn head_starts(&self, aimless: &[ObjectId]) -> Vec<Filling> {
        let reach = &self.case.reach;
        let is_goal = |lit: &Lit| reach.task.intender(*lit).is_some_and(|who| aimless.contains(&who));
        let lacks = |step: GroundStep| {
            let needs = step.precondition.iter().map(|&lit| reach.task.literal(lit));
            needs.filter(|need| !self.case.world.holds_in(&reach.start, need)).collect::<Vec<_>>()
        };
        let givers = reach.steps().filter(|step| step.effects.iter().any(is_goal)).take(MAX_GIVERS);
        givers.map(lacks).filter(|lacks| lacks.len() == 1).filter_map(|it| self.filling(it, 0)).collect()
    }

    fn filling(&self, literals: Vec<GroundLiteral>, extra: u32) -> Option<Filling> {
        let oddness: u32 =
            literals.iter().map(|literal| self.conventions.oddness(literal)).sum::<Option<_>>()?;
        Some(Filling { oddness: oddness + extra, literals })
    }
}
