//! Harmless variations give the same world as the plain text, or the world that they plainly mean.

use crate::common::*;
use storyplan_model::{Range, Rules, World};
use storyplan_parse::{Input, check_inputs, decode_text, read_world};

#[track_caller]
fn assert_is_the_farm(inputs: &[Vec<u8>]) {
    let inputs: Vec<_> = inputs.iter().map(|bytes| Input::new("file", bytes.as_slice())).collect();
    let reading = read_world(&inputs, &[]);
    assert_eq!(reading.diagnostics, []);
    assert_eq!(meaning(&reading.world.unwrap()), meaning(&world(DOMAIN, PROBLEM)));
}

fn members(world: &World, kind: &str) -> String {
    let kind = world.domain.types.iter().position(|it| it.name == kind).unwrap();
    world.problem.members[kind].iter().map(|&it| world.object_name(it)).collect::<Vec<_>>().join(" ")
}

#[test]
fn other_ways_to_write_the_same_thing() {
    let both = format!("{DOMAIN}{PROBLEM}");
    for (old, new) in [
        ("(not (rain))", "(and (and) (NOT (and (Rain))))"),
        ("(not (rain))", "(:not (not (not (rain))))"),
        ("(and (at ?who ?from) (not (rain)))", "((at?who?from)(not(rain)))"),
        ("(and (at ?who ?from) (not (rain)))", "(not (imply (at ?WHO ?from) (rain)))"),
        (
            ":precondition (and (at ?who ?from)",
            ":constraints ((at ?who ?from)) :primitive t :precondition (and",
        ),
        (
            ":effect (intends ?whom ?goal)",
            ":precondition nil :effect (and (intends ?whom (and ?goal)) (delegated ?who ?goal ?whom))",
        ),
        (":agents (?who)", ":ACTORS (?who ?who - person)"),
        (":agents (?who)", ":agents ?who :not-needs-intention nil"),
        ("- expression", "- fact"),
        ("- expression", "- imposable"),
        (" - expression", ""),
        ("?to - place", "?to -place"),
        ("?to - place", "?to\u{A0}–\u{3000}(either place)\u{200B}"),
        (
            "(:types person place tool)",
            "(:types person - person place - object) (:requirements :fluents) (:types tool)",
        ),
        ("(rain))", "(rain) (RAIN) (intends ?c - person ?g - expression) (delegated ?a ?g - fact ?b))"),
        ("(:domain farm)", ""),
        ("rake - tool", "rake - tool Anna - person barn"),
        ("(at anna barn)", "(and (at anna barn) (AT ANNA BARN) (not (rain)))"),
        ("(define (problem", "```\n(in-package :pddl)\n```pddl\n(define (problem"),
    ] {
        assert_is_the_farm(&[edit(&both, old, new).into()]);
    }
}

#[test]
fn files_and_sections_in_any_order() {
    assert_is_the_farm(&[PROBLEM.into(), DOMAIN.into()]);
    assert_is_the_farm(&[format!("{PROBLEM}{DOMAIN}").into()]);
    let types = "(:types person place tool)";
    let types_last = edit(&edit(DOMAIN, types, ""), "(?who)))", &format!("(?who)) {types})"));
    assert_is_the_farm(&[types_last.into(), PROBLEM.into()]);
}

