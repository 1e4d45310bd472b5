//! Repairs: edits that are tried from the least odd on, and kept only if the solver then finds a story.

mod draft;
mod edit;
mod values;

use storyplan_model::{Fact, Fault, Finding, GroundLiteral, ObjectId, Repair, Rules, StableSort, Story};

pub use self::draft::Draft;
use self::edit::Edit;
pub use self::values::statements_for;
use crate::case::Case;
use crate::gaps::{Conventions, Filling, Surveyor};
use crate::probe::{Probe, Variant};
use crate::reach::Reach;
use crate::tuning::{
    DROPPED_CONSTRAINT, FIRST_GOAL, GRANT, MAX_FILLINGS, MAX_MOTIVATED_FILLINGS, MAX_REPAIRS, MOTIVE,
    OBVIOUS, ODD, REPAIR_MARGIN, RIVALRY,
};
use crate::words::finding;

struct Verified {
    edit: Edit,
    oddness: u32,
    story: Story,
}

pub struct Repairs<'a> {
    case: &'a Case<'a>,
    /// The least odd first.
    verified: Vec<Verified>,
    tried: Vec<Edit>,
    /// If not, nothing is tried.
    are_wanted: bool,
    has_mended_slips: bool,
    /// The facts that have been weighed as the slip.
    pub suspects: Vec<Filling>,
}

impl<'a> Repairs<'a> {
    pub fn new(case: &'a Case<'a>) -> Self {
        Self {
            case,
            verified: Vec::new(),
            tried: Vec::new(),
            are_wanted: true,
            has_mended_slips: false,
            suspects: Vec::new(),
        }
    }

    /// For a caller that wants only the cause.
    pub fn none(case: &'a Case<'a>) -> Self {
        Self { are_wanted: false, ..Self::new(case) }
    }

    fn offered(&self) -> impl Iterator<Item = &Verified> {
        self.verified.iter().filter(|it| self.is_within_margin(it.oddness)).take(MAX_REPAIRS)
    }

    /// The facts that are each a likely repair by themselves, with the story that each then gives.
    pub fn likely_facts(&self) -> impl Iterator<Item = (&GroundLiteral, &Story)> {
        self.offered().filter(|it| it.oddness < ODD).filter_map(|it| match &it.edit.literals[..] {
            [literal] if matches!(literal.fact, Fact::Plain { .. } | Fact::Value(_)) => {
                Some((literal, &it.story))
            }
            _ => None,
        })
    }

    /// What the best repair so far makes hold, if it is a likely one.
    pub fn likeliest(&self) -> &[GroundLiteral] {
        self.verified.first().filter(|best| best.oddness < ODD).map_or(&[], |best| &best.edit.literals)
    }

    /// Whether there is no call to look further: some repair only restores a habit of the author's, or in a crowded
    /// world is likelier than any missing motive.
    pub fn has_obvious(&self) -> bool {
        let most = if self.case.prober.is_crowded() { MOTIVE - 2 } else { OBVIOUS };
        self.verified.first().is_some_and(|best| best.oddness <= most)
    }

    /// Tries the facts that the author's habits call for.
    pub fn restore_habits(&mut self, surveyor: &Surveyor) {
        self.try_quickly(&surveyor.conventions, &surveyor.omissions());
    }

    /// Tries those, and the facts that would open a way for the characters who have goals.
    pub fn mend_slips(&mut self) {
        if self.are_wanted && !std::mem::replace(&mut self.has_mended_slips, true) {
            let reach = Reach::of_the_willing(self.case);
            let surveyor = Surveyor::within(self.case, &reach, []);
            self.restore_habits(&surveyor);
            let suspects = surveyor.suspects();
            self.try_quickly(&surveyor.conventions, &suspects);
            self.suspects.extend(suspects);
        }
    }

