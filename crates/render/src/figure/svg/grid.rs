//! Places a story on a grid, without yet measuring anything.
//!
//! Every node has a row to itself, in the order of the story, so labels cannot collide and every edge runs
//! downward. Every character has a lane, and each of their frames a column in it; frames that do not overlap
//! share a column. A step has a marker in each of its frames.
//!
//! An edge between neighbours in a column runs straight down. Any other runs down a track in the gutter
//! beside its source, then along the row of its target, where no other node can be in its way. Edges of one
//! kind from one source share a track.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use crate::figure::{Edge, EdgeKind, Node, edges, outcome_text};
use crate::result::Story;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Column {
    /// Lane 0 is for what nobody does, and lane n + 1 for character n.
    pub lane: usize,
    pub nth: usize,
}

/// Gutter n of a lane is on the left of its column n.
pub type Gutter = Column;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cell {
    pub column: Column,
    pub row: usize,
}

pub struct Row {
    pub node: Node,
    /// From left to right. There is at least one.
    pub markers: Vec<Column>,
}

pub struct Outline {
    pub frame: usize,
    pub column: Column,
    pub rows: RangeInclusive<usize>,
}

pub struct Route<'a> {
    pub edge: Edge<'a>,
    pub from: Cell,
    pub to: Cell,
    /// The gutter, and the track within it. `None` is straight down.
    pub track: Option<(Gutter, usize)>,
}

pub struct Grid<'a> {
    pub rows: Vec<Row>,
    pub outlines: Vec<Outline>,
    pub routes: Vec<Route<'a>>,
    /// For each lane, its columns.
    pub lanes: Vec<Slots>,
    pub gutters: BTreeMap<Gutter, Slots>,
}

/// Side-by-side slots, each holding stretches of rows that do not overlap.
#[derive(Clone, Default)]
pub struct Slots(Vec<Vec<RangeInclusive<usize>>>);

impl Slots {
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Takes these rows in the first slot that has them free.
    fn take(&mut self, rows: RangeInclusive<usize>) -> usize {
        let is_clear =
            |taken: &RangeInclusive<usize>| taken.end() < rows.start() || rows.end() < taken.start();
        let slot = self.0.iter().position(|slot| slot.iter().all(is_clear)).unwrap_or(self.0.len());
        self.0.resize(self.0.len().max(slot + 1), Vec::new());
        self.0[slot].push(rows);
        slot
    }
}

/// A frame's goal comes just before its first step. A failed plan comes after the step that thwarts it.
fn nodes_in_order(story: &Story) -> Vec<Node> {
    let mut nodes = Vec::new();
    for step in 0..story.steps.len() {
        let opening = story.frames.iter().enumerate().filter(|(_, frame)| frame.steps.first() == Some(&step));
        nodes.extend(opening.map(|(frame, _)| Node::Frame(frame)));
        nodes.push(Node::Step(step));
        for (index, plan) in story.failed_plans.iter().enumerate() {
            let last = story.steps.len() - 1;
            if step == plan.thwarted.as_ref().map_or(last, |it| it.step.max(plan.after.saturating_sub(1))) {
                nodes.push(Node::Failure(index));
                nodes.extend((0..plan.imagined_steps.len()).map(|nth| Node::Imagined(index, nth)));
            }
        }
    }
    nodes.extend(outcome_text(story).map(|_| Node::Outcome));
    nodes
}

impl<'a> Grid<'a> {
    pub fn new(story: &'a Story) -> Self {
        let rows = nodes_in_order(story).into_iter().map(|node| Row { node, markers: Vec::new() }).collect();
        let lanes = vec![Slots::default(); story.characters.len() + 1];
        let mut grid =
            Self { rows, outlines: Vec::new(), routes: Vec::new(), lanes, gutters: BTreeMap::new() };
        grid.place_frames(story);
        grid.place_the_rest(story);
        grid.route(story);
        grid
    }

