// Written by crates/fronts/declare.py. Do not edit.

/** A way to ask differently. Its words depend on the front end: one has a flag where another has a parameter.
*/
export type Advice =
  | "raise-time-limit"
  | "raise-memory-limit"
  | "settle-for-any-story"
  | "try-quicker-rules"
  | "try-default-compilation"
  | "use-delegate-rules"
  | "use-conflict-rules"
  | "allow-handing-on"
  | "solve-for-the-cause"
  | "choose-classical-compilation"
  | "compile-without-conflict"
  | "compile-without-history"
  | "solve-without-compiling"
  | "export-ground"
  | "decode-the-plan"
  | "decode-as-exported"
  | "write-readable-format"
  | "upgrade-or-write-plan";

/** One change to a world or to the options. */
export interface Change {
  /** What to do. */
  kind: ChangeKind;
  /** The fact, the constraint, or the name of the rules. */
  value: string;
}

/** What a repair may change. */
export type ChangeKind =
  | "add-initial"
  | "remove-initial"
  | "drop-constraint"
  | "use-rules";

/** Someone who acts. */
export interface Character {
  /** What sentences call them. */
  display_name: string;
  /** The name of the object, as steps spell it. */
  name: string;
  /** Whether they are a player, and so need no reasons. */
  player: boolean;
}

/** Why there is no story, or what was known on giving up. */
export interface Diagnosis {
  /** Other things to try, which were not verified. */
  advice: Array<string>;
  /** For each piece of `advice`, its kind if it is a way to ask differently. Absent if there is no advice. */
  advice_kinds?: Array<Advice | null>;
  /** The argument, from the outcome down to the gap. */
  findings: Array<Note>;
  /** A stable name for the kind of cause, such as `unmotivated`. */
  kind: string;
  /** Best first. Each was verified by solving. */
  repairs: Array<Repair>;
  /** The cause in a sentence. */
  summary: string;
}

/** An error or a warning about the input. */
export interface Diagnostic {
  /** A stable name, such as `unknown-predicate`. */
  code: string;
  /** Ways to mend it, of which at most one is `certain`. Absent if there are none. */
  fixes?: Array<Fix>;
  /** How to fix it. */
  help: string | null;
  /** The kind of `help`. Present only if that is a way to ask differently. */
  help_kind?: Advice | null;
  /** What is wrong. */
  message: string;
  /** Other places that bear on it, such as a declaration. */
  related: Array<Note>;
  /** Whether it stops the work. */
  severity: Severity;
  /** Where, if it has a place. */
  span: Span | null;
}

/** How a story differs from the first of its report. */
export interface Difference {
  /** The frames of this story whose character does not pursue that goal in the first. */
  added_frames: Array<number>;
  /** The steps of this story that the first lacks. */
  added_steps: Array<number>;
  /** Likewise the frames of the first story that this one lacks, as indexes into its `frames`. */
  dropped_frames: Array<number>;
  /** The steps of the first story that this one lacks, as indexes into the first story's `steps`. */
  dropped_steps: Array<number>;
  /** The difference in brief. */
  text: string;
}

/** One of a world's several endings. */
export interface Ending {
  /** Its name. */
  name: string;
  /** What is known of it. */
  prospect: Prospect;
}

/** The plan for which a character consents to a step. It need never happen. */
export interface Expectation {
  /** The name of the character. */
  character: string;
  /** Their wrong beliefs about what the plan depends on. Empty within another's plan. */
  mistakes: Array<Mistake>;
  /** What they expect to follow the step. */
  steps: Array<ExpectedStep>;
  /** Their utility at the end of the plan. */
  utility_after: number;
  /** Their utility, as they believe it to be before the step. */
  utility_before: number;
}

/** A step of a character's plan. */
export interface ExpectedStep {
  /** The whole step. */
  action: string;
  /** The plan that its owner ascribes to each of the others who must consent. */
  expectations: Array<Expectation>;
  /** The step in a sentence, as if it had happened. */
  sentence: string;
}

