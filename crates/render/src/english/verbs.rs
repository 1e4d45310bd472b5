//! Just enough about English verbs to make a sentence of an action's name.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::sync::LazyLock;

/// Each with its past tense. Both lists of verbs are in alphabetical order, for [`look_up`].
const IRREGULAR: &str = "\
    admit:admitted arise:arose awake:awoke be:was bear:bore beat:beat become:became begin:began bet:bet \
    bind:bound bite:bit blow:blew break:broke bring:brought build:built buy:bought cast:cast catch:caught \
    choose:chose come:came commit:committed control:controlled cut:cut deal:dealt dig:dug do:did draw:drew \
    drink:drank drive:drove eat:ate equip:equipped expel:expelled fall:fell feed:fed feel:felt \
    fight:fought find:found flee:fled fly:flew forbid:forbade forget:forgot forgive:forgave freeze:froze \
    get:got give:gave go:went grow:grew hang:hung have:had hear:heard hide:hid hit:hit hold:held hurt:hurt \
    keep:kept kidnap:kidnapped know:knew lay:laid lead:led leave:left lend:lent let:let lie:lay light:lit \
    lose:lost make:made meet:met overhear:overheard patrol:patrolled pay:paid put:put quit:quit read:read \
    ride:rode ring:rang rise:rose run:ran say:said see:saw seek:sought sell:sold send:sent set:set \
    shake:shook shoot:shot shut:shut sing:sang sink:sank sit:sat slay:slew sleep:slept speak:spoke \
    spend:spent stand:stood steal:stole strike:struck submit:submitted swear:swore swim:swam take:took \
    teach:taught tear:tore tell:told think:thought throw:threw travel:travelled unequip:unequipped \
    wake:woke wear:wore wed:wed win:won withdraw:withdrew write:wrote";

/// Words such as `love` and `fire`, which open an action's name as often as a noun, are left out.
const REGULAR: &str = "\
    abandon accept accompany accuse acquire activate add admire adopt advise agree alert ambush announce \
    answer apologise apologize appear apply appoint approach arrange arrest arrive ask assassinate \
    assemble assign assist attack attempt attend avenge avoid awaken bake bandage banish barter beg betray \
    blackmail blame bless block board borrow brew bribe burn bury call calm cancel capture carry celebrate \
    challenge change charge chase chat cheat check cheer chop claim clean clear climb close collect \
    comfort command complete conceal confess confront connect conquer consult consume convince cook copy \
    count crack craft crash crawl create cross crown cry cure curse damage dance deceive decide declare \
    decode defeat defend deliver demand demolish deny depart deploy deposit descend describe destroy \
    detect die disable disarm discover disembark disguise dismiss dive divorce drag drop drown dump dust \
    earn elect embark embrace employ empty enchant engage enter erupt escape escort evade examine excavate \
    exchange execute exile exit explain explode explore expose extinguish fake fetch fill finish fix flirt \
    follow forge free frighten gain gamble gather glimpse grab grant greet guard guide hack hand harvest \
    hatch haul haunt heal help hijack hire hug hunt hurry identify ignite imprison infect infiltrate \
    inform inherit injure inspect install insult interrogate intimidate introduce invade investigate \
    invite join jump kick kill kiss knock lace land laugh launch learn liberate lift listen load lock look \
    loot lower lure march marry mend mix mount move murder navigate negotiate notice observe obtain offer \
    open order overpower pack paint pardon pass paste pawn perform persuade pick pickpocket pillage place plant \
    play plead poison possess pour pray prepare present press print promise propose protect pull punch \
    punish purchase pursue push question raid raise reach realise realize receive reclaim reconcile \
    recover recruit refuel refuse regain reject release remember remove rent repair replace report request \
    rescue resign resist rest restore resurrect retreat retrieve return reveal revive reward rob rub rush \
    sabotage sail save scan scare scold scout seal search seduce seize select serve share shout show sign \
    slap slip smash smuggle snatch sneak solve soothe spy stab stack stalk start stay stop strangle study \
    summon surrender swap switch talk tame taste taunt teleport tempt threaten tie touch trade train \
    transfer transform trap treat trick try turn uncover unload unlock unmask unpack unstack untie use \
    vanish visit vote wait walk wander warn wash watch whisper work wrap";

const PREPOSITIONS: &str = "about above across against at behind below beside between by for from in inside into \
    near of on onto over through to under upon via with within";

pub fn is_among(word: &str, words: &str) -> bool {
    words.split_whitespace().any(|known| known == word)
}

