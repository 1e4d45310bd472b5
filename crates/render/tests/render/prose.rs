use expect_test::expect_file;
use storyplan_render::Format;

use crate::scene::{ALADDIN, MANOR, STARSHIP, Scene};

const TALES: [(&str, &str); 3] = [("aladdin", ALADDIN), ("manor", MANOR), ("starship", STARSHIP)];

#[test]
fn the_examples_read_well() {
    let prose = TALES.map(|(name, story)| Scene::example(name).telling(story).render(Format::Prose));
    expect_file!["expected/prose.txt"].assert_eq(&prose.join("\n* * *\n\n"));
}

#[test]
fn without_templates_they_are_still_readable() {
    let prose = TALES.map(|(name, story)| Scene::bare_example(name).telling(story).render(Format::Prose));
    expect_file!["expected/bare-prose.txt"].assert_eq(&prose.join("\n* * *\n\n"));
}

#[test]
fn every_action_of_every_example_has_a_template() {
    for example in storyplan_domains::all() {
        for action in Scene::example(example.name).world.domain.actions {
            assert!(action.phrase.is_some(), "{} in {}", action.name, example.name);
        }
    }
}

#[test]
fn a_motive_is_told_once() {
    let prose = &Scene::aladdin().report().stories[0].prose;
    assert!(prose.contains("wanted to marry her, so he ordered Aladdin to bring him the lamp."), "{prose}");
    // Jafar's, Jasmine's and Aladdin's own. The two that were ordered are heard in the orders.
    assert_eq!(prose.matches("wanted").count(), 3, "{prose}");
}

/// The prose of one step, by which ann gets her wish that `goal`.
fn told(annotations: &str, goal: &str) -> String {
    let domain = format!(
        "{annotations}
        (define (domain d) (:types person) (:constants ann bob - person)
          (:predicates (trusts ?a ?b - person) (happy ?a - person) (feud ?a ?b - person))
          (:action greet :parameters (?a ?b - person) :actors (?a)
            :effect (and (trusts ?a ?b) (trusts ?b ?a) (not (happy ?b)) (feud ?a ?b))))"
    );
    let problem = format!("(define (problem p) (:init (happy bob) (intends ann {goal})) (:goal {goal}))");
    Scene::new(&domain, &problem).telling("(greet ann bob)").report().stories.remove(0).prose
}

#[test]
fn a_fact_is_bent_into_a_wish() {
    for (annotations, goal, wish) in [
        ("", "(trusts ann bob)", "to trust Bob"),
        ("", "(trusts bob ann)", "Bob to trust Ann"),
        ("", "(not (happy bob))", "Bob not to be happy"),
        ("", "(feud ann bob)", "“feud” to be true of Ann and Bob"),
        (";@fact happy: {a} carries a tune", "(not (happy bob))", "Bob not to carry a tune"),
        (";@fact not happy: {a} is glum", "(not (happy bob))", "Bob glum"),
        (
            ";@fact feud: bad blood between {a} and {b}",
            "(feud ann bob)",
            "to see to it that bad blood between Ann and Bob",
        ),
        (";@aim trusts: befriend {b}", "(trusts ann bob)", "to befriend Bob"),
    ] {
        assert_eq!(told(annotations, goal), format!("Ann wanted {wish}, and so greeted Bob."));
    }
}

#[test]
fn a_pronoun_is_used_only_where_it_is_clear_and_grammatical() {
    let she = ";@pronoun ann: she\n";
    let he = ";@pronoun bob: he\n";
    for (pronouns, template, clause) in [
        (format!("{she}{he}"), "{a} greeted {b}.", "she greeted him"),
        (format!("{she};@pronoun bob: she\n"), "{a} greeted {b}", "she greeted Bob"),
        (format!("{she}{he}"), "{a} shook {b}'s hand", "she shook his hand"),
        (format!("{she}{he}"), "{a} introduced {a} to {b}", "she introduced herself to him"),
        (format!("{she}{he}"), "{a} waved until {b} looked", "she waved until Bob looked"),
        (format!("{she}{he}"), "{a} woke up {b}", "she woke up Bob"),
        (format!("{she}{he}"), "{a} and {b} met", "Ann and Bob met"),
    ] {
        let prose = told(&format!("{pronouns};@action greet: {template}"), "(trusts ann bob)");
        assert_eq!(prose, format!("Ann wanted to trust Bob, so {clause}."));
    }
}

