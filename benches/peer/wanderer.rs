//! How long a game of saltmarsh's main quest waits for `plan`, when its player pays the story no heed.

use std::path::Path;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::bench::{Bench, world_files};
use crate::client::Client;
use crate::serve::{Plan, against_older, wait};
use crate::table::Row;

const PLAYER: &str = "wren";
const MOVES: usize = 100;
const MOVES_A_GAME: usize = 20;
const MEDIAN_UNITS: f64 = 1.0 / 50.0;
const SLOW_UNITS: f64 = 1.0 / 4.0;
/// Just over the slower target, so that a plan that is stopped misses it.
const LIMIT_UNITS: f64 = 0.3;
const WEAPONS: [&str; 3] = ["boathook", "cutlass", "dagger"];

#[derive(Default)]
struct Record {
    plans: Vec<Plan>,
    moves: Vec<String>,
}

pub fn plan_after_a_move(bench: &Bench) {
    let name = "serve saltmarsh/q7-main-quest, `plan` after a move, fast";
    if !bench.wants(name) {
        return;
    }
    let Record { plans, moves } = play(bench, &bench.program);
    let older = bench.older.as_ref().map(|older| play(bench, older).plans);
    let made = |action: &str| moves.iter().filter(|step| step.starts_with(&format!("({action} "))).count();
    let ended = |status: &str| plans.iter().filter(|plan| plan.status == status).count();
    let result = format!(
        "{MOVES} moves, with {} thefts and {} killings: {} stories, {} impossible, {} gave up",
        made("steal"),
        made("stab"),
        ended("found"),
        ended("impossible"),
        ended("gave-up"),
    );
    let median = wait(&plans, 50);
    let slow = wait(&plans, 95);
    let measured = format!("median {}, 95 in 100 within {}", bench.time(median), bench.time(slow));
    let target = format!("{}, and {}", bench.target(MEDIAN_UNITS), bench.target(SLOW_UNITS));
    // An answer that comes in time must also be an answer.
    let is_answered = (ended("found") + ended("impossible")) * 100 >= MOVES * 95;
    let is_met = is_answered && median <= MEDIAN_UNITS * bench.unit && slow <= SLOW_UNITS * bench.unit;
    let row = Row::new(name, result, measured).beside_older(older.map(|older| against_older(&plans, &older)));
    bench.table.print(row.target(target, is_met));
}

/// A game begins again once the player has left no story, since every later answer would be the same.
fn play(bench: &Bench, program: &Path) -> Record {
    let [domain, problem] = world_files("saltmarsh/q7-main-quest");
    let mut client = Client::of(program, &[&domain, &problem, "--player", PLAYER]);
    let mut random = Rng::with_seed(1);
    client.call("plan", json!({"fast": true, "time_limit": bench.limit(1.0)}));
    let start = client.call("save", json!({}));
    let params = json!({"fast": true, "time_limit": bench.limit(LIMIT_UNITS)});
    let mut record = Record::default();
    while record.plans.len() < MOVES {
        client.call("resume", start.clone());
        for _ in 0..MOVES_A_GAME.min(MOVES - record.plans.len()) {
            let Some(step) = choose_move(&client.call("state", json!({})), &mut random) else { break };
            client.call("act", json!({ "action": step }));
            let (plan, result) = Plan::ask(&mut client, &params);
            let is_over = plan.status == "impossible";
            move_the_others(&mut client, &result);
            record.moves.push(step);
            record.plans.push(plan);
            if is_over {
                break;
            }
        }
        assert!(!record.plans.is_empty(), "the player can move at the start");
    }
    record
}

/// The game takes the story's next step, unless that is the player's.
fn move_the_others(client: &mut Client, plan: &Value) {
    let mut steps = plan["stories"][0]["steps"].as_array().into_iter().flatten();
    if let Some(next) = steps.find(|step| step["history"] == false)
        && !next["actors"].as_array().unwrap().contains(&PLAYER.into())
    {
        client.call("act", json!({ "action": next["action"] }));
    }
}

/// Moves are worked out from the facts, since `options` would plan ahead and so flatter the next `plan`.
fn choose_move(state: &Value, random: &mut Rng) -> Option<String> {
    let texts = state["facts"].as_array().unwrap().iter().map(|fact| fact.as_str().unwrap());
    let mut facts: Vec<Vec<&str>> =
        texts.map(|fact| fact.trim_matches(['(', ')']).split(' ').collect()).collect();
    facts.sort();
    let holds = |fact: &[&str]| facts.iter().any(|it| it == fact);
    if !holds(&["alive", PLAYER]) || holds(&["jailed", PLAYER]) || holds(&["sick", PLAYER]) {
        return None;
    }
    let here = facts.iter().find(|fact| fact.starts_with(&["at", PLAYER]))?[2];
    let is_near = |who: &str| who != PLAYER && holds(&["at", who, here]) && holds(&["alive", who]);
    let weapon = WEAPONS.into_iter().find(|weapon| holds(&["has", PLAYER, weapon]));
    let mut moves = Vec::new();
    for fact in &facts {
        match (&fact[..], weapon) {
            (&["road", from, to], _) if from == here && !holds(&["locked", to]) => {
                moves.push(format!("(walk {PLAYER} {here} {to})"));
            }
            (&["lies", what, place], _) if place == here => {
                moves.push(format!("(take {PLAYER} {what} {here})"))
            }
            (&["has", whom, what], _) if is_near(whom) => {
                moves.push(format!("(steal {PLAYER} {whom} {what} {here})"))
            }
            (&["alive", whom], Some(weapon)) if is_near(whom) => {
                moves.push(format!("(stab {PLAYER} {whom} {weapon} {here})"));
            }
            _ => {}
        }
    }
    random.choice(moves)
}
