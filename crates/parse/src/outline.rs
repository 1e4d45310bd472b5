//! Sorts the forms of all files into sections, so that the checker sees one shape whatever their dialect,
//! their order and their division into files.

use storyplan_model::{Diagnostic, Span};
use storyplan_syntax::{Document, Kind, Node, Remark, Role};

use crate::keys::{Fields, unknown_key};
use crate::report::{Report, error, expected, respelling, unsupported};

const DOMAIN_SECTIONS: &[&str] = &[
    ":requirements",
    ":types",
    ":constants",
    ":objects",
    ":predicates",
    ":functions",
    ":constraints",
    ":action",
    ":axiom",
    ":derived",
    ":intendable",
    ":delegatable",
];
const PROBLEM_SECTIONS: &[&str] = &[
    ":domain",
    ":requirements",
    ":objects",
    ":constants",
    ":init",
    ":goal",
    ":endings",
    ":bardichegoal",
    ":constraints",
    ":metric",
    ":length",
];
const IPOCL_PROBLEM_KEYS: &[&str] = &[":inits", ":init", ":goal", ":constraints", ":domain", ":rank-fun"];
/// Lisp that IPOCL's files hold for their own planner's sake.
const LISP_FORMS: &[&str] = &["in-package", "defun", "defvar", "defparameter", "setf", "setq"];

#[derive(Clone, Copy)]
pub struct Section<'n> {
    /// The known key that it stands for, even if it is misspelt.
    pub name: &'static str,
    pub key: &'n Node<'n>,
    pub body: &'n [Node<'n>],
    pub span: Span,
}

pub struct WrittenAction<'n> {
    pub name: &'n Node<'n>,
    /// Its keys and values.
    pub body: &'n [Node<'n>],
    pub span: Span,
}

#[derive(Default)]
pub struct Outline<'n> {
    /// The name in the first `(domain NAME)`, and that in the last `(problem NAME)` that has a `:goal`, if any has.
    pub domain: Option<&'n Node<'n>>,
    pub problem: Option<&'n Node<'n>>,
    /// IPOCL's problems declare no objects.
    pub has_ipocl_problem: bool,
    pub actions: Vec<WrittenAction<'n>>,
    pub remarks: Vec<Remark<'n>>,
    files: Vec<&'n Document<'n>>,
    /// Each `(define (domain ...) ...)` and `(define (problem ...) ...)`.
    domains: Vec<&'n Node<'n>>,
    problems: Vec<&'n Node<'n>>,
    sections: Vec<Section<'n>>,
    /// How many of the sections are those of domains.
    domain_sections: usize,
    /// A file gave nothing, and an error has said why.
    has_failed_file: bool,
}

impl<'n> Outline<'n> {
    pub fn has_domain(&self) -> bool {
        self.domain.is_some() || !self.actions.is_empty()
    }

    pub fn is_in_problem(&self, span: Span) -> bool {
        let mut problems =
            self.problems.iter().map(|it| it.span).filter(|it| it.source == span.source).peekable();
        let mut laws = self.domains.iter().copied().chain(self.actions.first().map(|it| it.name));
        (problems.peek().is_some() && laws.all(|form| form.span.source != span.source))
            || problems.any(|problem| (problem.start..problem.end).contains(&span.start))
    }

