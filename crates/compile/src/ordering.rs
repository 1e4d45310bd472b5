//! Orderings among the preconditions of one step.

pub struct PartialOrder<T> {
    /// As (earlier, later).
    pairs: Vec<(T, T)>,
}

impl<T> Default for PartialOrder<T> {
    fn default() -> Self {
        Self { pairs: Vec::new() }
    }
}

impl<T: Copy + Eq> PartialOrder<T> {
    /// Leaves the ordering out if it would close a cycle.
    pub fn add(&mut self, earlier: T, later: T) {
        if !self.leads_to(later, earlier) && !self.pairs.contains(&(earlier, later)) {
            self.pairs.push((earlier, later));
        }
    }

    /// Those that were ordered directly before `item`.
    pub fn before(&self, item: T) -> impl Iterator<Item = T> {
        self.pairs.iter().filter(move |&&(_, later)| later == item).map(|&(earlier, _)| earlier)
    }

    fn leads_to(&self, from: T, to: T) -> bool {
        let mut reached = vec![to];
        let mut next = 0;
        while let Some(&item) = reached.get(next) {
            for earlier in self.before(item) {
                if !reached.contains(&earlier) {
                    reached.push(earlier);
                }
            }
            next += 1;
        }
        reached.contains(&from)
    }
}
