//! Conditions and effects in a task's terms, with what never changes folded away.

use storyplan_model::{Condition, Effect, FactId, Literal, ObjectId, World};
use storyplan_task::{ConditionalEffect, Formula, GroundUpdate, Intention, Lit, Numbers, NumericFact};

use crate::atoms::{Atoms, Binding, Signed, signed, value};
use crate::numbers::Fluents;
use crate::schema::{Conjunct, each_binding};

fn constant(holds: bool) -> Formula {
    if holds { Formula::TRUE } else { Formula::FALSE }
}

pub struct Folder<'a> {
    pub world: &'a World,
    pub atoms: &'a Atoms,
    pub fact_of: &'a [Option<FactId>],
    pub fluents: &'a Fluents<'a>,
    pub numbers: &'a Numbers,
}

impl Folder<'_> {
    /// The task's literal, or the value that it always has.
    #[inline]
    fn lit(&self, literal: Signed) -> Result<Lit, bool> {
        match self.fact_of[literal as usize >> 1] {
            Some(fact) => Ok(Lit::new(fact, literal & 1 == 0)),
            None => Err(self.atoms.round(literal) == 0),
        }
    }

    #[inline]
    pub fn literal(&self, literal: &Literal, binding: &Binding) -> Result<Lit, bool> {
        self.atoms.find(literal, binding).map_or(Err(!literal.positive), |literal| self.lit(literal))
    }

    #[inline]
    pub fn conjunct(&self, conjunct: &Conjunct, binding: &Binding) -> Result<Lit, bool> {
        let atom = self.atoms.find_plain(conjunct.predicate, conjunct.terms, binding);
        atom.map_or(Err(!conjunct.positive), |atom| self.lit(signed(atom, conjunct.positive)))
    }

    pub fn formula(&self, condition: &Condition, binding: &mut Binding) -> Formula {
        match condition {
            Condition::Literal(literal) => self.literal(literal, binding).map_or_else(constant, Formula::Lit),
            Condition::Equal { positive, left, right } => {
                constant((value(*left, binding) == value(*right, binding)) == *positive)
            }
            Condition::And(parts) => Formula::all(parts.iter().map(|part| self.formula(part, binding))),
            Condition::Or(parts) => Formula::any(parts.iter().map(|part| self.formula(part, binding))),
            Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
                let mut parts = Vec::new();
                each_binding(self.world, variables, binding, |binding| {
                    parts.push(self.formula(body, binding))
                });
                if matches!(condition, Condition::Exists(..)) {
                    Formula::any(parts)
                } else {
                    Formula::all(parts)
                }
            }
        }
    }

    pub fn is_undefined(&self, lit: Lit) -> bool {
        lit.is_positive() && matches!(self.numbers.fact(lit.fact()), Some(NumericFact::Undefined))
    }

    /// Visits each instance of an effect whose condition can hold, with its updates.
    pub fn effects(
        &self,
        effect: &Effect,
        binding: &mut Binding,
        mut visit: impl FnMut(ConditionalEffect, Vec<GroundUpdate>),
    ) {
        each_binding(self.world, &effect.variables, binding, |binding| {
            let condition = self.formula(&effect.condition, binding);
            let may_hold = || condition.holds_given(&|lit| !self.is_undefined(lit));
            if !condition.is_false() {
                let lits = effect
                    .literals
                    .iter()
                    .filter_map(|literal| self.literal(literal, binding).ok())
                    .collect();
                let updates = effect
                    .updates
                    .iter()
                    .filter(|_| may_hold())
                    .filter_map(|update| self.fluents.update(update, &condition, binding))
                    .collect();
                visit(ConditionalEffect { condition, lits }, updates);
            }
        });
    }

    pub fn intention(&self, atom: u32) -> Option<Intention> {
        let fact = self.fact_of[atom as usize]?;
        let (who, parts) = self.atoms.intention(atom)?;
        let who = ObjectId::from_raw(who);
        if parts.iter().any(|&part| self.atoms.wide_conjunct(self.world, part).is_some()) {
            return self.wide_intention(fact, who, parts);
        }
        let changing = parts.iter().map(|&part| self.lit(part)).filter(|part| *part != Err(true));
        let goal: Vec<_> = changing.collect::<Result<_, _>>().ok()?;
        (!goal.is_empty()).then_some(Intention { fact, who, goal, formula: None })
    }

    fn wide_intention(&self, fact: FactId, who: ObjectId, conjuncts: &[Signed]) -> Option<Intention> {
        let mut formulas = Vec::new();
        let mut goal = Vec::new();
        for &conjunct in conjuncts {
            let Some((wide, mut binding)) = self.atoms.wide_conjunct(self.world, conjunct) else {
                let lit = self.lit(conjunct);
                goal.extend(lit.ok());
                formulas.push(lit.map_or_else(constant, Formula::Lit));
                continue;
            };
            formulas.push(self.formula(&wide.condition, &mut binding));
            self.add_lits(&wide.condition, &mut binding, &mut goal);
        }
        goal.sort_unstable();
        goal.dedup();
        let formula = Formula::all(formulas);
        let can_change = !formula.holds_given(&|_| false) && formula.holds_given(&|_| true);
        can_change.then_some(Intention { fact, who, goal, formula: Some(formula) })
    }

    /// Adds the condition's literals that change, even those in a clause that never holds.
    fn add_lits(&self, condition: &Condition, binding: &mut Binding, lits: &mut Vec<Lit>) {
        match condition {
            Condition::And(parts) | Condition::Or(parts) => {
                parts.iter().for_each(|it| self.add_lits(it, binding, lits))
            }
            Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
                each_binding(self.world, variables, binding, |binding| self.add_lits(body, binding, lits))
            }
            leaf => lits.extend(self.formula(leaf, binding).lits()),
        }
    }
}