#[test]
fn every_encoding_and_line_end() {
    for line_end in ["\n", "\r\n", "\r", "\r\r\n", "\u{2028}"] {
        for mark in ["", "\u{FEFF}"] {
            let text = format!("{mark}; é 龍 🐉\n{DOMAIN}\u{1A}").replace('\n', line_end);
            let encodings: [Vec<u8>; 5] = [
                text.clone().into(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
                text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
            ];
            for bytes in encodings {
                let decoded = decode_text(&Input::new("file", bytes.as_slice())).unwrap();
                assert_eq!(decoded.text, format!("; é 龍 🐉\n{DOMAIN}\u{1A}"));
                assert_is_the_farm(&[bytes, PROBLEM.into()]);
            }
        }
    }
    let mixed = decode_text(&Input::new("file", *b"caf\xE9 \x93x\x94\x85 \x9F caf\xC3\xA9"));
    assert_eq!(mixed.unwrap().text, "café “x”… Ÿ café");
}

#[test]
fn names_in_any_script_keep_their_spelling() {
    let names = ["Zoë", "Ὀδυσσεύς", "龍", "علي", "o'<b>&\"", "ready?", "7up"];
    let uses = ["ZOE\u{308}", "ὈΔΥΣΣΕΎΣ", "龍", "علي", "O'<B>&\"", "READY?", "7UP"];
    for (name, used) in names.into_iter().zip(uses) {
        let world = world(DOMAIN, &edit(PROBLEM, "anna bert", &format!("{name} bert")).replace("anna", used));
        assert_eq!(world.fact_text(&world.problem.initial[0].fact), format!("(at {name} barn)"));
    }
}

#[test]
fn types_with_many_parents_or_undeclared_ones() {
    let world = world(
        "(define (domain d) (:types pony - beast pony cart - goods mule - (either beast goods) beast - animal)
           (:predicates (fed ?x - (either animal cart))))",
        "(define (problem p) (:objects pony - pony cart - cart wolf - animal wolf - beast mule - mule rock) (:goal ()))",
    );
    assert_eq!(members(&world, "object"), "pony cart wolf mule rock");
    assert_eq!(members(&world, "animal"), "pony wolf mule");
    assert_eq!(members(&world, "beast"), "pony wolf mule");
    assert_eq!(members(&world, "goods"), "pony cart mule");
    assert_eq!(members(&world, "(either animal cart)"), "pony cart wolf mule");
}

#[test]
fn declarations_that_other_planners_refuse() {
    let domain =
        edit(DOMAIN, "(rain))", "(rain) (at ?t - tool ?p - place) (owns anna ?t - tool) (exists ?t - tool))");
    let domain = edit(
        &domain,
        "(not (rain))",
        "(at rake barn) (owns ?who rake) (exists rake) (exists (?x) (at ?x ?to))",
    );
    let world = world(&domain, PROBLEM);
    let signatures = |index: usize| -> Vec<Vec<&str>> {
        let signatures = world.domain.predicates[index].signatures.iter();
        signatures.map(|it| it.iter().map(|kind| world.domain.types[*kind].name.as_str()).collect()).collect()
    };
    assert_eq!(signatures(0), [["person", "place"], ["tool", "place"]]);
    assert_eq!(signatures(3), [["person", "tool"]]);
}

#[test]
fn a_constant_as_a_parameter_is_fixed_to_itself() {
    let written = edit(DOMAIN, "(?who ?whom - person", "(?who - person bert").replace("?whom", "bert");
    let meant = edit(DOMAIN, "?whom - person", "?bert - person");
    let meant = edit(&meant, ":effect (intends ?whom", ":precondition (= ?bert bert) :effect (intends bert");
    assert_eq!(meaning(&world(&written, PROBLEM)), meaning(&world(&meant, PROBLEM)));
}

#[test]
fn an_authors_own_type_named_fact_is_ordinary_where_it_is_not_a_goal() {
    let world = world(
        "(define (domain d) (:types fact) (:predicates (known ?f - fact))
           (:action learn :parameters (?f - fact) :effect (known ?f))
           (:action urge :parameters (?who - object ?g - fact) :effect (intends ?who ?g)))",
        "(define (problem p) (:objects clue - fact) (:goal (known clue)))",
    );
    assert!(matches!(world.domain.actions[0].parameters[0].range, Range::Objects(_)));
    assert_eq!(world.domain.actions[1].parameters[1].range, Range::Literals);
}

