//! Why an abstract way to the goal is none in the task itself, and which facts the pattern needs to see that.

use storyplan_model::{Fact, FactId, IdSet, ObjectId, StableSort, StepId};
use storyplan_task::{Formula, GroundStep, Lit, Transition};

use crate::laws::{Laws, NO_TIME};
use crate::pattern::{Bits, Pattern};
use crate::projection::{OperatorId, Projection};
use crate::stock::Stock;
use crate::tuning::{FEW_GROUNDS, MAX_FLAWS, STEP_TICKS};

/// How promising a flaw is. Least first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// A constraint, or a fact that changes once at most. Such facts make dead ends, and add few states.
    Lasting,
    /// A fact that comes and goes.
    Passing,
    /// A character's own coming and going. It multiplies the states, and seldom stops anything.
    Whereabouts,
    /// One of many goals that would each be a reason.
    Motive,
}

/// Follows an abstract path in the task, whether or not its steps can happen.
struct Replay<'a> {
    laws: &'a Laws,
    pattern: &'a Pattern,
    state: Vec<u64>,
    /// Facts outside the pattern, some with a rank that goes by more than the fact.
    flaws: Vec<(FactId, Option<Rank>)>,
}

/// Adds to the pattern the most promising flaws of the path. Returns whether it has any.
pub fn refine(
    laws: &Laws,
    pattern: &mut Pattern,
    projection: &Projection,
    path: &[(OperatorId, Bits)],
    goal: &Formula,
) -> bool {
    let mut replay = Replay { laws, pattern, state: laws.start.clone(), flaws: Vec::new() };
    if path.iter().all(|&(operator, after)| replay.take(&projection.steps[operator], after)) {
        replay.require(goal);
    }
    let ranked =
        replay.flaws.into_iter().map(|(fact, given)| (given.unwrap_or_else(|| rank(laws, fact)), fact));
    let mut ranked: Vec<_> = ranked.collect();
    ranked.stable_sort_by_key(|flaw| flaw.0);
    let size = pattern.facts().len();
    let Some(&(best, _)) = ranked.first() else { return false };
    let most = if best == Rank::Lasting || best == Rank::Motive { MAX_FLAWS } else { 1 };
    for &(_, fact) in ranked.iter().take_while(|flaw| flaw.0 == best).take(most) {
        pattern.add(laws, fact);
        if best != Rank::Lasting {
            add_alternatives(laws, pattern, fact);
        }
    }
    pattern.facts().len() > size
}

/// With one place of a thing, adds all the others. They add few states, since it is in one at a time.
fn add_alternatives(laws: &Laws, pattern: &mut Pattern, fact: FactId) {
    let Some(stock) = Stock::find(laws, &[Lit::new(fact, true)], &IdSet::default(), 1) else { return };
    if stock.lits.len() <= pattern.room() {
        stock.lits.iter().for_each(|lit| pattern.add(laws, lit.fact()));
    }
}

