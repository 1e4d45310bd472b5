//! Near misses: the bindings of a rule under which the fewest conjuncts can never hold.
//!
//! A backtracking search binds one variable at a time, and tests each conjunct as soon as it is ground.
//! Fuel bounds it, and an answer that the fuel cut short proves nothing.

use std::cell::Cell;

use storyplan_model::{
    Argument, Condition, GroundLiteral, IndexVec, ObjectId, Range, StableSort, TypeId, Variable, World,
};

use crate::lifted::{Binding, Rule};
use crate::reach::Reach;
use crate::tuning::{MAX_ALTERNATIVES, MAX_MISSES, SEARCH_FUEL, TOTAL_FUEL};

/// What one binding lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Miss {
    /// Each with the index of its conjunct.
    pub lacks: Vec<(usize, GroundLiteral)>,
    /// If given, what it lacks can hold, but never together with this.
    pub excluded_by: Option<GroundLiteral>,
    /// The actors who lack a goal, where only those who have one act.
    pub unwilling: Vec<ObjectId>,
}

pub struct Matcher<'a> {
    world: &'a World,
    reach: &'a Reach<'a>,
    /// By type, its members in the order in which to try them.
    members: IndexVec<TypeId, Vec<ObjectId>>,
    fuel: Cell<u64>,
    reserve: Cell<u64>,
}

/// The order of one search: a variable, then the conjuncts that it makes ground. The first has no variable.
type Agenda<'r> = Vec<(Option<&'r Variable>, Vec<usize>)>;

/// Takes a binding and its failed conjuncts, and returns whether to stop.
type Visit<'v> = dyn FnMut(&mut Binding, &[usize]) -> bool + 'v;

impl<'a> Matcher<'a> {
    pub fn new(world: &'a World, reach: &'a Reach<'a>, is_central: impl Fn(ObjectId) -> bool) -> Self {
        let mut members = world.problem.members.clone();
        members.iter_mut().for_each(|objects| objects.stable_sort_by_key(|&object| !is_central(object)));
        Self { world, reach, members, fuel: Cell::new(0), reserve: Cell::new(TOTAL_FUEL) }
    }

    /// Whether it is proved that no extension of `binding` lets all the `chosen` conjuncts hold, even at
    /// different times.
    pub fn is_hopeless(&self, rule: &Rule, chosen: &[usize], binding: &Binding) -> bool {
        self.fuel.set(SEARCH_FUEL);
        let agenda = agenda(rule, chosen, binding);
        !self.extend(rule, &agenda, 0, &mut binding.clone(), &mut Vec::new(), &mut |_, _| true)
    }

    /// The nearest misses among the extensions of `binding` that cannot happen.
    pub fn misses(&self, rule: &Rule, binding: &Binding) -> Vec<Miss> {
        let mut misses = Vec::new();
        let agenda = agenda(rule, &Vec::from_iter(0..rule.conjuncts.len()), binding);
        for allowed in 1..=rule.conjuncts.len() {
            if !misses.is_empty() || self.reserve.get() == 0 || rule.empty_type(self.world).is_some() {
                break;
            }
            self.fuel.set(SEARCH_FUEL);
            self.extend(
                rule,
                &agenda,
                allowed,
                &mut binding.clone(),
                &mut Vec::new(),
                &mut |binding, failed| {
                    for miss in self.misses_at(rule, binding, failed) {
                        if !misses.contains(&miss) {
                            misses.push(miss);
                        }
                    }
                    misses.len() >= MAX_MISSES
                },
            );
            self.reserve.set(self.reserve.get().saturating_sub(SEARCH_FUEL - self.fuel.get()));
        }
        misses
    }

    /// Returns true if the visitor or the fuel stopped it.
    fn extend(
        &self,
        rule: &Rule,
        agenda: &[(Option<&Variable>, Vec<usize>)],
        allowed: usize,
        binding: &mut Binding,
        failed: &mut Vec<usize>,
        visit: &mut Visit,
    ) -> bool {
        let Some(((variable, conjuncts), rest)) = agenda.split_first() else { return visit(binding, failed) };
        let before = failed.len();
        self.any_binding(Vec::from_iter(*variable).as_slice(), binding, &mut |binding| {
            let is_near = conjuncts.iter().all(|&index| {
                let conjunct = rule.conjuncts[index];
                self.may_hold(conjunct, binding) || {
                    failed.push(index);
                    failed.len() <= allowed && !matches!(conjunct, Condition::Equal { .. })
                }
            });
            let stops = is_near && self.extend(rule, rest, allowed, binding, failed, visit);
            failed.truncate(before);
            stops || self.fuel.get() == 0
        })
    }

    fn any_binding(
        &self,
        variables: &[&Variable],
        binding: &mut Binding,
        test: &mut dyn FnMut(&mut Binding) -> bool,
    ) -> bool {
        let Some((variable, rest)) = variables.split_first() else { return test(binding) };
        let Range::Objects(kind) = variable.range else { return self.any_binding(rest, binding, test) };
        let found = self.members[kind].iter().any(|&object| {
            binding.set(variable.id, Some(Argument::Object(object)));
            self.any_binding(rest, binding, test)
        });
        binding.set(variable.id, None);
        found
    }

