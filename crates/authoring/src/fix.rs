//! Applies the fixes that are certain, and then those that their results make certain.

use storyplan_model::{Fix, Limit, Monitor, SourceId, Span, TextEdit};

use crate::{Input, Reading};

/// A round mends up to 200 errors, and may uncover others: a parenthesis hides a type, and that an object's.
const MAX_ROUNDS: usize = 16;

/// Returns the title of each fix, and its place in the text as that is afterwards, in the order of the text.
pub fn fix(inputs: &mut [Input], monitor: &dyn Monitor) -> Result<Vec<(Span, String)>, Limit> {
    let mut applied: Vec<(Span, String)> = Vec::new();
    for _ in 0..MAX_ROUNDS {
        monitor.check()?;
        let reading = Reading::new(inputs);
        let fixes =
            compatible(reading.diagnostics.iter().flat_map(|it| &it.fixes).filter(|fix| fix.is_certain));
        if fixes.is_empty() {
            break;
        }
        let mut edits: Vec<TextEdit> = fixes.iter().flat_map(|fix| fix.edits.iter().cloned()).collect();
        edits.sort_by_key(|edit| edit.span);
        applied.iter_mut().for_each(|(span, _)| *span = moved(*span, &edits));
        applied.extend(fixes.iter().map(|fix| (place_of_new_text(&fix.edits[0], &edits), fix.title.clone())));
        for (index, input) in inputs.iter_mut().enumerate() {
            let own: Vec<_> =
                edits.iter().filter(|it| it.span.source == SourceId::new(index)).cloned().collect();
            if !own.is_empty() {
                *input = input.edited(&reading.sources[index].text, &own);
            }
        }
    }
    applied.sort_by_key(|(span, _)| *span);
    Ok(applied)
}

/// A fix that overlaps an earlier one waits for the next round.
fn compatible<'f>(fixes: impl Iterator<Item = &'f Fix>) -> Vec<&'f Fix> {
    let overlap = |a: &TextEdit, b: &TextEdit| {
        a == b || (a.span.source == b.span.source && a.span.start < b.span.end && b.span.start < a.span.end)
    };
    let mut chosen: Vec<&Fix> = Vec::new();
    for fix in fixes {
        if !chosen.iter().flat_map(|it| &it.edits).any(|old| fix.edits.iter().any(|new| overlap(old, new))) {
            chosen.push(fix);
        }
    }
    chosen
}

/// Where a place is, once the `edits` that start before it are made.
fn moved(place: Span, edits: &[TextEdit]) -> Span {
    shifted(place, edits.iter().take_while(|it| it.span.before() < place))
}

/// Where the last line of the text of `edit` begins, past its indent. It is one of `edits`.
fn place_of_new_text(edit: &TextEdit, edits: &[TextEdit]) -> Span {
    let place = shifted(edit.span, edits.iter().take_while(|it| *it != edit));
    let text = edit.text.trim_end();
    let start =
        place.start + (text.len() - text.lines().last().unwrap_or_default().trim_start().len()) as u32;
    Span { start, end: start, ..place }
}

fn shifted<'e>(place: Span, earlier: impl Iterator<Item = &'e TextEdit>) -> Span {
    let own = earlier.filter(|it| it.span.source == place.source);
    let growth: isize = own.map(|it| it.text.len() as isize - it.span.range().len() as isize).sum();
    Span { start: (place.start as usize).saturating_add_signed(growth) as u32, ..place }.before()
}
