//! Takes turns between the methods, in sweeps that allow more and more.

use std::collections::VecDeque;

use storyplan_analyse::{Bounds, Mutexes};
use storyplan_intent::Repertoire;
use storyplan_model::{IdSet, Limit, Monitor, ObjectId};

use crate::attempt::{Attempt, Finding};
use crate::blockade::blockade;
use crate::counting::count;
use crate::laws::Laws;
use crate::scruples::barred_by_scruples;
use crate::traps::stranding;
use crate::tuning::{
    ALLOWANCE_GROWTH, GROWING_SWEEPS, MOTIVE_TICKS, ROW_TICKS, STEP_TICKS, TICKS_PER_WORK, first_allowance,
    mutex_rows,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Working,
    /// It is proved that there is no story.
    Refuted,
    /// It has nothing more to try.
    Stuck,
}

pub struct Refuter {
    laws: Laws,
    attempts: Vec<Attempt>,
    /// The rest of this sweep.
    agenda: VecDeque<Turn>,
    sweeps: u32,
    /// The number of steps that were left when each of these was last done.
    swept_at: Option<usize>,
    reconsidered_at: Option<usize>,
    paired_at: Option<usize>,
}

#[derive(Clone, Copy)]
enum Turn {
    /// Counting and the blockade, which take about linear time.
    Count,
    Bound,
    HeedScruples,
    Reconsider,
    Pair,
    Strand(ObjectId),
    /// The attempt at this place, with the ticks that it has left.
    Refine(usize, u64),
}

impl Refuter {
    pub fn new(mut repertoire: Repertoire) -> Self {
        repertoire.drop_forbidden();
        let laws = Laws::new(repertoire);
        let attempts = Attempt::all(&laws);
        let agenda = VecDeque::new();
        Self { laws, attempts, agenda, sweeps: 0, swept_at: None, reconsidered_at: None, paired_at: None }
    }

    /// The work so far, in units of about 10 µs.
    pub fn work(&self) -> u64 {
        self.laws.meter.ticks() / TICKS_PER_WORK
    }

    pub fn bytes(&self) -> usize {
        self.laws.bytes() + self.attempts.iter().map(Attempt::bytes).sum::<usize>()
    }

    /// Does a little of the work. After a limit it may be called again.
    pub fn advance(&mut self, monitor: &dyn Monitor) -> Result<Progress, Limit> {
        let Some(turn) = self.agenda.pop_front() else { return Ok(self.begin_sweep()) };
        let is_refuted = match turn {
            Turn::Count => Ok(count(&self.laws).is_some() || blockade(&self.laws).is_some()),
            Turn::Bound => self.bound(monitor),
            Turn::HeedScruples => {
                let barred = barred_by_scruples(&self.laws);
                self.laws.repertoire.retain(|id| !barred.contains(id));
                Ok(false)
            }
            Turn::Reconsider => self.reconsider(monitor).map(|()| false),
            Turn::Pair => self.pair(monitor),
            Turn::Strand(who) => {
                let stranding = stranding(&self.laws, who);
                self.laws.repertoire.retain(|id| !stranding.contains(id));
                Ok(false)
            }
            Turn::Refine(place, allowance) => Ok(self.refine(place, allowance)),
        };
        let is_refuted = is_refuted.inspect_err(|_| self.agenda.push_front(turn))?;
        Ok(if is_refuted { Progress::Refuted } else { Progress::Working })
    }

    fn step_count(&self) -> usize {
        self.laws.repertoire.steps().len()
    }

