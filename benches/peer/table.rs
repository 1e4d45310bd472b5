//! The results as Markdown: a table for each group, printed as its rows come.

use std::cell::{Cell, RefCell};

use crate::figures::duration;

/// A row may take this many times as long as the older program.
const MOST_SLOWDOWN: f64 = 1.1;

pub struct Row {
    name: String,
    result: String,
    measured: String,
    target: String,
    /// `None` for a figure that has no target.
    is_met: Option<bool>,
    older: Option<Comparison>,
}

/// The seconds that each program took, or `None` if it did not finish.
#[derive(Clone, Copy)]
pub struct Comparison {
    pub ours: Option<f64>,
    pub older: Option<f64>,
}

impl Row {
    pub fn new(name: &str, result: String, measured: String) -> Self {
        Self { name: name.into(), result, measured, target: String::new(), is_met: None, older: None }
    }

    pub fn target(self, target: impl Into<String>, is_met: bool) -> Self {
        Self { target: target.into(), is_met: Some(is_met), ..self }
    }

    pub fn beside_older(self, older: Option<Comparison>) -> Self {
        Self { older, ..self }
    }
}

impl Comparison {
    fn is_slower(self) -> bool {
        self.older.is_some_and(|older| self.ours.is_none_or(|ours| ours > older * MOST_SLOWDOWN))
    }

    fn text(self) -> String {
        let text = match (self.ours, self.older) {
            (Some(ours), Some(older)) => format!("{:.2} times its {}", ours / older, duration(older)),
            (None, Some(older)) => format!("only it finished, in {}", duration(older)),
            (Some(_), None) => "it did not finish".into(),
            (None, None) => "neither finished".into(),
        };
        if self.is_slower() { format!("**{text}**") } else { text }
    }
}

#[derive(Default)]
pub struct Table {
    has_older: bool,
    /// It waits for the group's first row, since a filter may leave none.
    heading: RefCell<Option<String>>,
    met: Cell<usize>,
    missed: Cell<usize>,
    compared: Cell<usize>,
    slower: Cell<usize>,
}

impl Table {
    pub fn new(has_older: bool) -> Self {
        Self { has_older, ..Self::default() }
    }

    pub fn begin(&self, group: &str) {
        self.heading.replace(Some(group.into()));
    }

    pub fn print(&self, row: Row) {
        if let Some(group) = self.heading.take() {
            println!("\n### {group}\n");
            self.print_cells(
                ["Benchmark", "Result", "Measured", "Target", "Met"],
                "Against the older program",
            );
            self.print_cells(["---"; 5], "---");
        }
        let count = |counter: &Cell<usize>, counts: bool| counter.set(counter.get() + usize::from(counts));
        count(&self.met, row.is_met == Some(true));
        count(&self.missed, row.is_met == Some(false));
        count(&self.compared, row.older.is_some());
        count(&self.slower, row.older.is_some_and(Comparison::is_slower));
        let verdict = row.is_met.map_or("", |is_met| if is_met { "yes" } else { "**no**" });
        let older = row.older.map(Comparison::text).unwrap_or_default();
        self.print_cells([&row.name, &row.result, &row.measured, &row.target, verdict], &older);
    }

    fn print_cells(&self, cells: [&str; 5], older: &str) {
        let last = if self.has_older { format!(" {older} |") } else { String::new() };
        println!("| {} |{last}", cells.join(" | "));
    }

    pub fn summary(&self) -> String {
        let mut summary =
            format!("Targets met: {} of {}.", self.met.get(), self.met.get() + self.missed.get());
        if self.has_older {
            let slower = self.slower.get();
            summary +=
                &format!(" Over 10% slower than the older program: {slower} of {}.", self.compared.get());
        }
        summary
    }
}
