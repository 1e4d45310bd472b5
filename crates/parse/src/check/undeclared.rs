//! Predicates that `:predicates` leaves out. One that is plainly meant is declared for the author, with a warning.

use std::collections::BTreeMap;

use storyplan_model::pddl::list;
use storyplan_model::{Diagnostic, Span, Suggester, World, fold};
use storyplan_syntax::Node;

use super::Checker;
use super::effects::{EFFECT, INITIAL};
use super::made_up::parameter_names;
use super::proposals::predicate_declaration;
use super::types::OBJECT;
use crate::names::predicate_like_names;
use crate::outline::Outline;
use crate::report::{quoted, warning};

/// How the world uses one undeclared name.
pub struct Undeclared {
    name: String,
    first_use: Span,
    arity: usize,
    is_consistent: bool,
    is_set: bool,
    is_tested: bool,
    /// The parameters that its templates name, each with a `?`.
    placeholders: Vec<String>,
}

/// By folded name.
#[derive(Default)]
pub struct UndeclaredUses(BTreeMap<String, Undeclared>);

impl UndeclaredUses {
    /// `role` is the place of the form, such as "an effect".
    pub fn note(&mut self, form: &Node, role: &str) {
        let name = &form.items()[0];
        let arity = form.rest().len();
        let uses = self.0.entry(name.key().to_owned()).or_insert_with(|| Undeclared {
            name: name.text().to_owned(),
            first_use: name.span,
            arity,
            is_consistent: true,
            is_set: false,
            is_tested: false,
            placeholders: Vec::new(),
        });
        uses.is_consistent &= uses.arity == arity && !form.rest().iter().any(Node::is_list);
        let is_set = [EFFECT, INITIAL].contains(&role);
        uses.is_set |= is_set;
        uses.is_tested |= !is_set;
    }

    pub fn note_wording(&mut self, key: &str, wording: &str) {
        let Some(uses) = self.0.get_mut(key) else { return };
        let unescaped = wording.replace("{{", "");
        let names = unescaped.split('{').skip(1).filter_map(|it| Some(it.split_once('}')?.0.trim()));
        // A position needs no name, and `x1` is what the first parameter is called by default.
        let names = names.map(|it| fold(it.trim_start_matches('?')));
        let named = names.filter(|it| it.trim_start_matches('x').parse::<usize>().is_err());
        uses.placeholders.extend(named.map(|it| format!("?{it}")));
    }

    pub fn placeholders(&self, key: &str) -> &[String] {
        self.0.get(key).map_or(&[], |uses| &uses.placeholders)
    }

    /// Those that are used consistently, both set and tested, like no declared name, and need no names for parameters.
    pub fn plainly_meant(self, world: &World) -> Vec<Undeclared> {
        let mut suggester = Suggester::default();
        let mut is_slip = |name: &str| {
            world.domain.action_names.contains(name)
                || suggester.nearest(name, predicate_like_names(world)).is_some()
        };
        let is_meant = |it: &Undeclared| {
            it.is_consistent && it.is_set && it.is_tested && it.placeholders.is_empty() && !is_slip(&it.name)
        };
        self.0.into_values().filter(is_meant).collect()
    }
}

impl Checker<'_> {
    pub(super) fn declare_by_use(&mut self, meant: &[Undeclared], outline: &Outline) {
        for Undeclared { name, first_use, arity, .. } in meant {
            let parameters = parameter_names(*arity);
            let declaration = list(name, &parameters);
            let message = format!("{} is not declared, so its use declares it", quoted(name));
            let help = format!("add {} to the domain's `:predicates`", quoted(&declaration));
            let fixes = Vec::from_iter(predicate_declaration(outline, &declaration));
            self.report.add(Diagnostic {
                fixes,
                ..warning("undeclared-predicate", *first_use, message).with_help(help)
            });
            self.declare_predicate(&Node::symbol(name, *first_use), parameters, vec![OBJECT; *arity]);
        }
    }
}
