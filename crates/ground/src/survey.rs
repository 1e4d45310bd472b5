//! The objects nearest the outcome, so that a quick story need not ground a whole crowd.
//!
//! The first focus holds the objects of a relaxed plan for the outcome, and of relaxed plans for what its
//! actors want. Each later one is about twice as large, and adds the objects that the fewest facts link
//! to the one before.

use std::collections::VecDeque;

use fixedbitset::FixedBitSet;
use storyplan_model::{
    Argument, Condition, ConstraintKind, Fact, Halt, Limit, Monitor, ObjectId, Situation, World,
};

use crate::TOO_LARGE;
use crate::atoms::{Binding, NEVER, Signed, signed, value};
use crate::focus::Focus;
use crate::reach::Reach;
use crate::schema::{Kind, Schemas, Values, each_binding, slots_for};
use crate::tuning::{GOALS_PER_ACTOR, THOROUGH_STEPS};

pub struct Survey {
    /// The steps seen. The world may have more.
    pub steps: u64,
    /// Ever wider, and each narrower than the world.
    pub foci: Vec<Focus>,
}

/// Surveys the world from `now`, without writing out any step. `None` if that takes more than `room` steps.
pub fn survey(
    world: &World,
    now: &Situation,
    room: u64,
    monitor: &dyn Monitor,
) -> Result<Option<Survey>, Halt> {
    let everything = Focus::everything(world);
    let schemas = Schemas::new(world, &everything)?;
    let mut reach = Reach::new(&schemas, now, monitor);
    reach.room = room;
    reach.supporters = Some(Vec::new());
    let outcome_slots = slots_for(world, &[], &world.problem.outcome, world.problem.outcome_span)?;
    let is_enough = |reach: &Reach| {
        reach.instances > THOROUGH_STEPS
            && RelaxedPlan::new(reach).easiest(&world.problem.outcome, &mut vec![0; outcome_slots]).0 != NEVER
    };
    match reach.run(is_enough) {
        // What was reached may still hold a story.
        Err(Halt::Error(error)) if error.code == TOO_LARGE => {}
        Err(Halt::Limit(Limit::Memory)) if monitor.check().is_ok() => return Ok(None),
        other => other?,
    }
    let mut plan = RelaxedPlan::new(&reach);
    plan.need(&world.problem.outcome, &mut vec![0; outcome_slots]);
    let mut arguments = Vec::new();
    for constraint in &world.problem.constraints {
        match &constraint.kind {
            ConstraintKind::Sometime(condition)
            | ConstraintKind::AtEnd(condition)
            | ConstraintKind::Within(_, condition)
            | ConstraintKind::HoldAfter(_, condition) => {
                let mut binding =
                    vec![0; slots_for(world, &constraint.variables, condition, constraint.span)?];
                each_binding(world, &constraint.variables, &mut binding, |binding| {
                    plan.need(condition, binding)
                });
            }
            ConstraintKind::RequireStep(pattern) => arguments.extend(pattern.arguments.iter().flatten()),
            _ => {}
        }
    }
    plan.complete();
    for argument in arguments {
        if let Argument::Object(object) = argument {
            plan.objects.insert(object.index());
        }
    }
    Ok(Some(Survey { steps: reach.instances, foci: widen(plan.objects, &now.facts) }))
}

fn widen(core: FixedBitSet, facts: &[Fact]) -> Vec<Focus> {
    let mut facts_of = vec![Vec::new(); core.len()];
    for fact in facts {
        if let Fact::Plain { arguments, .. } = fact {
            arguments.iter().for_each(|object| facts_of[object.index()].push(arguments));
        }
    }
    let mut order: Vec<_> = core.ones().collect();
    let mut seen = core.clone();
    let mut next = 0;
    while let Some(&object) = order.get(next) {
        let neighbours = facts_of[object].iter().copied().flatten().map(|neighbour| neighbour.index());
        order.extend(neighbours.filter(|&neighbour| !seen.put(neighbour)));
        next += 1;
    }
    order.extend(seen.zeroes());
    let sizes = std::iter::successors(Some(core.count_ones(..).max(1)), |size| Some(size * 2));
    let focus_of = |size| Focus::on(order[..size].iter().copied().map(ObjectId::new).collect());
    // A focus of nearly everything saves too little to be worth a failed search.
    sizes.take_while(|&size| size * 5 <= core.len() * 4).map(focus_of).collect()
}

struct RelaxedPlan<'a> {
    reach: &'a Reach<'a>,
    open: VecDeque<Signed>,
    is_planned: FixedBitSet,
    actors: FixedBitSet,
    objects: FixedBitSet,
}

