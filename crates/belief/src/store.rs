//! Valuations and worlds, each stored once.

use std::hash::{BuildHasher, Hash, Hasher};

use hashbrown::{DefaultHashBuilder, HashTable};
use storyplan_model::ids;

use crate::task::Seat;

ids!(pub ValuationId);

/// Numbers rows of one width in the order in which they are first seen.
pub struct Rows<T> {
    width: usize,
    count: usize,
    items: Vec<T>,
    numbers: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

impl<T: Copy + Eq + Hash> Rows<T> {
    pub fn new(width: usize) -> Self {
        Self {
            width,
            count: 0,
            items: Vec::new(),
            numbers: HashTable::new(),
            hasher: DefaultHashBuilder::default(),
        }
    }

    /// Row 0 is filled with `filler`, and no other row is ever taken for it.
    fn with_unused_row(width: usize, filler: T) -> Self {
        Self { items: vec![filler; width], count: 1, ..Self::new(width) }
    }

    pub fn len(&self) -> usize {
        self.count
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.items[..]) + self.numbers.allocation_size()
    }

    #[inline]
    pub fn row(&self, number: usize) -> &[T] {
        &self.items[number * self.width..][..self.width]
    }

    #[inline]
    pub fn intern(&mut self, row: &[T]) -> usize {
        debug_assert_eq!(row.len(), self.width);
        let hash = hash_of(&self.hasher, row);
        if let Some(&number) = self.numbers.find(hash, |&number| self.row(number as usize).iter().eq(row)) {
            return number as usize;
        }
        let number = self.len();
        assert!(number < INNER as usize, "memory runs out long before the numbers do");
        self.count += 1;
        self.items.extend_from_slice(row);
        let rehash =
            |&number: &u32| hash_of(&self.hasher, &self.items[number as usize * self.width..][..self.width]);
        self.numbers.insert_unique(hash, number as u32, rehash);
        number
    }
}

/// Item by item, which for short rows is quicker than as bytes.
#[inline]
fn hash_of<T: Hash>(hasher: &DefaultHashBuilder, row: &[T]) -> u64 {
    let mut state = hasher.build_hasher();
    row.iter().for_each(|item| item.hash(&mut state));
    state.finish()
}

/// Marks the id of a world that has beliefs.
const INNER: u32 = 1 << 31;

/// A world, cut at some depth. One at the cut is just its valuation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct WorldId(u32);

impl WorldId {
    /// Stands for a result that is not known yet.
    pub const NONE: Self = Self(u32::MAX);

    /// The beliefs of a character who is left out of account. Nothing changes them. Its valuation means nothing.
    pub const IGNORED: Self = Self(0);

    pub fn leaf(valuation: ValuationId) -> Self {
        Self(valuation.raw())
    }

    /// Its number among the worlds that have beliefs.
    #[inline]
    fn inner(self) -> Option<usize> {
        (self.0 >= INNER).then(|| (self.0 - INNER) as usize)
    }
}

/// What is remembered of each world.
#[derive(Clone, Copy)]
pub struct Notes {
    pub settled: WorldId,
    /// The same world with one level less.
    shallower: WorldId,
    height: u32,
}

pub struct Store {
    valuations: Rows<u64>,
    /// The leaf of its valuation, and then each character's world.
    inner: Rows<WorldId>,
    leaf_notes: Vec<Notes>,
    inner_notes: Vec<Notes>,
}

impl Store {
    pub fn new(words: usize, characters: usize) -> Self {
        Self {
            valuations: Rows::with_unused_row(words, 0),
            inner: Rows::new(characters + 1),
            leaf_notes: vec![Notes { settled: WorldId::IGNORED, shallower: WorldId::NONE, height: 0 }],
            inner_notes: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.valuations.len() + self.inner.len()
    }

    pub fn bytes(&self) -> usize {
        self.valuations.bytes() + self.inner.bytes() + self.len() * size_of::<Notes>()
    }

    pub fn leaf(&mut self, words: &[u64]) -> WorldId {
        let number = self.valuations.intern(words);
        if number == self.leaf_notes.len() {
            self.leaf_notes.push(Notes { settled: WorldId::NONE, shallower: WorldId::NONE, height: 0 });
        }
        WorldId(number as u32)
    }

    /// `row` is as [`Self::row`] gives it.
    pub fn world(&mut self, row: &[WorldId]) -> WorldId {
        let &[_, first_belief, ..] = row else { return row[0] };
        let number = self.inner.intern(row);
        if number == self.inner_notes.len() {
            let height = self.notes(first_belief).height + 1;
            self.inner_notes.push(Notes { settled: WorldId::NONE, shallower: WorldId::NONE, height });
        }
        WorldId(number as u32 + INNER)
    }

    /// The leaf of its valuation, and then its beliefs.
    #[inline]
    pub fn row<'a>(&'a self, world: &'a WorldId) -> &'a [WorldId] {
        world.inner().map_or(std::slice::from_ref(world), |number| self.inner.row(number))
    }

    #[inline]
    pub fn valuation(&self, world: WorldId) -> ValuationId {
        ValuationId::from_raw(self.row(&world)[0].0)
    }

    #[inline]
    pub fn words(&self, world: WorldId) -> &[u64] {
        self.valuations.row(self.valuation(world).index())
    }

    /// Empty at the cut.
    #[inline]
    pub fn beliefs(&self, world: WorldId) -> &[WorldId] {
        world.inner().map_or(&[], |number| &self.inner.row(number)[1..])
    }

    /// The world must not be at the cut.
    #[inline]
    pub fn believed(&self, world: WorldId, character: Seat) -> WorldId {
        self.beliefs(world)[character.index()]
    }

    #[inline]
    pub fn height(&self, world: WorldId) -> usize {
        world.inner().map_or(0, |number| self.inner_notes[number].height as usize)
    }

    #[inline]
    pub fn notes(&mut self, world: WorldId) -> &mut Notes {
        match world.inner() {
            Some(number) => &mut self.inner_notes[number],
            None => &mut self.leaf_notes[world.0 as usize],
        }
    }

    /// With at most `height` levels of belief.
    #[inline]
    pub fn cut(&mut self, mut world: WorldId, height: usize) -> WorldId {
        if height == 0 {
            return WorldId::leaf(self.valuation(world));
        }
        for _ in height..self.height(world) {
            world = self.shallower(world);
        }
        world
    }

    /// With one level of belief, and that only for one character.
    pub fn focused(&mut self, world: WorldId, character: Seat) -> WorldId {
        let mut row = Row::from_elem(WorldId::IGNORED, self.row(&world).len());
        row[0] = WorldId::leaf(self.valuation(world));
        row[1 + character.index()] = WorldId::leaf(self.valuation(self.believed(world, character)));
        self.world(&row)
    }

    fn shallower(&mut self, world: WorldId) -> WorldId {
        let notes = *self.notes(world);
        if notes.height == 1 {
            return WorldId::leaf(self.valuation(world));
        }
        if notes.shallower != WorldId::NONE {
            return notes.shallower;
        }
        let mut row = Row::from_slice(self.row(&world));
        for belief in &mut row[1..] {
            *belief = self.shallower(*belief);
        }
        let shallower = self.world(&row);
        self.notes(world).shallower = shallower;
        if notes.settled == world {
            self.notes(shallower).settled = shallower;
        }
        shallower
    }
}

/// A world that is being changed.
pub type Row = smallvec::SmallVec<[WorldId; 12]>;
/// A valuation that is being changed.
pub type Words = smallvec::SmallVec<[u64; 12]>;
