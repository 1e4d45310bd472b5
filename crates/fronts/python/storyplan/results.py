"""Written by crates/fronts/declare.py. Do not edit."""

from __future__ import annotations

from typing import Literal

from ._record import Record

Advice = Literal[
    "raise-time-limit",
    "raise-memory-limit",
    "settle-for-any-story",
    "try-quicker-rules",
    "try-default-compilation",
    "use-delegate-rules",
    "use-conflict-rules",
    "allow-handing-on",
    "solve-for-the-cause",
    "choose-classical-compilation",
    "compile-without-conflict",
    "compile-without-history",
    "solve-without-compiling",
    "export-ground",
    "decode-the-plan",
    "decode-as-exported",
    "write-readable-format",
    "upgrade-or-write-plan",
]
ChangeKind = Literal[
    "add-initial",
    "remove-initial",
    "drop-constraint",
    "use-rules",
]
FaultKind = Literal[
    "cannot-happen",
    "no-reason",
    "outcome-unmet",
    "constraint-broken",
    "needless-steps",
    "against-scruples",
]
LimitReached = Literal[
    "time",
    "memory",
    "cancelled",
    "effort",
]
LinkKind = Literal[
    "causal",
    "chosen",
    "motivational",
]
Means = Literal[
    "achieves",
    "achieves-part",
    "supplies",
    "hands",
    "imagined",
    "expects",
]
Prospect = Literal[
    "reached",
    "impossible",
    "undecided",
    "untried",
]
Question = Literal[
    "solve",
    "enumerate",
    "validate",
    "check",
]
Severity = Literal[
    "error",
    "warning",
]
Status = Literal[
    "found",
    "impossible",
    "gave-up",
    "error",
]
CutOff = Literal[
    "scenes",
    "effort",
    "time",
    "memory",
    "cancelled",
]
SceneKind = Literal[
    "choice",
    "ending",
    "dead-end",
    "cut-off",
]


class Change(Record):
    """One change to a world or to the options."""

    #: What to do.
    kind: ChangeKind

    #: The fact, the constraint, or the name of the rules.
    value: str


class Character(Record):
    """Someone who acts."""

    #: What sentences call them.
    display_name: str

    #: The name of the object, as steps spell it.
    name: str

    #: Whether they are a player, and so need no reasons.
    player: bool


class Diagnosis(Record):
    """Why there is no story, or what was known on giving up."""

    #: Other things to try, which were not verified.
    advice: list[str]

    #: For each piece of `advice`, its kind if it is a way to ask differently. Absent if there is no
    #: advice.
    advice_kinds: list[Advice | None]

    #: The argument, from the outcome down to the gap.
    findings: list[Note]

    #: A stable name for the kind of cause, such as `unmotivated`.
    kind: str

    #: Best first. Each was verified by solving.
    repairs: list[Repair]

    #: The cause in a sentence.
    summary: str


class Diagnostic(Record):
    """An error or a warning about the input."""

    #: A stable name, such as `unknown-predicate`.
    code: str

    #: Ways to mend it, of which at most one is `certain`. Absent if there are none.
    fixes: list[Fix]

    #: How to fix it.
    help: str | None

    #: The kind of `help`. Present only if that is a way to ask differently.
    help_kind: Advice | None

    #: What is wrong.
    message: str

    #: Other places that bear on it, such as a declaration.
    related: list[Note]

    #: Whether it stops the work.
    severity: Severity

    #: Where, if it has a place.
    span: Span | None


class Difference(Record):
    """How a story differs from the first of its report."""

    #: The frames of this story whose character does not pursue that goal in the first.
    added_frames: list[int]

    #: The steps of this story that the first lacks.
    added_steps: list[int]

    #: Likewise the frames of the first story that this one lacks, as indexes into its `frames`.
    dropped_frames: list[int]

    #: The steps of the first story that this one lacks, as indexes into the first story's `steps`.
    dropped_steps: list[int]

    #: The difference in brief.
    text: str


class Ending(Record):
    """One of a world's several endings."""

    #: Its name.
    name: str

    #: What is known of it.
    prospect: Prospect


class Expectation(Record):
    """The plan for which a character consents to a step. It need never happen."""

    #: The name of the character.
    character: str

    #: Their wrong beliefs about what the plan depends on. Empty within another's plan.
    mistakes: list[Mistake]

    #: What they expect to follow the step.
    steps: list[ExpectedStep]

    #: Their utility at the end of the plan.
    utility_after: float

    #: Their utility, as they believe it to be before the step.
    utility_before: float