    fn may_hold(&self, condition: &Condition, binding: &mut Binding) -> bool {
        self.fuel.set(self.fuel.get().saturating_sub(1));
        match condition {
            Condition::Literal(literal) => binding.ground(literal).is_none_or(|it| self.reach.can_hold(&it)),
            Condition::Equal { positive, left, right } => {
                (binding.object(*left) == binding.object(*right)) == *positive
            }
            Condition::And(parts) => parts.iter().all(|part| self.may_hold(part, binding)),
            Condition::Or(parts) => parts.iter().any(|part| self.may_hold(part, binding)),
            Condition::Exists(variables, body) => {
                self.any_binding(&Vec::from_iter(variables), binding, &mut |it| self.may_hold(body, it))
            }
            Condition::Forall(variables, body) => {
                !self.any_binding(&Vec::from_iter(variables), binding, &mut |it| !self.may_hold(body, it))
            }
        }
    }

    fn misses_at(&self, rule: &Rule, binding: &mut Binding, failed: &[usize]) -> Vec<Miss> {
        let actors = rule.actors.iter().filter_map(|&actor| binding.object(actor));
        let unwilling: Vec<_> = actors.filter(|&actor| !self.reach.is_willing(actor)).collect();
        if failed.is_empty() && unwilling.is_empty() {
            return self.clashes_at(rule, binding);
        }
        let mut ways = vec![Vec::new()];
        for &index in failed {
            let own = self.ways_to_meet(rule.conjuncts[index], binding).into_iter();
            ways = product(
                &ways,
                &own.map(|way| way.into_iter().map(|it| (index, it)).collect()).collect::<Vec<_>>(),
            );
        }
        ways.into_iter()
            .map(|lacks| Miss { lacks, excluded_by: None, unwilling: unwilling.clone() })
            .collect()
    }

    fn clashes_at(&self, rule: &Rule, binding: &Binding) -> Vec<Miss> {
        let ground = |(index, conjunct): (usize, &&Condition)| match conjunct {
            Condition::Literal(literal) => Some((index, binding.ground(literal)?)),
            _ => None,
        };
        let (indexes, needs): (Vec<_>, Vec<_>) = rule.conjuncts.iter().enumerate().filter_map(ground).unzip();
        self.fuel.set(self.fuel.get().saturating_sub(needs.len() as u64));
        let orders =
            self.reach.clash(&needs).into_iter().flat_map(|(one, other)| [(one, other), (other, one)]);
        let miss = |(lacking, other): (usize, usize)| Miss {
            lacks: vec![(indexes[lacking], needs[lacking].clone())],
            excluded_by: Some(needs[other].clone()),
            unwilling: Vec::new(),
        };
        orders
            .filter(|&(lacking, _)| !self.world.holds_in(&self.reach.start, &needs[lacking]))
            .map(miss)
            .collect()
    }

    /// Sets of literals that never hold, any one of which would let the condition hold.
    fn ways_to_meet(&self, condition: &Condition, binding: &mut Binding) -> Vec<Vec<GroundLiteral>> {
        let mut parts = Vec::new();
        match condition {
            _ if self.may_hold(condition, binding) => return vec![Vec::new()],
            Condition::Literal(literal) => return vec![Vec::from_iter(binding.ground(literal))],
            Condition::Equal { .. } => return Vec::new(),
            Condition::And(all) | Condition::Or(all) => {
                parts.extend(all.iter().map(|part| self.ways_to_meet(part, binding)));
            }
            Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
                self.any_binding(&Vec::from_iter(variables), binding, &mut |binding| {
                    parts.push(self.ways_to_meet(body, binding));
                    self.fuel.get() == 0
                });
            }
        }
        if matches!(condition, Condition::And(_) | Condition::Forall(..)) {
            return parts.iter().fold(vec![Vec::new()], |ways, part| product(&ways, part));
        }
        let mut ways = parts.concat();
        ways.stable_sort_by_key(Vec::len);
        ways.truncate(MAX_ALTERNATIVES);
        ways
    }
}

fn product<T: Clone>(firsts: &[Vec<T>], seconds: &[Vec<T>]) -> Vec<Vec<T>> {
    let joined =
        firsts.iter().flat_map(|first| seconds.iter().map(move |second| [&first[..], second].concat()));
    joined.take(MAX_ALTERNATIVES).collect()
}

/// Takes the conjunct with the fewest open variables first, so that a bad binding fails early.
fn agenda<'r>(rule: &Rule<'r>, chosen: &[usize], binding: &Binding) -> Agenda<'r> {
    let open_in = |index: usize| {
        let is_open = |it: &&Variable| binding.get(it.id).is_none() && rule.conjuncts[index].mentions(it.id);
        (index, rule.variables.iter().copied().filter(is_open).collect::<Vec<_>>())
    };
    let mut waiting: Vec<_> = chosen.iter().copied().map(open_in).collect();
    let mut agenda = Agenda::new();
    let mut variable = None::<&Variable>;
    loop {
        let ready = waiting.extract_if(.., |(_, open)| open.is_empty());
        agenda.push((variable, ready.map(|(index, _)| index).collect()));
        let Some(next) =
            waiting.iter().map(|(_, open)| open).min_by_key(|open| open.len()).map(|open| open[0])
        else {
            return agenda;
        };
        waiting.iter_mut().for_each(|(_, open)| open.retain(|it| it.id != next.id));
        variable = Some(next);
    }
}