    /// The text of the file that holds `span`.
    pub fn text_around(&self, span: Span) -> &'n str {
        self.files.iter().find(|file| file.span.source == span.source).map_or("", |file| file.text)
    }

    /// The domain or the problem that holds `span`.
    pub fn definition_around(&self, span: Span) -> Option<&'n Node<'n>> {
        self.domains.iter().chain(&self.problems).copied().find(|form| form.span.encloses(span))
    }

    /// The name by which a problem asks for a domain that was not given.
    pub fn stray_domain_name(&self) -> Option<&'n Node<'n>> {
        let mut named = self.sections(&[":domain"]).filter_map(|section| section.body.first());
        named.find(|name| self.domains.iter().all(|form| name_of(form).key() != name.key()))
    }

    /// The items of every section.
    pub fn all_items(&self) -> impl Iterator<Item = &'n Node<'n>> {
        self.sections.iter().flat_map(|section| section.body)
    }

    /// The sections with one of these keys, in the order of the text, the domain's first.
    pub fn sections(&self, keys: &'static [&str]) -> impl Iterator<Item = &Section<'n>> {
        self.sections.iter().filter(|section| keys.contains(&section.name))
    }

    /// The items of all those sections.
    pub fn items(&self, keys: &'static [&str]) -> impl Iterator<Item = &'n Node<'n>> {
        self.sections(keys).flat_map(|section| section.body)
    }

    /// `file` is `None` if it could not be parsed.
    pub fn add_file(&mut self, name: &str, file: Option<&'n Document<'n>>, report: &mut Report) {
        let Some(file) = file.filter(|file| file.forms.iter().any(|form| form.head() == "define")) else {
            self.has_failed_file = true;
            if let Some(file) = file {
                report.add(no_definition(name, file));
            }
            return;
        };
        self.remarks.extend(file.remarks());
        self.files.push(file);

        let is_ignored = |form: &Node| LISP_FORMS.contains(&form.head()) || form.is_fence();
        let mut follows_stray = false;
        for form in file.forms.iter().filter(|form| !is_ignored(form)) {
            let is_stray = form.head() != "define";
            if !is_stray {
                self.add_definition(form, report);
            } else if !follows_stray {
                let message = format!("{form} stands outside any `(define ...)`");
                let help = "start a comment with `;`, or look for a `)` that ends the definition too early";
                report.add(error("stray-text", form.span, message).with_help(help));
            }
            follows_stray = is_stray;
        }
    }

    fn add_definition(&mut self, form: &'n Node<'n>, report: &mut Report) {
        let header = form.rest().first().unwrap_or(form);
        let body = form.items().get(2..).unwrap_or_default();
        match (header.head(), header.rest()) {
            ("domain", [name]) if !name.is_list() => {
                if Self::admit(&mut self.domains, form, "domain", report) {
                    self.domain.get_or_insert(name);
                    let problem_sections = self.sections.split_off(self.domain_sections);
                    self.add_sections(body, DOMAIN_SECTIONS, report);
                    self.domain_sections = self.sections.len();
                    self.sections.extend(problem_sections);
                }
            }
            ("problem", [name]) if !name.is_list() => {
                if Self::admit(&mut self.problems, form, "problem", report) {
                    if self.problem.is_none() || has_goal(form) {
                        self.problem = Some(name);
                    }
                    if body.first().is_some_and(Node::is_keyword) {
                        self.has_ipocl_problem = true;
                        self.add_ipocl_problem(body, report);
                    } else {
                        self.add_sections(body, PROBLEM_SECTIONS, report);
                    }
                }
            }
            ("action", [name]) if name.is_name() => self.add_action(name, body, form, report),
            ("interesting-conditions", _) => {}
            ("decomposition", _) => report.add(unsupported(header, "hierarchical tasks")),
            _ => {
                self.has_failed_file = true;
                report.add(expected(header, "`(domain NAME)` or `(problem NAME)`"));
            }
        }
    }

    /// The definitions of different files are merged. So are a town and its quest in one file, but two
    /// others of a kind there are a slip, as is one that is given twice.
    fn admit(known: &mut Vec<&'n Node<'n>>, form: &'n Node<'n>, noun: &str, report: &mut Report) -> bool {
        let name = name_of(form);
        let is_rival =
            |other: &Node| other.span.source == form.span.source && has_goal(other) == has_goal(form);
        let is_copy =
            |other: &Node| name_of(other).key() == name.key() && other.on_one_line() == form.on_one_line();
        let Some(first) = known.iter().find(|other| is_rival(other) || is_copy(other)) else {
            known.push(form);
            return true;
        };
        let (message, help) = match is_rival(first) {
            true => (
                format!("{name} is a second {noun}"),
                "give each a file of its own, if they are to be merged",
            ),
            false => (format!("the {noun} {name} is given twice"), "give each file once"),
        };
        let second = error("duplicate-definition", name.span, message);
        report.add(second.with_related(name_of(first).span, "the first").with_help(help));
        false
    }

    fn add_sections(&mut self, forms: &'n [Node<'n>], known: &'static [&'static str], report: &mut Report) {
        // Words in a row are one slip, such as a comment without its `;`.
        let is_word = |form: &Node| !form.is_list() && !form.is_keyword();
        for form in forms.chunk_by(|last, next| is_word(last) && is_word(next)).map(|run| &run[0]) {
            let Some(key) = form.items().first().filter(|key| key.is_keyword()) else {
                let word = form.items().first().unwrap_or(form);
                report.mention(word.span, Kind::Keyword, Role::InsteadOf(known));
                let fault = expected(form, "a section");
                let with_colon = format!(":{}", word.key());
                match report.suggester.nearest(&with_colon, known.iter().copied()) {
                    Some(near) if form.is_list() => {
                        let fix = respelling(word.text(), near, word.span).certain_if(near == with_colon);
                        report.add(fault.with_help(format!("did you mean `({near} ...)`?")).with_fix(fix));
                        self.add_section(near, form, report);
                    }
                    Some(near) => report.add(fault.with_help(format!("did you mean `({near} ...)`?"))),
                    None if is_word(form) => report.add(fault.with_help(
                        "start a comment with `;`, or look for a `)` that ends a section too early",
                    )),
                    None => {
                        report.add(fault.with_help("a `)` may have ended the section before it too early"))
                    }
                }
                continue;
            };
            let name = known.iter().copied().find(|&name| name == key.key());
            if let Some(name) = name.or_else(|| unknown_section(form, key, known, report)) {
                self.add_section(name, form, report);
            }
        }
    }

    /// `name` is the known key that the head of `form` stands for.
    fn add_section(&mut self, name: &'static str, form: &'n Node<'n>, report: &mut Report) {
        match (name, form.rest()) {
            (":action", [name, body @ ..]) if name.is_name() => self.add_action(name, body, form, report),
            (":action", body) => report.add(expected(body.first().unwrap_or(form), "the action's name")),
            (_, body) => self.sections.push(Section { name, key: &form.items()[0], body, span: form.span }),
        }
    }

    fn add_action(&mut self, name: &'n Node<'n>, body: &'n [Node<'n>], form: &Node, report: &mut Report) {
        report.declared(name.span, Kind::Action, form.span, None);
        self.actions.push(WrittenAction { name, body, span: form.span });
    }

    fn add_ipocl_problem(&mut self, body: &'n [Node<'n>], report: &mut Report) {
        let fields = Fields::read(body, IPOCL_PROBLEM_KEYS, report);
        for field in IPOCL_PROBLEM_KEYS.iter().filter_map(|key| fields.get(key)) {
            let end = field.values.last().unwrap_or(field.key).span.end;
            self.sections.push(Section {
                name: field.name,
                key: field.key,
                body: field.values,
                span: Span { end, ..field.key.span },
            });
        }
    }

    pub fn report_missing_parts(&self, needs_problem: bool, report: &mut Report) {
        if self.has_failed_file {
            return;
        }
        if !self.has_domain() {
            let help = "also give the file that holds `(define (domain ...) ...)`";
            report.add(Diagnostic::error("missing-domain", "no domain was given").with_help(help));
        } else if needs_problem && self.problem.is_none() {
            let help = "also give the file that holds `(define (problem ...) ...)`";
            report.add(Diagnostic::error("missing-problem", "no problem was given").with_help(help));
        }
    }
}

