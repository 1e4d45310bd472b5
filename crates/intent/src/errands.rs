//! What a blank can turn out to be, judging by who left it.
//!
//! An order that does nothing else has a reason only if its giver can use what it asks for. So each such master
//! has a *class*: the literals worth asking for. A servant with a blank of that class has a reason only for steps
//! that could lead to one of them. Without this, any order would seem to motivate anything, and the heuristic
//! would miss that it matters who holds the lamp.

use hashbrown::HashMap;
use storyplan_model::{IdSet, IndexVec, ObjectId, table};
use storyplan_task::Lit;

use crate::goals::{Class, GoalMask};
use crate::premises::Premises;

/// By default every blank may be anything.
#[derive(Default)]
pub struct Errands {
    of_master: IndexVec<ObjectId, Class>,
    /// The classes that hold each literal, and the smallest of them.
    of_lit: IndexVec<Lit, (GoalMask, Class)>,
}

impl Errands {
    /// `wanted` tells whether a master could gain by having a literal delivered.
    pub fn new(
        premises: &Premises,
        masters: &IdSet<ObjectId>,
        wanted: impl Fn(ObjectId, Lit) -> bool,
    ) -> Self {
        let mut errands = Self {
            of_master: table(premises.object_count, Class::ANY),
            of_lit: table(premises.task.lit_count(), (Class::ANY.bit(), Class::ANY)),
        };
        let mut sizes: HashMap<Class, usize> = HashMap::new();
        for (number, master) in masters.iter().enumerate() {
            let class = Class::of_master(number);
            errands.of_master[master] = class;
            for lit in premises.delegatable_lits().filter(|&lit| wanted(master, lit)) {
                errands.of_lit[lit].0 |= class.bit();
                *sizes.entry(class).or_default() += 1;
            }
        }
        for (classes, smallest) in &mut errands.of_lit {
            let narrow = Class::all_in(*classes).filter(|&class| class != Class::ANY);
            *smallest = narrow.min_by_key(|class| sizes[class]).unwrap_or(Class::ANY);
        }
        errands
    }

    pub fn class_of(&self, master: ObjectId) -> Class {
        self.of_master.get(master).copied().unwrap_or(Class::ANY)
    }

    pub fn classes_with(&self, lit: Lit) -> GoalMask {
        self.of_lit.get(lit).map_or(Class::ANY.bit(), |it| it.0)
    }

    pub fn smallest_with(&self, lit: Lit) -> Class {
        self.of_lit.get(lit).map_or(Class::ANY, |it| it.1)
    }
}
