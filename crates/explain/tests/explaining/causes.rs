//! One world for each kind of cause.

use std::sync::atomic::{AtomicU64, Ordering};

use storyplan_explain::diagnose;
use storyplan_model::{Advice, Change, Limit, Monitor, Request, Rules, Setting, Status, Unlimited};
use storyplan_parse::Addition;
use storyplan_solve::{Cache, solve};

use crate::common::*;

const MOTIVE: &str = "(intends lord-harrow (reconciled lord-harrow edmund))";
const OUTCOME: &str = "(and (dead lord-harrow) (jailed edmund))";

/// A classical world with these actions, `:init` and outcome.
fn plain(domain: &str, initial: &str, outcome: &str) -> storyplan_model::World {
    let text = format!(
        "(define (domain d) (:types cat dog) (:predicates (p) (q) (r) (s) (coin) (fed ?x) (near ?x)) {domain})
         (define (problem p) (:objects tom - cat rex - dog) (:init {initial}) (:goal {outcome}))"
    );
    read(&text, &[])
}

#[test]
fn a_character_without_goals_is_named_with_the_step() {
    let diagnosis = why(&altered("manor", MOTIVE, ""));
    let phrases = ["if lord-harrow acts without a reason", "no reason for (fatal-toast", "can never intend"];
    assert_says(&diagnosis, "unmotivated", &phrases);
    assert!(!diagnosis.summary.contains("jailed"), "one part of the outcome is enough");
    assert_eq!(diagnosis.repairs[0].changes, [add(MOTIVE)]);
}

#[test]
fn the_goals_that_a_character_does_have_are_judged() {
    for (goal, verdict) in [
        ("(not (dead lord-harrow))", "(not (dead lord-harrow)) holds already"),
        ("(jailed edmund)", "No step that lord-harrow can take brings about (jailed edmund)"),
        ("(laced study)", "(decanter-in study) is not in :init"),
    ] {
        let diagnosis = why(&altered("manor", MOTIVE, &format!("(intends lord-harrow {goal})")));
        assert_says(&diagnosis, "unmotivated", &[&format!("lord-harrow intends only {goal}"), verdict]);
    }
}

#[test]
fn looser_rules_are_offered_when_they_help() {
    let world = read(
        "(define (domain d) (:constants queen cook) (:predicates (baked))
           (:action order :actors (queen) :effect (intends cook (baked)))
           (:action bake :actors (cook) :effect (baked)))
         (define (problem p) (:init (intends queen (baked))) (:goal (baked)))",
        &[],
    );
    let repairs = why(&world).repairs;
    assert_eq!((&repairs[0].changes[..], repairs[0].length), (&[Change::UseRules(Rules::Delegate)][..], 2));
    assert!(repairs.iter().all(|repair| repair.changes != [Change::UseRules(Rules::Conflict)]));
}

#[test]
fn parts_of_an_outcome_may_be_at_odds() {
    let contradictory =
        why(&altered("manor", OUTCOME, "(and (dead edmund) (jailed edmund) (not (dead edmund)))"));
    assert_says(&contradictory, "contradictory", &["both (dead edmund) and (not (dead edmund))"]);
    let two_places =
        why(&altered("manor", OUTCOME, "(and (at edmund study) (dead lord-harrow) (at edmund library))"));
    assert_says(
        &two_places,
        "incompatible",
        &["(at edmund study) and (at edmund library) can never hold together"],
    );
}

#[test]
fn three_parts_are_blamed_when_any_two_can_hold() {
    let actions = "(:action pq :effect (and (p) (q) (not (r)))) (:action qr :effect (and (q) (r) (not (p))))
                   (:action pr :effect (and (p) (r) (not (q)))) (:action s :effect (s))";
    let diagnosis = why(&plain(actions, "", "(and (p) (s) (q) (r))"));
    assert_says(&diagnosis, "incompatible", &["No sequence of steps ends in (p), (q) and (r) together."]);
}

#[test]
fn steps_against_a_scruple_are_not_said_to_be_impossible() {
    let text = "(define (domain d) (:constants ann) (:predicates (p)) (:action a :actors (ann) :effect (p)))
                (define (problem p) (:init (avoids ann (p))) (:goal (p)))";
    assert_says(&why(&read(text, &[])), "unreachable", &["that keeps to everyone's scruples ends in (p)"]);
}

#[test]
fn preconditions_that_exclude_each_other_are_named() {
    let buy = |it: &str| format!("(:action buy-{it} :precondition (coin) :effect (and (not (coin)) ({it})))");
    let actions = buy("p") + &buy("q") + "(:action cook :precondition (and (p) (q)) :effect (r))";
    let diagnosis = why(&plain(&actions, "(coin)", "(r)"));
    assert_says(&diagnosis, "unreachable", &["`cook`", "(p) and (q) at once"]);
    assert_eq!(diagnosis.repairs[0].length, 2);
}

#[test]
fn a_chain_names_a_type_that_does_not_fit() {
    let diagnosis = why(&plain("(:action feed :parameters (?d - dog) :effect (fed ?d))", "", "(fed tom)"));
    assert_says(&diagnosis, "unreachable", &["`feed` would, but its ?d is of type dog, and tom is not."]);
}

