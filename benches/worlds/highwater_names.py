"""Names for highwater's objects. They are drawn at random, so they say nothing of who is in the story."""

import random
from collections.abc import Container

WOMEN = (
    "ada bea cora dina edith farah greta hana ines june kira lena mina nora olga priya rosa sana tess vera"
)
MEN = "abel boris cal dev emil femi gus hugo ivan jonas kofi leo milo nils omar pavel ravi sam theo yusuf"
SURNAMES = "ames baptiste cole diaz eng finch gale holt ito joyce khan lund moss novak okoro pike quinn reyes"
STREETS = (
    "abbey alder anchor baker barley beacon bishop canal castle cedar chandler cooper corn dyer eel elm ferry "
    "forge fuller garden glover harbour hazel heron iron ivy kiln lantern lime mason mill orchard potter quarry "
    "rope salt silver tanner weaver willow"
)
LOOKS = (
    "battered black blue brown dented dusty faded green grey heavy little muddy old orange plain red scratched "
    "small spare stained striped white worn yellow"
)
BOATS = "avocet curlew dunlin egret grebe kestrel merlin osprey petrel plover teal tern"

# The words that come first in a name, and those that come last.
PARTS = {
    "street": (STREETS, "street square bridge hill lane wharf"),
    "building": (STREETS, "depot garage arcade school library laundry"),
    "cellar": (STREETS, "cellar basement crypt"),
    "haven": (STREETS, "camp heights"),
    "generator": (LOOKS, "generator dynamo"),
    "boat": (LOOKS, BOATS),
    "fuel": (LOOKS, "jerrycan fuel-can fuel-drum"),
    "cable": (LOOKS, "cable power-cord"),
    "charge": (LOOKS, "blasting-charge satchel-charge"),
    "battery": (LOOKS, "battery power-pack"),
    "medkit": (LOOKS, "medkit first-aid-box"),
    "ration": (LOOKS, "food-parcel sack-of-rice hamper"),
    "keepsake": (LOOKS, "locket album violin watch diary teapot music-box doll"),
}


def unused(rng: random.Random, firsts: str, lasts: str, taken: Container[str]) -> str:
    name = f"{rng.choice(firsts.split())}-{rng.choice(lasts.split())}"
    if name in taken:
        name = f"{rng.choice(firsts.split())}-{rng.choice(lasts.split())}"
    numbered = name
    number = 1
    while numbered in taken:
        number += 1
        numbered = f"{name}-{number}"
    return numbered


def person(rng: random.Random, taken: Container[str]) -> tuple[str, list[str]]:
    """A name, and its templates for prose."""
    pronoun, given_names = rng.choice((("she", WOMEN), ("he", MEN)))
    name = unused(rng, given_names, SURNAMES, taken)
    return name, [f";@name {name}: {name.replace('-', ' ').title()}", f";@pronoun {name}: {pronoun}"]


def thing(rng: random.Random, sort: str, taken: Container[str]) -> tuple[str, list[str]]:
    """A name for one of the sorts in PARTS, and its templates for prose."""
    name = unused(rng, *PARTS[sort], taken)
    words = name.replace("-", " ")
    if sort in ("street", "haven"):
        words = words.title()
    elif sort in ("building", "cellar"):
        words = f"the {words.capitalize()}"
    elif sort == "boat":
        words = f"the {words.title()}"
    else:
        words = f"the {words}"
    return name, [f";@name {name}: {words}"]
