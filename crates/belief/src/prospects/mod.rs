//! One bound for each utility: can it exceed a value within so many steps, if everybody cooperates and beliefs
//! do not matter? The answer is exact for that easier question, and is found before any world is built.

mod projection;

use std::cell::Cell;

use storyplan_belief_model::Number;
use storyplan_model::{Halt, IdSet, IndexVec, Interner, ids};

use crate::meter::{Bounds, Meter};
use crate::scene::Scene;
use crate::store::{Rows, Store, ValuationId, Words, WorldId};
use crate::task::{ActionId, Task, Utility};
use crate::worlds::Worlds;
use projection::Projection;

ids!(
    /// A valuation of the fluents that matter to one utility.
    pub ViewId,
    /// A value that a utility is to exceed.
    pub TargetId,
);

/// The view from which anything may be possible.
const ANYTHING: ViewId = ViewId::from_raw_unchecked(u32::MAX);

/// The utility of a view in which its arithmetic fails. The error is for the full search to meet.
const FAULTY: f64 = f64::INFINITY;

struct View {
    /// NaN is `?`.
    utility: f64,
    /// To exceed its own utility, once that has been asked for.
    gain: Option<Option<TargetId>>,
    /// Where its successors are in `edges`, once they are known.
    edges: Option<(u32, u32)>,
}

pub struct Prospects<'a> {
    utility: &'a Utility,
    projection: Option<Projection>,
    valuations: Rows<u64>,
    views: IndexVec<ViewId, View>,
    view_of: IndexVec<ValuationId, Option<ViewId>>,
    edges: Vec<(ActionId, ViewId)>,
    targets: Interner<TargetId, Number>,
    bounds: IndexVec<TargetId, IndexVec<ViewId, Bounds>>,
    counted_bytes: usize,
}

impl<'a> Prospects<'a> {
    pub fn new(task: &Task, utility: &'a Utility, has_author_actions: bool) -> Self {
        Self {
            utility,
            projection: Projection::new(task, utility, has_author_actions),
            valuations: Rows::new(task.words),
            views: IndexVec::new(),
            view_of: IndexVec::new(),
            edges: Vec::new(),
            targets: Default::default(),
            bounds: IndexVec::new(),
            counted_bytes: 0,
        }
    }

    pub fn len(&self) -> usize {
        self.views.len()
    }

    /// `None` if the utility can never exceed the value.
    pub fn target(&mut self, value: Number) -> Option<TargetId> {
        if self.utility.ceiling.is_some_and(|ceiling| ceiling <= value) {
            return None;
        }
        let target = self.targets.intern(value);
        self.bounds.resize(self.targets.len(), IndexVec::new());
        Some(target)
    }

    /// The target that is any gain on the world. `None` if there can be none.
    #[inline]
    pub fn gain_on(&mut self, worlds: &Worlds, world: WorldId) -> Result<Option<TargetId>, Halt> {
        let view = self.view(&worlds.store, world);
        if let Some(known) = self.views.get(view).and_then(|view| view.gain) {
            return Ok(known);
        }
        let target = worlds.utility(world, self.utility)?.and_then(|value| self.target(value));
        if let Some(view) = self.views.get_mut(view) {
            view.gain = Some(target);
        }
        Ok(target)
    }

    #[inline]
    pub fn is_met(&mut self, worlds: &Worlds, world: WorldId, target: TargetId) -> Result<bool, Halt> {
        let view = self.view(&worlds.store, world);
        match self.views.get(view) {
            Some(view) if view.utility != FAULTY => Ok(view.utility > self.targets[target].get()),
            _ => Ok(worlds.utility(world, self.utility)? > Some(self.targets[target])),
        }
    }

    #[inline]
    pub fn view(&mut self, store: &Store, world: WorldId) -> ViewId {
        let valuation = store.valuation(world);
        if let Some(&Some(view)) = self.view_of.get(valuation) {
            return view;
        }
        let Some(projection) = &self.projection else { return ANYTHING };
        let words: Words =
            store.words(world).iter().zip(&projection.mask).map(|(word, mask)| word & mask).collect();
        let view = intern(&mut self.valuations, &mut self.views, self.utility, store, &words);
        self.view_of.resize(self.view_of.len().max(valuation.index() + 1), None);
        self.view_of[valuation] = Some(view);
        view
    }

    /// The action must be playable in a world with this view.
    #[inline]
    pub fn after(&mut self, store: &Store, view: ViewId, action: ActionId) -> ViewId {
        if view == ANYTHING || self.projection.as_ref().is_none_or(|it| !it.relevant.contains(action)) {
            return view;
        }
        let edges = self.expand(store, view);
        let edges = &self.edges[edges];
        edges[edges.binary_search_by_key(&action, |&(action, _)| action).expect("the action is playable")].1
    }

