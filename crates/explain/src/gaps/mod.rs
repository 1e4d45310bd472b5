//! The gaps behind something that can never hold: literals that, if only they were in `:init`, would let it.
//!
//! From each target, a graph grows backwards through literals that never hold. A literal's ways are the
//! near misses of the rules that would make it, and each way leads on to the literals that it lacks. A set
//! of literals fills the gap if assuming them opens a way to every target. That is only a lead for a
//! repair, which must still be solved.

mod chain;
mod misses;
mod oddness;
mod openings;
mod suspects;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use hashbrown::HashMap;
use storyplan_model::{ConstraintKind, GroundLiteral, IdSet, IndexVec, ObjectId, StableSort, ids, table};

use self::misses::{Matcher, Miss};
pub use self::oddness::Conventions;
use crate::case::Case;
use crate::demand::Demand;
use crate::lifted::{Binding, Origin, Rule};
use crate::reach::Reach;
use crate::tuning::{FURTHER_LACK, MAX_EXPANDED, MAX_SETS};

ids! { NodeId }

/// A rule, and the values that some of its variables must have.
#[derive(Clone)]
pub struct Source<'a> {
    pub rule: Rule<'a>,
    pub binding: Binding,
}

impl<'a> Source<'a> {
    /// What must be able to happen for the demand to be met, if that is one thing.
    pub fn of(case: &'a Case, demand: &'a Demand) -> Option<Self> {
        if let Some(condition) = &demand.condition {
            let rule = Rule::new(Origin::Demand, &[], condition, demand.span);
            return Some(Self { rule, binding: Binding::default() });
        }
        let ConstraintKind::RequireStep(pattern) = &case.world.problem.constraints[demand.constraint?].kind
        else {
            return None;
        };
        let rule = case.rules.iter().find(|rule| rule.origin == Origin::Action(pattern.action))?;
        Some(Self { rule: rule.clone(), binding: pattern.arguments.clone().into() })
    }
}

/// Literals to assume together.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Filling {
    pub oddness: u32,
    pub literals: Vec<GroundLiteral>,
}

struct Way {
    /// Index into `Node::sources`.
    source: usize,
    miss: Miss,
    /// The node of each literal that it lacks, and then of each goal that an actor does.
    lacks: Vec<NodeId>,
}

struct Node<'a> {
    /// `None` for a choice of sources: a target, or some goal for a character.
    literal: Option<GroundLiteral>,
    oddness: Option<u32>,
    sources: Vec<Source<'a>>,
    ways: Vec<Way>,
}

/// What the graphs of one case share.
pub struct Surveyor<'a> {
    case: &'a Case<'a>,
    reach: &'a Reach<'a>,
    matcher: Matcher<'a>,
    pub conventions: Conventions<'a>,
}

pub struct Gaps<'a> {
    surveyor: &'a Surveyor<'a>,
    /// The targets, then the literals, nearest first.
    nodes: IndexVec<NodeId, Node<'a>>,
    targets: usize,
    places: HashMap<GroundLiteral, NodeId>,
    goals: HashMap<ObjectId, NodeId>,
}

/// How a node comes to hold.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Support {
    Assumed,
    Way(usize),
}

impl<'a> Surveyor<'a> {
    /// The `leads` are objects that a likely gap is about.
    pub fn new(case: &'a Case<'a>, leads: impl IntoIterator<Item = ObjectId>) -> Self {
        Self::within(case, &case.reach, leads)
    }

    /// For what never holds in another reach than the case's own.
    pub fn within(
        case: &'a Case<'a>,
        reach: &'a Reach<'a>,
        leads: impl IntoIterator<Item = ObjectId>,
    ) -> Self {
        let conventions = Conventions::new(case, leads);
        let matcher = Matcher::new(case.world, reach, |object| conventions.is_central(object));
        Self { case, reach, matcher, conventions }
    }

