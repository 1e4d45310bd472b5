//! An AND/OR graph with cycles, in which a node costs as much as its cheapest edge and all that edge's tails.

use storyplan_model::{IdSet, IndexVec, Lists, ids, table};
use storyplan_search::Queue;

ids! { pub NodeId, pub EdgeId }

pub const UNSOLVED: u32 = u32::MAX;

#[derive(Default)]
pub struct Graph {
    /// Whether each node has all its edges. One that has not is a *tip*.
    pub is_expanded: IndexVec<NodeId, bool>,
    /// What each is known to cost at least, while it is a tip.
    pub estimates: IndexVec<NodeId, Option<u32>>,
    /// What is hoped of a tip of which nothing is known.
    pub tip_cost: u32,
    pub heads: IndexVec<EdgeId, NodeId>,
    pub tails: Lists<EdgeId, NodeId>,
    /// [`UNSOLVED`] takes an edge out.
    pub costs: IndexVec<EdgeId, u32>,
    /// The edges that each node is the head of, and those that it is a tail of.
    pub edges: IndexVec<NodeId, Vec<EdgeId>>,
    users: IndexVec<NodeId, Vec<EdgeId>>,
}

pub struct Solution {
    pub values: IndexVec<NodeId, u32>,
    pub best: IndexVec<NodeId, Option<EdgeId>>,
}

impl Graph {
    pub fn add_node(&mut self, estimate: Option<u32>, is_expanded: bool) -> NodeId {
        self.estimates.push(estimate);
        self.edges.push(Vec::new());
        self.users.push(Vec::new());
        self.is_expanded.push(is_expanded)
    }

    pub fn estimate(&self, node: NodeId) -> u32 {
        self.estimates[node].unwrap_or(self.tip_cost)
    }

    pub fn add_edge(&mut self, head: NodeId, tails: &[NodeId], cost: u32) -> EdgeId {
        let edge = self.tails.push(tails.iter().copied());
        self.edges[head].push(edge);
        tails.iter().for_each(|&tail| self.users[tail].push(edge));
        self.costs.push(cost);
        self.heads.push(head)
    }

    /// The cheapest way to each node, by Knuth's form of Dijkstra's algorithm. Tips cost their estimates if they are
    /// trusted, and otherwise cannot be used.
    pub fn solve(&self, trusts_tips: bool) -> Solution {
        let count = self.is_expanded.len();
        let mut solution = Solution { values: table(count, UNSOLVED), best: table(count, None) };
        let mut queue = Queue::default();
        let offer = |solution: &mut Solution, queue: &mut Queue<_>, node: NodeId, value: u32, edge| {
            if value < solution.values[node] {
                solution.values[node] = value;
                solution.best[node] = edge;
                queue.push(value, node);
            }
        };
        let mut missing: IndexVec<EdgeId, usize> = self.tails.iter().map(<[_]>::len).collect();
        let mut sums = self.costs.clone();
        for edge in self.heads.indices().filter(|&edge| missing[edge] == 0) {
            offer(&mut solution, &mut queue, self.heads[edge], sums[edge], Some(edge));
        }
        for tip in self.is_expanded.indices().filter(|&node| trusts_tips && !self.is_expanded[node]) {
            offer(&mut solution, &mut queue, tip, self.estimate(tip), None);
        }
        while let Some((value, node)) = queue.pop() {
            if value > solution.values[node] {
                continue;
            }
            for &edge in &self.users[node] {
                sums[edge] = sums[edge].saturating_add(value);
                missing[edge] -= 1;
                if missing[edge] == 0 {
                    offer(&mut solution, &mut queue, self.heads[edge], sums[edge], Some(edge));
                }
            }
        }
        solution
    }

    /// By how much the edge costs more than its head does. `None` if it cannot be solved.
    pub fn excess(&self, edge: EdgeId, values: &IndexVec<NodeId, u32>) -> Option<u32> {
        let total =
            self.tails[edge].iter().fold(self.costs[edge], |sum, &tail| sum.saturating_add(values[tail]));
        (total != UNSOLVED).then(|| total.saturating_sub(values[self.heads[edge]]))
    }

    /// For each node, how much more than its root's value the cheapest solution through that node costs.
    pub fn slacks(&self, roots: &[NodeId], values: &IndexVec<NodeId, u32>) -> IndexVec<NodeId, u32> {
        let mut slacks = table(self.is_expanded.len(), UNSOLVED);
        let mut queue = Queue::default();
        for &root in roots {
            slacks[root] = 0;
            queue.push(0, root);
        }
        while let Some((slack, node)) = queue.pop() {
            if slack > slacks[node] {
                continue;
            }
            for &edge in &self.edges[node] {
                let Some(excess) = self.excess(edge, values) else { continue };
                let slack = slack.saturating_add(excess);
                for &tail in &self.tails[edge] {
                    if slack < slacks[tail] {
                        slacks[tail] = slack;
                        queue.push(slack, tail);
                    }
                }
            }
        }
        slacks
    }

    /// The edges of the cheapest way to `root`, each once.
    pub fn edges_of(&self, root: NodeId, solution: &Solution) -> Vec<EdgeId> {
        let mut edges: Vec<_> = solution.best[root].into_iter().collect();
        let mut seen = IdSet::default();
        let mut next = 0;
        while let Some(&edge) = edges.get(next) {
            let tails = self.tails[edge].iter().filter(|&&tail| seen.insert(tail));
            edges.extend(tails.filter_map(|&tail| solution.best[tail]));
            next += 1;
        }
        edges
    }

    /// The nodes that lie on some solved way to `root`.
    pub fn descendants(&self, root: NodeId, values: &IndexVec<NodeId, u32>) -> IdSet<NodeId> {
        let mut seen: IdSet<NodeId> = [root].into_iter().collect();
        let mut open = vec![root];
        while let Some(node) = open.pop() {
            for &edge in self.edges[node].iter().filter(|&&edge| self.excess(edge, values).is_some()) {
                open.extend(self.tails[edge].iter().filter(|&&tail| seen.insert(tail)));
            }
        }
        seen
    }
}
