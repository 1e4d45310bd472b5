//! Runs a property on many worlds, and shrinks the first on which it fails.

use std::collections::{BTreeMap, BTreeSet};
use std::panic::{AssertUnwindSafe, catch_unwind};

use storyplan_model::{Diagnostic, Halt, Rules};
use storyplan_seeded::{Feature, Sketch, sketch};

use crate::brute_force::Oracle;

/// Why a property did not run to its end.
pub enum Stop {
    Wrong(String),
    /// The world proves nothing either way.
    Skipped(&'static str),
}

pub const FAULTY_TRIGGERS: &str = "faulty triggers";
pub const GAVE_UP: &str = "gave up";

/// Random triggers may never settle, or fire at the start without a value that they need.
pub fn blames_triggers(error: &Diagnostic) -> bool {
    error.is_error() && matches!(error.code, "triggers-never-settle" | "undefined-value")
}

impl From<Halt> for Stop {
    fn from(halt: Halt) -> Self {
        match halt {
            Halt::Error(error) if blames_triggers(&error) => Self::Skipped(FAULTY_TRIGGERS),
            other => Self::Wrong(format!("halted: {other:?}")),
        }
    }
}

/// What one world turned out to exercise.
pub type Marks = BTreeSet<&'static str>;
pub type Checked = Result<(), Stop>;

macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err($crate::trial::Stop::Wrong(format!($($message)+)));
        }
    };
}
pub(crate) use ensure;

pub struct Trial {
    pub rules: Rules,
    pub worlds: u64,
    pub always: Vec<Feature>,
    pub sometimes: Vec<Feature>,
}

/// How many worlds earned each mark.
#[derive(Debug)]
pub struct Tally {
    worlds: u64,
    marks: BTreeMap<&'static str, u64>,
}

impl Tally {
    fn percent(&self, mark: &str) -> u64 {
        self.marks.get(mark).map_or(0, |count| count * 100 / self.worlds)
    }

    /// Guards against passing because the worlds were too easy, or had no story.
    #[track_caller]
    pub fn expect_percent(&self, least: &[(&str, u64)]) {
        for &(mark, percent) in least {
            assert!(self.percent(mark) >= percent, "under {percent}% of worlds have `{mark}`: {self:?}");
        }
    }
}

impl Trial {
    /// Worlds with characters, and any of these features.
    pub fn new(rules: Rules, worlds: u64, sometimes: &[&[Feature]]) -> Self {
        Self { rules, worlds, always: vec![Feature::Characters], sometimes: sometimes.concat() }
    }

    pub fn with(mut self, feature: Feature) -> Self {
        self.always.push(feature);
        self
    }

    pub fn without_characters(self) -> Self {
        Self { always: Vec::new(), ..self }
    }

    pub fn run(&self, property: impl Fn(&mut Oracle, &mut Marks) -> Checked) -> Tally {
        let scale =
            std::env::var("STORYPLAN_ORACLE_SCALE").map_or(1, |it| it.parse().expect("a whole number"));
        let mut tally = Tally { worlds: self.worlds * scale, marks: BTreeMap::new() };
        // Trials of different sizes or rules see different worlds.
        let first_seed = (self.worlds * 3 + self.rules as u64) << 32;
        for seed in first_seed..first_seed + tally.worlds {
            let sketch = sketch(seed, &self.always, &self.sometimes);
            if let Err(errors) = sketch.world() {
                panic!("seed {seed} is refused: {errors}\n{}", sketch.text());
            }
            match self.attempt(&sketch, &property) {
                Ok(marks) => marks.into_iter().for_each(|mark| *tally.marks.entry(mark).or_default() += 1),
                Err(complaint) => panic!("seed {seed}: {}", self.shrink(sketch, complaint, &property)),
            }
        }
        println!("{tally:?}");
        // That no branch exists is often beyond the little effort that these tests allow.
        let most_given_up = if self.rules == Rules::Conflict { 12 } else { 3 };
        assert!(
            tally.percent(GAVE_UP) <= most_given_up && tally.percent(FAULTY_TRIGGERS) <= 3,
            "too many worlds skipped: {tally:?}"
        );
        tally
    }

    fn attempt(
        &self,
        sketch: &Sketch,
        property: &impl Fn(&mut Oracle, &mut Marks) -> Checked,
    ) -> Result<Marks, String> {
        let mut marks = Marks::new();
        // Shrinking may leave a variable without its parameter.
        let Ok(world) = sketch.world() else { return Ok(marks) };
        let players = sketch.players.iter().filter_map(|name| world.object_named(name)).collect();
        let mut history = String::new();
        let checked = catch_unwind(AssertUnwindSafe(|| {
            let mut oracle = Oracle::new(world, self.rules, players, &sketch.history)?;
            history = oracle.walk(&[]).map(|steps| oracle.text(&steps))?;
            property(&mut oracle, &mut marks)
        }));
        match checked.unwrap_or_else(|_| Err(Stop::Wrong("panicked".to_owned()))) {
            Ok(()) => Ok(marks),
            Err(Stop::Skipped(why)) => Ok(Marks::from([why])),
            Err(Stop::Wrong(complaint)) => Err(format!("{complaint}\nhistory {history}")),
        }
    }

    fn shrink(
        &self,
        mut sketch: Sketch,
        mut complaint: String,
        property: &impl Fn(&mut Oracle, &mut Marks) -> Checked,
    ) -> String {
        let fails =
            |smaller: Sketch| self.attempt(&smaller, property).err().map(|complaint| (smaller, complaint));
        while let Some(smaller) = sketch.smaller().into_iter().find_map(fails) {
            (sketch, complaint) = smaller;
        }
        format!(
            "{complaint}, rules {}, players {:?}, required {:?}, forbidden {:?}\n{}",
            self.rules.name(),
            sketch.players,
            sketch.required_steps,
            sketch.forbidden_steps,
            sketch.text()
        )
    }
}
