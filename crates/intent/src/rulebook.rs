//! Everything about a task that the search needs and that no step changes.

use fixedbitset::FixedBitSet;
use storyplan_ground::Pairs;
use storyplan_model::{Fact, Limit, Monitor, ObjectId, Rules, Setting, StepId, World};
use storyplan_task::{Formula, Lit, Task};

use crate::errands::Errands;
use crate::goals::{GoalId, GoalMask, Goals};
use crate::ledger::Ledger;
use crate::motives::{self, Motives, Ripple};
use crate::plot::Position;
use crate::prune::{self, plain_conjuncts};

/// The most work for [`Pairs::find`]: enough for some hundreds of thousands of steps.
const PAIRS_WORK: usize = 400_000_000;

/// Which steps may be left out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pruning {
    /// Those that no shortest or unpadded story needs.
    Needless,
    /// Likewise, but a step that costs nothing stays, since it makes another story of the same cost.
    NeedlessIfCostly,
    /// Only those that nobody could have a reason for. The start and the outcome play no part.
    Unreasonable,
}

pub struct Rulebook<'t> {
    pub(crate) task: &'t Task,
    pub(crate) rules: Rules,
    pub(crate) start: Position,
    pub(crate) ending: Formula,
    /// The steps that are kept, in ascending order.
    pub(crate) steps: Vec<StepId>,
    pub(crate) has_actors: bool,
    pub(crate) goals: Goals,
    /// By object.
    pub(crate) motives: Vec<Motives>,
    pub(crate) errands: Errands,
    pub(crate) ripples: Vec<Ripple>,
    pub(crate) blank_holders: FixedBitSet,
    /// The bits of a state that matter. Clearing the others merges states.
    pub(crate) relevant_facts: Option<Vec<u64>>,
    delegatable_facts: FixedBitSet,
    /// The literals that any step of the task, or what follows one, brings about.
    achievable: FixedBitSet,
    players: FixedBitSet,
}

impl<'t> Rulebook<'t> {
    /// The rules for continuing from `start`. The setting's history is not read.
    pub fn new(
        world: &World,
        task: &'t Task,
        setting: &Setting,
        start: Position,
        pruning: Pruning,
        monitor: &dyn Monitor,
    ) -> Result<Self, Limit> {
        let mut players = FixedBitSet::with_capacity(world.problem.objects.len());
        let (mut blank_holders, mut has_actors) = (players.clone(), false);
        players.extend(setting.players.iter().map(|player| player.index()));
        let (ripples, mut achievable) = (ripples(task), FixedBitSet::with_capacity(task.facts.len() * 2));
        achievable.extend(ripples.iter().flat_map(|ripple| &ripple.results).map(|lit| lit.index()));
        for step in task.steps.ids().map(|id| task.steps.get(id)) {
            step.for_each_effect_lit(|lit| achievable.insert(lit.index()));
            has_actors |= !step.actors.is_empty();
            blank_holders.extend(step.extras.blank.map(|blank| blank.holder.index()));
        }
        let mut delegatable_facts = FixedBitSet::with_capacity(task.facts.len());
        delegatable_facts
            .extend((0..task.facts.len()).filter(|&fact| world.is_delegatable(&task.facts[fact])));
        let mut book = Self {
            task,
            rules: setting.rules,
            ending: if start.is_broken { Formula::FALSE } else { task.ending() },
            steps: task.steps.ids().collect(),
            has_actors,
            goals: Goals::new(task, world.problem.objects.len(), &start.ledger.held),
            motives: Vec::new(),
            errands: Errands::default(),
            ripples,
            achievable,
            start,
            blank_holders,
            relevant_facts: None,
            delegatable_facts,
            players,
        };
        // The goals now know these intentions as permanent.
        book.start.ledger.held.clear();
        book.prune(pruning, monitor)?;
        Ok(book)
    }

