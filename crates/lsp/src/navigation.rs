//! Requests that change nothing: hover, definition, references and the outline.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::rc::Rc;

use serde_json::{Value, json};
use storyplan_authoring::{Kind, Symbol, Symbols};
use storyplan_model::Span;

use crate::protocol::{Cursor, Document, Failure, Outcome};
use crate::workspace::{File, Workspace, World};

/// The world of the file that a cursor is in, its symbols, and the cursor's place in it.
pub fn locate(workspace: &mut Workspace, cursor: &Cursor) -> Result<(World, Symbols, Span), Failure> {
    let file = workspace.file(&cursor.text_document.uri)?;
    let world = workspace.world_of(&file);
    let place = world.cursor(&file, cursor.position);
    let symbols = world.symbols();
    Ok((world, symbols, place))
}

pub fn hover(workspace: &mut Workspace, cursor: Cursor) -> Outcome {
    let (world, symbols, place) = locate(workspace, &cursor)?;
    let Some((span, symbol)) = symbols.at(place).filter(|(_, it)| !it.declarations.is_empty()) else {
        return Ok(Value::Null);
    };
    let text = symbols.description(symbol);
    // The author's text may hold a fence.
    let longest_run = text.split(|it| it != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run.max(2) + 1);
    let markdown = format!("{fence}{}\n{text}\n{fence}", symbols.reading.language.id());
    Ok(
        json!({ "contents": { "kind": "markdown", "value": markdown }, "range": world.file(span).text.range(span.range()) }),
    )
}

pub fn definition(workspace: &mut Workspace, cursor: Cursor) -> Outcome {
    let (world, symbols, place) = locate(workspace, &cursor)?;
    let Some((_, symbol)) = symbols.at(place) else { return Ok(Value::Null) };
    Ok(symbol.definitions().into_iter().map(|span| world.file(span).location(span)).collect())
}

pub fn references(workspace: &mut Workspace, cursor: Cursor) -> Outcome {
    let mut places = BTreeMap::new();
    for Reach { world, mentions, declarations, .. } in reaches(workspace, &cursor)? {
        let is_wanted =
            |span: &Span| cursor.context.include_declaration != Some(false) || !declarations.contains(span);
        for span in mentions.into_iter().filter(is_wanted) {
            places.insert((world.file(span).path.clone(), span.start), world.file(span).location(span));
        }
    }
    Ok(places.into_values().collect())
}

/// The mentions of one thing in one world.
pub struct Reach {
    pub world: World,
    pub symbols: Symbols,
    pub mentions: Vec<Span>,
    declarations: Vec<Span>,
}

/// The symbol at a cursor in every world that shares a mention of it, as the problems of one domain may.
pub fn reaches(workspace: &mut Workspace, cursor: &Cursor) -> Result<Vec<Reach>, Failure> {
    let file = workspace.file(&cursor.text_document.uri)?;
    let mut waiting: Vec<(Rc<File>, u32)> = vec![(file.clone(), file.text.offset(cursor.position) as u32)];
    let mut seen: BTreeSet<PathBuf> = BTreeSet::from([file.path.clone()]);
    let mut reaches: Vec<Reach> = Vec::new();
    while let Some((file, offset)) = waiting.pop() {
        for world in workspace.worlds_with(&file) {
            let Some(source) = world.source_of(&file.path) else { continue };
            if reaches.iter().any(|it| it.world.is_same(&world)) {
                continue;
            }
            let symbols = world.symbols();
            let Some((_, symbol)) = symbols.at(Span { source, start: offset, end: offset }) else { continue };
            let mentions = symbol.mentions.clone();
            let declarations = symbol.declarations.iter().map(|it| it.name).collect();
            let in_new_files = mentions.iter().filter(|&&span| seen.insert(world.file(span).path.clone()));
            waiting.extend(in_new_files.map(|&span| (world.file(span).clone(), span.start)));
            reaches.push(Reach { world, symbols, mentions, declarations });
        }
    }
    Ok(reaches)
}

pub fn outline(workspace: &mut Workspace, document: Document) -> Outcome {
    let file = workspace.file(&document.text_document.uri)?;
    let world = workspace.world_of(&file);
    let symbols = world.symbols();
    let mut entries = BTreeMap::new();
    for symbol in symbols.all().iter().filter(|it| it.kind != Kind::Variable) {
        for declaration in symbol.declarations.iter().filter(|it| world.file(it.name).path == file.path) {
            let entry = json!({
                "name": symbols.reading.text(declaration.name),
                "detail": declaration.of_type.map_or("", |it| symbols.reading.text(it)),
                "kind": icon(symbol),
                "range": file.text.range(declaration.form.range()),
                "selectionRange": file.text.range(declaration.name.range()),
            });
            entries.insert(declaration.name, entry);
        }
    }
    Ok(entries.into_values().collect())
}

/// The protocol's `SymbolKind`.
fn icon(symbol: &Symbol) -> u8 {
    const CLASS: u8 = 5;
    const PROPERTY: u8 = 7;
    const FUNCTION: u8 = 12;
    const CONSTANT: u8 = 14;
    const NUMBER: u8 = 16;
    const EVENT: u8 = 24;
    match symbol.kind {
        Kind::Type => CLASS,
        Kind::Predicate => PROPERTY,
        Kind::Function => NUMBER,
        Kind::Action => FUNCTION,
        Kind::Trigger => EVENT,
        _ => CONSTANT,
    }
}
