//! The `:key value` pairs of actions and triggers, and what to say of a key or section that is not ours.

use storyplan_model::{Diagnostic, did_you_mean, spelling_distance};
use storyplan_syntax::{Kind, Node, Role};

use crate::report::{Report, error, expected, respelling, unsupported, warning};

/// Keys and sections of other dialects that would change a world's meaning, and what they are for.
const FOREIGN: &[(&[&str], &str)] = &[
    (&[":durative-action", ":duration", ":process", ":event"], "durative actions, processes and events"),
    (&[":task", ":method", ":htn", ":expansion", ":decomposition"], "hierarchical tasks"),
    (
        &[":fail", ":belief", ":beliefs", ":observe", ":observing", ":observers", ":sensor"],
        "beliefs and observations",
    ),
    (&[":extends", ":situation", ":timeless", ":safety", ":domain-variables"], "these parts of PDDL 1.2"),
    (&[":utility", ":preferences"], "utilities and preferences"),
    (&[":cost"], "costs outside `(increase (total-cost) ...)`"),
];

/// Words that are not spelt like the key that they stand for.
const SYNONYMS: &[(&[&str], &str)] = &[
    (&[":params", ":args", ":arguments", ":variables", ":vars"], ":parameters"),
    (&[":condition", ":conditions", ":requires"], ":precondition"),
    (&[":post", ":postcondition", ":postconditions", ":add", ":del", ":delete", ":result"], ":effect"),
    (&[":character", ":characters", ":consenting", ":performer", ":performers"], ":actors"),
    (&[":parameters", ":variables"], ":vars"),
    (&[":precondition", ":condition"], ":context"),
    (&[":effect"], ":implies"),
    (&[":start", ":state"], ":init"),
    (&[":outcome"], ":goal"),
    (&[":operator"], ":action"),
    (&[":trigger"], ":axiom"),
];

pub struct Field<'n> {
    /// The known key that it stands for, even if it is misspelt.
    pub name: &'static str,
    pub key: &'n Node<'n>,
    pub values: &'n [Node<'n>],
}

/// The fields of one form whose keys are among the known ones, each key once.
pub struct Fields<'n>(Vec<Field<'n>>);

impl<'n> Fields<'n> {
    pub fn read(items: &'n [Node<'n>], known: &'static [&'static str], report: &mut Report) -> Self {
        let mut fields: Vec<Field> = Vec::new();
        let mut misspelt = Vec::new();
        let is_bare_key = |node: &Node| known.iter().any(|key| key[1..] == *node.key());
        let is_wrapped_key = |node: &Node| known.contains(&node.head());
        let is_absent = |name: &str| items.iter().all(|item| item.key() != name);
        let starts_field = |last: &Node, next: &Node| {
            next.is_keyword() || is_wrapped_key(next) || (last.is_list() && is_bare_key(next))
        };
        for group in items.chunk_by(|last, next| !starts_field(last, next)) {
            if report.is_full() && known.iter().all(|&name| name != group[0].key()) {
                continue;
            }
            let key = &group[0];
            let values = &group[1..];
            if let Some(&name) = known.iter().find(|name| name[1..] == *key.key()) {
                misspelt.push(Field { name, key, values });
                let fix = respelling(key.text(), name, key.span).certain_if(is_absent(name));
                report.add(expected(key, "a key").with_help(did_you_mean(name)).with_fix(fix));
            } else if !key.is_keyword() {
                report.mention(key.span, Kind::Keyword, Role::InsteadOf(known));
                let example = if is_wrapped_key(key) { key.head() } else { known[0] };
                let help = format!("a key stands outside parentheses, before its value: `{example} (...)`");
                report.add(expected(key, "a key").with_help(help));
            } else if let Some(first) = fields.iter().find(|field| field.name == key.key()) {
                report.add(given_twice(key, first.key));
            } else if let Some(&name) = known.iter().find(|&&name| name == key.key()) {
                fields.push(Field { name, key, values });
            } else {
                let (mut finding, meant) = unknown_key(key, "key", known, report);
                finding.fixes.iter_mut().for_each(|fix| fix.is_certain &= meant.is_some_and(is_absent));
                report.add(finding);
                misspelt.extend(meant.map(|name| Field { name, key, values }));
            }
        }
        // Read as what they were meant to be, they leave nothing missing that would draw more errors.
        fields.append(&mut misspelt);
        Self(fields)
    }

    pub fn get(&self, key: &str) -> Option<&Field<'n>> {
        self.0.iter().find(|field| field.name == key)
    }

    /// Empty if the key is absent.
    pub fn values(&self, key: &str) -> &'n [Node<'n>] {
        self.get(key).map_or(&[], |field| field.values)
    }

    /// The items of a value that is a list. Its parentheses may be left out.
    pub fn list(&self, key: &str) -> &'n [Node<'n>] {
        match self.values(key) {
            [only] if only.is_list() || only.key() == "nil" => only.items(),
            values => values,
        }
    }
}

pub fn given_twice(key: &Node, first: &Node) -> Diagnostic {
    error("duplicate-key", key.span, format!("{key} is given twice"))
        .with_related(first.span, "first given here")
        .with_help("merge the two")
}

/// An error if `key` is a slip for one of `known` or belongs to a feature that we lack, otherwise a warning.
/// With it comes the key that was meant.
pub fn unknown_key(
    key: &Node,
    noun: &str,
    known: &'static [&'static str],
    report: &mut Report,
) -> (Diagnostic, Option<&'static str>) {
    /// Keys are few and unlike each other, so one that is this near can be no other.
    const MOST_SLIPS: usize = 2;
    report.mention(key.span, Kind::Keyword, Role::InsteadOf(known));
    let synonym = SYNONYMS.iter().find(|(words, ours)| words.contains(&key.key()) && known.contains(ours));
    let foreign = FOREIGN.iter().find(|(keys, _)| keys.contains(&key.key()));
    if let (None, Some((_, feature))) = (synonym, foreign) {
        return (unsupported(key, feature), None);
    }
    let word = key.key();
    let shortened_or_lengthened =
        known.iter().find(|ours| word.len() > 3 && (ours.starts_with(word) || word.starts_with(**ours)));
    let meant = synonym
        .map(|(_, ours)| ours)
        .or(shortened_or_lengthened)
        .copied()
        .or_else(|| report.suggester.nearest(key.key(), known.iter().copied()));
    let finding = match meant {
        Some(near) => {
            let is_certain = synonym.is_none() && spelling_distance(word, near) <= MOST_SLIPS;
            error("misspelt-key", key.span, format!("unknown {noun} {key}"))
                .with_help(did_you_mean(near))
                .with_fix(respelling(key.text(), near, key.span).certain_if(is_certain))
        }
        None => warning("unknown-key", key.span, format!("unknown {noun} {key} is ignored")),
    };
    (finding, meant)
}
