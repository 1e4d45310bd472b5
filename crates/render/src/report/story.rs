//! Names and words one story.

use std::collections::HashMap;

use storyplan_model::{self as model, Argument, GroundLiteral, IdSet, ObjectId};

use crate::english::{Role, Wording, Words, actors_of, capitalised, sentence};
use crate::folds::folds;
use crate::prose;
use crate::result::{
    Character, FailedPlan, Fold, Frame, ImaginedStep, Link, LinkKind, Means, Reason, Statement, Step, Story,
    Thwarting,
};

pub fn story(wording: &Wording, story: &model::Story) -> Story {
    let writer = Writer { wording, story, statements: statements(wording, story) };
    let fold = |it: crate::folds::Fold| Fold {
        first: it.steps.start,
        last: it.steps.end - 1,
        sentence: sentence(&wording.spell(&it.clause)),
    };
    let metric = &wording.world.problem.metric;
    let cost = metric.rounded_up(story.cost);
    Story {
        length: story.steps.len(),
        cost,
        exact_cost: metric
            .value(story.cost)
            .map(|value| value.to_string())
            .filter(|exact| *exact != cost.to_string()),
        steps: story
            .steps
            .iter()
            .zip(wording.steps(story))
            .map(|(step, clause)| writer.step(step, &clause))
            .collect(),
        orderings: story.orderings.clone(),
        links: story.links.iter().map(|link| writer.link(link)).collect(),
        frames: story.frames.iter().map(|frame| writer.frame(frame)).collect(),
        failed_plans: story.failed_plans.iter().map(|plan| writer.failed_plan(plan)).collect(),
        characters: writer.characters(),
        prose: prose::plain(&prose::narrate(wording, story)),
        folds: folds(wording, story).into_iter().map(fold).collect(),
        difference: None,
        beliefs: None,
    }
}

/// What the steps make and the links carry. Most come up several times, and are worded once.
fn statements<'a>(wording: &Wording, story: &'a model::Story) -> HashMap<&'a GroundLiteral, Statement> {
    let made = story.steps.iter().flat_map(|step| &step.makes);
    let mut statements = HashMap::new();
    for literal in made.chain(story.links.iter().map(|link| &link.literal)) {
        statements.entry(literal).or_insert_with(|| Statement {
            literal: wording.world.literal_text(literal),
            text: wording.literal_text(literal),
        });
    }
    statements
}

struct Writer<'a> {
    wording: &'a Wording<'a>,
    story: &'a model::Story,
    statements: HashMap<&'a GroundLiteral, Statement>,
}

