// What the page asks of the planner. Each job is given all that it needs, so a worker can be replaced at any time.

import { check, examples, World } from "../package/index.js";
import type { Answer, Choice, Report, SavedGame, Session } from "../package/index.js";
import type { Draft } from "./draft.js";

const ALTERNATIVES = 5;
/** A world with beliefs has no measure of how unlike two stories are. */
const NEARLY_SHORTEST = { limit: ALTERNATIVES, slack: 2 };
const SECONDS_TO_CHECK = 2;
/** For the outlooks of all the player's choices. Those that take longer stay unknown. */
const SECONDS_TO_FORESEE = 0.5;

export interface Telling {
  report: Report;
  /** The prose and the picture, if there is a story. */
  page: string | undefined;
}

/** One moment of a game. */
export interface Scene {
  saved: SavedGame;
  plan: Report;
  choices: Choice[];
}

/** Grounding takes time, so the game is kept for as long as its draft is the same. */
let game: { key: string; session: Session } | undefined;

function setting({ rules, player, seconds }: Draft) {
  return { rules, players: player ? [player] : [], time_limit: seconds };
}

function withWorld<Result>(draft: Draft, use: (world: World) => Result): Result {
  const world = World.read(draft.files);
  try {
    return use(world);
  } finally {
    world.free();
  }
}

function telling(answer: Answer): Telling {
  const page = answer.stories.length > 0 ? answer.render("html") : undefined;
  answer.free();
  return { report: answer, page };
}

function sessionFor(draft: Draft): Session {
  const key = JSON.stringify(draft);
  if (game?.key !== key) {
    const session = withWorld(draft, (world) => world.play(setting(draft)));
    game?.session.free();
    game = { key, session };
  }
  return game.session;
}

export const jobs = {
  examples,

  check(draft: Draft): Report {
    return telling(check(draft.files, { ...setting(draft), time_limit: SECONDS_TO_CHECK })).report;
  },

  solve(draft: Draft): Telling {
    return withWorld(draft, (world) => telling(world.solve({ ...setting(draft), fast: draft.fast })));
  },

  alternatives(draft: Draft): Telling {
    return withWorld(draft, (world) => {
      const listing = world.hasBeliefs ? NEARLY_SHORTEST : { fast: draft.fast, diverse: ALTERNATIVES };
      return telling(world.enumerate({ ...setting(draft), ...listing }));
    });
  },

  /** The scene that follows `action`, or with none, that of the saved game itself. */
  scene(draft: Draft, saved: SavedGame, action?: string): Scene {
    const session = sessionFor(draft);
    session.resume(saved);
    if (action) session.act(action);
    const plan = session.plan({ fast: true });
    const isOver = plan.stories[0]?.steps.every((step) => step.history);
    const choices = isOver ? [] : session.options({ time_limit: SECONDS_TO_FORESEE });
    return { saved: session.save(), plan, choices };
  },
};

export type Jobs = typeof jobs;
