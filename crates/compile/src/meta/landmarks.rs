//! Orderings between the preconditions of one step, found from landmarks.
//!
//! A landmark of a literal must have held at some time by when the literal does. If one of the gift's
//! landmarks, being at the shop, cannot hold together with being at the palace, then travelling to the
//! palace first would have to be undone. So the gift comes first: a *reasonable* ordering. It also
//! comes first if no step can make it and leave one at the palace.

use hashbrown::HashMap;
use storyplan_analyse::Mutexes;
use storyplan_model::{Halt, IdSet, Monitor};
use storyplan_task::Lit;

use crate::moves::{MoveId, Moves};

pub struct Landmarks<'a> {
    moves: &'a Moves<'a>,
    mutexes: Mutexes,
    /// For each precondition that is reached, the preconditions that are its landmarks, but for initial ones.
    landmarks: HashMap<Lit, IdSet<Lit>>,
    makers: HashMap<Lit, Vec<MoveId>>,
}

impl<'a> Landmarks<'a> {
    /// `None` if the task is too large for a table of mutexes.
    pub fn find(moves: &'a Moves<'a>, live: &[MoveId], monitor: &dyn Monitor) -> Result<Option<Self>, Halt> {
        let task = moves.task;
        let steps = live.iter().map(|&id| moves.all[id].step).collect();
        let mutexes =
            Mutexes::find(task, &task.initial, &IdSet::full(task.lit_count()), &steps, usize::MAX, monitor);
        monitor.check()?;
        let Some(mutexes) = mutexes else { return Ok(None) };

        let needed: IdSet<Lit> = live.iter().flat_map(|&id| moves.step(id).precondition).copied().collect();
        let mut makers: HashMap<Lit, Vec<MoveId>> = HashMap::new();
        for &id in live.iter().filter(|&&id| mutexes.steps.contains(moves.all[id].step)) {
            for &lit in moves.all[id].may_make.iter().filter(|&&lit| needed.contains(lit)) {
                makers.entry(lit).or_default().push(id);
            }
        }
        let initial = needed.iter().filter(|lit| lit.holds(&task.initial));
        let landmarks = initial.map(|lit| (lit, IdSet::default())).collect();
        let mut found = Self { moves, mutexes, landmarks, makers };
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for lit in needed.iter().filter(|lit| !lit.holds(&task.initial)) {
                monitor.check()?;
                has_changed |= found.update(lit);
            }
        }
        Ok(Some(found))
    }

    /// Keeps the landmarks that all the literal's makers share, of those reached. Returns whether that is news.
    fn update(&mut self, lit: Lit) -> bool {
        let on_the_way = |&maker: &MoveId| {
            let mut landmarks = IdSet::from_iter([lit]);
            for need in self.moves.step(maker).precondition {
                landmarks.union_with(self.landmarks.get(need)?);
            }
            Some(landmarks)
        };
        let mut ways = self.makers.get(&lit).into_iter().flatten().filter_map(on_the_way);
        let Some(mut shared) = ways.next() else { return false };
        ways.for_each(|way| shared.intersect_with(&way));
        self.landmarks.insert(lit, shared.clone()) != Some(shared)
    }

    /// Whether getting `first` would undo `second`, had that been got already.
    pub fn orders(&self, first: Lit, second: Lit) -> bool {
        let Some(landmarks) = self.landmarks.get(&first) else { return false };
        if !self.landmarks.contains_key(&second) {
            return false;
        }
        let mut makers = self.makers.get(&first).into_iter().flatten();
        !makers.any(|&maker| self.may_leave(maker, second))
            || landmarks.iter().any(|landmark| self.mutexes.exclude_each_other(landmark, second))
    }

    /// Whether the literal can hold just after the move.
    fn may_leave(&self, id: MoveId, lit: Lit) -> bool {
        let step = self.moves.step(id);
        let is_undone = step.effects.contains(&lit.negated()) && !self.moves.is_indirect(&[lit]);
        let is_excluded = step.precondition.iter().any(|&need| self.mutexes.exclude_each_other(need, lit));
        self.moves.may_make(id, lit) || !(is_undone || is_excluded)
    }
}
