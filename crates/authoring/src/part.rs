//! Which part of a world a file holds, so that an editor can find the others.

use storyplan_belief_parse::{self as beliefs, is_belief_language};
use storyplan_model::SourceId;
use storyplan_syntax::{Node, Report, parse};

#[derive(Clone, Debug, Default)]
pub struct Part {
    /// Whether it has a domain, or in Sabre's language an action.
    pub has_laws: bool,
    /// Whether it has a problem, or in Sabre's language no action or the author's utility.
    pub has_problem: bool,
    pub has_goal: bool,
    /// The name of the domain that it defines, or else asks for, folded.
    pub domain: Option<String>,
    pub has_beliefs: bool,
    /// The files that its `;@with` comments name.
    pub named_files: Vec<String>,
}

impl Part {
    pub fn of(text: &str) -> Self {
        let names =
            text.lines().filter_map(|line| line.trim().trim_start_matches([';', '/']).strip_prefix("@with "));
        let mut part =
            Self { named_files: names.map(|it| it.trim().to_owned()).collect(), ..Self::default() };
        if is_belief_language(text) {
            let (has_laws, has_goal) = beliefs::has_action_and_goal(text);
            return Self {
                has_laws,
                has_problem: has_goal || !has_laws,
                has_goal,
                has_beliefs: true,
                ..part
            };
        }
        let forms = parse(text, SourceId::new(0), &mut Report::default()).map_or(Vec::new(), |it| it.forms);
        let name_in = |form: &Node| form.rest().first().map(|name| name.key().to_owned());
        for item in forms.iter().filter(|form| form.head() == "define").flat_map(Node::rest) {
            match [item.head(), item.key()] {
                ["domain", _] => {
                    part.has_laws = true;
                    part.domain = name_in(item);
                }
                ["action", _] => part.has_laws = true,
                ["problem", _] => part.has_problem = true,
                [":domain", _] if !part.has_laws => part.domain = name_in(item),
                [":goal" | ":endings" | ":bardichegoal", _] | [_, ":goal"] => part.has_goal = true,
                _ => {}
            }
        }
        part
    }
}
