//! The count of each character's intentions, with an object for each value.

use hashbrown::HashMap;
use storyplan_model::{PredicateId, Term, TypeId};

use crate::lifted::literal::Literal;
use crate::lifted::operator::Operator;
use crate::lifted::vocabulary::Vocabulary;

pub struct Counter {
    pub kind: TypeId,
    count: PredicateId,
    next: PredicateId,
    pub zero: Term,
}

impl Counter {
    /// It counts to `depth`, or to the most intentions that anyone starts with.
    pub fn new(vocabulary: &mut Vocabulary, depth: usize) -> Self {
        let mut held: HashMap<Term, usize> = HashMap::new();
        for initial in &vocabulary.world.problem.initial {
            if let Some((who, _)) = vocabulary.as_intention(&Literal::from_fact(&initial.fact)) {
                *held.entry(who).or_default() += 1;
            }
        }
        let highest = held.values().copied().fold(depth, usize::max);
        let kind = vocabulary.add_separate_type("count");
        let values: Vec<Term> = (0..=highest)
            .map(|value| Term::Object(vocabulary.add_object(&format!("n{value}"), kind)))
            .collect();
        let counter = Self {
            kind,
            count: vocabulary.add_predicate("intention-count", vec![vocabulary.character, kind]),
            next: vocabulary.add_predicate("next-count", vec![kind, kind]),
            zero: values[0],
        };
        for pair in values.windows(2) {
            vocabulary.add_initial(Literal::new(counter.next, pair.to_vec()).fact());
        }
        for who in
            vocabulary.world.problem.members[vocabulary.character].clone().into_iter().map(Term::Object)
        {
            vocabulary.add_initial(counter.count(who, values[held.get(&who).copied().unwrap_or(0)]).fact());
        }
        counter
    }

    pub fn count(&self, who: Term, value: Term) -> Literal {
        Literal::new(self.count, vec![who, value])
    }

    pub fn change(&self, operator: &mut Operator, who: Term, change: isize) {
        let old = operator.scope.parameter("old", self.kind);
        operator.precondition.push(self.count(who, old).holds());
        let mut value = old;
        for _ in 0..change.abs() {
            let new = operator.scope.parameter("new", self.kind);
            let rising = if change > 0 { vec![value, new] } else { vec![new, value] };
            operator.precondition.push(Literal::new(self.next, rising).holds());
            value = new;
        }
        operator.effects.extend([self.count(who, old).negated(), self.count(who, value)]);
    }
}
