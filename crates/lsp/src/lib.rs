//! The language server of `docs/editors.md`. Internal: it is the command `storyplan lsp`.
//!
//! One thread reads messages, and another answers them and checks the open files when none is waiting. Each question
//! about stories has a thread of its own.
#![allow(clippy::disallowed_methods, reason = "a front end has files and a clock")]

mod ask;
mod checks;
mod client;
mod edits;
mod navigation;
mod pairing;
mod protocol;
mod text;
mod tuning;
mod workspace;

use lsp_server::{ErrorCode, Message, Notification, Request};
use serde_json::{Value, json};

use ask::Questions;
use checks::Checks;
use client::Inbox;
use protocol::{Change, Document, Failure, Opening, Outcome, params};
use workspace::Workspace;

/// Serves on standard input and output. Returns whether the client asked to shut down before it left.
pub fn serve() -> bool {
    let inbox = Inbox::open();
    let mut server = Server::default();
    loop {
        while inbox.is_empty() && server.checks.advance(&mut server.workspace, &inbox) {}
        match inbox.next() {
            Some(Message::Request(request)) => server.answer(request),
            Some(Message::Notification(notification)) if notification.method != "exit" => {
                // A notification has no reply in which to refuse it.
                let _ = server.note(notification);
            }
            Some(Message::Response(_)) => {}
            _ => return server.stage == Stage::ShutDown,
        }
    }
}

#[derive(Default)]
struct Server {
    stage: Stage,
    workspace: Workspace,
    checks: Checks,
    questions: Questions,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Stage {
    #[default]
    New,
    Serving,
    ShutDown,
}

impl Server {
    fn answer(&mut self, Request { id, method, params }: Request) {
        // An answer is about the text as it is now, and so must the diagnostics be that the client holds.
        self.checks.catch_up(&mut self.workspace);
        let outcome = match (self.stage, method.as_str()) {
            (Stage::New, "initialize") => {
                self.stage = Stage::Serving;
                Ok(introduction())
            }
            (Stage::New, _) => Err(Failure::new(ErrorCode::ServerNotInitialized, "`initialize` comes first")),
            (Stage::ShutDown, _) => Err(Failure::new(ErrorCode::InvalidRequest, "the server has shut down")),
            (_, "shutdown") => {
                self.stage = Stage::ShutDown;
                self.questions.wind_up();
                Ok(Value::Null)
            }
            (_, "workspace/executeCommand") => match self.questions.start(&id, params, &mut self.workspace) {
                Ok(()) => return,
                Err(failure) => Err(failure),
            },
            _ => self.feature(&method, params),
        };
        client::reply(id, outcome);
    }

    fn feature(&mut self, method: &str, given: Value) -> Outcome {
        let workspace = &mut self.workspace;
        match method.strip_prefix("textDocument/").unwrap_or_default() {
            "hover" => navigation::hover(workspace, params(given)?),
            "definition" => navigation::definition(workspace, params(given)?),
            "references" => navigation::references(workspace, params(given)?),
            "documentSymbol" => navigation::outline(workspace, params(given)?),
            "completion" => edits::completion(workspace, params(given)?),
            "prepareRename" => edits::prepare_rename(workspace, params(given)?),
            "rename" => edits::rename(workspace, params(given)?),
            "formatting" => edits::formatting(workspace, params(given)?),
            "codeAction" => self.checks.actions(workspace, params(given)?),
            _ => Err(Failure::new(ErrorCode::MethodNotFound, format!("there is no method `{method}`"))),
        }
    }

    fn note(&mut self, Notification { method, params: given }: Notification) -> Result<(), Failure> {
        match method.as_str() {
            _ if self.stage != Stage::Serving => {}
            "textDocument/didOpen" => {
                let Opening { text_document: opened } = params(given)?;
                self.workspace.open(&opened.uri, &opened.text, opened.version);
                self.checks.note_change(&self.workspace, Some(&opened.uri));
            }
            "textDocument/didChange" => {
                let Change { text_document: changed, content_changes } = params(given)?;
                for change in content_changes {
                    let file = self.workspace.file(&changed.uri)?;
                    self.workspace.open(&changed.uri, &file.text.changed(change), changed.version);
                }
                self.checks.note_change(&self.workspace, Some(&changed.uri));
            }
            "textDocument/didClose" => {
                let Document { text_document: closed } = params(given)?;
                self.workspace.close(&closed.uri);
                self.checks.forget(&closed.uri);
                self.checks.note_change(&self.workspace, None);
            }
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => {
                self.checks.note_change(&self.workspace, None);
            }
            "$/cancelRequest" => self.questions.cancel(&params(given["id"].clone())?),
            _ => {}
        }
        Ok(())
    }
}

fn introduction() -> Value {
    const WHOLE_TEXT: u8 = 1;
    json!({
        "serverInfo": { "name": "storyplan", "version": env!("CARGO_PKG_VERSION") },
        "capabilities": {
            "textDocumentSync": { "openClose": true, "change": WHOLE_TEXT, "save": true },
            "completionProvider": { "triggerCharacters": ["(", "?", ":", "{"] },
            "hoverProvider": true,
            "definitionProvider": true,
            "referencesProvider": true,
            "documentSymbolProvider": true,
            "renameProvider": { "prepareProvider": true },
            "documentFormattingProvider": true,
            "codeActionProvider": { "codeActionKinds": [checks::QUICK_FIX, checks::FIX_ALL] },
            "executeCommandProvider": { "commands": [ask::COMMAND] },
        },
    })
}
