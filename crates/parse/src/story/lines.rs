//! Steps as people and other planners write them: `3: (travel aladdin castle mountain) [1] ; why`.

use storyplan_model::{Span, WrittenStep};
use storyplan_syntax::{Node, parse_fragment, starts_story};

use super::StoryReader;
use super::decoration::{Label, code_of, is_number, split_label, split_step};
use crate::report::warning;
use crate::tuning::MAX_LINES_OF_A_STEP;

impl<'a> StoryReader<'a> {
    pub(super) fn read_lines(&mut self) {
        let mut story = Vec::new();
        let mut has_heading = false;
        for line in self.text.lines() {
            if starts_story(line) {
                if has_heading || !story.is_empty() {
                    self.read_story_lines(&std::mem::take(&mut story));
                    self.end_story();
                }
                has_heading = true;
            } else if !code_of(line).is_empty() {
                story.push(code_of(line));
            }
        }
        self.read_story_lines(&story);
    }

    fn read_story_lines(&mut self, mut lines: &[&'a str]) {
        // By step. A label may have a line to itself.
        let mut labels = Vec::new();
        let mut label = None;
        while !lines.is_empty() && !self.report.is_full() {
            let (own, later) = lines.split_at(lines_of_first_step(lines));
            lines = later;
            let range = self.span_of(own[0]).start as usize..self.span_of(own[own.len() - 1]).end as usize;
            let mut rest = &self.text[range];
            while !rest.is_empty() {
                if let Some((found, after)) = split_label(rest) {
                    label = Some(found);
                    rest = after;
                }
                let (step, after) = split_step(rest);
                rest = after;
                if !step.is_empty() {
                    self.add_written_steps(step, self.span_of(step), true);
                    labels.resize(self.steps.len(), label.take());
                }
            }
        }
        self.follow_time_stamps(&labels);
    }

    /// Sorts the steps if each has a time stamp. Steps at one time keep their order.
    fn follow_time_stamps(&mut self, labels: &[Option<Label>]) {
        let numbered: Vec<_> = labels.iter().flatten().filter_map(|it| Some((it.number?, it.text))).collect();
        let Some(pair) = numbered.windows(2).find(|pair| pair[1].0 < pair[0].0) else { return };
        let times: Option<Vec<f64>> = labels.iter().map(|it| it.filter(|it| it.is_time)?.number).collect();
        // Steps cannot be moved past an edit.
        let message = match times.filter(|_| self.edits.is_empty()) {
            Some(times) => {
                let mut timed: Vec<(f64, WrittenStep)> =
                    times.into_iter().zip(self.steps.drain(..)).collect();
                timed.sort_by(|a, b| a.0.total_cmp(&b.0));
                self.steps = timed.into_iter().map(|(_, step)| step).collect();
                "the steps are taken in the order of their time stamps, not of their lines"
            }
            None => "the steps are taken in the order of their lines, not of their numbers",
        };
        let finding = warning("steps-out-of-order", self.span_of(pair[1].1), message)
            .with_related(self.span_of(pair[0].1), "this is written before it")
            .with_help("only a number with a colon is a time stamp, and only if every step has one");
        self.report.add(finding);
    }

    /// Reads the steps in `text`. Unless it `is_verbatim` at `span`, everything in it is placed at the whole span.
    pub(super) fn add_written_steps(&mut self, text: &str, span: Span, is_verbatim: bool) {
        let place = |start: usize, end: usize| match is_verbatim {
            true => Span { start: span.start + start as u32, end: span.start + end as u32, ..span },
            false => span,
        };
        let Some(mut nodes) = self.report.value_of(parse_fragment(text, &place)) else { return };
        // Fast Downward prints a step's cost after it, as `(1)`.
        if nodes.len() > 1 {
            nodes.pop_if(|last| matches!(last.items(), [cost] if is_number(cost.key())));
        }
        if !nodes.is_empty() && nodes.iter().all(Node::is_list) {
            nodes.iter().for_each(|step| self.add_step(step.items(), step.span));
        } else {
            self.add_step(&nodes, span);
        }
    }
}

/// A step goes on to later lines only if one of them closes it, so a missing `)` swallows nothing.
fn lines_of_first_step(lines: &[&str]) -> usize {
    let mut open = 0;
    for (index, line) in lines.iter().take(MAX_LINES_OF_A_STEP).enumerate() {
        open += line.matches('(').count() as isize - line.matches(')').count() as isize;
        if open <= 0 {
            return index + 1;
        }
    }
    1
}
