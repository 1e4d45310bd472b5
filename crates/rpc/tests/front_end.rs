//! The server as a front end uses it. The protocol's details are tested through the binary, in `tests/serve`.

use std::cell::RefCell;
use std::time::Duration;

use serde_json::{Value, json};
use storyplan::{Cancel, Monitor, Options, Session, World};
use storyplan_rpc::{Code, Defaults, MAX_REQUEST_BYTES, Server, Supervisor};

/// Notes the time limits that it is given, and stops work only when cancelled.
#[derive(Default)]
struct Notary {
    time_limits: RefCell<Vec<Option<Duration>>>,
    cancel: Cancel,
}

impl Supervisor for Notary {
    fn watch<T>(&self, time_limit: Option<Duration>, work: impl FnOnce(&dyn Monitor) -> T) -> T {
        self.time_limits.borrow_mut().push(time_limit);
        work(&self.cancel)
    }
}

fn manor(defaults: Defaults) -> Server {
    let world = World::example("manor").unwrap();
    Server::new(Session::new(&world, &Options::new().player("edmund")).unwrap(), defaults)
}

#[test]
fn a_call_gives_the_result_or_error_of_the_same_request_as_a_line() {
    let mut by_value = manor(Defaults::default());
    let mut by_line = manor(Defaults::default());
    let notary = Notary::default();
    for (method, params, code) in [
        ("act", json!({"action": "(go edmund study library)"}), None),
        ("plan", Value::Null, None),
        ("save", json!({}), None),
        ("act", json!({"action": "(go edmund study library)"}), Some(Code::Refused)),
        ("undo", json!([1]), Some(Code::InvalidParams)),
        ("dance", Value::Null, Some(Code::MethodNotFound)),
    ] {
        let request = json!({"jsonrpc": "2.0", "id": 1, "method": method, "params": params});
        let line = by_line.reply(&request.to_string(), &notary).unwrap();
        assert!(!line.contains('\n'));

        let outcome = by_value.call(method, params, &notary);
        assert_eq!(outcome.as_ref().err().map(|failure| failure.code), code, "{method}");
        let expected = match outcome {
            Ok(result) => json!({"jsonrpc": "2.0", "id": 1, "result": result}),
            Err(failure) => json!({"jsonrpc": "2.0", "id": 1, "error": failure}),
        };
        assert_eq!(serde_json::from_str::<Value>(&line).unwrap(), expected);
    }
}

#[test]
fn a_notification_is_obeyed_without_a_reply_unless_it_is_too_long() {
    let mut server = manor(Defaults::default());
    let notary = Notary::default();
    let go = r#"{"jsonrpc": "2.0", "method": "act", "params": {"action": "(go edmund study library)"}}"#;
    let padded = |length: usize| go.to_owned() + &" ".repeat(length - go.len());
    assert!(server.reply(&padded(MAX_REQUEST_BYTES + 1), &notary).unwrap().contains("-32600"));
    assert_eq!(server.reply(&padded(MAX_REQUEST_BYTES), &notary), None);
    let state = server.call("state", Value::Null, &notary).unwrap();
    assert_eq!(state["history"], json!(["(go edmund study library)"]));
}

#[test]
fn the_supervisor_gets_the_time_limit_of_the_request_or_else_the_default() {
    let seconds = |count| Some(Duration::from_secs(count));
    for (time_limit, expected) in
        [(None, [seconds(7), None, seconds(2)]), (seconds(5), [seconds(7), seconds(5), seconds(5)])]
    {
        let mut server = manor(Defaults { time_limit, fast: true });
        let notary = Notary::default();
        server.call("plan", json!({"time_limit": 7}), &notary).unwrap();
        server.call("plan", Value::Null, &notary).unwrap();
        server.call("options", Value::Null, &notary).unwrap();
        assert_eq!(notary.time_limits.into_inner(), expected);
    }
}

#[test]
fn the_supervisors_monitor_stops_one_request() {
    let mut server = manor(Defaults::default());
    let cancelled = Notary::default();
    cancelled.cancel.cancel();
    assert_eq!(server.call("plan", Value::Null, &cancelled).unwrap()["limit"], "cancelled");
    assert_eq!(server.call("plan", Value::Null, &Notary::default()).unwrap()["status"], "found");
}
