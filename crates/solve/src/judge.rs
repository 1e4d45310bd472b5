//! Puts sequences of steps before the validator, first finding the imagined branches that they need.

use std::sync::OnceLock;

use hashbrown::HashMap;
use storyplan_intent::{BranchFinder, Filling, Found, PlotStep, Position, Pruning, Rulebook, locate};
use storyplan_model::{
    Argument, Branch, Fact, Fault, GroundLiteral, Halt, Monitor, Rules, Setting, Step, StepId, Story, World,
};
use storyplan_task::Task;

use crate::{Cache, cannot_happen};

/// The efforts for one branch, tried in turn for every step, so that an easy refutation comes before a hard search.
const EFFORTS: [u64; 4] = [150, 2_000, 20_000, 200_000];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Patience {
    /// Stop at the first sure fault, and do not try the greatest effort.
    FirstFault,
    /// Find every branch that little effort finds.
    Little,
    EveryFault,
}

pub enum Source<'a> {
    Task(&'a Task),
    /// Grounded only if a branch is needed.
    Cache(&'a Cache),
}

#[derive(Default)]
pub struct Examination {
    pub branches: Vec<Branch>,
    /// All that remain, given the branches.
    pub faults: Vec<Fault>,
    /// Those of the faults that more effort might clear.
    pub undecided: Vec<Fault>,
}

pub enum Ruling {
    Story(Story),
    NotAStory,
    Undecided,
}

pub struct Judge<'a> {
    pub world: &'a World,
    pub setting: &'a Setting,
    pub monitor: &'a dyn Monitor,
    source: Source<'a>,
    book: &'a OnceLock<Rulebook<'a>>,
    finder: Option<BranchFinder<'a>>,
    has_given_up: bool,
    located: HashMap<Step, Option<StepId>>,
}

impl<'a> Judge<'a> {
    /// `book` is an empty place for the rules that the search for branches borrows.
    pub fn new(
        world: &'a World,
        setting: &'a Setting,
        source: Source<'a>,
        book: &'a OnceLock<Rulebook<'a>>,
        monitor: &'a dyn Monitor,
    ) -> Self {
        Self {
            world,
            setting,
            monitor,
            source,
            book,
            finder: None,
            has_given_up: false,
            located: HashMap::new(),
        }
    }

    pub fn rule_on(&mut self, steps: &[Step]) -> Result<Ruling, Halt> {
        let mut branches = Vec::new();
        if self.setting.rules == Rules::Conflict {
            let found = self.examine(steps, Patience::FirstFault)?;
            if !found.faults.is_empty() {
                let is_undecided = found.faults == found.undecided;
                self.has_given_up |= is_undecided;
                return Ok(if is_undecided { Ruling::Undecided } else { Ruling::NotAStory });
            }
            branches = found.branches;
        }
        let verdict = storyplan_validate::validate(self.world, self.setting, steps, &branches, self.monitor)?;
        Ok(if verdict.faults.is_empty() { Ruling::Story(verdict.story) } else { Ruling::NotAStory })
    }

    pub fn examine(&mut self, steps: &[Step], patience: Patience) -> Result<Examination, Halt> {
        let (world, setting, monitor) = (self.world, self.setting, self.monitor);
        let faults_given =
            |branches: &[Branch]| storyplan_validate::faults(world, setting, steps, branches, monitor);
        let mut found = Examination { faults: faults_given(&[])?, ..Examination::default() };
        let lacks_reason = |fault: &Fault| matches!(fault, Fault::NoReason { .. });
        let is_hopeless = patience == Patience::FirstFault && !found.faults.iter().all(lacks_reason);
        if setting.rules != Rules::Conflict || is_hopeless {
            return Ok(found);
        }
        // Past a step that cannot happen, there is no state to imagine from.
        found.undecided = found
            .faults
            .iter()
            .take_while(|it| !cannot_happen(it))
            .filter(|it| lacks_reason(it))
            .cloned()
            .collect();
        let efforts = match patience {
            Patience::Little => &EFFORTS[..1],
            // One hard case is enough to spoil a proof, so later ones are not worth as much.
            Patience::FirstFault if self.has_given_up => &EFFORTS[..2],
            Patience::FirstFault => &EFFORTS[..3],
            Patience::EveryFault => &EFFORTS,
        };
        for &effort in efforts {
            // Last first: a late branch often explains the earlier steps too.
            for fault in found.undecided.clone().into_iter().rev() {
                let (Fault::NoReason { step, actor, .. }, true) = (&fault, found.undecided.contains(&fault))
                else {
                    continue;
                };
                let (task, finder) = self.finder()?;
                match finder.find(steps, *step, *actor, effort)? {
                    Found::Undecided => {}
                    Found::Branch { after, steps: imagined } => {
                        let imagined = spell_out(world, task, &steps[..after], &imagined);
                        found.branches.push(Branch { character: *actor, after, steps: imagined });
                        found.faults = faults_given(&found.branches)?;
                        found.undecided.retain(|fault| found.faults.contains(fault));
                    }
                    Found::Nothing => {
                        found.undecided.retain(|other| *other != fault);
                        if patience == Patience::FirstFault {
                            return Ok(found);
                        }
                    }
                }
            }
        }
        Ok(found)
    }

