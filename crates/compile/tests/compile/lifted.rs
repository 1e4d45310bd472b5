//! The lifted exports. `paper` holds them to the paper, and the root's `tests/oracle` to the validator.

use storyplan_compile::{Export, compile_lifted};
use storyplan_model::Compilation::{Justification, Meta};
use storyplan_model::{
    Compilation, Condition, Diagnostic, Halt, MetaOptions, Request, Rules, Source, SourceId, Unlimited, World,
};

use crate::oracle::{example, fixture, lifted_tellings, read, read_one, request, under};

fn export(world: &World, compilation: Compilation) -> Export {
    compile_lifted(world, &request(compilation), &Unlimited).unwrap().export()
}

fn refusal(world: &World, request: &Request) -> Diagnostic {
    match compile_lifted(world, request, &Unlimited) {
        Err(Halt::Error(error)) => *error,
        _ => panic!("not refused"),
    }
}

#[test]
fn problems_with_the_same_kinds_of_intention_get_the_same_domain() {
    let domain = storyplan_domains::find("manor").unwrap().domain;
    let medium = read(domain, include_str!("../../../../domains/manor/medium.pddl"));
    let large = read(domain, include_str!("../../../../domains/manor/large.pddl"));
    for compilation in [Justification, Meta] {
        let files = [&medium, &large].map(|world| export(world, compilation));
        assert_eq!(files[0].domain, files[1].domain);
        assert_ne!(files[0].problem, files[1].problem);
        assert!(!files[0].domain.contains("edmund"));
    }
}

#[test]
fn every_effect_on_the_story_world_is_toggling() {
    let world = example("aladdin");
    let files = export(&world, Justification);
    for action in &read(&files.domain, &files.problem).domain.actions {
        let Condition::And(needs) = &action.precondition else { panic!("{}", action.name) };
        let is_authors = |effect: &&storyplan_model::Literal| {
            effect.predicate() < Some(world.domain.predicates.next_idx())
        };
        for effect in action.effects.iter().flat_map(|effect| &effect.literals).filter(is_authors) {
            let negates = |need: &Condition| matches!(need, Condition::Literal(it) if it.atom == effect.atom && it.positive != effect.positive);
            assert!(needs.iter().any(negates), "{}", action.name);
        }
    }
}

#[test]
fn irrelevant_actions_and_literals_are_left_out() {
    let files = export(&example("aladdin"), Justification);
    for (text, is_there) in [
        ("(:action order-has-because-intends-married-to", true),
        // A knight cannot cast a spell, and nobody needs anyone to be unmarried or to lack something.
        ("(:action order-loves", false),
        ("(:action marry-not-single", false),
        ("(:action give-not-has", false),
        ("justified-alive", false),
    ] {
        assert_eq!(files.domain.contains(text), is_there, "{text}");
    }
    assert!(files.problem.contains("(justified-has-married-to jafar lamp jafar jafar jasmine)"));
    // Nobody can bring her there for him.
    assert!(!files.problem.contains("(justified-at-married-to jasmine mountain jafar jafar jasmine)"));
}

#[test]
fn a_goal_is_handed_down_a_chain_only_under_delegate() {
    let world = fixture("chain");
    assert!(lifted_tellings(&world, &under(Rules::Strict, Justification), 7).is_empty());
    // The orders of two independent errands, of four steps and of three.
    assert_eq!(lifted_tellings(&world, &under(Rules::Delegate, Justification), 7).len(), 35);
}

#[test]
fn quantifiers_disjunctions_types_and_awkward_names_come_through() {
    let story = "(load mo tea) (load mo salt) (apply mo) (sail mo home isle)";
    assert!(lifted_tellings(&fixture("ferry"), &request(Justification), 4).contains(story));
    let shallow = Request { meta: MetaOptions { depth: Some(2), ..MetaOptions::default() }, ..request(Meta) };
    assert!(lifted_tellings(&fixture("ferry"), &shallow, 7).contains(story));
    let told = lifted_tellings(&fixture("awkward"), &request(Justification), 5);
    assert!(told.contains("(будить Zoë) (take Zoë) (never) (mark a b) (mark_a b)"), "{told:?}");
}

