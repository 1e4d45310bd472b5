//! A method's parameters, read one group of options at a time.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};

use crate::{Code, Failure};

/// Serde's `flatten` would join the groups too, but it cannot refuse a misspelt option or name a wrong one.
pub struct Params {
    given: Map<String, Value>,
    /// The options of the groups that have been taken.
    known: Vec<String>,
}

impl Params {
    pub fn parse(text: &str) -> Result<Self, Failure> {
        let not_json = |cause| Code::ParseError.because(format!("the parameters are not JSON: {cause}"));
        let text = if text.trim().is_empty() { "null" } else { text };
        let given = crate::methods::by_name(serde_json::from_str(text).map_err(not_json)?)?;
        Ok(Self { given, known: Vec::new() })
    }

    /// An option that is null is one that was not given.
    pub fn take<Group: Default + Serialize + DeserializeOwned>(&mut self) -> Result<Group, Failure> {
        let mut group = json!(Group::default());
        for (name, value) in group.as_object_mut().expect("a group is a struct") {
            if let Some(given) = self.given.remove(name).filter(|given| !given.is_null()) {
                *value = given;
            }
            self.known.push(name.clone());
        }
        crate::methods::read(group)
    }

    /// Refuses whatever no group has taken.
    pub fn finish(mut self) -> Result<(), Failure> {
        let Some(stray) = self.given.keys().next() else { return Ok(()) };
        self.known.sort_unstable();
        let known = if self.known.is_empty() { "none".into() } else { self.known.join(", ") };
        Err(Code::InvalidParams.because(format!("unknown option `{stray}`: this method takes {known}")))
    }
}

impl From<Params> for Value {
    fn from(params: Params) -> Self {
        Self::Object(params.given)
    }
}
