//! Tells the chain from a target down to a gap, one literal a sentence.
//!
//! Each sentence says what blocks every rule that would make the literal, so each is true by itself. Which
//! blocked literal the chain then follows is a choice: the one that leads to the given filling.

use storyplan_model::{Argument, Fact, Finding, Fluent, GroundLiteral, Printer, Range, Span, StableSort};
use storyplan_validate::{advance, opening};

use super::{Gaps, Node, NodeId, Source, Support, Surveyor, Way};
use crate::lifted::{Binding, span_of};
use crate::tuning::MAX_CHAIN_LINKS;
use crate::words::{capitalised, finding, listed, truth};

/// Why a source never happens.
struct Obstacle {
    /// "needs (has ?c lamp)".
    clause: String,
    /// The conjuncts that it names.
    conjuncts: Vec<usize>,
}

impl Gaps<'_> {
    /// The chain from the first target to one of `filling`, or without any to a literal that nothing makes. The first
    /// sentence is `opening`, followed by what the target's source needs; without an opening it is left out.
    pub fn chain(
        &self,
        opening: Option<&dyn Fn(&Source) -> String>,
        filling: &[GroundLiteral],
    ) -> Vec<Finding> {
        let is_dead_end = |&place: &NodeId| self.nodes[place].sources.is_empty();
        let supports = match filling {
            [] => self.supports(&Vec::from_iter(self.nodes.indices().skip(self.targets).filter(is_dead_end))),
            _ => self.supports(&self.places_of(filling)),
        };
        let mut findings = Vec::new();
        let mut visited = Vec::new();
        let mut next = Some(NodeId::default());
        let mut last_clause = String::new();
        while let Some(place) = next.take() {
            visited.push(place);
            let node = &self.nodes[place];
            let way = match supports[place] {
                Some(Support::Way(way)) => Some(&node.ways[way]),
                Some(Support::Assumed) => None,
                None => node.ways.iter().find(|way| way.lacks.iter().all(|it| !visited.contains(it))),
            };
            let Some(source) = node.sources.get(way.map_or(0, |way| way.source)) else {
                findings.extend(node.literal.iter().flat_map(|literal| self.surveyor.dead_end(literal)));
                break;
            };
            let obstacle =
                self.surveyor.obstacle(source, way.or(node.ways.iter().find(|way| way.source == 0)));
            let span = obstacle.conjuncts.first().and_then(|&it| span_of(source.rule.conjuncts[it]));
            let mut message = match (&node.literal, opening) {
                (Some(literal), _) => self.link(literal, node, source, &obstacle),
                (None, Some(opening)) => format!("{} {}.", opening(source), obstacle.clause),
                (None, None) => String::new(),
            };
            if let Some(way) = way.filter(|way| way.miss.excluded_by.is_none()) {
                let named = way.miss.lacks.iter().position(|(it, _)| obstacle.conjuncts.contains(it));
                next = way.lacks.get(named.unwrap_or(0)).copied().filter(|it| !visited.contains(it));
            }
            if let Some(literal) =
                next.and_then(|it| self.nodes[it].literal.as_ref()).filter(|_| obstacle.conjuncts.len() > 1)
            {
                message +=
                    &format!(" The nearest miss lacks {}.", self.surveyor.case.world.literal_text(literal));
            }
            // A walk through many places is blocked in the same way at each, which is said once.
            if std::mem::replace(&mut last_clause, obstacle.clause) == last_clause && node.literal.is_some() {
                findings.pop();
            }
            if !message.is_empty() {
                findings.push(finding(message.trim_start().to_owned(), span.unwrap_or(source.rule.span)));
            }
            let is_gap = supports[place] == Some(Support::Assumed) && self.surveyor.is_hopeless(source);
            if let Some(literal) = node.literal.as_ref().filter(|_| is_gap) {
                findings.push(self.surveyor.start_of(literal, ""));
            }
        }
        if findings.len() > MAX_CHAIN_LINKS {
            let skipped = findings.len() - (MAX_CHAIN_LINKS - 1);
            let ellipsis =
                finding(format!("The chain goes on through {skipped} more facts that never hold."), None);
            findings.splice(MAX_CHAIN_LINKS / 2..MAX_CHAIN_LINKS / 2 + skipped, [ellipsis]);
        }
        findings
    }

    /// What keeps each source of a literal from making it, the one that the chain follows last.
    fn link(&self, literal: &GroundLiteral, node: &Node, followed: &Source, obstacle: &Obstacle) -> String {
        let world = self.surveyor.case.world;
        let fact = world.fact_text(&literal.fact);
        let value = truth(literal);
        let last = format!("{} {}", followed.rule.name(world), obstacle.clause);
        let mut clauses = Vec::new();
        for (index, source) in node.sources.iter().enumerate().filter(|(_, it)| !std::ptr::eq(*it, followed))
        {
            let obstacle = self.surveyor.obstacle(source, node.ways.iter().find(|way| way.source == index));
            let clause = format!("{} {}", source.rule.name(world), obstacle.clause);
            if clause != last && !clauses.contains(&clause) {
                clauses.push(clause);
            }
        }
        match clauses.len() {
            0 => format!(
                "Only {} makes {fact} {value}, and it {}.",
                followed.rule.name(world),
                obstacle.clause
            ),
            1..=3 => format!("Each way to make {fact} {value} is blocked: {}; {last}.", clauses.join("; ")),
            others => {
                format!("All {} ways to make {fact} {value} are blocked. The nearest: {last}.", others + 1)
            }
        }
    }
}