impl Writer<'_> {
    fn name(&self, object: ObjectId) -> String {
        self.wording.world.object_name(object).to_owned()
    }

    fn step(&self, step: &model::StoryStep, clause: &Words) -> Step {
        let world = self.wording.world;
        let action = &world.domain.actions[step.step.action];
        let argument = |argument: &Argument| match argument {
            Argument::Object(object) => self.name(*object),
            Argument::Literal(literal) => world.literal_text(literal),
        };
        Step {
            action: world.step_text(&step.step),
            // The action that stands for an edit has the whole edit as its name.
            name: action.name.split(' ').next().unwrap_or_default().to_owned(),
            arguments: step.step.arguments.iter().map(argument).collect(),
            actors: step.actors.iter().map(|&actor| self.name(actor)).collect(),
            reasons: step.reasons.iter().map(|reason| self.reason(reason)).collect(),
            history: step.is_history,
            minor: action.telling.is_minor,
            sentence: sentence(&self.wording.spell(clause)),
            makes: step.makes.iter().map(|made| self.statements[made].clone()).collect(),
            beliefs: None,
        }
    }

    fn reason(&self, reason: &model::Reason) -> Reason {
        let world = self.wording.world;
        let frame = &self.story.frames[reason.frame];
        let purpose = match self.wording.aim(&frame.goal, frame.character) {
            Some(aim) => Words::from(", in order to ") + aim,
            None => match self.wording.aim_for_another(&frame.goal, frame.character) {
                Some(aim) => Words::from(", in order for ") + aim,
                None => Words::from(", so that ") + self.wording.goal(&frame.goal),
            },
        };
        let purpose = self.wording.spell(&(Words::mention(frame.character, Role::Subject) + purpose));
        let failure =
            if matches!(reason.means, model::Means::Imagined(_)) { ", but the plan fails" } else { "" };
        let text = format!("{purpose} ({}){failure}", self.origin(frame));
        let plain = Reason {
            actor: self.name(frame.character),
            goal: world.goal_text(&frame.goal),
            frame: reason.frame,
            means: Means::Achieves,
            literal: None,
            servant: None,
            delivered_by: None,
            used_by: None,
            failed_plan: None,
            expectation: None,
            text: capitalised(&text),
        };
        let (means, literal, used_by) = match &reason.means {
            model::Means::Achieves => return plain,
            model::Means::Imagined(plan) => {
                return Reason { means: Means::Imagined, failed_plan: Some(*plan), ..plain };
            }
            model::Means::AchievesPart { literal, whole } => (Means::AchievesPart, literal, whole),
            model::Means::Supplies { literal, to } => (Means::Supplies, literal, to),
            model::Means::Hands { servant, goal, delivered, used_by } => {
                return Reason {
                    means: Means::Hands,
                    literal: Some(world.goal_text(goal)),
                    servant: Some(self.name(*servant)),
                    delivered_by: Some(*delivered),
                    used_by: *used_by,
                    ..plain
                };
            }
        };
        Reason { means, literal: Some(world.literal_text(literal)), used_by: Some(*used_by), ..plain }
    }

    /// Where the intention came from. It is an order if someone else made it in order to have it carried out.
    fn origin(&self, frame: &model::Frame) -> String {
        let Some(index) = frame.motivated_by else { return "wanted from the start".to_owned() };
        let step = &self.story.steps[index];
        let hands_it = |reason: &model::Reason| {
            matches!(&reason.means, model::Means::Hands { servant, goal, .. }
                if *servant == frame.character && *goal == frame.goal)
        };
        let names_a_goal = step.step.arguments.iter().any(|it| matches!(it, Argument::Literal(_)));
        let is_by_another = step.actors.iter().any(|&actor| actor != frame.character);
        let is_order =
            is_by_another && (names_a_goal || (step.makes.len() == 1 && step.reasons.iter().any(hands_it)));
        format!("{} step {}", if is_order { "ordered in" } else { "prompted by" }, index + 1)
    }

    fn link(&self, link: &model::Link) -> Link {
        let Statement { literal, text } = self.statements[&link.literal].clone();
        Link {
            from: link.from,
            to: link.to,
            kind: match link.kind {
                model::LinkKind::Causal => LinkKind::Causal,
                model::LinkKind::Chosen => LinkKind::Chosen,
                model::LinkKind::Motivational => LinkKind::Motivational,
            },
            literal,
            text,
        }
    }

    /// "Jafar wants to marry Jasmine".
    fn wants(&self, frame: &model::Frame) -> String {
        capitalised(&self.wording.spell(&self.wording.wants(&frame.goal, frame.character)))
    }

    fn frame(&self, frame: &model::Frame) -> Frame {
        Frame {
            character: self.name(frame.character),
            goal: self.wording.world.goal_text(&frame.goal),
            motivated_by: frame.motivated_by,
            steps: frame.steps.clone(),
            text: self.wants(frame),
        }
    }

    fn failed_plan(&self, plan: &model::FailedPlan) -> FailedPlan {
        let world = self.wording.world;
        let frame = &self.story.frames[plan.frame];
        let imagined = |step| ImaginedStep {
            action: world.step_text(step),
            actors: actors_of(world, step).into_iter().map(|actor| self.name(actor)).collect(),
            sentence: self.wording.step_sentence(step),
        };
        let thwarted = plan.thwarted.as_ref().map(|it| Thwarting {
            step: it.step,
            literal: world.literal_text(&it.literal),
            text: self.wording.literal_text(&it.literal),
        });
        let ending = match &thwarted {
            Some(it) => format!("is thwarted by step {}, after which {}", it.step + 1, it.text),
            None => "the plan is unfinished: the story ends first".to_owned(),
        };
        FailedPlan {
            character: self.name(frame.character),
            goal: world.goal_text(&frame.goal),
            frame: plan.frame,
            after: plan.branch.after,
            imagined_steps: plan.branch.steps.iter().map(imagined).collect(),
            thwarted,
            text: format!("{}, but {ending}.", self.wants(frame)),
        }
    }

    fn characters(&self) -> Vec<Character> {
        let real = self.story.steps.iter().flat_map(|step| step.actors.iter().copied());
        let imagined = self.story.failed_plans.iter().flat_map(|plan| &plan.branch.steps);
        let mut seen = IdSet::default();
        let actors = real.chain(imagined.flat_map(|step| actors_of(self.wording.world, step)));
        let character = |actor| Character {
            name: self.name(actor),
            display_name: self.wording.name(actor),
            player: self.story.players.contains(&actor),
        };
        actors.filter(|&actor| seen.insert(actor)).map(character).collect()
    }
}