class ExpectedStep(Record):
    """A step of a character's plan."""

    #: The whole step.
    action: str

    #: The plan that its owner ascribes to each of the others who must consent.
    expectations: list[Expectation]

    #: The step in a sentence, as if it had happened.
    sentence: str


class FailedPlan(Record):
    """What a character meant to do and never did."""

    #: The plan branches off after this many real steps.
    after: int

    #: The name of the character.
    character: str

    #: The frame of that character and goal, as an index into `frames`.
    frame: int

    #: The goal that the plan would have reached.
    goal: str

    #: The steps that never happen, in order.
    imagined_steps: list[ImaginedStep]

    #: How it failed, in a sentence.
    text: str

    #: What made the plan impossible. Null if the story ended first.
    thwarted: Thwarting | None


class Fault(Record):
    """One thing that keeps a sequence of steps from being a story."""

    #: For `no-reason` and `against-scruples`: the actor concerned.
    actor: str | None

    #: For `no-reason`: all that the actor intends just before the step.
    goals: list[str]

    #: Which rule is broken.
    kind: FaultKind

    #: The fault in a sentence.
    message: str

    #: The action, outcome or constraint in the source.
    span: Span | None

    #: The step to blame, if there is one, as an index into the `steps` of that story.
    step: int | None

    #: The sequence at fault, as an index into `stories`.
    story: int

    #: The false parts of the precondition or outcome, the broken constraint, or the scruple.
    unmet: list[str]


class Fix(Record):
    """Edits of the input that mend what a diagnostic reports."""

    #: Whether `check --fix` applies it.
    certain: bool

    #: To be made together. They are in the order of the text, and do not overlap.
    edits: list[TextEdit]

    #: What it does, in the imperative.
    title: str


class Fold(Record):
    """A run of minor steps, by the same actors for the same goals."""

    #: Its first step.
    first: int

    #: Its last step.
    last: int

    #: Such as "Wren made her way to the chapel."
    sentence: str


class Frame(Record):
    """A frame of commitment: one character's pursuit of one goal."""

    #: The name of the character.
    character: str

    #: A literal, or an `and` of literals.
    goal: str

    #: The step that made the intention. Null is the initial state.
    motivated_by: int | None

    #: The real steps that serve the goal, in order. A step may be in several frames.
    steps: list[int]

    #: Such as "Jafar wants to marry Jasmine".
    text: str


class ImaginedStep(Record):
    """A step of a failed plan."""

    #: The whole step.
    action: str

    #: Who would have taken it, each once.
    actors: list[str]

    #: The step in a sentence, as if it had happened.
    sentence: str


class Limits(Record):
    """The goal, and the limits under which the answer holds, whether they were given or chosen."""

    #: The most steps in the story. Null is no limit.
    atl: int | None

    #: With no story: the highest utility of the author's that was reached with every step explained.
    best_utility: float | None

    #: The most steps in a character's plan. Null if the answer holds under any limit.
    ctl: int | None

    #: The deepest level at which a plan may have several steps. Null if the answer holds under any limit.
    el: int | None

    #: The author's utility that a story must reach. Null if the initial utility is `?`.
    goal: float | None


class Link(Record):
    """One step makes a literal on which a later one depends."""

    #: The step that makes it. Null is the initial state.
    from_: int | None

    #: How it depends on it.
    kind: LinkKind

    #: The literal.
    literal: str

    #: The literal in words.
    text: str

    #: The step that depends on it. Null is the outcome.
    to: int | None


class Mistake(Record):
    """A wrong belief about the world, or about what another believes."""

    #: Its value in truth, or in the other's mind.
    actual: str

    #: The value that they give it.
    believed: str

    #: Who holds it, and then whose belief it is about, if anybody's.
    believers: list[str]

    #: The property with its arguments, such as `at(Treasure)`.
    fluent: str

    #: Such as "Silver believes that the treasure is nowhere, but the treasure is buried".
    text: str


class Note(Record):
    """A remark, and the place in the source that it is about."""

    #: The remark.
    message: str

    #: The place, if it has one.
    span: Span | None


