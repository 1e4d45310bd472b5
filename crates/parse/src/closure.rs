//! Reachability in a small graph: subtypes, and what derived predicates depend on.

use fixedbitset::FixedBitSet;

/// For each of `count` nodes, the nodes that it reaches, itself included (Warshall's algorithm).
pub fn reachable(count: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Vec<FixedBitSet> {
    let mut rows = vec![FixedBitSet::with_capacity(count); count];
    for (from, to) in edges.into_iter().chain((0..count).map(|node| (node, node))) {
        rows[from].insert(to);
    }
    for middle in 0..count {
        let onward = rows[middle].clone();
        rows.iter_mut().filter(|row| row.contains(middle)).for_each(|row| row.union_with(&onward));
    }
    rows
}
