//! How long a game waits for `plan` after its player makes a random move.

use std::time::Instant;

use serde_json::{Value, json};

use crate::client::{Client, searched};
use crate::{Bench, duration, print_row};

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
            let mut plans = play(world, player, fast);
            plans.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
            let (median, slow) = (plans[MOVES / 2].seconds, plans[MOVES * 9 / 10].seconds);
            let result = format!(
                "{MOVES} moves: {} without a search, {} stopped",
                plans.iter().filter(|plan| !plan.searched).count(),
                plans.iter().filter(|plan| plan.stopped).count(),
            );
            let measured = format!("{} (9 in 10 within {})", duration(median), duration(slow));
            print_row(&name, &result, &measured, &bench.target(units), Some(median <= units * bench.unit));
        }
    }
}

struct Plan {
    /// From sending the request to having read the whole reply.
    seconds: f64,
    searched: bool,
    stopped: bool,
}

fn play(world: &str, player: &str, fast: bool) -> Vec<Plan> {
    let mut client = Client::start(&["--example", world, "--player", player]);
    let mut random = fastrand::Rng::with_seed(1);
    let params = json!({"fast": fast, "time_limit": PLAN_SECONDS});
    let request = json!({"jsonrpc": "2.0", "id": 1, "method": "plan", "params": params}).to_string();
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
            let started = Instant::now();
            client.send(&request);
            let reply = client.receive();
            let seconds = started.elapsed().as_secs_f64();
            let plan = &serde_json::from_str::<Value>(&reply).unwrap()["result"];
            plans.push(Plan { seconds, searched: searched(plan), stopped: !plan["limit"].is_null() });
        }
    }
    plans
}
