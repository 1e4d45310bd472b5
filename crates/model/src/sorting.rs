//! A stable sort that is compiled once.

use std::cmp::Ordering;

/// Each use of the standard stable sort compiles to some four kilobytes, which adds up in the WebAssembly module.
/// This one shares its code. It is slower, so inner loops keep the standard one.
pub trait StableSort<T> {
    /// Asks for each item's key once.
    fn stable_sort_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);
}

impl<T> StableSort<T> for [T] {
    fn stable_sort_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        sort(keys.len(), &|one, other| keys[one].cmp(&keys[other]), &mut |one, other| self.swap(one, other));
    }
}

#[inline(never)]
fn sort(length: usize, compare: &dyn Fn(usize, usize) -> Ordering, swap: &mut dyn FnMut(usize, usize)) {
    let mut sources: Vec<usize> = (0..length).collect();
    sources.sort_by(|&one, &other| compare(one, other));
    // Follows each cycle of the permutation. A place that has its item is its own source.
    for start in 0..length {
        let mut place = start;
        while sources[place] != start {
            let source = std::mem::replace(&mut sources[place], place);
            swap(place, source);
            place = source;
        }
        sources[place] = place;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_short_list_is_sorted_as_the_standard_sort_would() {
        for length in 0..=6 {
            for digits in 0..4_u32.pow(length) {
                let items: Vec<_> = (0..length).map(|place| (digits >> (2 * place) & 3, place)).collect();
                let (mut ours, mut standard) = (items.clone(), items);
                ours.stable_sort_by_key(|item| item.0);
                standard.sort_by_key(|item| item.0);
                assert_eq!(ours, standard);
            }
        }
    }
}
