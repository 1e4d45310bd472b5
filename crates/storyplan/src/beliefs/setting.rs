//! Resolves the caller's options, names and stories.

use storyplan_belief_model::{Number, Setting, Step};
use storyplan_belief_parse::{WrittenStep, read_story, story_count};
use storyplan_model::english::listed;
use storyplan_model::{Compilation, Diagnostic, ObjectId, Unlimited, fold};

use super::{Beliefs, unsupported};
use crate::inquiry::Inquiry;
use crate::{Error, Input, Options};

impl Beliefs {
    pub(super) fn setting(&self, inquiry: &mut Inquiry, options: &Options) -> Result<Setting, Error> {
        if options.rules.is_some() {
            return Err(
                inquiry.error(unsupported("other rules").with_help("its characters act on their utilities"))
            );
        }
        if options.compilation.is_some_and(|it| it != Compilation::Deferred) {
            return Err(inquiry.error(unsupported("classical compilations")));
        }
        if options.seed.is_some() {
            return Err(inquiry.error(unsupported("seeds")));
        }
        let not_finite = || inquiry.error(Diagnostic::error("usage", "the goal must be a finite number"));
        let goal = options.goal.map(|goal| Number::new(goal).ok_or_else(not_finite)).transpose()?;
        let mut players = options
            .players
            .iter()
            .map(|name| self.character(inquiry, name))
            .collect::<Result<Vec<_>, _>>()?;
        players.sort_unstable();
        players.dedup();
        let history = match &options.history {
            Some(input) => self.continued(inquiry, &[], input)?,
            None => Vec::new(),
        };
        Ok(Setting { goal, limits: options.belief_limits, players, history })
    }

    /// Letter case matters only if it must.
    pub(super) fn character(&self, inquiry: &Inquiry, name: &str) -> Result<ObjectId, Error> {
        let name_of = |character: ObjectId| &self.world.entities[character].name;
        let exact = self.world.characters().find(|&it| name_of(it) == name);
        exact.or_else(|| self.world.characters().find(|&it| fold(name_of(it)) == fold(name))).ok_or_else(
            || inquiry.unknown("unknown-object", "character", name, self.world.characters().map(name_of)),
        )
    }

    pub(super) fn steps(&self, inquiry: &mut Inquiry, input: &Input) -> Result<Vec<WrittenStep>, Error> {
        let source = storyplan_parse::decode_text(&input.0).map_err(|it| inquiry.error(it))?;
        let id = inquiry.add_source(source.clone());
        let steps = read_story(&self.world, &source.text, id).map_err(|errors| inquiry.errors(errors))?;
        inquiry.warn_of_unused_stories(story_count(&source.text), None);
        Ok(steps)
    }

    /// The history, and then the steps of `input`, which must be able to happen in turn.
    pub(super) fn continued(
        &self,
        inquiry: &mut Inquiry,
        history: &[Step],
        input: &Input,
    ) -> Result<Vec<Step>, Error> {
        let written = self.steps(inquiry, input)?;
        let steps: Vec<Step> = history.iter().chain(written.iter().map(|it| &it.step)).cloned().collect();
        let obstacle = self.replay(steps.len(), &Unlimited, |judge| judge.obstacle(&steps));
        let Some((index, unmet)) = obstacle.map_err(|halt| inquiry.error(halt))? else { return Ok(steps) };
        let step = self.world.step_text(&steps[index]);
        let message = format!("step {}, {step}, cannot happen: it needs {}", index + 1, listed(unmet));
        let mut error = Diagnostic::error("cannot-happen", message);
        error.span = index.checked_sub(history.len()).map(|place| written[place].span);
        Err(inquiry.error(error))
    }
}