    #[inline]
    fn expand(&mut self, store: &Store, view: ViewId) -> std::ops::Range<usize> {
        if let Some((start, end)) = self.views[view].edges {
            return start as usize..end as usize;
        }
        let start = self.edges.len();
        let words = Words::from_slice(self.valuations.row(view.index()));
        self.projection.as_ref().expect("views come from a projection").successors(
            store,
            &words,
            |action, after| {
                let next = after.map_or(ANYTHING, |it| {
                    intern(&mut self.valuations, &mut self.views, self.utility, store, it)
                });
                self.edges.push((action, next));
            },
        );
        self.views[view].edges = Some((start as u32, self.edges.len() as u32));
        start..self.edges.len()
    }

    #[inline]
    fn bounds(&mut self, view: ViewId, target: TargetId) -> &mut Bounds {
        let bounds = &mut self.bounds[target];
        if bounds.len() <= view.index() {
            bounds.resize(self.views.len(), Bounds::default());
        }
        &mut bounds[view]
    }

    /// Whether the utility may exceed the target within `steps`.
    #[inline]
    pub fn may_exceed(
        &mut self,
        store: &Store,
        meter: &mut Meter,
        view: ViewId,
        target: TargetId,
        steps: usize,
    ) -> Result<bool, Halt> {
        if view == ANYTHING {
            return Ok(true);
        }
        loop {
            let bounds = *self.bounds(view, target);
            match bounds.verdict(steps) {
                Some(verdict) => return Ok(verdict),
                None => self.search(store, meter, view, target, bounds.least.into())?,
            };
        }
    }

    /// The same question at exactly this depth. [`Self::may_exceed`] asks it at one depth after another.
    fn search(
        &mut self,
        store: &Store,
        meter: &mut Meter,
        view: ViewId,
        target: TargetId,
        steps: usize,
    ) -> Result<bool, Halt> {
        if view == ANYTHING {
            return Ok(true);
        }
        if let Some(verdict) = self.bounds(view, target).verdict(steps) {
            return Ok(verdict);
        }
        if self.views[view].utility > self.targets[target].get() {
            self.bounds(view, target).record(0, true);
            return Ok(true);
        }
        let mut is_enough = false;
        if steps == 1 && self.views[view].edges.is_none() {
            is_enough = self.best_in_one_step(store, view) > self.targets[target].get();
        } else if steps > 0 {
            self.tick(meter)?;
            for edge in self.expand(store, view) {
                is_enough = self.search(store, meter, self.edges[edge].1, target, steps - 1)?;
                if is_enough {
                    break;
                }
            }
        }
        self.bounds(view, target).record(steps, is_enough);
        Ok(is_enough)
    }

    /// Most views are met only with one step left. Their successors are not worth keeping.
    fn best_in_one_step(&self, store: &Store, view: ViewId) -> f64 {
        let mut best = f64::NAN;
        let projection = self.projection.as_ref().expect("views come from a projection");
        projection.last_successors(store, self.valuations.row(view.index()), |_, after| {
            best = best.max(after.map_or(FAULTY, |words| value_of(self.utility, store, words)));
        });
        best
    }

    fn tick(&mut self, meter: &mut Meter) -> Result<(), Halt> {
        let of_views = self.views.len() * (size_of::<View>() + self.bounds.len() * size_of::<Bounds>());
        meter.recount(
            &mut self.counted_bytes,
            self.valuations.bytes() + of_views + size_of_val(&self.edges[..]),
        );
        meter.tick()
    }

    /// Whether the utility may exceed the target in any number of steps.
    pub fn may_ever_exceed(
        &mut self,
        store: &Store,
        meter: &mut Meter,
        start: ViewId,
        target: TargetId,
    ) -> Result<bool, Halt> {
        let mut queue = vec![start];
        let mut seen = IdSet::default();
        let mut next = 0;
        while let Some(&view) = queue.get(next) {
            next += 1;
            if view == ANYTHING || self.views[view].utility > self.targets[target].get() {
                return Ok(true);
            }
            let bounds = *self.bounds(view, target);
            if bounds.enough < u16::MAX {
                return Ok(true);
            }
            if bounds.least < u16::MAX {
                self.tick(meter)?;
                let edges = self.expand(store, view);
                let successors = self.edges[edges].iter().map(|&(_, next)| next);
                queue.extend(successors.filter(|&next| next == ANYTHING || seen.insert(next)));
            }
        }
        for view in queue {
            *self.bounds(view, target) = Bounds::NEVER;
        }
        Ok(false)
    }
}

fn intern(
    valuations: &mut Rows<u64>,
    views: &mut IndexVec<ViewId, View>,
    utility: &Utility,
    store: &Store,
    words: &[u64],
) -> ViewId {
    let view = ViewId::new(valuations.intern(words));
    if view == views.next_idx() {
        views.push(View { utility: value_of(utility, store, words), gain: None, edges: None });
    }
    view
}

fn value_of(utility: &Utility, store: &Store, words: &[u64]) -> f64 {
    let fault = Cell::new(None);
    let value = Scene { store, words, beliefs: &[], fault: &fault }.utility(utility);
    if fault.get().is_some() { FAULTY } else { value.map_or(f64::NAN, Number::get) }
}
