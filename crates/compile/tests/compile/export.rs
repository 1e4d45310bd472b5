use std::collections::BTreeSet;

use storyplan_compile::{decode, export};
use storyplan_model::{Compilation, Diagnostic, Source, SourceId, World};

use crate::oracle::{compiled, decoded_plans, example, fixture, read, request, spelt, tellings};

const THIEF_PLAN: [&str; 5] = [
    "dragon-roars",
    "ride-at-cave-because-intends-dragon-slain",
    "slay-dragon-slain-because-intends-dragon-slain",
    "steal-has-lamp-because-intends-rich",
    "sell-rich-because-intends-rich-and-has-lamp-because-intends-has-lamp",
];

/// An error with its line and column.
type Located = ((usize, usize), Diagnostic);

fn decode_thief(text: String) -> Result<String, Vec<Located>> {
    let world = fixture("thief");
    let compiled = compiled(&world, &request(Compilation::Justification)).unwrap();
    let plan = Source { name: "plan".to_owned(), text };
    let located = |error: Diagnostic| {
        assert!(
            error.span.unwrap().source == SourceId::from_raw(7)
                && error.help.as_ref().unwrap().text().contains("same")
        );
        (plan.position(error.span.unwrap().start), error)
    };
    match decode(&world, &compiled, &plan, SourceId::from_raw(7)) {
        Ok(steps) => Ok(spelt(&world, &steps)),
        Err(errors) => Err(errors.into_iter().map(located).collect()),
    }
}

fn lines(actions: &[&str]) -> String {
    actions.iter().map(|action| format!("({action})\n")).collect()
}

fn domain(world: &World, compilation: Compilation) -> String {
    export(world, &compiled(world, &request(compilation)).unwrap()).domain
}

#[test]
fn names_follow_the_paper() {
    let world = example("aladdin");
    let justification = domain(&world, Compilation::Justification);
    assert!(justification.contains("(:action slay-not-alive-because-intends-has_aladdin_dragon_mountain\n"));
    assert!(justification.contains("(intends-has aladdin jafar lamp)"));
    assert!(domain(&world, Compilation::Meta).contains("(:action plan-to-pillage-"));
    assert_eq!(justification, domain(&world, Compilation::Justification));
}

#[test]
fn awkward_names_come_out_legal_and_distinct() {
    let world = fixture("awkward");
    for compilation in [Compilation::Justification, Compilation::Meta] {
        let compiled = compiled(&world, &request(compilation)).unwrap();
        let files = export(&world, &compiled);
        let classical = read(&files.domain, &files.problem);
        assert_eq!(classical.problem.objects.len(), world.problem.objects.len());
        let names: Vec<&String> = classical
            .domain
            .actions
            .iter()
            .map(|it| &it.name)
            .chain(classical.domain.predicates.iter().map(|it| &it.name))
            .collect();
        assert_eq!(names.iter().collect::<BTreeSet<_>>().len(), names.len());
        for name in names.into_iter().chain(classical.problem.objects.iter().map(|it| &it.name)) {
            let is_legal = |it: char| it.is_ascii_lowercase() || it.is_ascii_digit() || "-_".contains(it);
            assert!(name.chars().all(is_legal) && name.starts_with(char::is_alphabetic), "{name}");
        }
        // Had two facts been merged, the plans would differ.
        let expected = tellings(&compiled, 5);
        assert!(!expected.is_empty());
        assert_eq!(decoded_plans(&world, &compiled, 5), expected);
    }
}

#[test]
fn plans_are_read_in_the_forms_that_planners_write() {
    let forms: [fn(usize, &str) -> String; 7] = [
        |_, name| format!("({name} )\n"),
        |_, name| format!("({name})"),
        |_, name| format!("{name} (1)\n"),
        |nth, name| format!("{nth}.000: ({}) [1.000] ; (a comment)\n\n", name.to_uppercase()),
        |nth, name| format!("{}{nth:4}: {}\n", if nth == 0 { "step" } else { "    " }, name.to_uppercase()),
        |nth, name| format!("{nth}) {name}\n"),
        |nth, name| format!("{nth}. {name} [1]\n"),
    ];
    for form in forms {
        let text: String = THIEF_PLAN.iter().enumerate().map(|(nth, name)| form(nth, name)).collect();
        let story = decode_thief(text + "\n; cost = 5 (unit cost)\n");
        assert_eq!(story.unwrap(), "(dragon-roars) (ride) (slay) (steal) (sell)");
    }
}

#[test]
fn a_plan_that_does_not_fit_gets_a_located_error() {
    let error = |text: String| {
        let [(place, error)] = &decode_thief(text).unwrap_err()[..] else { panic!("not one error") };
        (*place, error.code, error.message.clone())
    };
    let (place, code, message) = error(lines(&["dragon-roars", "ride knight 龍"]));
    assert_eq!((place, code), ((2, 2), "plan-unknown-action"));
    assert!(message.contains("`ride knight 龍`"), "{message}");

    let (place, code, message) = error(lines(&[THIEF_PLAN[0], THIEF_PLAN[3], THIEF_PLAN[2]]));
    assert_eq!((place, code), ((3, 2), "plan-not-applicable"));
    assert!(message.contains("action 3") && message.ends_with("(at-cave knight)"), "{message}");

    let (place, code, message) = error(lines(&THIEF_PLAN[..4]));
    assert_eq!((place, code), ((4, 2), "plan-goal-unmet"));
    assert!(message.contains("(rich thief)"), "{message}");

    assert_eq!(error("; nothing\n".to_owned()).1, "plan-goal-unmet");
    assert_eq!(decode_thief("x\n".repeat(1000)).unwrap_err().len(), 5);
}
