//! Greedy search with deferred evaluation, two heuristics and preferred steps, after LAMA (Richter and Westphal, 2010).
//!
//! A step waits under its parent's estimate, so only the states that come up are evaluated. Several open lists take
//! turns: two for each heuristic, of which one holds only the steps that the first prefers, and one that puts novel
//! states first.

use std::collections::VecDeque;
use std::ops::Range;

use storyplan_model::{Halt, IndexVec, Monitor};

use crate::best_first::{Event, START, Statistics};
use crate::heuristic::Heuristic;
use crate::novelty::Novelty;
use crate::space::{Label, Move, Space, Successors};
use crate::states::{NodeId, States};

/// The turns that the preferred lists gain whenever an estimate is lower than ever. It is LAMA's figure.
const BOOST: i64 = 1_000;

/// The places of the open lists. Of those that have had equally many turns, the first goes next.
const BY_FIRST: usize = 0;
const BY_SECOND: usize = 1;
const PREFERRED_BY_FIRST: usize = 2;
const PREFERRED_BY_SECOND: usize = 3;
const BY_NOVELTY: usize = 4;

/// The steps of one node that are still to be tried, as a range of `Lazy::steps`.
struct Entry {
    node: NodeId,
    steps: Range<u32>,
}

/// Lowest key first, and oldest first among equals.
#[derive(Default)]
struct StepList {
    buckets: Vec<VecDeque<Entry>>,
    lowest: usize,
    /// The list that has had the fewest goes next.
    turns: i64,
}

impl StepList {
    fn push(&mut self, key: usize, node: NodeId, steps: Range<u32>) {
        if steps.is_empty() {
            return;
        }
        if key >= self.buckets.len() {
            self.buckets.resize_with(key + 1, VecDeque::new);
        }
        self.buckets[key].push_back(Entry { node, steps });
        self.lowest = self.lowest.min(key);
    }

