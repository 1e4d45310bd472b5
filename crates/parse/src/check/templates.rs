//! Prose templates, which live in comments so that other planners still read the file:
//! `;@action travel: {who} rode to {to}`.

use hashbrown::HashMap;
use storyplan_model::{
    ActionId, Diagnostic, Direction, FactPhrases, ObjectId, Pronoun, StableSort, Template, TemplatePart,
    TypeId, fold,
};
use storyplan_syntax::{Kind, Node, Remark};

use super::Checker;
use crate::names;
use crate::outline::Outline;
use crate::report::{error, expected, respelling, warning};

const KINDS: [&str; 9] = ["action", "fact", "aim", "deed", "scruple", "name", "pronoun", "menu", "minor"];

/// `;@KIND [not] SUBJECT: WORDING`
pub struct Entry<'t> {
    kind: &'static str,
    positive: bool,
    /// A name, or the whole text of a wide goal.
    pub subject: Node<'t>,
    pub wording: &'t str,
}

impl Entry<'_> {
    /// Where its wording belongs, among those for a fact.
    pub fn place_in<'p>(&self, phrases: &'p mut FactPhrases) -> &'p mut Option<Template> {
        match (self.kind, self.positive) {
            ("fact", true) => &mut phrases.holds,
            ("fact", false) => &mut phrases.fails,
            ("aim", true) => &mut phrases.aim,
            ("aim", false) => &mut phrases.negative_aim,
            ("scruple", true) => &mut phrases.scruple,
            ("scruple", false) => &mut phrases.negative_scruple,
            (_, true) => &mut phrases.deed,
            (_, false) => &mut phrases.negative_deed,
        }
    }
}

