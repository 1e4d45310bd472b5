//! The figure for Graphviz.
//!
//! Each frame is a cluster, headed by a node that gives its goal and lists all its steps. Graphviz keeps a
//! node in one cluster only, so a step is drawn in the frame of each actor's reason, and a double line joins
//! the copies. Edges have tooltips rather than labels, which Graphviz lets other edges cross.

use super::{COLOURS, EdgeKind, Node, Palette, caption, edges, is_shown, kinds_used, outcome_text};
use crate::english::{listed, shortened, wrapped};
use crate::marks::Marks;
use crate::result::{Report, Story};
use crate::text::{title, trouble_lines};

const LABEL_COLUMNS: usize = 30;
const TITLE_COLUMNS: usize = 90;
/// A longer list of faults would dwarf the graph, whose steps bear their own.
const MOST_TITLE_PARAGRAPHS: usize = 40;
/// Graphviz refuses very long strings.
const LONGEST_LABEL: usize = 1000;
const GHOST: &str =
    r##"style="rounded,dashed", color="#8a919c", fontcolor="#6b7280", fontname="Helvetica-Oblique""##;

pub fn dot(report: &Report) -> String {
    let heading: Vec<_> = std::iter::once(report.summary.clone())
        .chain(trouble_lines(report))
        .take(MOST_TITLE_PARAGRAPHS)
        .collect();
    let mut lines = vec![
        "digraph story {".to_owned(),
        r#"  graph [fontname="Helvetica", labelloc=t, newrank=true, outputorder=edgesfirst, nodesep=0.35, ranksep=0.4, pad=0.2];"#
            .to_owned(),
        r#"  node [fontname="Helvetica", fontsize=12, shape=box, style="rounded,filled", fillcolor=white];"#
            .to_owned(),
        r#"  edge [arrowsize=0.7];"#.to_owned(),
        format!("  label={};", quoted(&heading, TITLE_COLUMNS)),
    ];
    let palette = Palette::new(&report.stories);
    for (index, story) in report.stories.iter().enumerate() {
        let graph = Graph {
            story,
            marks: Marks::new(report, index),
            palette: &palette,
            prefix: format!("s{index}_"),
        };
        lines.push(format!("  subgraph cluster_s{index} {{"));
        lines.push(match report.stories.len() {
            1 => r#"    label=""; color=white;"#.to_owned(),
            _ => {
                format!(r##"    label={}; color="#c9ced6";"##, quoted(&[title(story, index)], TITLE_COLUMNS))
            }
        });
        lines.extend(graph.nodes().into_iter().chain(graph.edges()).map(|line| format!("    {line}")));
        lines.push("  }".to_owned());
    }
    if report.stories.is_empty() {
        // Without a node, Graphviz leaves no room for the label.
        lines.push("  nothing [style=invis];".to_owned());
    } else {
        lines.extend(legend(&report.stories).into_iter().map(|line| format!("  {line}")));
    }
    lines.join("\n") + "\n}\n"
}

/// A DOT string that shows each paragraph as written: Graphviz gives `\` and `&` meanings of their own.
pub fn quoted(paragraphs: &[impl AsRef<str>], columns: usize) -> String {
    let lines = paragraphs.iter().flat_map(|it| wrapped(&shortened(it.as_ref(), LONGEST_LABEL), columns));
    let escaped = lines.map(|line| line.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;"));
    format!("\"{}\"", escaped.collect::<Vec<_>>().join(r"\n"))
}

/// Graphviz reads the escapes in a tooltip twice, and those in a label once.
pub fn tooltip(text: &str) -> String {
    quoted(&[text], LONGEST_LABEL).replace(r"\\", r"\\\\")
}

fn style(kind: EdgeKind) -> &'static str {
    match kind {
        EdgeKind::Ordering => "style=dashed",
        EdgeKind::Causal => "penwidth=0.8",
        EdgeKind::Motivational => r##"color="#a3a9b3", penwidth=2.5"##,
        EdgeKind::Imagined => r##"style=dotted, color="#6b7280", penwidth=1.5"##,
        EdgeKind::Thwarts => r##"color="#c81e1e", penwidth=2, arrowhead=tee"##,
        EdgeKind::Chosen => "penwidth=2.5, weight=4",
    }
}

struct Graph<'a> {
    story: &'a Story,
    marks: Marks<'a>,
    palette: &'a Palette<'a>,
    prefix: String,
}