class Reason(Record):
    """Why one actor takes a step."""

    #: The name of the actor.
    actor: str

    #: For `hands`: the step that makes the goal that was handed over.
    delivered_by: int | None

    #: Present only for `expects`: the plan.
    expectation: Expectation | None

    #: For `imagined`: an index into `failed_plans`.
    failed_plan: int | None

    #: The frame of that actor and goal, as an index into `frames`.
    frame: int

    #: The goal of theirs that the step serves.
    goal: str

    #: The part of the goal that it makes, the literal that it supplies, or the goal that it hands over.
    literal: str | None

    #: How the step serves the goal.
    means: Means

    #: For `hands`: who is given the goal.
    servant: str | None

    #: Such as "Aladdin, so that Jafar has the lamp (ordered in step 2)".
    text: str

    #: The actor's later step that builds on `literal`.
    used_by: int | None


class Repair(Record):
    """Changes after which there is a story."""

    #: To be made together.
    changes: list[Change]

    #: The length of the story that was then found.
    length: int

    #: The repair in a sentence.
    text: str


class Span(Record):
    """A stretch of an input. Lines and columns count from 1, and columns count Unicode code points."""

    #: The column of its first character.
    column: int

    #: The column just after its last character.
    end_column: int

    #: The line on which it ends.
    end_line: int

    #: Its first line. A long line is cut to the part round `column`, with `…` at each cut.
    excerpt: str

    #: The name of the file, or of the option that gave the text.
    file: str

    #: The line of its first character.
    line: int


class StageStats(Record):
    """The work of one stage."""

    #: Such as `ground` or `search`.
    name: str

    #: The time that it took. Present only if it was measured.
    seconds: float | None

    #: Counts, such as of ground steps or expanded states.
    sizes: dict[str, int]


class Statement(Record):
    """A literal, for programs and for people."""

    #: Such as `(not (alive genie))`.
    literal: str

    #: Such as "the genie is dead".
    text: str


class Stats(Record):
    """The work that was done. Stages and sizes describe the planner's insides, and their names may change."""

    #: In the order in which they ran.
    stages: list[StageStats]


class Step(Record):
    """Something that happens."""

    #: The whole step, such as `(order jafar aladdin castle (has jafar lamp))`.
    action: str

    #: Who takes it, each once. Empty for a happening.
    actors: list[str]

    #: Its arguments. Each is the name of an object, or a literal.
    arguments: list[str]

    #: Present only for a world with beliefs.
    beliefs: StepBeliefs | None

    #: Whether it had already happened when the question was asked.
    history: bool

    #: The literals that are false before it and true after it.
    makes: list[Statement]

    #: Whether the author has marked its action as routine. Absent if not.
    minor: bool

    #: The name of its action, such as `order`. That of an edit is `:edit`.
    name: str

    #: One for each actor who has a reason. A player, or an actor in the history, may have none.
    reasons: list[Reason]

    #: The step in a sentence that stands on its own.
    sentence: str


class StepBeliefs(Record):
    """What a step does to beliefs."""

    #: Every wrong belief after it.
    mistakes: list[Mistake]

    #: Those who see it happen.
    observers: list[str]


class Story(Record):
    """A sequence of steps, with why each is taken and how they depend on each other."""

    #: Present only for a world with beliefs.
    beliefs: StoryBeliefs | None

    #: Those who act, in real steps or imagined ones, in order of appearance.
    characters: list[Character]

    #: The value of the problem's metric, rounded up and at least 0. Without a metric it equals `length`.
    cost: int

    #: How it differs from the first story. Null for the first.
    difference: Difference | None

    #: That value before rounding, such as `2.5` or `(/ 1 3)`. Absent where `cost` is exact.
    exact_cost: str | None

    #: Plans that characters acted on in vain. Only the `conflict` rules allow them.
    failed_plans: list[FailedPlan]

    #: The runs of minor steps, which prose and pictures tell as one. Absent if there are none.
    folds: list[Fold]

    #: Who pursues which goal, and by which steps.
    frames: list[Frame]

    #: The number of real steps, history included.
    length: int

    #: What each step owes to an earlier one.
    links: list[Link]

    #: Pairs of steps, the earlier first. Their transitive closure is the partial order, and every sequence
    #: that respects it is a story too.
    orderings: list[tuple[int, int]]

    #: The story told with its motives. A blank line separates paragraphs.
    prose: str

    #: The real steps in an executable order, history first. "Step" in any other field is an index into
    #: this.
    steps: list[Step]


class StoryBeliefs(Record):
    """The beliefs with which a story opens, and its worth."""

    #: Every wrong belief before the first step.
    initial_mistakes: list[Mistake]

    #: The author's utility at the end. Null is `?`.
    utility: float | None


class TextEdit(Record):
    """One replacement in an input."""

    #: What to replace. It is empty for an insertion.
    span: Span

    #: What to put there. Each of its lines ends in a line feed alone.
    text: str


