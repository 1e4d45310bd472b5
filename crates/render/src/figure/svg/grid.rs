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

use storyplan_model::StableSort;

use crate::figure::{Edge, EdgeKind, Node, edges, is_shown, outcome_text};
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

/// By character.
type Lanes<'a> = BTreeMap<&'a str, usize>;

pub struct Grid<'a> {
    pub rows: Vec<Row>,
    pub outlines: Vec<Outline>,
    pub routes: Vec<Route<'a>>,
    /// For each lane, its columns.
    pub lanes: Vec<Slots>,
    pub gutters: BTreeMap<Gutter, Slots>,
}

/// Side-by-side slots, each holding stretches of rows that do not overlap: the last row of each, by its first.
#[derive(Clone, Default)]
pub struct Slots(Vec<BTreeMap<usize, usize>>);

impl Slots {
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Takes these rows in the first slot that has them free.
    fn take(&mut self, rows: RangeInclusive<usize>) -> usize {
        let is_clear = |slot: &BTreeMap<usize, usize>| {
            slot.range(..=rows.end()).next_back().is_none_or(|(_, last)| last < rows.start())
        };
        let slot = self.0.iter().position(is_clear).unwrap_or(self.0.len());
        self.0.resize(self.0.len().max(slot + 1), BTreeMap::new());
        self.0[slot].insert(*rows.start(), *rows.end());
        slot
    }
}

/// A frame's goal comes just before its first step. A failed plan comes after the step that thwarts it.
fn nodes_in_order(story: &Story) -> Vec<Node> {
    let mut by_step = vec![Vec::new(); story.steps.len()];
    for (index, frame) in story.frames.iter().enumerate() {
        if let Some(&first) = frame.steps.first() {
            by_step[first].push(Node::Frame(index));
        }
    }
    for (step, nodes) in by_step.iter_mut().enumerate().filter(|&(step, _)| is_shown(story, step)) {
        nodes.push(Node::Step(step));
    }
    for (index, plan) in story.failed_plans.iter().enumerate() {
        let last = story.steps.len() - 1;
        let step = plan.thwarted.as_ref().map_or(last, |it| it.step.max(plan.after.saturating_sub(1)));
        by_step[step].push(Node::Failure(index));
        by_step[step].extend((0..plan.imagined_steps.len()).map(|nth| Node::Imagined(index, nth)));
    }
    let mut nodes = by_step.concat();
    nodes.extend(outcome_text(story).map(|_| Node::Outcome));
    nodes
}

impl<'a> Grid<'a> {
    pub fn new(story: &'a Story) -> Self {
        let rows = nodes_in_order(story).into_iter().map(|node| Row { node, markers: Vec::new() }).collect();
        let lanes = vec![Slots::default(); story.characters.len() + 1];
        let mut grid =
            Self { rows, outlines: Vec::new(), routes: Vec::new(), lanes, gutters: BTreeMap::new() };
        let lane_of: Lanes = story.characters.iter().map(|it| it.name.as_str()).zip(1..).collect();
        grid.place_frames(story, &lane_of);
        grid.place_the_rest(story, &lane_of);
        grid.route(story);
        grid
    }

    fn place_frames(&mut self, story: &Story, lane_of: &Lanes) {
        let mut frames_of_step = vec![Vec::new(); story.steps.len()];
        for (index, frame) in story.frames.iter().enumerate() {
            for &step in &frame.steps {
                frames_of_step[step].push(index);
            }
        }
        let mut rows_of_frame = vec![Vec::new(); story.frames.len()];
        for (index, row) in self.rows.iter().enumerate() {
            let frames = match &row.node {
                Node::Frame(frame) => std::slice::from_ref(frame),
                Node::Step(step) => &frames_of_step[*step],
                Node::Failure(plan) | Node::Imagined(plan, _) => {
                    std::slice::from_ref(&story.failed_plans[*plan].frame)
                }
                Node::Outcome => &[],
            };
            for &frame in frames {
                rows_of_frame[frame].push(index);
            }
        }
        for (index, (frame, rows)) in story.frames.iter().zip(rows_of_frame).enumerate() {
            let is_real = |node| matches!(node, Node::Frame(_) | Node::Step(_));
            let (Some(&first), Some(&last)) = (rows.first(), rows.last()) else { continue };
            let lane = lane_of.get(frame.character.as_str()).copied().unwrap_or(0);
            let column = Column { lane, nth: self.lanes[lane].take(first..=last) };
            if let Some(&last_real) = rows.iter().rfind(|&&row| is_real(self.rows[row].node)) {
                self.outlines.push(Outline { frame: index, column, rows: first..=last_real });
            }
            rows.into_iter().for_each(|row| self.rows[row].markers.push(column));
        }
    }

    /// Happenings, the outcome, and actors who have no reason.
    fn place_the_rest(&mut self, story: &Story, lane_of: &Lanes) {
        for (index, row) in self.rows.iter_mut().enumerate() {
            let mut lanes = match row.node {
                Node::Step(step) => {
                    story.steps[step].actors.iter().map(|actor| lane_of[actor.as_str()]).collect()
                }
                _ => Vec::new(),
            };
            if lanes.is_empty() && row.markers.is_empty() {
                lanes.push(0);
            }
            lanes.retain(|&lane| row.markers.iter().all(|marker| marker.lane != lane));
            row.markers.extend(
                lanes.into_iter().map(|lane| Column { lane, nth: self.lanes[lane].take(index..=index) }),
            );
            row.markers.sort_unstable();
        }
    }

    fn route(&mut self, story: &'a Story) {
        let row_of: BTreeMap<_, _> =
            self.rows.iter().enumerate().map(|(index, row)| (row.node, index)).collect();
        let cells = |row: usize| self.rows[row].markers.iter().map(move |&column| Cell { column, row });
        let taken: BTreeSet<_> = (0..self.rows.len()).flat_map(cells).collect();
        let mut columns_before = vec![0];
        for (index, lane) in self.lanes.iter().enumerate() {
            columns_before.push(columns_before[index] + lane.count());
        }
        let place = |it: Column| columns_before[it.lane] + it.nth;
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
        buses.stable_sort_by_key(|(rows, ..)| rows.end().abs_diff(*rows.start()));
        for (rows, gutter, routes) in buses {
            let track = self.gutters.entry(gutter).or_default().take(rows);
            routes.into_iter().for_each(|route| self.routes[route].track = Some((gutter, track)));
        }
        self.routes.stable_sort_by_key(|route| route.edge.kind);
    }
}
