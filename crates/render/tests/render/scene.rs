//! Stories to render. They are written out and judged by the validator, so that these tests do not depend on
//! which story a search finds first.

use storyplan_model::{Answer, Branch, Question, Setting, Status, Step, Unlimited, World};
use storyplan_parse::{Input, read_story, world_from_text};
use storyplan_render::{Format, Report};

pub const ALADDIN: &str = "(fall-in-love jafar jasmine castle)
    (order jafar aladdin castle (has jafar lamp))
    (travel aladdin castle mountain)
    (slay aladdin dragon mountain)
    (pillage aladdin dragon lamp mountain)
    (travel aladdin mountain castle)
    (give aladdin jafar lamp castle)
    (summon jafar genie lamp castle)
    (command jafar genie lamp (loves jasmine jafar))
    (love-spell genie jasmine jafar)
    (marry jafar jasmine castle)
    (appear-threatening genie aladdin castle)
    (slay aladdin genie castle)";

pub const JAFAR_FETCHES: &str = "(fall-in-love jafar jasmine castle)
    (order jafar aladdin castle (not (alive dragon)))
    (travel aladdin castle mountain)
    (slay aladdin dragon mountain)
    (travel jafar castle mountain)
    (pillage jafar dragon lamp mountain)
    (summon jafar genie lamp mountain)
    (command jafar genie lamp (loves jasmine jafar))
    (love-spell genie jasmine jafar)
    (appear-threatening genie aladdin mountain)
    (slay aladdin genie mountain)
    (travel jasmine castle mountain)
    (marry jafar jasmine mountain)";

pub const MANOR: &str = "(glimpse-will edmund lord-harrow study)
    (go edmund study greenhouse)
    (pick-up edmund arsenic greenhouse)
    (go edmund greenhouse library)
    (lace-decanter edmund arsenic library)
    (go lord-harrow study library)
    (fatal-toast edmund lord-harrow library)
    (scream-heard inspector-vane lord-harrow)
    (go inspector-vane gatehouse library)
    (dust-for-prints inspector-vane arsenic edmund library)
    (arrest inspector-vane edmund lord-harrow library)";

pub const STARSHIP: &str = "(meteor-strike captain-oda engine-room)
    (order-fetch captain-oda ensign-rix fusion-core bridge)
    (go ensign-rix bridge galley)
    (pick-up ensign-rix whisky galley)
    (go ensign-rix galley hold)
    (barter ensign-rix smuggler-vey whisky fusion-core hold)
    (go ensign-rix hold bridge)
    (hand-over ensign-rix captain-oda fusion-core bridge)
    (go captain-oda bridge engine-room)
    (install-core captain-oda fusion-core engine-room)
    (awaken halcyon engine-room)
    (jump halcyon bridge)";

const RIVALS: &str = "(rumour otto vera orchid island)
    (walk otto village jetty)
    (mend otto skiff jetty)
    (brew vera village)
    (walk vera village jetty)
    (drug vera otto jetty)
    (steal-away vera otto skiff jetty island)
    (dig-up vera orchid island)
    (name vera orchid)";

const OTTOS_PLAN: &str = "(row otto skiff jetty island)\n(dig-up otto orchid island)\n(name otto orchid)";

pub struct Scene {
    pub world: World,
    pub setting: Setting,
    pub branches: Vec<Branch>,
    pub answer: Answer,
}

impl Scene {
    pub fn new(domain: &str, problem: &str) -> Self {
        let world = world_from_text(domain, problem).unwrap();
        let setting = Setting { rules: world.domain.default_rules, ..Setting::default() };
        let answer =
            Answer { status: Status::Found, rules: setting.rules, optimal: true, ..Answer::default() };
        Self { world, setting, branches: Vec::new(), answer }
    }

    pub fn example(name: &str) -> Self {
        let example = storyplan_domains::find(name).unwrap();
        Self::new(example.domain, example.problem)
    }

    /// The example as it would be if its author had written no templates.
    pub fn bare_example(name: &str) -> Self {
        let example = storyplan_domains::find(name).unwrap();
        Self::new(&example.domain.replace(";@", "; "), &example.problem.replace(";@", "; "))
    }

    pub fn aladdin() -> Self {
        Self::example("aladdin").telling(ALADDIN)
    }

    pub fn rivals() -> Self {
        Self::example("rivals").imagining("otto", 3, OTTOS_PLAN).telling(RIVALS)
    }

    pub fn steps(&self, text: &str) -> Vec<Step> {
        let reading = read_story(&self.world, &Input { name: "story".into(), bytes: text.into() });
        assert_eq!(reading.diagnostics, []);
        reading.steps.into_iter().map(|written| written.step).collect()
    }

    pub fn imagining(mut self, character: &str, after: usize, text: &str) -> Self {
        let character = self.world.object_named(character).unwrap();
        self.branches.push(Branch { character, after, steps: self.steps(text) });
        self
    }

    /// Adds a story to the answer. One with faults makes it the answer to `validate`.
    pub fn telling(mut self, text: &str) -> Self {
        let steps = self.steps(text);
        let verdict =
            storyplan_validate::validate(&self.world, &self.setting, &steps, &self.branches, &Unlimited)
                .unwrap();
        self.answer.stories.push(verdict.story);
        if !verdict.faults.is_empty() {
            self.answer = Answer {
                question: Question::Validate,
                status: Status::Impossible,
                optimal: false,
                faults: verdict.faults,
                ..self.answer
            };
        } else if self.answer.stories.len() > 1 {
            self.answer.question = Question::Enumerate;
        }
        self
    }

    pub fn render(&self, format: Format) -> String {
        storyplan_render::render(Some(&self.world), &self.world.sources, &self.answer, format)
    }

    pub fn report(&self) -> Report {
        storyplan_render::report(Some(&self.world), &self.world.sources, &self.answer)
    }
}
