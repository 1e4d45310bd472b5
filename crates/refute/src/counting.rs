//! Endings that do not add up, however many objects they are about.

use std::collections::BTreeMap;

use storyplan_model::{IdSet, StepId};
use storyplan_task::Lit;

use crate::laws::Laws;
use crate::stock::Stock;
use crate::tuning::{MAX_TRACED, STEP_TICKS};

pub enum Miscount {
    Shortage(Shortage),
    Leftover(Leftover),
}

/// Each of `wanted` takes one of `supplies`, in the end, and those are too few.
pub struct Shortage {
    /// The ending needs them, and they do not hold at the start.
    pub wanted: Vec<Lit>,
    /// They hold at the start, and the ending does not need them.
    pub supplies: Vec<Lit>,
    /// They are of the same stock as the supplies, but the ending needs them too.
    pub reserved: Vec<Lit>,
    /// A step that makes one of `wanted`, and what it uses up for that.
    pub example: Option<(StepId, Lit)>,
}

/// Steps change the number of `wanted` that hold only by multiples of `at_a_time`, which never makes them all hold.
pub struct Leftover {
    /// The ending needs them.
    pub wanted: Vec<Lit>,
    pub at_a_time: usize,
    pub example: StepId,
}

pub fn count(laws: &Laws) -> Option<Miscount> {
    let ending: IdSet<Lit> =
        laws.repertoire.ending().plain_conjuncts().filter(|&it| laws.is_direct(it)).collect();
    let mut kinds = BTreeMap::<_, Vec<Lit>>::new();
    for lit in ending.iter() {
        kinds.entry((laws.predicate(lit), lit.is_positive())).or_default().push(lit);
    }
    let unmet = |lits: &[Lit]| Vec::from_iter(lits.iter().copied().filter(|lit| !lit.holds(&laws.start)));
    let all = unmet(&Vec::from_iter(ending.iter()));
    let shortage = undersupplied(laws, &all, &ending)
        .and_then(|wanted| shortage(laws, wanted, &ending))
        .or_else(|| kinds.values().find_map(|kind| shortage(laws, unmet(kind), &ending)))
        .or_else(|| shortage(laws, all, &ending));
    let leftover = || kinds.values().find_map(|kind| leftover(laws, kind));
    shortage.map(Miscount::Shortage).or_else(|| leftover().map(Miscount::Leftover))
}

fn shortage(laws: &Laws, wanted: Vec<Lit>, ending: &IdSet<Lit>) -> Option<Shortage> {
    let stock = Stock::find(laws, &wanted, ending, wanted.len().checked_sub(1)?)?;
    let example = wanted
        .iter()
        .flat_map(|&lit| laws.makers(lit))
        .find_map(|&id| Some((id, laws.task.steps.get(id).used_up().find(|&lit| stock.lits.contains(lit))?)));
    let reserved = ending.iter().filter(|&lit| stock.lits.contains(lit) && lit.holds(&laws.start)).collect();
    Some(Shortage { wanted, supplies: stock.spare, reserved, example })
}

/// Some of `wanted` that between them draw on fewer supplies than their number, though others may have plenty.
fn undersupplied(laws: &Laws, wanted: &[Lit], ending: &IdSet<Lit>) -> Option<Vec<Lit>> {
    let most = wanted.len().checked_sub(1).filter(|most| (1..MAX_TRACED).contains(most))?;
    let traced = wanted.iter().filter_map(|&lit| Some((lit, Stock::find(laws, &[lit], ending, most)?.spare)));
    let mut matching = Matching { supplies: traced.collect(), takers: BTreeMap::new() };
    wanted.iter().find_map(|&lit| {
        let mut rivals = Vec::new();
        (matching.supplies.contains_key(&lit) && !matching.serve(lit, &mut rivals)).then(|| {
            rivals.sort_unstable();
            rivals
        })
    })
}

/// Gives each wanted literal a supply of its own, by augmenting paths.
struct Matching {
    supplies: BTreeMap<Lit, Vec<Lit>>,
    takers: BTreeMap<Lit, Lit>,
}

impl Matching {
    /// If it fails, `rivals` break Hall's condition.
    fn serve(&mut self, wanted: Lit, rivals: &mut Vec<Lit>) -> bool {
        rivals.push(wanted);
        for supply in self.supplies[&wanted].clone() {
            let taker = self.takers.get(&supply).copied();
            if taker.is_none_or(|taker| !rivals.contains(&taker) && self.serve(taker, rivals)) {
                self.takers.insert(supply, wanted);
                return true;
            }
        }
        false
    }
}

/// Among literals of one kind, tries each group that steps change together.
fn leftover(laws: &Laws, kind: &[Lit]) -> Option<Leftover> {
    let mut ungrouped: IdSet<Lit> = kind.iter().copied().collect();
    kind.iter().find_map(|&first| {
        let mut group = Vec::from_iter(ungrouped.contains(first).then_some(first));
        ungrouped.remove(first);
        let mut changers = Vec::new();
        let mut next = 0;
        while let Some(&lit) = group.get(next) {
            for &id in [lit, lit.negated()].iter().flat_map(|&lit| laws.makers(lit)) {
                changers.push(id);
                for other in laws.task.steps.get(id).effects.iter().flat_map(|lit| Lit::both(lit.fact())) {
                    group.extend(Some(other).filter(|&other| ungrouped.contains(other)));
                    ungrouped.remove(other);
                }
            }
            next += 1;
        }
        laws.meter.charge(changers.len(), 2 * STEP_TICKS);
        group.sort_unstable();
        let changes =
            changers.iter().map(|&id| exact_change(laws, id, &group)).collect::<Option<Vec<_>>>()?;
        let at_a_time = changes.iter().copied().fold(0, greatest_common_divisor);
        let example = changers[changes.iter().position(|&change| change > 0)?];
        let missing = group.iter().filter(|lit| !lit.holds(&laws.start)).count();
        (missing % at_a_time != 0).then_some(Leftover { wanted: group, at_a_time, example })
    })
}

/// By how much the step changes the number of `group` that hold, up or down, if that is the same in every state.
fn exact_change(laws: &Laws, id: StepId, group: &[Lit]) -> Option<usize> {
    let step = laws.task.steps.get(id);
    let is_member = |lit: Lit| group.binary_search(&lit).is_ok();
    let bears = |lit: Lit| is_member(lit) || is_member(lit.negated());
    let is_known = |lit: Lit| Lit::both(lit.fact()).iter().any(|it| step.precondition.contains(it));
    let mut conditional = step.extras.conditional_effects.iter().flat_map(|effect| &effect.lits);
    if conditional.any(|&lit| bears(lit)) || step.effects.iter().any(|&lit| bears(lit) && !is_known(lit)) {
        return None;
    }
    let lost = step.used_up().filter(|&lit| is_member(lit)).count();
    let gained = step.used_up().filter(|&lit| is_member(lit.negated())).count();
    Some(gained.abs_diff(lost))
}

fn greatest_common_divisor(one: usize, other: usize) -> usize {
    if other == 0 { one } else { greatest_common_divisor(other, one % other) }
}
