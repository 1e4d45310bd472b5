//! Templates for wide goals: `;@aim (exists (?w - weapon) (has ?who ?w)): find a weapon`.

use storyplan_model::{Atom, FactPhrases, Literal, Meaning, Range, Term};
use storyplan_syntax::{Node, Remark, parse_fragment};

use super::Checker;
use super::scope::Scope;
use super::templates::Entry;
use super::types::OBJECT;
use crate::report::error;

impl Checker<'_> {
    pub(super) fn set_wide_phrase(
        &mut self,
        entry: &Entry,
        remark: Remark,
        is_in_problem: bool,
    ) -> Option<()> {
        let text = entry.subject.text();
        let forms =
            self.report.value_of(parse_fragment(text, &|start, end| remark.span_of(&text[start..end])))?;
        let formula = Node::list(forms, entry.subject.span);
        // A domain may word the goals of all its problems.
        if !is_in_problem && self.names_a_stranger(&formula) {
            return None;
        }
        self.scope = Scope::default();
        // The names of its variables, in the order of their slots.
        let mut variables = Vec::new();
        for node in formula.descendants().filter(|node| node.is_variable()) {
            if self.scope.find(node.key()).is_none() {
                self.note_parameter(node, None, formula.span);
                variables.extend(self.bind(node, Range::Objects(OBJECT), 0).map(|variable| variable.name));
            }
        }
        let goal = self.goal(&formula)?;
        let (predicate, terms) = match &goal[..] {
            [Literal { atom: Atom::Plain { predicate, terms }, .. }]
                if self.world.wide_goal(*predicate).is_some() =>
            {
                (*predicate, terms)
            }
            _ => {
                let message = "expected a predicate's name, or one `or`, `imply`, `exists` or `forall`";
                return self.report.fail(error("bad-template", entry.subject.span, message));
            }
        };
        // A placeholder is the first argument that its variable stands for.
        let name_at = |(place, term): (usize, &Term)| match term {
            Term::Variable(id) if !terms[..place].contains(term) => variables[id.index()].clone(),
            _ => String::new(),
        };
        let template = remark.template(
            entry.wording,
            &[terms.iter().enumerate().map(name_at).collect()],
            self.report,
        )?;
        if let Meaning::WideGoal(wide) = &mut self.world.domain.predicates[predicate].meaning {
            let mut phrases = FactPhrases::default();
            *entry.place_in(&mut phrases) = Some(template);
            wide.wordings.push((terms.clone(), phrases));
        }
        Some(())
    }

    /// Whether an argument of one of its facts is the name of no object.
    fn names_a_stranger(&self, node: &Node) -> bool {
        let is_stranger =
            |it: &Node| it.is_name() && it.key() != "*" && self.world.object_named(it.key()).is_none();
        (self.world.domain.predicate_names.contains(node.head()) && node.rest().iter().any(is_stranger))
            || node.items().iter().any(|item| self.names_a_stranger(item))
    }
}
