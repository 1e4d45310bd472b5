//! The paths to a goal through the part of the space that has been searched.
//!
//! Exact distances to the nearest goal steer a depth-first walk, so it enters no branch that is too costly.
//! The orders of one set of steps can be exponentially many: a visitor that does not tell them apart gives
//! them one key, and the walk then passes through a node only once per key.

use std::cmp::Reverse;
use std::hash::{DefaultHasher, Hash, Hasher};

use hashbrown::{DefaultHashBuilder, HashSet};
use priority_queue::PriorityQueue;

use crate::best_first::{BestFirst, Edge};
use crate::{Lists, Move, NodeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Continue,
    Stop,
}

pub trait PathVisitor {
    type Error;

    /// Of the paths that reach one node with one key, only the first is continued. `None` continues them all.
    fn key(&mut self, path: &[Move]) -> Result<Option<u128>, Self::Error>;

    fn goal(&mut self, path: &[Move], state: &[u64]) -> Result<Flow, Self::Error>;
}

struct Frame {
    node: u32,
    cost: u64,
    next_edge: usize,
}

impl BestFirst<'_> {
    /// Visits the paths that cost exactly `cost`, leaving out those with a cycle that costs nothing.
    /// Returns the least greater cost that a path may have, unless there is none or the visitor stopped.
    /// The strategy must be [`crate::Strategy::AllPaths`].
    pub fn visit_paths<V: PathVisitor>(
        &mut self,
        cost: u64,
        visitor: &mut V,
    ) -> Result<Option<u64>, V::Error> {
        self.edges.sort_unstable();
        self.edges.dedup();
        let distances = self.distances_to_goal();
        let frame =
            |node, cost| Frame { node, cost, next_edge: self.edges.partition_point(|edge| edge.from < node) };
        let (mut stack, mut path, mut seen, mut next_cost) =
            (vec![frame(0, 0)], Vec::new(), HashSet::new(), u64::MAX);
        if cost == 0 && self.nodes[0].is_goal && visitor.goal(&[], self.state(NodeId(0)))? == Flow::Stop {
            return Ok(None);
        }
        while let Some(top) = stack.last_mut() {
            let Some(&Edge { via, to, .. }) = self.edges.get(top.next_edge).filter(|it| it.from == top.node)
            else {
                stack.pop();
                path.pop();
                continue;
            };
            top.next_edge += 1;
            let so_far = top.cost + u64::from(self.heuristic.cost(via.step));
            let at_least = so_far.saturating_add(distances[to as usize]);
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
            if visitor.key(&path)?.is_some_and(|key| !seen.insert((to, so_far, barred, key))) {
                path.pop();
                continue;
            }
            let is_goal = so_far == cost && self.nodes[to as usize].is_goal;
            if is_goal && visitor.goal(&path, self.state(NodeId(to)))? == Flow::Stop {
                return Ok(None);
            }
            stack.push(frame(to, so_far));
        }
        Ok((next_cost != u64::MAX).then_some(next_cost))
    }

    fn distances_to_goal(&self) -> Vec<u64> {
        let arriving = Lists::grouped(self.nodes.len(), |add| {
            self.edges.iter().enumerate().for_each(|(index, edge)| add(edge.to as usize, index as u32));
        });
        let mut distances = vec![u64::MAX; self.nodes.len()];
        let mut queue = PriorityQueue::<_, _, DefaultHashBuilder>::with_default_hasher();
        queue.extend(
            (0..self.nodes.len()).filter(|&node| self.nodes[node].is_goal).map(|node| (node, Reverse(0))),
        );
        while let Some((node, Reverse(distance))) = queue.pop() {
            distances[node] = distance;
            for edge in arriving.get(node).iter().map(|&index| self.edges[index as usize]) {
                if distances[edge.from as usize] == u64::MAX {
                    queue.push_increase(
                        edge.from as usize,
                        Reverse(distance + u64::from(self.heuristic.cost(edge.via.step))),
                    );
                }
            }
        }
        distances
    }
}

fn hash(node: u32) -> u64 {
    let mut hasher = DefaultHasher::new();
    node.hash(&mut hasher);
    hasher.finish()
}
