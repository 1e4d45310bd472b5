//! Diagnostics as the author types, and the actions that fix them.
//!
//! Errors take only a reading. The warnings of likely slips need a grounding, so they may follow in a pause.

use std::collections::HashMap;
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use serde_json::{Value, json};
use storyplan::result::{self, Diagnostic, Severity};
use storyplan::{Limit, Monitor, Options, Status, Unlimited};

use crate::client::{self, Inbox};
use crate::protocol::{Failure, Outcome, Range, Selection};
use crate::tuning::{FIRST_CHECK, FULL_CHECK};
use crate::workspace::{File, Workspace, World};

pub const QUICK_FIX: &str = "quickfix";
pub const FIX_ALL: &str = "source.fixAll";

#[derive(Default)]
pub struct Checks {
    /// The open files whose worlds may have changed, the most urgent last.
    stale: Vec<String>,
    /// For each open file, what the client was last told.
    findings: HashMap<String, Rc<Findings>>,
}

struct Findings {
    world: World,
    diagnostics: Vec<Diagnostic>,
    /// Whether more time would add nothing.
    is_settled: bool,
}

impl Checks {
    /// `changed` is the file that the author is at, if any.
    pub fn note_change(&mut self, workspace: &Workspace, changed: Option<&str>) {
        self.stale = workspace.open.iter().rev().map(|it| it.uri.clone()).collect();
        self.stale.sort_by_key(|uri| Some(uri.as_str()) == changed);
    }

    pub fn forget(&mut self, uri: &str) {
        self.findings.remove(uri);
        client::notify("textDocument/publishDiagnostics", json!({ "uri": uri, "diagnostics": [] }));
    }

    pub fn catch_up(&mut self, workspace: &mut Workspace) {
        while let Some(uri) = self.stale.pop() {
            self.refresh(&uri, workspace);
        }
    }

    /// Does one piece of work, which a new message may cut short. Returns whether there was any.
    pub fn advance(&mut self, workspace: &mut Workspace, inbox: &Inbox) -> bool {
        if let Some(uri) = self.stale.pop() {
            self.refresh(&uri, workspace);
            return true;
        }
        let Some(old) = self.findings.values().find(|it| !it.is_settled).cloned() else { return false };
        let new = check(old.world.clone(), FULL_CHECK, Some(&inbox.waiting));
        if !new.is_settled && !inbox.is_empty() {
            return true;
        }
        let new = Rc::new(Findings { is_settled: true, ..new });
        for (uri, findings) in self.findings.iter_mut().filter(|(_, it)| Rc::ptr_eq(it, &old)) {
            *findings = new.clone();
            let file = new.world.0.iter().find(|it| it.uri == *uri);
            if let Some(file) = file.filter(|_| new.diagnostics != old.diagnostics) {
                new.publish(file);
            }
        }
        true
    }

    fn refresh(&mut self, uri: &str, workspace: &mut Workspace) {
        let Ok(file) = workspace.file(uri) else { return };
        let world = workspace.world_of(&file);
        if self.findings.get(uri).is_some_and(|it| it.world.is_same(&world)) {
            return;
        }
        let shared = self.findings.values().find(|it| it.world.is_same(&world)).cloned();
        let findings = shared.unwrap_or_else(|| Rc::new(check(world, FIRST_CHECK, None)));
        findings.publish(&file);
        self.findings.insert(uri.to_owned(), findings);
    }

    pub fn actions(&self, workspace: &mut Workspace, selection: Selection) -> Outcome {
        let file = workspace.file(&selection.text_document.uri)?;
        let Some(findings) = self.findings.get(&file.uri) else { return Ok(json!([])) };
        let is_asked_for =
            |kind: &str| selection.context.only.as_ref().map(|it| it.iter().any(|it| kind.starts_with(it)));
        let mut actions = Vec::new();
        if is_asked_for(QUICK_FIX).unwrap_or(true) {
            let is_selected = |span: &result::Span| {
                let range = file.text.range_of(span);
                span.file == file.name()
                    && range.start <= selection.range.end
                    && selection.range.start <= range.end
            };
            let places = |it: &Diagnostic| {
                Vec::from_iter(
                    it.span.clone().into_iter().chain(it.related.iter().filter_map(|it| it.span.clone())),
                )
            };
            for diagnostic in findings.diagnostics.iter().filter(|it| places(it).iter().any(is_selected)) {
                actions.extend(diagnostic.fixes.iter().map(|fix| findings.quick_fix(fix, diagnostic, &file)));
            }
        }
        if is_asked_for(FIX_ALL).unwrap_or(false) {
            actions.extend(fix_all(&findings.world, &file)?);
        }
        Ok(actions.into())
    }
}

