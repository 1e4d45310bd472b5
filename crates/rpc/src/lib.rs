//! The game protocol of `docs/games.md`, with no transport. Internal: it is for storyplan's own front ends.
//!
//! A front end hands a [`Server`] each line of JSON-RPC, or a method and its parameters, and lends it a
//! [`Supervisor`] that keeps the time.

mod cancel;
pub mod embed;
mod envelope;
mod failure;
mod methods;
mod tuning;

use std::io::{self, Write};
use std::time::Duration;

use serde_json::{Value, json};
use storyplan::{Answer, Enumeration, Monitor, Session};

pub use cancel::Canceller;
pub use envelope::{MAX_REQUEST_BYTES, refuse_as_too_long};
pub use failure::{Code, Failure};
pub use tuning::LEAST_TIME_TO_WRITE;

/// The front end's clock, and whatever else may stop a request.
pub trait Supervisor {
    /// Does `work` under a monitor that stops it once `time_limit` has passed from now.
    fn watch<T>(&self, time_limit: Option<Duration>, work: impl FnOnce(&dyn Monitor) -> T) -> T;

    /// Called within `work`, to cut a list of stories to what there is time to write; see [`Answer::fitted`].
    fn fit(&self, answer: Answer) -> Answer {
        answer
    }
}

/// What a request gets when it does not say.
#[derive(Clone, Copy, Debug, Default)]
pub struct Defaults {
    pub time_limit: Option<Duration>,
    pub fast: bool,
}

/// One game. A request that fails changes nothing.
#[derive(Debug)]
pub struct Server {
    session: Session,
    defaults: Defaults,
    canceller: Canceller,
}

impl Server {
    /// Call [`storyplan::World::prepare`] first, or the first search grounds the world within its own time.
    pub fn new(session: Session, defaults: Defaults) -> Self {
        Self { session, defaults, canceller: Canceller::default() }
    }

    /// Without a transport that uses this, `cancel` comes too late to do anything.
    pub fn canceller(&self) -> &Canceller {
        &self.canceller
    }

    /// Calls one method, with no envelope. `params` is an object, or null.
    pub fn call(
        &mut self,
        method: &str,
        params: Value,
        supervisor: &impl Supervisor,
    ) -> Result<Value, Failure> {
        self.dispatch(method, params, supervisor).map(|outcome| json!(outcome))
    }

    /// Answers a request or a batch. There is no reply to a blank line, or to notifications alone.
    pub fn reply(&mut self, line: &str, supervisor: &impl Supervisor) -> Option<String> {
        let mut reply = Vec::new();
        self.write_reply(line.as_bytes(), supervisor, &mut reply).expect("a vector takes every byte");
        reply.pop_if(|byte| *byte == b'\n')?;
        Some(String::from_utf8(reply).expect("JSON is UTF-8"))
    }

    /// Like [`Self::reply`], but writes the reply as a line and flushes it. A batch's replies are written
    /// as they are made, since they might not fit in memory together.
    pub fn write_reply(
        &mut self,
        line: &[u8],
        supervisor: &impl Supervisor,
        output: &mut impl Write,
    ) -> io::Result<()> {
        envelope::respond(line, output, |method, params, id| {
            self.canceller.set_running(id);
            let outcome = self.dispatch(method, params, supervisor);
            self.canceller.set_running(None);
            outcome
        })
    }
}

/// The stories that users ask for with the options of these names.
pub fn enumeration(
    fast: bool,
    limit: Option<usize>,
    slack: Option<u32>,
    diverse: Option<usize>,
) -> Enumeration {
    let slack = slack.map_or(if fast { u64::MAX } else { 0 }, u64::from);
    let which = diverse.map_or(Enumeration::within(slack), Enumeration::diverse).fast(fast);
    limit.map_or(which, |limit| which.limit(limit))
}

/// A time limit as users give it. One too long to represent never comes.
pub fn time_limit(seconds: f64) -> Result<Duration, &'static str> {
    if seconds > 0.0 {
        Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
    } else {
        Err("expected a number of seconds above 0, such as 30 or 0.5")
    }
}
