//! Tokens that can only stand at one depth: `(define` at 0, `(:action` at 1, `:effect` at 2.

use crate::tokens::Token;

pub const SECTIONS: &[&str] = &[
    ":action",
    ":axiom",
    ":bardichegoal",
    ":constants",
    ":constraints",
    ":delegatable",
    ":derived",
    ":domain",
    ":endings",
    ":functions",
    ":goal",
    ":init",
    ":intendable",
    ":metric",
    ":objects",
    ":predicates",
    ":requirements",
    ":steps",
    ":types",
];
const KEYS: &[&str] =
    &[":parameters", ":precondition", ":effect", ":actors", ":agents", ":vars", ":context", ":implies"];
const HEADERS: &[&str] = &["(", "domain", "problem", "action", "plan"];

#[derive(Default)]
pub struct Landmarks {
    /// IPOCL's actions and problems have keys but no sections.
    has_sections: bool,
    /// The depth of the keys of the action or trigger that is being read.
    key_depth: Option<usize>,
}

impl Landmarks {
    /// The depth that the text must have just before the first token of `ahead`, if a landmark starts there.
    pub fn depth_before(&mut self, follows_open: bool, ahead: &[Token]) -> Option<usize> {
        match ahead {
            [] => Some(0),
            [open, define, header, rest @ ..]
                if open.opens() && define.is_one_of(&["define"]) && header.is_one_of(HEADERS) =>
            {
                let is_action = header.opens() && rest.first().is_some_and(|it| it.is_one_of(&["action"]));
                *self = Self { has_sections: !is_action, key_depth: is_action.then_some(1) };
                Some(0)
            }
            [open, key, ..]
                if open.opens() && self.has_sections && key.is_keyword() && key.is_one_of(SECTIONS) =>
            {
                self.key_depth = key.is_one_of(&[":action", ":axiom"]).then_some(2);
                Some(1)
            }
            // An action that has lost its `(`.
            [key, ..]
                if key.is_keyword()
                    && !follows_open
                    && self.has_sections
                    && key.is_one_of(&[":action", ":axiom"]) =>
            {
                self.key_depth = Some(2);
                None
            }
            [key, ..] if key.is_keyword() && !follows_open && key.is_one_of(KEYS) => self.key_depth,
            _ => None,
        }
    }
}
