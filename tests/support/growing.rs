//! Inputs of any size, each with the right answer. The tests check the answers, and a benchmark the growth.

pub struct Kind {
    pub name: &'static str,
    /// A usual size.
    pub size: usize,
    pub job: fn(usize) -> Job,
}

/// A command to run beside the files `world.pddl` and `input`. The second is also its standard input.
pub struct Job {
    pub command: String,
    pub world: String,
    pub input: String,
    /// A part of its standard output.
    pub expected: String,
}

pub const KINDS: &[Kind] = &[
    Kind { name: "`check` a road of N places", size: 2_000, job: long_file },
    Kind { name: "`check` N actions", size: 200, job: many_actions },
    Kind { name: "`validate` a walk of N steps", size: 500, job: walk },
    Kind { name: "`validate --rules conflict` a walk of N steps with no goal", size: 200, job: aimless_walk },
    Kind { name: "`validate --rules conflict` a walk of N steps to no avail", size: 200, job: futile_walk },
    Kind { name: "`validate` N stories", size: 200, job: many_stories },
    Kind {
        name: "`validate` a step that topples N dominoes by a trigger",
        size: 999,
        job: triggered_dominoes,
    },
    Kind {
        name: "`validate` a step that topples N dominoes by a derived rule",
        size: 999,
        job: derived_dominoes,
    },
    Kind { name: "`validate` N meetings, each noticed by a trigger", size: 200, job: meetings },
    Kind { name: "`solve` one step among N characters with a goal each", size: 400, job: crowd },
    Kind { name: "`solve` a goal of N parts", size: 18, job: conjunction },
    Kind { name: "`enumerate` N stories", size: 200, job: enumeration },
    Kind { name: "`serve` N times `act`", size: 900, job: acts },
    Kind { name: "`serve` to `resume` a game of N steps", size: 500, job: resumption },
    Kind { name: "The page for a story of N steps", size: 200, job: page },
];

fn each(range: std::ops::Range<usize>, text: impl Fn(usize) -> String) -> String {
    range.map(text).collect()
}

fn job(command: &str, world: String, input: String, expected: String) -> Job {
    Job { command: command.to_owned(), world, input, expected }
}

/// Ann, who intends `goal` if it is given, can walk `length` steps along a road.
fn road(length: usize, goal: Option<&str>) -> String {
    format!(
        "(define (domain road) (:types person place) (:predicates (at ?who - person ?p - place) (road ?a ?b - place))
           (:action walk :parameters (?who - person ?from ?to - place) :actors (?who)
             :precondition (and (at ?who ?from) (road ?from ?to)) :effect (and (not (at ?who ?from)) (at ?who ?to))))
         (define (problem far) (:objects ann - person island{} - place) (:init (at ann p0) {} {}) (:goal (at ann p{length})))",
        each(0..length + 1, |at| format!(" p{at}")),
        each(0..length, |at| format!("(road p{at} p{})\n", at + 1)),
        goal.map_or(String::new(), |place| format!("(intends ann (at ann {place}))")),
    )
}

fn road_to_the_end(length: usize) -> String {
    road(length, Some(&format!("p{length}")))
}

fn steps_along(length: usize) -> String {
    each(0..length, |at| format!("(walk ann p{at} p{})\n", at + 1))
}

fn long_file(size: usize) -> Job {
    job("check world.pddl", road_to_the_end(size), String::new(), "No errors and no warnings".into())
}

fn many_actions(size: usize) -> Job {
    let world = format!(
        "(define (domain d) (:predicates {}) {}) (define (problem p) (:init (p0)) (:goal (p{size})))",
        each(0..size + 1, |at| format!("(p{at})")),
        each(0..size, |at| format!("(:action a{at} :precondition (p{at}) :effect (p{}))\n", at + 1)),
    );
    job("check world.pddl", world, String::new(), "No errors and no warnings".into())
}

fn walk(size: usize) -> Job {
    job(
        "validate world.pddl input",
        road_to_the_end(size),
        steps_along(size),
        format!("A valid story of {size} steps"),
    )
}

fn aimless_walk(size: usize) -> Job {
    job(
        "validate world.pddl input --rules conflict",
        road(size, None),
        steps_along(size),
        format!(": {size} faults."),
    )
}

/// There is a ferry from the first place, so each step leads away from the goal for good.
fn futile_walk(size: usize) -> Job {
    Job {
        world: road(size, Some("island")).replace("(at ann p0)", "(at ann p0) (road p0 island)"),
        ..aimless_walk(size)
    }
}

fn many_stories(size: usize) -> Job {
    let stories = each(1..size + 1, |nth| format!("; story {nth} of {size}\n{}", steps_along(10)));
    job("validate world.pddl input", road_to_the_end(10), stories, format!("{size} valid stories"))
}

