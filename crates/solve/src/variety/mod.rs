//! Other stories than the one that the solver finds first: by a seed, or many at once and without proofs.

mod barring;
mod profile;
mod tuning;

use storyplan_model::{
    Answer, Compilation, Diagnostic, Limit, Monitor, Question, Request, StableSort, Status, Wanted, World,
};

use crate::{Cache, solve};
use barring::Barring;
pub use profile::{Profile, furthest, major_steps};
use tuning::{DEFAULT_COUNT, SEEDED_ATTEMPTS, SEEDED_HOPS, SHORTEST_TO_PICK_FROM};

/// The default is the solver's own answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Variety {
    pub seed: Option<u64>,
    /// Whether an enumeration may do without proofs.
    pub lists_quickly: bool,
}

/// Like [`solve`]. The same seed gives the same answer, unless the monitor stops the work.
pub fn solve_varied(
    world: &World,
    request: &Request,
    variety: Variety,
    cache: &Cache,
    monitor: &dyn Monitor,
) -> Answer {
    if variety == Variety::default() {
        return solve(world, request, cache, monitor);
    }
    if let Some(refusal) = refusal(request, variety) {
        return Answer { diagnostics: vec![refusal], rules: request.setting.rules, ..Answer::default() };
    }
    let wanted = if request.wanted == Wanted::Shortest { Wanted::Shortest } else { Wanted::Fast };
    let mut answer = solve(world, &Request { wanted, ..request.clone() }, cache, monitor);
    answer.question = request.wanted.question();
    if answer.status != Status::Found || answer.limit.is_some() {
        return answer;
    }
    let seed = variety.seed.unwrap_or(0);
    let limit = match request.wanted {
        Wanted::Shortest => pick_shortest(world, request, seed, cache, monitor, &mut answer),
        Wanted::Fast => pick_quick(Barring::new(world, request, &answer, seed, monitor), seed, &mut answer),
        _ => list(world, Barring::new(world, request, &answer, seed, monitor), request.wanted, &mut answer),
    };
    Answer { limit, ..answer }
}

fn refusal(request: &Request, variety: Variety) -> Option<Diagnostic> {
    let (message, help) = if request.compilation != Compilation::Deferred {
        (
            "seeds and fast lists are not available with a classical compilation",
            "use the deferred compilation",
        )
    } else if request.wanted.question() == Question::Enumerate && !variety.lists_quickly {
        ("a seed cannot vary a list that is proved", "ask for a fast list, or leave the seed out")
    } else {
        return None;
    };
    Some(Diagnostic::error("unsupported-combination", message).with_help(help))
}

/// Puts one of the shortest stories in the answer, from as many as are listed with a little more effort.
fn pick_shortest(
    world: &World,
    request: &Request,
    seed: u64,
    cache: &Cache,
    monitor: &dyn Monitor,
    answer: &mut Answer,
) -> Option<Limit> {
    let wanted = Wanted::All { slack: 0, limit: Some(SHORTEST_TO_PICK_FROM) };
    let effort = tuning::listing_effort(answer.work.evaluated).min(request.effort.unwrap_or(u64::MAX));
    let listing = solve(world, &Request { wanted, effort: Some(effort), ..request.clone() }, cache, monitor);
    let cost = answer.stories[0].cost;
    let mut profiles: Vec<Profile> = Vec::new();
    let mut shortest = Vec::new();
    for story in listing.stories.into_iter().filter(|story| story.cost == cost) {
        let profile = Profile::new(world, &story);
        if !profiles.iter().any(|known| known.is_same(&profile)) {
            profiles.push(profile);
            shortest.push(story);
        }
    }
    if let Some(place) = seed.checked_rem(shortest.len() as u64) {
        answer.stories[0] = shortest.swap_remove(place as usize);
    }
    monitor.limit_reached()
}

/// Puts a story in the answer that is a few bars away from the first, and about as good.
fn pick_quick(mut barring: Barring, seed: u64, answer: &mut Answer) -> Option<Limit> {
    let hops = 1 + (seed % SEEDED_HOPS) as usize;
    let limit = barring.gather(1 + hops, barring.first_cost() + barring.first_rest() / 10, SEEDED_ATTEMPTS);
    answer.stories = barring.into_stories().pop().map(|(story, _)| story).into_iter().collect();
    limit
}

fn list(world: &World, mut barring: Barring, wanted: Wanted, answer: &mut Answer) -> Option<Limit> {
    let (count, pool, slack) = match wanted {
        Wanted::Diverse(count) => (count, tuning::pool_for(count), u64::MAX),
        Wanted::All { slack, limit } => {
            (limit.unwrap_or(DEFAULT_COUNT), limit.unwrap_or(DEFAULT_COUNT), slack)
        }
        Wanted::Shortest | Wanted::Fast => unreachable!("one story is no list"),
    };
    let slack = world.problem.metric.units_within(slack);
    let bound = barring.first_cost() + slack.min(barring.first_rest() / 2 + 2);
    let limit = barring.gather(pool, bound, tuning::attempts_for(count));
    let mut pool = barring.into_stories();
    pool.stable_sort_by_key(|(story, _)| story.cost);
    let least = pool[0].0.cost;
    pool.retain(|(story, _)| story.cost - least <= slack);

    let mut chosen = Vec::new();
    while let Some(next) = furthest(pool.iter().map(|(_, it)| it), chosen.iter().map(|(_, it)| it), least)
        && chosen.len() < count
    {
        chosen.push(pool.remove(next));
    }
    answer.stories = chosen.into_iter().map(|(story, _)| story).collect();
    answer.stories.stable_sort_by_key(|story| story.cost);
    answer.complete = answer.stories.len() == count && limit.is_none();
    limit
}