    /// The rules that give a goal to one of this character's type.
    pub fn givers(&self, who: ObjectId) -> Vec<Source<'a>> {
        let sources = self.case.rules.iter().flat_map(|rule| {
            let bindings = rule.intentions().filter_map(|(holder, ..)| Binding::default().with(holder, who));
            bindings.map(|binding| Source { rule: rule.clone(), binding })
        });
        sources
            .filter(|source| source.binding.misfit(self.case.world, &source.rule.variables).is_none())
            .collect()
    }

    /// Whether it is proved that the source has no instance that can happen.
    pub fn is_hopeless(&self, source: &Source) -> bool {
        let all = Vec::from_iter(0..source.rule.conjuncts.len());
        source.rule.empty_type(self.case.world).is_some()
            || self.matcher.is_hopeless(&source.rule, &all, &source.binding)
    }

    /// The rules that would make a literal, whatever the types of their variables.
    fn sources_of(&self, literal: &GroundLiteral) -> impl Iterator<Item = Source<'a>> {
        self.case.rules.iter().flat_map(move |rule| {
            let bindings =
                rule.results.iter().flat_map(|result| Binding::default().matching(result, literal));
            bindings.map(|binding| Source { rule: rule.clone(), binding })
        })
    }

    /// The gaps behind targets that must all be met, each by any one of its sources.
    pub fn gaps(&'a self, targets: Vec<Vec<Source<'a>>>) -> Gaps<'a> {
        let mut gaps = Gaps::new(self, targets.len());
        gaps.nodes.extend(targets.into_iter().map(Node::choice));
        gaps.grown()
    }

    /// The gaps behind one literal, which is the only target.
    pub fn gaps_behind(&'a self, literal: &GroundLiteral) -> Gaps<'a> {
        let mut gaps = Gaps::new(self, 1);
        let target = gaps.place_of(literal);
        // Assuming a goal that is already true would not make it a reason.
        gaps.nodes[target].oddness = None;
        gaps.grown()
    }
}

impl<'a> Node<'a> {
    fn choice(sources: Vec<Source<'a>>) -> Self {
        Self { literal: None, oddness: None, sources, ways: Vec::new() }
    }
}

impl<'a> Gaps<'a> {
    fn new(surveyor: &'a Surveyor<'a>, targets: usize) -> Self {
        Self { surveyor, nodes: IndexVec::new(), targets, places: HashMap::new(), goals: HashMap::new() }
    }

    /// Finds the ways of the nodes that are nearest to the targets.
    fn grown(mut self) -> Self {
        let Surveyor { case, matcher, .. } = self.surveyor;
        let mut open: BinaryHeap<_> = self.nodes.indices().map(|target| Reverse((0, target))).collect();
        let mut expanded = IdSet::default();
        while let Some(Reverse((distance, next))) = open.pop() {
            if expanded.len() == self.targets + MAX_EXPANDED || case.monitor.check().is_err() {
                break;
            }
            if self.nodes[next].sources.is_empty() || !expanded.insert(next) {
                continue;
            }
            for source in 0..self.nodes[next].sources.len() {
                let Source { rule, binding } = &self.nodes[next].sources[source];
                for miss in matcher.misses(rule, binding) {
                    let mut lacks: Vec<_> = miss.lacks.iter().map(|(_, it)| self.place_of(it)).collect();
                    lacks.extend(miss.unwilling.iter().map(|&who| self.goal_of(who)));
                    let further = distance + 1 + FURTHER_LACK * lacks.len().saturating_sub(1);
                    open.extend(lacks.iter().map(|&lack| Reverse((further, lack))));
                    self.nodes[next].ways.push(Way { source, miss, lacks });
                }
            }
        }
        self
    }

    fn goal_of(&mut self, who: ObjectId) -> NodeId {
        *self.goals.entry(who).or_insert_with(|| self.nodes.push(Node::choice(self.surveyor.givers(who))))
    }

