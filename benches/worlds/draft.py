"""What the generators share: a problem that grows beside the story that solves it, and the command line."""

import random
import sys
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable
from pathlib import Path

ATTEMPTS = 10_000
# A story may run over the length that was asked for by this many steps.
SPARE_STEPS = 2


class DeadEnd(Exception):
    """The story cannot go on from here, so it is begun again."""


class Draft(ABC):
    domain: str

    def __init__(self, objects: int, rng: random.Random) -> None:
        self.objects = objects
        self.rng = rng
        self.kind: dict[str, str] = {}
        self.init: list[str] = []
        self.outcome: list[str] = []
        self.story: list[str] = []
        self.templates: list[str] = []

    @abstractmethod
    def plant(self, steps: int) -> None:
        """Acts out threads until the story is at least this long."""

    @abstractmethod
    def crowd(self) -> None:
        """Fills the world to its size with what the story does not need."""

    def all(self, *kinds: str) -> list[str]:
        return [name for name, kind in self.kind.items() if kind in kinds]

    def act(self, *words: str) -> None:
        self.story.append(f"({' '.join(words)})")

    def scatter(self, count: int, new: Callable[[], str], link: Callable[[str, str], None]) -> list[str]:
        """A map: points in a square, each joined to the two nearest before it."""
        spots: dict[str, complex] = {}
        for _ in range(count):
            place = new()
            spot = complex(self.rng.random(), self.rng.random())
            distances = {other: abs(there - spot) for other, there in spots.items()}
            for other in sorted(distances, key=distances.__getitem__)[:2]:
                link(place, other)
            spots[place] = spot
        return list(spots)

    def problem(self, name: str) -> str:
        """Shuffled, so that the order of the text gives away neither the cast nor the order of the threads."""
        for part in (self.init, self.outcome):
            self.rng.shuffle(part)
        objects = ""
        for kind in sorted(set(self.kind.values())):
            names = self.all(kind)
            objects += f"\n    {' '.join(self.rng.sample(names, len(names)))} - {kind}"
        templates = "".join(f"\n  {template}" for template in sorted(self.templates))
        facts = sorted(dict.fromkeys(self.init), key=lambda fact: fact.split()[0])
        init = "".join("\n    " + " ".join(facts[start : start + 4]) for start in range(0, len(facts), 4))
        outcome = "".join(f"\n    {part}" for part in self.outcome)
        return (
            f"; {len(self.kind)} objects, {len(self.outcome)} threads; "
            f"a story of {len(self.story)} steps exists\n"
            f"(define (problem {name})\n  (:domain {self.domain})\n  (:objects{objects}){templates}\n"
            f"  (:init{init})\n  (:goal (and{outcome})))\n"
        )


def shortest_routes(start: str, *maps: dict[str, list[str]]) -> dict[str, list[str]]:
    """For each place that the maps lead to, the places on the way there, itself included."""
    routes: dict[str, list[str]] = {start: []}
    queue = deque([start])
    while queue:
        here = queue.popleft()
        for links in maps:
            for there in links.get(here, []):
                if there not in routes:
                    routes[there] = routes[here] + [there]
                    queue.append(there)
    return routes


def generate(world: type[Draft], objects: int, steps: int, seed: int) -> Draft:
    for attempt in range(ATTEMPTS):
        draft = world(objects, random.Random(f"{world.domain} {objects} {steps} {seed} {attempt}"))
        try:
            draft.plant(steps)
        except DeadEnd:
            continue
        if len(draft.story) <= steps + SPARE_STEPS and len(draft.kind) <= objects and len(draft.outcome) >= 2:
            draft.crowd()
            return draft
    raise SystemExit(f"found no story of {steps} steps and two threads among {objects} objects")


def main(world: type[Draft]) -> None:
    if len(sys.argv) != 5 or not all(word.isdecimal() for word in sys.argv[1:4]):
        raise SystemExit(
            f"usage: {world.domain}.py OBJECTS STEPS SEED STEM    (writes STEM.pddl and STEM.witness)"
        )
    objects, steps, seed = map(int, sys.argv[1:4])
    stem = sys.argv[4]
    draft = generate(world, objects, steps, seed)
    try:
        Path(f"{stem}.pddl").write_text(draft.problem(f"{world.domain}-{objects}-{seed}"))
        Path(f"{stem}.witness").write_text("\n".join(draft.story) + "\n")
    except OSError as error:
        raise SystemExit(f"cannot write {error.filename}: {error.strerror}") from error