    fn begin_sweep(&mut self) -> Progress {
        let steps = self.step_count();
        let has_narrowed = self.swept_at.replace(steps) != Some(steps);
        let can_grow =
            self.sweeps <= GROWING_SWEEPS && !self.attempts.iter().all(|it| it.is_spent(&self.laws));
        if !has_narrowed && !can_grow {
            return Progress::Stuck;
        }
        let allowance = first_allowance(steps) * ALLOWANCE_GROWTH.pow(self.sweeps.min(GROWING_SWEEPS));
        self.sweeps += 1;
        if has_narrowed {
            self.agenda.extend([Turn::Count, Turn::HeedScruples, Turn::Bound]);
        }
        self.agenda.extend((0..self.attempts.len()).map(|place| Turn::Refine(place, allowance)));
        self.agenda.extend([Turn::Reconsider, Turn::Pair, Turn::Reconsider]);
        if has_narrowed {
            let actors: IdSet<ObjectId> =
                self.laws.steps().flat_map(|(_, step)| step.actors).copied().collect();
            self.agenda.extend(actors.iter().map(Turn::Strand));
            self.agenda.extend([Turn::Reconsider, Turn::Pair]);
        }
        Progress::Working
    }

    /// Goes on, before anything else, for as long as each time rules out a fair share of the steps.
    fn reconsider(&mut self, monitor: &dyn Monitor) -> Result<(), Limit> {
        let steps = self.step_count();
        if self.reconsidered_at != Some(steps) {
            self.laws.meter.charge(steps, MOTIVE_TICKS);
            self.laws.repertoire.reconsider(monitor)?;
            self.laws.index_steps();
            self.reconsidered_at = Some(steps);
            if self.step_count() * 16 < steps * 15 {
                self.agenda.push_front(Turn::Reconsider);
            }
        }
        Ok(())
    }

    /// Drops the steps that need a number beyond its bounds. Returns whether the ending does.
    fn bound(&mut self, monitor: &dyn Monitor) -> Result<bool, Limit> {
        let Laws { repertoire, task, meter, .. } = &mut self.laws;
        if task.numbers.is_empty() {
            return Ok(false);
        }
        meter.charge(repertoire.steps().len(), 4 * STEP_TICKS);
        let (bounds, reached) = Bounds::find(task, repertoire.start(), repertoire.steps().to_vec(), monitor)?;
        repertoire.retain(|id| reached.steps.contains(id));
        Ok(!repertoire.ending().holds_given(&|lit| bounds.allow(lit)))
    }

    /// Drops the steps that need two literals which never hold together. Returns whether the ending does.
    fn pair(&mut self, monitor: &dyn Monitor) -> Result<bool, Limit> {
        let count = self.step_count();
        if self.paired_at == Some(count) {
            return Ok(false);
        }
        let Laws { repertoire, task, meter, .. } = &self.laws;
        let steps = repertoire.steps().iter().copied().collect();
        let most_rows = mutex_rows(count);
        let most_work = most_rows * Mutexes::row_words(task);
        let lits = IdSet::full(task.lit_count());
        let mutexes = Mutexes::find(task, repertoire.start(), &lits, &steps, most_work, monitor);
        meter.charge(mutexes.as_ref().map_or(most_rows, |it| it.rows_visited), ROW_TICKS);
        let Some(mutexes) = mutexes else {
            monitor.check()?;
            self.paired_at = Some(count);
            return Ok(false);
        };
        let ending: Vec<_> =
            repertoire.ending().plain_conjuncts().filter(|&it| self.laws.is_direct(it)).collect();
        let clashes = ending.iter().any(|&one| ending.iter().any(|&it| mutexes.exclude_each_other(one, it)));
        self.laws.repertoire.retain(|id| mutexes.steps.contains(id));
        self.paired_at = Some(self.step_count());
        Ok(clashes)
    }

    /// Returns whether the attempt has found that there is no way.
    fn refine(&mut self, place: usize, allowance: u64) -> bool {
        let attempt = &mut self.attempts[place];
        if allowance == 0 || attempt.is_spent(&self.laws) {
            attempt.rest();
            return false;
        }
        let before = self.laws.meter.ticks();
        match attempt.go_on(&self.laws) {
            Finding::NoWay(_) => return true,
            Finding::Only(useful) => self.laws.repertoire.retain(|id| useful.contains(id)),
            Finding::Pending => {}
        }
        self.agenda
            .push_front(Turn::Refine(place, allowance.saturating_sub(self.laws.meter.ticks() - before)));
        false
    }
}
