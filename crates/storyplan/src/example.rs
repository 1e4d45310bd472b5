use crate::{Error, Input, Loader};

/// A world that is built into storyplan.
///
/// ```
/// use storyplan::Example;
///
/// assert!(Example::all().any(|example| example.name() == "aladdin"));
/// assert!(Example::named("manor")?.domain().contains("(:action arrest"));
/// # Ok::<(), storyplan::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Example(&'static storyplan_domains::Example);

impl Example {
    /// Every example, the smallest of each family first.
    pub fn all() -> impl Iterator<Item = Self> {
        storyplan_domains::all().iter().chain(storyplan_domains::with_beliefs()).map(Self)
    }

    /// Finds an example. The error lists those that there are.
    pub fn named(name: &str) -> Result<Self, Error> {
        storyplan_domains::find(name).map(Self).ok_or_else(|| {
            let names: Vec<_> = Self::all().map(Self::name).collect();
            Error::new("unknown-example", format!("there is no example called `{name}`"))
                .with_help(format!("the examples are {}", names.join(", ")))
        })
    }

    /// Such as `manor/medium`.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// One line on what happens in it.
    pub fn summary(self) -> &'static str {
        self.0.summary
    }

    /// The text of its domain.
    pub fn domain(self) -> &'static str {
        self.0.domain
    }

    /// The text of its problem.
    pub fn problem(self) -> &'static str {
        self.0.problem
    }

    /// The character to name with [`Options::player`](crate::Options::player), if it is written for one.
    pub fn player(self) -> Option<&'static str> {
        self.0.player
    }

    /// Whether its stories are long enough to call for [`Options::fast`](crate::Options::fast).
    pub fn is_long(self) -> bool {
        self.0.witness.is_some()
    }

    /// The extension of its files: `pddl`, or `txt` for a world in Sabre's language.
    pub fn extension(self) -> &'static str {
        if storyplan_domains::with_beliefs().contains(self.0) { "txt" } else { "pddl" }
    }

    /// A loader that holds both texts, to which constraints may be added.
    pub fn loader(self) -> Loader {
        let input =
            |file: &str, text: &str| Input::new(format!("{}/{file}.{}", self.name(), self.extension()), text);
        Loader::new().input(input("domain", self.domain())).input(input("problem", self.problem()))
    }
}