    /// Gives each filling a short look, in a world so large that a proof for each would take too long.
    fn try_quickly(&mut self, conventions: &Conventions, fillings: &[Filling]) {
        self.case.prober.renew();
        for filling in varied(fillings).into_iter().take(MAX_FILLINGS) {
            let edit = edit_for(self.case, conventions, filling);
            let is_rival = self.verified.first().is_none_or(|best| filling.oddness <= best.oddness + RIVALRY);
            if is_rival
                && self.is_worth_trying(&edit, filling.oddness)
                && let Some(story) = self.case.prober.glance(&self.variant(&edit), self.case.setting)
            {
                self.keep(Verified { edit, oddness: filling.oddness, story });
            }
        }
    }

    pub fn best(self) -> Vec<Repair> {
        self.offered()
            .map(|it| Repair { changes: it.edit.changes(self.case.world), length: it.story.steps.len() })
            .collect()
    }

    /// Whether there is a repair that does not grant the outcome.
    pub fn has_natural(&self) -> bool {
        self.verified.first().is_some_and(|best| best.oddness < GRANT)
    }

    pub fn keep_natural(&mut self) {
        self.verified.retain(|it| it.oddness < GRANT);
    }

    fn is_within_margin(&self, oddness: u32) -> bool {
        self.verified.first().is_none_or(|best| oddness <= best.oddness + REPAIR_MARGIN)
    }

