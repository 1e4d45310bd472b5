//! Who could come to want what. Intentions are `intends` atoms.

use hashbrown::HashSet;
use storyplan_ground::atoms::{Binding, Signed, value};
use storyplan_model::{ActionId, Atom, IndexVec, Literal, ObjectId, PredicateId, Range, Rules, Term};

use super::Regression;
use crate::matching::{UNBOUND, is_bound};
use crate::recipes::Recipe;

/// A recipe that gives someone a goal.
struct Source<'w> {
    recipe: &'w Recipe,
    result: &'w Literal,
    holder: Term,
    goal: &'w [Literal],
    actors: &'w [Term],
}

impl Source<'_> {
    /// Whether the goal is a parameter, as in an order.
    fn is_open(&self) -> bool {
        self.goal.iter().any(|part| matches!(part.atom, Atom::Parameter(_)))
    }
}

impl<'w> Regression<'_, 'w> {
    fn sources(&self) -> impl Iterator<Item = Source<'w>> + use<'w> {
        let recipes = self.present.recipes;
        let actions = &self.present.world.domain.actions;
        recipes.bringing(None, true).iter().filter_map(move |&id| {
            let recipe = &recipes.all[id];
            let result = recipe.result.as_ref()?;
            let Atom::Intends { who, goal } = &result.atom else { return None };
            let actors = recipe.action.map_or(&[][..], |action| &actions[action].actors);
            Some(Source { recipe, result, holder: *who, goal, actors })
        })
    }

    /// The bindings under which the literal is a part of the source's goal.
    fn bindings_toward(&self, source: &Source, literal: Signed) -> Vec<Vec<u32>> {
        let bind = |part| {
            let mut binding = vec![UNBOUND; source.recipe.slots];
            self.present.unify(&source.recipe.clause, part, literal, &mut binding).then_some(binding)
        };
        let mut bindings: Vec<_> = source.goal.iter().filter_map(bind).collect();
        if self.present.has_wide_goals {
            bindings.extend(
                source.goal.iter().flat_map(|it| self.present.bindings_within(source.recipe, it, literal)),
            );
        }
        bindings
    }

    /// Each way to have `who` among the source's actors.
    fn bindings_with_actor(&self, source: &Source, binding: &Binding, who: ObjectId) -> Vec<Vec<u32>> {
        let bind = |&actor: &Term| {
            let mut binding = binding.to_vec();
            self.present.unify_term(&source.recipe.clause, actor, who.raw(), &mut binding).then_some(binding)
        };
        source.actors.iter().filter_map(bind).collect()
    }

    /// Adds the intentions that the source could give under `binding`, to the characters nearest `anchor`. They are
    /// not ranked by how easily that is done, since the one who is easiest to ask may be unable to help.
    fn add_intentions(
        &mut self,
        source: &Source,
        binding: &Binding,
        anchor: Option<ObjectId>,
        found: &mut Vec<u32>,
    ) {
        let clause = &source.recipe.clause;
        for holder in self.present.candidates(clause, source.holder, binding, anchor, self.breadth) {
            let mut binding = binding.to_vec();
            self.present.unify_term(clause, source.holder, holder.raw(), &mut binding);
            let bindings = if is_bound(source.result, &binding) {
                vec![binding]
            } else {
                self.present.matches(clause, binding, None, anchor, self.breadth)
            };
            for binding in bindings {
                let intention = self.present.atoms.intern(source.result, &binding) >> 1;
                if !found.contains(&intention) {
                    found.push(intention);
                }
            }
        }
    }

    fn held_toward(&self, literal: Signed) -> impl Iterator<Item = u32> {
        let intentions = self.present.intentions.iter().copied();
        intentions.filter(move |&intention| self.present.is_part_of(literal, intention))
    }

    /// The intentions whose goal has the literal as a part, and that someone has or could come by. An order from
    /// anyone but a player is left out, since it needs a reason of the master's.
    pub(super) fn intentions_toward(&mut self, literal: Signed) -> Vec<u32> {
        if let Some(known) = self.toward.get(&literal) {
            return known.clone();
        }
        let mut found: Vec<_> = self.held_toward(literal).collect();
        let subject = self.subject_of(literal);
        for source in self.sources() {
            for binding in self.bindings_toward(&source, literal) {
                if !source.is_open() || source.actors.is_empty() {
                    self.add_intentions(&source, &binding, subject, &mut found);
                    continue;
                }
                for &player in &self.setting.players {
                    for binding in self.bindings_with_actor(&source, &binding, player) {
                        self.add_intentions(&source, &binding, subject, &mut found);
                    }
                }
            }
        }
        self.toward.insert(literal, found.clone());
        found
    }

    /// The servants to whom a step of the master's could hand the literal, each with the intention.
    pub(super) fn orders_for(&mut self, master: ObjectId, literal: Signed) -> Vec<(ObjectId, u32)> {
        let mut found = Vec::new();
        for source in self.sources() {
            for binding in self.bindings_toward(&source, literal) {
                if source.recipe.action.is_none() {
                    self.add_intentions(&source, &binding, Some(master), &mut found);
                }
                for binding in self.bindings_with_actor(&source, &binding, master) {
                    self.add_intentions(&source, &binding, Some(master), &mut found);
                }
            }
        }
        found.retain(|&intention| !self.present.holds(intention << 1));
        let with_servant = |intention| (ObjectId::from_raw(self.present.atoms.key(intention)[0]), intention);
        found.into_iter().map(with_servant).filter(|&(servant, _)| servant != master).collect()
    }

    /// The intentions of the actor's that a step with these effects would serve at once. An order counts only if
    /// someone could have a reason to give it: a partner in the step, a player, or one who wants the effect.
    pub(super) fn intentions_served(
        &mut self,
        actor: ObjectId,
        effects: &[Signed],
        has_partner: bool,
    ) -> Vec<u32> {
        let mut found = Vec::new();
        for &effect in effects {
            if let Some((holder, goal)) = self.present.atoms.intention(effect >> 1)
                && holder != actor.raw()
                && self.setting.rules != Rules::Strict
            {
                // Rule 4: to hand a goal over serves that goal.
                let parts = goal.to_vec();
                for part in parts {
                    self.add_intentions_of(actor, part, false, &mut found);
                }
            } else if self.is_wanted(effect) {
                let may_be_ordered = has_partner || !self.intentions_toward(effect).is_empty();
                self.add_intentions_of(actor, effect, may_be_ordered, &mut found);
            }
        }
        found
    }

    fn add_intentions_of(
        &mut self,
        who: ObjectId,
        literal: Signed,
        may_be_ordered: bool,
        found: &mut Vec<u32>,
    ) {
        found.extend(self.held_toward(literal).filter(|&it| self.present.atoms.key(it)[0] == who.raw()));
        for source in self.sources().filter(|source| may_be_ordered || !source.is_open()) {
            for mut binding in self.bindings_toward(&source, literal) {
                if self.present.unify_term(&source.recipe.clause, source.holder, who.raw(), &mut binding) {
                    self.add_intentions(&source, &binding, Some(who), found);
                }
            }
        }
    }

    /// Those who want one of the effects of a joint step, or could be asked to by `partner`.
    pub(super) fn willing_helpers(&mut self, partner: ObjectId, effects: &[Signed]) -> Vec<ObjectId> {
        let mut helpers = Vec::new();
        for &effect in effects {
            if self.is_wanted(effect) && !self.present.holds(effect) {
                helpers.extend(self.orders_for(partner, effect).into_iter().map(|(servant, _)| servant));
                let wanting = self.intentions_toward(effect);
                helpers
                    .extend(wanting.into_iter().map(|it| ObjectId::from_raw(self.present.atoms.key(it)[0])));
            }
        }
        let mut seen = HashSet::new();
        helpers.retain(|&helper| helper != partner && seen.insert(helper));
        helpers.truncate(self.breadth.bindings);
        helpers
    }

    /// A quick test that spares matching: false if no effect of the action is of a kind that anyone could want.
    pub(super) fn may_be_motivated(&self, action: ActionId, binding: &Binding) -> bool {
        let action = &self.present.world.domain.actions[action];
        if action.actors.is_empty() {
            return true;
        }
        // What a player does is a need of its own.
        let is_player =
            |&actor: &Term| self.setting.players.iter().any(|it| it.raw() == value(actor, binding));
        if action.actors.iter().all(is_player) {
            return false;
        }
        let mut effects = action.possible_effects().flat_map(|effect| &effect.literals);
        effects.any(|effect| self.may_be_wanted(effect.predicate(), effect.positive))
    }

    /// Everyone moves about for their own ends, but seldom to just where someone else wants them.
    pub(super) fn may_be_incidental(&self, action: Option<ActionId>) -> bool {
        action.is_some_and(|action| {
            let is_own_move =
                self.present.recipes.movements.iter().any(|it| it.action == action && it.is_own);
            !self.present.world.domain.actions[action].actors.is_empty()
                && (self.breadth.has_chance_meetings || !is_own_move)
        })
    }

    /// Whether a literal of this kind could be in anyone's goal. `None` stands for intentions and goal-valued parameters.
    pub(super) fn may_be_wanted(&self, predicate: Option<PredicateId>, positive: bool) -> bool {
        predicate.is_none_or(|predicate| self.wanted[predicate][usize::from(positive)])
    }

    pub(super) fn find_wanted(&self) -> IndexVec<PredicateId, [bool; 2]> {
        let predicates = &self.present.world.domain.predicates;
        let atoms = &self.present.atoms;
        let orders = || self.sources().filter(Source::is_open).map(|source| &source.recipe.clause.narrowing);
        let has_orders = orders().any(Option::is_none);
        let mut wanted: IndexVec<PredicateId, _> =
            predicates.iter().map(|it| [has_orders && it.is_delegatable; 2]).collect();
        for pattern in orders().flatten().flatten() {
            for positive in [false, true] {
                wanted[pattern.predicate][usize::from(positive)] |= pattern.positive != Some(!positive);
            }
        }
        let given =
            self.sources().flat_map(|source| source.goal).map(|part| (part.predicate(), part.positive));
        let held = self.present.intentions.iter().flat_map(|&intention| &atoms.key(intention)[1..]);
        for (predicate, positive) in given.chain(held.map(|part| (atoms.predicate(part >> 1), part & 1 == 0)))
        {
            if let Some(predicate) = predicate {
                wanted[predicate][usize::from(positive)] = true;
            }
        }
        for wide in predicates.indices().filter_map(|it| self.present.world.wide_goal(it)) {
            wide.condition.for_each_literal(&mut |part| {
                part.predicate().into_iter().for_each(|it| wanted[it][usize::from(part.positive)] = true)
            });
        }
        wanted
    }

    /// The intentions that the character has or could come by, and those of anyone who could give them orders.
    pub(super) fn desires_around(&mut self, who: ObjectId) -> Vec<u32> {
        let mut found = self.desires_of(who);
        for source in self.sources().filter(Source::is_open) {
            let clause = &source.recipe.clause;
            let mut binding = vec![UNBOUND; source.recipe.slots];
            if !self.present.unify_term(clause, source.holder, who.raw(), &mut binding) {
                continue;
            }
            for &actor in source.actors {
                let masters = self.present.candidates(clause, actor, &binding, Some(who), self.breadth);
                for master in masters.into_iter().take(self.breadth.bindings) {
                    found.extend(self.desires_of(master));
                }
            }
        }
        let mut seen = HashSet::new();
        found.retain(|&intention| seen.insert(intention));
        found
    }

    fn desires_of(&mut self, who: ObjectId) -> Vec<u32> {
        let mut found = self.present.intentions.clone();
        found.retain(|&intention| self.present.atoms.key(intention)[0] == who.raw());
        for source in self.sources().filter(|source| !source.is_open()) {
            let clause = &source.recipe.clause;
            let mut binding = vec![UNBOUND; source.recipe.slots];
            let hands_more_over = clause.variables.iter().any(|variable| variable.range == Range::Literals);
            if !hands_more_over && self.present.unify_term(clause, source.holder, who.raw(), &mut binding) {
                self.add_intentions(&source, &binding, Some(who), &mut found);
            }
        }
        found
    }
}
