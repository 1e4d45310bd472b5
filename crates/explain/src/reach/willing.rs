//! What can hold if only players and those with a goal act, all keep to their scruples, and nobody destroys what the
//! outcome plainly needs.
//!
//! Unlike the rest of this module, that proves nothing. It shows where the plots that the cast allows come to a halt.

use storyplan_analyse::Reachability;
use storyplan_model::{IdSet, ObjectId, StepId};
use storyplan_task::Lit;

use super::Reach;
use crate::case::Case;

impl<'a> Reach<'a> {
    pub fn of_the_willing(case: &Case<'a>) -> Self {
        let Self { world, task, start, ids, out_of_bounds, .. } = &case.reach;
        let state = task.state_of(start);
        let mut reached = Reachability::new(task, &state, case.reach.harmless_steps(&state));
        let (lits, steps, biddable) = (reached.lits.clone(), IdSet::default(), IdSet::default());
        let (start, ids) = (start.clone(), ids.clone());
        let mut reach = Self {
            world,
            task,
            start,
            ids,
            lits,
            steps,
            biddable,
            mutexes: None,
            bounds: None,
            out_of_bounds: out_of_bounds.clone(),
            willing: None,
        };
        loop {
            let mut willing = reach.holders();
            willing.extend(case.setting.players.iter().copied());
            let has_grown = reached.spread(task, |_, step| {
                let is_avoided =
                    |&lit: &Lit| task.scruples_against(step.actors, lit).any(|it| it.holds(&state));
                step.actors.iter().all(|&it| willing.contains(it)) && !step.effects.iter().any(is_avoided)
            });
            reach.lits.clone_from(&reached.lits);
            reach.lits.difference_with(out_of_bounds);
            reach.steps.clone_from(&reached.steps);
            reach.willing = Some(willing);
            reach.note_blanks();
            if !has_grown || case.monitor.check().is_err() {
                return reach;
            }
        }
    }

    pub fn is_willing(&self, who: ObjectId) -> bool {
        self.willing.as_ref().is_none_or(|willing| willing.contains(who))
    }

    /// Leaves out the steps that undo for good something that every way to the outcome needs, unless they are on the way.
    fn harmless_steps(&self, state: &[u64]) -> Vec<StepId> {
        let mut open: Vec<Lit> = self.task.outcome.plain_conjuncts().collect();
        let mut needed: IdSet<Lit> = open.iter().copied().collect();
        let (mut to_make, mut to_keep) = (IdSet::default(), IdSet::default());
        while let Some(lit) = open.pop() {
            let mut makers = self.steps_making(lit);
            match makers.next() {
                None => _ = to_keep.insert(lit),
                Some(_) if lit.holds(state) => {}
                Some(first) => {
                    to_make.insert(lit);
                    let mut shared = first.precondition.to_vec();
                    makers.for_each(|step| shared.retain(|need| step.precondition.contains(need)));
                    open.extend(shared.into_iter().filter(|&need| needed.insert(need)));
                }
            }
        }
        let is_harmless = |&id: &StepId| {
            let effects = self.task.steps.get(id).effects;
            effects.iter().any(|&lit| to_make.contains(lit))
                || !effects.iter().any(|it| to_keep.contains(it.negated()))
        };
        self.steps.iter().filter(is_harmless).collect()
    }
}
