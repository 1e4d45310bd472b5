//! How odd it would be to put a literal in `:init`, judged from how the author uses its predicate.
//!
//! A break in the author's own habits, such as a key that is nowhere, is the likeliest slip. Scenery that no action
//! changes comes next, and then something that actions pass around. An achievement is odd, and the outcome oddest.

use storyplan_model::{Atom, Fact, GroundLiteral, IdSet, Literal, Meaning, ObjectId, PredicateId, Term};

use crate::case::Case;
use crate::lifted::{Binding, Rule, objects_named, objects_of};
use crate::repair::statements_for;
use crate::tuning::{BROKEN_HABIT, GRANT, MOTIVE, OBVIOUS, ODD, OUT_OF_BOUNDS};

pub struct Conventions<'a> {
    case: &'a Case<'a>,
    /// The players, and the objects that the outcome, the goals in `:init` or the caller name.
    central: IdSet<ObjectId>,
}

impl<'a> Conventions<'a> {
    pub fn new(case: &'a Case<'a>, leads: impl IntoIterator<Item = ObjectId>) -> Self {
        let problem = &case.world.problem;
        let mut central: IdSet<_> = leads.into_iter().chain(case.setting.players.iter().copied()).collect();
        central.extend(objects_named(&problem.outcome));
        let intentions = problem.initial.iter().filter(|it| matches!(it.fact, Fact::Intends { .. }));
        central.extend(intentions.flat_map(|initial| objects_of(&initial.fact)));
        Self { case, central }
    }

    pub fn is_central(&self, object: ObjectId) -> bool {
        self.central.contains(object)
    }

    /// `None` if no change to `:init` can make it hold.
    pub fn oddness(&self, literal: &GroundLiteral) -> Option<u32> {
        let is_stated = self.case.initial_span(&literal.fact).is_some();
        if is_stated == literal.positive {
            return None;
        }
        let Fact::Plain { predicate, arguments } = &literal.fact else { return Some(MOTIVE) };
        let declared = &self.case.world.domain.predicates[*predicate];
        if declared.is_derived
            || (declared.is_numeric() && statements_for(self.case.world, literal).is_empty())
            || !self.case.habits.fits(*predicate, arguments)
        {
            return None;
        }
        if self.case.demands.iter().any(|demand| demand.at_end.as_ref() == Some(literal)) {
            return Some(GRANT);
        }
        if declared.is_numeric() {
            return Some(self.numeric_oddness(literal, arguments));
        }
        let habits = &self.case.habits;
        let stated = habits.stated(*predicate);
        let is_changed = |positive| self.case.rules.iter().any(|rule| rule.makes(*predicate, positive));
        let displaces = !self.displaced_by(literal).is_empty();
        let base = match (is_changed(literal.positive), is_changed(!literal.positive)) {
            _ if !literal.positive => 12 + 4 * u32::from(is_changed(false)),
            _ if habits.restores_symmetry(*predicate, arguments) => return Some(BROKEN_HABIT),
            _ if !displaces && habits.stray_in(*predicate, arguments).is_some() => return Some(BROKEN_HABIT),
            _ if !displaces && self.is_whereabouts(*predicate) => BROKEN_HABIT,
            (false, _) if habits.ends_an_exception(*predicate, arguments) => BROKEN_HABIT,
            (false, _) if stated.is_empty() => 5,
            (false, _) => 8,
            (true, _) if !stated.is_empty() => 9,
            (true, true) => 11,
            (true, false) => ODD,
        };
        let repeats = arguments.iter().enumerate().any(|(at, object)| arguments[..at].contains(object));
        let strangers = arguments.iter().filter(|&&object| !self.is_central(object)).count() as u32;
        Some(base + ODD * u32::from(repeats) + strangers + MOTIVE * u32::from(displaces))
    }

    /// A value that is missing is the likeliest slip, and then a threshold beyond all that steps can reach.
    fn numeric_oddness(&self, literal: &GroundLiteral, arguments: &[ObjectId]) -> u32 {
        if self.case.missing_value_in(&literal.fact).is_some() {
            OBVIOUS
        } else if self.case.reach.bounds_against(literal).is_some() {
            let is_a_players = arguments.iter().any(|object| self.case.setting.players.contains(object));
            OUT_OF_BOUNDS + u32::from(!is_a_players)
        } else {
            9
        }
    }

    /// Whether every rule that makes such a fact trades another for it, as walking does.
    fn is_whereabouts(&self, predicate: PredicateId) -> bool {
        let mut makers = self.case.rules.iter().filter(|rule| rule.makes(predicate, true)).peekable();
        makers.peek().is_some()
            && makers.all(|rule| used_up(rule).is_some_and(|need| need.predicate() == Some(predicate)))
    }

    /// The facts of `:init` that a literal would contradict, as a second place for one character would:
    /// those that some rule trades for it, or it for them.
    pub fn displaced_by(&self, literal: &GroundLiteral) -> Vec<Fact> {
        if !literal.positive {
            return Vec::new();
        }
        let Case { world, habits, rules, .. } = self.case;
        let mut displaced = Vec::new();
        if let Fact::Plain { predicate, arguments } = &literal.fact {
            displaced = habits.other_places(*predicate, arguments);
            // An object fluent has one value, which is its last argument.
            if matches!(world.domain.predicates[*predicate].meaning, Meaning::ObjectFluent) {
                let fluent = &arguments[..arguments.len() - 1];
                let others = habits.stated(*predicate).iter().filter(|it| it.starts_with(fluent));
                displaced
                    .extend(others.map(|it| Fact::Plain { predicate: *predicate, arguments: it.to_vec() }));
            }
        }
        for rule in rules {
            let Some(lost) = used_up(rule) else { continue };
            for gained in rule.results.iter().filter(|result| result.positive) {
                for (ours, theirs) in [(&**gained, lost), (lost, &**gained)] {
                    let bindings = Binding::default().matching(ours, literal);
                    displaced.extend(bindings.iter().filter_map(|binding| self.only_match(theirs, binding)));
                }
            }
        }
        displaced.sort_unstable();
        displaced.dedup();
        displaced
    }

    /// The one fact of `:init` that `need` can be, if the binding ties it to the literal at hand.
    fn only_match(&self, need: &Literal, binding: &Binding) -> Option<Fact> {
        let Atom::Plain { predicate, terms } = &need.atom else { return None };
        let fits = |arguments: &&&[ObjectId]| {
            terms
                .iter()
                .zip(**arguments)
                .all(|(&term, &it)| binding.object(term).is_none_or(|known| known == it))
        };
        let is_tied =
            terms.iter().any(|&term| matches!(term, Term::Variable(it) if binding.get(it).is_some()));
        let mut matches = self.case.habits.stated(*predicate).iter().filter(fits);
        let only = matches.next().filter(|_| is_tied && matches.next().is_none())?;
        Some(Fact::Plain { predicate: *predicate, arguments: only.to_vec() })
    }
}

/// The one fact that a rule both needs and deletes. With several, it is unclear what is traded for what.
fn used_up<'r>(rule: &Rule<'r>) -> Option<&'r Literal> {
    let mut needs = rule.used_up();
    needs.next().filter(|_| needs.next().is_none())
}