#[test]
fn an_add_overrides_the_delete_of_the_same_fact() {
    let world = read_one(
        "(define (domain d) (:predicates (at ?p) (moved))
          (:action move :parameters (?from ?to) :precondition (at ?from) :effect (and (not (at ?from)) (at ?to) (moved))))
        (define (problem p) (:objects a b) (:init (at a)) (:goal (and (at a) (moved))))",
    );
    assert_eq!(Vec::from_iter(lifted_tellings(&world, &request(Justification), 1)), ["(move a a)"]);
}

#[test]
fn a_step_does_not_make_what_it_hands_over() {
    // Ann's part in the first `douse` is undone before she uses it, and only her delivery makes it true again.
    let world = read_one(
        "(define (domain d) (:constants ann bob) (:predicates (lit)) (:delegatable lit)
           (:action douse :parameters (?who - object ?goal - expression) :actors (bob ?who)
             :effect (and (intends ann ?goal) (not (lit))))
           (:action light :actors (ann) :precondition (not (lit)) :effect (lit))
           (:action spark :effect (lit)))
         (define (problem p) (:init (lit) (intends bob (not (lit))) (intends ann (lit))) (:goal (and)))",
    );
    let plans = lifted_tellings(&world, &under(Rules::Delegate, Justification), 4);
    let plans = Vec::from_iter(plans.iter().map(String::as_str));
    assert!(plans.contains(&"(douse ann (lit)) (light)"), "{plans:?}");
    assert!(!plans.contains(&"(douse ann (not (lit))) (spark) (douse ann (lit)) (light)"));
}

#[test]
fn meta_bounds_and_orders_subgoals() {
    let world = fixture("gift");
    let told = |meta| lifted_tellings(&world, &Request { meta, ..request(Meta) }, 9);
    let at_depth = |depth| told(MetaOptions { depth: Some(depth), ..MetaOptions::default() });
    assert!(at_depth(2).is_empty());
    assert!(!at_depth(3).is_empty());

    let named = |name| world.domain.predicates.position(|it| it.name == name).unwrap();
    let dresses_first = |orderings| {
        let plans = told(MetaOptions { depth: Some(3), orderings, ..MetaOptions::default() });
        plans
            .iter()
            .map(|plan| plan.find("(dress)") < plan.find("(buy)"))
            .collect::<std::collections::BTreeSet<_>>()
    };
    assert_eq!(dresses_first(vec![]), [false, true].into());
    assert_eq!(dresses_first(vec![(named("has-gift"), named("dressed"))]), [false].into());
}

#[test]
fn meta_excuses_only_a_character_who_can_no_longer_act() {
    let text = "(define (domain d) (:predicates (alive ?c) (climbed ?c) (famous ?c))
          (:action climb :parameters (?c) :actors (?c) :precondition (alive ?c) :effect (climbed ?c))
          (:action boast :parameters (?c) :actors (?c) :precondition (and (alive ?c) (climbed ?c)) :effect (famous ?c))
          (:action fall :parameters (?c) :precondition (and (alive ?c) (climbed ?c)) :effect (not (alive ?c))) REVIVAL)
        (define (problem p) (:objects ann) (:init (alive ann) (intends ann (famous ann)))
          (:goal (and (climbed ann) (not (famous ann)))))";
    let plans = |revival| {
        Vec::from_iter(lifted_tellings(&read_one(&text.replace("REVIVAL", revival)), &request(Meta), 4))
    };
    assert_eq!(plans(""), ["(climb ann) (fall ann)"]);
    assert!(plans("(:action rescue :parameters (?c) :effect (alive ?c))").is_empty());
}