#[test]
fn a_chain_runs_through_quantifiers_derived_facts_triggers_and_conditional_effects() {
    let domain = "(:derived (p) (or (q) (forall (?x) (fed ?x))))
                  (:axiom :vars (?x) :context (and (near ?x) (r)) :implies (fed ?x))
                  (:action ring :effect (when (not (s)) (r)))";
    let diagnosis = why(&plain(domain, "(near tom) (near rex) (s)", "(p)"));
    assert_says(&diagnosis, "unreachable", &["a :derived rule", "(forall (?x - object) (fed ?x))"]);
    let diagnosis = why(&plain(domain, "(near tom) (near rex) (s)", "(exists (?x - cat) (fed ?x))"));
    assert_says(
        &diagnosis,
        "unreachable",
        &["an axiom", "`ring`", "(s) is in :init, and nothing makes it false."],
    );
    assert_eq!(diagnosis.repairs[0].changes, [Change::RemoveInitial("(s)".to_owned())]);
}

#[test]
fn the_constraint_to_blame_is_named_and_dropped() {
    let harmless = Addition::Constraint("(always (not (dead inspector-vane)))".to_owned());
    let cases = [
        (
            Addition::Constraint("(always (at inspector-vane gatehouse))".to_owned()),
            "constraint",
            "breaks that",
        ),
        (
            Addition::Constraint("(sometime (laced study))".to_owned()),
            "constraint",
            "(decanter-in study) is not",
        ),
        (Addition::Constraint("(sometime (at lord-harrow gatehouse))".to_owned()), "", ""),
        (Addition::Constraint("(always (not (dead lord-harrow)))".to_owned()), "constraint", "contradict"),
        (
            Addition::Constraint("(always (at edmund library))".to_owned()),
            "broken-constraint",
            "initial state",
        ),
        (Addition::ForbidStep("fatal-toast".to_owned()), "constraint", "its step (fatal-toast"),
        (
            Addition::RequireStep("(go * study gatehouse)".to_owned()),
            "constraint",
            "(path study gatehouse) is not",
        ),
    ];
    for (constraint, kind, phrase) in cases {
        let world = read(&example_text("manor"), &[harmless.clone(), constraint]);
        let diagnosis = explained(&world, &Setting::default());
        assert_eq!(diagnosis.is_none(), kind.is_empty());
        let Some(diagnosis) = diagnosis else { continue };
        let text = &world.problem.constraints[1].text;
        assert_says(&diagnosis, kind, &[text, phrase]);
        assert!(!argument(&diagnosis).contains(&world.problem.constraints[0].text));
        assert!(
            diagnosis.repairs.iter().any(|it| it.changes == [Change::DropConstraint(text.clone())]),
            "{text}"
        );
    }
}

#[test]
fn a_history_that_broke_a_constraint_is_blamed() {
    let world =
        read(&example_text("manor"), &[Addition::ForbidStep("(go lord-harrow * greenhouse)".to_owned())]);
    let setting = after(&world, "(go edmund study library)\n(go lord-harrow study greenhouse)");
    let diagnosis = explained(&world, &setting).unwrap();
    assert_says(
        &diagnosis,
        "broken-constraint",
        &["Step 2 of the history, (go lord-harrow study greenhouse), already"],
    );
}

#[test]
fn the_step_that_ruined_the_outcome_is_found() {
    let world = read(&example_text("aladdin"), &[]);
    let history = "(travel aladdin castle mountain)\n(slay aladdin dragon mountain)\n(pillage aladdin dragon lamp mountain)
                   (summon aladdin genie lamp mountain)\n(slay aladdin genie mountain)\n(travel aladdin mountain castle)";
    let diagnosis = explained(&world, &after(&world, history)).unwrap();
    let phrases = [
        // Only the one who summons the genie can command it, and Aladdin has no reason to.
        "Step 4 of the history, (summon aladdin genie lamp mountain), left no story",
        "`love-spell`",
        "Step 5 of the history, (slay aladdin genie mountain), made (alive genie) false",
    ];
    assert_says(&diagnosis, "ruined-by-history", &phrases);
    assert!(diagnosis.advice[0].text().contains("from step 4 on"));
}

#[test]
fn giving_up_gets_advice_and_a_story_gets_nothing() {
    let world = read(&example_text("aladdin"), &[]);
    let cache = Cache::default();
    let request = Request { effort: Some(1), ..Request::default() };
    let mut answer = solve(&world, &Request { effort: Some(0), ..request.clone() }, &cache, &Unlimited);
    answer.limit = Some(Limit::Time);
    let diagnosis = diagnose(&world, &request, &answer, &cache, &Unlimited).unwrap();
    assert_eq!((answer.status, diagnosis.kind), (Status::GaveUp, "gave-up"));
    assert_eq!(diagnosis.advice[..2], [Advice::SettleForAnyStory.into(), Advice::RaiseTimeLimit.into()]);
    assert!(explained(&world, &Setting::default()).is_none());
}

/// Reaches its limit once it has been asked so many times.
struct Countdown(AtomicU64);

impl Monitor for Countdown {
    fn limit_reached(&self) -> Option<Limit> {
        let left = self.0.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |left| left.checked_sub(1));
        left.is_err().then_some(Limit::Time)
    }
}

#[test]
fn a_limit_cuts_a_diagnosis_short_and_it_says_so() {
    let world = altered("manor", MOTIVE, "");
    let cache = Cache::default();
    let request = Request::default();
    let answer = solve(&world, &request, &cache, &Unlimited);
    let whole = format!("{:?}", diagnose(&world, &request, &answer, &cache, &Unlimited).unwrap());
    let mut cut_short = 0;
    for patience in (0..12).map(|power| 3_u64.pow(power) - 1) {
        let diagnosis = diagnose(&world, &request, &answer, &cache, &Countdown(patience.into())).unwrap();
        if diagnosis.advice.iter().any(|advice| advice.text().contains("limit")) {
            cut_short += 1;
        } else {
            assert_eq!(format!("{diagnosis:?}"), whole);
        }
    }
    assert!((3..12).contains(&cut_short), "{cut_short}");
}
