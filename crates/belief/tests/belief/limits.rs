//! What is claimed when limits are left out or reached, and worlds past the usual sizes.

use storyplan_belief::{Request, ground, judge, solve};
use storyplan_belief_model::{Fault, Number, Setting};
use storyplan_model::{Limit, Status, Unlimited, Wanted};

use crate::{ask, setting, verdict, world};

/// Ann must count to `top` before she gains, and the author wants only her first step.
fn ladder(top: usize) -> String {
    format!(
        "entity Ann : character; property n() : number;
         action climb() {{ precondition: n() < {top}; effect: n() = n() + 1; consenting: Ann; }};
         utility(Ann): n() == {top}; utility(): n() > 0;"
    )
}

#[test]
fn limits_that_are_left_out_widen_until_there_is_a_story() {
    let outcome = ask(&world(&ladder(11)), &Setting::default(), Wanted::Shortest);
    assert_eq!(verdict(&outcome), "1");
    assert!(outcome.findings.horizon.unwrap().plan_steps >= 11);
    assert_eq!(outcome.findings.stories[0].steps[0].reasons[0].expected.len(), 10);
}

#[test]
fn a_plan_beyond_the_widest_limits_is_not_called_impossible() {
    let world = world(&ladder(40));
    assert_eq!(ask(&world, &Setting::default(), Wanted::Shortest).answer.status, Status::GaveUp);
    assert_eq!(verdict(&ask(&world, &setting(&["1", "-", "40", "-"]), Wanted::Shortest)), "1");
    assert_eq!(verdict(&ask(&world, &setting(&["1", "-", "39", "1"]), Wanted::Shortest)), "none");
}

#[test]
fn with_no_story_the_best_utility_and_the_missing_reason_are_given() {
    let world = world(
        "entity Ann : character; property n() : number;
         action one() { precondition: n() == 0; effect: n() = 1; consenting: Ann; };
         action two() { precondition: n() == 1; effect: n() = 2; consenting: Ann; };
         utility(Ann): n() == 1; utility(): n();",
    );
    let outcome = ask(&world, &setting(&["2", "-", "-", "-"]), Wanted::Shortest);
    assert_eq!(verdict(&outcome), "none");
    assert_eq!(outcome.findings.horizon, None, "it holds under any limits");
    let shortfall = outcome.findings.shortfall.unwrap();
    assert_eq!(shortfall.best.unwrap().utility, Number::new(1.0));
    assert!(shortfall.is_best_proved);
    let character = world.characters().next().unwrap();
    assert_eq!(
        shortfall.unexplained.unwrap().1,
        [Fault::NoReason { step: 1, character, obstacle: Vec::new() }]
    );
}

#[test]
fn a_limit_on_effort_gives_a_lower_bound_and_no_verdict() {
    let world =
        world("property n() : number; action up() { effect: n() = n() + 1; }; utility(): n() == 200;");
    let request = Request { effort: Some(500), ..Request::default() };
    let answer = solve(&world, &ground(&world, &Unlimited).unwrap(), &request, &Unlimited).answer;
    assert_eq!((answer.status, answer.limit), (Status::GaveUp, Some(Limit::Effort)));
    assert!((10..200).contains(&answer.lower_bound.unwrap()));
}

#[test]
fn many_characters_fractions_and_deep_beliefs_work() {
    let cast: String = (0..40).map(|number| format!("entity C{number} : character;")).collect();
    let world = world(&format!(
        "{cast} property price() : number; price() = 0.25;
         action hint() {{ effect: believes(C1, believes(C2, believes(C3, believes(C39, price() = 1000000.5)))); }};
         action sell() {{
             precondition: believes(C1, believes(C2, believes(C3, believes(C39, price())))) > 1000000;
             effect: price() = price() / 2; consenting: C7;
         }};
         utility(C7): 0 - price(); utility(): price() == 0.125;"
    ));
    assert_eq!(verdict(&ask(&world, &setting(&["1", "3", "3", "2"]), Wanted::Shortest)), "2");
}

#[test]
fn a_belief_that_actions_carry_upward_is_followed_from_any_depth() {
    let world = world(
        "entity Ann : character; entity Bob : character; property p() : boolean;
         believes(Ann, believes(Bob, believes(Ann, believes(Bob, believes(Ann, p())))));
         action ask(c : character) { effect: if(believes(c, p())) p(); };
         utility(): p();",
    );
    assert_eq!(verdict(&ask(&world, &setting(&["1", "6", "1", "0"]), Wanted::Shortest)), "5");
}

#[test]
fn nothing_is_proved_if_triggers_can_carry_a_belief_up_from_any_depth() {
    let world = world(
        "entity Ann : character; property p() : boolean; property q() : boolean;
         trigger wish() { precondition: believes(Ann, p()) & !p(); effect: p(); };
         action dream() { effect: believes(Ann, p()); };
         utility(): if(q()) 2 elseif(p()) 1 else 0;",
    );
    let answer = ask(&world, &setting(&["1", "3", "3", "1"]), Wanted::Shortest).answer;
    assert_eq!((answer.status, answer.optimal), (Status::Found, false));
}

#[test]
fn the_greatest_slack_may_follow_a_history() {
    let world = world("property n() : number; action up() { effect: n() = n() + 1; }; utility(): n() == 3;");
    let first = ask(&world, &Setting::default(), Wanted::Shortest).findings.stories[0].steps[0].step.clone();
    let setting = Setting { history: vec![first], ..Setting::default() };
    let outcome = ask(&world, &setting, Wanted::All { slack: u64::MAX, limit: None });
    assert_eq!((outcome.answer.status, outcome.findings.stories.len()), (Status::Found, 1));
}

#[test]
fn a_long_history_is_judged_and_as_long_a_story_is_refused() {
    let world = world("property p() : boolean; action set() { effect: p(); }; utility(): p();");
    let task = ground(&world, &Unlimited).unwrap();
    let steps = vec![task.actions.raw[0].step.clone(); 10_001];
    let refused = judge(&world, &task, &Setting::default(), &steps, &Unlimited).answer;
    assert_eq!(refused.diagnostics[0].code, "over-limit");
    let setting = Setting { history: steps.clone(), ..Setting::default() };
    assert_eq!(judge(&world, &task, &setting, &steps, &Unlimited).answer.status, Status::Found);
}