/** What a character meant to do and never did. */
export interface FailedPlan {
  /** The plan branches off after this many real steps. */
  after: number;
  /** The name of the character. */
  character: string;
  /** The frame of that character and goal, as an index into `frames`. */
  frame: number;
  /** The goal that the plan would have reached. */
  goal: string;
  /** The steps that never happen, in order. */
  imagined_steps: Array<ImaginedStep>;
  /** How it failed, in a sentence. */
  text: string;
  /** What made the plan impossible. Null if the story ended first. */
  thwarted: Thwarting | null;
}

/** One thing that keeps a sequence of steps from being a story. */
export interface Fault {
  /** For `no-reason` and `against-scruples`: the actor concerned. */
  actor: string | null;
  /** For `no-reason`: all that the actor intends just before the step. */
  goals: Array<string>;
  /** Which rule is broken. */
  kind: FaultKind;
  /** The fault in a sentence. */
  message: string;
  /** The action, outcome or constraint in the source. */
  span: Span | null;
  /** The step to blame, if there is one, as an index into the `steps` of that story. */
  step: number | null;
  /** The sequence at fault, as an index into `stories`. */
  story: number;
  /** The false parts of the precondition or outcome, the broken constraint, or the scruple. */
  unmet: Array<string>;
}

/** The ways in which steps can fail to be a story. */
export type FaultKind =
  | "cannot-happen"
  | "no-reason"
  | "outcome-unmet"
  | "constraint-broken"
  | "needless-steps"
  | "against-scruples";

/** Edits of the input that mend what a diagnostic reports. */
export interface Fix {
  /** Whether `check --fix` applies it. */
  certain: boolean;
  /** To be made together. They are in the order of the text, and do not overlap. */
  edits: Array<TextEdit>;
  /** What it does, in the imperative. */
  title: string;
}

/** A run of minor steps, by the same actors for the same goals. */
export interface Fold {
  /** Its first step. */
  first: number;
  /** Its last step. */
  last: number;
  /** Such as "Wren made her way to the chapel." */
  sentence: string;
}

/** A frame of commitment: one character's pursuit of one goal. */
export interface Frame {
  /** The name of the character. */
  character: string;
  /** A literal, or an `and` of literals. */
  goal: string;
  /** The step that made the intention. Null is the initial state. */
  motivated_by: number | null;
  /** The real steps that serve the goal, in order. A step may be in several frames. */
  steps: Array<number>;
  /** Such as "Jafar wants to marry Jasmine". */
  text: string;
}

/** A step of a failed plan. */
export interface ImaginedStep {
  /** The whole step. */
  action: string;
  /** Who would have taken it, each once. */
  actors: Array<string>;
  /** The step in a sentence, as if it had happened. */
  sentence: string;
}

/** Why work stopped early. */
export type LimitReached =
  | "time"
  | "memory"
  | "cancelled"
  | "effort";

/** The goal, and the limits under which the answer holds, whether they were given or chosen. */
export interface Limits {
  /** The most steps in the story. Null is no limit. */
  atl: number | null;
  /** With no story: the highest utility of the author's that was reached with every step explained. */
  best_utility: number | null;
  /** The most steps in a character's plan. Null if the answer holds under any limit. */
  ctl: number | null;
  /** The deepest level at which a plan may have several steps. Null if the answer holds under any limit. */
  el: number | null;
  /** The author's utility that a story must reach. Null if the initial utility is `?`. */
  goal: number | null;
}

/** One step makes a literal on which a later one depends. */
export interface Link {
  /** The step that makes it. Null is the initial state. */
  from: number | null;
  /** How it depends on it. */
  kind: LinkKind;
  /** The literal. */
  literal: string;
  /** The literal in words. */
  text: string;
  /** The step that depends on it. Null is the outcome. */
  to: number | null;
}

