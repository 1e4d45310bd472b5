//! One line on a terminal, for work that takes longer than a second. It is erased when dropped.

use std::time::Duration;

use indicatif::{HumanCount, ProgressBar, ProgressFinish, ProgressStyle};
use storyplan::Progress;

use crate::tuning::{PROGRESS_DELAY, PROGRESS_REFRESH};

#[derive(Default)]
pub struct ProgressLine {
    /// indicatif draws nothing unless standard error is a terminal.
    bar: Option<ProgressBar>,
    drawn_at: Duration,
}

impl ProgressLine {
    pub fn update(&mut self, elapsed: Duration, progress: Progress) {
        if elapsed < PROGRESS_DELAY || elapsed < self.drawn_at + PROGRESS_REFRESH {
            return;
        }
        self.drawn_at = elapsed;
        let bar = self.bar.get_or_insert_with(|| {
            let style = ProgressStyle::with_template("{wide_msg}")
                .unwrap_or_else(|_| ProgressStyle::default_spinner());
            ProgressBar::new_spinner().with_style(style).with_finish(ProgressFinish::AndClear)
        });
        bar.set_message(describe(elapsed, progress));
    }
}

fn describe(elapsed: Duration, progress: Progress) -> String {
    let unit = match progress.stage {
        "search" => "states",
        "branch" => "scenes",
        _ => "steps",
    };
    let stage = if progress.stage.is_empty() { "read" } else { progress.stage };
    let parts = [
        Some(format!("{:.0} s: {stage}", elapsed.as_secs_f64().floor())),
        (progress.done > 0).then(|| format!("{} {unit}", HumanCount(progress.done))),
        progress.lower_bound.map(|bound| format!("no story under {bound}")),
        progress.best.map(|best| format!("best so far {best}")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_line_gives_what_is_known() {
        let mut progress = Progress::new("search", 12_345);
        (progress.lower_bound, progress.best) = (Some(11), Some(14));
        let line = describe(Duration::from_millis(2700), progress);
        assert_eq!(line, "2 s: search, 12,345 states, no story under 11, best so far 14");
        assert_eq!(describe(PROGRESS_DELAY, Progress::new("explain", 0)), "1 s: explain");
        assert_eq!(describe(PROGRESS_DELAY, Progress::new("branch", 40)), "1 s: branch, 40 scenes");
    }
}
