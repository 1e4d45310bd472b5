"""Writes a saga problem, and a story that solves it.

usage: saga.py OBJECTS STEPS SEED STEM    (writes STEM.pddl and STEM.witness)

The story is made first. Threads are acted out one after another by a shared cast on one map, and each adds to
the initial state only what no earlier step has touched. Later threads use up, or kill, what earlier ones need,
so their order matters. Bystanders with wishes of their own then fill the world to its size.

Seeds from 1000 up are held out for the benchmark.
"""

import random
from collections.abc import Callable

from draft import Draft, main, shortest_routes

PEOPLE = ("lord", "knight", "outlaw", "commoner")
# Has a person get an item, within so many obstacles.
Way = Callable[[str, str, int], None]


class Saga(Draft):
    domain = "saga"

    def __init__(self, objects: int, rng: random.Random) -> None:
        super().__init__(objects, rng)
        self.roads: dict[str, list[str]] = {}
        self.where: dict[str, str] = {}
        self.cast: list[str] = []  # Alive, and has acted.
        self.dead: list[tuple[str, str]] = []  # Victim and killer.
        self.swords: dict[str, str] = {}
        self.lieges: dict[str, str] = {}
        self.settled: set[str] = set()  # Married, crowned, or holding something for the outcome.
        self.herbs: list[str] = []
        self.towns = self.scatter(max(4, objects // 7), lambda: self.new("place", "town"), self.link)
        self.chapels = self.towns[::4]
        self.init += [f"(chapel {town})" for town in self.chapels]

    def new(self, kind: str, stem: str = "") -> str:
        stem = stem or kind
        name = f"{stem}{sum(other.rstrip('0123456789') == stem for other in self.kind) + 1}"
        self.kind[name] = kind
        return name

    def link(self, a: str, b: str) -> None:
        if b not in self.roads.setdefault(a, []):
            self.roads[a].append(b)
            self.roads.setdefault(b, []).append(a)
            self.init += [f"(road {a} {b})", f"(road {b} {a})"]

    def routes(self, start: str) -> dict[str, list[str]]:
        return shortest_routes(start, self.roads)

    def near(self, place: str) -> str:
        routes = self.routes(place)
        return self.rng.choice(
            [town for town in self.towns if len(routes[town]) <= 1 + (self.rng.random() < 0.3)]
        )

    def person(self, kind: str, place: str) -> str:
        who = self.new(kind)
        self.where[who] = place
        self.init += [f"(alive {who})", f"(at {who} {place})", f"(single {who})"]
        return who

    def hero(self, *kinds: str) -> str:
        """Someone who is in the story already, as often as not."""
        known = [who for who in self.cast if self.kind[who] in kinds and who not in self.settled]
        if known and self.rng.random() < 0.6:
            return self.rng.choice(known)
        place = (
            self.near(self.where[self.rng.choice(self.cast)]) if self.cast else self.rng.choice(self.towns)
        )
        return self.enlist(self.person(self.rng.choice(kinds), place))

    def enlist(self, who: str) -> str:
        if who not in self.cast:
            self.cast.append(who)
        return who

    def go(self, who: str, place: str) -> str:
        for there in self.routes(self.where[who])[place]:
            self.act("travel", who, self.where[who], there)
            self.where[who] = there
        return place

    def outpost(self, stem: str, town: str) -> str:
        place = self.new("place", stem)
        self.link(place, town)
        return place

    def obtain(self, who: str, item: str, depth: int = 0) -> None:
        """Hides a new item behind some obstacle, and has `who` get it."""
        kind = self.kind[who]
        ways: list[Way] = [self.by_lying]
        ways += [self.by_loot] * bool(self.dead) + [self.by_steal] * (2 * (kind == "outlaw"))
        if depth < 2:
            ways += [self.by_vault, self.by_trade] * (2 - depth)
            ways += [self.by_lair] * (3 * (kind == "knight" and self.kind[item] != "sword"))
        if kind == "lord" and depth == 0:
            ways = [self.by_order]
        self.rng.choice(ways)(who, item, depth + 1)

    def by_lying(self, who: str, item: str, depth: int) -> None:
        self.pick_up(who, item, self.near(self.where[who]))

    def pick_up(self, who: str, item: str, place: str) -> None:
        self.init.append(f"(lies {item} {place})")
        self.act("take", who, item, self.go(who, place))

    def by_vault(self, who: str, item: str, depth: int) -> None:
        key = self.new("key")
        self.obtain(who, key, depth)
        gate = self.near(self.where[who])
        vault = self.outpost("vault", gate)
        self.init += [f"(locked {vault})", f"(opens {key} {vault})"]
        self.act("unlock", who, key, self.go(who, gate), vault)
        self.pick_up(who, item, vault)

    def by_lair(self, who: str, item: str, depth: int) -> None:
        sword = self.arm(who, depth)
        lair, beast = self.outpost("lair", self.near(self.where[who])), self.new("beast")
        self.init += [f"(alive {beast})", f"(at {beast} {lair})", f"(unsafe {lair})"]
        self.act("slay", who, beast, sword, self.go(who, lair))
        self.pick_up(who, item, lair)

    def by_trade(self, who: str, item: str, depth: int) -> None:
        price = self.new("jewel")
        self.obtain(who, price, depth)
        merchant = self.neighbour(who)
        self.init += [f"(trades {merchant})", f"(has {merchant} {item})", f"(covets {merchant} {price})"]
        self.act("hear-of", merchant, price)
        self.act("trade", who, merchant, price, item, self.go(who, self.where[merchant]))

    def by_steal(self, who: str, item: str, depth: int) -> None:
        victim = self.neighbour(who)
        self.init.append(f"(has {victim} {item})")
        self.act("steal", who, victim, item, self.go(who, self.where[victim]))

    def by_loot(self, who: str, item: str, depth: int) -> None:
        routes = self.routes(self.where[who])
        body = min((victim for victim, _ in self.dead), key=lambda it: len(routes[self.where[it]]))
        self.init.append(f"(has {body} {item})")
        self.act("loot", who, body, item, self.go(who, self.where[body]))

    def by_order(self, lord: str, item: str, depth: int) -> None:
        knights = [
            who for who in self.cast if self.kind[who] == "knight" and self.lieges.get(who, lord) == lord
        ]
        routes = self.routes(self.where[lord])
        knights = [who for who in knights if len(routes[self.where[who]]) <= 2]
        knight = self.rng.choice(knights) if knights else self.enlist(self.person("knight", self.where[lord]))
        self.lieges[knight] = lord
        self.init.append(f"(vassal {knight} {lord})")
        self.act("order", lord, knight, self.go(lord, self.where[knight]), f"(has {lord} {item})")
        self.by_lair(knight, item, depth)
        self.act("give", knight, lord, item, self.go(knight, self.where[lord]))

    def neighbour(self, who: str) -> str:
        routes = self.routes(self.where[who])
        known = [
            it
            for it in self.cast
            if self.kind[it] == "commoner" and it != who and len(routes[self.where[it]]) <= 2
        ]
        if known and self.rng.random() < 0.6:
            return self.rng.choice(known)
        return self.enlist(self.person("commoner", self.near(self.where[who])))

    def arm(self, who: str, depth: int) -> str:
        if who not in self.swords:
            self.swords[who] = self.new("sword")
            self.obtain(who, self.swords[who], depth + 1)
        return self.swords[who]

    def cure(self) -> None:
        who = self.hero(*PEOPLE)
        patient, herb = self.person("commoner", self.near(self.where[who])), self.new("herb")
        self.init += [
            f"(sick {patient})",
            f"(kin {who} {patient})",
            f"(kin {patient} {who})",
            f"(cures {herb} {patient})",
        ]
        # An earlier patient's only herb would do too, and using it here would doom them.
        self.init += [f"(cures {earlier} {patient})" for earlier in self.herbs[-1:]]
        self.herbs.append(herb)
        self.act("worry", who, patient)
        self.obtain(who, herb)
        self.act("heal", who, patient, herb, self.go(who, self.where[patient]))
        self.enlist(patient)
        self.outcome.append(f"(not (sick {patient}))")

    def wedding(self) -> None:
        who = self.hero(*PEOPLE)
        beloved, gift = self.person(self.rng.choice(("commoner", "lord")), self.where[who]), self.new("jewel")
        self.init += [f"(fancies {who} {beloved})", f"(covets {beloved} {gift})"]
        self.act("fall-in-love", who, beloved, self.where[who])
        self.obtain(who, gift)
        self.act("woo", who, beloved, gift, self.go(who, self.where[beloved]))
        routes = self.routes(self.where[who])
        chapel = min(self.chapels, key=lambda it: len(routes[it]))
        self.go(who, chapel)
        self.act("marry", who, beloved, self.go(beloved, chapel))
        self.settled |= {who, self.enlist(beloved)}
        self.outcome.append(f"(married {who} {beloved})")

    def coronation(self) -> None:
        lord, crown = self.hero("lord"), self.new("crown")
        seat = self.near(self.where[lord])
        self.init += [
            f"(intends {lord} (crowned {lord}))",
            f"(heirloom {crown} {lord})",
            f"(seat {lord} {seat})",
        ]
        self.obtain(lord, crown)
        self.act("be-crowned", lord, crown, self.go(lord, seat))
        self.settled.add(lord)
        self.outcome.append(f"(crowned {lord})")

    def greed(self) -> None:
        who, jewel = self.hero("outlaw", "knight", "commoner"), self.new("jewel")
        self.init.append(f"(covets {who} {jewel})")
        self.act("hear-of", who, jewel)
        self.obtain(who, jewel)
        self.outcome.append(f"(has {who} {jewel})")

    def vengeance(self) -> None:
        """The victim is someone whom an earlier thread needed alive."""
        killers = [(victim, killer) for victim, killer in self.dead if killer in self.cast]
        if killers and self.rng.random() < 0.5:
            mourned, enemy = self.rng.choice(killers)
            who = self.enlist(self.person(self.rng.choice(PEOPLE[1:]), self.near(self.where[enemy])))
            self.init.append(f"(kin {who} {mourned})")
            self.act("mourn", who, mourned, enemy)
        else:
            who = self.hero(*PEOPLE[1:])
            routes = self.routes(self.where[who])
            others = sorted((it for it in self.cast if it != who), key=lambda it: len(routes[self.where[it]]))
            enemy = self.rng.choice(others[:3]) if others else self.neighbour(who)
            self.init.append(f"(feud {who} {enemy})")
            self.act("swear-vengeance", who, enemy)
        sword = self.arm(who, 0)
        self.act("kill", who, enemy, sword, self.go(who, self.where[enemy]))
        self.cast.remove(enemy)
        self.dead.append((enemy, who))
        self.outcome.append(f"(not (alive {enemy}))")

    def plant(self, steps: int) -> None:
        threads = [self.cure, self.vengeance, self.wedding, self.greed]
        while len(self.story) < steps:
            for thread in [self.coronation, *self.rng.sample(threads, len(threads))]:
                if len(self.story) < steps:
                    thread()

    def crowd(self) -> None:
        """Bystanders, and things for them to own and want. Some of their ties reach into the cast."""
        rng = self.rng
        spare = self.objects - len(self.kind)
        for _ in range(spare // 2):
            self.person(rng.choices(PEOPLE, (1, 2, 1, 6))[0], rng.choice(self.towns))
        people = self.all(*PEOPLE)
        extras = people[len(people) - spare // 2 :]
        while len(self.kind) < self.objects:
            item = self.new(rng.choices(("jewel", "key", "herb"), (6, 1, 1))[0])
            is_owned = extras and rng.random() < 0.7
            self.init.append(
                f"(has {rng.choice(extras)} {item})"
                if is_owned
                else f"(lies {item} {rng.choice(self.towns)})"
            )
            if self.kind[item] == "jewel":
                self.init.append(f"(covets {rng.choice(people)} {item})")
        for who in extras:
            other = rng.choice([it for it in people if it != who])
            self.init += [
                f"({tie} {who} {other})" for tie in rng.choices(("kin", "fancies", "feud"), (3, 2, 1))
            ]
            if self.kind[who] == "knight" and self.all("lord"):
                self.init.append(f"(vassal {who} {rng.choice(self.all('lord'))})")
            if self.kind[who] == "commoner" and rng.random() < 0.2:
                self.init.append(f"(trades {who})")


if __name__ == "__main__":
    main(Saga)
