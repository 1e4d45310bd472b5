//! Relaxed reachability, round by round.
//!
//! Only a condition's conjuncts hold a schema back. Of its other parts, and of the conditions of effects,
//! only what never changes is tested, so the result may be too large but never too small.

use storyplan_model::{
    Atom, Condition, Effect, Fact, GroundLiteral, Halt, Limit, Monitor, ObjectId, Progress, Situation,
};

use crate::atoms::{Atoms, Binding, NEVER, Signed, signed, value};
use crate::blanks::is_unconditional;
use crate::join::{Join, Visitor};
use crate::numbers::{Fluents, intern_comparisons};
use crate::schema::{Kind, Schema, Schemas, Values, any_binding, each_binding};
use crate::{MAX_FACTS, MAX_STEPS, too_large};

/// The first way found to reach a literal.
#[derive(Clone)]
pub struct Supporter {
    pub schema: usize,
    pub binding: Box<Binding>,
}

pub struct Reach<'a> {
    pub schemas: &'a Schemas<'a>,
    monitor: &'a dyn Monitor,
    pub atoms: Atoms,
    pub fluents: Fluents<'a>,
    /// By schema, what a goal-valued parameter that is not blank ranges over.
    pub goal_literals: Vec<Vec<Signed>>,
    /// How many bindings have been found.
    pub instances: u64,
    /// The most bindings that there is memory for.
    pub room: u64,
    /// By signed atom. Kept only if it starts as `Some`.
    pub supporters: Option<Vec<Option<Supporter>>>,
    round: u32,
    schema: usize,
    has_grown: bool,
}

impl<'a> Reach<'a> {
    pub fn new(schemas: &'a Schemas<'a>, now: &'a Situation, monitor: &'a dyn Monitor) -> Self {
        let world = schemas.world;
        let mut atoms = Atoms::new(world);
        // In the author's order as far as there is one, since that order breaks ties between stories.
        let stated = world.problem.initial.iter().map(|it| &it.fact).filter(|fact| now.contains(fact));
        for fact in stated.chain(&now.facts) {
            let is_derived = matches!(fact, Fact::Plain { predicate, .. } if world.domain.predicates[*predicate].is_derived);
            if !is_derived && fact.value().is_none() {
                let atom = atoms.intern_fact(fact);
                atoms.set_initial(atom);
            }
        }
        Self {
            schemas,
            monitor,
            atoms,
            fluents: Fluents::new(world, now),
            goal_literals: Vec::new(),
            instances: 0,
            room: u64::MAX,
            supporters: None,
            round: 0,
            schema: 0,
            has_grown: false,
        }
    }

    /// Runs to the fixpoint, or until `is_enough` after a round.
    pub fn run(&mut self, is_enough: impl Fn(&Self) -> bool) -> Result<(), Halt> {
        let schemas = self.schemas;
        self.goal_literals =
            schemas.list.iter().map(|it| self.spell_out_goals(it)).collect::<Result<_, _>>()?;
        let goal_literals = self.goal_literals.clone();
        loop {
            for (index, schema) in schemas.list.iter().enumerate() {
                self.schema = index;
                for pivot in self.pivots(schema) {
                    Join::new(schema, &goal_literals[index], self.monitor, self.round, pivot).run(self)?;
                }
            }
            if !std::mem::take(&mut self.has_grown) || is_enough(self) {
                return Ok(());
            }
            self.round += 1;
            self.monitor.check()?;
            self.monitor.report(Progress::new("ground", self.instances));
        }
    }

    fn spell_out_goals(&mut self, schema: &Schema) -> Result<Vec<Signed>, Halt> {
        let Schemas { world, focus, .. } = self.schemas;
        if !schema.parameters.iter().any(|it| matches!(it, Values::Literals)) {
            return Ok(Vec::new());
        }
        let may_fit = |goal: &GroundLiteral| match schema.kind {
            Kind::Action(action) => world.may_ask_for(action, goal, |_| None),
            _ => true,
        };
        if let Some(goals) = &focus.goals {
            return Ok(goals
                .iter()
                .filter(|it| may_fit(it))
                .map(|it| self.atoms.intern_literal(it))
                .collect());
        }
        let is_named =
            |predicate| schema.narrowing.is_none_or(|it| it.iter().any(|it| it.predicate == predicate));
        let mut literals = Vec::new();
        for (count, literal) in world.delegatable_literals_of(is_named).enumerate() {
            if count == MAX_FACTS {
                let message =
                    format!("a goal-valued parameter here stands for more than {MAX_FACTS} literals");
                return Err(too_large(message, schema.span));
            }
            if may_fit(&literal) {
                literals.push(self.atoms.intern_literal(&literal));
            }
        }
        Ok(literals)
    }