impl<'a> RelaxedPlan<'a> {
    fn new(reach: &'a Reach<'a>) -> Self {
        let objects = FixedBitSet::with_capacity(reach.schemas.world.problem.objects.len());
        let is_planned = FixedBitSet::with_capacity(reach.atoms.len() * 2);
        Self { reach, open: VecDeque::new(), is_planned, actors: objects.clone(), objects }
    }

    fn need(&mut self, condition: &Condition, binding: &mut Binding) {
        self.open.extend(self.easiest(condition, binding).1);
    }

    /// The literals of the way to meet a condition that is reached soonest, and when.
    fn easiest(&self, condition: &Condition, binding: &mut Binding) -> (u32, Vec<Signed>) {
        let atoms = &self.reach.atoms;
        let mut parts = Vec::new();
        match condition {
            // A survey does not follow numbers.
            Condition::Literal(_) if self.reach.schemas.world.has_comparison(condition) => {
                return (0, Vec::new());
            }
            Condition::Literal(literal) => {
                let unknown = (if literal.positive { NEVER } else { 0 }, Vec::new());
                return atoms.find(literal, binding).map_or(unknown, |it| (atoms.round(it), vec![it]));
            }
            Condition::Equal { positive, left, right } => {
                let holds = (value(*left, binding) == value(*right, binding)) == *positive;
                return (if holds { 0 } else { NEVER }, Vec::new());
            }
            Condition::And(all) | Condition::Or(all) => {
                parts.extend(all.iter().map(|it| self.easiest(it, binding)))
            }
            Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
                each_binding(self.reach.schemas.world, variables, binding, |it| {
                    parts.push(self.easiest(body, it))
                });
            }
        }
        if matches!(condition, Condition::Or(_) | Condition::Exists(..)) {
            return parts.into_iter().min_by_key(|part| part.0).unwrap_or((NEVER, Vec::new()));
        }
        let round = parts.iter().map(|part| part.0).max().unwrap_or(0);
        (round, parts.into_iter().flat_map(|part| part.1).collect())
    }

    /// Likewise for a conjunct of a character's goal.
    fn easiest_conjunct(&self, conjunct: Signed) -> (u32, Vec<Signed>) {
        let atoms = &self.reach.atoms;
        match atoms.wide_conjunct(self.reach.schemas.world, conjunct) {
            Some((wide, mut binding)) => self.easiest(&wide.condition, &mut binding),
            None => (atoms.round(conjunct), vec![conjunct]),
        }
    }

    fn complete(&mut self) {
        let Reach { schemas, atoms, supporters, .. } = self.reach;
        while let Some(literal) = self.open.pop_front() {
            let supporter = supporters.as_ref().and_then(|all| all.get(literal as usize)?.as_ref());
            let Some(supporter) = supporter.filter(|_| !self.is_planned.put(literal as usize)) else {
                continue;
            };
            let schema = &schemas.list[supporter.schema];
            let mut binding = supporter.binding.clone();
            for (values, &object) in schema.parameters.iter().zip(&binding) {
                if let Values::Objects(_) = values {
                    self.objects.insert(object as usize);
                }
            }
            for conjunct in &schema.conjuncts {
                let atom = atoms.find_plain(conjunct.predicate, conjunct.terms, &binding);
                self.open.extend(atom.map(|atom| signed(atom, conjunct.positive)));
            }
            schema.rest.iter().for_each(|part| self.need(part, &mut binding));
            if let Kind::Action(action) = schema.kind {
                for &actor in &schemas.world.domain.actions[action].actors {
                    self.motivate(value(actor, &binding));
                }
            }
        }
    }

    /// Plans for the goals that an actor comes by soonest.
    fn motivate(&mut self, actor: u32) {
        if self.actors.put(actor as usize) {
            return;
        }
        let atoms = &self.reach.atoms;
        let mut goals: Vec<_> = (0..atoms.len() as u32)
            .filter_map(|atom| {
                let (who, goal) = atoms.intention(atom)?;
                let intended = atoms.round(signed(atom, true));
                if who != actor || intended == NEVER {
                    return None;
                }
                let ways: Vec<_> = goal.iter().map(|&conjunct| self.easiest_conjunct(conjunct)).collect();
                let reached =
                    ways.iter().map(|way| way.0).max().filter(|round| (1..NEVER).contains(round))?;
                Some((intended, reached, atom, Vec::from_iter(ways.into_iter().flat_map(|way| way.1))))
            })
            .collect();
        goals.sort_unstable();
        for (_, _, atom, goal) in goals.into_iter().take(GOALS_PER_ACTOR) {
            self.open.extend(goal.into_iter().chain([signed(atom, true)]));
        }
    }
}
