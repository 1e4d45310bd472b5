//! How many levels of belief must be kept below the deepest one in which anybody plans.
//!
//! Beliefs nest without end, so worlds are cut at some depth. An event that reads below the cut may write a
//! wrong value, and other events may carry the error upward. This follows such errors from property to
//! property, and gives the number of levels that keeps them away from every decision.

use storyplan_model::{IndexVec, PredicateId, table};

use crate::{Action, Effect, Event, Expression, Quantifier, World};

/// The margin of a world in which triggers can carry an error up from any depth.
pub const FALLBACK_MARGIN: usize = 8;
/// Worlds are processed by recursion on their depth, and grow with it.
const MAX_MARGIN: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Margin {
    pub levels: usize,
    /// Whether it is proved that a deeper cut would change nothing.
    pub is_exact: bool,
}

/// A property, and the number of `believes` round it.
type Use = (PredicateId, usize);

/// What is written may depend on anything that is read.
struct Flow {
    reads: Vec<Use>,
    writes: Vec<Use>,
}

/// For each property, the number of levels above the cut at which it may be wrong.
type Doubts = IndexVec<PredicateId, usize>;

impl World {
    /// The margin for sequences of at most `steps` real and imagined steps.
    pub fn margin(&self, steps: usize) -> Margin {
        let inexact = Margin { levels: FALLBACK_MARGIN.max(self.doubt_in_decisions(None)), is_exact: false };
        let of_triggers: Vec<Flow> = self.triggers.iter().flat_map(trigger_flows).collect();
        let of_actions: Vec<Flow> = self.actions.iter().flat_map(action_flows).collect();
        let mut doubts: Doubts = table(self.properties.len(), 0);
        for step in 0..=steps {
            if step > 0 && !spread(&of_actions, &mut doubts) {
                break;
            }
            while spread(&of_triggers, &mut doubts) {
                if doubts.iter().any(|&doubt| doubt > MAX_MARGIN) {
                    return inexact;
                }
            }
            if doubts.iter().any(|&doubt| doubt > MAX_MARGIN) {
                return inexact;
            }
        }
        Margin { levels: self.doubt_in_decisions(Some(&doubts)), is_exact: true }
    }

    fn doubt_in_decisions(&self, doubts: Option<&Doubts>) -> usize {
        let utilities = self.entities.iter().flat_map(|it| &it.utility).chain(&self.author_utility);
        let preconditions = self.actions.iter().map(|action| &action.event.precondition);
        let reads = utilities.map(|utility| &utility.value).chain(preconditions).flat_map(Expression::reads);
        reads.map(|(property, depth)| depth + doubts.map_or(0, |it| it[property])).max().unwrap_or(0)
    }
}

/// Lets every flow act once, all at the same time. Returns whether any doubt grew.
fn spread(flows: &[Flow], doubts: &mut Doubts) -> bool {
    let before = doubts.clone();
    for flow in flows {
        let height = flow.reads.iter().map(|&(property, depth)| before[property] + depth).max().unwrap_or(0);
        for &(property, depth) in &flow.writes {
            doubts[property] = doubts[property].max(height.saturating_sub(depth));
        }
    }
    *doubts != before
}

fn trigger_flows(trigger: &Event) -> Vec<Flow> {
    let mut flows = Vec::new();
    effect_flows(&trigger.effect, 0, &[], &mut flows);
    let writes = flows.iter().flat_map(|flow| flow.writes.clone()).collect();
    flows.push(Flow { reads: trigger.precondition.reads(), writes });
    flows
}

fn action_flows(action: &Action) -> Vec<Flow> {
    let one_deeper = |uses: &[Use]| uses.iter().map(|&(property, depth)| (property, depth + 1)).collect();
    let mut flows = Vec::new();
    effect_flows(&action.event.effect, 0, &[], &mut flows);
    let written: Vec<Use> = flows.iter().flat_map(|flow| flow.writes.clone()).collect();
    let tested = action.event.precondition.reads();
    let taught: Vec<Use> = one_deeper(&tested);
    flows.push(Flow { reads: action.observing.reads(), writes: one_deeper(&written) });
    flows.push(Flow { reads: [action.observing.reads(), tested].concat(), writes: taught.clone() });
    // Of a plain conjunction, an observer learns each false part whatever they make of the others.
    if !is_plain_conjunction(&action.event.precondition) {
        flows.push(Flow { reads: taught.clone(), writes: taught });
    }
    flows
}

fn effect_flows(effect: &Effect, depth: usize, conditions: &[Use], flows: &mut Vec<Flow>) {
    let with_reads_of = |expression: &Expression| {
        let mut reads = conditions.to_vec();
        expression.collect_reads(depth, &mut reads);
        reads.sort_unstable();
        reads.dedup();
        reads
    };
    match effect {
        Effect::All(parts) => parts.iter().for_each(|part| effect_flows(part, depth, conditions, flows)),
        Effect::Assign { believers, target, value, .. } => {
            let writes = vec![(target.property, depth + believers.len())];
            flows.push(Flow { reads: with_reads_of(value), writes });
        }
        Effect::Forall(_, body) => effect_flows(body, depth, conditions, flows),
        Effect::If { condition, then, otherwise } => {
            let conditions = with_reads_of(condition);
            effect_flows(then, depth, &conditions, flows);
            effect_flows(otherwise, depth, &conditions, flows);
        }
        Effect::Believes(_, body) => effect_flows(body, depth + 1, conditions, flows),
    }
}

/// Whether it is a conjunction of tests that each read one fluent at most.
fn is_plain_conjunction(condition: &Expression) -> bool {
    match condition {
        Expression::And(parts) => parts.iter().all(is_plain_conjunction),
        Expression::Believes(_, body) => is_plain_conjunction(body),
        Expression::Quantified(Quantifier::Forall, _, body) => is_plain_conjunction(body),
        _ => condition.reads().len() <= 1 && !is_compound(condition),
    }
}

fn is_compound(expression: &Expression) -> bool {
    let is_choice = matches!(
        expression,
        Expression::And(_) | Expression::Or(_) | Expression::If { .. } | Expression::Quantified(..)
    );
    is_choice || expression.parts().into_iter().any(is_compound)
}
