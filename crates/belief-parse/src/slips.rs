//! Warnings about a world that has no error, but is probably not what was meant.

use storyplan_belief_model::{FALLBACK_MARGIN, World};
use storyplan_model::Diagnostic;
use storyplan_syntax::Report;
use storyplan_syntax::messages::quoted;

pub fn warn(world: &World, report: &mut Report) {
    if world.author_utility.is_none() {
        let warning =
            Diagnostic::warning("missing-goal", "the author has no utility, so there can be no story");
        report.add(warning.with_help("add `utility(): CONDITION;`"));
    }
    for action in world.actions.iter().filter(|action| action.event.effect.is_empty()) {
        let message = format!("{} has no effect, so it never happens", quoted(&action.event.name));
        report.add(Diagnostic::warning("no-effect", message).at(action.event.span));
    }
    if !world.margin(0).is_exact {
        let message = "triggers can carry a belief up to the truth from any depth, so nothing can be proved";
        let help = format!(
            "beliefs are followed {FALLBACK_MARGIN} levels past the limit; for proofs, let no trigger set a \
             property from a belief that depends on it"
        );
        let mut warning = Diagnostic::warning("bottomless-beliefs", message).with_help(help);
        warning.span = world.triggers.iter().find(|it| it.precondition.belief_depth() > 0).map(|it| it.span);
        report.add(warning);
    }
}
