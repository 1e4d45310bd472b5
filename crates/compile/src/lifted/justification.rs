//! The paper's first compilation: an action for each chosen effect and intended predicate. Numbers such as
//! "precondition 3a" are the paper's.
//!
//! Three conditions are ours, since the paper's action alone lets through plans that are not stories: a goal is
//! false just before and after it is handed over, a happening does not make a delegated goal, and a literal that
//! was undone while it was unjustified is not made again.

use storyplan_model::{Condition, Effect, Halt, Rules, Term, tuples};

use crate::draft::combinations;
use crate::lifted::literal::{Literal, any, none, not};
use crate::lifted::operator::{Draft, Operator, expect_schemas};
use crate::lifted::relevance::{Match, Reason, Relevance};
use crate::lifted::schema::{EffectId, Schema};
use crate::lifted::tracked::Tracked;
use crate::lifted::vocabulary::Vocabulary;
use crate::lifted::{Lifted, obligations, toggling};

pub fn compile(mut draft: Draft<'_>, relevance: &Relevance<'_>, rules: Rules) -> Result<Lifted, Halt> {
    let tracked = Tracked::new(draft.author, relevance);
    for (id, schema) in relevance.live() {
        let choices = relevance.by_actor(id);
        expect_schemas(combinations(&choices))?;
        for reasons in tuples(choices.iter().map(Vec::as_slice).collect()) {
            let chosen = reasons.iter().map(|reason| reason.effect).collect();
            for case in toggling::cases(draft.author, schema, schema.effects.indices(), &chosen)? {
                let mut builder = Builder {
                    tracked: &tracked,
                    schema,
                    vocabulary: &mut draft.vocabulary,
                    operator: Operator::new(schema, &case),
                    commitments: Vec::new(),
                };
                for (&actor, &reason) in schema.actors.iter().zip(&reasons) {
                    builder.commit(actor, reason, rules);
                }
                for effect in schema.effects.indices().filter(|&effect| !case.idle.contains(effect)) {
                    builder.respect_delegation(effect);
                    builder.keep_debts_unpaid(effect);
                }
                let mut operator = builder.operator;
                operator.remark_on_case(&draft.vocabulary.world, schema, &case);
                draft.add(operator)?;
            }
        }
    }
    tracked.define_unjustified(&mut draft.vocabulary);
    let owed = obligations::open(&mut draft)?;
    Ok(draft.finish(owed))
}

/// An actor's reason, with the goal's arguments.
struct Commitment {
    actor: Term,
    goal: Literal,
    reason: Reason,
}

struct Builder<'a> {
    tracked: &'a Tracked<'a>,
    schema: &'a Schema,
    vocabulary: &'a mut Vocabulary,
    operator: Operator,
    commitments: Vec<Commitment>,
}