impl Checker<'_> {
    pub(super) fn read_templates(&mut self, outline: &Outline) {
        let mut given = HashMap::new();
        let mut type_pronouns = Vec::new();
        for &remark in &outline.remarks {
            let span = remark.span;
            let Some(entry) = self.template_entry(remark) else { continue };
            // An action may have several wordings.
            let variant = (entry.kind == "action").then_some(entry.wording);
            let key = (entry.kind, entry.positive, entry.subject.key().to_owned(), variant);
            if let Some(first) = given.insert(key, entry.subject.span) {
                let message =
                    format!("this `;@{}` template for {} is given twice", entry.kind, entry.subject);
                let twice = error("duplicate-template", entry.subject.span, message);
                self.report.add(twice.with_related(first, "also given here").with_help("remove one of them"));
                continue;
            }
            match entry.kind {
                "action" | "menu" | "minor" => self.set_action_phrase(&entry, remark),
                "name" => self.set_display_name(&entry, remark, outline.is_in_problem(span)),
                "pronoun" => {
                    self.set_pronoun(&entry, remark, outline.is_in_problem(span), &mut type_pronouns)
                }
                "fact" | "aim" | "deed" if entry.subject.key().starts_with('(') => {
                    self.set_wide_phrase(&entry, remark, outline.is_in_problem(span))
                }
                _ if self.is_about_numbers(&entry) => self.set_numeric_phrase(&entry, remark),
                _ => self.set_fact_phrase(&entry, remark),
            };
        }
        // Smaller types go first, and none overrides what an object already has.
        type_pronouns.stable_sort_by_key(|&(kind, _)| {
            (self.world.problem.members[kind].len(), self.types.breadth(kind))
        });
        for (kind, pronoun) in type_pronouns {
            for member in &self.world.problem.members[kind] {
                self.world.problem.objects[*member].pronoun.get_or_insert(pronoun);
            }
        }
    }

    /// `None` for an ordinary comment, and for a faulty template, which is reported.
    fn template_entry<'t>(&mut self, remark: Remark<'t>) -> Option<Entry<'t>> {
        let (lead, body) = remark.text.split_once('@')?;
        let (word, rest) = body.split_at(body.find(|it: char| !it.is_alphanumeric()).unwrap_or(body.len()));
        let key = fold(word);
        let Some(kind) = KINDS.into_iter().find(|&kind| kind == key && lead.ends_with(';')) else {
            // With a space before the `@`, only the colon shows that a template was meant.
            let near = self
                .report
                .suggester
                .nearest(&key, KINDS)
                .filter(|_| lead.ends_with(';') || rest.contains(':'))?;
            let ignored =
                warning("misspelt-template", remark.span_of(word), "this comment is not read as a template");
            let opening = &remark.text[..=lead.len() + word.len()];
            let fix = respelling(opening, &format!(";@{near}"), remark.span_of(opening));
            return self.report.fail(ignored.with_help(format!("did you mean `;@{near}`?")).with_fix(fix));
        };
        if let Some((formula, wording)) = rest.split_once("):").filter(|_| rest.trim_start().starts_with('('))
        {
            let subject = remark.symbol(rest[..=formula.len()].trim_start());
            if !wording.trim().is_empty() {
                return Some(Entry { kind, positive: true, subject, wording: wording.trim() });
            }
        }
        // A name may hold a colon, so one with a space after it is preferred.
        let parts = rest.split_once(": ").filter(|(subject, _)| subject.split_whitespace().count() <= 2);
        let (subject, wording) = parts.or_else(|| rest.split_once(':')).unwrap_or(rest.split_at(rest.len()));
        let (positive, subject) = match subject.split_whitespace().collect::<Vec<_>>()[..] {
            [name] => (true, Some(name)),
            [not, name] if fold(not) == "not" && matches!(kind, "fact" | "aim" | "deed" | "scruple") => {
                (false, Some(name))
            }
            [word, _]
                if matches!(&*fold(word), "more" | "less") && matches!(kind, "fact" | "aim" | "deed") =>
            {
                (true, Some(subject.trim()))
            }
            _ => (true, None),
        };
        match (subject, wording.trim()) {
            (Some(subject), wording) if !wording.is_empty() || kind == "minor" => {
                Some(Entry { kind, positive, subject: remark.symbol(subject), wording })
            }
            _ => {
                let form = if kind == "minor" { "ACTION`, one to a line" } else { "NAME: WORDING`" };
                self.report.fail(error("bad-template", remark.span, format!("expected `;@{kind} {form}")))
            }
        }
    }

    /// Of several actions with the name, it words each that has its placeholders.
    fn set_action_phrase(&mut self, entry: &Entry, remark: Remark) -> Option<()> {
        let actions = names::actions(&entry.subject, &self.world, self.report);
        if actions.len() > 1 {
            let report = std::mem::take(self.report);
            let worded = actions.iter().filter_map(|&id| self.word_action(id, entry, remark)).count();
            let mut quiet = std::mem::replace(self.report, report);
            self.report.mentions.append(&mut quiet.mentions);
            if worded > 0 {
                return Some(());
            }
        }
        self.word_action(*actions.first()?, entry, remark)
    }

    fn word_action(&mut self, id: ActionId, entry: &Entry, remark: Remark) -> Option<()> {
        let parameters = self.world.domain.actions[id].parameters.iter().map(|it| it.name.clone()).collect();
        let template = remark.template(entry.wording, &[parameters], self.report)?;
        let action = &mut self.world.domain.actions[id];
        match entry.kind {
            "menu" => action.telling.menu = Some(template),
            "minor" => {
                action.telling.is_minor = true;
                action.telling.run = Some(template).filter(|_| !entry.wording.is_empty());
            }
            _ if action.phrase.is_some() => action.telling.other_phrases.push(template),
            _ => action.phrase = Some(template),
        }
        Some(())
    }

    fn set_fact_phrase(&mut self, entry: &Entry, remark: Remark) -> Option<()> {
        let Some(id) = names::predicate(&entry.subject, &self.world, self.inferred, self.report) else {
            self.undeclared.note_wording(entry.subject.key(), entry.wording);
            return None;
        };
        let declarations = self.predicate_parameters[id.index()].clone();
        let template = remark.template(entry.wording, &declarations, self.report)?;
        *entry.place_in(&mut self.world.domain.predicates[id].phrases) = Some(template);
        Some(())
    }

    fn is_about_numbers(&self, entry: &Entry) -> bool {
        let key = entry.subject.key();
        key.contains(char::is_whitespace)
            || (self.functions.names.contains(key) && !self.world.domain.predicate_names.contains(key))
    }

    /// `;@fact gold: ...` for a value, or `;@aim more gold: ...` and the like for a standing wish.
    fn set_numeric_phrase(&mut self, entry: &Entry, remark: Remark) -> Option<()> {
        let mut words = entry.subject.text().split_whitespace();
        let function = self.numeric_function(&remark.symbol(words.next_back()?))?;
        let mut parameters = self.functions.parameters.get(&function).cloned().unwrap_or_default();
        if let Some(word) = words.next() {
            let direction = if fold(word) == "more" { Direction::More } else { Direction::Less };
            let template = remark.template(entry.wording, &[parameters], self.report)?;
            let wish = self.wish_predicate(function, direction);
            *entry.place_in(&mut self.world.domain.predicates[wish].phrases) = Some(template);
        } else if entry.kind == "fact" && entry.positive {
            parameters.push("value".to_owned());
            self.world.domain.functions[function].phrase =
                Some(remark.template(entry.wording, &[parameters], self.report)?);
        } else {
            let message = format!("{} is a number, which takes only `;@fact`", entry.subject);
            let help = format!("for a standing wish, write `;@aim more {}: ...`", entry.subject.text());
            self.report.add(error("bad-template", entry.subject.span, message).with_help(help));
        }
        Some(())
    }

    fn set_display_name(&mut self, entry: &Entry, remark: Remark, is_in_problem: bool) -> Option<()> {
        let Template(parts) = remark.template(entry.wording, &[], self.report)?;
        let id = self.described_object(entry, is_in_problem)?;
        if let Some(TemplatePart::Text(name)) = parts.into_iter().next() {
            self.world.problem.objects[id].display_name = Some(name);
        }
        Some(())
    }

    fn set_pronoun(
        &mut self,
        entry: &Entry,
        remark: Remark,
        is_in_problem: bool,
        type_pronouns: &mut Vec<(TypeId, Pronoun)>,
    ) -> Option<()> {
        let word = remark.symbol(entry.wording);
        let Some(pronoun) = Pronoun::named(word.key()) else {
            let fault = expected(&word, "`he`, `she`, `it` or `they`");
            return self.report.fail(Diagnostic { code: "bad-template", ..fault });
        };
        let subject = entry.subject.key();
        match self.types.find(subject).filter(|_| !self.world.problem.object_names.contains(subject)) {
            Some(kind) => {
                self.report.used(entry.subject.span, Kind::Type);
                type_pronouns.push((kind, pronoun));
            }
            None => {
                let id = self.described_object(entry, is_in_problem)?;
                self.world.problem.objects[id].pronoun = Some(pronoun);
            }
        }
        Some(())
    }

    /// A domain may describe the objects of all its problems, so there an unknown one is no error.
    fn described_object(&mut self, entry: &Entry, is_in_problem: bool) -> Option<ObjectId> {
        self.report.used(entry.subject.span, Kind::Object);
        match is_in_problem {
            true => names::object(&entry.subject, &self.world, self.inferred, self.report),
            false => self.world.object_named(entry.subject.key()),
        }
    }
}
