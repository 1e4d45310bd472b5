//! What the pictures hold. The browser tests measure their labels.

use std::collections::BTreeSet;

use expect_test::expect_file;
use roxmltree::{Document, Node};
use storyplan_model::{Answer, Status};
use storyplan_render::Format;

use crate::scene::{ALADDIN, Scene};

fn of_class<'a>(root: Node<'a, 'a>, class: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    root.descendants()
        .filter(move |node| node.attribute("class").is_some_and(|it| it.split(' ').any(|it| it == class)))
}

fn ends(edge: Node) -> (String, String) {
    ["data-from", "data-to"].map(|name| edge.attribute(name).unwrap().to_owned()).into()
}

#[test]
fn the_published_picture_is_current() {
    expect_file!["../../../../docs/aladdin.svg"].assert_eq(&Scene::aladdin().render(Format::Svg));
}

#[test]
fn a_joint_step_shows_in_each_of_its_frames() {
    let scene = Scene::aladdin();
    let svg = scene.render(Format::Svg);
    let document = Document::parse(&svg).unwrap();
    let wedding = of_class(document.root(), "row").find(|row| row.attribute("data-node") == Some("step10"));
    assert_eq!(of_class(wedding.unwrap(), "marker").count(), 2);
    assert_eq!(scene.render(Format::Dot).matches("11. Jafar married Jasmine").count(), 2);
}

#[test]
fn a_failed_plan_is_ghosted_and_tied_to_what_thwarts_it() {
    let svg = Scene::rivals().render(Format::Svg);
    let document = Document::parse(&svg).unwrap();
    assert_eq!(of_class(document.root(), "row").filter(|row| of_class(*row, "ghost").count() > 0).count(), 3);
    let thwarts = of_class(document.root(), "thwarts").filter(|it| it.has_attribute("data-from"));
    assert_eq!(thwarts.map(ends).collect::<Vec<_>>(), [("step5".to_owned(), "plan0".to_owned())]);
}

/// Random parts of a story have faults, stray steps and broken frames.
#[test]
fn every_link_and_ordering_of_any_sequence_is_drawn() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..30 {
        let kept: Vec<_> = ALADDIN.lines().filter(|_| random.u8(..8) > 0).collect();
        let scene = Scene::example("aladdin").telling(&kept.join("\n"));
        let story = scene.report().stories.remove(0);
        let svg = scene.render(Format::Svg);
        let document = Document::parse(&svg).unwrap();
        let drawn: BTreeSet<_> = of_class(document.root(), "edge").map(ends).collect();
        let links = story.links.iter().filter_map(|link| link.from.zip(link.to));
        for (from, to) in links.chain(story.orderings.iter().copied()) {
            let frames = (0..story.frames.len()).filter(|&it| story.frames[it].steps.contains(&to));
            let mut targets = frames.map(|frame| format!("frame{frame}")).chain([format!("step{to}")]);
            assert!(
                targets.any(|target| drawn.contains(&(format!("step{from}"), target))),
                "{from} to {to} in {kept:?}"
            );
        }
        assert_eq!(scene.render(Format::Html).matches("<section class=\"card\"").count(), kept.len());
    }
}

#[test]
fn an_empty_story_and_an_error_are_still_whole_files() {
    let empty =
        Scene::new("(define (domain d) (:predicates (p)))", "(define (problem p) (:init (p)) (:goal (p)))");
    let mut error = Scene::example("aladdin");
    error.answer = Answer { status: Status::Error, ..Answer::default() };
    for (scene, summary) in [(empty.telling(""), "A story of 0 steps"), (error, "The input has 1 error.")] {
        Document::parse(&scene.render(Format::Svg)).unwrap();
        for format in [Format::Text, Format::Dot, Format::Svg, Format::Html] {
            assert!(scene.render(format).contains(summary), "{format}");
        }
    }
}