pub fn is_preposition(word: &str) -> bool {
    is_among(word, PREPOSITIONS)
}

/// A verb and its past tense, which is empty if the entry gives none.
fn split_entry(entry: &str) -> (&str, &str) {
    entry.split_once(':').unwrap_or((entry, ""))
}

/// What the list gives as the verb's past tense. It halves the text itself, since to build a table would be a large
/// part of a short run.
fn look_up<'a>(mut list: &'a str, verb: &str) -> Option<&'a str> {
    while !list.is_empty() {
        let middle = list[..list.len() / 2].rfind(' ').map_or(0, |space| space + 1);
        let (earlier, rest) = list.split_at(middle);
        let (entry, later) = rest.split_once(' ').unwrap_or((rest, ""));
        let (known, past) = split_entry(entry);
        list = match verb.cmp(known) {
            Ordering::Less => earlier.trim_end(),
            Ordering::Equal => return Some(past),
            Ordering::Greater => later,
        };
    }
    None
}

fn known_verbs() -> impl Iterator<Item = &'static str> {
    REGULAR.split(' ').chain(IRREGULAR.split(' ')).map(|entry| split_entry(entry).0)
}

pub fn is_verb(word: &str) -> bool {
    look_up(REGULAR, word).or_else(|| look_up(IRREGULAR, word)).is_some()
}

pub fn past(verb: &str) -> String {
    look_up(IRREGULAR, verb).map_or_else(|| regular_past(verb), str::to_owned)
}

fn regular_past(verb: &str) -> String {
    let is_vowel = |letter: &char| "aeiou".contains(*letter);
    let letters: Vec<char> = verb.chars().collect();
    let has_one_vowel = letters.iter().filter(|it| is_vowel(it)).count() == 1;
    match letters[..] {
        [.., 'e'] => format!("{verb}d"),
        [.., before, 'y'] if !is_vowel(&before) => format!("{}ied", &verb[..verb.len() - 1]),
        [.., before, last] if has_one_vowel && is_vowel(&before) && !"wxy".contains(last) => {
            format!("{verb}{last}ed")
        }
        _ => format!("{verb}ed"),
    }
}

/// "marry" for "married". `None` if it is the past of no verb that we know.
pub fn base_of_past(word: &str) -> Option<&'static str> {
    static BASES: LazyLock<HashMap<String, &str>> = LazyLock::new(|| {
        known_verbs().map(|verb| (past(verb), verb)).chain([("lied".to_owned(), "lie")]).collect()
    });
    BASES.get(word).copied()
}

/// "love" for "loves". `None` if the word does not look like a verb in the present tense.
pub fn base_of_present(word: &str) -> Option<String> {
    match word {
        "is" | "are" => return Some("be".to_owned()),
        "has" | "have" => return Some("have".to_owned()),
        _ => {}
    }
    let is_not_verb = ["ss", "us", "is"].iter().any(|ending| word.ends_with(ending))
        || is_among(word, "always as perhaps sometimes was")
        || !word.bytes().all(|letter| letter.is_ascii_lowercase());
    let stem = word.strip_suffix('s').filter(|stem| stem.len() > 1 && !is_not_verb)?;
    Some(match stem.strip_suffix("ie") {
        Some(root) if root.len() > 1 => format!("{root}y"),
        _ if ["sse", "she", "che", "xe", "oe"].iter().any(|it| stem.ends_with(it)) => {
            stem[..stem.len() - 1].into()
        }
        _ => stem.to_owned(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn past_tenses() {
        let verbs = ["go", "marry", "grab", "open", "fix", "play", "move", "travel", "look"];
        let expected = "went married grabbed opened fixed played moved travelled looked";
        assert_eq!(verbs.map(past).join(" "), expected);
    }

    #[test]
    fn every_verb_is_found_and_has_a_past_of_its_own() {
        for verb in known_verbs() {
            assert!(is_verb(verb), "{verb} is out of order");
            assert_eq!(base_of_past(&past(verb)), Some(verb));
        }
        for word in ["", "a", "love", "went", "go:went", "zoom", "é"] {
            assert!(!is_verb(word), "{word}");
        }
    }

    #[test]
    fn present_tenses() {
        let bases =
            ["loves", "carries", "lies", "possesses", "goes", "is"].map(|it| base_of_present(it).unwrap());
        assert_eq!(bases, ["love", "carry", "lie", "possess", "go", "be"]);
        for word in ["alive", "famous", "princess", "was", "s"] {
            assert_eq!(base_of_present(word), None, "{word}");
        }
    }
}
