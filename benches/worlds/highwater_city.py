"""Highwater's map and people, and what is true of them as the story is acted out."""

import random

import highwater_names as names
from draft import Draft, shortest_routes

PEOPLE = ("warden", "engineer", "medic", "scavenger", "civilian")
SUPPLIES = ("keepsake", "fuel", "cable", "battery", "medkit", "ration", "charge")
SITES = ("street", "building", "cellar", "haven")


class City(Draft):
    domain = "highwater"

    def __init__(self, objects: int, rng: random.Random) -> None:
        super().__init__(objects, rng)
        self.paths: dict[str, list[str]] = {}
        self.ziplines: dict[str, list[str]] = {}
        self.where: dict[str, str] = {}
        self.holder: dict[str, str] = {}
        self.cast: list[str] = []  # Has acted, and is still in the city.
        self.busy: set[str] = set()  # In the middle of something, so not to be called on.
        self.streets = self.scatter(max(4, objects // 8), lambda: self.new("street"), self.link)
        for top in rng.sample(self.streets, len(self.streets) // 4):
            routes = shortest_routes(top, self.paths)
            ends = [street for street in self.streets if 2 <= len(routes[street]) <= 4]
            if ends:
                self.ziplines[top] = [rng.choice(ends)]
                self.init.append(f"(zipline {top} {self.ziplines[top][0]})")

    def new(self, sort: str) -> str:
        if sort in names.PARTS:
            name, templates = names.thing(self.rng, sort, self.kind)
        else:
            name, templates = names.person(self.rng, self.kind)
        self.kind[name] = "site" if sort in SITES else sort
        self.templates += templates
        return name

    def link(self, a: str, b: str) -> None:
        self.paths.setdefault(a, []).append(b)
        self.paths.setdefault(b, []).append(a)
        self.init += [f"(path {a} {b})", f"(path {b} {a})"]

    def annex(self, sort: str, street: str) -> str:
        """A dead end, so that no route is lost when it floods."""
        site = self.new(sort)
        self.link(site, street)
        return site

    def by_distance(self, site: str) -> list[str]:
        return [street for street in shortest_routes(site, self.paths) if street in self.streets]

    def near(self, who: str) -> str:
        return self.rng.choice(self.by_distance(self.where[who])[:5])

    def person(self, kind: str, site: str) -> str:
        who = self.new(kind)
        self.where[who] = site
        self.init.append(f"(at {who} {site})")
        return who

    def recruit(self, kinds: tuple[str, ...], close_to: str | None = None) -> str:
        """Someone who is in the story already, as often as not. They are busy until released."""
        known = [who for who in self.cast if self.kind[who] in kinds and who not in self.busy]
        if close_to:
            routes = shortest_routes(self.where[close_to], self.paths)
            known = [who for who in known if len(routes[self.where[who]]) <= 3]
        if known and self.rng.random() < 0.6:
            who = self.rng.choice(known)
        else:
            neighbour = close_to or (self.rng.choice(self.cast) if self.cast else None)
            street = self.near(neighbour) if neighbour else self.rng.choice(self.streets)
            who = self.person(self.rng.choice(kinds), street)
            self.cast.append(who)
        self.busy.add(who)
        return who

    def go(self, who: str, site: str) -> str:
        has_fuel = any(holder == who and self.kind[item] == "fuel" for item, holder in self.holder.items())
        maps = [self.paths] if has_fuel else [self.paths, self.ziplines]
        for there in shortest_routes(self.where[who], *maps)[site]:
            here = self.where[who]
            self.act("walk" if there in self.paths[here] else "slide", who, here, there)
            self.where[who] = there
        return site

    def visit(self, who: str, whom: str) -> str:
        return self.go(who, self.where[whom])

    def use_up(self, item: str) -> str:
        del self.holder[item]
        return item

    def crowd(self) -> None:
        """Bystanders with troubles of their own, and spare things. Some of their ties reach into the cast."""
        rng = self.rng
        self.furnish()
        spare = self.objects - len(self.kind)
        kinds = rng.choices(PEOPLE, (1, 1, 1, 2, 6), k=spare // 2)
        extras = [self.person(kind, rng.choice(self.streets)) for kind in kinds]
        people = self.all(*PEOPLE)
        while len(self.kind) < self.objects:
            self.clutter(extras, people)
        for who in extras:
            other = rng.choice([it for it in people if it != who])
            ties = [f"(family {who} {other})", f"(heeds {who} {other})", f"(heeds {other} {who})"]
            self.init += rng.sample(ties, 2)
            for trait in ("hurt", "fearful", "dealer"):
                if rng.random() < 0.12:
                    self.init.append(f"({trait} {who})")

    def furnish(self) -> None:
        """Adds the trades and fixtures that the story left out, so that any action might be of use."""
        rng = self.rng
        missing = [
            kind for kind in (*PEOPLE, "skipper", *SUPPLIES, "generator", "boat") if not self.all(kind)
        ]
        # A boat needs a haven, and the bystanders need some room too.
        if len(self.kind) + len(missing) + 6 > self.objects:
            return
        for kind in missing:
            street = rng.choice(self.streets)
            if kind in SUPPLIES:
                self.init.append(f"(lies {self.new(kind)} {street})")
            elif kind == "generator":
                engine = self.new(kind)
                self.init += [f"(stands {engine} {street})", f"(feeds {engine} {street})"]
            elif kind == "boat":
                boat = self.new(kind)
                haven = self.new("haven")
                self.init += [f"(helms {self.all('skipper')[0]} {boat})", f"(moored {boat} {street})"]
                self.init += [f"(current {street} {haven})", f"(haven {haven})"]
            else:
                # Without some goal, they could never act.
                self.init.append(f"(fearful {self.person(kind, street)})")
        first, second, third = rng.sample(self.streets, 3)
        who = rng.choice(self.all(*PEOPLE))
        fixtures = {
            "mast": [f"(mast {first})", f"(listens {who} {first})"],
            "spare-line": [f"(spare-line {rng.choice(self.all('generator'))} {first})"],
            "downed-line": [f"(downed-line {first} {second})"],
            "hall": [f"(hall {second})", f"(elder {who} {second})"],
            "levee": [f"(levee {first} {second} {third})"],
            "dealer": [f"(dealer {who})", f"(misses {who} {rng.choice(self.all('keepsake'))})"],
        }
        for predicate, facts in fixtures.items():
            if not any(fact.startswith(f"({predicate} ") for fact in self.init):
                self.init += facts

    def clutter(self, extras: list[str], people: list[str]) -> None:
        rng = self.rng
        street = rng.choice(self.streets)
        sort = rng.choices(("building", "generator", *SUPPLIES), (4, 1, 12, 1, 1, 1, 1, 1, 1))[0]
        if sort == "building":
            self.init.append(f"({rng.choice(('low', 'barred'))} {self.annex(sort, street)})")
        elif sort == "generator":
            engine = self.new(sort)
            self.init += [f"(stands {engine} {street})", f"(feeds {engine} {rng.choice(self.paths[street])})"]
        else:
            item = self.new(sort)
            if extras and rng.random() < 0.6:
                self.init.append(f"(has {rng.choice(extras)} {item})")
            else:
                self.init.append(f"(lies {item} {rng.choice(self.paths[street])})")
            if sort == "keepsake":
                self.init.append(f"(misses {rng.choice(people)} {item})")
