//! The command by which an editor asks about stories. It forwards the methods of a world in `rpc::embed`.

use std::sync::Mutex;
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use lsp_server::{ErrorCode, RequestId};
use serde::Deserialize;
use serde_json::{Map, Value, json};
use storyplan::{Cancel, Monitor};
use storyplan_rpc::embed::{Host, Object, Reply};

use crate::client;
use crate::protocol::{Failure, Outcome, params};
use crate::tuning::{MEMORY_LIMIT, MEMORY_TICK, STACK_BYTES, TIME_LIMIT};
use crate::workspace::Workspace;

pub const COMMAND: &str = "storyplan.ask";

#[derive(Deserialize)]
struct Command {
    command: String,
    arguments: (Question,),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Question {
    /// Of any file of the world.
    uri: String,
    method: Option<String>,
    #[serde(default)]
    options: Map<String, Value>,
    format: Option<String>,
}

/// Those that have been asked, and may still be running.
#[derive(Default)]
pub struct Questions(Vec<(RequestId, Cancel, JoinHandle<()>)>);

impl Questions {
    /// Unless it fails, the reply is sent later.
    pub fn start(&mut self, id: &RequestId, given: Value, workspace: &mut Workspace) -> Result<(), Failure> {
        let Command { command, arguments: (question,) } = params(given)?;
        if command != COMMAND {
            return Err(Failure::new(ErrorCode::InvalidParams, format!("there is no command `{command}`")));
        }
        let file = workspace.file(&question.uri)?;
        let world = workspace.world_of(&file);
        if world.0.iter().all(|it| !it.part.has_problem) {
            return Err(Failure::refusal("a story needs a problem: open one for this domain"));
        }
        let files = world.0.iter().map(|it| json!({ "name": it.name(), "text": it.text.plain }));
        let source = json!({ "files": files.collect::<Value>() });
        let host = Editor { begun: Instant::now(), cancel: Cancel::new(), memory: Mutex::default() };
        let cancel = host.cancel.clone();
        let own_id = id.clone();
        let work = move || client::reply(own_id, answer(&source, question, &host));
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work);
        self.0.retain(|(_, _, thread)| !thread.is_finished());
        self.0.push((id.clone(), cancel, thread.map_err(|cause| Failure::refusal(cause.to_string()))?));
        Ok(())
    }

    pub fn cancel(&self, id: &RequestId) {
        self.0.iter().filter(|it| it.0 == *id).for_each(|(_, cancel, _)| cancel.cancel());
    }

    /// Waits until each has had its reply.
    pub fn wind_up(&mut self) {
        self.0.iter().for_each(|(_, cancel, _)| cancel.cancel());
        self.0.drain(..).for_each(|(_, _, thread)| _ = thread.join());
    }
}

fn answer(source: &Value, mut question: Question, host: &Editor) -> Outcome {
    let call = |object: &Object, method: &str, params: &Value| {
        let Reply { json, object } = object
            .call(method, &params.to_string(), host)
            .map_err(|failure| Failure::refusal(failure.message))?;
        Ok((serde_json::from_str::<Value>(&json).expect("a reply is JSON"), object))
    };
    question.options.entry("time_limit").or_insert(TIME_LIMIT.into());
    let world = call(&Object::Library, "load", source)?.1.expect("`load` makes a world");
    let (result, made) =
        call(&world, question.method.as_deref().unwrap_or("solve"), &question.options.into())?;
    let document = match (made, question.format) {
        (Some(made), Some(format)) => call(&made, "render", &json!({ "format": format }))?.0,
        _ => Value::Null,
    };
    Ok(json!({ "result": result, "document": document }))
}

struct Editor {
    begun: Instant,
    cancel: Cancel,
    /// When the process was last measured, and its bytes then.
    memory: Mutex<(Duration, usize)>,
}

impl Host for Editor {
    fn now(&self) -> Duration {
        self.begun.elapsed()
    }

    fn memory_held(&self) -> usize {
        let Ok(mut memory) = self.memory.try_lock() else { return 0 };
        if self.now() > memory.0 + MEMORY_TICK {
            *memory = (self.now(), memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem));
        }
        memory.1
    }

    fn default_memory_limit(&self) -> usize {
        MEMORY_LIMIT
    }

    fn is_cancelled(&self) -> bool {
        self.cancel.limit_reached().is_some()
    }
}
