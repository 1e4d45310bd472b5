//! What is wrong with an input, a story or a world, as programs receive it.

pub use storyplan_model::Advice;

result_types! {
    /// One thing that keeps a sequence of steps from being a story.
    pub struct Fault {
        /// Which rule is broken.
        pub kind: FaultKind,
        /// The sequence at fault, as an index into `stories`.
        #[serde(default)]
        pub story: usize,
        /// The step to blame, if there is one, as an index into the `steps` of that story.
        pub step: Option<usize>,
        /// For `no-reason` and `against-scruples`: the actor concerned.
        pub actor: Option<String>,
        /// For `no-reason`: all that the actor intends just before the step.
        pub goals: Vec<String>,
        /// The false parts of the precondition or outcome, the broken constraint, or the scruple.
        pub unmet: Vec<String>,
        /// The action, outcome or constraint in the source.
        pub span: Option<Span>,
        /// The fault in a sentence.
        pub message: String,
    }

    /// The ways in which steps can fail to be a story.
    #[derive(Copy, Eq, Hash)]
    #[serde(rename_all = "kebab-case")]
    pub enum FaultKind {
        /// A step's precondition is false.
        CannotHappen,
        /// A step serves no goal of one of its actors.
        NoReason,
        /// The outcome is false at the end.
        OutcomeUnmet,
        /// A constraint is broken.
        ConstraintBroken,
        /// In a world with beliefs: the story does as well without some of its steps.
        NeedlessSteps,
        /// A step makes, or hands over, what one of its actors avoids.
        AgainstScruples,
    }

    /// Why there is no story, or what was known on giving up.
    pub struct Diagnosis {
        /// A stable name for the kind of cause, such as `unmotivated`.
        pub kind: String,
        /// The cause in a sentence.
        pub summary: String,
        /// The argument, from the outcome down to the gap.
        pub findings: Vec<Note>,
        /// Best first. Each was verified by solving.
        pub repairs: Vec<Repair>,
        /// Other things to try, which were not verified.
        pub advice: Vec<String>,
        /// For each piece of `advice`, its kind if it is a way to ask differently. Absent if there is no advice.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub advice_kinds: Vec<Option<Advice>>,
    }

    /// A remark, and the place in the source that it is about.
    pub struct Note {
        /// The remark.
        pub message: String,
        /// The place, if it has one.
        pub span: Option<Span>,
    }

    /// Changes after which there is a story.
    pub struct Repair {
        /// To be made together.
        pub changes: Vec<Change>,
        /// The length of the story that was then found.
        pub length: usize,
        /// The repair in a sentence.
        pub text: String,
    }

    /// One change to a world or to the options.
    pub struct Change {
        /// What to do.
        pub kind: ChangeKind,
        /// The fact, the constraint, or the name of the rules.
        pub value: String,
    }

    /// What a repair may change.
    #[derive(Copy, Eq, Hash)]
    #[serde(rename_all = "kebab-case")]
    pub enum ChangeKind {
        /// Add a fact or an intention to `:init`.
        AddInitial,
        /// Take one out of `:init`.
        RemoveInitial,
        /// Drop a constraint.
        DropConstraint,
        /// Solve under other rules.
        UseRules,
    }

    /// An error or a warning about the input.
    pub struct Diagnostic {
        /// Whether it stops the work.
        pub severity: Severity,
        /// A stable name, such as `unknown-predicate`.
        pub code: String,
        /// What is wrong.
        pub message: String,
        /// Where, if it has a place.
        pub span: Option<Span>,
        /// How to fix it.
        pub help: Option<String>,
        /// The kind of `help`. Present only if that is a way to ask differently.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub help_kind: Option<Advice>,
        /// Other places that bear on it, such as a declaration.
        pub related: Vec<Note>,
        /// Ways to mend it, of which at most one is `certain`. Absent if there are none.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub fixes: Vec<Fix>,
    }

    /// Edits of the input that mend what a diagnostic reports.
    pub struct Fix {
        /// What it does, in the imperative.
        pub title: String,
        /// Whether `check --fix` applies it.
        pub certain: bool,
        /// To be made together. They are in the order of the text, and do not overlap.
        pub edits: Vec<TextEdit>,
    }

    /// One replacement in an input.
    pub struct TextEdit {
        /// What to replace. It is empty for an insertion.
        pub span: Span,
        /// What to put there. Each of its lines ends in a line feed alone.
        pub text: String,
    }

    /// How much a diagnostic matters.
    #[derive(Copy, Eq, Hash)]
    #[serde(rename_all = "kebab-case")]
    pub enum Severity {
        /// The input cannot be used.
        Error,
        /// The input is used, but is probably not what was meant.
        Warning,
    }

    /// A stretch of an input. Lines and columns count from 1, and columns count Unicode code points.
    pub struct Span {
        /// The name of the file, or of the option that gave the text.
        pub file: String,
        /// The line of its first character.
        pub line: usize,
        /// The column of its first character.
        pub column: usize,
        /// The line on which it ends.
        pub end_line: usize,
        /// The column just after its last character.
        pub end_column: usize,
        /// Its first line. A long line is cut to the part round `column`, with `…` at each cut.
        pub excerpt: String,
    }
}
