//! The part of the task that can influence one utility, with beliefs left out.

use std::cell::Cell;

use storyplan_belief_model::{FluentId, MAX_FIRINGS};
use storyplan_model::{IdSet, IndexVec};

use crate::scene::Scene;
use crate::sieve::Sieve;
use crate::store::{Store, Words};
use crate::task::{ActionId, Assignment, Condition, Place, Task, Utility};

storyplan_model::ids!(pub EventId);

pub struct Event {
    /// `None` for a trigger.
    pub action: Option<ActionId>,
    precondition: Condition,
    effect: Vec<Assignment>,
}

pub struct Projection {
    /// The bits of the fluents that matter.
    pub mask: Words,
    /// The actions that change one.
    pub relevant: IdSet<ActionId>,
    events: IndexVec<EventId, Event>,
    actions: Sieve<EventId>,
    /// The actions that can change the utility by themselves, with the triggers that they set off.
    last_actions: Sieve<EventId>,
    triggers: Sieve<EventId>,
}

impl Projection {
    /// `None` if beliefs influence the utility otherwise than through the preconditions of actions.
    pub fn new(task: &Task, utility: &Utility, has_author_actions: bool) -> Option<Self> {
        let actions =
            task.actions.iter_enumerated().filter(|(_, it)| has_author_actions || !it.consenters.is_empty());
        let actions = actions.map(|(id, action)| (Some(id), &action.precondition, &action.effect));
        let all: Vec<_> =
            actions.chain(task.triggers.iter().map(|it| (None, &it.precondition, &it.effect))).collect();

        let mut needs =
            Needs { fluents: IdSet::default(), mask: Words::from_elem(0, task.words), has_beliefs: false };
        utility.value.visit_places(&mut |place| needs.add(place));
        let mut count = 0;
        while count < needs.fluents.len() {
            count = needs.fluents.len();
            for &(action, precondition, effect) in &all {
                let kept: Vec<_> = effect.iter().filter(|it| needs.has(&it.target)).collect();
                for assignment in &kept {
                    assignment.condition.visit_places(&mut |place| needs.add(place));
                    assignment.value.visit_places(&mut |place| needs.add(place));
                }
                // What an action asks of beliefs is granted.
                let mut add = |place: &Place| {
                    if !kept.is_empty() && (action.is_none() || place.believers.is_empty()) {
                        needs.add(place);
                    }
                };
                precondition.whole.visit_places(&mut add);
            }
        }
        if needs.has_beliefs {
            return None;
        }
        let mut events: IndexVec<EventId, Event> = IndexVec::new();
        for (action, precondition, effect) in all {
            let effect: Vec<_> = effect.iter().filter(|it| needs.has(&it.target)).cloned().collect();
            if !effect.is_empty() {
                events.push(Event { action, precondition: precondition.clone(), effect });
            }
        }
        let sieve = |are_actions: bool| {
            let members = events.iter_enumerated().filter(|(_, it)| it.action.is_some() == are_actions);
            Sieve::new(members.map(|(id, event)| (id, &event.precondition)))
        };
        let direct = direct_fluents(utility, &events);
        let is_last = |event: &Event| {
            event.action.is_some() && event.effect.iter().any(|it| direct.contains(it.target.fluent))
        };
        let last_actions = Sieve::new(
            events.iter_enumerated().filter(|(_, it)| is_last(it)).map(|(id, it)| (id, &it.precondition)),
        );
        let relevant = events.iter().filter_map(|event| event.action).collect();
        Some(Self {
            mask: needs.mask,
            relevant,
            actions: sieve(true),
            last_actions,
            triggers: sieve(false),
            events,
        })
    }

    /// Calls `visit` with each action that can happen, in order, and the settled valuation after it. That is
    /// `None` if the action meets an error, which the full search will report if it ever takes the action.
    pub fn successors(&self, store: &Store, words: &[u64], visit: impl FnMut(ActionId, Option<&[u64]>)) {
        self.successors_among(&self.actions, store, words, visit);
    }

    /// Those of the successors in which the utility may be different.
    pub fn last_successors(&self, store: &Store, words: &[u64], visit: impl FnMut(ActionId, Option<&[u64]>)) {
        self.successors_among(&self.last_actions, store, words, visit);
    }

    fn successors_among(
        &self,
        actions: &Sieve<EventId>,
        store: &Store,
        words: &[u64],
        mut visit: impl FnMut(ActionId, Option<&[u64]>),
    ) {
        let fault = Cell::new(None);
        let scene = Scene { store, words, beliefs: &[], fault: &fault };
        for event in actions.candidates(words).map(|id| &self.events[id]) {
            if let Some(action) = event.action
                && (scene.meets(&event.precondition) || fault.get().is_some())
            {
                visit(action, self.settled_after(event, scene).as_deref());
                fault.take();
            }
        }
    }

    fn settled_after<'e>(&'e self, mut event: &'e Event, scene: Scene) -> Option<Words> {
        let mut words = Words::from_slice(scene.words);
        for _ in 0..MAX_FIRINGS {
            let before = Words::from_slice(&words);
            Scene { words: &before, ..scene }
                .assignments(&event.effect, |it, value| it.slot.set(&mut words, value))
                .ok()?;
            let after = Scene { words: &words, ..scene };
            let mut candidates = self.triggers.candidates(after.words).map(|id| &self.events[id]);
            let next = candidates.find(|trigger| after.meets(&trigger.precondition));
            drop(candidates);
            match next {
                Some(trigger) if std::ptr::eq(trigger, event) && before == words => return None,
                Some(trigger) => event = trigger,
                None => return scene.fault.get().is_none().then_some(words),
            }
        }
        None
    }
}

/// The fluents that the utility reads, and those from which triggers can lead to them.
fn direct_fluents(utility: &Utility, events: &IndexVec<EventId, Event>) -> IdSet<FluentId> {
    let mut direct = IdSet::default();
    utility.value.visit_places(&mut |place| _ = direct.insert(place.fluent));
    let mut count = 0;
    while count < direct.len() {
        count = direct.len();
        for trigger in events.iter().filter(|event| event.action.is_none()) {
            if trigger.effect.iter().any(|it| direct.contains(it.target.fluent)) {
                trigger.precondition.whole.visit_places(&mut |place| _ = direct.insert(place.fluent));
            }
        }
    }
    direct
}

struct Needs {
    fluents: IdSet<FluentId>,
    mask: Words,
    has_beliefs: bool,
}

impl Needs {
    fn add(&mut self, place: &Place) {
        self.has_beliefs |= !place.believers.is_empty();
        self.fluents.insert(place.fluent);
        self.mask[place.slot.word] |= place.slot.mask;
    }

    fn has(&self, target: &Place) -> bool {
        target.believers.is_empty() && self.fluents.contains(target.fluent)
    }
}