    /// The steps that can happen when those that cannot are skipped, and whether they end in the outcome.
    /// This is much quicker than the validator, which has the last word.
    pub fn rehearse(&mut self, steps: Vec<Step>) -> Result<(Vec<Step>, bool), Halt> {
        let task = self.task()?;
        let (mut state, mut possible) = (task.initial.clone(), Vec::new());
        for step in steps {
            let id =
                *self.located.entry(step.clone()).or_insert_with(|| locate(task, &step).map(|(id, _)| id));
            if let Some(ground) =
                id.map(|id| task.steps.get(id)).filter(|ground| ground.is_applicable(&state))
            {
                task.take(&ground, &state.clone(), &mut state).map_err(Halt::Error)?;
                possible.push(step);
            }
        }
        Ok((possible, task.outcome.holds(&state)))
    }

    /// The states evaluated in search of branches since the last call.
    pub fn take_effort(&mut self) -> u64 {
        self.finder.as_mut().map_or(0, BranchFinder::take_effort)
    }

    fn task(&self) -> Result<&'a Task, Halt> {
        match self.source {
            Source::Task(task) => Ok(task),
            Source::Cache(cache) => cache.task(self.world, self.monitor),
        }
    }

    fn finder(&mut self) -> Result<(&'a Task, &mut BranchFinder<'a>), Halt> {
        let task = self.task()?;
        let book = match self.book.get() {
            Some(book) => book,
            None => {
                let start = Position::initial(task);
                let book = Rulebook::new(
                    self.world,
                    task,
                    self.setting,
                    start,
                    Pruning::Unreasonable,
                    self.monitor,
                )?;
                self.book.get_or_init(|| book)
            }
        };
        Ok((task, self.finder.get_or_insert_with(|| BranchFinder::new(book, self.monitor))))
    }
}

/// The steps of an imagined branch. A blank that it never filled takes a goal that nobody has.
fn spell_out(world: &World, task: &Task, real: &[Step], imagined: &[PlotStep]) -> Vec<Step> {
    let is_taken = |literal: &GroundLiteral| {
        let is_in =
            |fact: &Fact| matches!(fact, Fact::Intends { goal, .. } if goal.literals().contains(literal));
        task.facts.iter().any(is_in)
            || real
                .iter()
                .flat_map(|step| &step.arguments)
                .any(|it| matches!(it, Argument::Literal(it) if it == literal))
            || imagined
                .iter()
                .any(|step| matches!(step.filling, Filling::Literal(lit) if task.literal(lit) == *literal))
    };
    let spell = |PlotStep { step, filling }: &PlotStep| {
        let literal = match *filling {
            Filling::NoBlank => None,
            Filling::Literal(lit) => Some(task.literal(lit)),
            Filling::Open(_) | Filling::Unused(_) => {
                let first = imagined.iter().position(|other| other.filling == *filling).unwrap_or(0);
                let spare =
                    world.delegatable_literals().filter(|literal| !is_taken(literal)).take(first + 1).last();
                spare.or_else(|| world.delegatable_literals().next())
            }
        };
        task.steps.get(*step).to_step(literal)
    };
    imagined.iter().map(spell).collect()
}