    fn place_of(&mut self, literal: &GroundLiteral) -> NodeId {
        let Surveyor { case, reach, conventions, .. } = self.surveyor;
        *self.places.entry(literal.clone()).or_insert_with(|| {
            let fits = |source: &Source| source.binding.misfit(case.world, &source.rule.variables).is_none();
            // No step could help a number that has no value, or that steps already take as far as it goes.
            let is_dead_end = case.missing_value_in(&literal.fact).is_some()
                || case.reach.bounds_against(literal).is_some();
            let sources = match is_dead_end || reach.can_hold(literal) {
                true => Vec::new(),
                false => self.surveyor.sources_of(literal).filter(fits).collect(),
            };
            let (literal, oddness) = (Some(literal.clone()), conventions.oddness(literal));
            self.nodes.push(Node { literal, oddness, sources, ways: Vec::new() })
        })
    }

    /// By node, how it comes to hold if `assumed` do.
    fn supports(&self, assumed: &[NodeId]) -> IndexVec<NodeId, Option<Support>> {
        let mut supports = table(self.nodes.len(), None);
        assumed.iter().for_each(|&node| supports[node] = Some(Support::Assumed));
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (index, node) in self.nodes.iter_enumerated().rev() {
                if supports[index].is_none() {
                    let is_open = |way: &Way| way.lacks.iter().all(|&it| supports[it].is_some());
                    supports[index] = node.ways.iter().position(is_open).map(Support::Way);
                    has_grown |= supports[index].is_some();
                }
            }
        }
        supports
    }

    fn is_filled_by(&self, assumed: &[NodeId]) -> bool {
        self.supports(assumed).iter().take(self.targets).all(Option::is_some)
    }

    fn places_of(&self, literals: &[GroundLiteral]) -> Vec<NodeId> {
        literals.iter().filter_map(|literal| self.places.get(literal).copied()).collect()
    }

    /// Whether these literals fill the gap.
    pub fn accepts(&self, literals: &[GroundLiteral]) -> bool {
        self.is_filled_by(&self.places_of(literals))
    }

    /// Sets of literals that fill the gap and have none to spare, the least odd first.
    pub fn fillings(&self) -> Vec<Filling> {
        let mut candidates: Vec<_> =
            self.nodes.indices().filter(|&it| self.nodes[it].oddness.is_some()).collect();
        candidates.stable_sort_by_key(|&node| self.nodes[node].oddness);
        candidates.truncate(2 * MAX_EXPANDED);
        let mut sets: Vec<_> =
            candidates.iter().map(|&it| vec![it]).filter(|it| self.is_filled_by(it)).collect();
        for _ in 0..MAX_SETS {
            if !self.is_filled_by(&candidates) || self.surveyor.case.monitor.check().is_err() {
                break;
            }
            let set = self.thinned(&candidates);
            // The next set must do without the oddest literal of this one.
            candidates.retain(|node| Some(node) != set.last());
            if !sets.contains(&set) {
                sets.push(set);
            }
        }
        let filling = |set: Vec<NodeId>| Filling {
            oddness: set.iter().filter_map(|&node| self.nodes[node].oddness).sum(),
            literals: set.iter().filter_map(|&node| self.nodes[node].literal.clone()).collect(),
        };
        let mut fillings: Vec<_> = sets.into_iter().map(filling).collect();
        fillings.stable_sort_by_key(|filling| filling.oddness);
        fillings
    }

    /// Drops whatever can be spared, from the end.
    fn thinned(&self, assumed: &[NodeId]) -> Vec<NodeId> {
        let enough =
            Vec::from_iter(0..assumed.len()).partition_point(|&count| !self.is_filled_by(&assumed[..count]));
        let mut kept = assumed[..enough].to_vec();
        for place in (0..kept.len()).rev() {
            let node = kept.remove(place);
            if !self.is_filled_by(&kept) {
                kept.insert(place, node);
            }
        }
        kept
    }
}
