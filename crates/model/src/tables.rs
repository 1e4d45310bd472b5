//! Vectors, sets and lists that take typed indexes.

use std::fmt;
use std::hash::Hash;
use std::marker::PhantomData;
use std::ops::Index;

use fixedbitset::FixedBitSet;
use hashbrown::DefaultHashBuilder;
pub use index_vec::{Idx, IndexSlice, IndexVec, define_index_type};
use indexmap::IndexSet;

/// A table of `length` copies of `value`.
pub fn table<I: Idx, T: Clone>(length: usize, value: T) -> IndexVec<I, T> {
    vec![value; length].into()
}

/// A set of indexes, as bits. It grows as they are inserted.
#[derive(Clone)]
pub struct IdSet<I> {
    bits: FixedBitSet,
    index: PhantomData<I>,
}

impl<I> Default for IdSet<I> {
    fn default() -> Self {
        Self { bits: FixedBitSet::new(), index: PhantomData }
    }
}

impl<I: Idx> IdSet<I> {
    /// The indexes below `length`.
    pub fn full(length: usize) -> Self {
        let mut bits = FixedBitSet::with_capacity(length);
        bits.insert_range(..);
        Self { bits, index: PhantomData }
    }

    #[inline]
    pub fn contains(&self, id: I) -> bool {
        self.bits.contains(id.index())
    }

    /// Returns whether it is new.
    #[inline]
    pub fn insert(&mut self, id: I) -> bool {
        if id.index() >= self.bits.len() {
            self.bits.grow((id.index() + 1).next_power_of_two());
        }
        !self.bits.put(id.index())
    }

    #[inline]
    pub fn remove(&mut self, id: I) {
        if self.contains(id) {
            self.bits.remove(id.index());
        }
    }

    pub fn clear(&mut self) {
        self.bits.clear();
    }

    pub fn len(&self) -> usize {
        self.bits.count_ones(..)
    }

    pub fn is_empty(&self) -> bool {
        self.bits.is_clear()
    }

    /// In ascending order.
    pub fn iter(&self) -> impl Iterator<Item = I> {
        self.bits.ones().map(I::from_usize)
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.bits.is_subset(&other.bits)
    }

    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.bits.is_disjoint(&other.bits)
    }

    pub fn union_with(&mut self, other: &Self) {
        self.bits.union_with(&other.bits);
    }

    pub fn intersect_with(&mut self, other: &Self) {
        self.bits.intersect_with(&other.bits);
    }

    pub fn difference_with(&mut self, other: &Self) {
        self.bits.difference_with(&other.bits);
    }

    pub fn difference<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = I> {
        self.bits.difference(&other.bits).map(I::from_usize)
    }

    /// The members of one of the two, but not of both.
    pub fn symmetric_difference<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = I> {
        self.bits.symmetric_difference(&other.bits).map(I::from_usize)
    }
}

impl<I> PartialEq for IdSet<I> {
    fn eq(&self, other: &Self) -> bool {
        self.bits.symmetric_difference_count(&other.bits) == 0
    }
}

impl<I> Eq for IdSet<I> {}

impl<I: Idx> fmt::Debug for IdSet<I> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}

impl<I: Idx> Extend<I> for IdSet<I> {
    fn extend<T: IntoIterator<Item = I>>(&mut self, ids: T) {
        for id in ids {
            self.insert(id);
        }
    }
}

impl<I: Idx> FromIterator<I> for IdSet<I> {
    fn from_iter<T: IntoIterator<Item = I>>(ids: T) -> Self {
        let mut set = Self::default();
        set.extend(ids);
        set
    }
}

/// Numbers values in the order in which they are first seen.
#[derive(Clone, Debug)]
pub struct Interner<I, T> {
    values: IndexSet<T, DefaultHashBuilder>,
    index: PhantomData<I>,
}

impl<I, T> Default for Interner<I, T> {
    fn default() -> Self {
        Self { values: IndexSet::default(), index: PhantomData }
    }
}

impl<I: Idx, T: Eq + Hash> Interner<I, T> {
    pub fn intern(&mut self, value: T) -> I {
        I::from_usize(self.values.insert_full(value).0)
    }

    pub fn find<Q: Hash + indexmap::Equivalent<T> + ?Sized>(&self, value: &Q) -> Option<I> {
        self.values.get_index_of(value).map(I::from_usize)
    }

    pub fn len(&self) -> usize {
        self.values.len()
    }

    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = (I, &T)> {
        self.values.iter().enumerate().map(|(index, value)| (I::from_usize(index), value))
    }
}

impl<I: Idx, T: Default + Eq + Hash> Interner<I, T> {
    /// An interner in which the default value has the default index.
    pub fn with_default() -> Self {
        let mut interner = Self::default();
        interner.intern(T::default());
        interner
    }
}

impl<I: Idx, T> Index<I> for Interner<I, T> {
    type Output = T;

    #[inline]
    fn index(&self, id: I) -> &T {
        &self.values[id.index()]
    }
}

/// Many short lists in two flat arrays.
#[derive(Clone, Debug)]
pub struct Lists<I, T> {
    starts: Vec<usize>,
    items: Vec<T>,
    index: PhantomData<I>,
}

impl<I, T> Default for Lists<I, T> {
    fn default() -> Self {
        Self { starts: vec![0], items: Vec::new(), index: PhantomData }
    }
}

impl<I: Idx, T: Copy + Default> Lists<I, T> {
    /// Sorts items into `count` lists. `pairs` is called twice, and gives the same (list, item) pairs each time.
    pub fn grouped(count: usize, pairs: impl Fn(&mut dyn FnMut(I, T))) -> Self {
        let mut starts = vec![0; count + 2];
        pairs(&mut |list, _| starts[list.index() + 2] += 1);
        for list in 2..starts.len() {
            starts[list] += starts[list - 1];
        }
        let mut items = vec![T::default(); starts[count + 1]];
        pairs(&mut |list, item| {
            items[starts[list.index() + 1]] = item;
            starts[list.index() + 1] += 1;
        });
        starts.pop();
        Self { starts, items, index: PhantomData }
    }
}

impl<I: Idx, T> Lists<I, T> {
    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn iter(&self) -> impl Iterator<Item = &[T]> {
        self.starts.windows(2).map(|ends| &self.items[ends[0]..ends[1]])
    }

    pub fn push(&mut self, items: impl IntoIterator<Item = T>) -> I {
        self.items.extend(items);
        self.starts.push(self.items.len());
        I::from_usize(self.len() - 1)
    }

    pub fn clear(&mut self) {
        self.starts.truncate(1);
        self.items.clear();
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.starts[..]) + size_of_val(&self.items[..])
    }
}

impl<I: Idx, T> Index<I> for Lists<I, T> {
    type Output = [T];

    #[inline]
    fn index(&self, list: I) -> &[T] {
        &self.items[self.starts[list.index()]..self.starts[list.index() + 1]]
    }
}