/// The prose of a story in which Tam, who needs no reason, deals with Bob. `pronouns` are annotations.
fn market(pronouns: &str, story: &str) -> String {
    let domain = "(define (domain d) (:types person) (:constants tam bob - person)
        (:predicates (rich ?a - person) (rested) (mended))
        ;@action rest: {a} rested.
        (:action rest :parameters (?a - person) :actors (?a) :effect (rested))
        ;@action yawn: {a} yawned, and stretched
        (:action yawn :parameters (?a - person) :actors (?a) :effect (rested))
        ;@action doze: {a} was dozy, and slept
        (:action doze :parameters (?a - person) :actors (?a) :effect (rested))
        ;@action buy: {a} bought a pot from {b}
        (:action buy :parameters (?a ?b - person) :actors (?a ?b) :effect (rich ?b))
        ;@action pay: {a} paid {b}
        (:action pay :parameters (?a ?b - person) :actors (?a) :effect (intends ?b (mended)))
        ;@action mend: {a} mended the bell
        (:action mend :parameters (?a - person) :actors (?a) :effect (mended)))";
    let problem = format!("{pronouns}\n(define (problem p) (:init (intends bob (rich bob))) (:goal (and)))");
    let mut scene = Scene::new(domain, &problem);
    scene.setting.players.extend(scene.world.object_named("tam"));
    scene.telling(story).report().stories.remove(0).prose
}

#[test]
fn they_is_never_used_where_it_could_be_two_people() {
    let they = ";@pronoun tam: they\n;@pronoun bob: he";
    assert_eq!(market(they, "(rest tam) (yawn tam)"), "Tam rested. They yawned, and stretched.");
    assert_eq!(market(they, "(rest tam) (doze tam)"), "Tam rested. Tam was dozy, and slept.");
    assert_eq!(market(they, "(pay tam bob) (yawn tam)"), "Tam paid Bob. Tam yawned, and stretched.");
    assert_eq!(
        told(";@pronoun ann: they\n;@action greet: {a} waved", "(trusts ann bob)"),
        "Ann wanted to trust Bob, and so waved."
    );
}

#[test]
fn someone_without_a_pronoun_might_be_meant_by_any() {
    let story = "(pay tam bob) (yawn tam)";
    assert_eq!(market(";@pronoun tam: he", story), "Tam paid Bob. Tam yawned, and stretched.");
    assert_eq!(
        market(";@pronoun tam: she\n;@pronoun bob: he", story),
        "Tam paid Bob. She yawned, and stretched."
    );
}

#[test]
fn a_partners_motive_is_not_given_to_the_subject() {
    assert_eq!(market("", "(buy tam bob)"), "Bob wanted to be rich, and Tam bought a pot from Bob.");
}

#[test]
fn a_repeated_step_is_told_once_even_if_it_gives_a_motive() {
    assert_eq!(
        market("", "(pay tam bob) (pay tam bob) (pay tam bob) (mend bob)"),
        "Tam paid Bob 3 times. Bob wanted “mended” true, and so mended the bell."
    );
}

#[test]
fn a_journey_is_guessed_from_its_parameters() {
    for (parameters, sentence) in [
        ("?a ?b ?c - place", "Ann drove from the farm to the mill at the inn."),
        ("?to ?from ?where", "Ann drove from the farm to the inn at the mill."),
    ] {
        let domain = format!(
            "(define (domain d) (:types person place) (:predicates (done))
              (:action drive :parameters (?who - person {parameters}) :actors (?who) :effect (done)))"
        );
        let problem = "(define (problem p) (:objects ann - person inn farm mill - place)
            (:init (intends ann (done))) (:goal (done)))";
        let report = Scene::new(&domain, problem).telling("(drive ann inn farm mill)").report();
        assert_eq!(report.stories[0].steps[0].sentence, sentence);
    }
}

