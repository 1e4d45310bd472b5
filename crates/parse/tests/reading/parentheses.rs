//! Breaks every parenthesis of real worlds in turn. The oracle is the place where it was broken.

use crate::common::*;

/// The percentage of breakages for which there is just one error, and it points at the broken line.
fn percent_located(break_at: impl Fn(&str, usize) -> Option<String>) -> usize {
    let mut located = 0;
    let mut tried = 0;
    for (folder, problem) in [("aladdin", "problem"), ("manor", "small"), ("starship", "small")] {
        let texts = ["domain", problem].map(|name| {
            let text =
                std::fs::read_to_string(in_repository(&format!("domains/{folder}/{name}.pddl"))).unwrap();
            text.lines().map(|line| line.split(';').next().unwrap()).collect::<Vec<_>>().join("\n")
        });
        for (file, text) in texts.iter().enumerate() {
            for (offset, _) in text.match_indices(['(', ')']) {
                let Some(broken) = break_at(text, offset) else { continue };
                let reading = read(&broken, &texts[1 - file]);
                let errors: Vec<_> = reading.diagnostics.iter().filter(|it| it.is_error()).collect();
                assert!(
                    errors.iter().any(|it| it.code.ends_with("-parenthesis")),
                    "{folder} at {offset}: {errors:?}"
                );
                let line = |offset| reading.sources[0].position(offset).0;
                let mut places = errors[0].span.iter().chain(errors[0].related.iter().map(|(span, _)| span));
                located +=
                    usize::from(errors.len() == 1 && places.any(|it| line(it.start) == line(offset as u32)));
                tried += 1;
            }
        }
    }
    100 * located / tried
}

fn without(parenthesis: char) -> impl Fn(&str, usize) -> Option<String> {
    move |text, offset| {
        text[offset..].strip_prefix(parenthesis).map(|rest| format!("{} {rest}", &text[..offset]))
    }
}

fn doubled(parenthesis: char) -> impl Fn(&str, usize) -> Option<String> {
    move |text, offset| {
        text[offset..]
            .starts_with(parenthesis)
            .then(|| format!("{}{parenthesis}{}", &text[..offset], &text[offset..]))
    }
}

#[test]
fn a_missing_close_is_located() {
    assert!(percent_located(without(')')) >= 95);
}

#[test]
fn a_missing_open_is_located() {
    assert!(percent_located(without('(')) >= 95);
}

#[test]
fn an_extra_close_is_located() {
    assert!(percent_located(doubled(')')) >= 95);
}

#[test]
fn an_extra_open_is_located() {
    assert!(percent_located(doubled('(')) >= 95);
}

#[test]
fn two_faults_that_cancel_are_both_found() {
    let domain = edit(&edit(DOMAIN, "(not (rain)))", "(not (rain))"), "?whom ?goal)", "?whom ?goal))");
    assert_eq!(codes(&read(&domain, PROBLEM).diagnostics), ["unclosed-parenthesis", "extra-parenthesis"]);
}

#[test]
fn the_rest_of_an_unbalanced_file_is_still_checked_at_the_right_places() {
    let domain =
        edit(&edit(DOMAIN, "(and (at ?who ?from)", "(and (at ?who ?from"), "?whom ?goal)", "?whom ?gaol)");
    let reading = read(&domain, &edit(PROBLEM, "anna barn", "anna bran"));
    let found: Vec<_> =
        reading.diagnostics.iter().map(|it| text_at(&reading.sources, it.span.unwrap())).collect();
    assert_eq!(found, ["(", "?gaol", "bran"]);
}

#[test]
fn parentheses_in_comments_do_not_count() {
    let domain = edit(DOMAIN, "(:types", "; :-) (:action\n#| ((( ; \n |#(:types");
    assert_eq!(meaning(&world(&domain, PROBLEM)), meaning(&world(DOMAIN, PROBLEM)));
}

#[test]
fn a_section_that_is_left_open_ends_before_the_endings() {
    let unclosed = edit(PROBLEM, "(intends anna (at anna yard)))", "(intends anna (at anna yard))");
    for endings in ["(:endings (out (at anna yard)))", "(:bardichegoal (good (at anna yard)))"] {
        let reading = read(DOMAIN, &edit(&unclosed, "(:goal (at anna yard))", endings));
        assert_eq!(codes(&reading.diagnostics), ["unclosed-parenthesis"]);
        let fix = &reading.diagnostics[0].fixes[0];
        let (line, _) = reading.sources[1].position(fix.edits[0].span.start);
        assert_eq!((line, fix.is_certain), (4, true), "{endings}");
    }
}
