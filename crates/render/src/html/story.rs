//! One story of the page: its prose, its picture, and a card for each step.

use super::{chain, list, section};
use crate::english::capitalised;
use crate::figure::{Node, Palette, inline_svg};
use crate::marks::Marks;
use crate::markup::escaped;
use crate::prose::{Paragraph, Passage};
use crate::result::{Difference, Link, LinkKind, Means, Mistake, Reason, Report, Story};

pub fn article(report: &Report, index: usize, paragraphs: &[Paragraph], palette: &Palette) -> String {
    let story = &report.stories[index];
    let number = index + 1;
    let role = match report.stories.len() {
        1 => String::new(),
        _ => format!(" role=\"tabpanel\" aria-labelledby=\"tab-{number}\""),
    };
    let paragraph =
        |it: &Paragraph| format!("<p>{}</p>\n", it.iter().map(|it| passage(story, it)).collect::<String>());
    let prose: String = paragraphs.iter().map(paragraph).collect();
    let marks = Marks::new(report, index);
    let mut supplies = vec![Vec::new(); story.steps.len()];
    for link in story.links.iter().filter(|link| link.kind != LinkKind::Motivational) {
        if let Some(to) = link.to {
            supplies[to].push(link);
        }
    }
    let cards: String =
        supplies.iter().enumerate().map(|(step, links)| card(story, &marks, step, links)).collect();
    let chains = chain::graph(story);
    let difference: String =
        story.difference.iter().map(|it| difference(&report.stories[0], story, it)).collect();
    let opening = story
        .beliefs
        .as_ref()
        .map_or(String::new(), |it| mistakes("Wrong beliefs at the start", &it.initial_mistakes));
    let picture = inline_svg(story, &marks, palette);
    format!(
        r#"<article id="story-{number}"{role}>
<div class="words">
<div class="prose">
{prose}</div>
<div class="cards" aria-live="polite" data-chains="{chains}">
<p class="hint">Choose a step, in the prose or the picture, to see why it is taken. The arrow keys move from step to step, and Escape clears.</p>
{cards}</div>
{opening}{difference}</div>
<div class="picture">
{picture}</div>
</article>
"#
    )
}

fn passage(story: &Story, Passage { step, text }: &Passage) -> String {
    let Some(step) = *step else { return escaped(text) };
    let words = text.trim_start_matches([' ', ',']);
    let is_added = story.difference.as_ref().is_some_and(|it| it.added_steps.binary_search(&step).is_ok());
    let joint = &text[..text.len() - words.len()];
    let class = if is_added { " class=\"added\"" } else { "" };
    format!("{joint}<span data-node=\"{}\"{class}>{}</span>", Node::Step(step).id(), escaped(words))
}

fn difference(first: &Story, story: &Story, difference: &Difference) -> String {
    let steps = |heading, story: &Story, steps: &[usize]| {
        headed(heading, steps.iter().map(|&it| with_code(&story.steps[it].sentence, &story.steps[it].action)))
    };
    let frames = |heading, story: &Story, frames: &[usize]| {
        headed(heading, frames.iter().map(|&it| escaped(&story.frames[it].text)))
    };
    let body = [
        steps("Only here (underlined above)", story, &difference.added_steps),
        steps("Only in story 1", first, &difference.dropped_steps),
        frames("New motives", story, &difference.added_frames),
        frames("Motives only in story 1", first, &difference.dropped_frames),
    ];
    section("How it differs from story 1", "difference", &body.concat())
}

fn with_code(words: &str, code: &str) -> String {
    format!("{} <code>{}</code>", escaped(words), escaped(code))
}

/// Nothing if there are no items. They are markup.
fn headed(heading: &str, items: impl Iterator<Item = String>) -> String {
    let items = list("ul", items);
    if items.is_empty() { items } else { format!("<h3>{heading}</h3>\n{items}") }
}

/// `links` are the causal ones that end at the step.
fn card(story: &Story, marks: &Marks, index: usize, links: &[&Link]) -> String {
    let step = &story.steps[index];
    // The remarks open with the reasons, in order.
    let why = marks.remarks(index).into_iter().enumerate().map(|(nth, remark)| {
        escaped(&format!("{remark}.{}", step.reasons.get(nth).map_or(String::new(), |it| means(story, it))))
    });
    let needs = links
        .iter()
        .filter_map(|it| Some(escaped(&format!("{} (step {})", capitalised(&it.text), it.from? + 1))));
    let changes = step.makes.iter().map(|it| with_code(&capitalised(&it.text), &it.literal));
    format!(
        "<section class=\"card\" data-card=\"{}\" data-chain=\"{}\" hidden>\n\
         <button class=\"close\" aria-label=\"Close\">×</button>\n\
         <h2>{}. {}{}</h2>\n<p><code>{}</code></p>\n{}{}{}{}</section>\n",
        Node::Step(index).id(),
        chain::start(index),
        index + 1,
        escaped(&step.sentence),
        if step.history { " [history]" } else { "" },
        escaped(&step.action),
        headed("Why", why),
        headed("What it changes", changes),
        headed("What it builds on", needs),
        step.beliefs.as_ref().map_or(String::new(), |it| mistakes("Wrong beliefs after it", &it.mistakes)),
    )
}

/// Where beliefs differ from the truth, character by character.
fn mistakes(heading: &str, mistakes: &[Mistake]) -> String {
    match mistakes {
        [] => format!("<h3>{heading}</h3>\n<p>None.</p>\n"),
        _ => headed(heading, mistakes.iter().map(|it| with_code(&it.text, &it.fluent))),
    }
}

/// How the step serves the goal, after a space.
fn means(story: &Story, reason: &Reason) -> String {
    let step = |index: Option<usize>| index.map_or(String::new(), |it| format!("step {}", it + 1));
    let used_by = step(reason.used_by);
    let delivered_by = step(reason.delivered_by);
    match reason.means {
        Means::Achieves => " This step brings that about.".to_owned(),
        Means::AchievesPart => format!(" This step does part of that, and {used_by} the rest."),
        Means::Supplies => format!(" It makes {used_by} possible."),
        Means::Hands if used_by.is_empty() => format!(" Another does the deed, in {delivered_by}."),
        Means::Hands => format!(" Another does the deed, in {delivered_by}, which makes {used_by} possible."),
        Means::Expects => {
            let expected = reason.expectation.iter().flat_map(|it| &it.steps);
            let sentences: String = expected.map(|step| format!(" {}", step.sentence)).collect();
            if sentences.is_empty() { sentences } else { format!(" As they picture it:{sentences}") }
        }
        Means::Imagined => {
            reason.failed_plan.map_or(String::new(), |it| format!(" {}", story.failed_plans[it].text))
        }
    }
}
