//! The paper's second compilation: characters adopt subgoals by `plan-to` actions.
//!
//! Goals and subgoals are both `intends` facts. A step needs its chosen effect to be intended and deletes that
//! intention, or moves it to the servant. Each character's intentions are counted, and the count must end at zero
//! unless they can no longer act.

use indexmap::IndexMap;
use storyplan_model::{Halt, MetaOptions, Term, tuples};

use crate::draft::{combinations, within};
use crate::lifted::counter::Counter;
use crate::lifted::literal::{Literal, not};
use crate::lifted::operator::{Draft, Operator, expect_schemas};
use crate::lifted::orderings::{Lifeline, earlier_preconditions, lifelines};
use crate::lifted::relevance::{Reason, Relevance};
use crate::lifted::schema::{EffectId, Schema, Use};
use crate::lifted::sorts::Sort;
use crate::lifted::vocabulary::Vocabulary;
use crate::lifted::{Lifted, toggling};
use crate::logic::sorted;
use crate::tuning::MAX_LIFTED_DEPTH;

pub fn compile(
    mut draft: Draft<'_>,
    relevance: &Relevance<'_>,
    options: &MetaOptions,
) -> Result<Lifted, Halt> {
    let depth = crate::meta::depth(options)?;
    within(depth, MAX_LIFTED_DEPTH, "values for the count of intentions")?;
    let counter = Counter::new(&mut draft.vocabulary, depth);
    for (id, schema) in relevance.live() {
        let effects_of = |reasons: Vec<Reason>| sorted(reasons.iter().map(|it| it.effect).collect());
        let choices: Vec<Vec<EffectId>> = relevance.by_actor(id).into_iter().map(effects_of).collect();
        expect_schemas(combinations(&choices))?;
        for chosen in tuples(choices.iter().map(Vec::as_slice).collect()) {
            act(&mut draft, &counter, schema, &chosen)?;
        }
        let earlier = earlier_preconditions(relevance, schema, options);
        for (&actor, effects) in schema.actors.iter().zip(&choices) {
            for (need, earlier) in schema.uses.iter().zip(&earlier) {
                if !relevance.can_pursue(schema.scope.sort(actor), &schema.scope.pattern(&need.literal)) {
                    continue;
                }
                for aim in
                    effects.iter().map(|&it| &schema.effects[it].aim).filter(|&aim| *aim != need.literal)
                {
                    let mut operator = plan_to(&mut draft.vocabulary, &counter, schema, actor, aim, need);
                    operator.precondition.extend(earlier.iter().map(|literal| literal.holds()));
                    draft.add(operator)?;
                }
            }
        }
    }
    for lifeline in lifelines(draft.author, relevance) {
        let operator = give_up(&draft.vocabulary, &counter, lifeline);
        draft.add(operator)?;
    }
    let characters = &draft.author.problem.members[draft.vocabulary.character];
    Ok(draft.finish(characters.iter().map(|&who| counter.count(Term::Object(who), counter.zero))))
}

/// The step, taken by each actor for the aim of their chosen effect.
fn act(draft: &mut Draft<'_>, counter: &Counter, schema: &Schema, chosen: &[EffectId]) -> Result<(), Halt> {
    // An intention that is held already must not be counted again.
    let intentions = || schema.effects.indices().filter(|&it| schema.effects[it].servant.is_some());
    for case in toggling::cases(draft.author, schema, intentions(), &chosen.iter().copied().collect())? {
        let vocabulary = &mut draft.vocabulary;
        let mut operator = Operator::new(schema, &case);
        let mut changes: IndexMap<Term, isize> = IndexMap::new();
        for (&actor, &effect) in schema.actors.iter().zip(chosen) {
            let aim = &schema.effects[effect].aim;
            let intends = vocabulary.intends(actor, aim);
            operator.precondition.push(intends.holds());
            operator.effects.push(intends.negated());
            operator.name += &format!(
                "-{}for-{}",
                if changes.is_empty() { "" } else { "and-" },
                vocabulary.name(aim.symbol)
            );
            let world = &vocabulary.world;
            operator.remark(format!("{} acts on {}.", operator.who(world, actor), operator.text(world, aim)));
            changes.insert(actor, -1);
        }
        for servant in
            intentions().filter(|&it| !case.idle.contains(it)).filter_map(|it| schema.effects[it].servant)
        {
            *changes.entry(servant).or_default() += 1;
        }
        changes.retain(|_, change| *change != 0);
        for (nth, (&who, &change)) in changes.iter().enumerate() {
            counter.change(&mut operator, who, change);
            // One count cannot take two new values at once.
            for &other in changes.keys().take(nth) {
                operator.precondition.push(not(&operator.scope.equal(draft.author, &[other], &[who])));
            }
        }
        operator.remark_on_case(&vocabulary.world, schema, &case);
        draft.add(operator)?;
    }
    Ok(())
}

/// Adopts a precondition of the step that would achieve `aim`.
fn plan_to(
    vocabulary: &mut Vocabulary,
    counter: &Counter,
    schema: &Schema,
    actor: Term,
    aim: &Literal,
    need: &Use,
) -> Operator {
    let subgoal = vocabulary.intends(actor, &need.literal);
    let mut operator = Operator {
        name: format!(
            "plan-to-{}-for-{}-needs-{}",
            schema.name,
            vocabulary.name(aim.symbol),
            vocabulary.name(need.literal.symbol)
        ),
        scope: schema.scope.clone(),
        precondition: vec![vocabulary.intends(actor, aim).holds(), subgoal.negated().holds()],
        effects: vec![subgoal],
        ..Operator::default()
    };
    operator.precondition.extend(schema.equalities());
    need.variables.iter().for_each(|variable| operator.scope.make_parameter(variable.id));
    counter.change(&mut operator, actor, 1);
    let world = &vocabulary.world;
    let who = operator.who(world, actor);
    operator.remark(format!(
        "{who} adopts {} for {}.",
        operator.text(world, &need.literal),
        operator.text(world, aim)
    ));
    operator
}

/// Excuses a character who can never act again.
fn give_up(vocabulary: &Vocabulary, counter: &Counter, lifeline: Lifeline) -> Operator {
    let mut operator = Operator::default();
    let who = match lifeline.who {
        Sort::Constant(object) => Term::Object(object),
        Sort::Type(kind) => operator.scope.parameter("who", kind),
    };
    let lost = lifeline.of(who).negated();
    let count = operator.scope.parameter("count", counter.kind);
    operator.name = format!("give-up-because-{}", vocabulary.name(lost.symbol));
    operator.precondition.push(lost.holds());
    operator.precondition.push(counter.count(who, count).holds());
    operator.precondition.push(not(&operator.scope.equal(&vocabulary.world, &[count], &[counter.zero])));
    operator.effects = vec![counter.count(who, count).negated(), counter.count(who, counter.zero)];
    operator.remark(format!("{} can never act again.", operator.who(&vocabulary.world, who)));
    operator
}
