//! Limits on time and memory, Ctrl-C, and the progress line.
//!
//! A thread watches the clock and the resident memory while a job runs, and raises a flag that the stages
//! poll, so that polling costs one atomic load. A stage that sees the flag winds up with what it has. If the
//! job is not back within a grace, the watchdog prints that we gave up, and ends the process itself.

mod memory;
mod progress;

use std::sync::atomic::{AtomicBool, AtomicU8, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use storyplan::{Answer, Format, Limit, Monitor, Progress};
use storyplan_rpc::LEAST_TIME_TO_WRITE;

use crate::arguments::Limits;
use crate::printer::{self, GAVE_UP, Printer};
use crate::tuning::{GRACE, GRACE_WITH_A_STORY, TICK, TIME_TO_WRITE_A_STEP};
use crate::usage;
use memory::{MemoryGauge, Pressure};
use progress::ProgressLine;

/// The flag holds a position in this list, counted from 1, or 0.
const LIMITS: [Limit; 3] = [Limit::Time, Limit::Memory, Limit::Cancelled];

pub struct Watchdog(Arc<Shared>);

struct Shared {
    flag: AtomicU8,
    job: Mutex<Option<Job>>,
    job_begun: Condvar,
    /// Whether the patrol sleeps until it is woken. It changes only under the lock of `job`.
    is_idle: AtomicBool,
    progress: Mutex<Progress>,
    /// `None` shows the stages a stopped clock, so that their output is the same on every run.
    epoch: Option<Instant>,
}

struct Job {
    begun: Instant,
    time_limit: Duration,
    flagged: Option<Instant>,
    line: ProgressLine,
}

impl Watchdog {
    /// For a command that ends with its job. Ctrl-C stops that job, and a second one the process.
    pub fn for_one_job(limits: &Limits, printer: Printer) -> Self {
        let watchdog = Self::start(limits, printer.stats, Some(printer));
        let shared = watchdog.0.clone();
        let mut is_second = false;
        // Should the handler be refused, Ctrl-C keeps its usual meaning.
        let _ = ctrlc::set_handler(move || {
            if std::mem::replace(&mut is_second, true) {
                std::process::exit(GAVE_UP);
            }
            shared.raise(Limit::Cancelled);
        });
        watchdog
    }

    /// For a command that goes on after a job. Only memory far past the limit ends the process.
    pub fn for_many_jobs(limits: &Limits, is_timed: bool) -> Self {
        Self::start(limits, is_timed, None)
    }

    /// Only a command with one job has a `printer` for its result.
    fn start(limits: &Limits, is_timed: bool, printer: Option<Printer>) -> Self {
        limit_threads(limits.threads);
        let shared = Arc::new(Shared {
            flag: AtomicU8::new(0),
            job: Mutex::new(None),
            job_begun: Condvar::new(),
            is_idle: AtomicBool::new(false),
            progress: Mutex::default(),
            epoch: is_timed.then(Instant::now),
        });
        let watched = shared.clone();
        let memory = MemoryGauge::new(limits.memory_limit);
        std::thread::spawn(move || watched.patrol(memory, printer.as_ref()));
        Self(shared)
    }

    pub fn watch<T>(&self, time_limit: Option<Duration>, work: impl FnOnce(&dyn Monitor) -> T) -> T {
        let time_limit = time_limit.unwrap_or(Duration::MAX);
        *lock(&self.0.progress) = Progress::default();
        *lock(&self.0.job) =
            Some(Job { begun: Instant::now(), time_limit, flagged: None, line: ProgressLine::default() });
        // To wake it takes a good part of a quick job's time, and otherwise it looks within a tick anyway.
        if self.0.is_idle.load(Ordering::Relaxed) || time_limit < TICK {
            self.0.job_begun.notify_one();
        }
        let value = work(&*self.0);
        // If the watchdog is ending the process it holds this lock, so only one result is ever printed.
        *lock(&self.0.job) = None;
        self.0.flag.store(0, Ordering::Relaxed);
        value
    }

    /// Within a job: cuts a list of stories to what can be written in the time that is left.
    pub fn fit(&self, answer: Answer, format: Format) -> Answer {
        let Some((begun, time_limit)) = lock(&self.0.job).as_ref().map(|job| (job.begun, job.time_limit))
        else {
            return answer;
        };
        let (limit, left) = match self.0.limit_reached() {
            Some(Limit::Cancelled) => (Limit::Cancelled, Duration::ZERO),
            _ if time_limit == Duration::MAX => return answer,
            _ => (Limit::Time, time_limit.saturating_sub(begun.elapsed())),
        };
        answer.fitted(format, left.max(LEAST_TIME_TO_WRITE), limit, || begun.elapsed())
    }
}

impl Shared {
    fn patrol(&self, mut memory: MemoryGauge, printer: Option<&Printer>) {
        let is_one_job = printer.is_some();
        let mut guard = lock(&self.job);
        loop {
            let left = guard.as_ref().map(|job| job.time_limit.checked_sub(job.begun.elapsed()));
            self.is_idle.store(left.is_none(), Ordering::Relaxed);
            guard = match left {
                None => self.job_begun.wait(guard).unwrap_or_else(PoisonError::into_inner),
                Some(left) => {
                    let nap = left.map_or(TICK, |left| left.min(TICK));
                    self.job_begun.wait_timeout(guard, nap).unwrap_or_else(PoisonError::into_inner).0
                }
            };
            let Some(job) = guard.as_mut() else { continue };
            let elapsed = job.begun.elapsed();
            let progress = *lock(&self.progress);
            let pressure = if elapsed >= TICK { memory.pressure() } else { Pressure::Within };
            let writing = TIME_TO_WRITE_A_STEP.mul_f64(progress.listed_steps as f64);
            if elapsed + writing >= job.time_limit {
                self.raise(Limit::Time);
            } else if pressure != Pressure::Within {
                self.raise(Limit::Memory);
            }
            if is_one_job {
                job.line.update(elapsed, progress);
            }
            let Some(limit) = self.limit_reached() else { continue };
            let grace = if progress.best.is_some() { GRACE_WITH_A_STORY } else { GRACE };
            let is_late = is_one_job && job.flagged.get_or_insert_with(Instant::now).elapsed() > grace;
            if is_late || pressure == Pressure::FarOver {
                *guard = None;
                let answer = Answer::abandoned(limit, progress).answering(usage::question());
                match printer {
                    Some(printer) => printer.finish(answer),
                    None => printer::abort(answer),
                }
            }
        }
    }

    /// The first limit to be reached is the one that is reported.
    fn raise(&self, limit: Limit) {
        let code = LIMITS.iter().position(|&it| it == limit).map_or(0, |place| place as u8 + 1);
        let _ = self.flag.compare_exchange(0, code, Ordering::Relaxed, Ordering::Relaxed);
    }
}

impl Monitor for Shared {
    fn limit_reached(&self) -> Option<Limit> {
        self.flag.load(Ordering::Relaxed).checked_sub(1).map(|place| LIMITS[usize::from(place)])
    }

    fn elapsed(&self) -> Duration {
        self.epoch.map_or(Duration::ZERO, |epoch| epoch.elapsed())
    }

    fn report(&self, mut progress: Progress) {
        let mut known = lock(&self.progress);
        progress.lower_bound = progress.lower_bound.or(known.lower_bound);
        progress.best = progress.best.or(known.best);
        progress.listed_steps = progress.listed_steps.max(known.listed_steps);
        *known = progress;
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Left alone, rayon starts its pool only when some stage first wants it.
fn limit_threads(threads: Option<u16>) {
    let Some(threads) = threads.map(usize::from) else { return };
    if threads < std::thread::available_parallelism().map_or(usize::MAX, usize::from) {
        // It fails only if threads cannot be started, and rayon then works on this one.
        let _ = rayon::ThreadPoolBuilder::new().num_threads(threads).use_current_thread().build_global();
    }
}
