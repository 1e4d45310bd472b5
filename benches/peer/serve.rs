//! How long a game waits for `plan` after its player makes a random move.

use std::path::Path;
use std::time::Instant;

use serde_json::{Value, json};

use crate::bench::Bench;
use crate::client::{Client, searched};
use crate::figures::percentile;
use crate::table::{Comparison, Row};

const MOVES: usize = 101;
const MOVES_A_GAME: usize = 5;
/// Only the list of options is wanted, not their outlooks.
const OPTIONS_SECONDS: f64 = 0.1;
/// Well above every target, so that it cannot flatter a median that meets one.
const PLAN_SECONDS: f64 = 1.0;

pub fn plan_after_a_move(bench: &Bench) {
    for (world, player, fast, units) in [
        ("aladdin", "aladdin", false, 1.0 / 250.0),
        ("manor/medium", "edmund", false, 1.0 / 250.0),
        ("starship/medium", "ensign-rix", false, 1.0 / 250.0),
        ("bazaar-8", "aladdin", true, 1.0 / 40.0),
    ] {
        let name = format!("serve {world}, median `plan` after a move{}", if fast { ", fast" } else { "" });
        if bench.wants(&name) {
            let plans = play(&bench.program, world, player, fast);
            let older = bench.older.as_ref().map(|older| play(older, world, player, fast));
            let result = format!(
                "{MOVES} moves: {} without a search, {} stopped",
                plans.iter().filter(|plan| !plan.searched).count(),
                plans.iter().filter(|plan| plan.stopped).count(),
            );
            let median = wait(&plans, 50);
            let measured = format!("{}, 9 in 10 within {}", bench.time(median), bench.time(wait(&plans, 90)));
            let row = Row::new(&name, result, measured)
                .beside_older(older.map(|older| against_older(&plans, &older)));
            bench.table.print(row.target(bench.target(units), median <= units * bench.unit));
        }
    }
}

pub struct Plan {
    /// From sending the request to having read the whole reply.
    seconds: f64,
    searched: bool,
    stopped: bool,
    pub status: String,
}

impl Plan {
    /// With the whole result, which is too large to keep for long.
    pub fn ask(client: &mut Client, params: &Value) -> (Self, Value) {
        let request = json!({"jsonrpc": "2.0", "id": 1, "method": "plan", "params": params}).to_string();
        let started = Instant::now();
        client.send(&request);
        let reply = client.receive();
        let seconds = started.elapsed().as_secs_f64();
        let result = serde_json::from_str::<Value>(&reply).expect("the server replies")["result"].take();
        let status = result["status"].as_str().unwrap_or_else(|| panic!("plan: {reply}")).to_owned();
        (Self { seconds, searched: searched(&result), stopped: !result["limit"].is_null(), status }, result)
    }
}

/// The time within which so many plans in a hundred came.
pub fn wait(plans: &[Plan], percent: usize) -> f64 {
    percentile(plans.iter().map(|plan| plan.seconds), percent)
}

/// By the medians, each of which counts only if most plans were not stopped.
pub fn against_older(ours: &[Plan], older: &[Plan]) -> Comparison {
    let median = |plans: &[Plan]| {
        let stopped = plans.iter().filter(|plan| plan.stopped).count();
        (stopped * 2 < plans.len()).then(|| wait(plans, 50))
    };
    Comparison { ours: median(ours), older: median(older) }
}

fn play(program: &Path, world: &str, player: &str, fast: bool) -> Vec<Plan> {
    let mut client = Client::of(program, &["--example", world, "--player", player]);
    let mut random = fastrand::Rng::with_seed(1);
    let params = json!({"fast": fast, "time_limit": PLAN_SECONDS});
    client.call("plan", json!({ "fast": fast }));
    let start = client.call("save", json!({}));
    let mut plans = Vec::new();
    while plans.len() < MOVES {
        client.call("resume", start.clone());
        client.call("plan", params.clone());
        for _ in 0..MOVES_A_GAME.min(MOVES - plans.len()) {
            let options = client.call("options", json!({ "time_limit": OPTIONS_SECONDS }));
            let Some(option) = random.choice(options["options"].as_array().unwrap()) else { break };
            client.call("act", json!({ "action": option["action"] }));
            plans.push(Plan::ask(&mut client, &params).0);
        }
    }
    plans
}
