//! Orderings between the preconditions of one step, found from landmarks.
//!
//! A landmark of a literal must have held at some time by when the literal does. If one of the gift's
//! landmarks, being at the shop, cannot hold together with being at the palace, then travelling to the
//! palace first would have to be undone. So the gift comes first: a *reasonable* ordering. It also
//! comes first if no step can make it and leave one at the palace.
//!
//! One forward fixpoint over the steps' plain preconditions finds both the landmarks, by propagating
//! labels, and the pairs of literals that can hold together, as the h² heuristic does.

use fixedbitset::FixedBitSet;
use hashbrown::HashMap;
use storyplan_model::{Halt, Monitor};
use storyplan_task::Lit;

use crate::logic::sorted;
use crate::moves::Moves;

/// The tables are quadratic. A world with more distinct preconditions gets no orderings from them.
const MAX_TRACKED: usize = 8192;

#[derive(Default)]
pub struct Landmarks {
    /// The place of each precondition in the tables.
    places: HashMap<Lit, usize>,
    /// Each literal's landmarks, itself included. Empty until it is reached.
    landmarks: Vec<FixedBitSet>,
    /// For each literal, those that it can hold together with.
    companions: Vec<FixedBitSet>,
    /// For each literal, those that can hold just after a step makes it.
    survivors: Vec<FixedBitSet>,
    initial: FixedBitSet,
    reached: FixedBitSet,
}

/// A step over the places of the tables.
struct Change {
    needs: Vec<usize>,
    makes: Vec<usize>,
    undoes: Vec<usize>,
}

impl Landmarks {
    pub fn find(moves: &Moves<'_>, live: &[usize], monitor: &dyn Monitor) -> Result<Self, Halt> {
        let lits = sorted(live.iter().flat_map(|&index| moves.step(index).precondition).copied().collect());
        if lits.len() > MAX_TRACKED {
            return Ok(Self::default());
        }
        let none = FixedBitSet::with_capacity(lits.len());
        let mut found = Self {
            places: lits.iter().enumerate().map(|(place, &lit)| (lit, place)).collect(),
            landmarks: vec![none.clone(); lits.len()],
            companions: vec![none.clone(); lits.len()],
            survivors: vec![none.clone(); lits.len()],
            initial: none.clone(),
            reached: none,
        };
        found.initial.extend((0..lits.len()).filter(|&place| moves.holds_initially(lits[place])));
        found.reached.clone_from(&found.initial);
        for place in found.initial.ones() {
            found.landmarks[place].insert(place);
            found.companions[place].clone_from(&found.initial);
        }
        let changes: Vec<Change> = live.iter().map(|&index| found.change(moves, index)).collect();
        let mut is_growing = true;
        while std::mem::take(&mut is_growing) {
            for change in &changes {
                monitor.check()?;
                is_growing |= found.apply(change);
            }
        }
        Ok(found)
    }

    fn change(&self, moves: &Moves<'_>, index: usize) -> Change {
        let step = moves.step(index);
        let place = |lit: Lit| self.places.get(&lit).copied();
        let undone = step.effects.iter().map(|lit| lit.negated()).filter(|&lit| !moves.is_indirect(&[lit]));
        Change {
            needs: step.precondition.iter().copied().filter_map(place).collect(),
            makes: moves.all[index].may_make.iter().copied().filter_map(place).collect(),
            undoes: undone.filter_map(place).collect(),
        }
    }

    /// Takes the step if its preconditions can hold together. Returns whether anything changed.
    fn apply(&mut self, change: &Change) -> bool {
        let mut alongside = self.reached.clone();
        change.needs.iter().for_each(|&place| alongside.intersect_with(&self.companions[place]));
        if !change.needs.iter().all(|&place| alongside.contains(place)) {
            return false;
        }
        change.undoes.iter().for_each(|&place| alongside.remove(place));
        alongside.extend(change.makes.iter().copied());
        let mut earlier = FixedBitSet::with_capacity(self.reached.len());
        change.needs.iter().for_each(|&place| earlier.union_with(&self.landmarks[place]));

        let mut has_changed = false;
        for &made in &change.makes {
            let mut landmarks = earlier.clone();
            landmarks.insert(made);
            if self.reached.put(made) {
                landmarks.intersect_with(&self.landmarks[made]);
            }
            has_changed |= landmarks != self.landmarks[made];
            self.landmarks[made] = landmarks;
            self.survivors[made].union_with(&alongside);
            for other in alongside.difference(&self.companions[made]).collect::<Vec<_>>() {
                self.companions[made].insert(other);
                self.companions[other].insert(made);
                has_changed = true;
            }
        }
        has_changed
    }

    /// Whether getting `first` would undo `second`, had that been got already.
    pub fn orders(&self, first: Lit, second: Lit) -> bool {
        let (Some(&first), Some(&second)) = (self.places.get(&first), self.places.get(&second)) else {
            return false;
        };
        let mut on_the_way = self.landmarks[first].difference(&self.initial);
        !self.survivors[first].contains(second)
            || on_the_way.any(|landmark| !self.companions[second].contains(landmark))
    }
}