    fn top(&mut self) -> Option<&mut Entry> {
        loop {
            let bucket = self.buckets.get_mut(self.lowest)?;
            match bucket.front() {
                Some(entry) if entry.steps.is_empty() => drop(bucket.pop_front()),
                Some(_) => return self.buckets[self.lowest].front_mut(),
                None => self.lowest += 1,
            }
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Node<A, B> {
    parent: NodeId,
    via: Move,
    cost: u64,
    memos: (A, B),
}

pub struct Lazy<S: Space, A: Heuristic<S>, B: Heuristic<S>> {
    pub space: S,
    first: A,
    second: B,
    states: States,
    nodes: IndexVec<NodeId, Node<A::Memo, B::Memo>>,
    /// The nodes from this one on are not evaluated yet.
    next_to_visit: NodeId,
    /// Those of every node, end to end, each node's preferred steps first.
    steps: Vec<Label>,
    lists: [StepList; 5],
    lowest_estimates: [u64; 2],
    /// The second estimate is at most this in the list by novelty.
    rank_width: usize,
    novelty: Novelty,
    statistics: Statistics,
    successors: Successors,
}

impl<S: Space, A: Heuristic<S>, B: Heuristic<S>> Lazy<S, A, B> {
    pub fn new(space: S, first: A, second: B, start: &[u64]) -> Self {
        Self {
            space,
            first,
            second,
            states: States::starting_with(start),
            nodes: vec![Node::default()].into(),
            next_to_visit: START,
            steps: Vec::new(),
            lists: Default::default(),
            lowest_estimates: [u64::MAX; 2],
            rank_width: 0,
            novelty: Novelty::default(),
            statistics: Statistics::default(),
            successors: Successors::default(),
        }
    }

    /// The work done since the last call.
    pub fn take_statistics(&mut self) -> Statistics {
        std::mem::take(&mut self.statistics)
    }

    pub fn bytes(&self) -> usize {
        let for_each_node = size_of::<Node<A::Memo, B::Memo>>() + self.lists.len() * size_of::<Entry>();
        let graph = self.states.bytes() + self.nodes.len() * for_each_node + size_of_val(&self.steps[..]);
        graph + self.novelty.bytes() + self.first.bytes() + self.second.bytes() + self.space.bytes()
    }

    pub fn state(&self, node: NodeId) -> &[u64] {
        self.states.get(node)
    }

    pub fn path_to(&self, mut node: NodeId) -> Vec<Move> {
        let mut path = Vec::new();
        while node != START {
            path.push(self.nodes[node].via);
            node = self.nodes[node].parent;
        }
        path.reverse();
        path
    }

    /// Searches on for the next goal, evaluating at most `effort` states. It may be called again after a limit.
    pub fn advance(&mut self, effort: u64, monitor: &dyn Monitor) -> Result<Event, Halt> {
        let pause_at = self.statistics.evaluated.saturating_add(effort);
        while self.statistics.evaluated < pause_at {
            monitor.check()?;
            let node = self.next_to_visit;
            if node < self.nodes.next_idx() {
                let is_goal = self.visit(node, monitor)?;
                self.next_to_visit += 1;
                if is_goal {
                    return Ok(Event::Goal { node, cost: self.nodes[node].cost });
                }
            } else if !self.generate(monitor)? {
                return Ok(Event::Exhausted);
            }
        }
        Ok(Event::Paused)
    }

    /// Takes the next step of the list whose turn it is. Returns false if there is none.
    fn generate(&mut self, monitor: &dyn Monitor) -> Result<bool, Halt> {
        let lists = self.lists.iter_mut().filter_map(|list| list.top().is_some().then_some(list));
        let Some(list) = lists.min_by_key(|list| list.turns) else { return Ok(false) };
        list.turns += 1;
        let entry = list.top().expect("the list is not empty");
        let parent = entry.node;
        let step = self.steps[entry.steps.start as usize];
        self.successors.clear();
        self.space.take(self.states.get(parent), step, &mut self.successors, monitor)?;
        entry.steps.start += 1;
        self.statistics.generated += 1;
        for (place, &note) in self.successors.notes.iter().enumerate() {
            if self.states.intern(self.successors.state(place)).1 {
                let Node { cost, memos, .. } = self.nodes[parent];
                self.nodes.push(Node {
                    parent,
                    via: Move { step, note },
                    cost: cost + self.space.cost_of(Move { step, note }),
                    memos,
                });
            }
        }
        Ok(true)
    }

    /// Evaluates a node and queues its steps. Returns whether it is a goal.
    fn visit(&mut self, id: NodeId, monitor: &dyn Monitor) -> Result<bool, Halt> {
        self.statistics.evaluated += 1;
        let state = self.states.get(id);
        let memos = &mut self.nodes[id].memos;
        let Some(first) = self.first.evaluate(&mut self.space, state, &mut memos.0) else {
            return Ok(false);
        };
        let Some(second) = self.second.evaluate(&mut self.space, state, &mut memos.1) else {
            return Ok(false);
        };
        let is_goal = first == 0 && self.space.is_goal(state, monitor)?;
        if first < self.lowest_estimates[0] || second < self.lowest_estimates[1] {
            self.lowest_estimates =
                [first.min(self.lowest_estimates[0]), second.min(self.lowest_estimates[1])];
            self.lists[PREFERRED_BY_FIRST].turns -= BOOST;
            self.lists[PREFERRED_BY_SECOND].turns -= BOOST;
        }
        self.expand(id, first as usize, second as usize);
        Ok(is_goal)
    }

    fn expand(&mut self, id: NodeId, first: usize, second: usize) {
        self.statistics.expanded += 1;
        let start = self.steps.len();
        self.space.steps(self.states.get(id), &mut self.steps);
        self.steps[start..].sort_by_key(|&step| !self.first.prefers(step));
        let preferred = self.steps[start..].partition_point(|&step| self.first.prefers(step));
        let all = start as u32..self.steps.len() as u32;
        let preferred = start as u32..(start + preferred) as u32;
        let mut rank = 0;
        if id == START {
            self.rank_width = 2 * second + 1;
        } else {
            rank = self.novelty.rank(&mut self.space, &self.states, self.nodes[id].parent, id, second as u64);
        }
        self.lists[BY_FIRST].push(first, id, all.clone());
        self.lists[BY_SECOND].push(second, id, all.clone());
        self.lists[PREFERRED_BY_FIRST].push(first, id, preferred.clone());
        self.lists[PREFERRED_BY_SECOND].push(second, id, preferred);
        let key = usize::from(rank) * self.rank_width + second.min(self.rank_width - 1);
        self.lists[BY_NOVELTY].push(key, id, all);
    }
}
