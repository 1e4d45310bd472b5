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

use hashbrown::HashMap;
use storyplan_model::{GroundLiteral, ObjectId};

use self::misses::{Matcher, Miss};
pub use self::oddness::Conventions;
use crate::case::Case;
use crate::lifted::{Binding, Rule};
use crate::tuning::{MAX_EXPANDED, MAX_SETS};

/// A rule, and the values that some of its variables must have.
#[derive(Clone)]
pub struct Source<'a> {
    pub rule: Rule<'a>,
    pub binding: Binding,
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
    /// The node of each literal that it lacks.
    lacks: Vec<usize>,
}

struct Node<'a> {
    /// `None` for a target that is a choice of sources.
    literal: Option<GroundLiteral>,
    oddness: Option<u32>,
    sources: Vec<Source<'a>>,
    ways: Vec<Way>,
}

/// What the graphs of one case share.
pub struct Surveyor<'a> {
    case: &'a Case<'a>,
    matcher: Matcher<'a>,
    pub conventions: Conventions<'a>,
}

pub struct Gaps<'a> {
    surveyor: &'a Surveyor<'a>,
    /// The targets, then the literals, nearest first.
    nodes: Vec<Node<'a>>,
    targets: usize,
    places: HashMap<GroundLiteral, usize>,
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
        let conventions = Conventions::new(case, leads);
        Self {
            case,
            matcher: Matcher::new(case.world, &case.reach, |object| conventions.is_central(object)),
            conventions,
        }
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
        let node = |sources| Node { literal: None, oddness: None, sources, ways: Vec::new() };
        let nodes: Vec<_> = targets.into_iter().map(node).collect();
        Gaps { surveyor: self, targets: nodes.len(), nodes, places: HashMap::new() }.grown()
    }

    /// The gaps behind one literal, which is the only target.
    pub fn gaps_behind(&'a self, literal: &GroundLiteral) -> Gaps<'a> {
        let mut gaps = Gaps { surveyor: self, targets: 1, nodes: Vec::new(), places: HashMap::new() };
        gaps.place_of(literal);
        // Assuming a goal that is already true would not make it a reason.
        gaps.nodes[0].oddness = None;
        gaps.grown()
    }
}

impl<'a> Gaps<'a> {
    fn grown(mut self) -> Self {
        let Surveyor { case, matcher, .. } = self.surveyor;
        let mut next = 0;
        while next < self.nodes.len().min(self.targets + MAX_EXPANDED) && case.monitor.check().is_ok() {
            for source in 0..self.nodes[next].sources.len() {
                let Source { rule, binding } = &self.nodes[next].sources[source];
                for miss in matcher.misses(rule, binding) {
                    let lacks = miss.lacks.iter().map(|(_, literal)| self.place_of(literal)).collect();
                    self.nodes[next].ways.push(Way { source, miss, lacks });
                }
            }
            next += 1;
        }
        self
    }

    fn place_of(&mut self, literal: &GroundLiteral) -> usize {
        let Surveyor { case, conventions, .. } = self.surveyor;
        *self.places.entry(literal.clone()).or_insert_with(|| {
            let fits = |source: &Source| source.binding.misfit(case.world, &source.rule.variables).is_none();
            let sources = match case.reach.can_hold(literal) {
                true => Vec::new(),
                false => self.surveyor.sources_of(literal).filter(fits).collect(),
            };
            let (literal, oddness) = (Some(literal.clone()), conventions.oddness(literal));
            self.nodes.push(Node { literal, oddness, sources, ways: Vec::new() });
            self.nodes.len() - 1
        })
    }

    /// By node, how it comes to hold if `assumed` do.
    fn supports(&self, assumed: &[usize]) -> Vec<Option<Support>> {
        let mut supports = vec![None; self.nodes.len()];
        assumed.iter().for_each(|&node| supports[node] = Some(Support::Assumed));
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (index, node) in self.nodes.iter().enumerate().take(self.targets + MAX_EXPANDED).rev() {
                if supports[index].is_none() {
                    let is_open = |way: &Way| way.lacks.iter().all(|&it| supports[it].is_some());
                    supports[index] = node.ways.iter().position(is_open).map(Support::Way);
                    has_grown |= supports[index].is_some();
                }
            }
        }
        supports
    }

    fn is_filled_by(&self, assumed: &[usize]) -> bool {
        self.supports(assumed)[..self.targets].iter().all(Option::is_some)
    }

    fn places_of(&self, literals: &[GroundLiteral]) -> Vec<usize> {
        literals.iter().filter_map(|literal| self.places.get(literal).copied()).collect()
    }

    /// Whether these literals fill the gap.
    pub fn accepts(&self, literals: &[GroundLiteral]) -> bool {
        self.is_filled_by(&self.places_of(literals))
    }

    /// Sets of literals that fill the gap and have none to spare, the least odd first.
    pub fn fillings(&self) -> Vec<Filling> {
        let mut candidates: Vec<_> =
            (0..self.nodes.len()).filter(|&it| self.nodes[it].oddness.is_some()).collect();
        candidates.sort_by_key(|&node| self.nodes[node].oddness);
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
        let filling = |set: Vec<usize>| Filling {
            oddness: set.iter().filter_map(|&node| self.nodes[node].oddness).sum(),
            literals: set.iter().filter_map(|&node| self.nodes[node].literal.clone()).collect(),
        };
        let mut fillings: Vec<_> = sets.into_iter().map(filling).collect();
        fillings.sort_by_key(|filling| filling.oddness);
        fillings
    }

    /// Drops whatever can be spared, from the end.
    fn thinned(&self, assumed: &[usize]) -> Vec<usize> {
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