class Thwarting(Record):
    """The real step that made a plan impossible."""

    #: What it made. The plan needed the opposite.
    literal: str

    #: The step.
    step: int

    #: The literal in words.
    text: str


class Report(Record):
    """The answer to one question about a story world."""

    #: Whether an enumeration is proved to hold all the stories that were asked for.
    complete: bool

    #: Why there is no story, or what was known on giving up.
    diagnosis: Diagnosis | None

    #: Errors and warnings about the input.
    diagnostics: list[Diagnostic]

    #: The name of the domain, if the world could be read.
    domain: str | None

    #: Of a world's several endings, the one that the first story reaches. `optimal` and `lower_bound` are
    #: about it.
    ending: str | None

    #: All of those endings, best first. Absent if the world has one goal.
    endings: list[Ending]

    #: What keeps a judged sequence from being a story, in the order of the sequences.
    faults: list[Fault]

    #: The fixes that were applied to the input, with their places in the result. Absent if there were
    #: none.
    fixed: list[Note]

    #: The version of this format: 1.
    format_version: int

    #: The limit that cut the work short.
    limit: LimitReached | None

    #: Present only for a world with beliefs.
    limits: Limits | None

    #: No story costs less than this, history included.
    lower_bound: int | None

    #: Whether the first story is proved shortest, or cheapest where steps have costs.
    optimal: bool

    #: The name of the problem, if the world could be read.
    problem: str | None

    #: What was asked.
    question: Question

    #: The rules that were applied: `strict`, `delegate` or `conflict`, or `beliefs` in a world with
    #: beliefs.
    rules: str

    #: The work that was done.
    stats: Stats

    #: How it ended.
    status: Status

    #: Shortest first. For `validate`, the sequences that were judged, even those that are no stories.
    stories: list[Story]

    #: The result in a sentence or two.
    summary: str

    #: Likewise, the `no-reason` faults that an imagined plan might yet clear. Absent if there are none.
    undecided: list[Fault]

    #: Whether the given steps are a story, or each of several sequences is. Present only for `validate`,
    #: once it has a verdict.
    valid: bool | None


class Event(Record):
    """A step of another character's, a happening, or a run of minor steps."""

    #: The steps.
    actions: list[str]

    #: Why, such as "Jafar wants to marry Jasmine".
    motives: list[str]

    #: What happened, in a sentence.
    text: str


class Ruin(Record):
    """A choice after which there is no story."""

    #: The step.
    action: str

    #: An index into that scene's `choices`.
    choice: int

    #: The scene that it leads to.
    dead_end: int

    #: The scene that offers it.
    scene: int


class Scene(Record):
    """A situation in which the player chooses, or a leaf."""

    #: For `dead-end`: why no story goes on from here.
    cause: Diagnosis | None

    #: Empty for a leaf.
    choices: list[SceneChoice]

    #: If the world has several endings: the one that is reached here, or the best that is still possible.
    ending: str | None

    #: The steps of one way here, for `--after` or `resume`. Null for the leaf that all unexplored choices
    #: share.
    history: list[str] | None

    #: Which of these it is.
    kind: SceneKind

    #: For `cut-off`: the limit.
    limit: CutOff | None

    #: A leaf in a sentence. Empty where the player chooses.
    text: str


class SceneChoice(Record):
    """A step that the player can take."""

    #: The step.
    action: str

    #: What others then do.
    events: list[Event]

    #: The others who take the step too. Unless it is `planned`, they may have no reason to. Absent if
    #: there are none.
    partners: list[str]

    #: Whether it is the next step of the planned story.
    planned: bool

    #: The step for a menu, such as "Ride to the mountain."
    sentence: str

    #: The step once it is taken, such as "Aladdin rode to the mountain."
    text: str

    #: The scene that it leads to.
    to: int


class StoryMap(Record):
    """Every choice of the player's, and where it leads. The graph may have cycles."""

    #: Whether no leaf is cut off.
    complete: bool

    #: The name of the domain.
    domain: str

    #: The version of this format: 1.
    format_version: int

    #: What happens before the first scene, which is `scenes[0]`.
    opening: list[Event]

    #: The characters whose steps are the choices.
    players: list[str]

    #: The name of the problem.
    problem: str

    #: The choices that lead straight to a dead end.
    ruinous_choices: list[Ruin]

    #: "Scene" in any other field is an index into this.
    scenes: list[Scene]

    #: Whether there is a story from the start.
    status: Status

    #: The result in a few sentences.
    summary: str
