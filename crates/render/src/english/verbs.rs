//! Just enough about English verbs to make a sentence of an action's name.

const IRREGULAR: &str = "arise:arose awake:awoke be:was bear:bore beat:beat become:became begin:began \
    bet:bet bind:bound bite:bit blow:blew break:broke bring:brought build:built buy:bought cast:cast \
    catch:caught choose:chose come:came cut:cut deal:dealt dig:dug do:did draw:drew drink:drank drive:drove \
    eat:ate fall:fell feed:fed feel:felt fight:fought find:found flee:fled fly:flew forbid:forbade \
    forget:forgot forgive:forgave freeze:froze get:got give:gave go:went grow:grew hang:hung have:had \
    hear:heard hide:hid hit:hit hold:held hurt:hurt keep:kept know:knew lay:laid lead:led leave:left lend:lent \
    let:let lie:lay light:lit lose:lost make:made meet:met overhear:overheard pay:paid put:put quit:quit \
    read:read ride:rode ring:rang rise:rose run:ran say:said see:saw seek:sought sell:sold send:sent set:set \
    shake:shook shoot:shot shut:shut sing:sang sink:sank sit:sat slay:slew sleep:slept speak:spoke spend:spent \
    stand:stood steal:stole strike:struck swear:swore swim:swam take:took teach:taught tear:tore tell:told \
    think:thought throw:threw wake:woke wear:wore win:won write:wrote \
    admit:admitted commit:committed control:controlled equip:equipped kidnap:kidnapped patrol:patrolled \
    submit:submitted travel:travelled unequip:unequipped";

/// Words such as `love` and `fire`, which open an action's name as often as a noun, are left out.
const REGULAR: &str = "abandon accept accuse acquire activate adopt agree announce answer apologise apologize \
    appear apply approach arrest arrive ask assassinate assign attack attempt attend awaken bake banish barter \
    beg betray blackmail board borrow bribe burn bury call capture carry challenge change charge chase check \
    claim clean clear climb close collect comfort command complete confess confront consult convince cook craft \
    create cross crown cure curse dance deceive decide declare decode defeat defend deliver demand deploy \
    descend destroy die disable disarm discover disembark disguise divorce drop embark enchant enter escape \
    escort examine exchange execute exit explore extinguish fetch fill finish fix follow forge free gain gather \
    grab greet guard hack hand harvest heal help hire hunt imprison inform inspect install insult interrogate \
    introduce investigate invite join jump kill kiss land launch learn lift listen load lock look loot lure \
    marry move murder navigate negotiate notice obtain offer open order perform persuade pick pillage place \
    plant play poison pour pray prepare promise propose protect pull purchase push question raise reach realise \
    realize receive recover recruit refuse reject release remove repair report request rescue rest retrieve \
    return reveal revive rob sabotage sail save scan search seduce serve share show sign sneak solve stab stack \
    start stop study summon surrender swap talk teleport threaten tie trade train transfer transform trap treat \
    trick try turn uncover unload unlock unstack untie use visit wait walk warn wash watch work";

const PREPOSITIONS: &str = "about above across against at behind below beside between by for from in inside into \
    near of on onto over through to under upon via with within";

pub fn is_among(word: &str, words: &str) -> bool {
    words.split_whitespace().any(|known| known == word)
}

pub fn is_preposition(word: &str) -> bool {
    is_among(word, PREPOSITIONS)
}

fn irregular_past(verb: &str) -> Option<&'static str> {
    IRREGULAR.split_whitespace().find_map(|pair| pair.strip_prefix(verb)?.strip_prefix(':'))
}

pub fn is_verb(word: &str) -> bool {
    irregular_past(word).is_some() || is_among(word, REGULAR)
}

pub fn past(verb: &str) -> String {
    if let Some(past) = irregular_past(verb) {
        return past.to_owned();
    }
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
    fn present_tenses() {
        let bases =
            ["loves", "carries", "lies", "possesses", "goes", "is"].map(|it| base_of_present(it).unwrap());
        assert_eq!(bases, ["love", "carry", "lie", "possess", "go", "be"]);
        for word in ["alive", "famous", "princess", "was", "s"] {
            assert_eq!(base_of_present(word), None, "{word}");
        }
    }
}
