//! The table of statistics.

use std::time::Duration;

use storyplan_model::Answer;

/// Time and sizes for each stage, for standard error.
pub fn stats_text(answer: &Answer) -> String {
    let row = |name: &str, time: Duration, sizes: &[(&str, u64)]| {
        let sizes: Vec<_> = sizes.iter().map(|(name, size)| format!("{name} {size}")).collect();
        let row = format!("{name:<9}{:>10.2} ms  {}", time.as_secs_f64() * 1000.0, sizes.join(", "));
        row.trim_end().to_owned() + "\n"
    };
    let stages = answer.stages.iter().map(|stage| row(stage.name, stage.time, &stage.sizes));
    stages.chain([row("total", answer.stages.iter().map(|stage| stage.time).sum(), &[])]).collect()
}
