//! `storyplan serve`: the game protocol on standard input and output, a message a line.

mod inbox;
mod lines;

use std::io::{self, BufWriter};
use std::time::Duration;

use storyplan::{Answer, Error, Format, Monitor, Session, Status};
use storyplan_rpc::{Defaults, Server, Supervisor};

use crate::arguments::Serve;
use crate::printer;
use crate::tuning::REPLY_BUFFER;
use crate::watchdog::Watchdog;
use crate::{output, usage};
use inbox::Message;

pub fn run(arguments: &Serve) -> ! {
    let watchdog = Watchdog::for_many_jobs(&arguments.limits, arguments.stats);
    let session =
        watchdog.watch(None, |monitor| start(arguments, monitor)).unwrap_or_else(|it| printer::abort(*it));
    let defaults = Defaults { time_limit: arguments.limits.time_limit, fast: arguments.fast };
    let mut server = Server::new(session, defaults);
    match converse(&mut server, &watchdog) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => printer::abort(
            Error::new("broken-connection", format!("cannot talk to the client: {cause}")).into(),
        ),
        _ => std::process::exit(if server.canceller().is_closing() { printer::GAVE_UP } else { 0 }),
    }
}

/// Grounds the world too, so that no request pays for it out of its own time limit.
fn start(Serve { world, setting, seed, .. }: &Serve, monitor: &dyn Monitor) -> Result<Session, Box<Answer>> {
    let refused = |error: Error| Box::new(error.into());
    if world.files.iter().chain(&setting.after).any(|path| output::is_dash(path)) {
        return Err(refused(usage::error("`serve` reads requests on standard input, so no file can be `-`")));
    }
    let options = seed.add_to(setting.options(world).map_err(refused)?);
    let world = world.loader().and_then(|loader| loader.load(monitor)).map_err(refused)?;
    let session = Session::new(&world, &options).map_err(refused)?;
    let readiness = world.prepare(&options, monitor);
    if readiness.status() != Status::Found {
        return Err(Box::new(readiness));
    }
    printer::note_diagnostics(readiness);
    Ok(session)
}

fn converse(server: &mut Server, watchdog: &Watchdog) -> io::Result<()> {
    let mut replies = BufWriter::with_capacity(REPLY_BUFFER, io::stdout());
    for message in inbox::open(server.canceller()) {
        match message? {
            _ if server.canceller().is_closing() => break,
            Message::Request(line) => server.write_reply(&line, watchdog, &mut replies)?,
            Message::TooLong => storyplan_rpc::refuse_as_too_long(&mut replies)?,
            Message::End => break,
        }
    }
    Ok(())
}

impl Supervisor for Watchdog {
    fn watch<T>(&self, time_limit: Option<Duration>, work: impl FnOnce(&dyn Monitor) -> T) -> T {
        Watchdog::watch(self, time_limit, work)
    }

    fn fit(&self, answer: Answer) -> Answer {
        Watchdog::fit(self, answer, Format::Json)
    }
}