impl Surveyor<'_> {
    fn obstacle(&self, source: &Source, way: Option<&Way>) -> Obstacle {
        let world = self.case.world;
        let rule = &source.rule;
        if let Some(complaint) = rule.empty_type(world) {
            return Obstacle { clause: format!("needs {complaint}"), conjuncts: Vec::new() };
        }
        let lacks = way.map_or(&[][..], |way| &way.miss.lacks);
        if self.is_hopeless(source) {
            let conjuncts = self.fewest_conjuncts(source, lacks.iter().map(|lack| lack.0).collect());
            let binding = self.with_sole_members(source);
            let printer = Printer { values: binding.values(), ..rule.printer(world) };
            let texts = conjuncts.iter().map(|&it| printer.condition(rule.conjuncts[it]));
            let both = if conjuncts.len() > 1 { ", which never fit together" } else { "" };
            return Obstacle { clause: format!("needs {}{both}", listed(texts)), conjuncts };
        }
        let (clause, conjuncts) = match (lacks, way.and_then(|way| way.miss.excluded_by.as_ref())) {
            ([(conjunct, one)], Some(other)) => {
                let [one, other] = [one, other].map(|literal| world.literal_text(literal));
                (
                    format!("would need {one} and {other} at once, and they never hold together"),
                    vec![*conjunct],
                )
            }
            ([(conjunct, one), ..], None) => (
                format!("never gets to, for instance for lack of {}", world.literal_text(one)),
                vec![*conjunct],
            ),
            _ => ("never gets to".to_owned(), Vec::new()),
        };
        Obstacle { clause, conjuncts }
    }

    /// A set of conjuncts that cannot all hold and has none to spare: one of the `suspects`, if that will do.
    fn fewest_conjuncts(&self, Source { rule, binding }: &Source, suspects: Vec<usize>) -> Vec<usize> {
        if let Some(&alone) = suspects.iter().find(|&&it| self.matcher.is_hopeless(rule, &[it], binding)) {
            return vec![alone];
        }
        let mut kept = Vec::from_iter(0..rule.conjuncts.len());
        kept.stable_sort_by_key(|conjunct| !suspects.contains(conjunct));
        for place in (0..kept.len()).rev() {
            let conjunct = kept.remove(place);
            if !self.matcher.is_hopeless(rule, &kept, binding) {
                kept.insert(place, conjunct);
            }
        }
        kept
    }

    /// The source's binding, with a value for each variable that has only one to take.
    fn with_sole_members(&self, source: &Source) -> Binding {
        let mut binding = source.binding.clone();
        for variable in &source.rule.variables {
            if let Range::Objects(kind) = variable.range
                && let [only] = self.case.world.problem.members[kind][..]
            {
                binding.set(variable.id, Some(Argument::Object(only)));
            }
        }
        binding
    }

    /// The end of a chain: a literal that no rule makes, and the rule that would but for a type.
    pub fn dead_end(&self, literal: &GroundLiteral) -> Vec<Finding> {
        let world = self.case.world;
        let misfit = self.sources_of(literal).find_map(|Source { rule, binding }| {
            let variable = binding.misfit(world, &rule.variables)?;
            let (Range::Objects(kind), Argument::Object(object)) =
                (variable.range, binding.get(variable.id)?)
            else {
                return None;
            };
            let kind = &world.domain.types[kind].name;
            let object = world.object_name(*object);
            let message = format!(
                "{} would, but its {} is of type {kind}, and {object} is not.",
                rule.name(world),
                variable.name
            );
            Some(finding(capitalised(&message), rule.span))
        });
        let ending = match self.case.reach.bounds_against(literal) {
            Some(bounds) => format!(", and {bounds}"),
            None => format!(", and nothing makes it {}", truth(literal)),
        };
        [self.start_of(literal, &ending)].into_iter().chain(misfit).collect()
    }

    /// How a literal comes to be false where the story must go on from.
    fn start_of(&self, literal: &GroundLiteral, ending: &str) -> Finding {
        let case = self.case;
        let fact = self.case.world.fact_text(&literal.fact);
        let stated = case.initial_span(&literal.fact);
        let message = match (self.undoing_step(literal), stated) {
            (Some(step), _) => {
                format!(
                    "{} made {fact} {}",
                    capitalised(&(case.history_step(step) + ",")),
                    truth(&literal.negated())
                )
            }
            (None, _) if case.world.is_numeric(&literal.fact) => {
                let value = |fluent: Fluent| match case.reach.start.value(&fluent) {
                    Some(value) => format!("{} is {value}", case.world.fluent_text(&fluent)),
                    None => format!("{} has no value", case.world.fluent_text(&fluent)),
                };
                let values = listed(case.world.fluents_in(&literal.fact).into_iter().map(value));
                format!("{fact} is false{}{values}", if values.is_empty() { "" } else { ", since " })
            }
            (None, None) if literal.positive => format!("{fact} is not in :init"),
            (None, Some(_)) if !literal.positive => format!("{fact} is in :init"),
            _ => format!("An axiom makes {fact} {} at the start", truth(&literal.negated())),
        };
        finding(format!("{message}{ending}."), stated.or(self.declaration(&literal.fact)))
    }

    /// The last step of the history before which the literal held.
    fn undoing_step(&self, literal: &GroundLiteral) -> Option<usize> {
        let world = self.case.world;
        let mut last = None;
        let mut state = opening(world, self.case.monitor).ok()?;
        for (index, step) in self.case.setting.history.iter().enumerate() {
            last = world.holds_in(&state, literal).then_some(index).or(last);
            state = advance(world, &state, std::slice::from_ref(step), self.case.monitor).ok()?;
        }
        last
    }

    fn declaration(&self, fact: &Fact) -> Option<Span> {
        let Fact::Plain { predicate, .. } = fact else { return None };
        Some(self.case.world.domain.predicates[*predicate].span)
    }
}