    /// Each kind of pruning gives the others more to do, so they take turns while that pays.
    fn prune(&mut self, pruning: Pruning, monitor: &dyn Monitor) -> Result<(), Limit> {
        loop {
            let before = self.steps.len();
            (self.motives, self.errands) = motives::analyse(self, &self.steps, monitor)?;
            if pruning == Pruning::Unreasonable {
                self.steps = prune::reasonable(self, &self.motives, &self.steps);
                return Ok(());
            }
            self.steps = prune::reachable(self, monitor)?;
            (self.steps, self.relevant_facts) =
                prune::relevant(self, pruning == Pruning::NeedlessIfCostly, monitor)?;
            if !self.has_actors || self.steps.len() * 5 >= before * 4 {
                return Ok(());
            }
        }
    }

    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// Whether two literals of the ending can never hold together. The heuristic is blind to that, and search would
    /// have to visit every state to find it out.
    pub fn ending_clashes(&self, monitor: &dyn Monitor) -> bool {
        let lits = plain_conjuncts(&self.ending);
        // The table knows nothing of how a constraint's memory changes.
        let lits: Vec<_> =
            lits.filter(|lit| !matches!(self.task.facts[lit.fact()], Fact::Auxiliary(_))).collect();
        if lits.len() < 2 {
            return false;
        }
        let mut all = FixedBitSet::with_capacity(self.task.facts.len() * 2);
        let (mut start, mut steps) = (all.clone(), FixedBitSet::with_capacity(self.task.steps.len()));
        all.insert_range(..);
        start.extend(all.ones().filter(|&lit| Lit::from_raw(lit as u32).holds(&self.start.world)));
        steps.extend(self.steps.iter().map(|id| id.index()));
        let pairs = Pairs::find(self.task, &start, &all, &steps, PAIRS_WORK, monitor);
        let clash = |one: Lit, other: Lit| {
            one == other.negated() || pairs.as_ref().is_some_and(|it| !it.can_hold(one, other))
        };
        lits.iter().any(|&one| lits.iter().any(|&other| clash(one, other)))
    }

    pub(crate) fn character_count(&self) -> usize {
        self.players.len()
    }

    pub(crate) fn needs_reason(&self, who: ObjectId) -> bool {
        !self.players.contains(who.index())
    }

    pub(crate) fn can_come_true(&self, lit: Lit) -> bool {
        self.achievable.contains(lit.index())
    }

    pub(crate) fn is_delegatable(&self, lit: Lit) -> bool {
        self.delegatable_facts.contains(lit.fact().index())
    }

    pub(crate) fn delegatable_lits(&self) -> impl Iterator<Item = Lit> {
        self.delegatable_facts
            .ones()
            .flat_map(|fact| [0, 1].map(|sign| Lit::from_raw(fact as u32 * 2 + sign)))
    }

    pub(crate) fn intends(&self, who: ObjectId, goal: GoalId, world: &[u64], ledger: &Ledger) -> bool {
        match self.goals.aim(who, goal) {
            Some(aim) => aim.is_intended(world),
            None => ledger.goals_of(who).any(|held| held == goal),
        }
    }

    pub(crate) fn goals_of(
        &self,
        who: ObjectId,
        world: &[u64],
        ledger: &Ledger,
    ) -> impl Iterator<Item = GoalId> {
        let aims = self.goals.aims(who).iter().filter(|aim| aim.is_intended(world));
        aims.map(|aim| aim.goal).chain(ledger.goals_of(who))
    }

    pub(crate) fn goal_mask(&self, who: ObjectId, world: &[u64], ledger: &Ledger) -> GoalMask {
        let open = ledger.goals_of(who).fold(0, |mask, goal| mask | self.bit(who, goal));
        self.goals
            .aims(who)
            .iter()
            .filter(|aim| aim.is_intended(world))
            .fold(open, |mask, aim| mask | aim.bit)
    }

    pub(crate) fn clear_irrelevant(&self, world: &mut [u64]) {
        world.iter_mut().zip(self.relevant_facts.iter().flatten()).for_each(|(word, mask)| *word &= mask);
    }
}

/// Both signs count on both sides: a trigger that stops firing can let another have its way, and a derived
/// fact falls with its body.
fn ripples(task: &Task) -> Vec<Ripple> {
    let both_signs = |lit: &Lit| [*lit, lit.negated()];
    let ripple = |condition: &Formula, results: &[Lit]| {
        let mut causes = Vec::new();
        condition.for_each_lit(&mut |lit| causes.extend(both_signs(&lit)));
        Ripple { causes, results: results.iter().flat_map(both_signs).collect() }
    };
    let triggers =
        task.triggers.iter().map(|trigger| ripple(&trigger.effect.condition, &trigger.effect.lits));
    triggers
        .chain(task.derived.iter().flatten().map(|rule| ripple(&rule.body, &[Lit::new(rule.head, true)])))
        .collect()
}