impl Replay<'_> {
    fn note(&mut self, fact: FactId, rank: Option<Rank>) {
        if self.laws.can_follow(fact)
            && !self.pattern.contains(fact)
            && self.flaws.iter().all(|it| it.0 != fact)
        {
            self.flaws.push((fact, rank));
        }
    }

    fn note_all(&mut self, formula: &Formula) {
        self.laws.facts_under(formula).into_iter().for_each(|fact| self.note(fact, None));
    }

    fn require(&mut self, formula: &Formula) {
        match formula {
            _ if formula.holds(&self.state) => {}
            Formula::Lit(_) => self.note_all(formula),
            Formula::And(parts) | Formula::Or(parts) => parts.iter().for_each(|part| self.require(part)),
        }
    }

    /// Takes the one of `steps` that lacks least. Returns whether that led to the `expected` abstract state.
    fn take(&mut self, steps: &[StepId], expected: Bits) -> bool {
        let Self { laws, pattern, .. } = *self;
        laws.meter.charge(steps.len() + laws.task.triggers.len(), STEP_TICKS);
        let Some(&id) = steps.iter().min_by_key(|&&id| self.shortfall(&laws.task.steps.get(id))) else {
            return false;
        };
        let step = laws.task.steps.get(id);
        step.precondition.iter().for_each(|&lit| self.require(&Formula::Lit(lit)));
        self.require(&step.extras.condition);
        self.require_reasons(&step);

        let before = self.state.clone();
        let words = laws.task.state_words();
        if !matches!(laws.task.take(&step, &before[..words], &mut self.state[..words]), Ok(Some(_))) {
            return false;
        }
        laws.commission_given(&step).into_iter().for_each(|lit| lit.make_true(&mut self.state));
        self.observe(id, &before);
        let surprises = pattern.image(&self.state) ^ expected;
        pattern.members(surprises).for_each(|fact| self.note_causes(fact, &step));
        surprises == 0
    }

    /// How far the step is from being able to happen. A fact that never comes back counts for most.
    fn shortfall(&self, step: &GroundStep) -> usize {
        let weight = |&lit: &Lit| if is_lasting(self.laws, lit) { 4 } else { 2 };
        let lacks: usize = step.precondition.iter().filter(|lit| !lit.holds(&self.state)).map(weight).sum();
        lacks + usize::from(!step.extras.condition.holds(&self.state))
    }

    fn require_reasons(&mut self, step: &GroundStep) {
        for grounds in step.actors.iter().filter_map(|&actor| self.laws.grounds(actor, step)) {
            if !grounds.iter().any(|&fact| Lit::new(fact, true).holds(&self.state)) {
                let rank = (grounds.len() > FEW_GROUNDS).then_some(Rank::Motive);
                grounds.into_iter().for_each(|fact| self.note(fact, rank));
            }
        }
    }

    fn observe(&mut self, step: StepId, before: &[u64]) {
        let laws = self.laws;
        laws.meter.charge(laws.task.constraints.len(), STEP_TICKS);
        for constraint in laws.task.constraints.iter().filter(|it| laws.can_follow(it.memory)) {
            let memory = Lit::new(constraint.memory, true).holds(&self.state);
            match constraint.kind.observe(
                memory,
                NO_TIME,
                &mut Transition { step, before, after: &self.state },
            ) {
                Some(memory) => Lit::new(constraint.memory, memory).make_true(&mut self.state),
                None => self.note(constraint.memory, Some(Rank::Lasting)),
            }
        }
    }

    /// Notes what decides a fact whose value the pattern had to guess.
    fn note_causes(&mut self, fact: FactId, step: &GroundStep) {
        let triggers = self.laws.task.triggers.iter().map(|trigger| &trigger.effect);
        for effect in step.extras.conditional_effects.iter().chain(triggers) {
            if effect.lits.iter().any(|lit| lit.fact() == fact) {
                self.note_all(&effect.condition);
            }
        }
    }
}

fn rank(laws: &Laws, fact: FactId) -> Rank {
    match Lit::new(fact, true) {
        lit if is_lasting(laws, lit) => Rank::Lasting,
        lit if is_whereabouts(laws, lit) => Rank::Whereabouts,
        _ => Rank::Passing,
    }
}

fn is_lasting(laws: &Laws, lit: Lit) -> bool {
    laws.makers(lit).is_empty() || laws.makers(lit.negated()).is_empty()
}

fn is_whereabouts(laws: &Laws, lit: Lit) -> bool {
    laws.makers(lit).iter().any(|&id| whereabouts_of(laws, &laws.task.steps.get(id)).is_some())
}

/// The one whom a step moves, if it trades one fact about its only actor for another, and does nothing else.
pub fn whereabouts_of(laws: &Laws, step: &GroundStep) -> Option<ObjectId> {
    let subject = |lit: &Lit| match laws.task.facts.get(lit.fact())? {
        Fact::Plain { predicate, arguments } => Some((*predicate, *arguments.first()?)),
        _ => None,
    };
    let [one, other] = step.effects else { return None };
    let (_, who) = subject(one).filter(|it| Some(*it) == subject(other))?;
    step.actors.iter().all(|&actor| actor == who).then_some(who)
}
