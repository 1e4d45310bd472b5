//! Writes a judgement up as a [`Story`]: reasons, frames, failed plans, links and orderings.

use std::collections::{BTreeMap, BTreeSet};

use storyplan_model::{FactId, FailedPlan, Frame, Halt, Link, LinkKind, Means, Reason, Story, StoryStep};
use storyplan_order::PartialOrder;
use storyplan_task::Lit;

use crate::evaluate::Evaluator;
use crate::facts::Facts;
use crate::judgement::Judgement;
use crate::order::loosen;
use crate::reasons::{Use, Why};

/// The step that made an intention, and the intention. Frames are listed in this order.
type FrameKey = (Option<usize>, FactId);
type Frames = BTreeMap<FrameKey, BTreeSet<usize>>;

pub fn write_up(evaluator: &mut Evaluator<'_>, judgement: &Judgement<'_>) -> Result<Story, Halt> {
    let timeline = &judgement.timeline;
    let frames = frames(judgement);
    let frame_keys: Vec<_> = frames.keys().copied().collect();
    let motivations = frames
        .iter()
        .flat_map(|(&(motivator, _), steps)| steps.iter().filter_map(move |&step| Some((motivator?, step))));
    let order = loosen(evaluator, judgement, motivations)?;

    let mut story = Story { cost: timeline.events.iter().map(|event| event.cost).sum(), ..Story::default() };
    let mut plan_numbers = BTreeMap::new();
    for (step, event) in timeline.events.iter().enumerate() {
        let mut reasons = Vec::new();
        let motives = &judgement.motives[step];
        for motive in event.actors.iter().filter_map(|&actor| motives.iter().find(|it| it.actor == actor)) {
            let key = (timeline.motivator(motive.intention, step), motive.intention);
            let frame = frame_keys.partition_point(|&other| other < key);
            let Some(branch) = motive.branch else {
                reasons.push(Reason {
                    frame,
                    means: means(&evaluator.facts, judgement, step, motive.intention),
                });
                continue;
            };
            let plan = *plan_numbers.entry((branch, frame)).or_insert(story.failed_plans.len());
            if plan == story.failed_plans.len() {
                let imagined = &judgement.imagined[branch];
                let thwarted = imagined.thwarting(evaluator, timeline)?;
                story.failed_plans.push(FailedPlan { frame, branch: imagined.branch.clone(), thwarted });
            }
            reasons.push(Reason { frame, means: Means::Imagined(plan) });
        }
        let mut makes: Vec<_> = event.made.iter().map(|&lit| evaluator.facts.literal(lit)).collect();
        // A new value says all that there is to say of numbers.
        makes
            .retain(|it| !evaluator.world.is_numeric(&it.fact) && (it.positive || it.fact.value().is_none()));
        makes.sort_unstable();
        let is_history = step < judgement.setting.history.len();
        let actors = event.actors.clone();
        story.steps.push(StoryStep { step: event.step.clone(), actors, reasons, makes, is_history });
    }

    story.links = links(evaluator, judgement, &frames, &order);
    story.orderings = order.orderings;
    story.players.clone_from(&judgement.setting.players);
    let facts = &evaluator.facts;
    story.frames.extend(frames.into_iter().map(|((motivated_by, intention), steps)| Frame {
        character: facts.holder(intention).expect("only intentions are served"),
        goal: facts.goal(intention),
        motivated_by,
        steps: steps.into_iter().collect(),
    }));
    evaluator.check()?;
    Ok(story)
}

fn frames(judgement: &Judgement<'_>) -> Frames {
    let mut frames = Frames::new();
    let mut add = |step: usize, intention: FactId| {
        frames.entry((judgement.timeline.motivator(intention, step), intention)).or_default().insert(step);
    };
    for (step, served) in judgement.reasons.served.iter().enumerate() {
        served.keys().for_each(|&intention| add(step, intention));
    }
    for imagined in &judgement.imagined {
        let after = imagined.branch.after;
        let pursued: BTreeSet<_> =
            imagined.roots.iter().filter(|root| root.0 < after).map(|root| root.1).collect();
        for (step, served) in imagined.reasons.served[..after].iter().enumerate() {
            served.keys().filter(|it| pursued.contains(it)).for_each(|&intention| add(step, intention));
        }
    }
    frames
}

fn means(facts: &Facts, judgement: &Judgement<'_>, step: usize, intention: FactId) -> Means {
    match judgement.reasons.served[step][&intention].why {
        Why::Achieves => Means::Achieves,
        Why::AchievesPart { lit, whole } => Means::AchievesPart { literal: facts.literal(lit), whole },
        Why::Supplies(Use { lit, to }) => Means::Supplies { literal: facts.literal(lit), to },
        Why::Hands { delivered, errand, used } => {
            let handed = judgement.reasons.errands[delivered][errand].intention;
            let servant = facts.holder(handed).expect("only intentions are handed");
            Means::Hands { servant, goal: facts.goal(handed), delivered, used_by: used.map(|used| used.to) }
        }
    }
}

fn links(
    evaluator: &mut Evaluator<'_>,
    judgement: &Judgement<'_>,
    frames: &Frames,
    order: &PartialOrder,
) -> Vec<Link> {
    let timeline = &judgement.timeline;
    let end = timeline.len();
    let mut chosen = BTreeSet::new();
    let mut choose = |why: Why, real_steps: usize| {
        chosen.extend(why.onward().filter(|used| used.to < real_steps).map(|used| (used.to, used.lit)));
    };
    judgement.reasons.follow(judgement.real_roots(), |_, _, why| choose(why, end));
    for imagined in &judgement.imagined {
        imagined
            .reasons
            .follow(imagined.roots.iter().copied(), |_, _, why| choose(why, imagined.branch.after));
    }

    let mut used_by_outcome = Vec::new();
    evaluator.bind([]);
    evaluator.collect_used(&evaluator.world.problem.outcome, timeline.before(end), &mut used_by_outcome);

    evaluator.notice_numeric_facts();
    let facts = &evaluator.facts;
    let mut links = Vec::new();
    for (step, used) in timeline.events.iter().map(|event| &event.used).chain([&used_by_outcome]).enumerate()
    {
        let to = (step < end).then_some(step);
        for &lit in used {
            let mut suppliers: Vec<_> = timeline.suppliers(facts, lit, step).into_iter().map(Some).collect();
            suppliers.extend(suppliers.is_empty().then_some(None));
            for from in suppliers {
                // A use that the step can do without, such as a second true disjunct, may be left unordered.
                if from.zip(to).is_none_or(|(from, to)| order.precedes(from, to)) {
                    let kind =
                        if chosen.contains(&(step, lit)) { LinkKind::Chosen } else { LinkKind::Causal };
                    links.push(Link { from, to, literal: facts.literal(lit), kind });
                }
            }
        }
    }
    links.extend(frames.iter().map(|(&(from, intention), steps)| Link {
        from,
        to: steps.last().copied(),
        literal: facts.literal(Lit::new(intention, true)),
        kind: LinkKind::Motivational,
    }));
    links.sort_unstable();
    links.dedup();
    links
}
