//! The events are possible, but somebody has no reason to play their part.
//!
//! If one small change to `:init` gives a story, that plot is the argument. Otherwise it starts from a story in which
//! nobody needs a reason, and asks reasons of one character after another while some story is left. Those who remain
//! are the ones who lack one. It is said of a character that every way needs them to act without a reason only if
//! there is no story even when all others may.

use storyplan_model::{
    Fact, Fault, Finding, Goal, ObjectId, Rules, Setting, Situation, StableSort, Step, Story,
};

use super::{Cause, omission};
use crate::case::Case;
use crate::demand::{Demand, names};
use crate::gaps::{Filling, Gaps, Source, Surveyor};
use crate::probe::Variant;
use crate::repair::{Draft, Repairs};
use crate::tuning::{MAX_DISCUSSED, ODD};
use crate::words::{agree, capitalised, counted, finding, listed};

pub fn explain(
    case: &Case,
    core: &[&Demand],
    variant: &Variant,
    story: Story,
    repairs: &mut Repairs,
) -> Cause {
    repairs.mend_slips();
    let mut findings = omission::findings(case, repairs);
    let is_never_stated = matches!(repairs.likeliest(), [it] if omission::never_stated(case, it).is_some());
    if repairs.has_obvious() || is_never_stated {
        let summary = omission::qualified(case, repairs, summary(case, core, &[]));
        return Cause::new("unmotivated", summary, findings);
    }

    case.prober.renew();
    let draft = Draft::nearest(case, variant, story);
    let is_bound_to = |&who: &ObjectId| {
        let players = case.unmotivated.players.iter().copied().filter(|&it| it != who).collect();
        case.prober.ask(variant, &Setting { players, ..case.setting.clone() }).is_no_story()
    };
    case.prober.renew();
    let bound: Vec<_> = draft.aimless.iter().copied().filter(is_bound_to).collect();

    let surveyor = Surveyor::new(case, draft.aimless.iter().copied());
    repairs.loosen_rules();
    repairs.motivate(if core.len() == case.demands.len() { Some(&draft) } else { None });
    let opener = repairs.open_other_ways(&surveyor, &draft.aimless);

    let mut discussion =
        Discussion { case, surveyor: &surveyor, opener: opener.as_ref(), findings: Vec::new() };
    let mut cast = draft.aimless.clone();
    cast.stable_sort_by_key(|who| !bound.contains(who));
    for &who in cast.iter().take(MAX_DISCUSSED) {
        discussion.character(who, &draft);
    }
    findings.append(&mut discussion.findings);
    Cause::new("unmotivated", summary(case, core, &bound), findings)
}

/// `bound` are those who must act without a reason even if all others may.
fn summary(case: &Case, core: &[&Demand], bound: &[ObjectId]) -> String {
    let claim = match core {
        [Demand { constraint: None, name, .. }] => format!("{name} can only come about"),
        _ if core.iter().all(|it| it.constraint.is_none()) => {
            format!("{} can only come about together", names(core))
        }
        _ => format!("{} can only be met{}", names(core), agree(core.len(), "", " together")),
    };
    match bound {
        [] => format!("{claim} if somebody acts without a reason."),
        _ => {
            let culprits = listed(bound.iter().map(|&who| case.world.object_name(who)));
            format!("{claim} if {culprits} {} without a reason.", agree(bound.len(), "acts", "act"))
        }
    }
}

pub fn never_intends(case: &Case, who: ObjectId) -> Finding {
    let name = case.world.object_name(who);
    let message = format!("{name} can never intend anything: no goal is in :init, and no step can give one.");
    finding(message, case.world.problem.objects[who].span)
}

struct Discussion<'a> {
    case: &'a Case<'a>,
    surveyor: &'a Surveyor<'a>,
    /// Facts with which there is a story, if any were found.
    opener: Option<&'a Filling>,
    findings: Vec<Finding>,
}

