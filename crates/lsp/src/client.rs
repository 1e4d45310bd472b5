//! Messages from and to the editor.

use std::io::{self, ErrorKind};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{Receiver, channel};

use lsp_server::{Message, Notification, RequestId, Response};
use serde_json::Value;

use crate::protocol::Outcome;

pub struct Inbox {
    messages: Receiver<Option<Message>>,
    pub waiting: Arc<AtomicUsize>,
}

impl Inbox {
    pub fn open() -> Self {
        let (sender, messages) = channel();
        let waiting = Arc::new(AtomicUsize::new(0));
        let count = waiting.clone();
        std::thread::spawn(move || {
            loop {
                let message = match Message::read(&mut io::stdin().lock()) {
                    // Without an id there is nobody to answer. The next message may be sound.
                    Err(cause) if cause.kind() == ErrorKind::InvalidData => continue,
                    read => read.ok().flatten(),
                };
                let is_end = message.is_none();
                count.fetch_add(usize::from(!is_end), Ordering::Relaxed);
                if sender.send(message).is_err() || is_end {
                    return;
                }
            }
        });
        Self { messages, waiting }
    }

    pub fn is_empty(&self) -> bool {
        self.waiting.load(Ordering::Relaxed) == 0
    }

    /// Waits for one. `None` once the editor has gone.
    pub fn next(&self) -> Option<Message> {
        let message = self.messages.recv().ok()??;
        self.waiting.fetch_sub(1, Ordering::Relaxed);
        Some(message)
    }
}

pub fn reply(id: RequestId, outcome: Outcome) {
    send(match outcome {
        Ok(result) => Response::new_ok(id, result),
        Err(failure) => Response::new_err(id, failure.code, failure.message),
    });
}

pub fn notify(method: &str, params: Value) {
    send(Notification { method: method.to_owned(), params });
}

/// If the editor has stopped listening, its input ends too, and the server with that.
fn send(message: impl Into<Message>) {
    let _ = message.into().write(&mut io::stdout().lock());
}
