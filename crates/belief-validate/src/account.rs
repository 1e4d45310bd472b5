//! Tells why each step is taken, what it changes, and who is wrong about what.

use std::collections::BTreeSet;

use storyplan_belief_model::{
    ExpectedStep, Fact, FluentId, Link, Mistake, Reason, Step, Story, StoryStep, Utility,
};
use storyplan_model::{Halt, ObjectId};

use crate::Judge;
use crate::evaluate::Place;
use crate::reasons::{Owner, Position};
use crate::worlds::StateId;

impl Judge<'_> {
    /// `positions` are the start, and where each step leads that can happen.
    pub(crate) fn account(&mut self, steps: &[Step], positions: &[Position]) -> Result<Story, Halt> {
        let last = &positions[positions.len() - 1];
        let mut story = Story {
            history: self.setting.history.len().min(steps.len()),
            initial_mistakes: self.mistakes(positions[0].state),
            utility: self.utility(last, Owner::Author)?,
            ..Story::default()
        };
        for (index, (step, before)) in steps.iter().zip(positions).enumerate() {
            let mut read = self.read_by(step, before.state);
            let mut told = StoryStep {
                step: step.clone(),
                observers: Vec::new(),
                reasons: Vec::new(),
                changes: Vec::new(),
                mistakes: self.mistakes(positions.get(index + 1).unwrap_or(before).state),
            };
            if let Some(after) = positions.get(index + 1) {
                told.observers = self.worlds.observers(before.state, step)?;
                told.reasons = self.reasons(before, Owner::Author, index, step, &mut read)?;
                told.changes = self.changes(step, before.state, after.state)?;
            }
            story.links.extend(self.links(&positions[..=index], read, Some(index)));
            story.steps.push(told);
        }
        let read = self.read_by_utility(&self.world.author_utility, last.state);
        story.links.extend(self.links(positions, read, None));
        Ok(story)
    }

    pub(crate) fn fact(&self, state: StateId, (believers, fluent): &Place) -> Fact {
        let value = self.worlds.read(state, believers, *fluent);
        Fact { believers: believers.clone(), fluent: self.worlds.numbering.fluent(*fluent), value }
    }

    fn differs(&self, first: StateId, second: StateId, (believers, fluent): &Place) -> bool {
        self.worlds.read(first, believers, *fluent) != self.worlds.read(second, believers, *fluent)
    }

    fn differences(&self, first: StateId, second: StateId) -> BTreeSet<FluentId> {
        let touched =
            [first, second].into_iter().flat_map(|state| self.worlds.states[state].values.keys().copied());
        touched.filter(|&fluent| self.differs(first, second, &(Vec::new(), fluent))).collect()
    }

    fn read_by(&self, step: &Step, state: StateId) -> Vec<Place> {
        let event = &self.world.actions[step.action].event;
        let mut places = Vec::new();
        self.worlds.evaluate(state, &step.arguments, |evaluator| {
            evaluator.mentions(&event.precondition, &mut places);
            evaluator.effect_mentions(&event.effect, &mut places);
        });
        places
    }

    fn read_by_utility(&self, utility: &Option<Utility>, state: StateId) -> Vec<Place> {
        let mut places = Vec::new();
        if let Some(utility) = utility {
            self.worlds.evaluate(state, &[], |it| it.mentions(&utility.value, &mut places));
        }
        distinct(places)
    }

    /// Adds to `read` what the reasons rest on, as seen from `at`.
    fn reasons(
        &mut self,
        at: &Position,
        owner: Owner,
        index: usize,
        step: &Step,
        read: &mut Vec<Place>,
    ) -> Result<Vec<Reason>, Halt> {
        let (askers, budget, level) = self.askers(owner, index, step);
        let mut reasons = Vec::new();
        for character in askers {
            let Some(plan) = self.explanation(at, character, step, budget, level)? else { continue };
            let planner = Owner::Character { character, budget: plan.budget, level };
            let believed = self.enter(at, character);
            let valued = self.read_by_utility(&self.world.entities[character].utility, at.state);
            let mut rested_on = valued.clone();
            let mut expected = Vec::new();
            let mut imagined = believed.clone();
            for (index, step) in plan.steps.iter().enumerate() {
                let mut read = self.read_by(step, at.state);
                let reasons = self.reasons(&imagined, planner, index, step, &mut read)?;
                // What the plan itself has changed by now is no belief about the present.
                rested_on
                    .extend(read.into_iter().filter(|it| !self.differs(believed.state, imagined.state, it)));
                expected.push(ExpectedStep { step: step.clone(), reasons });
                imagined = self.take(&imagined, step)?;
            }
            let as_beliefs =
                rested_on.into_iter().map(|(believers, it)| ([&[character], &believers[..]].concat(), it));
            let as_beliefs = distinct(as_beliefs.collect());
            let gains = self.gains(valued, character, believed.state, imagined.state);
            reasons.push(Reason {
                character,
                expected: expected.split_off(1),
                utility_before: self.utility(&believed, planner)?.expect("an explanation is a gain"),
                utility_after: self.utility(&imagined, planner)?.expect("an explanation is a gain"),
                gains,
                mistakes: as_beliefs
                    .iter()
                    .filter(|_| level == 1)
                    .filter_map(|it| self.mistake(at.state, it))
                    .collect(),
            });
            read.extend(as_beliefs);
        }
        Ok(reasons)
    }

    /// The changes among the `valued` places that the character would be sorry to lose, or else all of them.
    fn gains(
        &mut self,
        mut valued: Vec<Place>,
        character: ObjectId,
        before: StateId,
        after: StateId,
    ) -> Vec<Fact> {
        valued.retain(|place| self.differs(before, after, place));
        let utility = &self.world.entities[character].utility;
        let mut gains = valued.clone();
        gains.retain(|place| {
            let undone = self.worlds.written(after, &[(place.clone(), self.fact(before, place).value)]);
            self.worlds.utility(undone, utility).ok() < self.worlds.utility(after, utility).ok()
        });
        if gains.is_empty() { valued } else { gains }.iter().map(|place| self.fact(after, place)).collect()
    }

    fn changes(&self, step: &Step, before: StateId, after: StateId) -> Result<Vec<Fact>, Halt> {
        let effect = &self.world.actions[step.action].event.effect;
        let assigned =
            self.worlds.evaluate(before, &step.arguments, |it| it.assignments(effect, &String::new))?;
        let beliefs = assigned.into_iter().map(|(place, _)| place).filter(|place| !place.0.is_empty());
        let real = self.differences(before, after).into_iter().map(|fluent| (Vec::new(), fluent));
        Ok(real
            .chain(beliefs)
            .filter(|it| self.differs(before, after, it))
            .map(|it| self.fact(after, &it))
            .collect())
    }

    /// From the last step that changed each place. A belief that changed along with the truth is given as the truth.
    fn links(&self, positions: &[Position], read: Vec<Place>, to: Option<usize>) -> Vec<Link> {
        let now = positions[positions.len() - 1].state;
        let last_change = |place: &Place| {
            positions.windows(2).rposition(|it| self.differs(it[0].state, it[1].state, place))
        };
        let mut links = BTreeSet::new();
        for mut place in distinct(read) {
            let Some(from) = last_change(&place) else { continue };
            while let Some((_, rest)) = place.0.split_first() {
                let plainer = (rest.to_vec(), place.1);
                if last_change(&plainer) != Some(from)
                    || self.fact(now, &plainer).value != self.fact(now, &place).value
                {
                    break;
                }
                place = plainer;
            }
            links.insert((from, self.fact(now, &place)));
        }
        links.into_iter().map(|(from, fact)| Link { from, to, fact }).collect()
    }

    pub(crate) fn mistakes(&self, state: StateId) -> Vec<Mistake> {
        let characters = &self.worlds.characters;
        let mut mistakes = Vec::new();
        for &believer in characters {
            let believed = self.worlds.believed(state, believer);
            let mut add = |believers: &[ObjectId], theirs, truth| {
                let wrong = self.differences(theirs, truth).into_iter();
                mistakes
                    .extend(wrong.filter_map(|fluent| self.mistake(state, &(believers.to_vec(), fluent))));
            };
            add(&[believer], believed, state);
            for &other in characters.iter().filter(|&&other| other != believer) {
                add(
                    &[believer, other],
                    self.worlds.believed(believed, other),
                    self.worlds.believed(state, other),
                );
            }
        }
        mistakes
    }

    /// It is no further mistake to suppose that others share one's own.
    fn mistake(&self, state: StateId, place: &Place) -> Option<Mistake> {
        let (believers, fluent) = place;
        let value = |believers: &[ObjectId]| self.worlds.read(state, believers, *fluent);
        let truth = value(&believers[1..]);
        let is_news = match believers[..] {
            [_] => true,
            [first, second] => {
                first != second && (value(believers) != value(&[first]) || truth != value(&[]))
            }
            _ => false,
        };
        (is_news && value(believers) != truth).then(|| Mistake { belief: self.fact(state, place), truth })
    }
}

/// In the order in which they first come.
fn distinct(mut places: Vec<Place>) -> Vec<Place> {
    let mut seen = BTreeSet::new();
    places.retain(|place| seen.insert(place.clone()));
    places
}
