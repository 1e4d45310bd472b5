//! Seeded tiny worlds that use every part of the language.

use fastrand::Rng;

const DECLARATIONS: &str = "
entity Ann : character; entity Bob : character; entity Cy : character;
entity Hut : spot; entity Well : spot, wet;
property p() : boolean; property q() : boolean; property r() : boolean; property s() : boolean;
property up(c : character) : boolean;
property cat() : spot; property dog() : spot;
property n() : number;
";
const CHARACTERS: [&str; 3] = ["Ann", "Bob", "Cy"];
const FLAGS: [&str; 4] = ["p()", "q()", "r()", "s()"];
const TESTS: [&str; 16] = [
    "!p()",
    "!q()",
    "!r()",
    "up(Ann)",
    "cat() == Hut",
    "cat() != Well",
    "cat() == dog()",
    "dog() != cat()",
    "cat() : wet",
    "n() > 0",
    "!(n() > 1)",
    "(p() | q())",
    "(r() | !s())",
    "(exists(x : character) up(x))",
    "(if(p()) q() else cat() == Hut)",
    "p() != s()",
];
/// No two of one group can be in one effect without a conflict.
const CHANGES: [&[&str]; 4] = [
    &["cat() = Hut", "cat() = Well", "cat() = ?", "cat() = dog()", "(if(p()) cat() = Hut else cat() = Well)"],
    &["n() = n() + 1", "n() = 0", "n() = n() - 1", "n() = ?", "(if(q()) n() = 2)"],
    &["up(Ann)", "!up(Bob)", "(forall(x : character) up(x))", "(if(n() > 0) up(Cy))"],
    &["dog() = Well", "dog() = cat()"],
];
const TRIGGERS: [&str; 9] = [
    "(c : character) { precondition: up(c) & p() & believes(c, !p()); effect: believes(c, p()); }",
    "(c : character) { precondition: q() & believes(c, cat()) != cat(); effect: believes(c, cat()) = cat(); }",
    "(c : character, x : spot) { precondition: cat() == x & believes(c, cat() != x) & up(c); effect: believes(c, cat() = x); }",
    "() { precondition: q() & r() & !p(); effect: p(); }",
    "() { precondition: r() & cat() == Hut; effect: cat() = Well; }",
    "() { precondition: n() > 1; effect: n() = 1 & s(); }",
    "(c : character) { precondition: believes(c, r()) & !up(c); effect: up(c); }",
    "() { precondition: believes(Ann, believes(Bob, q())) & !s(); effect: s(); }",
    "() { precondition: s() & believes(Bob, !r()); effect: believes(Bob, r()); }",
];

struct Generator {
    random: Rng,
    /// Whether conditions may read beliefs.
    reads_beliefs: bool,
}

pub fn world_text(seed: u64) -> String {
    let mut generator = Generator { random: Rng::with_seed(seed), reads_beliefs: seed.is_multiple_of(3) };
    let mut text = DECLARATIONS.to_owned();
    for _ in 0..generator.random.usize(..4) {
        let group = generator.pick(&CHANGES);
        let change = if generator.chance(0.3) { generator.pick(&FLAGS) } else { generator.pick(group) };
        text += &format!("{};\n", generator.believed(change, 0.6));
    }
    for number in 0..generator.random.usize(4..8) {
        text += &generator.action(number);
    }
    for number in 0..generator.random.usize(..3) {
        text += &format!("trigger t{number}{};\n", generator.pick(&TRIGGERS));
    }
    for character in CHARACTERS {
        text += &format!("utility({character}): {};\n", generator.utility());
    }
    text + &format!(
        "utility(): {} & {};\n",
        generator.pick(&FLAGS[2..]),
        generator.pick(&["True", "p()", "q()", "q()", "believes(Bob, p())", "!believes(Cy, q())"])
    )
}

impl Generator {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    fn chance(&mut self, probability: f64) -> bool {
        self.random.f64() < probability
    }

    /// Within `believes` with this probability, and again with half of it.
    fn believed(&mut self, text: &str, probability: f64) -> String {
        if !self.chance(probability) {
            return text.to_owned();
        }
        format!("believes({}, {})", self.pick(&CHARACTERS), self.believed(text, probability / 2.0))
    }

    fn read(&mut self, test: &str) -> String {
        self.believed(test, if self.reads_beliefs { 0.2 } else { 0.0 })
    }

    fn test(&mut self) -> String {
        let test = self.pick(&TESTS);
        self.read(test)
    }

    fn wish(&mut self) -> String {
        let flag = FLAGS[self.random.usize(..4).max(self.random.usize(..4))];
        if self.chance(0.8) { self.read(flag) } else { self.test() }
    }

    fn utility(&mut self) -> String {
        match self.random.usize(..4) {
            0 => format!("{} & {}", self.wish(), self.wish()),
            1 => format!("(if({}) 2 else 0) + n()", self.wish()),
            2 => format!(
                "(if({}) 2 else 0) + (if({}) {} else 0)",
                self.wish(),
                self.wish(),
                self.pick(&[-1, 1])
            ),
            _ => self.wish(),
        }
    }

    /// Most make one flag from the flag before it, so that plans have several steps.
    fn action(&mut self, number: usize) -> String {
        let made = number % FLAGS.len();
        let mut tests = vec![if made > 0 && self.chance(0.75) { FLAGS[made - 1] } else { "True" }.to_owned()];
        if self.chance(0.25) {
            tests.push(self.test());
        }
        let mut changes = vec![self.believed(FLAGS[made], 0.12)];
        if self.chance(0.15) {
            changes[0] = format!("(if({}) {})", self.test(), changes[0]);
        }
        if self.chance(0.2) {
            let undone = format!("!{}", FLAGS[(made + self.random.usize(1..4)) % FLAGS.len()]);
            changes.push(self.believed(&undone, 0.4));
        }
        for group in CHANGES {
            if self.chance(0.15) {
                let change = self.pick(group);
                changes.push(self.believed(change, 0.25));
            }
        }
        let consenting = self.pick(&["", "", "Ann", "Ann", "Bob", "Bob", "Cy", "Ann, Bob", "who", "who"]);
        let parameters = if consenting == "who" { "who : character" } else { "" };
        let observing = match self.random.usize(..8) {
            0 => format!("c != {}", self.pick(&CHARACTERS)),
            1 => format!("c == {} | {}", self.pick(&CHARACTERS), self.test()),
            2 => "up(c) | c == Ann".to_owned(),
            _ => "True".to_owned(),
        };
        format!(
            "action a{number}({parameters}) {{ precondition: {}; effect: {}; consenting: {consenting}; \
             observing(c : character): {observing}; }};\n",
            tests.join(" & "),
            changes.join(" & ")
        )
    }
}
