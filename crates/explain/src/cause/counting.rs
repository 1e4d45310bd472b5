//! An outcome that does not add up: three are sick and there are two herbs, or three must wed in pairs.

use storyplan_model::{Fact, Finding, ObjectId, World};
use storyplan_refute::{Leftover, Miscount, Shortage, miscount};
use storyplan_task::{Lit, Task};

use super::conflicts::ONE_AT_A_TIME;
use super::{Cause, kind_for, places};
use crate::case::Case;
use crate::demand::Demand;
use crate::lifted::objects_of;
use crate::words::{agree, counted, finding, listed, step_text};

pub fn explain(case: &Case) -> Option<Cause> {
    if case.demands.len() < 2 {
        return None;
    }
    let (task, repertoire) = case.free_repertoire(&case.prober.original())?;
    let teller = Teller { case, task: &task };
    let (lits, (summary, findings)) = match miscount(repertoire)? {
        Miscount::Shortage(it) => ([&it.wanted[..], &it.reserved].concat(), teller.shortage(&it)?),
        Miscount::Leftover(it) => (it.wanted.clone(), teller.leftover(&it)),
    };
    let is_blamed = |demand: &&Demand| lits.iter().any(|&lit| demand.at_end == Some(task.literal(lit)));
    let core: Vec<_> = case.demands.iter().filter(is_blamed).collect();
    let cause = Cause::new(kind_for(&core, "incompatible"), summary, [places(&core), findings].concat());
    Some(Cause { advice: vec![ONE_AT_A_TIME.to_owned()], ..cause })
}

struct Teller<'a> {
    case: &'a Case<'a>,
    task: &'a Task,
}

impl Teller<'_> {
    /// `None` if counting is a roundabout way to say it: there is nothing to spare at all, or what is used up is of
    /// the kind that is wanted, as when somebody is to be in two places.
    fn shortage(&self, shortage: &Shortage) -> Option<(String, Vec<Finding>)> {
        let world = self.case.world;
        let (id, price) = shortage.example?;
        let step = self.task.steps.get(id);
        if shortage.supplies.is_empty()
            || shortage.wanted.iter().any(|&lit| self.kind(lit) == self.kind(price))
        {
            return None;
        }
        let count = shortage.supplies.len();
        let spare = if shortage.reserved.is_empty() { "" } else { " to spare" };
        let supply = match self.things(shortage, price) {
            Some(things) => {
                let (verb, noun) = (agree(count, "is", "are"), self.noun(&things));
                format!("{verb} only {}{spare}: {}", counted(count, noun), self.names(&things))
            }
            None => format!("is only enough{spare} for {count}"),
        };
        let summary = format!("{}, but there {supply}.", self.want(&shortage.wanted));
        let use_up = format!(
            "Each takes one for good. For instance, {} uses up {}.",
            step_text(world, &step),
            self.texts(&[price])
        );
        let stock = format!("No step makes a new one, so all come from {}.", self.texts(&shortage.supplies));
        let stated =
            shortage.supplies.iter().find_map(|lit| self.case.initial_span(&self.task.facts[lit.fact()]));
        Some((summary, vec![finding(use_up, world.domain.actions[step.action].span), finding(stock, stated)]))
    }

    /// The objects that are used up, if each supply is about one of its own, all of a type that the price names.
    fn things(&self, shortage: &Shortage, price: Lit) -> Option<Vec<ObjectId>> {
        let (id, _) = shortage.example?;
        let kind_of = |object: ObjectId| self.case.world.problem.objects[object].kind;
        let actors = self.task.steps.get(id).actors;
        self.objects(price).into_iter().filter(|it| !actors.contains(it)).find_map(|thing| {
            let alike = |&lit: &Lit| self.objects(lit).into_iter().find(|&it| kind_of(it) == kind_of(thing));
            let mut things = shortage.supplies.iter().map(alike).collect::<Option<Vec<_>>>()?;
            things.sort_unstable();
            things.dedup();
            (things.len() == shortage.supplies.len()).then_some(things)
        })
    }

    fn leftover(&self, leftover: &Leftover) -> (String, Vec<Finding>) {
        let world = self.case.world;
        let step = self.task.steps.get(leftover.example);
        let mut missing = leftover.wanted.clone();
        missing.retain(|&lit| !world.holds_in(&self.case.reach.start, &self.task.literal(lit)));
        let left = missing.len() % leftover.at_a_time;
        let summary = format!(
            "{}, but that changes only for {} at a time, so {left} {} left over.",
            self.want(&missing),
            leftover.at_a_time,
            agree(left, "is", "are")
        );
        let message = format!(
            "A step changes their number by a multiple of {} or not at all. One that changes it is {}.",
            leftover.at_a_time,
            step_text(world, &step)
        );
        (summary, vec![finding(message, world.domain.actions[step.action].span)])
    }

    /// "3 commoners are `sick`", for literals that do not hold yet and must.
    fn want(&self, lits: &[Lit]) -> String {
        let subjects: Vec<_> = lits.iter().flat_map(|&lit| self.objects(lit)).collect();
        let is_alike =
            subjects.len() == lits.len() && lits.iter().all(|&lit| self.kind(lit) == self.kind(lits[0]));
        match self.kind(lits[0]).filter(|_| is_alike) {
            Some((name, positive)) => {
                let verb = if positive { "must be" } else { agree(lits.len(), "is", "are") };
                let stop = if positive { "" } else { " and must not stay so" };
                format!("{} {verb} `{name}`{stop}", counted(lits.len(), self.noun(&subjects)))
            }
            None => format!("{} must still come about", self.texts(lits)),
        }
    }

    /// The name of its predicate, and its sign.
    fn kind(&self, lit: Lit) -> Option<(&str, bool)> {
        let Fact::Plain { predicate, .. } = self.task.facts[lit.fact()] else { return None };
        Some((&self.case.world.domain.predicates[predicate].name, lit.is_positive()))
    }

    fn objects(&self, lit: Lit) -> Vec<ObjectId> {
        objects_of(&self.task.facts[lit.fact()])
    }

    /// The narrowest type that has them all.
    fn noun(&self, objects: &[ObjectId]) -> &str {
        let World { domain, problem, .. } = self.case.world;
        let kinds =
            domain.types.indices().filter(|&kind| objects.iter().all(|&it| problem.is_member(it, kind)));
        let narrowest =
            kinds.min_by_key(|&kind| (problem.members[kind].len(), domain.types[kind].subtypes.len()));
        narrowest.map_or("object", |kind| &domain.types[kind].name)
    }

    fn names(&self, objects: &[ObjectId]) -> String {
        listed(objects.iter().map(|&object| self.case.world.object_name(object)))
    }

    fn texts(&self, lits: &[Lit]) -> String {
        listed(lits.iter().map(|&lit| self.case.world.literal_text(&self.task.literal(lit))))
    }
}