/** How a step depends on a literal. */
export type LinkKind =
  | "causal"
  | "chosen"
  | "motivational";

/** How a step serves a goal. */
export type Means =
  | "achieves"
  | "achieves-part"
  | "supplies"
  | "hands"
  | "imagined"
  | "expects";

/** A wrong belief about the world, or about what another believes. */
export interface Mistake {
  /** Its value in truth, or in the other's mind. */
  actual: string;
  /** The value that they give it. */
  believed: string;
  /** Who holds it, and then whose belief it is about, if anybody's. */
  believers: Array<string>;
  /** The property with its arguments, such as `at(Treasure)`. */
  fluent: string;
  /** Such as "Silver believes that the treasure is nowhere, but the treasure is buried". */
  text: string;
}

/** A remark, and the place in the source that it is about. */
export interface Note {
  /** The remark. */
  message: string;
  /** The place, if it has one. */
  span: Span | null;
}

/** What is known of one of several endings. */
export type Prospect =
  | "reached"
  | "impossible"
  | "undecided"
  | "untried";

/** What a report answers. */
export type Question =
  | "solve"
  | "enumerate"
  | "validate"
  | "check";

/** Why one actor takes a step. */
export interface Reason {
  /** The name of the actor. */
  actor: string;
  /** For `hands`: the step that makes the goal that was handed over. */
  delivered_by: number | null;
  /** Present only for `expects`: the plan. */
  expectation?: Expectation | null;
  /** For `imagined`: an index into `failed_plans`. */
  failed_plan: number | null;
  /** The frame of that actor and goal, as an index into `frames`. */
  frame: number;
  /** The goal of theirs that the step serves. */
  goal: string;
  /** The part of the goal that it makes, the literal that it supplies, or the goal that it hands over. */
  literal: string | null;
  /** How the step serves the goal. */
  means: Means;
  /** For `hands`: who is given the goal. */
  servant: string | null;
  /** Such as "Aladdin, so that Jafar has the lamp (ordered in step 2)". */
  text: string;
  /** The actor's later step that builds on `literal`. */
  used_by: number | null;
}

/** Changes after which there is a story. */
export interface Repair {
  /** To be made together. */
  changes: Array<Change>;
  /** The length of the story that was then found. */
  length: number;
  /** The repair in a sentence. */
  text: string;
}

/** How much a diagnostic matters. */
export type Severity =
  | "error"
  | "warning";

/** A stretch of an input. Lines and columns count from 1, and columns count Unicode code points. */
export interface Span {
  /** The column of its first character. */
  column: number;
  /** The column just after its last character. */
  end_column: number;
  /** The line on which it ends. */
  end_line: number;
  /** Its first line. A long line is cut to the part round `column`, with `…` at each cut. */
  excerpt: string;
  /** The name of the file, or of the option that gave the text. */
  file: string;
  /** The line of its first character. */
  line: number;
}

/** The work of one stage. */
export interface StageStats {
  /** Such as `ground` or `search`. */
  name: string;
  /** The time that it took. Present only if it was measured. */
  seconds?: number | null;
  /** Counts, such as of ground steps or expanded states. */
  sizes: Record<string, number>;
}

/** A literal, for programs and for people. */
export interface Statement {
  /** Such as `(not (alive genie))`. */
  literal: string;
  /** Such as "the genie is dead". */
  text: string;
}

/** The work that was done. Stages and sizes describe the planner's insides, and their names may change. */
export interface Stats {
  /** In the order in which they ran. */
  stages: Array<StageStats>;
}

/** How the work ended. Each value has its own exit code. */
export type Status =
  | "found"
  | "impossible"
  | "gave-up"
  | "error";