fn dominoes(size: usize, law: &str) -> Job {
    let world = format!(
        "(define (domain d) (:predicates (next ?a ?b) (pushed ?a) (down ?a)) {law}
           (:action push :parameters (?a) :effect (pushed ?a)))
         (define (problem p) (:objects{}) (:init {}) (:goal (down d{})))",
        each(0..size, |at| format!(" d{at}")),
        each(1..size, |at| format!("(next d{} d{at})\n", at - 1)),
        size - 1,
    );
    job("validate world.pddl input", world, "(push d0)".into(), "A valid story of 1 step".into())
}

fn triggered_dominoes(size: usize) -> Job {
    let triggers = "(:axiom :vars (?a) :context (pushed ?a) :implies (down ?a))
        (:axiom :vars (?a ?b) :context (and (down ?a) (next ?a ?b)) :implies (down ?b))";
    dominoes(size, triggers)
}

fn derived_dominoes(size: usize) -> Job {
    dominoes(size, "(:derived (down ?b) (or (pushed ?b) (exists (?a) (and (down ?a) (next ?a ?b)))))")
}

/// Each of the people stands in a place of their own, and the first visits the rest.
fn meetings(size: usize) -> Job {
    let world = format!(
        "(define (domain d) (:types person place)
           (:predicates (at ?who - person ?p - place) (together ?a ?b - person) (met ?a ?b - person))
           (:derived (together ?a ?b - person) (exists (?p - place) (and (at ?a ?p) (at ?b ?p))))
           (:axiom :vars (?a ?b - person) :context (together ?a ?b) :implies (met ?a ?b))
           (:action go :parameters (?who - person ?from ?to - place) :precondition (at ?who ?from)
             :effect (and (not (at ?who ?from)) (at ?who ?to))))
         (define (problem p) (:objects {}) (:init {}) (:goal (met c0 c{size})))",
        each(0..size + 1, |at| format!("c{at} - person p{at} - place\n")),
        each(0..size + 1, |at| format!("(at c{at} p{at})\n")),
    );
    let steps = each(0..size, |at| format!("(go c0 p{at} p{})\n", at + 1));
    job("validate world.pddl input", world, steps, format!("A valid story of {size} steps"))
}

fn crowd(size: usize) -> Job {
    let world = format!(
        "(define (domain d) (:predicates (fed ?who)) (:action eat :parameters (?who) :actors (?who) :effect (fed ?who)))
         (define (problem p) (:objects{}) (:init {}) (:goal (fed c0)))",
        each(0..size, |at| format!(" c{at}")),
        each(0..size, |at| format!("(intends c{at} (fed c{at}))\n")),
    );
    job("solve world.pddl", world, String::new(), "1 step under the strict rules, proved shortest".into())
}

/// The outcome asks for one part, but Ann's reason only holds if she takes them all.
fn conjunction(size: usize) -> Job {
    let world = format!(
        "(define (domain d) (:constants ann) (:predicates (taken ?x))
           (:action take :parameters (?x) :actors (ann) :effect (taken ?x)))
         (define (problem p) (:objects{}) (:init (intends ann (and {}))) (:goal (taken o0)))",
        each(0..size, |at| format!(" o{at}")),
        each(0..size, |at| format!("(taken o{at})")),
    );
    job(
        "solve world.pddl",
        world,
        String::new(),
        format!("{size} steps under the strict rules, proved shortest"),
    )
}

/// It has three to the power of `length` shortest stories.
pub fn choices(length: usize) -> String {
    format!(
        "(define (domain d) (:types question answer) (:predicates (done ?q - question) (gave ?q - question ?a - answer))
           (:action pick :parameters (?q - question ?a - answer) :effect (and (done ?q) (gave ?q ?a))))
         (define (problem p) (:objects{} - question yes no maybe - answer) (:init) (:goal (forall (?q - question) (done ?q))))",
        each(0..length, |at| format!(" q{at}")),
    )
}

fn enumeration(size: usize) -> Job {
    job(
        &format!("enumerate world.pddl --limit {size}"),
        choices(8),
        String::new(),
        format!("{size} stories of 8 steps"),
    )
}

fn acts(size: usize) -> Job {
    let world = road_to_the_end(1).replace("(road p0 p1)", "(road p0 p1) (road p1 p0)");
    let act = |nth: usize| {
        let step = format!("(walk ann p{} p{})", nth % 2, 1 - nth % 2);
        format!(
            "{{\"jsonrpc\": \"2.0\", \"id\": {nth}, \"method\": \"act\", \"params\": {{\"action\": \"{step}\"}}}}\n"
        )
    };
    job("serve world.pddl", world, each(0..size, act), format!("{{\"steps\":{size}}}"))
}

fn resumption(size: usize) -> Job {
    let steps = steps_along(size);
    let params = serde_json::json!({ "history": steps.lines().collect::<Vec<_>>() });
    let request = serde_json::json!({"jsonrpc": "2.0", "id": 1, "method": "resume", "params": params});
    job("serve world.pddl", road_to_the_end(size), format!("{request}\n"), format!("{{\"steps\":{size}}}"))
}

pub fn page(size: usize) -> Job {
    Job { command: "validate world.pddl input --format html".into(), ..walk(size) }
}
