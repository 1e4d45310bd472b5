//! The server's methods. Each reads all its parameters before it touches the game.

use std::num::NonZeroUsize;
use std::time::Duration;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use storyplan::{Answer, Error, PlanOptions, Report, Session};

use super::rpc::{Failure, GAVE_UP, INVALID_PARAMS, METHOD_NOT_FOUND, Params, REFUSED};
use crate::watchdog::Watchdog;
use crate::{arguments, commands};

/// To prove a step fatal may take for ever, so `options` always has a limit.
const DEFAULT_OPTIONS_TIME: Duration = Duration::from_secs(2);

pub struct Server {
    pub session: Session,
    pub watchdog: Watchdog,
    pub time_limit: Option<Duration>,
    pub fast: bool,
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Outcome {
    Plan(Box<Report>),
    Other(Value),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct PlanParams {
    time_limit: Option<f64>,
    fast: Option<bool>,
    stories: Option<NonZeroUsize>,
    slack: Option<u32>,
    diverse: Option<NonZeroUsize>,
    explain: Option<bool>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ActParams {
    #[serde(alias = "step")]
    action: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct OptionsParams {
    character: Option<String>,
    time_limit: Option<f64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct NoParams {}

impl Server {
    pub fn call(&mut self, method: &str, params: Params) -> Result<Outcome, Failure> {
        let session = &mut self.session;
        Ok(Outcome::Other(match method {
            "plan" => return Ok(Outcome::Plan(Box::new(self.plan(read(params)?)?))),
            "options" => self.options(read(params)?)?,
            "act" => {
                session.act(&read::<ActParams>(params)?.action)?;
                json!({ "steps": session.history().len() })
            }
            "undo" => {
                let NoParams {} = read(params)?;
                json!({ "undone": session.undo()?, "steps": session.history().len() })
            }
            "state" => {
                let NoParams {} = read(params)?;
                json!({ "facts": session.facts(), "history": session.history(), "players": session.players() })
            }
            "save" => {
                let NoParams {} = read(params)?;
                json!(session.save())
            }
            "resume" => {
                session.resume(&read(params)?)?;
                json!({ "steps": session.history().len() })
            }
            _ => {
                let known = "plan, act, undo, state, options, save and resume";
                return Err(Failure::new(
                    METHOD_NOT_FOUND,
                    format!("there is no method `{method}`, only {known}"),
                ));
            }
        }))
    }

    fn plan(&mut self, params: PlanParams) -> Result<Report, Failure> {
        let PlanParams { time_limit, fast, stories, slack, diverse, explain } = params;
        let mut options = PlanOptions::new().fast(fast.unwrap_or(self.fast)).explain(explain.unwrap_or(true));
        if diverse.is_some() && (stories.is_some() || slack.is_some()) {
            return Err(Failure::new(INVALID_PARAMS, "`diverse` cannot be used with `stories` or `slack`"));
        }
        if diverse.is_some() || slack.is_some() || stories.is_some_and(|count| count.get() > 1) {
            if fast == Some(true) {
                return Err(Failure::new(
                    INVALID_PARAMS,
                    "`fast` cannot be used with `stories`, `slack` or `diverse`",
                ));
            }
            options = options.stories(commands::enumeration(
                stories.map(Into::into),
                slack,
                diverse.map(Into::into),
            ));
        }
        let time_limit = self.time_limit_or(time_limit)?;
        Ok(self.watchdog.watch(time_limit, |monitor| self.session.plan(&options, monitor)).report())
    }

    fn options(&mut self, params: OptionsParams) -> Result<Value, Failure> {
        let character = match (params.character, self.session.players().as_slice()) {
            (Some(character), _) => character,
            (None, [player]) => player.clone(),
            _ => {
                return Err(Failure::new(INVALID_PARAMS, "`character` is needed unless there is one player"));
            }
        };
        let time_limit = self.time_limit_or(params.time_limit)?.or(Some(DEFAULT_OPTIONS_TIME));
        let choices = self.watchdog.watch(time_limit, |monitor| self.session.options(&character, monitor))?;
        Ok(json!({ "character": character, "options": choices }))
    }

    fn time_limit_or(&self, seconds: Option<f64>) -> Result<Option<Duration>, Failure> {
        let given = seconds.map(arguments::seconds).transpose();
        Ok(given
            .map_err(|cause| Failure::new(INVALID_PARAMS, format!("`time_limit`: {cause}")))?
            .or(self.time_limit))
    }
}

fn read<T: DeserializeOwned>(params: Params) -> Result<T, Failure> {
    serde_path_to_error::deserialize(Value::Object(params))
        .map_err(|cause| Failure::new(INVALID_PARAMS, cause.to_string()))
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        if error.limit().is_some() {
            return Self::new(GAVE_UP, error.to_string());
        }
        let diagnostics = Answer::from(error).report().diagnostics;
        let message = diagnostics.first().map(|first| first.message.clone()).unwrap_or_default();
        Self { code: REFUSED, message, data: Some(json!({ "diagnostics": diagnostics })) }
    }
}
