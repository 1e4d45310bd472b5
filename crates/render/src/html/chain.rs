//! The chains of reasons that the page lights when a step is chosen.
//!
//! Chains share their ends, and to write each one out would take room by the square of the story's length.
//! So they are written once, as a graph, and the script lights all that it can reach from the chosen step.

use std::collections::BTreeMap;

use crate::figure::Node;
use crate::result::Story;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Vertex {
    /// The choice of a step.
    Choice(usize),
    /// The way from a step to a goal, by the step's nth reason.
    Way(usize, usize),
    /// A frame, and the motives behind it.
    Motive(usize),
    /// A failed plan, from the nth real step of its frame on.
    Plan(usize, usize),
    Lit(Node),
}

impl Vertex {
    fn id(self) -> String {
        match self {
            Self::Choice(step) => format!("c{step}"),
            Self::Way(step, nth) => format!("w{step}_{nth}"),
            Self::Motive(frame) => format!("m{frame}"),
            Self::Plan(plan, nth) => format!("p{plan}_{nth}"),
            Self::Lit(node) => node.id(),
        }
    }
}

/// The vertex at which a step's chain starts.
pub fn start(step: usize) -> String {
    Vertex::Choice(step).id()
}

/// Each vertex followed by its successors, between spaces, and those lists between commas.
///
/// A step leads the way to each goal that it serves, and to the motives behind those goals, back to the first.
/// A step without reasons leads to what it directly makes possible or motivates.
pub fn graph(story: &Story) -> String {
    let mut graph = Graph { story, successors: BTreeMap::new() };
    for step in 0..story.steps.len() {
        graph.add_step(step);
    }
    for link in &story.links {
        if let Some(from) = link.from.filter(|&from| story.steps[from].reasons.is_empty()) {
            graph.light(Vertex::Choice(from), link.to.map_or(Node::Outcome, Node::Step));
        }
    }
    for frame in 0..story.frames.len() {
        graph.add_frame(frame);
    }
    for plan in 0..story.failed_plans.len() {
        graph.add_failed_plan(plan);
    }
    let list = |(from, successors): (Vertex, Vec<Vertex>)| {
        std::iter::once(from).chain(successors).map(Vertex::id).collect::<Vec<_>>().join(" ")
    };
    graph.successors.into_iter().map(list).collect::<Vec<_>>().join(",")
}

struct Graph<'a> {
    story: &'a Story,
    successors: BTreeMap<Vertex, Vec<Vertex>>,
}

impl Graph<'_> {
    fn join(&mut self, from: Vertex, to: Vertex) {
        self.successors.entry(from).or_default().push(to);
    }

    fn light(&mut self, from: Vertex, node: Node) {
        self.join(from, Vertex::Lit(node));
    }

    fn add_step(&mut self, step: usize) {
        let story = self.story;
        self.light(Vertex::Choice(step), Node::Step(step));
        for (nth, reason) in story.steps[step].reasons.iter().enumerate() {
            let way = Vertex::Way(step, nth);
            self.join(Vertex::Choice(step), way);
            self.join(Vertex::Choice(step), Vertex::Motive(reason.frame));
            if let Some(delivery) = reason.delivered_by {
                self.light(way, Node::Step(delivery));
            }
            if let Some(plan) = reason.failed_plan {
                let later = self.real_steps(plan).partition_point(|&it| it <= step);
                self.join(way, Vertex::Plan(plan, later));
            }
            if let Some(next) = reason.used_by.filter(|&next| next > step) {
                self.light(way, Node::Step(next));
                if let Some(nth) = story.steps[next].reasons.iter().position(|it| it.actor == reason.actor) {
                    self.join(way, Vertex::Way(next, nth));
                }
            }
        }
    }

    fn add_frame(&mut self, frame: usize) {
        self.light(Vertex::Motive(frame), Node::Frame(frame));
        let Some(cause) = self.story.frames[frame].motivated_by else { return };
        self.light(Vertex::Choice(cause), Node::Frame(frame));
        self.light(Vertex::Motive(frame), Node::Step(cause));
        for reason in &self.story.steps[cause].reasons {
            self.join(Vertex::Motive(frame), Vertex::Motive(reason.frame));
        }
    }

    fn add_failed_plan(&mut self, index: usize) {
        let plan = &self.story.failed_plans[index];
        let real = self.real_steps(index).to_vec();
        for (nth, &step) in real.iter().enumerate() {
            self.light(Vertex::Plan(index, nth), Node::Step(step));
            self.join(Vertex::Plan(index, nth), Vertex::Plan(index, nth + 1));
        }
        let end = Vertex::Plan(index, real.len());
        self.light(end, Node::Failure(index));
        for nth in 0..plan.imagined_steps.len() {
            self.light(end, Node::Imagined(index, nth));
        }
        if let Some(thwarting) = &plan.thwarted {
            self.light(end, Node::Step(thwarting.step));
            self.light(Vertex::Choice(thwarting.step), Node::Failure(index));
        }
    }

    /// The steps of a failed plan's frame that come before it branches off.
    fn real_steps(&self, plan: usize) -> &[usize] {
        let plan = &self.story.failed_plans[plan];
        let steps = &self.story.frames[plan.frame].steps;
        &steps[..steps.partition_point(|&step| step < plan.after)]
    }
}
