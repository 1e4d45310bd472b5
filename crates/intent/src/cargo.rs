//! Which things a plot has people carry about.
//!
//! No predicate is special. *Whereabouts* are the facts that steps most often trade one for another of, such as
//! `(at ann inn)`. A *cargo* is anything else that can be true of someone who moves, such as having the lamp.

use std::collections::BTreeMap;

use storyplan_model::{Fact, IdSet, IndexVec, Interner, ObjectId, PredicateId, StepId, ids, table};
use storyplan_task::{GroundStep, Lit, Task};

use crate::premises::Premises;
use crate::tuning::MOST_CARGOES;

ids! { pub CargoId }

/// A literal which says that someone is at a place.
#[derive(Clone, Copy)]
pub struct Site {
    pub lit: Lit,
    pub who: ObjectId,
    pub place: ObjectId,
}

/// A literal which says that someone bears a cargo.
#[derive(Clone, Copy)]
pub struct Load {
    pub lit: Lit,
    pub who: ObjectId,
    pub cargo: CargoId,
}

/// Only the effects of steps make its literals, and nobody has two sites at once. By default there are none.
#[derive(Default)]
pub struct Cargoes {
    site_of: IndexVec<Lit, Option<Site>>,
    load_of: IndexVec<Lit, Option<Load>>,
    pub sites: IndexVec<ObjectId, Vec<Site>>,
    pub loads: IndexVec<ObjectId, Vec<Load>>,
}

/// A predicate, and the position of the argument that its facts are taken to be about.
type Role = (PredicateId, usize);

/// Each way to read a literal as being about one object: the role, that object, and the other arguments.
fn readings(task: &Task, lit: Lit) -> impl Iterator<Item = (Role, ObjectId, Vec<ObjectId>)> {
    let plain = match &task.facts[lit.fact()] {
        Fact::Plain { predicate, arguments } if lit.is_positive() && !task.numbers.is_numeric(lit.fact()) => {
            Some((*predicate, arguments))
        }
        _ => None,
    };
    plain.into_iter().flat_map(|(predicate, arguments)| {
        (0..arguments.len()).map(move |position| {
            let mut others = arguments.clone();
            ((predicate, position), others.remove(position), others)
        })
    })
}

fn is_about(step: &GroundStep, who: ObjectId) -> bool {
    step.actors.is_empty() || step.actors.contains(&who)
}

/// The role in which these steps most often move one of their actors.
fn role_of_whereabouts<'a>(task: &Task, steps: impl Iterator<Item = GroundStep<'a>>) -> Option<Role> {
    let mut moves = BTreeMap::<Role, usize>::new();
    for step in steps {
        for (role, who, others) in step.used_up().flat_map(|lit| readings(task, lit)) {
            let mut made = step.effects.iter().flat_map(|&lit| readings(task, lit));
            if others.len() == 1 && is_about(&step, who) && made.any(|it| (it.0, it.1) == (role, who)) {
                *moves.entry(role).or_default() += 1;
            }
        }
    }
    moves.into_iter().max_by_key(|&(_, count)| count).map(|(role, _)| role)
}

impl Cargoes {
    /// Those that the steps of `plan` need and do not find at the start, in a space of these `steps`.
    pub fn needed_by(premises: &Premises, plan: &[StepId], steps: &[StepId]) -> Option<Self> {
        let task = &*premises.task;
        let plan = || plan.iter().map(|&id| task.steps.get(id));
        let whereabouts = role_of_whereabouts(task, plan())?;
        let direct = || task.lits().filter(|&lit| !premises.ramifications.is_indirect(lit));
        let mut cargoes = Self {
            site_of: table(task.lit_count(), None),
            load_of: table(task.lit_count(), None),
            sites: table(premises.object_count, Vec::new()),
            loads: table(premises.object_count, Vec::new()),
        };
        for lit in direct() {
            let reading = readings(task, lit).find(|it| it.0 == whereabouts);
            cargoes.site_of[lit] = reading.map(|(_, who, others)| Site { lit, who, place: others[0] });
        }
        cargoes.keep_sites_of_those_in_one_place(premises, steps);

        let mut kinds = Interner::<CargoId, _>::default();
        for step in plan() {
            let lacking = step.precondition.iter().filter(|lit| !lit.holds(&premises.start.world));
            for (role, who, others) in lacking.flat_map(|&lit| readings(task, lit)) {
                let is_borne = is_about(&step, who) && !cargoes.sites[who].is_empty();
                if is_borne && role.0 != whereabouts.0 && kinds.len() < MOST_CARGOES {
                    kinds.intern((role, others));
                }
            }
        }
        for lit in direct() {
            let load = |(role, who, others)| Some(Load { lit, who, cargo: kinds.find(&(role, others))? });
            if let Some(load) = readings(task, lit).find_map(load) {
                cargoes.load_of[lit] = Some(load);
                cargoes.loads[load.who].push(load);
            }
        }
        (!kinds.is_empty()).then_some(cargoes)
    }

    /// Someone is in one place at most if that is so at the start, and each step that gives them a site uses one up.
    fn keep_sites_of_those_in_one_place(&mut self, premises: &Premises, steps: &[StepId]) {
        let mut placed = IdSet::default();
        let mut scattered = IdSet::default();
        for site in self.site_of.iter().flatten().filter(|site| site.lit.holds(&premises.start.world)) {
            scattered.extend((!placed.insert(site.who)).then_some(site.who));
        }
        let mut arrivals = Vec::new();
        for step in steps.iter().map(|&id| premises.task.steps.get(id)) {
            arrivals.clear();
            step.for_each_effect_lit(|lit| {
                arrivals
                    .extend(self.site(lit).filter(|_| !step.precondition.contains(&lit)).map(|it| it.who));
            });
            for (place, &who) in arrivals.iter().enumerate() {
                let leaves = step.used_up().filter_map(|lit| self.site(lit)).any(|site| site.who == who);
                scattered.extend((!leaves || arrivals[..place].contains(&who)).then_some(who));
            }
        }
        for site in &mut self.site_of {
            *site = site.filter(|site| !scattered.contains(site.who));
            site.inspect(|&site| self.sites[site.who].push(site));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.loads.is_empty()
    }

    #[inline]
    pub fn site(&self, lit: Lit) -> Option<Site> {
        self.site_of[lit]
    }

    #[inline]
    pub fn load(&self, lit: Lit) -> Option<Load> {
        self.load_of[lit]
    }

    /// Where these literals say that someone is.
    pub fn site_among(&self, lits: &[Lit], who: ObjectId) -> Option<Site> {
        lits.iter().filter_map(|&lit| self.site(lit)).find(|site| site.who == who)
    }
}
