//! The stories of a result in the `json` format. Values are kept raw, as slices of the text, for their places.

use serde::Deserialize;
use serde_json::value::RawValue;
use storyplan_model::{Advice, Diagnostic};

use super::StoryReader;
use crate::report::error;

/// A float, because some JSON libraries write 1 as 1.0.
const FORMAT_VERSION: f64 = 1.0;
const SHAPE: &str = r#"a story in JSON is {"stories": [{"steps": [{"action": "(...)"}]}]}"#;

#[derive(Deserialize)]
struct Versioned<'t> {
    #[serde(borrow)]
    format_version: Option<&'t RawValue>,
}

#[derive(Deserialize)]
struct Results<'t> {
    #[serde(borrow)]
    stories: &'t RawValue,
}

#[derive(Deserialize)]
struct Story<'t> {
    #[serde(borrow)]
    steps: Vec<Step<'t>>,
}

#[derive(Deserialize)]
struct Step<'t> {
    #[serde(borrow)]
    action: &'t RawValue,
}

impl<'a> StoryReader<'a> {
    pub(super) fn read_json(&mut self, json: &'a str) {
        let stories = self.stories_in(json);
        for (index, story) in self.report.value_of(stories).into_iter().flatten().enumerate() {
            if index > 0 {
                self.end_story();
            }
            self.read_json_story(&story);
        }
    }

    fn read_json_story(&mut self, story: &Story<'a>) {
        for step in &story.steps {
            let raw = step.action.get();
            let action = self.deserialize::<String>(raw);
            if let Some(action) = self.report.value_of(action) {
                let written = &raw[1..raw.len() - 1];
                self.add_written_steps(&action, self.span_of(written), action == written);
            }
        }
    }

    fn stories_in(&self, json: &'a str) -> Result<Vec<Story<'a>>, Diagnostic> {
        // The version comes first, since a later format may have another shape.
        if let Some(raw) = self.deserialize::<Versioned>(json)?.format_version {
            let version: f64 = self.deserialize(raw.get())?;
            if version > FORMAT_VERSION {
                let message =
                    format!("`format_version` is {version}, but this storyplan reads up to {FORMAT_VERSION}");
                return Err(error("newer-format", self.span_of(raw.get()), message)
                    .with_help(Advice::UpgradeOrWritePlan));
            }
        }
        let stories = self.deserialize::<Results>(json)?.stories.get();
        let each: Vec<&RawValue> = self.deserialize(stories)?;
        if each.is_empty() {
            return Err(error("no-story", self.span_of(stories), "this result holds no story"));
        }
        each.into_iter().map(|story| self.deserialize(story.get())).collect()
    }

    fn deserialize<T: Deserialize<'a>>(&self, part: &'a str) -> Result<T, Diagnostic> {
        serde_json::from_str(part).map_err(|failure| {
            let lines_before = part.split_inclusive('\n').take(failure.line().saturating_sub(1));
            let offset = lines_before.map(str::len).sum::<usize>() + failure.column().saturating_sub(1);
            let (start, found) =
                part.char_indices().take_while(|&(start, _)| start <= offset).last().unwrap_or_default();
            let span = self.span_of(part.get(start..start + found.len_utf8()).unwrap_or(part));
            // Its own line and column count from the start of `part`.
            let text = failure.to_string();
            let cause = text.rsplit_once(" at line ").map_or(text.as_str(), |(cause, _)| cause);
            error("bad-json", span, format!("cannot read this JSON: {cause}")).with_help(SHAPE)
        })
    }
}
