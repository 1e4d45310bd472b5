//! Comparisons that steps bring nearer but never meet, since a number is bounded.

use storyplan_analyse::Bounds;
use storyplan_model::{Direction, GroundLiteral, Monitor, Number};

use super::Reach;
use crate::words::listed;

impl Reach<'_> {
    /// Rules out those comparisons, and the steps that need them.
    pub(super) fn keep_within_bounds(&mut self, start: &[u64], monitor: &dyn Monitor) {
        if self.task.numbers.is_empty() {
            return;
        }
        let Ok((bounds, reached)) = Bounds::find(self.task, start, self.steps.iter().collect(), monitor)
        else {
            return;
        };
        self.lits.intersect_with(&reached.lits);
        self.out_of_bounds = self.lits.iter().filter(|&lit| !bounds.allow(lit)).collect();
        self.lits.difference_with(&self.out_of_bounds);
        self.steps = reached.steps;
        self.bounds = Some(bounds);
    }

    /// "(coins tam) never rises above 15", if that is why the literal never holds.
    pub fn bounds_against(&self, literal: &GroundLiteral) -> Option<String> {
        let lit = self.lit(literal).filter(|&lit| self.out_of_bounds.contains(lit))?;
        let (numbers, bounds) = (&self.task.numbers, self.bounds.as_ref()?);
        let mut clauses = Vec::new();
        for (&fluent, &weight) in &numbers.comparison(lit)?.linear.as_ref()?.weights {
            let (direction, passes) = match weight > Number::ZERO {
                true => (Direction::More, "rises above"),
                false => (Direction::Less, "falls below"),
            };
            let name = self.world.fluent_text(&numbers.variables[fluent].fluent);
            clauses.push(format!("{name} never {passes} {}", bounds.limit(fluent, direction)?));
        }
        Some(listed(clauses))
    }
}
