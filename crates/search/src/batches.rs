//! How a long A* search evaluates its states: many at once, and only those that an uncle does not rule out.
//!
//! Batches go down a pipeline. While the lanes cut one, the search takes in the results of the one before, and fills the
//! next. Where each batch ends hangs on counts alone, so the search is the same on any number of threads.
//!
//! If steps *a* and *b* commute, the state after *a b* is one step from that after *b*, its uncle. So what has been
//! found of the uncle bounds it, and a step that is no use in one state is not evaluated again after each of the others.

use storyplan_model::{Halt, Monitor};

use crate::best_first::{BestFirst, Node, Progress, START};
use crate::lm_cut::{Estimate, Job};
use crate::relaxed::Relaxable;
use crate::space::{Label, Move};
use crate::states::NodeId;
use crate::tuning::batch_size;

/// A priority that was the greatest so far when it came up. No goal that was still to come costs less.
#[derive(Clone, Copy)]
pub struct Layer {
    pub bound: u64,
    pub evaluated_before: u64,
}

#[derive(Default)]
pub struct Batches {
    filling: Vec<Job>,
    /// The lanes have been through these.
    cut: Vec<Job>,
    /// Kept for their buffers.
    spare: Vec<Job>,
    /// The nodes that are anywhere in the pipeline.
    queued: usize,
    pub layers: Vec<Layer>,
}

impl Batches {
    fn layer(&self) -> u64 {
        self.layers.last().map_or(0, |layer| layer.bound)
    }

    /// No goal by way of a queued node costs less. `None` if none is queued.
    pub fn lower_bound(&self) -> Option<u64> {
        (self.queued > 0).then(|| self.layer())
    }

    /// Whether an entry of this priority may come up now. Nothing dearer may overtake a queued node.
    pub fn admit(&mut self, priority: u64, evaluated: u64) -> bool {
        if self.queued == 0 {
            if priority > self.layer() {
                self.layers.push(Layer { bound: priority, evaluated_before: evaluated });
            }
            return true;
        }
        priority <= self.layer() && self.filling.len() < batch_size(evaluated)
    }
}

impl<S: Relaxable + Send> BestFirst<S> {
    /// Adds a node that has come up to the next batch, unless it turns out to belong to a later layer.
    pub(crate) fn queue(&mut self, id: NodeId, monitor: &dyn Monitor) -> Result<(), Halt> {
        self.learn_from_uncle(id, monitor)?;
        let node = &mut self.graph.nodes[id];
        let batches = &mut self.graph.batches;
        if node.progress == Progress::DeadEnd {
            return Ok(());
        }
        if node.cost + node.estimate > batches.layer() {
            self.reopen(id);
            return Ok(());
        }
        node.progress = Progress::Queued;
        let mut job = batches.spare.pop().unwrap_or_default();
        job.node = id;
        job.limit = batches.layer() - node.cost;
        self.heuristic.pose(&mut self.space, self.graph.states.get(id), node.memo, &mut job);
        batches.filling.push(job);
        batches.queued += 1;
        Ok(())
    }

    /// Moves the pipeline on by one batch. `fill` works through the open list while the lanes are at work.
    pub(crate) fn with_batch<T: Send>(
        &mut self,
        monitor: &dyn Monitor,
        fill: impl FnOnce(&mut Self) -> T + Send,
    ) -> T {
        let mut jobs = std::mem::take(&mut self.graph.batches.filling);
        let go_on = |search: &mut Self| {
            search.take_in_results();
            fill(search)
        };
        if jobs.is_empty() {
            return go_on(self);
        }
        let mut lanes = self.heuristic.lend_lanes(&self.space);
        let (result, ()) = rayon::join(|| go_on(self), || lanes.cut(&mut jobs, monitor));
        self.heuristic.take_back(lanes, &mut jobs);
        self.graph.batches.cut = jobs;
        result
    }

    fn take_in_results(&mut self) {
        // Backwards, so that the first to have come up is the first to come up again.
        while let Some(mut job) = self.graph.batches.cut.pop() {
            let node = &mut self.graph.nodes[job.node];
            let Some(estimate) = self.heuristic.conclude(&mut self.space, &mut job, &mut node.memo) else {
                self.graph.batches.filling.push(job);
                continue;
            };
            node.progress = Progress::Unfinished;
            self.record(job.node, estimate, job.limit);
            if estimate != Estimate::DeadEnd {
                self.reopen(job.node);
            }
            self.graph.batches.queued -= 1;
            self.graph.batches.spare.push(job);
        }
    }

    /// The two steps are really taken in the other order, so nothing need be known of which steps commute.
    fn learn_from_uncle(&mut self, id: NodeId, monitor: &dyn Monitor) -> Result<(), Halt> {
        let Node { parent, via: last, estimate, .. } = self.graph.nodes[id];
        if parent == START {
            return Ok(());
        }
        let Node { parent: grandparent, via: first, .. } = self.graph.nodes[parent];
        let least_step = u64::from(self.space.cost(first.step));
        let is_telling = |search: &Self, uncle: NodeId| {
            let uncle = &search.graph.nodes[uncle];
            uncle.progress == Progress::DeadEnd || uncle.estimate > estimate + least_step
        };
        let Some((uncle, _)) = self.known_successor(grandparent, last.step, is_telling, monitor)? else {
            return Ok(());
        };
        let Some((_, via)) = self.known_successor(uncle, first.step, |_, other| other == id, monitor)? else {
            return Ok(());
        };
        let uncle = self.graph.nodes[uncle];
        let node = &mut self.graph.nodes[id];
        node.estimate = estimate.max(uncle.estimate.saturating_sub(self.space.cost_of(via)));
        if uncle.progress == Progress::DeadEnd {
            node.progress = Progress::DeadEnd;
        }
        Ok(())
    }

    /// A wanted node that the step leads to.
    fn known_successor(
        &mut self,
        from: NodeId,
        step: Label,
        is_wanted: impl Fn(&Self, NodeId) -> bool,
        monitor: &dyn Monitor,
    ) -> Result<Option<(NodeId, Move)>, Halt> {
        self.successors.clear();
        if self.space.is_applicable(self.graph.states.get(from), step) {
            self.space.take(self.graph.states.get(from), step, &mut self.successors, monitor)?;
        }
        Ok(self.successors.notes.iter().enumerate().find_map(|(place, &note)| {
            let node = self.graph.states.find(self.successors.state(place))?;
            is_wanted(self, node).then_some((node, Move { step, note }))
        }))
    }
}
