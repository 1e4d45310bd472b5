//! The library's advice, in terms of commands and flags.

use storyplan::result::Advice;

pub fn words(advice: Advice) -> Option<&'static str> {
    Some(match advice {
        Advice::RaiseTimeLimit => "Raise --time-limit.",
        Advice::RaiseMemoryLimit => "Raise --memory-limit.",
        Advice::SettleForAnyStory => {
            "Use `solve --fast`, which looks for any story rather than the shortest."
        }
        Advice::TryQuickerRules => {
            "Try --rules delegate, which is quicker. Its stories are stories under `conflict` too."
        }
        Advice::TryDefaultCompilation => {
            "Leave out --compilation: the default finds every story, and is faster."
        }
        Advice::UseDelegateRules => "use --rules delegate",
        Advice::UseConflictRules => "use --rules conflict",
        Advice::AllowHandingOn => {
            "a goal is a reason only for one who takes its last step, or under --rules delegate hands it on"
        }
        Advice::SolveForTheCause => "`storyplan solve` traces that to its cause",
        Advice::ChooseClassicalCompilation => "use --compilation justification or --compilation meta",
        Advice::CompileWithoutConflict => {
            "use --rules strict or --rules delegate, or solve with --compilation deferred"
        }
        Advice::CompileWithoutHistory => "leave out --after, or solve with --compilation deferred",
        Advice::SolveWithoutCompiling => {
            "solve with --compilation deferred, which does not multiply steps by goals"
        }
        Advice::DecodeThePlan => "read it with `storyplan decode`",
        Advice::ExportGround => "leave out --lifted: a ground export takes the whole language",
        Advice::DecodeAsExported => {
            "the plan must be for the files that `compile` wrote: give `decode` the same world and \
             the same --compilation, --lifted, --rules, --player, constraint and meta options"
        }
        Advice::WriteReadableFormat => {
            "write the story with `--format plan` or `--format json`, which can be read back"
        }
        Advice::UpgradeOrWritePlan => "use a newer storyplan, or save the story with `--format plan`",
        _ => return None,
    })
}