#[test]
fn ipocl_files_mean_what_their_pddl_does() {
    let lisp = world(
        "(define (action ring) :parameters (?a ?b ?wish) :actors (?a) :constraints ((monk ?a))
           :precondition ((:not (rung ?a)) (:neq ?a ?b)) :primitive t :effect ((rung ?a) (intends ?b ?wish)))
         (define (action wake) :parameters (?a) :actors (?a) :not-needs-intention t :precondition nil
           :effect ((:not (rung ?a))))
         (define (interesting-conditions nil) :conditions (rung (:not monk)))",
        "(define (problem abbey) :rank-fun by-length :inits ((monk ivo) (monk odo)) :goal ((rung odo)))",
    );
    let pddl = world(
        "(define (domain abbey) (:predicates (monk ?a) (rung ?a))
           (:action ring :parameters (?a ?b - object ?wish - expression) :agents (?a)
             :precondition (and (monk ?a) (not (rung ?a)) (not (= ?a ?b))) :effect (and (rung ?a) (intends ?b ?wish)))
           (:action wake :parameters (?a) :effect (not (rung ?a))))",
        "(define (problem abbey) (:objects ivo odo) (:init (monk ivo) (monk odo)) (:goal (rung odo)))",
    );
    assert_eq!(meaning(&lisp), meaning(&pddl));
}

#[test]
fn requirements_choose_the_default_rules() {
    for (listed, rules) in [
        (":adl", Rules::Strict),
        (":DELEGATION", Rules::Delegate),
        (":conflict :delegation", Rules::Conflict),
    ] {
        let domain = edit(DOMAIN, "(:types", &format!("(:requirements {listed}) (:types"));
        assert_eq!(world(&domain, PROBLEM).domain.default_rules, rules);
    }
}

#[test]
fn a_domain_can_be_checked_alone_although_it_names_a_problems_object() {
    let domain = [Input::new("domain", edit(DOMAIN, "(not (rain))", "(has ?who rake)"))];
    let reading = check_inputs(&domain, &[]);
    assert!(reading.world.is_none() && !reading.diagnostics[0].is_error());
    assert_eq!(codes(&reading.diagnostics), ["unknown-object"]);
    assert_eq!(codes(&read_world(&domain, &[]).diagnostics), ["missing-problem", "unknown-object"]);
}

#[test]
fn a_misspelt_section_or_key_gives_one_error() {
    for name in ["aladdin", "manor", "starship"] {
        let example = storyplan_domains::find(name).unwrap();
        let sections = [":types", ":constants", ":predicates", ":action", ":objects", ":init", ":goal"];
        for key in sections.into_iter().chain([":parameters", ":precondition", ":effect", ":actors"]) {
            let slip = format!("{}{}", &key[..2], &key[3..]);
            let [domain, problem] = [example.domain, example.problem].map(|text| {
                let at = text.match_indices(key).map(|(at, _)| at).find(|&at| {
                    !text[..at].rsplit('\n').next().unwrap().contains(';')
                        && text[at + key.len()..].starts_with([' ', '\n'])
                });
                at.map_or(text.to_owned(), |at| format!("{}{slip}{}", &text[..at], &text[at + key.len()..]))
            });
            let slips = usize::from(domain != example.domain) + usize::from(problem != example.problem);
            assert_eq!(
                codes(&read(&domain, &problem).diagnostics),
                ["misspelt-key"].repeat(slips),
                "{slip} in {name}"
            );
        }
    }
}

#[test]
fn a_name_may_start_as_a_comment_does_in_other_languages() {
    let domain = "(define (domain d) (:predicates (up ?x)) (:action raise :parameters (?x) :effect (up ?x)))";
    for (name, warnings) in [("//host", 0), ("/*all", 0), ("//", 2)] {
        let problem = format!("(define (problem p) (:domain d) (:objects {name}) (:goal (up {name})))");
        let reading = read_world(&[Input::new("domain", domain), Input::new("problem", problem)], &[]);
        let codes: Vec<_> = reading.diagnostics.iter().map(|it| it.code).collect();
        assert_eq!(codes, vec!["not-a-comment"; warnings]);
        assert!(reading.world.unwrap().object_named(name).is_some());
    }
}