/** Something that happens. */
export interface Step {
  /** The whole step, such as `(order jafar aladdin castle (has jafar lamp))`. */
  action: string;
  /** Who takes it, each once. Empty for a happening. */
  actors: Array<string>;
  /** Its arguments. Each is the name of an object, or a literal. */
  arguments: Array<string>;
  /** Present only for a world with beliefs. */
  beliefs?: StepBeliefs | null;
  /** Whether it had already happened when the question was asked. */
  history: boolean;
  /** The literals that are false before it and true after it. */
  makes: Array<Statement>;
  /** Whether the author has marked its action as routine. Absent if not. */
  minor?: boolean;
  /** The name of its action, such as `order`. That of an edit is `:edit`. */
  name: string;
  /** One for each actor who has a reason. A player, or an actor in the history, may have none. */
  reasons: Array<Reason>;
  /** The step in a sentence that stands on its own. */
  sentence: string;
}

/** What a step does to beliefs. */
export interface StepBeliefs {
  /** Every wrong belief after it. */
  mistakes: Array<Mistake>;
  /** Those who see it happen. */
  observers: Array<string>;
}

/** A sequence of steps, with why each is taken and how they depend on each other. */
export interface Story {
  /** Present only for a world with beliefs. */
  beliefs?: StoryBeliefs | null;
  /** Those who act, in real steps or imagined ones, in order of appearance. */
  characters: Array<Character>;
  /** The value of the problem's metric, rounded up and at least 0. Without a metric it equals `length`. */
  cost: number;
  /** How it differs from the first story. Null for the first. */
  difference: Difference | null;
  /** That value before rounding, such as `2.5` or `(/ 1 3)`. Absent where `cost` is exact. */
  exact_cost?: string | null;
  /** Plans that characters acted on in vain. Only the `conflict` rules allow them. */
  failed_plans: Array<FailedPlan>;
  /** The runs of minor steps, which prose and pictures tell as one. Absent if there are none. */
  folds?: Array<Fold>;
  /** Who pursues which goal, and by which steps. */
  frames: Array<Frame>;
  /** The number of real steps, history included. */
  length: number;
  /** What each step owes to an earlier one. */
  links: Array<Link>;
  /** Pairs of steps, the earlier first. Their transitive closure is the partial order, and every sequence
  that respects it is a story too. */
  orderings: Array<[number, number]>;
  /** The story told with its motives. A blank line separates paragraphs. */
  prose: string;
  /** The real steps in an executable order, history first. "Step" in any other field is an index into this.
  */
  steps: Array<Step>;
}

/** The beliefs with which a story opens, and its worth. */
export interface StoryBeliefs {
  /** Every wrong belief before the first step. */
  initial_mistakes: Array<Mistake>;
  /** The author's utility at the end. Null is `?`. */
  utility: number | null;
}

/** One replacement in an input. */
export interface TextEdit {
  /** What to replace. It is empty for an insertion. */
  span: Span;
  /** What to put there. Each of its lines ends in a line feed alone. */
  text: string;
}

/** The real step that made a plan impossible. */
export interface Thwarting {
  /** What it made. The plan needed the opposite. */
  literal: string;
  /** The step. */
  step: number;
  /** The literal in words. */
  text: string;
}