    fn place_frames(&mut self, story: &Story) {
        for (index, frame) in story.frames.iter().enumerate() {
            let is_real = |node| {
                node == Node::Frame(index) || matches!(node, Node::Step(it) if frame.steps.contains(&it))
            };
            let is_imagined = |node| matches!(node, Node::Failure(plan) | Node::Imagined(plan, _) if story.failed_plans[plan].frame == index);
            let rows = 0..self.rows.len();
            let rows: Vec<_> =
                rows.filter(|&it| is_real(self.rows[it].node) || is_imagined(self.rows[it].node)).collect();
            let (Some(&first), Some(&last)) = (rows.first(), rows.last()) else { continue };
            let lane = lane_of(story, &frame.character);
            let column = Column { lane, nth: self.lanes[lane].take(first..=last) };
            if let Some(&last_real) = rows.iter().rfind(|&&row| is_real(self.rows[row].node)) {
                self.outlines.push(Outline { frame: index, column, rows: first..=last_real });
            }
            rows.into_iter().for_each(|row| self.rows[row].markers.push(column));
        }
    }

    /// Happenings, the outcome, and actors who have no reason.
    fn place_the_rest(&mut self, story: &Story) {
        for (index, row) in self.rows.iter_mut().enumerate() {
            let mut lanes = match row.node {
                Node::Step(step) => {
                    story.steps[step].actors.iter().map(|actor| lane_of(story, actor)).collect()
                }
                _ => Vec::new(),
            };
            lanes.extend((lanes.is_empty() && row.markers.is_empty()).then_some(0));
            lanes.retain(|&lane| row.markers.iter().all(|marker| marker.lane != lane));
            row.markers.extend(
                lanes.into_iter().map(|lane| Column { lane, nth: self.lanes[lane].take(index..=index) }),
            );
            row.markers.sort();
        }
    }

    fn route(&mut self, story: &'a Story) {
        let row_of: BTreeMap<_, _> =
            self.rows.iter().enumerate().map(|(index, row)| (row.node, index)).collect();
        let cells = |row: usize| self.rows[row].markers.iter().map(move |&column| Cell { column, row });
        let taken: BTreeSet<_> = (0..self.rows.len()).flat_map(cells).collect();
        let place = |it: Column| self.lanes[..it.lane].iter().map(Slots::count).sum::<usize>() + it.nth;
        let mut buses: BTreeMap<(Cell, Gutter, EdgeKind), Vec<usize>> = BTreeMap::new();
        for edge in edges(story) {
            let (Some(&top), Some(&bottom)) = (row_of.get(&edge.from), row_of.get(&edge.to)) else {
                continue;
            };
            let pairs = cells(top).flat_map(|from| cells(bottom).map(move |to| (from, to)));
            // The nearest pair has no other marker of the target between them.
            let distance = |(from, to): &(Cell, Cell)| place(from.column).abs_diff(place(to.column));
            let Some((from, to)) = pairs.min_by_key(distance) else { continue };
            if taken.range(from..).nth(1) != Some(&to) || from.column != to.column {
                let gutter =
                    Gutter { nth: from.column.nth + usize::from(to.column > from.column), ..from.column };
                buses.entry((from, gutter, edge.kind)).or_default().push(self.routes.len());
            }
            self.routes.push(Route { edge, from, to, track: None });
        }
        let last_row = |routes: &[usize]| routes.iter().map(|&it| self.routes[it].to.row).max().unwrap_or(0);
        let mut buses: Vec<_> = buses
            .into_iter()
            .map(|((from, gutter, _), routes)| (from.row..=last_row(&routes), gutter, routes))
            .collect();
        // Short ones take the tracks nearest their column, so that they nest rather than cross.
        buses.sort_by_key(|(rows, ..)| rows.end().abs_diff(*rows.start()));
        for (rows, gutter, routes) in buses {
            let track = self.gutters.entry(gutter).or_default().take(rows);
            routes.into_iter().for_each(|route| self.routes[route].track = Some((gutter, track)));
        }
        self.routes.sort_by_key(|route| route.edge.kind);
    }
}

fn lane_of(story: &Story, character: &str) -> usize {
    story.characters.iter().position(|it| it.name == character).map_or(0, |index| index + 1)
}