    fn variant(&self, edit: &Edit) -> Variant<'a> {
        let prober = &self.case.prober;
        if edit.changes_world() { prober.edited(|world| edit.apply(world)) } else { prober.original() }
    }

    fn probe(&self, edit: &Edit) -> Probe {
        self.case.prober.ask(&self.variant(edit), &edit.setting(self.case.setting))
    }

    fn is_worth_trying(&self, edit: &Edit, oddness: u32) -> bool {
        let is_outdone =
            |it: &Verified| it.oddness <= oddness && edit.is_like(&it.edit) || edit.includes(&it.edit);
        let is_crowded_out = self.verified.get(MAX_REPAIRS - 1).is_some_and(|last| last.oddness <= oddness);
        self.are_wanted
            && !is_crowded_out
            && self.is_within_margin(oddness)
            && !self.verified.iter().any(is_outdone)
            && !self.tried.contains(edit)
            && !self.case.prober.is_spent()
    }

    /// Solves with the edit unless that could add nothing, and keeps it if there is a story.
    fn attempt(&mut self, edit: Edit, oddness: u32) {
        if !self.is_worth_trying(&edit, oddness) {
            return;
        }
        self.tried.push(edit.clone());
        // The likeliest repair may bring back a story that is hard to find, and is worth a longer look.
        let probe = match self.verified.is_empty() && edit.rules.is_none() {
            true => self.case.prober.insist(&self.variant(&edit), self.case.setting),
            false => self.probe(&edit),
        };
        if let Some(story) = probe.story() {
            self.keep(Verified { edit, oddness, story });
        }
    }

    fn keep(&mut self, repair: Verified) {
        self.verified.retain(|it| !it.edit.is_like(&repair.edit) && !it.edit.includes(&repair.edit));
        let place = self.verified.partition_point(|it| it.oddness <= repair.oddness);
        self.verified.insert(place, repair);
    }

    /// Drops one constraint, or else as few as will do.
    pub fn drop_constraints(&mut self) {
        self.case.prober.renew();
        let dropping = |dropped| Edit { dropped, ..Edit::default() };
        let mut all = Vec::from_iter(0..self.case.world.problem.constraints.len());
        if all.len() > 1 && self.probe(&dropping(all.clone())).is_no_story() {
            return;
        }
        for &constraint in all.iter().rev() {
            self.attempt(dropping(vec![constraint]), DROPPED_CONSTRAINT);
        }
        if self.verified.is_empty() && all.len() > 1 {
            self.case.prober.renew();
            for place in (0..all.len()).rev() {
                let constraint = all.remove(place);
                if all.is_empty() || self.probe(&dropping(all.clone())).story().is_none() {
                    all.insert(place, constraint);
                }
            }
            self.case.prober.renew();
            self.attempt(dropping(all), DROPPED_CONSTRAINT);
        }
    }

    /// How the story that is found without a constraint breaks it, if a step is to blame.
    pub fn breach(&self) -> Option<Finding> {
        let Case { world, unmotivated, monitor, .. } = self.case;
        let story = &self.verified.iter().find(|it| !it.edit.dropped.is_empty())?.story;
        let steps: Vec<_> = story.steps.iter().map(|it| it.step.clone()).collect();
        let faults = storyplan_validate::faults(world, unmotivated, &steps, &[], *monitor).ok()?;
        faults.into_iter().find_map(|fault| {
            let Fault::ConstraintBroken { constraint, step: Some(step) } = fault else { return None };
            let constraint = &world.problem.constraints[constraint];
            let step = world.step_text(&steps[step]);
            let message =
                format!("There is a story without {}, and its step {step} breaks that.", constraint.text);
            Some(finding(message, constraint.span))
        })
    }

    /// Takes one of these scruples out of `:init`, or else all of them. The author wrote them on purpose, so that
    /// ranks just after the likeliest omission that is known.
    pub fn lift_scruples(&mut self, removals: Vec<GroundLiteral>) {
        let oddness = self.verified.first().map_or(DROPPED_CONSTRAINT, |best| best.oddness.min(ODD));
        self.case.prober.renew();
        for removal in &removals {
            self.attempt(Edit::assuming(vec![removal.clone()]), oddness);
        }
        if removals.len() > 1 {
            self.attempt(Edit::assuming(removals), oddness);
        }
    }

    pub fn loosen_rules(&mut self) {
        for (rules, oddness) in [(Rules::Delegate, MOTIVE - 4), (Rules::Conflict, MOTIVE - 1)] {
            if rules > self.case.setting.rules {
                self.case.prober.renew();
                self.attempt(Edit { rules: Some(rules), ..Edit::default() }, oddness);
            }
        }
    }

    /// Adds the intentions that a draft of the whole story lacks. Without one, it makes its own.
    pub fn motivate(&mut self, draft: Option<&Draft>) {
        self.case.prober.renew();
        self.motivate_after(&Edit::default(), 0, draft);
    }

    /// Ranks higher the best repair that only gives a goal to a character who can have none.
    pub fn favour_first_goals(&mut self) {
        let is_first_goal = |it: &GroundLiteral| self.case.reach.goalless_holder(&it.fact).is_some();
        if let Some(place) =
            self.verified.iter().position(|it| matches!(&it.edit.literals[..], [only] if is_first_goal(only)))
        {
            let repair = self.verified.remove(place);
            self.keep(Verified { oddness: repair.oddness.min(FIRST_GOAL), ..repair });
        }
    }

    fn motivate_after(&mut self, base: &Edit, base_oddness: u32, draft: Option<&Draft>) -> Option<()> {
        let case = self.are_wanted.then_some(self.case)?;
        let variant = self.variant(base);
        let own = &mut None;
        let draft = match draft {
            Some(draft) => draft,
            None => own.insert(Draft::nearest(
                case,
                &variant,
                case.prober.ask(&variant, &case.unmotivated).story()?,
            )),
        };
        case.prober.renew();
        let mut least = u32::MAX;
        for nth in 0..2 {
            let (oddness, intentions) = draft.intentions(case, &variant.world, nth)?;
            least = least.min(oddness);
            if oddness > least + REPAIR_MARGIN / 2 {
                break;
            }
            let edit = |intentions: &[GroundLiteral]| Edit::assuming([&base.literals, intentions].concat());
            // With the others in place, a character may find a reason in a story other than the draft.
            let mut kept = intentions.clone();
            for place in (0..kept.len()).rev() {
                let spared = kept.remove(place);
                if kept.is_empty() || self.probe(&edit(&kept)).story().is_none() {
                    kept.insert(place, spared);
                }
            }
            case.prober.renew();
            let share = oddness * kept.len() as u32 / intentions.len().max(1) as u32;
            self.attempt(edit(&kept), base_oddness + share);
        }
        Some(())
    }

    /// Tries each filling, alone and then with the intentions that it still lacks. Returns the least odd
    /// that is part of a repair.
    pub fn fill<'f>(&mut self, conventions: &Conventions, fillings: &'f [Filling]) -> Option<&'f Filling> {
        if self.case.prober.is_crowded() {
            self.try_quickly(conventions, fillings);
        }
        let alone = self.fill_alone(conventions, fillings);
        if self.has_obvious() {
            return alone;
        }
        let is_likelier = |filling: &&Filling| alone.is_none_or(|alone| filling.oddness < alone.oddness);
        self.case.prober.renew();
        for filling in varied(fillings).into_iter().filter(is_likelier).take(MAX_MOTIVATED_FILLINGS) {
            let base = edit_for(self.case, conventions, filling);
            if self.case.world.has_actors() && self.is_within_margin(filling.oddness + MOTIVE - 2) {
                self.motivate_after(&base, filling.oddness, None);
            }
            if self.verified.iter().any(|it| it.edit.includes(&base)) {
                return Some(filling);
            }
        }
        alone
    }

    fn fill_alone<'f>(&mut self, conventions: &Conventions, fillings: &'f [Filling]) -> Option<&'f Filling> {
        self.case.prober.renew();
        let mut first = None;
        for filling in varied(fillings).into_iter().take(MAX_FILLINGS) {
            let edit = edit_for(self.case, conventions, filling);
            if !self.has_obvious() {
                self.attempt(edit.clone(), filling.oddness);
            }
            first = first.or(self.verified.iter().any(|it| it.edit == edit).then_some(filling));
        }
        first
    }

    /// Looks for a fact that opens some other way to a story. Returns the least odd.
    pub fn open_other_ways(&mut self, surveyor: &Surveyor, aimless: &[ObjectId]) -> Option<Filling> {
        let fillings = self.are_wanted.then(|| surveyor.openings(aimless))?;
        let opener = self.fill_alone(&surveyor.conventions, &fillings).cloned();
        self.suspects.extend(fillings);
        opener
    }

    /// If nothing has worked: any fact that opens another way, then the parts of the outcome themselves.
    pub fn last_resorts(&mut self) {
        let case = self.case;
        if self.verified.is_empty() {
            self.mend_slips();
        }
        if self.verified.is_empty() {
            let surveyor = Surveyor::new(case, []);
            self.open_other_ways(&surveyor, &[]);
            let parts =
                case.demands.iter().filter(|it| it.constraint.is_none()).filter_map(|it| it.at_end.clone());
            let parts: Vec<_> = parts.filter(|part| surveyor.conventions.oddness(part).is_some()).collect();
            case.prober.renew();
            for part in &parts {
                self.attempt(Edit::assuming(vec![part.clone()]), GRANT);
            }
        }
    }
}