    /// The conjuncts that gained an atom in the last round.
    fn pivots(&self, schema: &Schema) -> Vec<Option<usize>> {
        if self.round == 0 {
            return vec![None];
        }
        let has_news = |&index: &usize| {
            let conjunct = &schema.conjuncts[index];
            let relation = &self.atoms.relations[conjunct.predicate.index()];
            let atoms = if conjunct.positive { &relation.true_atoms } else { &relation.deleted_atoms };
            let rounds = atoms.iter().rev().map(|&atom| self.atoms.round(signed(atom, conjunct.positive)));
            rounds.take_while(|&round| round >= self.round).any(|round| round == self.round)
        };
        (0..schema.conjuncts.len()).filter(has_news).map(Some).collect()
    }

    /// False only if facts that never change make it so.
    fn may_hold(&self, condition: &Condition, binding: &mut Binding) -> bool {
        let world = self.schemas.world;
        match condition {
            Condition::Literal(literal) => match &literal.atom {
                Atom::Plain { predicate, terms } if world.domain.predicates[*predicate].is_numeric() => {
                    let objects = terms.iter().map(|&term| ObjectId::from_raw(value(term, binding)));
                    !literal.positive || self.fluents.may_hold(*predicate, &Vec::from_iter(objects))
                }
                Atom::Plain { predicate, terms } if !self.schemas.is_fluent[predicate.index()] => {
                    let atom = self.atoms.find_plain(*predicate, terms, binding);
                    atom.is_some_and(|atom| self.atoms.round(signed(atom, true)) == 0) == literal.positive
                }
                _ => true,
            },
            Condition::Equal { positive, left, right } => {
                (value(*left, binding) == value(*right, binding)) == *positive
            }
            Condition::And(parts) => parts.iter().all(|part| self.may_hold(part, binding)),
            Condition::Or(parts) => parts.iter().any(|part| self.may_hold(part, binding)),
            Condition::Exists(variables, body) => {
                any_binding(world, variables, binding, &mut |it| self.may_hold(body, it))
            }
            Condition::Forall(variables, body) => {
                !any_binding(world, variables, binding, &mut |it| !self.may_hold(body, it))
            }
        }
    }

    #[inline]
    fn bring_about(&mut self, effect: &Effect, binding: &Binding) {
        self.fluents.note_updates(effect, binding);
        for literal in &effect.literals {
            let literal = self.atoms.intern(literal, binding);
            if self.atoms.round(literal) == NEVER {
                self.atoms.reach(literal, self.round + 1);
                self.has_grown = true;
                if let Some(supporters) = &mut self.supporters {
                    supporters.resize(self.atoms.len() * 2, None);
                    supporters[literal as usize] =
                        Some(Supporter { schema: self.schema, binding: binding.into() });
                }
            }
        }
    }
}

impl Visitor for Reach<'_> {
    fn atoms(&self) -> &Atoms {
        &self.atoms
    }

    fn found(&mut self, binding: &mut Binding) -> Result<(), Halt> {
        let schema = &self.schemas.list[self.schema];
        if !schema.rest.iter().all(|part| self.may_hold(part, binding)) {
            return Ok(self.monitor.check()?);
        }
        self.instances += 1;
        let Schemas { world, has_numbers, .. } = *self.schemas;
        for part in schema.rest.iter().filter(|_| has_numbers) {
            intern_comparisons(world, &mut self.atoms, part, binding);
        }
        for effect in schema.effects.iter() {
            if is_unconditional(effect) {
                self.bring_about(effect, binding);
                continue;
            }
            self.monitor.check()?;
            each_binding(world, &effect.variables, binding, |binding| {
                if has_numbers {
                    intern_comparisons(world, &mut self.atoms, &effect.condition, binding);
                }
                if self.may_hold(&effect.condition, binding) {
                    self.bring_about(effect, binding);
                }
            });
        }
        if self.instances > self.room {
            return Err(Limit::Memory.into());
        }
        if self.instances > MAX_STEPS {
            return Err(too_large(
                format!("with this, the world has more than {MAX_STEPS} ground steps"),
                schema.span,
            ));
        }
        if self.atoms.len() > MAX_FACTS {
            return Err(too_large(
                format!("with this, the world has more than {MAX_FACTS} ground facts"),
                schema.span,
            ));
        }
        Ok(())
    }
}
