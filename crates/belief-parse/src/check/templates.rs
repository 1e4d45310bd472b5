//! Prose templates, which live in comments so that Sabre still reads the file:
//! `//@action travel: {who} rode to {to}`.

use storyplan_belief_model::{BOOLEAN, Parameter};
use storyplan_model::{Diagnostic, Pronoun, Template};
use storyplan_syntax::messages::{error, quoted};
use storyplan_syntax::{Kind, Remark, Report, Word};

use super::Checker;

const KINDS: [&str; 4] = ["action", "fact", "name", "pronoun"];
/// Those that only a world in PDDL can use.
const PDDL_KINDS: [&str; 5] = ["aim", "deed", "scruple", "menu", "minor"];

/// `//@KIND [not] SUBJECT: WORDING`
struct Entry<'t> {
    kind: &'t str,
    is_negative: bool,
    subject: Word<'t>,
    remark: Remark<'t>,
    wording: &'t str,
}

/// Where a template may go, and the names of its placeholders there.
type Slot<'w> = (&'w mut Option<Template>, Vec<String>);

impl Checker<'_, '_> {
    pub(super) fn read_templates(&mut self, remarks: &[Remark]) {
        for &remark in remarks {
            let Some(entry) = self.entry(remark) else { continue };
            match entry.kind {
                "action" => self.set_action_phrase(&entry),
                "fact" => self.set_fact_phrase(&entry),
                _ => self.describe_entity(&entry),
            };
        }
    }

    /// `None` for an ordinary comment, and for a faulty template, which is reported.
    fn entry<'t>(&mut self, remark: Remark<'t>) -> Option<Entry<'t>> {
        let (_, body) = remark.text.split_once('@')?;
        let (head, wording) = body.split_once(':').unwrap_or((body, ""));
        let words: Vec<&str> = head.split_whitespace().collect();
        let kind = *words.first()?;
        if PDDL_KINDS.contains(&kind) {
            let message = format!("`//@{kind}` is not available for a world with beliefs");
            return self.report.fail(Diagnostic::warning("unsupported", message).at(remark.span));
        }
        if !KINDS.contains(&kind) {
            let near = self.report.suggester.nearest(kind, KINDS)?;
            let ignored = Diagnostic::warning("misspelt-template", "this comment is not read as a template");
            return self.report.fail(ignored.at(remark.span).with_help(format!("did you mean `//@{near}`?")));
        }
        match words[1..] {
            [subject] | ["not", subject]
                if !wording.trim().is_empty() && (words.len() == 2 || kind == "fact") =>
            {
                let subject = Word { text: subject, key: subject, span: remark.span_of(subject) };
                Some(Entry { kind, is_negative: words.len() == 3, subject, remark, wording: wording.trim() })
            }
            _ => self.report.fail(error(
                "bad-template",
                remark.span,
                format!("expected `//@{kind} NAME: WORDING`"),
            )),
        }
    }

    fn set_action_phrase(&mut self, entry: &Entry) -> Option<()> {
        self.report.used(entry.subject.span, Kind::Action);
        let named = self.world.actions.iter_mut().filter(|it| it.event.name == entry.subject.text);
        let slots: Vec<Slot> = named.map(|it| (&mut it.phrase, names(&it.event.parameters))).collect();
        if slots.is_empty() {
            let known = self.world.actions.iter().map(|it| it.event.name.as_str());
            return self.report.unknown(
                "unknown-action",
                entry.subject,
                known,
                "there is no action of that name",
            );
        }
        fill(slots, entry, self.report)
    }

    fn set_fact_phrase(&mut self, entry: &Entry) -> Option<()> {
        self.report.used(entry.subject.span, Kind::Predicate);
        let mut slots: Vec<Slot> = Vec::new();
        for property in self.world.properties.iter_mut().filter(|it| it.name == entry.subject.text) {
            let mut placeholders = names(&property.parameters);
            if property.kind != BOOLEAN && !entry.is_negative {
                placeholders.push("value".to_owned());
            }
            let slot = if entry.is_negative { &mut property.negative_phrase } else { &mut property.phrase };
            slots.push((slot, placeholders));
        }
        if slots.is_empty() {
            let known = self.world.properties.iter().map(|it| it.name.as_str());
            return self.report.unknown(
                "unknown-property",
                entry.subject,
                known,
                "declare it with `property`",
            );
        }
        fill(slots, entry, self.report)
    }

    fn describe_entity(&mut self, entry: &Entry) -> Option<()> {
        self.report.used(entry.subject.span, Kind::Object);
        let Some(&entity) = self.entities.get(entry.subject.text) else {
            let known = self.world.entities.iter().map(|it| it.name.as_str());
            return self.report.unknown("unknown-name", entry.subject, known, "declare it with `entity`");
        };
        let entity = &mut self.world.entities[entity];
        let was_given = match (entry.kind, Pronoun::named(entry.wording)) {
            ("name", _) => entity.display_name.replace(entry.wording.to_owned()).is_some(),
            (_, Some(pronoun)) => entity.pronoun.replace(pronoun).is_some(),
            (_, None) => {
                let message = "expected `he`, `she`, `it` or `they`";
                return self.report.fail(error("bad-template", entry.subject.span, message));
            }
        };
        if was_given { self.report.fail(given_twice(entry)) } else { Some(()) }
    }
}

fn names(parameters: &[Parameter]) -> Vec<String> {
    parameters.iter().map(|it| it.name.clone()).collect()
}

fn given_twice(entry: &Entry) -> Diagnostic {
    let message =
        format!("this `//@{}` template for {} is given twice", entry.kind, quoted(entry.subject.text));
    error("duplicate-template", entry.subject.span, message)
}

/// Of several declarations with one name, a template is for each that has its placeholders and no template yet.
fn fill(slots: Vec<Slot>, entry: &Entry, report: &mut Report) -> Option<()> {
    let first_placeholders = slots[0].1.clone();
    let mut fits_any = false;
    let mut is_placed = false;
    for (slot, placeholders) in slots {
        let mut quiet = Report::default();
        let template = entry.remark.template(entry.wording, &[placeholders], &mut quiet);
        report.mentions.append(&mut quiet.mentions);
        fits_any |= template.is_some();
        if slot.is_none() && template.is_some() {
            *slot = template;
            is_placed = true;
        }
    }
    match (is_placed, fits_any) {
        (true, _) => Some(()),
        (false, true) => report.fail(given_twice(entry)),
        (false, false) => entry.remark.template(entry.wording, &[first_placeholders], report).map(drop),
    }
}
