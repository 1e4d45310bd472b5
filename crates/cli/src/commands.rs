//! The commands that put one question to a world.

use storyplan::{Answer, Error, Format, Monitor, Options, Status, World};

use crate::arguments::{Check, Common, Compile, Decode, Enumerate, Search, Solve, Translation, Validate};
use crate::printer::{self, Printer};
use crate::watchdog::Watchdog;
use crate::{output, usage};

pub fn solve(Solve { fast, meta_first_plan, search }: &Solve) -> ! {
    answer(&search.common, |monitor| {
        if *meta_first_plan {
            search.method.must_be_meta("--meta-first-plan")?;
        }
        let options = search.options()?.fast(*fast).meta_first_plan(*meta_first_plan);
        Ok(keep(search.common.world.loader()?.load(monitor)?).solve(&options, monitor))
    })
}

pub fn enumerate(Enumerate { fast, limit, slack, diverse, search }: &Enumerate) -> ! {
    let common = &search.common;
    let (printer, watchdog) = begin(common);
    let answer = watchdog.watch(common.limits.time_limit, |monitor| {
        let options = search.options()?;
        let which = storyplan_rpc::enumeration(*fast, *limit, *slack, *diverse);
        let answer = keep(common.world.loader()?.load(monitor)?).enumerate(&options, which, monitor);
        Ok(watchdog.fit(answer, printer.format))
    });
    printer.finish(answer.unwrap_or_else(|error| printer.fail(error)))
}

pub fn validate(Validate { setting, common }: &Validate) -> ! {
    answer(common, |monitor| {
        let options = setting.options(&common.world)?;
        let (loader, story) = common.world.loader_and_last("STORY")?;
        Ok(keep(loader.load(monitor)?).validate(&story, &options, monitor))
    })
}

pub fn decode(Decode { lifted, translation }: &Decode) -> ! {
    let common = &translation.common;
    answer(common, |monitor| {
        let options = translation.options()?.lifted(*lifted);
        let (loader, plan) = common.world.loader_and_last("PLAN")?;
        Ok(keep(loader.load(monitor)?).decode(&plan, &options, monitor))
    })
}

pub fn check(Check { fix, setting, common }: &Check) -> ! {
    let (printer, (answer, changed)) = watched(common, |printer, monitor| {
        printer.check_text_or_json("check")?;
        let options = setting.options(&common.world)?;
        if !*fix {
            return Ok((common.world.loader()?.check(&options, monitor), Vec::new()));
        }
        let files = &common.world.files;
        if let Some(stream) =
            files.iter().find(|it| output::is_dash(it) || (it.exists() && !it.is_file() && !it.is_dir()))
        {
            return Err(usage::error(format!(
                "`--fix` rewrites files, and `{}` is not one",
                stream.display()
            )));
        }
        let (mut loader, originals) = common.world.loader_and_inputs()?;
        let versions = files.iter().zip(originals).zip(loader.fix(monitor)?);
        let changed = versions.filter(|((_, old), new)| old.bytes() != new.bytes());
        let changed: Vec<_> = changed.map(|((path, _), new)| (path.clone(), new)).collect();
        Ok((loader.check(&options, monitor), changed))
    });
    // Now that the watchdog can no longer end the process.
    output::write_inputs(&changed).unwrap_or_else(|error| printer.fail(error));
    if answer.status() == Status::Error && printer.format == Format::Text && !changed.is_empty() {
        printer.exit_with(&printer::note_diagnostics(answer).render(Format::Text), Status::Error);
    }
    printer.finish(answer)
}

pub fn compile(Compile { out, lifted, translation }: &Compile) -> ! {
    let common = &translation.common;
    let paths = output::world_paths(out);
    let (printer, export) = watched(common, |printer, monitor| {
        printer.check_text_or_json("compile")?;
        paths.iter().try_for_each(|path| output::check_not_an_input(path, &common.world.files))?;
        output::check_holds_no_world(out)?;
        let options = translation.options()?.lifted(*lifted);
        keep(common.world.loader()?.load(monitor)?).export(&options, monitor)
    });
    output::write_world(out, &export.domain, &export.problem).unwrap_or_else(|error| printer.fail(error));
    if printer.format == Format::Json {
        printer.finish(export.answer)
    }
    printer
        .finish_with(export.answer, |_| format!("Wrote {} and {}.\n", paths[0].display(), paths[1].display()))
}

impl Translation {
    fn options(&self) -> Result<Options, Error> {
        self.method.add_to(self.setting.options(&self.common.world)?)
    }
}

impl Search {
    fn options(&self) -> Result<Options, Error> {
        let options = self.seed.add_to(self.setting.options(&self.common.world)?);
        Ok(self.method.add_to(options)?.explain(!self.no_explain))
    }
}

/// The process is about to end, which frees a large grounding faster than dropping it would.
fn keep(world: World) -> &'static World {
    Box::leak(Box::new(world))
}

fn answer(common: &Common, work: impl FnOnce(&dyn Monitor) -> Result<Answer, Error>) -> ! {
    let (printer, answer) = watched(common, |_, monitor| work(monitor));
    printer.finish(answer)
}

/// Does `work` within the limits, and exits if it fails.
fn watched<T>(
    common: &Common,
    work: impl FnOnce(&Printer, &dyn Monitor) -> Result<T, Error>,
) -> (Printer, T) {
    let (printer, watchdog) = begin(common);
    let result = watchdog.watch(common.limits.time_limit, |monitor| work(&printer, monitor));
    let value = result.unwrap_or_else(|error| printer.fail(error));
    (printer, value)
}

fn begin(common: &Common) -> (Printer, Watchdog) {
    let printer = Printer { stats: common.stats, ..Printer::new(&common.destination, &common.world.files) };
    let watchdog = Watchdog::for_one_job(&common.limits, printer.clone());
    (printer, watchdog)
}
