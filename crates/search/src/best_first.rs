//! Best-first search with LM-Cut: A*, or greedy when the estimate is weighted.
//!
//! The heuristic bounds a child's priority before the child exists, so the open list holds (parent, step) pairs,
//! and a state is only made and evaluated when its pair comes to the top. A* then evaluates just far enough to
//! see whether the state belongs to this layer.

use std::ops::Range;

use storyplan_model::{Halt, IndexVec, Limit, Monitor};

use crate::batches::{Batches, Layer};
use crate::lm_cut::{Care, Estimate, LmCut, Memo};
use crate::novelty::Novelty;
use crate::open_list::{Key, OpenList};
use crate::relaxed::Relaxable;
use crate::space::{Label, Move, Successors};
use crate::states::{NodeId, States};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strategy {
    /// A*: goals come cheapest first.
    #[default]
    Optimal,
    /// A* that also remembers every transition, for [`BestFirst::visit_paths`].
    AllPaths,
    /// The estimate counts `weight` times as much as the cost so far. A state is put off by `staleness` if it shows
    /// no new fact, and by as much again if it shows no new pair.
    Greedy { weight: u64, staleness: u64 },
}

impl Strategy {
    pub fn is_greedy(self) -> bool {
        matches!(self, Self::Greedy { .. })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Goal {
        node: NodeId,
        cost: u64,
    },
    /// Nothing within the bound is left.
    Exhausted,
    /// The effort is spent.
    Paused,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Statistics {
    pub expanded: u64,
    pub evaluated: u64,
    /// The (parent, step) pairs tried.
    pub generated: u64,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Progress {
    #[default]
    Unfinished,
    /// Unfinished, and in a batch.
    Queued,
    Finished,
    DeadEnd,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Node {
    pub cost: u64,
    pub estimate: u64,
    pub memo: Memo,
    pub parent: NodeId,
    pub via: Move,
    pub progress: Progress,
    /// In greedy search; see [`Novelty`].
    rank: u8,
    /// Whether it has been expanded at its present cost.
    is_closed: bool,
    pub is_goal: bool,
}

/// A step to try from a node, or `VISIT` for the node itself.
#[derive(Clone, Copy)]
struct Entry {
    node: NodeId,
    step: Label,
}

const VISIT: Label = Label::from_raw_unchecked(u32::MAX);
pub(crate) const START: NodeId = NodeId::from_raw_unchecked(0);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Edge {
    pub from: NodeId,
    pub via: Move,
    pub to: NodeId,
}

/// What one search has seen.
#[derive(Default)]
pub(crate) struct Graph {
    pub strategy: Strategy,
    pub states: States,
    pub nodes: IndexVec<NodeId, Node>,
    pub edges: Vec<Edge>,
    open: OpenList<Entry>,
    novelty: Novelty,
    pub batches: Batches,
    evaluated: u64,
}

/// It may be stopped at any moment, by its effort or its monitor, and goes on from there.
pub struct BestFirst<S> {
    pub space: S,
    pub(crate) heuristic: LmCut,
    pub(crate) graph: Graph,
    pub(crate) statistics: Statistics,
    /// The states that each search evaluates one by one.
    unbatched: u64,
    // Reused from one node to the next.
    pub(crate) successors: Successors,
    steps: Vec<Label>,
}

impl<S: Relaxable + Send> BestFirst<S> {
    pub fn new(space: S) -> Self {
        Self {
            heuristic: LmCut::new(&space),
            space,
            graph: Graph::default(),
            statistics: Statistics::default(),
            unbatched: u64::MAX,
            successors: Successors::default(),
            steps: Vec::new(),
        }
    }

    /// Has A* evaluate its states in batches, once it has evaluated so many. That pays only where each takes long.
    pub fn batch_after(&mut self, evaluated: u64) {
        self.unbatched = evaluated;
    }

    /// Begins a search, and drops the one before.
    pub fn start(&mut self, strategy: Strategy, state: &[u64]) {
        self.heuristic.forget();
        self.start_at(strategy, state, Node::default());
    }

    fn start_at(&mut self, strategy: Strategy, state: &[u64], node: Node) {
        self.graph = Graph { strategy, states: States::starting_with(state), ..Graph::default() };
        self.graph.nodes.push(node);
        self.reopen(START);
    }

    /// Tries once with each lot for a higher estimate of the start, and begins the search again if it finds one.
    pub fn polish_start(&mut self, lots: Range<u32>, monitor: &dyn Monitor) -> Result<(), Limit> {
        let state = self.state(START).to_vec();
        let Node { memo, estimate: before, .. } = self.graph.nodes[START];
        let node = match self.heuristic.polish(&mut self.space, &state, memo, lots, monitor)? {
            Some((_, estimate)) if estimate <= before => return Ok(()),
            Some((memo, estimate)) => Node { memo, estimate, ..Node::default() },
            None => Node { progress: Progress::DeadEnd, ..Node::default() },
        };
        self.start_at(self.graph.strategy, &state, node);
        Ok(())
    }

    pub fn strategy(&self) -> Strategy {
        self.graph.strategy
    }

    /// See [`Self::batch_after`].
    pub fn unbatched(&self) -> u64 {
        self.unbatched
    }

    /// The lower bounds that A* has had since it began.
    pub fn layers(&self) -> &[Layer] {
        &self.graph.batches.layers
    }

    /// The states that A* has evaluated before it came to this lower bound, or so far.
    pub fn evaluated_before(&self, bound: u64) -> u64 {
        let layer = self.layers().iter().find(|layer| layer.bound >= bound);
        layer.map_or(self.graph.evaluated, |layer| layer.evaluated_before)
    }

    /// The work done since the last call.
    pub fn take_statistics(&mut self) -> Statistics {
        std::mem::take(&mut self.statistics)
    }

    pub fn bytes(&self) -> usize {
        let Graph { states, nodes, edges, open, novelty, .. } = &self.graph;
        let graph = states.bytes() + size_of_val(&nodes.raw[..]) + size_of_val(&edges[..]);
        graph + open.bytes() + novelty.bytes() + self.heuristic.bytes() + self.space.bytes()
    }

    /// No goal that is still to come costs less. `None` if none is to come.
    pub fn lower_bound(&self) -> Option<u64> {
        let waiting = self.graph.open.lowest().map(|key| key.priority);
        let lowest = waiting.into_iter().chain(self.graph.batches.lower_bound()).min()?;
        Some(if self.graph.strategy.is_greedy() { self.graph.nodes[START].estimate } else { lowest })
    }

    pub fn state(&self, node: NodeId) -> &[u64] {
        self.graph.states.get(node)
    }

    pub fn path_to(&self, mut node: NodeId) -> Vec<Move> {
        let mut path = Vec::new();
        while node != START {
            path.push(self.graph.nodes[node].via);
            node = self.graph.nodes[node].parent;
        }
        path.reverse();
        path
    }

    /// Searches on for the next goal that costs at most `bound`, evaluating about `effort` states. Greedy search
    /// discards what it finds to be past the bound; A* keeps it for a later call.
    pub fn advance(&mut self, bound: u64, effort: u64, monitor: &dyn Monitor) -> Result<Event, Halt> {
        let pause_at = self.statistics.evaluated.saturating_add(effort);
        loop {
            if let Some(event) = self.with_batch(monitor, |search| search.work(bound, pause_at, monitor))? {
                return Ok(event);
            }
            if self.statistics.evaluated >= pause_at {
                return Ok(Event::Paused);
            }
            monitor.check()?;
        }
    }

    /// Works through the open list. `None` if it must wait for a batch.
    fn work(&mut self, bound: u64, pause_at: u64, monitor: &dyn Monitor) -> Result<Option<Event>, Halt> {
        let is_greedy = self.graph.strategy.is_greedy();
        let discard_above = if is_greedy { bound } else { u64::MAX };
        loop {
            let is_waiting = self.graph.batches.lower_bound().is_some();
            let Some(key) = self.graph.open.lowest().filter(|key| is_greedy || key.priority <= bound) else {
                return Ok((!is_waiting).then_some(Event::Exhausted));
            };
            // To pause with a batch half full would leave the lanes short of work.
            if self.statistics.evaluated >= pause_at && !is_waiting {
                return Ok(Some(Event::Paused));
            }
            if !self.graph.batches.admit(key.priority, self.graph.evaluated) {
                return Ok(None);
            }
            monitor.check()?;
            let entry = self.graph.open.pop().expect("the open list has a lowest key");
            let is_goal = if entry.step == VISIT {
                self.visit(entry.node, key.priority, discard_above, monitor)
            } else {
                self.generate(entry, monitor).map(|()| false)
            };
            // An entry that was cut short must come up again, or a later call would call the space exhausted.
            if is_goal.inspect_err(|_| self.graph.open.push(key, entry))? {
                return Ok(Some(Event::Goal { node: entry.node, cost: self.graph.nodes[entry.node].cost }));
            }
        }
    }

    fn key(&self, rank: u8, cost: u64, estimate: u64) -> Key {
        let priority = match self.graph.strategy {
            Strategy::Greedy { weight, staleness } => cost + weight * estimate + staleness * u64::from(rank),
            _ => cost + estimate,
        };
        Key { priority, tie_break: estimate }
    }

    pub(crate) fn reopen(&mut self, node: NodeId) {
        let Node { rank, cost, estimate, .. } = self.graph.nodes[node];
        self.graph.open.push(self.key(rank, cost, estimate), Entry { node, step: VISIT });
    }

    fn generate(&mut self, Entry { node: parent, step }: Entry, monitor: &dyn Monitor) -> Result<(), Halt> {
        self.statistics.generated += 1;
        self.successors.clear();
        self.space.take(self.graph.states.get(parent), step, &mut self.successors, monitor)?;

        for place in 0..self.successors.notes.len() {
            let via = Move { step, note: self.successors.notes[place] };
            let cost = self.graph.nodes[parent].cost + self.space.cost_of(via);
            let (child, is_new) = self.graph.states.intern(self.successors.state(place));
            if self.graph.strategy == Strategy::AllPaths {
                self.graph.edges.push(Edge { from: parent, via, to: child });
            }
            if is_new {
                self.add_node(parent, via, cost);
            } else if cost < self.graph.nodes[child].cost {
                self.shorten_path(child, parent, via, cost);
            }
        }
        Ok(())
    }

    fn add_node(&mut self, parent: NodeId, via: Move, cost: u64) {
        let graph = &mut self.graph;
        let (memo, estimate) = self.heuristic.inherit(graph.nodes[parent].memo, via.step);
        let child = graph.nodes.push(Node { cost, estimate, memo, parent, via, ..Node::default() });
        if let Strategy::Greedy { staleness: 1.., .. } = graph.strategy {
            graph.nodes[child].rank =
                graph.novelty.rank(&mut self.space, &graph.states, parent, child, estimate);
        }
        self.reopen(child);
    }

    fn shorten_path(&mut self, id: NodeId, parent: NodeId, via: Move, cost: u64) {
        let node = &mut self.graph.nodes[id];
        if node.progress == Progress::DeadEnd {
            return;
        }
        *node = Node { cost, parent, via, ..*node };
        if !(node.is_closed && self.graph.strategy.is_greedy()) {
            node.is_closed = false;
            self.reopen(id);
        }
    }

    /// Evaluates a node and, unless it then has to wait its turn, expands it. Returns whether it is a goal.
    fn visit(&mut self, id: NodeId, layer: u64, bound: u64, monitor: &dyn Monitor) -> Result<bool, Halt> {
        let Node { cost, progress, is_closed, .. } = self.graph.nodes[id];
        if is_closed || progress == Progress::Queued {
            return Ok(false);
        }
        if progress == Progress::Unfinished {
            let is_greedy = self.graph.strategy.is_greedy();
            if !is_greedy && id != START && self.graph.evaluated >= self.unbatched {
                return self.queue(id, monitor).map(|()| false);
            }
            let ceiling = if is_greedy || id == START { bound } else { layer };
            self.evaluate(id, ceiling.saturating_sub(cost));
        }
        let Node { rank, estimate, progress, .. } = self.graph.nodes[id];
        if progress == Progress::DeadEnd || cost + estimate > bound {
            return Ok(false);
        }
        if progress == Progress::Unfinished || self.key(rank, cost, estimate).priority > layer {
            self.reopen(id);
            return Ok(false);
        }
        let is_goal = estimate == 0 && self.space.is_goal(self.graph.states.get(id), monitor)?;
        self.graph.nodes[id].is_goal = is_goal;
        self.expand(id, bound);
        Ok(is_goal)
    }

    fn evaluate(&mut self, id: NodeId, limit: u64) {
        let care = if id == START && !self.graph.strategy.is_greedy() { Care::Narrow } else { Care::Quick };
        let (state, memo) = (self.graph.states.get(id), &mut self.graph.nodes[id].memo);
        let estimate = self.heuristic.evaluate_with(care, &mut self.space, state, memo, limit);
        self.record(id, estimate, limit);
    }

    pub(crate) fn record(&mut self, id: NodeId, estimate: Estimate, limit: u64) {
        self.statistics.evaluated += 1;
        self.graph.evaluated += 1;
        let node = &mut self.graph.nodes[id];
        match estimate {
            Estimate::Exactly(estimate) => {
                node.estimate = estimate;
                node.progress = Progress::Finished;
            }
            Estimate::AtLeast(estimate) => {
                debug_assert!(
                    estimate > limit,
                    "an unfinished evaluation must move the node to a later layer"
                );
                node.estimate = estimate;
            }
            Estimate::DeadEnd => node.progress = Progress::DeadEnd,
        }
    }

    fn expand(&mut self, id: NodeId, bound: u64) {
        self.statistics.expanded += 1;
        self.graph.nodes[id].is_closed = true;
        let Node { cost, estimate, memo, .. } = self.graph.nodes[id];
        self.heuristic.turn_to(memo);
        self.steps.clear();
        self.space.steps(self.graph.states.get(id), &mut self.steps);
        for &step in self.steps.iter().rev() {
            let step_cost = u64::from(self.space.cost(step));
            let estimate = (estimate + u64::from(self.heuristic.surcharge(step))).saturating_sub(step_cost);
            if cost + step_cost + estimate <= bound {
                self.graph.open.push(self.key(0, cost + step_cost, estimate), Entry { node: id, step });
            }
        }
    }
}
