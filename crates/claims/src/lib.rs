//! The one place where evidence becomes claims: shortest, complete, impossible, and the lower bound. It serves the
//! workers of both kinds of world. Internal: programs should use `storyplan`.

use storyplan_model::{Answer, Limit, Question, Status, Verdict, Wanted};

/// A story that has passed its validator. It is cheap to clone.
pub trait Story: Clone {
    fn cost(&self) -> u64;

    fn length(&self) -> usize;
}

/// How a worker's space stands to the stories that were asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coverage {
    /// It holds all of them, and no others.
    Exact,
    /// It may miss some. Its stories count, and its bounds do not.
    Subset,
    /// It may hold others. Its bounds count, and its stories do not.
    Superset,
}

/// What a worker has found in its own space. Costs include the history.
pub enum Evidence<S> {
    Story(S),
    /// The next story of the list that was asked for.
    Listed(S),
    /// No story that it has not reported costs less.
    NoneCheaperThan(u64),
    /// Nothing beats the best story that is known, or there is no story at all.
    Exhausted,
    /// The list that was asked for has no more stories than this.
    AtMost(usize),
    /// A sequence of this cost could be neither accepted nor rejected.
    Undecided(u64),
    /// A plan that was asked for whether or not it is a story, and that is not one.
    Flawed(Verdict),
}

/// The lower bound of a problem without a story.
const IMPOSSIBLE: u64 = u64::MAX;

#[derive(Clone)]
pub struct Knowledge<S> {
    best: Option<S>,
    list: Vec<S>,
    /// As reported, before doubts are allowed for.
    floor: Option<u64>,
    doubted_cost: Option<u64>,
    longest_list: Option<usize>,
    flawed: Option<Verdict>,
    /// The costs of the stories that supersets have found.
    outside: Vec<u64>,
}

impl<S> Default for Knowledge<S> {
    fn default() -> Self {
        Self {
            best: None,
            list: Vec::new(),
            floor: None,
            doubted_cost: None,
            longest_list: None,
            flawed: None,
            outside: Vec::new(),
        }
    }
}

impl<S: Story> Knowledge<S> {
    pub fn learn(&mut self, coverage: Coverage, evidence: Evidence<S>) {
        match (coverage, evidence) {
            (Coverage::Superset, Evidence::Story(story) | Evidence::Listed(story)) => {
                self.outside.push(story.cost())
            }
            (_, Evidence::Story(story)) => self.offer(story),
            (_, Evidence::Listed(story)) => {
                self.offer(story.clone());
                self.list.push(story);
            }
            (_, Evidence::Flawed(verdict)) => self.flawed = Some(verdict),
            (Coverage::Subset, _) => {}
            (_, Evidence::NoneCheaperThan(cost)) => self.floor = self.floor.max(Some(cost)),
            (_, Evidence::Exhausted) => self.floor = self.floor.max(self.best_cost().or(Some(IMPOSSIBLE))),
            (_, Evidence::AtMost(count)) => self.longest_list = Some(count),
            (_, Evidence::Undecided(cost)) => {
                self.doubted_cost = Some(self.doubted_cost.unwrap_or(cost).min(cost))
            }
        }
    }

    /// Adds what one worker has learnt with a copy of this. Only one worker at a time adds to a list.
    pub fn absorb(&mut self, other: Self) {
        if let Some(story) = other.best {
            self.offer(story);
        }
        if other.list.len() > self.list.len() {
            self.list = other.list;
        }
        if other.outside.len() > self.outside.len() {
            self.outside = other.outside;
        }
        self.floor = self.floor.max(other.floor);
        self.doubted_cost = self.doubted_cost.into_iter().chain(other.doubted_cost).min();
        self.longest_list = self.longest_list.or(other.longest_list);
        self.flawed = self.flawed.take().or(other.flawed);
    }

    fn offer(&mut self, story: S) {
        let length = |story: &S| (story.cost(), story.length());
        if self.best.as_ref().is_none_or(|best| length(&story) < length(best)) {
            self.best = Some(story);
        }
    }

    pub fn best(&self) -> Option<&S> {
        self.best.as_ref()
    }

    pub fn best_cost(&self) -> Option<u64> {
        self.best.as_ref().map(|story| story.cost())
    }

    pub fn list(&self) -> &[S] {
        &self.list
    }

    pub fn flawed_plan(&self) -> Option<&Verdict> {
        self.flawed.as_ref()
    }

    pub fn costs_outside(&self) -> &[u64] {
        &self.outside
    }

    /// The list if there is one, and otherwise the best story.
    pub fn stories(&self) -> &[S] {
        if self.list.is_empty() { self.best.as_slice() } else { &self.list }
    }

    /// Workers speak of the stories that they have not reported, so those that they have reported cap the bound.
    fn proved_floor(&self) -> Option<u64> {
        let caps = self.best_cost().into_iter().chain(self.doubted_cost).chain(self.outside.iter().copied());
        Some(caps.fold(self.floor?, u64::min))
    }

    pub fn lower_bound(&self) -> Option<u64> {
        self.proved_floor().filter(|&floor| floor != IMPOSSIBLE)
    }

    pub fn is_impossible(&self) -> bool {
        self.proved_floor() == Some(IMPOSSIBLE)
    }

    pub fn is_optimal(&self) -> bool {
        self.best.is_some() && self.proved_floor() == self.best_cost()
    }

    /// Whether the list holds every story that there is of the kind asked for.
    pub fn has_whole_list(&self) -> bool {
        self.is_sure_of_first() && self.longest_list.is_some_and(|most| self.list.len() >= most)
    }

    fn is_sure_of_first(&self) -> bool {
        self.is_optimal() && self.doubted_cost.is_none()
    }

    /// An answer with all that may be claimed, to which the caller adds the stories.
    pub fn claims(&self, wanted: Wanted, is_cut_short: bool) -> Answer {
        let has_enough = matches!(wanted, Wanted::Diverse(count) if self.stories().len() >= count);
        let is_whole = self.has_whole_list() || (has_enough && self.is_sure_of_first());
        // Whether a quick story happens to be proved depends on the method that found it, so it is never said.
        let optimal = self.is_optimal() && wanted != Wanted::Fast;
        let is_in_doubt = self.doubted_cost.is_some() && !(optimal && wanted.question() == Question::Solve);
        let status = if self.best.is_some() {
            Status::Found
        } else if self.is_impossible() {
            Status::Impossible
        } else {
            Status::GaveUp
        };
        Answer {
            question: wanted.question(),
            status,
            optimal,
            complete: self.is_impossible() || (is_whole && !is_cut_short),
            lower_bound: self.lower_bound(),
            limit: is_in_doubt.then_some(Limit::Effort),
            ..Answer::default()
        }
    }
}