fn has_goal(definition: &Node) -> bool {
    definition.items().iter().any(|section| matches!(section.head(), ":goal" | ":endings" | ":bardichegoal"))
}

/// The NAME of `(define (domain NAME) ...)` or `(define (problem NAME) ...)`.
fn name_of<'n>(definition: &'n Node<'n>) -> &'n Node<'n> {
    &definition.rest()[0].rest()[0]
}

/// For a file of that name that has no `(define ...)`.
pub fn no_definition(name: &str, file: &Document) -> Diagnostic {
    let help = "a file holds `(define (domain NAME) ...)`, `(define (problem NAME) ...)` or both";
    match file.forms.first() {
        Some(form) => expected(form, "`(define ...)`"),
        None => error("empty-file", Span { end: 0, ..file.span }, format!("{name} is empty")),
    }
    .with_help(help)
}

/// Reports it, and returns the section that was meant. Read as that, it leaves nothing undeclared.
fn unknown_section(
    form: &Node,
    key: &Node,
    known: &'static [&'static str],
    report: &mut Report,
) -> Option<&'static str> {
    for (sections, home) in [(DOMAIN_SECTIONS, "domain"), (PROBLEM_SECTIONS, "problem")] {
        if let Some(&name) = sections.iter().find(|&&name| name == key.key()) {
            let misplaced = error("misplaced-section", key.span, format!("{key} belongs in the {home}"));
            report.add(misplaced.with_help(format!("move it into `(define ({home} ...) ...)`")));
            return Some(name).filter(|_| home == "domain");
        }
    }
    let (finding, meant) = unknown_key(key, "section", known, report);
    // Words alone are a note, but to skip formulas would be to tell a story of some other world.
    if !finding.is_error() && form.rest().iter().any(Node::is_list) {
        return report.fail(unsupported(key, "sections of other dialects"));
    }
    report.add(finding);
    meant
}