impl Builder<'_> {
    fn commit(&mut self, actor: Term, reason: Reason, rules: Rules) {
        let effect = &self.schema.effects[reason.effect];
        let scope = &mut self.operator.scope;
        let terms = match reason.case {
            Match::Equal => effect.aim.terms.clone(),
            Match::Distinct => {
                scope.arguments(&self.vocabulary.world, "aim", &self.tracked.goals[&reason.goal])
            }
        };
        let commitment = Commitment { actor, goal: Literal { symbol: reason.goal, terms }, reason };
        let is_split =
            effect.aim.symbol == reason.goal && (effect.servant.is_none() || rules >= Rules::Delegate);
        self.describe(&commitment, is_split);

        // Precondition 2.
        self.operator.precondition.push(self.vocabulary.intends(actor, &commitment.goal).holds());
        if is_split && reason.case == Match::Distinct {
            self.operator.precondition.push(not(&self.equal(&commitment.goal.terms, &effect.aim.terms)));
        }
        self.justify_preconditions(&commitment);
        match reason.case {
            // Effects 3a and 3b. They are toggling, so the initial state can rule the action out.
            Match::Distinct => {
                let justified = self.vocabulary.justified(&effect.aim, actor, &commitment.goal);
                self.operator.precondition.push(justified.holds());
                self.operator.effects.push(justified.negated());
            }
            // Effect 4.
            Match::Equal if self.tracked.may_be_delegated(&self.schema.scope.pattern(&effect.aim)) => {
                self.operator.effects.push(self.vocabulary.delegated(actor, &effect.aim).negated());
            }
            Match::Equal => {}
        }
        // Precondition 4 comes with toggling.
        if let Some(servant) = effect.servant {
            self.operator.precondition.push(not(&self.equal(&[actor], &[servant])));
            // Otherwise the actor could use it at once, with no delivery.
            self.operator.precondition.push(effect.aim.negated().holds());
            let made = self.schema.effects.iter().filter(|it| it.servant.is_none());
            for like in made.filter(|it| it.aim.symbol == effect.aim.symbol) {
                self.operator.precondition.push(not(&self.equal(&like.aim.terms, &effect.aim.terms)));
            }
            self.operator.effects.push(self.vocabulary.delegated(servant, &effect.aim));
        }
        self.commitments.push(commitment);
    }

    /// Extends the action's name and comment.
    fn describe(&mut self, Commitment { actor, goal, reason }: &Commitment, is_split: bool) {
        let effect = &self.schema.effects[reason.effect];
        let joint = if self.commitments.is_empty() { "" } else { "-and" };
        let case = match reason.case {
            _ if !is_split => "",
            Match::Equal => "-1",
            Match::Distinct => "-2",
        };
        let aim = self.vocabulary.name(effect.aim.symbol);
        self.operator.name +=
            &format!("{joint}-{aim}{case}-because-intends-{}", self.vocabulary.name(goal.symbol));

        let world = &self.vocabulary.world;
        let aim = self.operator.text(world, &effect.aim);
        let deed = match effect.servant {
            Some(servant) => format!("hands {aim} to {}", self.operator.who(world, servant)),
            None => format!("makes {aim}"),
        };
        let purpose = match reason.case {
            Match::Equal => "which is their goal".to_owned(),
            Match::Distinct => format!("on the way to {}", self.operator.text(world, goal)),
        };
        self.operator.remark(format!("{} {deed}, {purpose}.", self.operator.who(world, *actor)));
    }

    /// Effect 2. What toggling adds to the precondition is not the step's use of anything.
    fn justify_preconditions(&mut self, Commitment { actor, goal, .. }: &Commitment) {
        for used in &self.schema.uses {
            if !self.tracked.may_be_unjustified(&self.schema.scope.pattern(&used.literal), goal.symbol) {
                continue;
            }
            let justified = self.vocabulary.justified(&used.literal, *actor, goal);
            if used.is_plain() {
                self.operator.effects.push(justified);
            } else {
                self.operator.conditional_effects.push(Effect {
                    variables: used.variables.clone(),
                    condition: used.condition.clone(),
                    literals: vec![justified.to_model()],
                    updates: Vec::new(),
                });
            }
        }
    }

    /// Preconditions 3a, 3b and 3c: nobody hands over or makes what is delegated, but for an actor whose goal it is.
    fn respect_delegation(&mut self, id: EffectId) {
        let effect = &self.schema.effects[id];
        if self.is_inspiration(id) || !self.tracked.may_be_delegated(&self.schema.scope.pattern(&effect.aim))
        {
            return;
        }
        let variable = self.operator.scope.variable("c", self.vocabulary.character);
        let someone = Term::Variable(variable.id);
        let mut parts: Vec<Condition> =
            self.owners(id).iter().map(|&it| not(&self.equal(&[someone], &[it]))).collect();
        parts.push(self.vocabulary.delegated(someone, &effect.aim).holds());
        self.operator.precondition.push(none(vec![variable], parts));
    }

    /// A literal that is false and unjustified was undone before its use, or awaits a delivery. Only that
    /// delivery may make it, or the earlier step would be justified by what a later one did.
    fn keep_debts_unpaid(&mut self, id: EffectId) {
        let effect = &self.schema.effects[id];
        if self.is_inspiration(id) || !self.tracked.is_fragile(&self.schema.scope.pattern(&effect.aim)) {
            return;
        }
        let mut ways = vec![self.vocabulary.unjustified(&effect.aim).negated().holds()];
        if self.tracked.may_be_delegated(&self.schema.scope.pattern(&effect.aim)) {
            for owner in self.owners(id) {
                ways.push(self.vocabulary.delegated(owner, &effect.aim).holds());
            }
        }
        self.operator.precondition.push(any(ways));
    }

    /// Whether the effect is an intention that a happening gives, which delegates nothing.
    fn is_inspiration(&self, id: EffectId) -> bool {
        self.schema.effects[id].servant.is_some() && self.schema.actors.is_empty()
    }

    /// The actors whose goal is the effect's aim.
    fn owners(&self, id: EffectId) -> Vec<Term> {
        let owning =
            self.commitments.iter().filter(|it| it.reason.effect == id && it.reason.case == Match::Equal);
        owning.map(|it| it.actor).collect()
    }

    fn equal(&self, lefts: &[Term], rights: &[Term]) -> Condition {
        self.operator.scope.equal(self.tracked.world, lefts, rights)
    }
}
