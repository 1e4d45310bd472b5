//! The initial state and the outcome.

use hashbrown::HashMap;
use storyplan_model::{Fact, GroundLiteral, InitialFact, Literal, Span};
use storyplan_syntax::Node;

use super::Checker;
use super::conditions::join;
use super::effects::INITIAL;
use super::scope::Scope;
use crate::keys::given_twice;
use crate::outline::Outline;
use crate::report::{error, warning};

/// Whether each fact so far was stated true or false, and where.
pub(super) type Stated = HashMap<Fact, (bool, Span)>;

impl Checker<'_> {
    pub(super) fn read_initial_state(&mut self, outline: &Outline) {
        self.scope = Scope::default();
        let mut stated = Stated::new();
        outline.items(&[":init", ":inits"]).for_each(|node| self.initial_fact(node, &mut stated));
    }

    pub(super) fn initial_fact(&mut self, node: &Node, stated: &mut Stated) {
        if let Some(parts) = node.conjuncts() {
            return parts.iter().for_each(|part| self.initial_fact(part, stated));
        }
        if node.head() == "=" {
            self.read_function_value(node);
            return;
        }
        if self.skip_delegation(node) {
            return;
        }
        let literal = self.stored_literal(node, INITIAL);
        let Some(GroundLiteral { fact, positive }) = literal.as_ref().and_then(Literal::ground) else {
            return;
        };
        match stated.get(&fact) {
            Some(&(earlier, span)) if earlier != positive => {
                let message =
                    format!("`{}` is both true and false at the start", self.world.fact_text(&fact));
                let both = error("contradiction", node.span, message)
                    .with_related(span, "the opposite is stated here");
                self.report.add(both.with_help("remove one of them"));
            }
            Some(_) => {}
            None => {
                if positive {
                    self.world.problem.initial.push(InitialFact { fact: fact.clone(), span: node.span });
                }
                stated.insert(fact, (positive, node.span));
            }
        }
    }

    pub(super) fn read_outcome(&mut self, outline: &Outline) {
        let Some(problem) = outline.problem else { return };
        self.world.problem.outcome_span = problem.span;
        let mut sections = outline.sections(&[":goal", ":endings", ":bardichegoal"]);
        let Some(first) = sections.next() else {
            // After an error, the goal is likely there but unreadable.
            if !self.report.has_errors() {
                let message = "the problem has no `:goal`, so the empty story solves it";
                let help = "say how the story must end with `(:goal ...)`";
                self.report.add(warning("missing-goal", problem.span, message).with_help(help));
            }
            return;
        };
        // Each file may have a goal, and the story must reach them all.
        let mut goals = vec![first];
        for section in sections {
            let last = goals[goals.len() - 1];
            if [first.name, section.name] == [":goal"; 2] && section.span.source != last.span.source {
                goals.push(section);
                continue;
            }
            let mut twice = given_twice(section.key, last.key);
            if section.name != first.name {
                twice.message = format!("{} and {} both say how the story ends", section.key, last.key);
                twice = twice.with_help("list the goal among the endings");
            }
            self.report.add(twice);
        }
        if first.name != ":goal" {
            return self.read_endings(first);
        }
        self.scope = Scope::default();
        self.world.problem.outcome = join(true, goals.into_iter().map(|goal| self.conditions(goal.body)));
        self.world.problem.outcome_span = if let [only] = first.body { only.span } else { first.span };
    }
}
