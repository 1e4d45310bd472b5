//! Comments that are meant for us, and the wording of a template in one: `{who} rode to {to}`.

use storyplan_model::{Span, Template, TemplatePart, fold, is_plain_slip};

use crate::messages::{error, quoted, respelling};
use crate::{Kind, Node, Report, Role};

/// A comment and its place. Its methods take slices of its text.
#[derive(Clone, Copy)]
pub struct Remark<'t> {
    pub text: &'t str,
    pub span: Span,
}

impl<'t> Remark<'t> {
    pub fn span_of(&self, part: &str) -> Span {
        let start = self.span.start + (part.as_ptr().addr() - self.text.as_ptr().addr()) as u32;
        Span { start, end: start + part.len() as u32, ..self.span }
    }

    pub fn symbol(&self, part: &'t str) -> Node<'t> {
        Node::symbol(part, self.span_of(part))
    }

    /// Each of `declarations` is a list of the names of the parameters that a placeholder may stand for.
    pub fn template(
        &self,
        wording: &str,
        declarations: &[Vec<String>],
        report: &mut Report,
    ) -> Option<Template> {
        let subject = Span { end: self.span_of(wording).start, ..self.span };
        let mut parts = Vec::new();
        let mut text = String::new();
        let mut rest = wording;
        let mut is_sound = true;
        while let Some(start) = rest.find(['{', '}']) {
            text.push_str(&rest[..start]);
            let (brace, after) = rest[start..].split_at(1);
            if let Some(after) = after.strip_prefix(brace) {
                text.push_str(brace);
                rest = after;
                continue;
            }
            let Some((name, after)) =
                after.split_once('}').filter(|(name, _)| brace == "{" && !name.contains('{'))
            else {
                let message =
                    if brace == "{" { "this `{` is never closed" } else { "this `}` has no `{` to match" };
                let help = format!("write `{brace}{brace}` for the brace itself");
                return report.fail(error("bad-template", self.span_of(brace), message).with_help(help));
            };
            if !text.is_empty() {
                parts.push(TemplatePart::Text(std::mem::take(&mut text)));
            }
            report.mention(self.span_of(bare(name.trim())), Kind::Variable, Role::Placeholder(subject));
            let whole = self.span_of(&rest[start..start + name.len() + 2]);
            let position = placeholder(name.trim(), declarations, whole, report);
            is_sound &= position.is_some();
            parts.extend(position.map(TemplatePart::Argument));
            rest = after;
        }
        text.push_str(rest);
        if !text.is_empty() {
            parts.push(TemplatePart::Text(text));
        }
        is_sound.then_some(Template(parts))
    }
}

fn bare(name: &str) -> &str {
    name.strip_prefix('?').unwrap_or(name)
}

/// The position of the argument that `{name}` stands for.
fn placeholder(name: &str, declarations: &[Vec<String>], span: Span, report: &mut Report) -> Option<usize> {
    let key = fold(bare(name));
    let mut first: Vec<&str> = declarations.first().into_iter().flatten().map(|it| bare(it)).collect();
    if let Some(position) = name.parse::<usize>().ok().filter(|it| (1..=first.len()).contains(it)) {
        return Some(position - 1);
    }
    for parameters in declarations {
        let named = |&place: &usize| !key.is_empty() && fold(bare(&parameters[place])) == key;
        let places: Vec<usize> = (0..parameters.len()).filter(named).collect();
        // Sabre's names may differ by their case alone.
        let exact: Vec<usize> = places.iter().copied().filter(|&place| parameters[place] == name).collect();
        match (&places[..], &exact[..]) {
            (&[place], _) | (_, &[place]) => return Some(place),
            ([a, b, ..], _) => {
                let message = format!("two parameters are named {}", quoted(name));
                let help = format!("write `{{{}}}` or `{{{}}}`", a + 1, b + 1);
                return report.fail(error("bad-template", span, message).with_help(help));
            }
            _ => {}
        }
    }
    // A parameter that was forgotten has had its error.
    if report.unknowns().iter().any(|it| it.name.strip_prefix('?').is_some_and(|it| fold(it) == key)) {
        return None;
    }
    first.retain(|name| !name.is_empty());
    let fault = error("unknown-placeholder", span, format!("unknown placeholder {}", quoted(name)));
    let fault = match report.suggester.nearest(&key, first.iter().copied()) {
        Some(near) => {
            let fix = respelling(&format!("{{{name}}}"), &format!("{{{near}}}"), span);
            fault
                .with_help(format!("did you mean `{{{near}}}`?"))
                .with_fix(fix.certain_if(is_plain_slip(&key, near)))
        }
        None if first.is_empty() => {
            fault.with_help("there are no parameters here; write `{{` and `}}` for braces")
        }
        None => fault.with_help(format!("the placeholders here are `{{{}}}`", first.join("}`, `{"))),
    };
    report.fail(fault)
}
