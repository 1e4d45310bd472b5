//! Best-first search with LM-Cut: A*, or greedy when the estimate is weighted.
//!
//! A child inherits each landmark of its parent that does not contain its step. That bounds its f before it
//! exists, so the open list holds (parent, step) pairs, and a state is only made and evaluated when its pair
//! comes to the top. A* then evaluates just far enough to see whether the state belongs to this layer.

use crate::lm_cut::{Estimate, LmCut};
use crate::novelty::Novelty;
use crate::open_list::OpenList;
use crate::sequels::Sequels;
use crate::states::States;
use crate::{Move, Query, Space, Successors};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    /// A*: goals come cheapest first.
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
pub struct NodeId(pub(crate) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Goal {
        node: NodeId,
        cost: u64,
    },
    /// Nothing within the bound is left.
    Exhausted,
    /// `should_pause` asked for it.
    Paused,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Statistics {
    pub expanded: u64,
    pub evaluated: u64,
    /// The (parent, step) pairs tried.
    pub generated: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Unfinished,
    Evaluated,
    DeadEnd,
}

pub(crate) struct Node {
    cost: u64,
    /// The sum of its landmarks' costs, or more.
    estimate: u64,
    landmarks_start: usize,
    landmark_count: u32,
    parent: u32,
    via: Move,
    stage: Stage,
    /// In greedy search; see [`Novelty`].
    rank: u8,

    /// Whether it has been expanded at its present cost.
    is_closed: bool,
    pub is_goal: bool,
}

/// A step to try from a node, or `REVISIT`.
#[derive(Clone, Copy)]
struct Entry {
    node: u32,
    step: u32,
}

const REVISIT: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Edge {
    pub from: u32,
    pub via: Move,
    pub to: u32,
}

pub struct BestFirst<'h> {
    pub(crate) heuristic: &'h mut LmCut,
    strategy: Strategy,
    states: States,
    pub(crate) nodes: Vec<Node>,
    pub(crate) edges: Vec<Edge>,
    node_landmarks: Vec<u32>,
    open: OpenList<Entry>,
    statistics: Statistics,
    novelty: Novelty,
    sequels: Sequels,
    // Reused from one node to the next.
    query: Query,
    successors: Successors,
    steps: Vec<u32>,
    landmarks: Vec<u32>,
}

impl<'h> BestFirst<'h> {
    pub fn new(heuristic: &'h mut LmCut, strategy: Strategy, start: &[u64]) -> Self {
        heuristic.forget_landmarks();
        let (nodes, edges, node_landmarks, statistics, query, successors, steps, landmarks) =
            Default::default();
        let (states, open) = (States::new(start.len()), OpenList::new());
        let mut search = Self {
            heuristic,
            strategy,
            states,
            nodes,
            edges,
            node_landmarks,
            open,
            statistics,
            novelty: Novelty::default(),
            sequels: Sequels::default(),
            query,
            successors,
            steps,
            landmarks,
        };
        search.states.intern(start);
        search.add_node(0, 0, Move::default());
        search.reopen(0);
        search
    }

    pub fn statistics(&self) -> Statistics {
        self.statistics
    }

    /// No goal that is still to come costs less. `None` if none is to come.
    pub fn lower_bound(&self) -> Option<u64> {
        let (priority, _) = self.open.lowest()?;
        Some(if self.strategy.is_greedy() { self.nodes[0].estimate } else { priority })
    }

    pub fn state(&self, node: NodeId) -> &[u64] {
        self.states.get(node.0)
    }

    pub fn path_to(&self, node: NodeId) -> Vec<Move> {
        let ancestors = std::iter::successors(Some(node.0), |&node| Some(self.nodes[node as usize].parent));
        let mut path: Vec<_> =
            ancestors.take_while(|&node| node != 0).map(|it| self.nodes[it as usize].via).collect();
        path.reverse();
        path
    }

    /// Searches on for the next goal that costs at most `bound`. Greedy search discards what it finds to
    /// be past the bound; A* keeps it for a later call.
    pub fn advance<S: Space>(
        &mut self,
        space: &mut S,
        bound: u64,
        mut should_pause: impl FnMut(&Self) -> bool,
    ) -> Result<Event, S::Error> {
        let is_greedy = self.strategy.is_greedy();
        while let Some((layer, _)) = self.open.lowest().filter(|&(layer, _)| is_greedy || layer <= bound) {
            if should_pause(self) {
                return Ok(Event::Paused);
            }
            let Some(Entry { node, step }) = self.open.pop() else { break };
            if step != REVISIT {
                self.generate(space, node, step)?;
            } else if self.visit(space, node, layer, if is_greedy { bound } else { u64::MAX })? {
                return Ok(Event::Goal { node: NodeId(node), cost: self.nodes[node as usize].cost });
            }
        }
        Ok(Event::Exhausted)
    }

    fn key(&self, rank: u8, cost: u64, estimate: u64) -> (u64, u64) {
        match self.strategy {
            Strategy::Greedy { weight, staleness } => {
                (cost + weight * estimate + staleness * u64::from(rank), estimate)
            }
            _ => (cost + estimate, estimate),
        }
    }

    fn landmarks_of(&self, node: u32) -> std::ops::Range<usize> {
        let node = &self.nodes[node as usize];
        node.landmarks_start..node.landmarks_start + node.landmark_count as usize
    }

    fn reopen(&mut self, node: u32) {
        let Node { rank, cost, estimate, .. } = self.nodes[node as usize];
        self.open.push(self.key(rank, cost, estimate), Entry { node, step: REVISIT });
    }

