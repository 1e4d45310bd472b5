//! The command line, end to end, as a user or a script meets it.

#[path = "../support/enhsp.rs"]
mod enhsp;
#[path = "../support/growing.rs"]
mod growing;
#[path = "../support/sandbox.rs"]
mod sandbox;
#[path = "../support/worlds.rs"]
mod worlds;

mod beliefs;
mod cases;
mod commands;
mod export;
#[cfg(unix)]
mod files;
mod growth;
mod limits;
mod numbers;
mod rewriting;
mod schemas;
mod usage;
mod verdicts;
mod warnings;

use sandbox::Sandbox;

fn kitchen() -> Sandbox {
    Sandbox::with(&[("kitchen.pddl", worlds::KITCHEN)])
}

impl Sandbox {
    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }
}
