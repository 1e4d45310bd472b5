//! Requests that write text: completion, renaming and formatting.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use storyplan_authoring::{self as authoring, Kind};
use storyplan_model::Source;

use crate::navigation::{Reach, locate, reaches};
use crate::protocol::{Cursor, Document, Failure, Outcome};
use crate::workspace::{File, Workspace};

fn source_of(file: &File) -> Source {
    Source { name: file.name(), text: file.text.plain.clone() }
}

pub fn completion(workspace: &mut Workspace, cursor: Cursor) -> Outcome {
    let file = workspace.file(&cursor.text_document.uri)?;
    let world = workspace.world_of(&file);
    let sources: Vec<Source> = world.0.iter().map(|it| source_of(it)).collect();
    let (word, completions) = authoring::complete(&sources, world.cursor(&file, cursor.position));
    let item = |it: authoring::Completion| json!({ "label": it.text, "kind": icon(it.kind), "detail": it.detail, "textEdit": file.edit(word, &it.text) });
    Ok(completions.into_iter().map(item).collect())
}

/// The protocol's `CompletionItemKind`.
fn icon(kind: Kind) -> u8 {
    const FUNCTION: u8 = 3;
    const VARIABLE: u8 = 6;
    const CLASS: u8 = 7;
    const PROPERTY: u8 = 10;
    const KEYWORD: u8 = 14;
    const CONSTANT: u8 = 21;
    match kind {
        Kind::Type => CLASS,
        Kind::Object => CONSTANT,
        Kind::Predicate | Kind::Function => PROPERTY,
        Kind::Action | Kind::Trigger => FUNCTION,
        Kind::Variable => VARIABLE,
        Kind::Keyword => KEYWORD,
    }
}

pub fn prepare_rename(workspace: &mut Workspace, cursor: Cursor) -> Outcome {
    let (world, symbols, place) = locate(workspace, &cursor)?;
    Ok(json!(symbols.at(place).map(|(span, _)| world.file(span).text.range(span.range()))))
}

pub fn rename(workspace: &mut Workspace, cursor: Cursor) -> Outcome {
    let reaches = reaches(workspace, &cursor)?;
    if reaches.is_empty() {
        return Err(Failure::refusal("there is no name here"));
    }
    let mut changes: BTreeMap<String, BTreeMap<u32, Value>> = BTreeMap::new();
    for Reach { world, symbols, mentions, .. } in reaches {
        let is_variable = symbols.at(mentions[0]).is_some_and(|(_, it)| it.kind == Kind::Variable);
        let name = cursor.new_name.strip_prefix('?').filter(|_| is_variable).unwrap_or(&cursor.new_name);
        symbols.check_renaming(&mentions, name).map_err(Failure::refusal)?;
        for span in mentions {
            let file = world.file(span);
            changes.entry(file.uri.clone()).or_default().insert(span.start, file.edit(span, name));
        }
    }
    let changes = changes.into_iter().map(|(uri, edits)| (uri, edits.into_values().collect::<Value>()));
    Ok(json!({ "changes": changes.collect::<Value>() }))
}

/// A text with a fault of syntax is left as it is. Its diagnostics say why.
pub fn formatting(workspace: &mut Workspace, document: Document) -> Outcome {
    let file = workspace.file(&document.text_document.uri)?;
    let Ok(edits) = authoring::format(&source_of(&file)) else { return Ok(Value::Null) };
    Ok(edits.iter().map(|edit| file.edit(edit.span, &edit.text)).collect())
}