    fn add_node(&mut self, cost: u64, parent: u32, via: Move) {
        let (landmarks_start, mut estimate) = (self.node_landmarks.len(), 0);
        let inherited = if self.nodes.is_empty() { 0..0 } else { self.landmarks_of(parent) };
        for index in inherited {
            let (landmark, store) = (self.node_landmarks[index], &self.heuristic.landmarks);
            if store.steps(landmark).binary_search(&via.step).is_err() {
                self.node_landmarks.push(landmark);
                estimate += u64::from(store.cost(landmark));
            }
        }
        let landmark_count = (self.node_landmarks.len() - landmarks_start) as u32;
        let (stage, is_closed, is_goal) = (Stage::Unfinished, false, false);
        self.nodes.push(Node {
            cost,
            estimate,
            landmarks_start,
            landmark_count,
            parent,
            via,
            stage,
            rank: 0,
            is_closed,
            is_goal,
        });
    }

    fn generate<S: Space>(&mut self, space: &mut S, parent: u32, step: u32) -> Result<(), S::Error> {
        self.statistics.generated += 1;
        self.successors.words.clear();
        self.successors.notes.clear();
        space.take(self.states.get(parent), step, &mut self.successors)?;
        let cost = self.nodes[parent as usize].cost + u64::from(self.heuristic.cost(step));
        let width = self.states.width();
        for index in 0..self.successors.notes.len() {
            let via = Move { step, note: self.successors.notes[index] };
            let (child, is_new) = self.states.intern(&self.successors.words[index * width..][..width]);
            if self.strategy == Strategy::AllPaths {
                self.edges.push(Edge { from: parent, via, to: child });
            }
            if is_new {
                self.add_node(cost, parent, via);
                if let Strategy::Greedy { staleness: 1.., .. } = self.strategy {
                    let (node, states) = (&mut self.nodes[child as usize], &self.states);
                    node.rank = self.novelty.rank(
                        space,
                        (parent, states.get(parent)),
                        states.get(child),
                        node.estimate,
                    );
                }
                self.reopen(child);
                continue;
            }
            let node = &mut self.nodes[child as usize];
            if cost < node.cost && node.stage != Stage::DeadEnd {
                (node.cost, node.parent, node.via) = (cost, parent, via);
                if !(node.is_closed && self.strategy.is_greedy()) {
                    node.is_closed = false;
                    self.reopen(child);
                }
            }
        }
        Ok(())
    }

    /// Evaluates a node and, unless it then has to wait its turn, expands it. Returns whether it is a goal.
    fn visit<S: Space>(&mut self, space: &mut S, id: u32, layer: u64, bound: u64) -> Result<bool, S::Error> {
        let Node { cost, stage, is_closed, .. } = self.nodes[id as usize];
        if is_closed || stage == Stage::DeadEnd {
            return Ok(false);
        }
        if stage == Stage::Unfinished {
            let is_greedy = self.strategy.is_greedy();
            self.evaluate(space, id, if is_greedy || id == 0 { bound } else { layer }.saturating_sub(cost));
        }
        let Node { rank, estimate, stage, .. } = self.nodes[id as usize];
        if stage == Stage::DeadEnd || cost + estimate > bound {
            return Ok(false);
        }
        if stage == Stage::Unfinished || self.key(rank, cost, estimate).0 > layer {
            self.reopen(id);
            return Ok(false);
        }
        let is_goal = estimate == 0 && space.is_goal(self.states.get(id))?;
        (self.nodes[id as usize].is_closed, self.nodes[id as usize].is_goal) = (true, is_goal);
        self.statistics.expanded += 1;
        let landmarks = self.landmarks_of(id);
        self.heuristic.charge(&self.node_landmarks[landmarks]);
        self.steps.clear();
        space.steps(self.states.get(id), &mut self.steps);
        for &step in self.steps.iter().rev() {
            let (full, spare) =
                (u64::from(self.heuristic.cost(step)), u64::from(self.heuristic.spare_cost(step)));
            if cost + estimate + spare <= bound {
                self.open.push(self.key(0, cost + full, estimate + spare - full), Entry { node: id, step });
            }
        }
        Ok(is_goal)
    }

    fn evaluate<S: Space>(&mut self, space: &mut S, id: u32, limit: u64) {
        self.statistics.evaluated += 1;
        self.query.clear();
        space.describe(self.states.get(id), &mut self.query);
        let known = self.landmarks_of(id);
        self.landmarks.clear();
        self.landmarks.extend(&self.node_landmarks[known.clone()]);
        let Self { heuristic, sequels, query, landmarks, .. } = self;
        sequels.add(space, &heuristic.landmarks, landmarks, query);
        let estimate = loop {
            let old = landmarks.len();
            let estimate = heuristic.evaluate(query, space.step_sets(), landmarks, limit);
            if !matches!(estimate, Estimate::Exactly(_))
                || !sequels.add(space, &heuristic.landmarks, &landmarks[old..], query)
            {
                break estimate;
            }
        };
        let node = &mut self.nodes[id as usize];
        (node.estimate, node.stage) = match estimate {
            Estimate::Exactly(estimate) => (estimate, Stage::Evaluated),
            Estimate::AtLeast(estimate) => (estimate, Stage::Unfinished),
            Estimate::DeadEnd => (0, Stage::DeadEnd),
        };
        if self.landmarks.len() > known.len() {
            // Usually the node is the newest, and its list can grow in place.
            if known.end == self.node_landmarks.len() {
                self.node_landmarks.truncate(known.start);
            }
            (node.landmarks_start, node.landmark_count) =
                (self.node_landmarks.len(), self.landmarks.len() as u32);
            self.node_landmarks.extend(&self.landmarks);
        }
    }
}