#[test]
fn a_joint_gift_has_one_giver() {
    let domain = "(define (domain d) (:predicates (has ?who ?what))
        (:action give :parameters (?a ?b ?what) :actors (?a ?b) :effect (has ?b ?what)))";
    let problem = "(define (problem p) (:objects ann bob key)
        (:init (intends ann (has bob key)) (intends bob (has bob key))) (:goal (has bob key)))";
    let report = Scene::new(domain, problem).telling("(give ann bob key)").report();
    assert_eq!(report.stories[0].steps[0].sentence, "Ann gave the key to Bob.");
}

#[test]
fn a_plan_that_the_story_outruns_is_left_unfinished() {
    let domain = "(define (domain d) (:requirements :conflict) (:constants ann)
        (:predicates (ready ?a) (famous ?a))
        (:action train :parameters (?a) :actors (?a) :effect (ready ?a))
        (:action win :parameters (?a) :actors (?a) :precondition (ready ?a) :effect (famous ?a)))";
    let problem = "(define (problem p) (:init (intends ann (famous ann))) (:goal (ready ann)))";
    let story = Scene::new(domain, problem)
        .imagining("ann", 1, "(win ann)")
        .telling("(train ann)")
        .report()
        .stories
        .remove(0);
    let expected = "Ann wanted to be famous, and so trained. In imagination, Ann won. \
        There the story ends, before Ann could see it through.";
    assert_eq!(story.prose, expected);
    assert!(story.failed_plans[0].text.ends_with("the story ends first."));
}

#[test]
fn a_partner_wants_the_deed_done_rather_than_to_have_been_done() {
    let problem = "(define (problem p) (:objects brann isolde)
        ;@pronoun isolde: she
        (:init (intends brann (wed brann isolde)) (intends isolde (wed brann isolde))) (:goal (wed brann isolde)))";
    for (template, wish) in [(";@aim wed: marry {whom}", "Brann to marry her"), ("", "Brann to wed her")] {
        let domain = format!(
            "(define (domain d) (:predicates (wed ?who ?whom))\n{template}
               (:action marry :parameters (?who ?whom) :actors (?who ?whom) :effect (wed ?who ?whom)))"
        );
        let prose =
            Scene::new(&domain, problem).telling("(marry brann isolde)").report().stories.remove(0).prose;
        assert!(prose.contains(&format!(" wanted {wish}")), "{prose}");
    }
}

/// The one step of a story in which ann does `action` to bob, and so makes `predicate` true of them.
fn guessed(action: &str, predicate: &str) -> storyplan_render::result::Step {
    let domain = format!(
        "(define (domain d) (:types person) (:predicates ({predicate} ?a ?b - person))
          (:action {action} :parameters (?a ?b - person) :actors (?a) :effect ({predicate} ?a ?b)))"
    );
    let goal = format!("({predicate} ann bob)");
    let problem = format!(
        "(define (problem p) (:objects ann bob - person) (:init (intends ann {goal})) (:goal {goal}))"
    );
    let scene = Scene::new(&domain, &problem).telling(&format!("({action} ann bob)"));
    scene.report().stories.remove(0).steps.remove(0)
}

#[test]
fn to_lie_is_to_tell_an_untruth_unless_the_name_says_otherwise() {
    for (action, sentence) in
        [("lie", "Ann lied to Bob."), ("lie-to", "Ann lied to Bob."), ("lie-beside", "Ann lay beside Bob.")]
    {
        assert_eq!(guessed(action, "knows").sentence, sentence);
    }
}

#[test]
fn a_fact_agrees_with_its_subject_and_drops_the_name_of_its_type() {
    for (predicate, clause) in [
        ("have", "Ann has Bob"),
        ("have-met", "Ann has met Bob"),
        ("person-is-near", "Ann is near Bob"),
        ("person-looks-at", "Ann looks at Bob"),
        ("old-person-is-near", "Ann is near Bob"),
    ] {
        assert_eq!(guessed("greet", predicate).makes[0].text, clause);
    }
}
