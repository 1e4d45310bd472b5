use std::sync::atomic::{AtomicUsize, Ordering};

use storyplan_compile::{MAX_ACTIONS, compile};
use storyplan_model::{
    ActionId, Compilation, Halt, Limit, Monitor, Request, Rules, Setting, Step, Unlimited, Wanted,
};

use crate::oracle::{
    compiled, example, fixture, read_one, refusal, request, solve, spelt, stories, tellings,
};

fn under(rules: Rules) -> Request {
    Request { setting: Setting { rules, ..Setting::default() }, ..request(Compilation::Justification) }
}

/// The stories of a small world, having checked that the compilation has just those.
fn exact_stories(text: &str, rules: Rules, length: usize) -> Vec<String> {
    let (world, request) = (read_one(text), under(rules));
    let tellings = tellings(&compiled(&world, &request).unwrap(), length);
    assert_eq!(tellings, stories(&world, &request.setting, length).unwrap());
    tellings.iter().map(|steps| spelt(&world, steps)).collect()
}

#[test]
fn finds_every_shortest_story_of_the_examples() {
    for (name, length, count) in [("aladdin", 13, 3), ("manor", 11, 1), ("starship", 12, 4)] {
        let request = Request { wanted: Wanted::All { slack: 0, limit: None }, ..under(Rules::Strict) };
        let answer = solve(&example(name), &request);
        let lengths: Vec<_> = answer.stories.iter().map(|story| story.steps.len()).collect();
        assert_eq!(lengths, vec![length; count], "{name}");
    }
}

#[test]
fn prunes_aladdin_to_under_300_steps() {
    let compiled = compiled(&example("aladdin"), &under(Rules::Strict)).unwrap();
    let (real, free): (Vec<_>, Vec<_>) =
        compiled.task.steps.ids().partition(|&id| compiled.origin(id).is_some());
    assert!((250..300).contains(&real.len()), "{} actions", real.len());
    assert!(!free.is_empty() && free.iter().all(|&id| compiled.task.steps.get(id).cost == 0));
}

#[test]
fn a_goal_is_handed_down_a_chain_only_under_delegate() {
    let world = fixture("chain");
    assert!(tellings(&compiled(&world, &under(Rules::Strict)).unwrap(), 7).is_empty());
    let told = tellings(&compiled(&world, &under(Rules::Delegate)).unwrap(), 7);
    // The orders of two independent errands, of four steps and of three.
    assert_eq!(told.len(), 35);
    assert!(told.iter().all(|steps| crate::oracle::is_story(&world, &under(Rules::Delegate).setting, steps)));
}

#[test]
fn an_effect_that_was_undone_or_already_true_justifies_nothing() {
    let text = "(define (domain d) (:constants ann) (:predicates (lit) (read) (smoke))
          (:action light :actors (ann) :effect (and (lit) (smoke)))
          (:action gust :precondition (lit) :effect (not (lit)))
          (:action spark :effect (lit))
          (:action read :actors (ann) :precondition (lit) :effect (read)))
        (define (problem p) (:init (intends ann (read))) (:goal (and (smoke) (read))))";
    let stories = exact_stories(text, Rules::Strict, 4);
    assert!(stories.contains(&"(light) (read)".to_owned()));
    assert!(!stories.contains(&"(light) (gust) (spark) (read)".to_owned()));
    assert!(!stories.contains(&"(spark) (light) (read)".to_owned()));
}

#[test]
fn a_third_party_may_make_a_delegated_goal_but_does_not_deliver_it() {
    let text = "(define (domain d) (:constants king cook) (:predicates (fire) (warm) (asked))
          (:action ask :actors (king) :effect (and (asked) (intends cook (fire))))
          (:action kindle :actors (cook) :effect (fire))
          (:action lightning :effect (fire))
          (:action rain :effect (not (fire)))
          (:action sit :actors (king) :precondition (fire) :effect (warm)))
        (define (problem p) (:init (intends king (warm))) (:goal (and (asked) (warm))))";
    let stories = exact_stories(text, Rules::Strict, 5);
    assert!(stories.contains(&"(ask) (lightning) (rain) (kindle) (sit)".to_owned()));
    assert!(stories.contains(&"(ask) (kindle) (rain) (kindle) (sit)".to_owned()));
    assert!(!stories.contains(&"(ask) (kindle) (rain) (lightning) (sit)".to_owned()));
}

#[test]
fn a_goal_handed_on_before_the_order_is_not_the_masters_doing() {
    let text = "(define (domain d) (:constants ann bob cy) (:predicates (done) (asked))
          (:action ask :actors (ann) :effect (and (asked) (intends bob (done))))
          (:action pass :actors (bob) :effect (intends cy (done)))
          (:action work :actors (cy) :effect (done))
          (:action whim :effect (intends bob (done)))
          (:action forget :effect (not (intends bob (done)))))
        (define (problem p) (:init (intends ann (done))) (:goal (asked)))";
    let stories = exact_stories(text, Rules::Delegate, 5);
    assert!(stories.contains(&"(ask) (pass) (forget) (work)".to_owned()));
    assert!(!stories.contains(&"(whim) (pass) (forget) (ask) (work)".to_owned()));
}

#[test]
fn triggers_and_derived_facts_carry_reasons() {
    let answer = solve(&fixture("vault"), &under(Rules::Strict));
    assert_eq!((answer.stories[0].steps.len(), answer.optimal), (4, true));
}

#[test]
fn what_cannot_work_is_refused_by_name() {
    let world = fixture("thief");
    let mut with_history = under(Rules::Strict);
    with_history.setting.history.push(Step { action: ActionId::from_raw(0), arguments: Vec::new() });
    for (request, name) in [
        (under(Rules::Conflict), "`conflict`"),
        (with_history, "history"),
        (request(Compilation::Deferred), "`deferred`"),
    ] {
        let error = refusal(&world, &request);
        assert!(error.message.contains(name) && error.help.is_some(), "{error:?}");
    }
}

#[test]
fn a_joint_step_with_too_many_combinations_of_reasons_is_refused() {
    let each = |spell: fn(usize) -> String| (0..64).map(spell).collect::<String>();
    let text = format!(
        "(define (domain d) (:constants {0}) (:predicates (p) (q)) (:action feast :actors ({0}) :effect (and (p) (q))))
         (define (problem p) (:init {1}) (:goal (p)))",
        each(|nth| format!("c{nth} ")),
        each(|nth| format!("(intends c{nth} (p)) (intends c{nth} (q))")),
    );
    for compilation in [Compilation::Justification, Compilation::Meta] {
        let error = refusal(&read_one(&text), &request(compilation));
        assert_eq!(error.code, "compilation-too-large");
        assert!(error.message.contains(&MAX_ACTIONS.to_string()));
    }
}

#[test]
fn stops_when_the_monitor_says_so() {
    struct Countdown(AtomicUsize);
    impl Monitor for Countdown {
        fn limit_reached(&self) -> Option<Limit> {
            (self.0.fetch_sub(1, Ordering::Relaxed) == 0).then_some(Limit::Cancelled)
        }
    }
    let world = example("aladdin");
    let task = storyplan_solve::Cache::default().task(&world, &Unlimited).unwrap().clone();
    for compilation in [Compilation::Justification, Compilation::Meta] {
        for polls in [0, 300, 1000] {
            let result = compile(&world, &task, &request(compilation), &Countdown(polls.into()));
            assert_eq!(result.err(), Some(Halt::Limit(Limit::Cancelled)));
        }
    }
}
