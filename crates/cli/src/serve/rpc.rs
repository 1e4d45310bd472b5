//! The JSON-RPC 2.0 envelope: requests, notifications, batches and errors.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::Serialize;
use serde_json::value::RawValue;
use serde_json::{Map, Value};

const PARSE_ERROR: i32 = -32700;
const INVALID_REQUEST: i32 = -32600;
pub const METHOD_NOT_FOUND: i32 = -32601;
pub const INVALID_PARAMS: i32 = -32602;
/// The request is well formed, but the game does not allow it.
pub const REFUSED: i32 = -32000;
/// A limit was reached before there was anything to answer with.
pub const GAVE_UP: i32 = -32001;

pub type Params = Map<String, Value>;

#[derive(Serialize)]
pub struct Failure {
    pub code: i32,
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub data: Option<Value>,
}

impl Failure {
    pub fn new(code: i32, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), data: None }
    }
}

#[derive(Serialize)]
struct Reply<'a, T> {
    jsonrpc: &'static str,
    /// As the client wrote it, so that no long number is rounded.
    id: Option<&'a RawValue>,
    #[serde(skip_serializing_if = "Option::is_none")]
    result: Option<T>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<Failure>,
}

impl<'a, T> Reply<'a, T> {
    fn new(id: Option<&'a RawValue>, outcome: Result<T, Failure>) -> Self {
        let (result, error) = outcome.map_or_else(|error| (None, Some(error)), |result| (Some(result), None));
        Self { jsonrpc: "2.0", id, result, error }
    }
}

/// Answers one line, with one line unless it is blank or holds only notifications.
pub fn respond<T: Serialize>(
    line: &[u8],
    output: &mut impl Write,
    mut call: impl FnMut(&str, Params) -> Result<T, Failure>,
) -> io::Result<()> {
    let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
    if line.trim_ascii().is_empty() {
        return Ok(());
    }
    let message: &RawValue = match serde_json::from_slice(line) {
        Ok(message) => message,
        Err(cause) => return refuse(Failure::new(PARSE_ERROR, format!("this is not JSON: {cause}")), output),
    };
    let Ok(batch) = serde_json::from_str::<Vec<&RawValue>>(message.get()) else {
        return reply_to(message, &mut call).map_or(Ok(()), |reply| send(&reply, output));
    };
    if batch.is_empty() {
        return refuse(Failure::new(INVALID_REQUEST, "a batch must hold at least one request"), output);
    }
    // Each reply is written as it is made: those of a large batch might not fit in memory together.
    let mut is_open = false;
    for reply in batch.into_iter().filter_map(|request| reply_to(request, &mut call)) {
        output.write_all(if std::mem::replace(&mut is_open, true) { b"," } else { b"[" })?;
        serde_json::to_writer(&mut *output, &reply)?;
    }
    if is_open {
        output.write_all(b"]\n")?;
    }
    output.flush()
}

pub fn refuse_as_too_long(limit: usize, output: &mut impl Write) -> io::Result<()> {
    refuse(
        Failure::new(INVALID_REQUEST, format!("the request is longer than the limit of {limit} bytes")),
        output,
    )
}

fn refuse(failure: Failure, output: &mut impl Write) -> io::Result<()> {
    send(&Reply::<()>::new(None, Err(failure)), output)
}

fn send(reply: &impl Serialize, output: &mut impl Write) -> io::Result<()> {
    serde_json::to_writer(&mut *output, reply)?;
    output.write_all(b"\n")?;
    output.flush()
}

/// `None` for a notification, which gets no reply even if it fails.
fn reply_to<'a, T>(
    request: &'a RawValue,
    call: &mut impl FnMut(&str, Params) -> Result<T, Failure>,
) -> Option<Reply<'a, T>> {
    let invalid = |id, message: &str| Some(Reply::new(id, Err(Failure::new(INVALID_REQUEST, message))));
    let Ok(mut members) = serde_json::from_str::<BTreeMap<String, &RawValue>>(request.get()) else {
        return invalid(None, "a request must be an object");
    };
    let id = members.remove("id");
    if id.is_some_and(|id| id.get().starts_with(['{', '[', 't', 'f'])) {
        return invalid(None, "`id` must be a string, a number or null");
    }
    let mut text_of =
        |name| members.remove(name).and_then(|it| serde_json::from_str::<String>(it.get()).ok());
    if text_of("jsonrpc").as_deref() != Some("2.0") {
        return invalid(id, "`jsonrpc` must be \"2.0\"");
    }
    let Some(method) = text_of("method") else { return invalid(id, "`method` must be a string") };
    let params = members.remove("params").map_or(Ok(Value::Null), |it| serde_json::from_str(it.get()));
    if let Some(stray) = members.keys().next() {
        return invalid(
            id,
            &format!("a request has no member `{stray}`; a method's parameters go in `params`"),
        );
    }
    let outcome = match params {
        Ok(Value::Object(params)) => call(&method, params),
        Ok(Value::Null) => call(&method, Params::new()),
        Ok(Value::Array(params)) if params.is_empty() => call(&method, Params::new()),
        Ok(_) => Err(Failure::new(INVALID_PARAMS, "`params` must be an object: parameters go by name")),
        Err(cause) => Err(Failure::new(INVALID_PARAMS, cause.to_string())),
    };
    id.map(|id| Reply::new(Some(id), outcome))
}