/// A filling's literals, and the removal of what they would contradict.
fn edit_for(case: &Case, conventions: &Conventions, filling: &Filling) -> Edit {
    let displaced = filling.literals.iter().flat_map(|literal| conventions.displaced_by(literal));
    let stated = |literal: &GroundLiteral| case.likely_value_for(literal).unwrap_or_else(|| literal.clone());
    let mut literals: Vec<_> = filling.literals.iter().map(stated).collect();
    for removal in displaced.map(|fact| GroundLiteral { fact, positive: false }) {
        if !literals.contains(&removal) {
            literals.push(removal);
        }
    }
    Edit::assuming(literals)
}

/// The fillings, least odd first, except that many of one kind do not keep other kinds waiting.
fn varied(fillings: &[Filling]) -> Vec<&Filling> {
    const PER_POINT: u32 = 3;
    let mut kinds: Vec<(Edit, u32)> = Vec::new();
    let mut ranked: Vec<(u32, &Filling)> = Vec::new();
    let mut seen = hashbrown::HashSet::new();
    for filling in fillings.iter().filter(|filling| seen.insert(&filling.literals)) {
        let edit = Edit::assuming(filling.literals.clone());
        let kind = kinds.iter().position(|kind| kind.0.is_like(&edit)).unwrap_or_else(|| {
            kinds.push((edit, 0));
            kinds.len() - 1
        });
        ranked.push((filling.oddness + kinds[kind].1 / PER_POINT, filling));
        kinds[kind].1 += 1;
    }
    ranked.stable_sort_by_key(|it| it.0);
    ranked.into_iter().map(|it| it.1).collect()
}
