//! Judges stories that someone wrote down, in the world that their edits lead to.

use storyplan_model::{self as model, Diagnostic, Monitor, Setting, Step, WrittenStep};

use crate::grace::Grace;
use crate::history::{History, Script};
use crate::inquiry::Inquiry;
use crate::tuning::OPENING_GRACE;
use crate::{Error, Input, Options};

pub(crate) fn judge(
    inquiry: &mut Inquiry,
    story: &Input,
    options: &Options,
    monitor: &dyn Monitor,
) -> Result<model::Answer, Error> {
    inquiry.refuse_other_language(options)?;
    // The opening is kept, so this is the one time that it is worked out, and a limit can stop it.
    let grace = Grace::new(monitor, OPENING_GRACE);
    inquiry.world.cache().opening(&inquiry.world.model, &grace).map_err(|halt| inquiry.error(halt))?;
    let (history, written) = read(inquiry, story, options)?;
    let setting = inquiry.request_after(history.steps.clone(), options)?.setting;
    let result = judge_after(inquiry, &history, written, &setting, monitor);
    inquiry.with_slips(result, &setting, monitor)
}

fn judge_after(
    inquiry: &Inquiry,
    history: &History,
    written: Vec<Vec<WrittenStep>>,
    setting: &Setting,
    monitor: &dyn Monitor,
) -> Result<model::Answer, Error> {
    let mut sequences = Vec::new();
    for mut steps in written {
        // Actions may share a name, so steps are compared as they are written.
        let text = |step: &Step| history.world.model.step_text(step);
        if steps.iter().take(history.steps.len()).map(|it| text(&it.step)).eq(history.steps.iter().map(text))
        {
            steps.drain(..history.steps.len());
        }
        let steps = history.resolved(steps, Some(setting), monitor).map_err(|halt| inquiry.error(halt))?;
        sequences.push(
            history.steps.iter().cloned().chain(steps.into_iter().map(|it| it.step)).collect::<Vec<_>>(),
        );
    }
    let world = inquiry.world.clone();
    let mut answer = storyplan_solve::judge_each(&world.model, setting, &sequences, world.cache(), monitor);
    if answer.status == model::Status::Found && !world.model.problem.endings.is_empty() {
        answer.endings = world.endings_in(&world.situation_after(&sequences[0])?);
    }
    Ok(answer)
}

/// The history with the stories' edits, and each story's steps since the last edit. Moves the inquiry past that edit.
fn read(
    inquiry: &mut Inquiry,
    story: &Input,
    options: &Options,
) -> Result<(History, Vec<Vec<WrittenStep>>), Error> {
    let mut from_start = inquiry.clone();
    let start = History::new(&inquiry.world)?;
    let mut history = match &options.history {
        Some(input) => inquiry.history(input)?,
        None => start.clone(),
    };
    let happened = history.texts();

    // A story that repeats the history's edits can be read only against the world as it was before them.
    let edited = inquiry.world.legacy().prologue.len();
    if !happened.is_empty()
        && let Ok(scripts) = from_start.scripts(story)
        && !scripts[0].edits.is_empty()
    {
        let mut retold = start;
        if let Ok(sequences) = play_openings(&mut from_start, &mut retold, scripts)
            && let opening = retold.texts()
            && opening.iter().zip(&happened).all(|(one, other)| one == other)
            && opening.len() >= edited
        {
            // With no edit beyond the history's, the story goes on in the history's world.
            if opening.len() == edited {
                return Ok((history, sequences));
            }
            *inquiry = from_start;
            return Ok((retold, sequences));
        }
    }
    let scripts = inquiry.scripts(story)?;
    let sequences = play_openings(inquiry, &mut history, scripts)?;
    Ok((history, sequences))
}

/// Adds to `history` all up to the last edit, in which the stories must agree. Returns what follows in each.
fn play_openings(
    inquiry: &mut Inquiry,
    history: &mut History,
    mut scripts: Vec<Script>,
) -> Result<Vec<Vec<WrittenStep>>, Error> {
    let sequences = scripts.iter_mut().map(Script::split_off_tail).collect();
    let outline = |script: &Script| {
        let steps: Vec<_> = script.steps.iter().map(|WrittenStep { step, .. }| step.clone()).collect();
        (steps, script.edits.iter().map(|(after, edit)| (*after, edit.text.clone())).collect::<Vec<_>>())
    };
    let first = outline(&scripts[0]);
    if let Some(other) = scripts.iter().position(|script| outline(script) != first) {
        let message = format!("stories 1 and {} differ before their last edit", other + 1);
        return Err(inquiry
            .error(Diagnostic::error("unsupported-combination", message).with_help("judge each by itself")));
    }
    history.play(inquiry, &scripts[0])?;
    Ok(sequences)
}