impl Graph<'_> {
    fn frames_of(&self, step: usize) -> impl Iterator<Item = usize> {
        self.story.steps[step].reasons.iter().map(|reason| reason.frame)
    }

    /// A step's copy in `frame`, or else its first.
    fn id(&self, node: Node, frame: Option<usize>) -> String {
        let own = format!("{}{}", self.prefix, node.id());
        match (node, frame) {
            (Node::Step(step), Some(frame)) if self.frames_of(step).skip(1).any(|it| it == frame) => {
                format!("{own}_in{frame}")
            }
            _ => own,
        }
    }

    fn step(&self, index: usize, frame: Option<usize>) -> String {
        let step = &self.story.steps[index];
        let marks = self.marks.complaints(index);
        let look = match (marks.is_empty(), step.history) {
            (false, _) => r##", color="#c81e1e", penwidth=2"##,
            (true, true) => r##", fillcolor="#e5e7eb""##,
            (true, false) => "",
        };
        let history = step.history.then(|| "[history]".to_owned());
        let label: Vec<_> = [caption(self.story, index)].into_iter().chain(history).chain(marks).collect();
        let label = quoted(&label, LABEL_COLUMNS);
        let action = tooltip(&step.action);
        format!("{} [label={label}, tooltip={action}{look}];", self.id(Node::Step(index), frame))
    }

    fn nodes(&self) -> Vec<String> {
        let story = self.story;
        let unframed = (0..story.steps.len())
            .filter(|&step| is_shown(story, step) && self.frames_of(step).next().is_none());
        let mut lines: Vec<_> = unframed.map(|step| self.step(step, None)).collect();
        for (index, frame) in story.frames.iter().enumerate().filter(|(_, frame)| !frame.steps.is_empty()) {
            let head = self.id(Node::Frame(index), None);
            let colour = COLOURS[self.palette.of(&frame.character)];
            let numbers = listed(frame.steps.iter().map(|step| (step + 1).to_string()));
            let steps = format!("(step{} {numbers})", if frame.steps.len() == 1 { "" } else { "s" });
            let label = quoted(&[&frame.text, &steps], LABEL_COLUMNS);
            lines.push(format!("subgraph cluster_{head} {{"));
            lines.push(format!(
                r#"  label=""; style="rounded,filled"; color="{colour}"; fillcolor="{colour}14";"#
            ));
            lines.push(format!(r#"  {head} [label={label}, color=white, fontcolor="{colour}"];"#));
            let own: Vec<_> = frame
                .steps
                .iter()
                .filter(|&&step| is_shown(story, step) && self.frames_of(step).any(|it| it == index))
                .collect();
            lines.extend(own.iter().map(|&&step| format!("  {}", self.step(step, Some(index)))));
            let first = own.first().map(|&&step| self.id(Node::Step(step), Some(index)));
            lines.extend(first.map(|first| format!("  {head} -> {first} [style=invis, weight=4];")));
            lines.push("}".to_owned());
        }
        let mut add = |node, text: &str, look: &str| {
            lines.push(format!(
                "{} [label={}, {look}];",
                self.id(node, None),
                quoted(&[text], LABEL_COLUMNS)
            ));
        };
        for (index, plan) in story.failed_plans.iter().enumerate() {
            add(Node::Failure(index), &plan.text, r##"shape=note, color="#c81e1e", fontcolor="#c81e1e""##);
            for (nth, step) in plan.imagined_steps.iter().enumerate() {
                add(Node::Imagined(index, nth), &format!("Imagined: {}", step.sentence), GHOST);
            }
        }
        if let Some(outcome) = outcome_text(story) {
            add(Node::Outcome, &outcome, "peripheries=2");
        }
        lines
    }

    fn edges(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for edge in edges(self.story) {
            let shared_frame = match (edge.from, edge.to) {
                (Node::Step(from), Node::Step(to)) => {
                    self.frames_of(from).find(|&frame| self.frames_of(to).any(|it| it == frame))
                }
                _ => None,
            };
            let from = self.id(edge.from, shared_frame);
            let to = self.id(edge.to, shared_frame);
            let hint = tooltip(&edge.hint());
            lines.push(format!("{from} -> {to} [{}, tooltip={hint}];", style(edge.kind)));
        }
        for step in (0..self.story.steps.len()).filter(|&step| is_shown(self.story, step)) {
            let first = self.id(Node::Step(step), None);
            let copies = self.frames_of(step).skip(1).map(|frame| self.id(Node::Step(step), Some(frame)));
            lines.extend(copies.map(|copy| format!("{first} -> {copy} [{SAME_STEP}, minlen=0];")));
        }
        lines
    }
}

const SAME_STEP: &str = r#"dir=none, color="black:invis:black""#;

/// A table rather than sample edges, which Graphviz would stretch over the story's ranks.
fn legend(stories: &[Story]) -> Vec<String> {
    let sample = |kind| match kind {
        EdgeKind::Ordering => ("black", "- - - &gt;"),
        EdgeKind::Causal => ("black", "───&gt;"),
        EdgeKind::Motivational => ("#a3a9b3", "━━━▶"),
        EdgeKind::Imagined => ("#6b7280", "· · · · &gt;"),
        EdgeKind::Thwarts => ("#c81e1e", "━━━┫"),
        EdgeKind::Chosen => ("black", "━━━▶"),
    };
    let mut rows: Vec<_> =
        kinds_used(stories).into_iter().map(|kind| (sample(kind), kind.meaning())).collect();
    if stories.iter().any(|story| !story.frames.is_empty()) {
        rows.push(((COLOURS[0], "outline"), "the steps taken for one goal"));
        rows.push((("black", "════"), "one step, shown for each actor"));
    }
    let row = |((colour, sample), meaning)| {
        format!(
            r#"  <tr><td><font color="{colour}">{sample}</font></td><td align="left">{meaning}</td></tr>"#
        )
    };
    let opening = r##"legend [fontsize=11, color="#c9ced6", label=<<table border="0"><tr><td colspan="2"><b>Legend</b></td></tr>"##;
    [opening.to_owned()]
        .into_iter()
        .chain(rows.into_iter().map(row))
        .chain(["</table>>];".to_owned()])
        .collect()
}
