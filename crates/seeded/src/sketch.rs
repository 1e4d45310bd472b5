//! A tiny world as lists of PDDL fragments, so that it can be shrunk a fragment at a time.

use storyplan_model::World;
use storyplan_parse::{Addition, Input, read_world};

pub const CHARACTERS: [&str; 3] = ["ann", "bob", "cy"];
pub const ATOMS: [&str; 11] =
    ["(p)", "(q)", "(r)", "(s)", "(t)", "(u)", "(v)", "(m x)", "(m y)", "(k ann)", "(k bob)"];

#[derive(Clone, Default)]
pub struct Action {
    pub name: String,
    /// Each with its type.
    pub parameters: Vec<&'static str>,
    pub actors: Vec<String>,
    /// Empty if it has no list of its own.
    pub delegatable: Vec<String>,
    pub needs: Vec<String>,
    pub effects: Vec<String>,
}

#[derive(Clone, Default)]
pub struct Sketch {
    pub actions: Vec<Action>,
    /// Triggers and the like.
    pub sections: Vec<String>,
    /// The rules for `(d)`, `(e)` and `(w ?t)`.
    pub derived: Vec<String>,
    /// Empty if every predicate is.
    pub delegatable: Vec<String>,
    pub initial: Vec<String>,
    pub outcome: Vec<String>,
    pub constraints: Vec<String>,
    pub required_steps: Vec<String>,
    pub forbidden_steps: Vec<String>,
    pub has_costs: bool,
    /// Whether the things are places, with a third one, and there are predicates for journeys between them.
    pub has_places: bool,
    pub players: Vec<String>,
    /// Each picks one of the steps that can then happen.
    pub history: Vec<usize>,
}

fn section(head: &str, items: &[String]) -> String {
    if items.is_empty() { String::new() } else { format!("\n  ({head} {})", items.join(" ")) }
}

impl Action {
    fn text(&self) -> String {
        let actors = if self.actors.is_empty() {
            String::new()
        } else {
            format!(" :actors ({})", self.actors.join(" "))
        };
        let delegatable = match &self.delegatable[..] {
            [] => String::new(),
            entries => format!(" :delegatable ({})", entries.join(" ")),
        };
        format!(
            "(:action {} :parameters ({}){actors}{delegatable} :precondition (and {}) :effect (and {}))",
            self.name,
            self.parameters.join(" "),
            self.needs.join(" "),
            self.effects.join(" ")
        )
    }
}

impl Sketch {
    /// The domain and the problem.
    pub fn text(&self) -> String {
        let parts =
            self.derived.iter().chain(&self.sections).cloned().chain(self.actions.iter().map(Action::text));
        let (functions, metric) = if self.has_costs {
            ("\n  (:functions (total-cost))", " (:metric minimize (total-cost))")
        } else {
            ("", "")
        };
        let constraints = match self.constraints.as_slice() {
            [] => String::new(),
            all => format!("\n  (:constraints (and {}))", all.join(" ")),
        };
        let (z, journeys) = if self.has_places {
            (" z", " (j ?w - who) (at ?w - who ?t - thing) (road ?from ?to - thing)")
        } else {
            ("", "")
        };
        format!(
            "(define (domain tiny) (:requirements :adl :intentionality)
  (:types who thing) (:constants ann bob cy - who x y{z} - thing)
  (:predicates (p) (q) (r) (s) (t) (u) (v) (m ?t - thing) (k ?w - who){journeys}{}){}{functions}
  {})
(define (problem tiny) (:domain tiny)
  (:init {})
  (:goal (and {})){constraints}{metric})\n",
            if self.derived.is_empty() { "" } else { " (d) (e) (w ?t - thing)" },
            section(":delegatable", &self.delegatable),
            parts.collect::<Vec<_>>().join("\n  "),
            self.initial.join(" "),
            self.outcome.join(" "),
        )
    }

    pub fn world(&self) -> Result<World, String> {
        let required = self.required_steps.iter().cloned().map(Addition::RequireStep);
        let additions: Vec<_> =
            required.chain(self.forbidden_steps.iter().cloned().map(Addition::ForbidStep)).collect();
        let reading =
            read_world(&[Input { name: "tiny.pddl".into(), bytes: self.text().into_bytes() }], &additions);
        let errors = reading.diagnostics.iter().filter(|it| it.is_error()).map(|it| it.message.as_str());
        reading.world.ok_or_else(|| errors.collect::<Vec<_>>().join("; "))
    }

    fn lists(&mut self) -> Vec<&mut Vec<String>> {
        let mut lists = vec![
            &mut self.sections,
            &mut self.derived,
            &mut self.constraints,
            &mut self.required_steps,
            &mut self.forbidden_steps,
            &mut self.players,
            &mut self.initial,
            &mut self.outcome,
        ];
        lists.extend(
            self.actions
                .iter_mut()
                .flat_map(|it| [&mut it.actors, &mut it.delegatable, &mut it.needs, &mut it.effects]),
        );
        lists
    }

    /// Every sketch that is this one less one part.
    pub fn smaller(&self) -> Vec<Self> {
        let mut smaller = Vec::new();
        let mut edit = |change: &dyn Fn(&mut Self)| {
            let mut copy = self.clone();
            change(&mut copy);
            smaller.push(copy);
        };
        for (index, action) in self.actions.iter().enumerate() {
            edit(&|copy| drop(copy.actions.remove(index)));
            (0..action.parameters.len())
                .for_each(|at| edit(&|copy| _ = copy.actions[index].parameters.remove(at)));
        }
        (0..self.history.len()).for_each(|at| edit(&|copy| _ = copy.history.remove(at)));
        for (index, list) in self.clone().lists().iter().enumerate() {
            (0..list.len()).for_each(|at| edit(&|copy| drop(copy.lists()[index].remove(at))));
        }
        smaller
    }
}
