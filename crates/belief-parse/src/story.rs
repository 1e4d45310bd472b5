//! Reads a story: steps such as `take(Hawkins, Treasure)`, a solution file of Sabre's, or our JSON.

use storyplan_belief_model::{Parameter, Step, Value, World};
use storyplan_model::english::counted;
use storyplan_model::{Diagnostic, SourceId, Span};
use storyplan_syntax::messages::{error, quoted};
use storyplan_syntax::{Report, starts_story};

use crate::tokens::{Kind, Token};

#[derive(Clone, Debug)]
pub struct WrittenStep {
    pub step: Step,
    pub span: Span,
}

/// The text's first story. `source` is the id that spans are to carry. The explanations in a solution file are skipped.
pub fn read_story(world: &World, text: &str, source: SourceId) -> Result<Vec<WrittenStep>, Vec<Diagnostic>> {
    let mut reader = Reader { world, report: Report::default(), steps: Vec::new() };
    let span_of = |part: &str| {
        let start = (part.as_ptr().addr() - text.as_ptr().addr()) as u32;
        Span { source, start, end: start + part.len() as u32 }
    };
    if is_json(text) {
        let opening = span_of(&text.trim_start()[..1]);
        for action in json_steps(text).map_err(|fault| vec![fault.at(opening)])? {
            reader.line(&action, &|_| opening);
        }
    } else {
        let mut has_heading = false;
        for line in text.lines() {
            if starts_story(line) && std::mem::replace(&mut has_heading, true) {
                break;
            }
            reader.line(line, &span_of);
        }
    }
    if reader.report.has_errors() { Err(reader.report.finish_without_fixes()) } else { Ok(reader.steps) }
}

/// How many stories a text holds that [`read_story`] accepts.
pub fn story_count(text: &str) -> usize {
    if is_json(text) {
        let report: serde_json::Value = serde_json::from_str(text).unwrap_or_default();
        return report["stories"].as_array().map_or(1, Vec::len);
    }
    text.lines().filter(|line| starts_story(line)).count().max(1)
}

fn is_json(text: &str) -> bool {
    text.trim_start().starts_with('{')
}

fn json_steps(text: &str) -> Result<Vec<String>, Diagnostic> {
    let bad = |cause: String| Diagnostic::error("bad-json", format!("this is not a story in JSON: {cause}"));
    let report: serde_json::Value = serde_json::from_str(text).map_err(|cause| bad(cause.to_string()))?;
    if report["format_version"].as_u64().is_some_and(|version| version > 1) {
        return Err(Diagnostic::error("newer-format", "this JSON is from a newer storyplan"));
    }
    if report["stories"].as_array().is_some_and(Vec::is_empty) {
        return Err(Diagnostic::error("no-story", "this JSON holds no story"));
    }
    let steps = report["stories"][0]["steps"].as_array();
    let actions =
        steps.and_then(|steps| steps.iter().map(|it| Some(it["action"].as_str()?.to_owned())).collect());
    actions.ok_or_else(|| bad("expected text at `stories[0].steps[].action`".to_owned()))
}

struct Reader<'w> {
    world: &'w World,
    report: Report,
    steps: Vec<WrittenStep>,
}

impl Reader<'_> {
    fn line(&mut self, line: &str, span_of: &dyn Fn(&str) -> Span) {
        let mut rest = line.trim();
        if rest.starts_with(['|', ';', '#']) {
            return;
        }
        loop {
            // Numbers and bullets before a step, and separators between steps.
            rest = rest.trim_start_matches(|it: char| {
                it.is_whitespace() || it.is_ascii_digit() || ".:)-*,;".contains(it)
            });
            if rest.is_empty() || rest.starts_with("//") {
                return;
            }
            let call = rest
                .split_once('(')
                .and_then(|(name, after)| Some((name.trim_end(), after.split_once(')')?)));
            let Some((name, (arguments, after))) = call.filter(|(name, _)| !name.is_empty()) else {
                let fault =
                    error("malformed", span_of(rest), format!("expected a step, found {}", quoted(rest)));
                return self.report.add(fault.with_help("write a step as `name(Argument, Argument)`"));
            };
            let is_action = self.world.actions.iter().any(|it| it.event.name == name);
            if name == "goal" && (!is_action || arguments.contains('(')) {
                return;
            }
            let token = |text| Token { kind: Kind::Name, text, span: span_of(text), extent: 1 };
            let arguments: Vec<Token> = match arguments.trim() {
                "" => Vec::new(),
                list => list.split(',').map(str::trim).map(token).collect(),
            };
            let span = span_of(&rest[..rest.len() - after.len()]);
            match self.step(token(name), &arguments, span) {
                Some(step) => self.steps.push(WrittenStep { step, span }),
                None => return,
            }
            rest = after;
        }
    }

    fn step(&mut self, name: Token, arguments: &[Token], span: Span) -> Option<Step> {
        let world = self.world;
        let named: Vec<_> =
            world.actions.iter_enumerated().filter(|(_, it)| it.event.name == name.text).collect();
        let Some((_, first)) = named.first() else {
            let known = world.actions.iter().map(|it| it.event.name.as_str());
            return self.report.unknown(
                "unknown-action",
                name,
                known,
                "the world has no action of that name",
            );
        };
        let value = |parameter: &Parameter, word: &Token| {
            world.values_of(parameter).iter().copied().find(|&value| match value {
                Value::Entity(entity) => world.entities[entity].name == word.text,
                _ => world.value_text(value) == word.text,
            })
        };
        let mut misfit = None;
        for (action, declared) in named.iter().filter(|(_, it)| it.event.parameters.len() == arguments.len())
        {
            let pairs = declared.event.parameters.iter().zip(arguments);
            match pairs.map(|(parameter, word)| value(parameter, word).ok_or((parameter, *word))).collect() {
                Ok(arguments) => return Some(Step { action: *action, arguments }),
                Err(pair) => misfit = misfit.or(Some(pair)),
            }
        }
        let Some((parameter, word)) = misfit else {
            let wanted = counted(first.event.parameters.len(), "argument");
            let message = format!("{} takes {wanted}, but has {} here", quoted(name.text), arguments.len());
            return self.report.fail(error("wrong-arity", span, message));
        };
        if world.entities.iter().all(|it| it.name != word.text) {
            let known = world.entities.iter().map(|it| it.name.as_str()).chain(["True", "False"]);
            return self.report.unknown("unknown-name", word, known, "the world has no entity of that name");
        }
        let wanted = match parameter.fixed {
            Some(fixed) => quoted(&world.value_text(fixed)),
            None => format!("a value of type `{}`", world.types[parameter.kind].name),
        };
        self.report.fail(error(
            "type-mismatch",
            word.span,
            format!("expected {wanted}, found {}", quoted(word.text)),
        ))
    }
}