#[test]
fn what_the_paper_cannot_express_is_refused_by_name_and_place() {
    let text = "(define (domain d) (:types a b) (:constants ann) (:predicates (p) (q) (r) (m ?x))
        (:functions (total-cost) (f)) SECTION (:action act :actors (ann) :precondition (and NEED) :effect (and (p) EFFECT)))
        (define (problem p) (:objects OBJECT) (:init (= (f) 1) FACT) (:goal (p)) (:metric minimize (total-cost)))";
    for (slot, filling, compilation, name) in [
        ("SECTION", "(:axiom :context (p) :implies (q))", Justification, "a trigger"),
        ("SECTION", "(:derived (r) (p))", Justification, "a derived predicate"),
        ("SECTION", "(:constraints (sometime (p)))", Justification, "a constraint"),
        ("OBJECT", "x - (either a b)", Justification, "`either`"),
        ("EFFECT", "(when (q) (r))", Justification, "a conditional effect"),
        ("EFFECT", "(forall (?x) (m ?x))", Justification, "a `forall` effect"),
        ("EFFECT", "(not (intends ann (p)))", Justification, "takes an intention away"),
        ("EFFECT", "(increase (total-cost) (+ 1 (f)))", Justification, "a cost"),
        ("EFFECT", "(intends ann (and (p) (q)))", Justification, "several literals"),
        ("FACT", "(intends ann (and (p) (q)))", Meta, "several literals"),
        ("FACT", "(intends ann (intends ann (p)))", Meta, "itself an intention"),
        ("NEED", "(intends ann (intends ann (p)))", Justification, "itself an intention"),
        ("NEED", "(intends ann (p))", Meta, "a condition on an intention"),
    ] {
        let slots = ["SECTION", "OBJECT", "EFFECT", "FACT", "NEED"];
        let world =
            read_one(&slots.iter().fold(text.replace(slot, filling), |text, it| text.replace(it, "")));
        let error = refusal(&world, &request(compilation));
        assert!(
            error.code == "not-liftable" && error.message.contains(name) && error.span.is_some(),
            "{error:?}"
        );
    }
    assert!(refusal(&fixture("gift"), &under(Rules::Conflict, Meta)).message.contains("`conflict`"));
}

#[test]
fn an_action_with_too_many_cases_is_refused() {
    let facts: String = (0..40).map(|nth| format!("(p{nth})")).collect();
    let text = format!(
        "(define (domain d) (:predicates {facts}) (:action storm :effect (and {facts}))) (define (problem p) (:goal (p0)))"
    );
    assert_eq!(refusal(&read_one(&text), &request(Justification)).code, "compilation-too-large");
}

#[test]
fn too_many_ground_actions_are_refused_without_blaming_a_place() {
    let objects: String = (0..100).map(|nth| format!("o{nth} ")).collect();
    let text = format!(
        "(define (domain d) (:predicates (p ?x)) (:action a :parameters (?v ?w ?x ?y ?z) :effect (p ?v)))
         (define (problem p) (:objects {objects}) (:goal (p o0)))"
    );
    let error = refusal(&read_one(&text), &request(Justification));
    assert_eq!((error.code, error.span), ("compilation-too-large", None));
}

#[test]
fn a_plan_is_read_as_planners_write_it_and_a_misfit_is_located() {
    let world = fixture("ferry");
    let lifted = compile_lifted(&world, &request(Justification), &Unlimited).unwrap();
    let decode = |text: String| -> Result<usize, (usize, &str, String)> {
        let source = Source { name: "plan".to_owned(), text };
        let located =
            |error: Diagnostic| (source.position(error.span.unwrap().start).0, error.code, error.message);
        let plan = lifted
            .read_plan(&source, SourceId::from_raw(0))
            .map_err(|mut errors| located(errors.remove(0)))?;
        match lifted.decode(&world, &plan, &Unlimited) {
            Err(Halt::Error(error)) => Err(located(*error)),
            steps => Ok(steps.unwrap().len()),
        }
    };
    let plan = [
        "load-aboard-because-intends-in mo tea isle",
        "load-aboard-because-intends-in mo salt isle",
        "bribe-bribed-because-intends-in mo isle",
        "sail-in-1-because-intends-in mo home isle",
    ];
    let forms: [fn(&str) -> String; 4] = [
        |it| format!("({it})\n"),
        |it| format!("{it} (1)\n"),
        |it| format!("step 1: {}\n", it.to_uppercase()),
        |it| format!("0.001: {it} [1.0] ; done\n"),
    ];
    for form in forms {
        assert_eq!(decode(plan.map(form).concat()), Ok(4));
    }
    for (lines, line, code, words) in [
        (&[plan[0], "bribe mo"][..], 2, "plan-unknown-action", "no action of that name"),
        (&["bribe-bribed-because-intends-in mo"], 1, "plan-unknown-action", "2 parameters, not 1"),
        (&["bribe-bribed-because-intends-in mo tea"], 1, "plan-unknown-action", "`?aim-port`"),
        (&[plan[0], plan[2], plan[3]], 3, "plan-not-applicable", "(aboard salt)"),
        (&plan[..3], 3, "plan-goal-unmet", "(in isle)"),
    ] {
        let error = decode(lines.join("\n")).unwrap_err();
        assert!(error.0 == line && error.1 == code && error.2.contains(words), "{error:?}");
    }
}