impl<'a> Discussion<'a> {
    fn character(&mut self, who: ObjectId, draft: &Draft) {
        let world = self.case.world;
        let name = self.case.world.object_name(who);
        let own = draft.faults.iter().filter_map(|fault| match fault {
            Fault::NoReason { step, actor, goals } if *actor == who => Some((*step, goals)),
            _ => None,
        });
        let own: Vec<_> = own.collect();
        let Some(&(last, goals)) = own.last() else { return };
        let step = &draft.steps[last];
        let earlier = match own.len() - 1 {
            0 => String::new(),
            count => format!(", nor for {} before it", counted(count, "step")),
        };
        let opening = if self.findings.is_empty() { "In one plot that gets there" } else { "In that plot" };
        let message = format!("{opening}, {name} has no reason for {}{earlier}.", world.step_text(step));
        self.findings.push(finding(message, world.domain.actions[step.action].span));
        if goals.is_empty() {
            self.no_goals(who);
        } else {
            let texts = listed(goals.iter().map(|goal| world.goal_text(goal)));
            let span = self.case.initial_span(&Fact::Intends { who, goal: goals[0].clone() });
            self.findings.push(finding(format!("At that point {name} intends only {texts}."), span));
            let state = state_after(self.case, &draft.steps[..last]);
            goals.iter().take(MAX_DISCUSSED).for_each(|goal| self.goal(who, goal, state.as_ref()));
        }
    }

    fn no_goals(&mut self, who: ObjectId) {
        let case = self.case;
        let name = self.case.world.object_name(who);
        let own = case.reach.intentions().into_iter().filter(|intention| intention.0 == who);
        let mut possible: Vec<_> = own.map(|(_, goal)| case.world.goal_text(goal)).collect();
        if case.reach.is_biddable(who) {
            possible.push("what another hands over".to_owned());
        }
        let is_hopeless = possible.is_empty();
        self.findings.push(match is_hopeless {
            true => never_intends(case, who),
            false => finding(
                format!(
                    "At that point {name} intends nothing, and can only ever intend {}.",
                    listed(possible)
                ),
                case.world.problem.objects[who].span,
            ),
        });
        let gaps = self.surveyor.gaps(vec![self.blocked_givers(who)]);
        // Another way to a goal is worth a mention if it is the only one, or is known to help.
        let is_worthwhile = |it: &Filling| it.oddness < ODD && (is_hopeless || Some(it) == self.opener);
        if let Some(filling) = self.filling_for(&gaps).filter(is_worthwhile) {
            let opening = |source: &Source| {
                capitalised(&format!("{} would give {name} a goal, but it", source.rule.name(case.world)))
            };
            self.findings.extend(gaps.chain(Some(&opening), &filling.literals));
        }
    }

    /// The rules that give a goal to one of this character's type, but never can to the character.
    fn blocked_givers(&self, who: ObjectId) -> Vec<Source<'a>> {
        self.surveyor.givers(who).into_iter().filter(|source| self.surveyor.is_hopeless(source)).collect()
    }

    /// Says why a goal is no reason for anything, if that is so.
    fn goal(&mut self, who: ObjectId, goal: &Goal, state: Option<&Situation>) {
        let case = self.case;
        let reach = &self.case.reach;
        let name = case.world.object_name(who);
        let text = case.world.goal_text(goal);
        let world = case.world;
        if let Some(part) =
            goal.literals().iter().find(|part| !world.satisfies(part, &|it| reach.can_hold(it)))
        {
            self.findings
                .push(finding(format!("{text} can never hold, so it is no reason for anything."), None));
            let Some(part) = world.parts_of(&part.clone().into()).into_iter().find(|it| !reach.can_hold(it))
            else {
                return;
            };
            let gaps = self.surveyor.gaps_behind(&part);
            let filling = self.filling_for(&gaps).map_or(Vec::new(), |filling| filling.literals);
            self.findings.extend(gaps.chain(None, &filling));
        } else if state.is_some_and(|state| {
            goal.literals().iter().all(|part| world.satisfies(part, &|it| world.holds_in(state, it)))
        }) {
            let message =
                format!("{text} holds already, and a step only serves a goal by helping to make it true.");
            self.findings.push(finding(message, None));
        } else if case.setting.rules == Rules::Strict
            && !world.parts_of(goal).iter().any(|it| reach.can_make(who, it))
        {
            let message = format!(
                "No step that {name} can take brings about {text}, and one's last step toward a goal must."
            );
            self.findings.push(finding(message, None));
        }
    }

    /// The verified filling if it serves for these gaps, else the least odd.
    fn filling_for(&self, gaps: &Gaps) -> Option<Filling> {
        let verified = self.opener.filter(|opener| gaps.accepts(&opener.literals)).cloned();
        verified.or_else(|| gaps.fillings().into_iter().next())
    }
}

fn state_after(case: &Case, steps: &[Step]) -> Option<Situation> {
    let later = steps.get(case.setting.history.len()..).unwrap_or_default();
    storyplan_validate::advance(case.world, &case.reach.start, later, case.monitor).ok()
}
