//! One worker's turn: its allowance, and its only way to report.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use storyplan_ground::{Focus, TOO_LARGE, ground};
use storyplan_model::{Halt, Limit, Progress, Situation};
use storyplan_task::Task;

use crate::job::Job;
use crate::knowledge::{Coverage, Evidence, Knowledge};
use crate::tally::{Stage, Tally};
use crate::tuning;

pub struct Round<'a> {
    pub job: Job<'a>,
    pub tally: &'a mut Tally,
    /// The work that this turn is meant to take; see [`Tally::work`].
    pub effort: u64,
    /// The memory that other workers hold.
    pub bytes_elsewhere: usize,
    knowledge: &'a mut Knowledge,
    coverage: Coverage,
    began_at: u64,
    /// The total effort at which the work gives up.
    most_effort: u64,
}

impl<'a> Round<'a> {
    pub fn new(
        job: Job<'a>,
        knowledge: &'a mut Knowledge,
        coverage: Coverage,
        tally: &'a mut Tally,
        effort: u64,
    ) -> Self {
        let most_effort = job.request.effort.unwrap_or(u64::MAX);
        Self {
            job,
            effort,
            bytes_elsewhere: 0,
            knowledge,
            coverage,
            began_at: tally.work,
            most_effort,
            tally,
        }
    }

    pub fn report(&mut self, evidence: Evidence) {
        self.knowledge.learn(self.coverage, evidence);
    }

    /// Reports that no continuation of the history costs less.
    pub fn report_floor(&mut self, continuation: u64) {
        self.report(Evidence::NoneCheaperThan(self.job.now.cost + continuation));
    }

    pub fn known(&self) -> &Knowledge {
        self.knowledge
    }

    /// The most that a continuation may cost to beat the best story so far. `None` if none can.
    pub fn bound_to_improve(&self) -> Option<u64> {
        self.knowledge.best_cost().map_or(Some(u64::MAX), |best| (best - self.job.now.cost).checked_sub(1))
    }

    pub fn effort_left(&self) -> u64 {
        self.most_effort.saturating_sub(self.tally.spent)
    }

    pub fn is_over(&self) -> bool {
        self.tally.work - self.began_at >= self.effort
    }

    pub fn check_limits(&self) -> Result<(), Limit> {
        let mut progress = Progress::new("search", self.tally.spent);
        let metric = &self.job.world.problem.metric;
        progress.lower_bound = self.knowledge.lower_bound().map(|units| metric.rounded_down(units));
        progress.best = self.knowledge.best_cost().map(|units| metric.rounded_up(units));
        let list = self.knowledge.list();
        progress.listed_steps = list.last().map_or(0, |story| story.steps.len() * list.len()) as u64;
        self.job.monitor.report(progress);
        if self.tally.spent >= self.most_effort { Err(Limit::Effort) } else { self.job.monitor.check() }
    }

    /// `bytes` gives the memory that this worker holds.
    pub fn check_memory(&self, bytes: impl FnOnce() -> usize) -> Result<(), Limit> {
        let Some(most) = self.job.request.memory else { return Ok(()) };
        let grounding = self.job.cache.grounded().map_or(0, |task| task.steps.bytes());
        if (grounding + self.bytes_elsewhere + bytes()) as u64 > most { Err(Limit::Memory) } else { Ok(()) }
    }

    /// Does `work` as part of a stage. A stage within a stage stops the outer one's clock, except that of `Confirm`.
    pub fn during<T>(&mut self, stage: Stage, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.tally.stage();
        if outer == Stage::Confirm {
            return work(self);
        }
        self.tally.switch_to(stage, self.job.monitor.elapsed());
        let result = work(self);
        self.tally.switch_to(outer, self.job.monitor.elapsed());
        result
    }

    /// A turn at another question, whose evidence goes to `knowledge`. It gives up after `effort`.
    pub fn aside<'b>(
        &'b mut self,
        knowledge: &'b mut Knowledge,
        coverage: Coverage,
        effort: u64,
    ) -> Round<'b> {
        let most_effort = self.most_effort.min(self.tally.spent.saturating_add(effort));
        let round = Round::new(self.job, knowledge, coverage, self.tally, u64::MAX);
        Round { most_effort, bytes_elsewhere: self.bytes_elsewhere, ..round }
    }

    /// Grounds the world, if that is within this turn's means or `must` be done. Returns whether to go on.
    pub fn afford_whole_world(&mut self, must: bool) -> Result<bool, Halt> {
        let job = self.job;
        let affordable = if must { u64::MAX } else { tuning::steps_within(self.effort) };
        if let Some(task) = job.cache.grounded() {
            // Its rulebook costs about as much again.
            return Ok(job.shared.book.get().is_some() || task.steps.len() as u64 <= affordable);
        }
        if affordable
            < job.shared.fewest_steps.load(Ordering::Relaxed).saturating_mul(tuning::GROUNDING_GROWTH)
        {
            return Ok(false);
        }
        let room = affordable.min(job.room());
        match self.during(Stage::Ground, |_| job.whole_task_within(room)) {
            Ok(task) => self.tally.work += tuning::setup_work(task.steps.len()) / 2,
            Err(Halt::Limit(Limit::Memory)) if room < job.room() && job.monitor.check().is_ok() => {
                self.tally.work += tuning::survey_work(room);
                job.shared.fewest_steps.store(room, Ordering::Relaxed);
                return Ok(false);
            }
            Err(halt) => return Err(halt),
        }
        Ok(true)
    }

    /// The steps in focus, from `now`. `None` if they are more than `room`, or than the request has memory for.
    pub fn ground_part(&mut self, now: &Situation, focus: &Focus, room: u64) -> Result<Option<Task>, Halt> {
        let job = self.job;
        let room = room.min(job.room());
        match self.during(Stage::Ground, |_| ground(job.world, now, focus, room, job.monitor)) {
            Ok(task) => {
                self.tally.counters.ground.note_task(&task);
                return Ok(Some(task));
            }
            Err(Halt::Limit(Limit::Memory)) if job.monitor.check().is_ok() => {}
            Err(Halt::Error(error)) if error.code == TOO_LARGE => {}
            Err(halt) => return Err(halt),
        }
        self.tally.work += tuning::survey_work(room);
        Ok(None)
    }

    pub fn whole_task(&mut self) -> Result<&'a Arc<Task>, Halt> {
        let job = self.job;
        let task = self.during(Stage::Ground, |_| job.whole_task())?;
        self.tally.counters.ground.note_task(task);
        Ok(task)
    }
}
