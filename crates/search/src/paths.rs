//! The paths to a goal through the part of the space that has been searched.
//!
//! Exact distances to the nearest goal steer a depth-first walk, so it enters no branch that is too costly.
//! The orders of one set of steps can be exponentially many: a visitor that does not tell them apart gives
//! them one key, and the walk then passes through a node only once per key.

use std::cmp::Reverse;
use std::hash::{DefaultHasher, Hash, Hasher};

use hashbrown::{DefaultHashBuilder, HashSet};
use priority_queue::PriorityQueue;
use storyplan_model::{Halt, IndexVec, Lists, table};

use crate::best_first::{BestFirst, Edge, START, Strategy};
use crate::space::{Move, Space};
use crate::states::NodeId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Continue,
    Stop,
}

pub trait PathVisitor<S> {
    /// Of the paths that reach one node with one key, only the first is continued. `None` continues them all.
    fn key(&mut self, space: &S, path: &[Move]) -> Result<Option<u128>, Halt>;

    fn goal(&mut self, space: &mut S, path: &[Move], state: &[u64]) -> Result<Flow, Halt>;
}

struct Frame {
    node: NodeId,
    cost: u64,
    next_edge: usize,
}

impl<S: Space> BestFirst<S> {
    /// Visits the paths that cost exactly `cost`, leaving out those with a cycle that costs nothing.
    /// Returns the least greater cost that a path may have, unless there is none or the visitor stopped.
    pub fn visit_paths(&mut self, cost: u64, visitor: &mut impl PathVisitor<S>) -> Result<Option<u64>, Halt> {
        assert_eq!(self.graph.strategy, Strategy::AllPaths, "no other strategy keeps the edges");
        self.graph.edges.sort_unstable();
        self.graph.edges.dedup();
        let distances = self.distances_to_goal();
        let Self { space, graph, .. } = self;
        let frame = |node, cost| Frame {
            node,
            cost,
            next_edge: graph.edges.partition_point(|edge| edge.from < node),
        };
        let mut stack = vec![frame(START, 0)];
        let mut path = Vec::new();
        let mut seen = HashSet::new();
        let mut next_cost = u64::MAX;
        let starts_at_goal = cost == 0 && graph.nodes[START].is_goal;
        if starts_at_goal && visitor.goal(space, &[], graph.states.get(START))? == Flow::Stop {
            return Ok(None);
        }
        while let Some(top) = stack.last_mut() {
            let Some(&Edge { via, to, .. }) = graph.edges.get(top.next_edge).filter(|it| it.from == top.node)
            else {
                stack.pop();
                path.pop();
                continue;
            };
            top.next_edge += 1;
            let so_far = top.cost + space.cost_of(via);
            let at_least = so_far.saturating_add(distances[to]);
            if at_least > cost {
                next_cost = next_cost.min(at_least);
                continue;
            }
            let free_run =
                stack.iter().rev().take_while(|frame| frame.cost == so_far).map(|frame| frame.node);
            if free_run.clone().any(|node| node == to) {
                continue;
            }
            path.push(via);
            // Where the walk may go next depends on the nodes that it must not return to.
            let barred = free_run.fold(0, |barred: u64, node| barred.wrapping_add(hash(node)));
            if visitor.key(space, &path)?.is_some_and(|key| !seen.insert((to, so_far, barred, key))) {
                path.pop();
                continue;
            }
            let is_goal = so_far == cost && graph.nodes[to].is_goal;
            if is_goal && visitor.goal(space, &path, graph.states.get(to))? == Flow::Stop {
                return Ok(None);
            }
            stack.push(frame(to, so_far));
        }
        Ok((next_cost != u64::MAX).then_some(next_cost))
    }

    fn distances_to_goal(&self) -> IndexVec<NodeId, u64> {
        let nodes = &self.graph.nodes;
        let arriving: Lists<NodeId, (NodeId, u64)> = Lists::grouped(nodes.len(), |add| {
            for edge in &self.graph.edges {
                add(edge.to, (edge.from, self.space.cost_of(edge.via)));
            }
        });
        let mut distances = table(nodes.len(), u64::MAX);
        let mut queue = PriorityQueue::<_, _, DefaultHashBuilder>::with_default_hasher();
        queue.extend(nodes.indices().filter(|&node| nodes[node].is_goal).map(|node| (node, Reverse(0))));
        while let Some((node, Reverse(distance))) = queue.pop() {
            distances[node] = distance;
            for &(from, cost) in &arriving[node] {
                if distances[from] == u64::MAX {
                    queue.push_increase(from, Reverse(distance + cost));
                }
            }
        }
        distances
    }
}

fn hash(node: NodeId) -> u64 {
    let mut hasher = DefaultHasher::new();
    node.hash(&mut hasher);
    hasher.finish()
}
