//! What the workers know, and the answer that it makes.

pub use storyplan_claims::Coverage;
use storyplan_model::{Answer, Diagnostic, Halt, Question, Request, Severity, StableSort, Status, Verdict};

use crate::judge::Valid;

pub type Knowledge = storyplan_claims::Knowledge<Valid>;
pub type Evidence = storyplan_claims::Evidence<Valid>;

impl storyplan_claims::Story for Valid {
    fn cost(&self) -> u64 {
        self.cost
    }

    fn length(&self) -> usize {
        self.steps.len()
    }
}

/// `halt` is what ended the work, if it did not end by itself.
pub fn answer(known: &Knowledge, request: &Request, halt: Option<Halt>) -> Answer {
    let mut answer = Answer {
        rules: request.setting.rules,
        stories: known.stories().iter().map(Valid::to_story).collect(),
        diagnostics: missed_by_compilation(known, request).into_iter().collect(),
        ..known.claims(request.wanted, halt.is_some())
    };
    answer.stories.stable_sort_by_key(|story| story.cost);
    if let Some(Verdict { story, faults }) = known.flawed_plan().cloned() {
        answer = Answer {
            question: Question::Validate,
            status: Status::Impossible,
            stories: vec![story],
            faults,
            ..answer
        };
    }
    if let Some(halt) = halt {
        record_halt(&mut answer, halt);
    }
    answer
}

fn missed_by_compilation(known: &Knowledge, request: &Request) -> Option<Diagnostic> {
    let outside = known.costs_outside();
    let cheapest = *outside.iter().min()?;
    let missed = match known.best_cost() {
        None => "a story",
        Some(best) if cheapest < best => "a shorter story",
        Some(_) if outside.len() > known.list().len().max(1) => "further stories",
        Some(_) => return None,
    };
    let message =
        format!("the world has {missed} that the {} compilation misses", request.compilation.name());
    Some(Diagnostic::warning("compilation-misses-story", message).with_help("use the deferred compilation"))
}

pub fn record_halt(answer: &mut Answer, halt: Halt) {
    match halt {
        Halt::Limit(limit) => {
            answer.limit = Some(limit);
            answer.status = if answer.stories.is_empty() { Status::GaveUp } else { Status::Found };
        }
        // A story found among some of the objects stands, though the whole world is too large to prove it shortest.
        Halt::Error(mut error) if error.code == storyplan_ground::TOO_LARGE && !answer.stories.is_empty() => {
            error.severity = Severity::Warning;
            answer.diagnostics.push(*error);
        }
        Halt::Error(error) => {
            answer.status = Status::Error;
            answer.optimal = false;
            answer.complete = false;
            answer.stories.clear();
            answer.diagnostics.push(*error);
        }
    }
}
