//! An author's words stay words in every format. The browser tests show the same of a live page, and of
//! what Graphviz draws.

use storyplan_model::{Template, TemplatePart};
use storyplan_render::{Format, Report};

use crate::scene::Scene;

const MARKUP: &str = r#"</script><b>&amp;"'\N"#;

/// The rivals, with `text` in every name and template.
fn rivals_with(text: &str) -> Scene {
    let mut scene = Scene::rivals();
    let world = &mut scene.world;
    world.problem.name += text;
    for object in &mut world.problem.objects {
        object.name += text;
        object.display_name = Some(format!("X {text}"));
    }
    for action in &mut world.domain.actions {
        action.name += text;
        action.phrase =
            Some(Template(vec![TemplatePart::Argument(0), TemplatePart::Text(format!(" said {text}"))]));
    }
    world.domain.predicates.iter_mut().for_each(|predicate| predicate.name += text);
    scene
}

#[test]
fn svg_holds_the_text_and_no_new_element() {
    let svg = rivals_with(MARKUP).render(Format::Svg);
    let document = roxmltree::Document::parse(&svg).unwrap();
    assert!(document.descendants().any(|node| node.text().is_some_and(|text| text.contains(MARKUP))));
    assert!(document.descendants().all(|node| !node.has_tag_name("b")));
}

#[test]
fn html_has_one_script_and_no_new_element() {
    let html = rivals_with(MARKUP).render(Format::Html);
    assert_eq!((html.matches("</script>").count(), html.matches("<b>").count()), (1, 0));
    assert!(html.contains(r"said &lt;/script&gt;&lt;b&gt;&amp;amp;&quot;'\N"));
}

#[test]
fn dot_keeps_the_text_within_its_strings() {
    let dot = rivals_with(MARKUP).render(Format::Dot);
    assert!(dot.contains(r#"</script><b>&amp;amp;\"'\\N"#));
    let unescaped = dot.replace(r"\\", "").replace("\\\"", "");
    assert!(unescaped.split('"').step_by(2).all(|outside| !outside.contains("script")));
}

#[test]
fn the_plain_formats_leave_it_alone() {
    let scene = rivals_with(MARKUP);
    for format in [Format::Text, Format::Prose, Format::Plan] {
        assert!(scene.render(format).contains(MARKUP), "{format}");
    }
    let report: Report = serde_json::from_str(&scene.render(Format::Json)).unwrap();
    assert_eq!(report.stories[0].steps[0].name, format!("rumour{MARKUP}"));
}

#[test]
fn control_characters_reach_no_terminal_and_break_no_line() {
    let scene = rivals_with("\u{1b}[2J\0\r\n(x)");
    for &format in Format::ALL {
        assert!(!scene.render(format).contains(|it: char| it.is_control() && it != '\n'), "{format}");
    }
    assert_eq!(scene.render(Format::Plan).lines().filter(|line| !line.starts_with(';')).count(), 9);
    roxmltree::Document::parse(&scene.render(Format::Svg)).unwrap();
}

/// Graphviz reads a tooltip's escapes twice, so `\\N` there would still become the node's name.
#[test]
fn a_backslash_in_a_tooltip_stays_one() {
    let dot = rivals_with(r"\N").render(Format::Dot);
    let tooltips: Vec<_> = dot.split("tooltip=").skip(1).filter_map(|rest| rest.lines().next()).collect();
    assert!(tooltips.iter().any(|it| it.contains(r"\\\\N")));
    assert!(tooltips.iter().all(|it| !it.replace(r"\\\\N", "").contains('\\')), "{tooltips:?}");
}