/// What `check --fix` would do to one file.
fn fix_all(world: &World, file: &File) -> Result<Option<Value>, Failure> {
    let inputs = world.loader().fix(&Unlimited).map_err(|error| Failure::refusal(error.to_string()))?;
    let Some(source) = world.source_of(&file.path) else { return Ok(None) };
    let fixed = String::from_utf8_lossy(inputs[source.index()].bytes());
    let edit = json!({ "range": file.text.range(0..file.text.plain.len()), "newText": file.text.in_its_manner(&fixed) });
    let action = json!({ "title": "Apply every certain fix", "kind": FIX_ALL, "edit": { "changes": { &file.uri: [edit] } } });
    Ok((fixed != file.text.plain).then_some(action))
}

struct Patience<'a> {
    deadline: Instant,
    /// The messages that are waiting, if they are to stop the work.
    waiting: Option<&'a AtomicUsize>,
}

impl Monitor for Patience<'_> {
    fn limit_reached(&self) -> Option<Limit> {
        if self.waiting.is_some_and(|it| it.load(Ordering::Relaxed) > 0) {
            return Some(Limit::Cancelled);
        }
        (Instant::now() > self.deadline).then_some(Limit::Time)
    }
}

/// A check that is cut short still has all that the reading found.
fn check(world: World, time: Duration, waiting: Option<&AtomicUsize>) -> Findings {
    let answer =
        world.loader().check(&Options::new(), &Patience { deadline: Instant::now() + time, waiting });
    Findings {
        world,
        is_settled: answer.status() != Status::GaveUp,
        diagnostics: answer.report().diagnostics,
    }
}

impl Findings {
    fn publish(&self, file: &File) {
        let is_here = |it: &&Diagnostic| it.span.as_ref().is_none_or(|span| span.file == file.name());
        let (own, others): (Vec<_>, Vec<_>) = self.diagnostics.iter().partition(is_here);
        let mut shown: Vec<Value> = own.into_iter().map(|it| self.shown(it, file)).collect();
        // An error in a file that is not open would otherwise go unseen, while it hides the warnings here.
        let unseen = others.into_iter().filter(|it| it.severity == Severity::Error).filter_map(|error| {
            let other = self.file_of(error.span.as_ref()?).filter(|it| it.version.is_none())?;
            Some((other, error))
        });
        shown.extend(unseen.take(1).map(|(other, error)| {
            let message = format!("{} has an error: {}", other.name(), error.message);
            let related = self.related(error.span.as_ref(), &error.message);
            json!({ "range": Range::default(), "severity": 1, "source": "storyplan", "message": message, "relatedInformation": [related] })
        }));
        let params = json!({ "uri": file.uri, "version": file.version, "diagnostics": shown });
        client::notify("textDocument/publishDiagnostics", params);
    }

    fn shown(&self, diagnostic: &Diagnostic, file: &File) -> Value {
        let help = match diagnostic.code.as_str() {
            "missing-domain" => {
                Some("keep it in this folder or the one above, or name it in a comment: `;@with FILE`")
            }
            _ => diagnostic.help.as_deref(),
        };
        let related = diagnostic.related.iter().filter_map(|it| self.related(it.span.as_ref(), &it.message));
        let own_span = diagnostic.span.as_ref().filter(|span| span.file == file.name());
        json!({
            "range": own_span.map(|span| file.text.range_of(span)).unwrap_or_default(),
            "severity": if diagnostic.severity == Severity::Error { 1 } else { 2 },
            "code": diagnostic.code,
            "source": "storyplan",
            "message": help.map_or(diagnostic.message.clone(), |help| format!("{}\n{help}", diagnostic.message)),
            "relatedInformation": related.collect::<Vec<_>>(),
        })
    }

    fn related(&self, span: Option<&result::Span>, message: &str) -> Option<Value> {
        let file = self.file_of(span?)?;
        Some(
            json!({ "location": { "uri": file.uri, "range": file.text.range_of(span?) }, "message": message }),
        )
    }

    fn quick_fix(&self, fix: &result::Fix, diagnostic: &Diagnostic, file: &File) -> Value {
        let mut changes: HashMap<&str, Vec<Value>> = HashMap::new();
        for edit in &fix.edits {
            let Some(file) = self.file_of(&edit.span) else { continue };
            let change = json!({ "range": file.text.range_of(&edit.span), "newText": file.text.in_its_manner(&edit.text) });
            changes.entry(&file.uri).or_default().push(change);
        }
        json!({
            "title": storyplan_model::english::capitalised(&fix.title),
            "kind": QUICK_FIX,
            "isPreferred": fix.certain,
            "diagnostics": [self.shown(diagnostic, file)],
            "edit": { "changes": changes },
        })
    }

    fn file_of(&self, span: &result::Span) -> Option<&Rc<File>> {
        self.world.0.iter().find(|it| it.name() == span.file)
    }
}
