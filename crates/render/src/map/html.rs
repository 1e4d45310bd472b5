//! A map as one page that can be played offline. All its content is written here as escaped markup; the script only
//! copies, shows and hides what is there, so no text of the author's ever reaches it.

use super::svg::{self, inline_svg};
use super::text::{ruin_groups, scenes};
use crate::english::counted;
use crate::html::{BASE_STYLE, list, page, section};
use crate::markup::escaped;
use crate::result::{Event, Scene, SceneChoice, SceneKind, StoryMap};

const STYLE: &str = include_str!("play.css");
const SCRIPT: &str = include_str!("play.js");

pub fn html(map: &StoryMap) -> String {
    let opening = told(None, &map.opening);
    let templates: String = map.scenes.iter().enumerate().map(|(index, it)| scene(map, index, it)).collect();
    let ruins = ruin_groups(map).into_iter().map(|group| {
        let first = group.scenes.first().copied().unwrap_or_default();
        let [sentence, cause] = [group.sentence, group.cause].map(escaped);
        format!(
            "<b>{sentence}</b> <button data-jump=\"{first}\">{}</button><br>{cause}",
            scenes(&group.scenes)
        )
    });
    let ruins = section("Choices that ruin the story", "trouble", &list("ul", ruins));
    let picture = inline_svg(map);
    let main = format!(
        r#"<div class="game">
<div class="play">
<div id="log" aria-live="polite">{opening}</div>
<div id="now" tabindex="-1"></div>
<p class="controls"><button id="back">Back</button> <button id="restart">Start again</button>
<label><input type="checkbox" id="hints"> Show motives and where choices lead</label></p>
</div>
<div id="picture" tabindex="0">
{picture}</div>
</div>
{ruins}{templates}"#
    );
    page(&map.problem, &map.summary, &[BASE_STYLE, svg::STYLE, STYLE].concat(), &main, SCRIPT)
}

fn scene(map: &StoryMap, index: usize, scene: &Scene) -> String {
    let (explored, rest) = map.explored(scene);
    let mut body = list("ul", explored.into_iter().map(|it| choice(map, it)));
    if !rest.is_empty() {
        let choices = list("ul", rest.iter().map(|it| choice(map, it)));
        body += &format!(
            "<details><summary>{} beyond the map</summary>\n{choices}</details>\n",
            counted(rest.len(), "choice")
        );
    }
    if scene.kind != SceneKind::Choice {
        let findings = scene.cause.iter().flat_map(|cause| &cause.findings).map(|it| escaped(&it.message));
        let class = scene.kind.name();
        body = format!(
            "<section class=\"leaf {class}\"><p>{}</p>\n{}</section>\n",
            escaped(&scene.text),
            list("ul", findings)
        );
    }
    format!("<template id=\"scene-{index}\">\n{body}</template>\n")
}

fn choice(map: &StoryMap, choice: &SceneChoice) -> String {
    let hint = match map.scenes[choice.to].kind {
        SceneKind::DeadEnd => "<span class=\"hint ruin\">ruins the story</span>",
        SceneKind::Ending => "<span class=\"hint\">ends the story</span>",
        _ if choice.planned => "<span class=\"hint\">as planned</span>",
        _ if !choice.partners.is_empty() => "<span class=\"hint\">takes another's consent for granted</span>",
        _ => "",
    };
    format!(
        "<button data-to=\"{}\">{}{hint}</button><div hidden>{}</div>",
        choice.to,
        escaped(&choice.sentence),
        told(Some(&choice.text), &choice.events)
    )
}

/// A paragraph of the player's own step and what follows it. Nothing if there is neither.
fn told(own: Option<&str>, events: &[Event]) -> String {
    let event = |event: &Event| match &event.motives[..] {
        [] => escaped(&event.text),
        motives => {
            format!("{}<span class=\"hint\">({})</span>", escaped(&event.text), escaped(&motives.join("; ")))
        }
    };
    let own = own.map(|text| format!("<b>{}</b>", escaped(text)));
    match own.into_iter().chain(events.iter().map(event)).collect::<Vec<_>>() {
        parts if parts.is_empty() => String::new(),
        parts => format!("<p>{}</p>", parts.join(" ")),
    }
}
