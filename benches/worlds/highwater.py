"""Writes a highwater problem, and a story that solves it.

usage: highwater.py OBJECTS STEPS SEED STEM    (writes STEM.pddl and STEM.witness)

The story is made first, by a shared cast on one map. Some threads must interleave: a building is dry only
between two steps of an engineer who wants something else, and a boat passes each pier once. Others spoil each
other: a blasted levee ruins the stores that an earlier thread needs, and those who sail are gone for good.

The built-in examples come from `60 25 1`, `200 60 2` and `500 100 1`. Seeds from 1000 up are held out for the
benchmark.
"""

import random

from draft import DeadEnd, main
from highwater_city import PEOPLE, City

# Obstacles nest no deeper than this.
DEEPEST = 2


class Highwater(City):
    def __init__(self, objects: int, rng: random.Random) -> None:
        super().__init__(objects, rng)
        self.live: list[str] = []  # Streets with power.
        self.masts: list[str] = []  # On the air.
        self.halls: list[str] = []
        self.larders: list[str] = []  # Dry cellars from which food or medicine was taken.

    def nearest_except(self, who: str, taken: list[str]) -> str:
        free = [street for street in self.by_distance(self.where[who]) if street not in taken]
        if not free:
            raise DeadEnd
        return self.rng.choice(free[:2])

    def order(self, boss: str, kinds: tuple[str, ...], goal: str) -> str:
        helper = self.recruit(kinds, boss)
        self.init.append(f"(heeds {helper} {boss})")
        if self.where[helper] != self.where[boss] and self.rng.random() < 0.3:
            battery = self.new("battery")
            self.init.append(f"(has {boss} {battery})")
            self.act("radio", boss, helper, battery, goal)
        else:
            self.act("ask", boss, helper, self.visit(boss, helper), goal)
        return helper

    def specialist(self, who: str, kind: str, goal: str) -> str:
        """`who`, or else someone of this trade whom they ask."""
        return who if self.kind[who] == kind else self.order(who, (kind,), goal)

    def obtain(self, who: str, sort: str, depth: int = 0) -> str:
        item = self.new(sort)
        self.fetch(who, item, depth)
        return item

    def fetch(self, who: str, item: str, depth: int) -> None:
        """Hides a new item behind some obstacle, and has `who` get it."""
        is_perishable = self.kind[item] in ("medkit", "ration")
        ways = [self.from_street] * (1 + 3 * depth) + [self.from_larder] * (3 * is_perishable)
        if depth < DEEPEST:
            ways += [self.from_dealer, self.from_behind_shutter, self.by_errand]
            ways += [self.from_under_water] * (not is_perishable)
        self.rng.choice(ways)(who, item, depth + 1)
        self.holder[item] = who

    def pick_up(self, who: str, item: str, site: str) -> None:
        self.init.append(f"(lies {item} {site})")
        self.act("take", who, item, self.go(who, site))

    def from_street(self, who: str, item: str, depth: int) -> None:
        self.pick_up(who, item, self.near(who))

    def from_larder(self, who: str, item: str, depth: int) -> None:
        self.larders.append(self.annex("cellar", self.near(who)))
        self.pick_up(who, item, self.larders[-1])

    def from_dealer(self, who: str, item: str, depth: int) -> None:
        price = self.obtain(who, "keepsake", depth)
        dealer = self.recruit(("civilian", "scavenger"), who)
        self.init += [f"(dealer {dealer})", f"(misses {dealer} {price})"]
        # A dealer who has ridden a zipline in the story would have left a can behind.
        if self.kind[item] == "fuel" and any(step.startswith(f"(slide {dealer} ") for step in self.story):
            raise DeadEnd
        self.init.append(f"(has {dealer} {item})")
        self.act("remember", dealer, price)
        self.act("barter", who, dealer, self.use_up(price), item, self.visit(who, dealer))
        self.busy.remove(dealer)

    def from_behind_shutter(self, who: str, item: str, depth: int) -> None:
        street = self.near(who)
        store = self.annex("building", street)
        self.init.append(f"(barred {store})")
        helper = self.order(who, PEOPLE, f"(not (barred {store}))")
        self.go(helper, street)
        self.act("heave", who, helper, self.go(who, street), store)
        self.busy.remove(helper)
        self.pick_up(who, item, store)

    def by_errand(self, who: str, item: str, depth: int) -> None:
        runner = self.order(who, ("scavenger",), f"(has {who} {item})")
        self.fetch(runner, item, depth)
        self.act("hand-over", runner, who, item, self.visit(runner, who))
        self.busy.remove(runner)

    def from_under_water(self, who: str, item: str, depth: int) -> None:
        store = self.annex("building", self.near(who))
        self.init.append(f"(low {store})")
        engineer = self.specialist(who, "engineer", f"(not (flooded {store}))")
        self.power(engineer, store, depth)
        if engineer != who:
            self.busy.remove(engineer)
        self.pick_up(who, item, store)

    def start_generator(self, engineer: str, can: str, yard: str, fed: str) -> str:
        engine = self.new("generator")
        self.init += [f"(stands {engine} {yard})", f"(feeds {engine} {fed})"]
        self.go(engineer, yard)
        self.act("start", engineer, engine, self.use_up(can), yard)
        return engine

    def power(self, engineer: str, site: str, depth: int) -> None:
        """By a generator of its own, or by a cable from a street, which an earlier thread may have lit."""
        if self.rng.random() < 0.4:
            can = self.obtain(engineer, "fuel", depth)
            self.start_generator(engineer, can, self.near(engineer), site)
            return
        cable = self.obtain(engineer, "cable", depth + 1)
        lit = [street for street in self.by_distance(site)[:10] if street in self.live]
        if lit:
            street = lit[0]
        else:
            can = self.obtain(engineer, "fuel", depth + 1)
            street = self.nearest_except(engineer, self.live)
            self.start_generator(engineer, can, street, street)
            self.live.append(street)
        self.init.append(f"(downed-line {street} {site})")
        self.act("splice", engineer, self.use_up(cable), self.go(engineer, street), site)

    def save(self, who: str, cellar: str) -> None:
        victim = self.person("civilian", cellar)
        goal = f"(not (stranded {victim}))"
        self.init.append(f"(family {who} {victim})")
        self.power(self.specialist(who, "engineer", goal), cellar, 0)
        self.outcome.append(goal)

    def rescue(self) -> None:
        who = self.recruit(PEOPLE)
        cellar = self.annex("cellar", self.near(who))
        self.init.append(f"(low {cellar})")
        self.save(who, cellar)

    def injury(self) -> None:
        who = self.recruit(PEOPLE)
        patient = self.person(self.rng.choice(PEOPLE), self.near(who))
        goal = f"(not (hurt {patient}))"
        self.init += [f"(hurt {patient})", f"(family {who} {patient})"]
        medic = self.specialist(who, "medic", goal)
        kit = self.obtain(medic, "medkit")
        self.act("treat", medic, patient, self.use_up(kit), self.visit(medic, patient))
        self.cast.append(patient)
        self.outcome.append(goal)

    def election(self) -> None:
        warden = self.recruit(("warden",))
        hall = self.nearest_except(warden, self.halls)
        self.halls.append(hall)
        goal = f"(governs {warden} {hall})"
        self.init += [f"(hall {hall})", f"(intends {warden} {goal})"]
        rivals = [it for it in self.all("warden") if it != warden]
        for _ in range(self.rng.randint(1, 2)):
            food = self.obtain(warden, "ration", 1)
            elder = self.person("civilian", self.near(warden))
            self.init.append(f"(elder {elder} {hall})")
            self.init += [f"(backs {elder} {rival})" for rival in rivals[-1:]]
            self.act("win-over", warden, elder, self.use_up(food), self.visit(warden, elder))
            self.cast.append(elder)
        self.act("take-charge", warden, self.go(warden, hall))
        self.outcome.append(goal)

    def warning(self) -> None:
        """The generator dries a building until it is switched to the mast. A salvage must fit in between."""
        engineer = self.recruit(("engineer",))
        can = self.obtain(engineer, "fuel", 1)
        yard = self.near(engineer)
        store = self.annex("building", yard)
        engine = self.start_generator(engineer, can, yard, store)
        self.init.append(f"(low {store})")
        self.salvage(self.recruit(("scavenger", "civilian"), engineer), store)
        mast = self.nearest_except(engineer, self.live)
        goal = f"(on-air {mast})"
        self.init += [f"(mast {mast})", f"(spare-line {engine} {mast})", f"(intends {engineer} {goal})"]
        self.act("reroute", engineer, engine, yard, mast)
        self.act("broadcast", engineer, self.go(engineer, mast))
        self.live.append(mast)
        self.masts.append(mast)
        self.outcome.append(goal)

    def salvage(self, who: str, store: str) -> None:
        keepsake = self.new("keepsake")
        owner = self.person("civilian", self.near(who))
        goal = f"(has {owner} {keepsake})"
        self.init.append(f"(intends {who} {goal})")
        self.pick_up(who, keepsake, store)
        self.act("hand-over", who, owner, keepsake, self.visit(who, owner))
        self.outcome.append(goal)

    def levee(self) -> None:
        """The water goes to a cellar that an earlier thread needed dry, and may trap someone there."""
        who = self.recruit(PEOPLE)
        home = self.annex("building", self.near(who))
        goal = f"(not (flooded {home}))"
        charge = self.obtain(who, "charge")
        bank = self.go(who, self.near(who))
        empty = [larder for larder in self.larders if larder not in self.where.values()]
        cellar = empty[-1] if empty else self.annex("cellar", bank)
        if empty:
            self.larders.remove(cellar)
        self.init += [f"(low {home})", f"(intends {who} {goal})", f"(levee {bank} {home} {cellar})"]
        self.act("blast", who, self.use_up(charge), bank, home, cellar)
        self.outcome.append(goal)
        if self.rng.random() < 0.5:
            self.save(self.recruit(PEOPLE, who), cellar)

    def take_fright(self, who: str) -> None:
        if self.masts:
            self.init.append(f"(listens {who} {self.rng.choice(self.masts)})")
        else:
            self.init.append(f"(fearful {who})")
            self.act("lose-heart", who)

    def evacuation(self) -> None:
        """One boat calls at two piers, and takes away people whom earlier threads need."""
        first = self.recruit(PEOPLE)
        second = self.recruit(PEOPLE, first)
        skipper = self.person("skipper", self.near(first))
        boat = self.new("boat")
        haven = self.new("haven")
        upper = self.near(first)
        lower = self.nearest_except(second, [upper])
        self.init += [f"(helms {skipper} {boat})", f"(moored {boat} {upper})", f"(family {skipper} {first})"]
        self.init += [f"(current {upper} {lower})", f"(current {lower} {haven})", f"(haven {haven})"]
        self.take_fright(skipper)
        can = self.obtain(skipper, "fuel", 1)
        self.go(skipper, upper)
        self.act("refuel", skipper, boat, self.use_up(can), upper)
        self.act("board", skipper, boat, upper)
        for passenger, pier, onward in ((first, upper, lower), (second, lower, haven)):
            self.take_fright(passenger)
            self.act("board", passenger, boat, self.go(passenger, pier))
            self.act("sail", skipper, boat, pier, onward)
        for who in (skipper, first, second):
            self.act("land", who, boat, haven)
            self.where[who] = haven
        for passenger in (first, second):
            self.cast.remove(passenger)
            self.outcome.append(f"(safe {passenger})")

    def plant(self, steps: int) -> None:
        threads = [self.rescue, self.injury, self.election, self.warning, self.levee, self.evacuation]
        while len(self.story) < steps:
            for thread in self.rng.sample(threads, len(threads)):
                if len(self.story) < steps:
                    thread()
                    self.busy.clear()


if __name__ == "__main__":
    main(Highwater)
