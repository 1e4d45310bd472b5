//! What a precondition can teach an observer who thought it false.

use storyplan_belief_model::{BOOLEAN, Comparison, Expression, NUMBER, Quantifier};
use storyplan_model::{StableSort, TypeId};

use super::fold::Folder;
use crate::task::{Formula, Lesson, Objection, Operand};

impl Folder<'_> {
    /// Those behind fewer believers come first, and for one place the definite ones last.
    pub fn lessons(&mut self, precondition: &Expression) -> Vec<Lesson> {
        let mut lessons = Vec::new();
        self.descend(precondition, true, &[], &mut lessons);
        lessons.stable_sort_by_key(|lesson| (lesson.target.believers.len(), lesson.is_definite));
        lessons
    }

    /// `part` holds whenever the precondition and the `guards` do.
    fn descend(&mut self, part: &Expression, positive: bool, guards: &[Formula], lessons: &mut Vec<Lesson>) {
        match part {
            Expression::Not(inner) => self.descend(inner, !positive, guards, lessons),
            Expression::Believes(who, inner) => {
                self.within(*who, |it| it.descend(inner, positive, guards, lessons))
            }
            Expression::And(parts) | Expression::Or(parts) => {
                let needs_all = matches!(part, Expression::And(_)) == positive;
                parts.iter().for_each(|part| self.descend_into(part, needs_all, positive, guards, lessons));
            }
            Expression::Quantified(quantifier, kind, body) => {
                let needs_all = (*quantifier == Quantifier::Forall) == positive;
                for member in self.members(*kind) {
                    self.with(member, |it| it.descend_into(body, needs_all, positive, guards, lessons));
                }
            }
            Expression::If { condition, then, otherwise } => {
                let holds = self.formula(condition, true);
                let fails = Formula::choice(holds.clone(), Formula::FALSE, Formula::TRUE);
                for (guard, is_met, branch) in [(holds, true, then), (fails, false, otherwise)] {
                    let guards = [guards, &[guard]].concat();
                    self.descend_into(condition, is_met, is_met, &guards, lessons);
                    self.descend(branch, positive, &guards, lessons);
                }
            }
            _ => self.learn_from_test(part, positive, guards, lessons),
        }
    }

    /// A part that is not sure to hold is its own guard.
    fn descend_into(
        &mut self,
        part: &Expression,
        is_sure: bool,
        positive: bool,
        guards: &[Formula],
        lessons: &mut Vec<Lesson>,
    ) {
        if is_sure {
            return self.descend(part, positive, guards, lessons);
        }
        let guard = self.formula(part, positive);
        if !guard.is(false) {
            self.descend(part, positive, &[guards, &[guard]].concat(), lessons);
        }
    }

    fn learn_from_test(
        &mut self,
        test: &Expression,
        positive: bool,
        guards: &[Formula],
        lessons: &mut Vec<Lesson>,
    ) {
        let mut teach = |folder: &mut Self, side: &Expression, objection: &Objection, is_definite: bool| {
            if let (Some(kind), Operand::Fluent(target)) =
                (folder.kind_if_property(side), folder.operand(side))
            {
                let is_definite = is_definite || kind == BOOLEAN;
                lessons.push(Lesson {
                    guards: guards.to_vec(),
                    target,
                    objection: objection.clone(),
                    is_definite,
                });
            }
        };
        match test {
            Expression::Compare(comparison, left, right) => {
                let comparison = if positive { *comparison } else { comparison.negated() };
                let is_definite = comparison == Comparison::Equal;
                let is_entity =
                    |side| self.kind_if_property(side).is_some_and(|it| it != BOOLEAN && it != NUMBER);
                if is_entity(left) && is_entity(right) {
                    let objection = Objection::UnlessCompares(comparison, self.operand(right));
                    teach(self, left, &objection, is_definite);
                    teach(self, right, &Objection::Always, true);
                } else {
                    let objection = Objection::Unless(self.formula(test, positive));
                    teach(self, left, &objection, is_definite);
                    teach(self, right, &objection, is_definite);
                }
            }
            Expression::HasType(inner, _) => {
                let objection = Objection::Unless(self.formula(test, positive));
                teach(self, inner, &objection, false);
            }
            _ => teach(self, test, &Objection::Always, true),
        }
    }

    fn kind_if_property(&self, side: &Expression) -> Option<TypeId> {
        match side {
            Expression::Believes(_, inner) => self.kind_if_property(inner),
            Expression::Property(used) => Some(self.grounder.world.properties[used.property].kind),
            _ => None,
        }
    }
}