/** The answer to one question about a story world. */
export interface Report {
  /** Whether an enumeration is proved to hold all the stories that were asked for. */
  complete: boolean;
  /** Why there is no story, or what was known on giving up. */
  diagnosis: Diagnosis | null;
  /** Errors and warnings about the input. */
  diagnostics: Array<Diagnostic>;
  /** The name of the domain, if the world could be read. */
  domain: string | null;
  /** Of a world's several endings, the one that the first story reaches. `optimal` and `lower_bound` are
  about it. */
  ending?: string | null;
  /** All of those endings, best first. Absent if the world has one goal. */
  endings?: Array<Ending>;
  /** What keeps a judged sequence from being a story, in the order of the sequences. */
  faults: Array<Fault>;
  /** The fixes that were applied to the input, with their places in the result. Absent if there were none. */
  fixed?: Array<Note>;
  /** The version of this format: 1. */
  format_version: number;
  /** The limit that cut the work short. */
  limit: LimitReached | null;
  /** Present only for a world with beliefs. */
  limits?: Limits | null;
  /** No story costs less than this, history included. */
  lower_bound: number | null;
  /** Whether the first story is proved shortest, or cheapest where steps have costs. */
  optimal: boolean;
  /** The name of the problem, if the world could be read. */
  problem: string | null;
  /** What was asked. */
  question: Question;
  /** The rules that were applied: `strict`, `delegate` or `conflict`, or `beliefs` in a world with beliefs.
  */
  rules: string;
  /** The work that was done. */
  stats: Stats;
  /** How it ended. */
  status: Status;
  /** Shortest first. For `validate`, the sequences that were judged, even those that are no stories. */
  stories: Array<Story>;
  /** The result in a sentence or two. */
  summary: string;
  /** Likewise, the `no-reason` faults that an imagined plan might yet clear. Absent if there are none. */
  undecided?: Array<Fault>;
  /** Whether the given steps are a story, or each of several sequences is. Present only for `validate`, once
  it has a verdict. */
  valid?: boolean | null;
}

/** Why a map stops short. */
export type CutOff =
  | "scenes"
  | "effort"
  | "time"
  | "memory"
  | "cancelled";

/** A step of another character's, a happening, or a run of minor steps. */
export interface Event {
  /** The steps. */
  actions: Array<string>;
  /** Why, such as "Jafar wants to marry Jasmine". */
  motives: Array<string>;
  /** What happened, in a sentence. */
  text: string;
}

/** A choice after which there is no story. */
export interface Ruin {
  /** The step. */
  action: string;
  /** An index into that scene's `choices`. */
  choice: number;
  /** The scene that it leads to. */
  dead_end: number;
  /** The scene that offers it. */
  scene: number;
}

/** A situation in which the player chooses, or a leaf. */
export interface Scene {
  /** For `dead-end`: why no story goes on from here. */
  cause: Diagnosis | null;
  /** Empty for a leaf. */
  choices: Array<SceneChoice>;
  /** If the world has several endings: the one that is reached here, or the best that is still possible. */
  ending: string | null;
  /** The steps of one way here, for `--after` or `resume`. Null for the leaf that all unexplored choices
  share. */
  history: Array<string> | null;
  /** Which of these it is. */
  kind: SceneKind;
  /** For `cut-off`: the limit. */
  limit: CutOff | null;
  /** A leaf in a sentence. Empty where the player chooses. */
  text: string;
}

/** A step that the player can take. */
export interface SceneChoice {
  /** The step. */
  action: string;
  /** What others then do. */
  events: Array<Event>;
  /** The others who take the step too. Unless it is `planned`, they may have no reason to. Absent if there
  are none. */
  partners?: Array<string>;
  /** Whether it is the next step of the planned story. */
  planned: boolean;
  /** The step for a menu, such as "Ride to the mountain." */
  sentence: string;
  /** The step once it is taken, such as "Aladdin rode to the mountain." */
  text: string;
  /** The scene that it leads to. */
  to: number;
}

/** What a scene is. */
export type SceneKind =
  | "choice"
  | "ending"
  | "dead-end"
  | "cut-off";

/** Every choice of the player's, and where it leads. The graph may have cycles. */
export interface StoryMap {
  /** Whether no leaf is cut off. */
  complete: boolean;
  /** The name of the domain. */
  domain: string;
  /** The version of this format: 1. */
  format_version: number;
  /** What happens before the first scene, which is `scenes[0]`. */
  opening: Array<Event>;
  /** The characters whose steps are the choices. */
  players: Array<string>;
  /** The name of the problem. */
  problem: string;
  /** The choices that lead straight to a dead end. */
  ruinous_choices: Array<Ruin>;
  /** "Scene" in any other field is an index into this. */
  scenes: Array<Scene>;
  /** Whether there is a story from the start. */
  status: Status;
  /** The result in a few sentences. */
  summary: string;
}
