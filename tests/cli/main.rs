//! The command line, end to end, as a user or a script meets it.

#[path = "../support/sandbox.rs"]
mod sandbox;
#[path = "../support/worlds.rs"]
mod worlds;

mod cases;
mod commands;
mod export;
#[cfg(unix)]
mod files;
mod limits;
mod usage;

use sandbox::Sandbox;

fn kitchen() -> Sandbox {
    Sandbox::with(&[("kitchen.pddl", worlds::KITCHEN)])
}

impl Sandbox {
    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }
}
