//! `storyplan branch`: the map of an interactive story.

use std::path::Path;

use storyplan::{BranchOptions, Error, Format, MapFormat, Monitor, Session, Status, StoryMap};

use crate::arguments::{Branch, Destination};
use crate::output;
use crate::printer::{self, Printer};
use crate::watchdog::Watchdog;

pub fn run(arguments: &Branch) -> ! {
    let format = arguments.format.or(arguments.output.as_deref().map(format_of)).unwrap_or_default();
    // The printer's own format is for failures. Without one, it refuses the extensions of pictures that we cannot write.
    let of_failure = match format {
        MapFormat::Json => Some(Format::Json),
        _ => arguments.format.map(|_| Format::Text),
    };
    let destination = Destination { format: of_failure, output: arguments.output.clone() };
    let printer = Printer::new(&destination, &arguments.world.files);
    let watchdog = Watchdog::for_one_job(&arguments.limits, printer.clone());
    let map = watchdog.watch(arguments.limits.time_limit, |monitor| map(arguments, monitor));
    let map = map.unwrap_or_else(|error| printer.fail(error));
    if format != MapFormat::Text || printer.output.is_some() {
        output::note(&format!("{}\n", map.render(MapFormat::Text).lines().next().unwrap_or_default()));
    }
    printer.exit_with(&map.render(format), map.status)
}

fn map(arguments: &Branch, monitor: &dyn Monitor) -> Result<StoryMap, Error> {
    let options = arguments.seed.add_to(arguments.setting.options(&arguments.world)?);
    let world = arguments.world.loader()?.load(monitor)?;
    let session = Session::new(&world, &options)?;
    let readiness = world.prepare(&options, monitor);
    if readiness.status() != Status::Error {
        printer::note_diagnostics(readiness);
    }
    let limits = BranchOptions::new().max_scenes(arguments.max_scenes);
    session.branch(&arguments.scene_effort.into_iter().fold(limits, BranchOptions::effort), monitor)
}

fn format_of(path: &Path) -> MapFormat {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let name = match extension.as_str() {
        "gv" => "dot",
        "htm" => "html",
        "tw" => "twee",
        other => other,
    };
    MapFormat::ALL.iter().copied().find(|format| format.name() == name).unwrap_or_default()
}
