//! What is added to a result in a world with beliefs. Steps and facts are then in that world's language.

result_types! {
    /// The goal, and the limits under which the answer holds, whether they were given or chosen.
    pub struct Limits {
        /// The author's utility that a story must reach. Null if the initial utility is `?`.
        pub goal: Option<f64>,
        /// The most steps in the story. Null is no limit.
        pub atl: Option<usize>,
        /// The most steps in a character's plan. Null if the answer holds under any limit.
        pub ctl: Option<usize>,
        /// The deepest level at which a plan may have several steps. Null if the answer holds under any limit.
        pub el: Option<usize>,
        /// With no story: the highest utility of the author's that was reached with every step explained.
        pub best_utility: Option<f64>,
    }

    /// The beliefs with which a story opens, and its worth.
    pub struct StoryBeliefs {
        /// The author's utility at the end. Null is `?`.
        pub utility: Option<f64>,
        /// Every wrong belief before the first step.
        pub initial_mistakes: Vec<Mistake>,
    }

    /// What a step does to beliefs.
    pub struct StepBeliefs {
        /// Those who see it happen.
        pub observers: Vec<String>,
        /// Every wrong belief after it.
        pub mistakes: Vec<Mistake>,
    }

    /// A wrong belief about the world, or about what another believes.
    pub struct Mistake {
        /// Who holds it, and then whose belief it is about, if anybody's.
        pub believers: Vec<String>,
        /// The property with its arguments, such as `at(Treasure)`.
        pub fluent: String,
        /// The value that they give it.
        pub believed: String,
        /// Its value in truth, or in the other's mind.
        pub actual: String,
        /// Such as "Silver believes that the treasure is nowhere, but the treasure is buried".
        pub text: String,
    }

    /// The plan for which a character consents to a step. It need never happen.
    pub struct Expectation {
        /// The name of the character.
        pub character: String,
        /// What they expect to follow the step.
        pub steps: Vec<ExpectedStep>,
        /// Their utility, as they believe it to be before the step.
        pub utility_before: f64,
        /// Their utility at the end of the plan.
        pub utility_after: f64,
        /// Their wrong beliefs about what the plan depends on. Empty within another's plan.
        pub mistakes: Vec<Mistake>,
    }

    /// A step of a character's plan.
    pub struct ExpectedStep {
        /// The whole step.
        pub action: String,
        /// The step in a sentence, as if it had happened.
        pub sentence: String,
        /// The plan that its owner ascribes to each of the others who must consent.
        pub expectations: Vec<Expectation>,
    }
}
