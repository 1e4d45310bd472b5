//! Relaxed reachability in which a step waits for as long as it would surely break a constraint.
//!
//! It is weaker than a projection on what steps undo, but takes linear time however many characters could do the deed.

use hashbrown::HashMap;
use storyplan_analyse::Reachability;
use storyplan_model::{ConstraintKind, IdSet, StepId};
use storyplan_task::{Formula, GroundConstraint, GroundStep, Lit};

use crate::impasse::{Bounds, Impasse, Obstacle, chain, needs};
use crate::laws::{Laws, sure_effects};
use crate::tuning::STEP_TICKS;

struct Blockade<'a> {
    laws: &'a Laws,
    /// The constraints that a literal would break, for all that has been reached so far.
    bans: HashMap<Lit, Vec<&'a GroundConstraint>>,
    forbidden: HashMap<StepId, &'a GroundConstraint>,
    reached: IdSet<Lit>,
}

/// If the ending needs a literal that lies beyond the constraints.
pub fn blockade(laws: &Laws) -> Option<Impasse> {
    let mut blockade = Blockade::new(laws);
    if blockade.bans.is_empty() && blockade.forbidden.is_empty() {
        return None;
    }
    let mut reached = Reachability::new(&laws.task, &laws.start, laws.repertoire.steps().to_vec());
    loop {
        laws.meter.charge(laws.repertoire.steps().len() - reached.steps.len(), STEP_TICKS);
        blockade.lift_bans(&reached.lits);
        if !reached.spread(&laws.task, |id, step| blockade.broken_by(id, step).is_none()) {
            break;
        }
    }
    blockade.reached = reached.lits;
    let lost = needs(laws, laws.repertoire.ending()).into_iter().find(|&lit| blockade.never_holds(lit))?;
    Some(Impasse { facts: Vec::new(), chain: chain(laws, &blockade, lost).unwrap_or_default() })
}

impl<'a> Blockade<'a> {
    fn new(laws: &'a Laws) -> Self {
        let mut blockade =
            Self { laws, bans: HashMap::new(), forbidden: HashMap::new(), reached: IdSet::default() };
        for constraint in &laws.task.constraints {
            let banned = match &constraint.kind {
                ConstraintKind::Always(condition) => condition.plain_conjuncts().map(Lit::negated).collect(),
                ConstraintKind::SometimeBefore(Formula::Lit(later), _)
                    if !Lit::new(constraint.memory, true).holds(&laws.start) =>
                {
                    vec![*later]
                }
                ConstraintKind::ForbidStep(steps) => {
                    blockade.forbidden.extend(steps.iter().map(|&id| (id, constraint)));
                    continue;
                }
                _ => continue,
            };
            for lit in banned.into_iter().filter(|&lit| laws.is_direct(lit)) {
                blockade.bans.entry(lit).or_default().push(constraint);
            }
        }
        blockade
    }

    fn lift_bans(&mut self, reached: &IdSet<Lit>) {
        let is_met = |constraint: &GroundConstraint| match &constraint.kind {
            ConstraintKind::SometimeBefore(_, earlier) => earlier.holds_given(&|lit| reached.contains(lit)),
            _ => false,
        };
        self.bans.values_mut().for_each(|constraints| constraints.retain(|constraint| !is_met(constraint)));
    }

    fn broken_by(&self, id: StepId, step: &GroundStep) -> Option<&'a GroundConstraint> {
        let banned = sure_effects(step).find_map(|lit| self.bans.get(&lit)?.first());
        banned.or(self.forbidden.get(&id)).copied()
    }
}

impl Bounds for Blockade<'_> {
    fn never_holds(&self, lit: Lit) -> bool {
        self.laws.is_stated(lit.fact()) && !self.reached.contains(lit)
    }

    fn hindrance(&self, id: StepId) -> Option<Obstacle> {
        let step = self.laws.task.steps.get(id);
        let is_possible = step.extras.condition.holds_given(&|lit| !self.never_holds(lit));
        let broken = self.broken_by(id, &step).filter(|_| is_possible)?;
        Some(Obstacle::Breaks(broken.origin.clone(), Vec::new()))
    }
}
