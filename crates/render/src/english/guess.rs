//! Wording for the steps and facts that have no template, guessed from their names.
//!
//! A name is bent into a sentence only if it is known to open with a verb. Any other is quoted, which is
//! stiff but never wrong.

use storyplan_model::{Action, Argument, ObjectId, Range, StableSort, Step, Variable};

use super::names::words_of;
use super::verbs::{base_of_present, is_among, is_preposition, is_verb, past};
use super::{Role, Wording, Words, actors_of};

const PLACES: &str = "area city here loc locale location place room site there town where";
const ORIGINS: &str = "from old origin source src start";
const DESTINATIONS: &str = "dest destination dst new to";
const MOVING: &str = "climb drive flee fly go move navigate return ride run sail swim teleport travel walk";
const GIVING: &str = "bring deliver give hand lend offer pay return reveal sell send show teach transfer";
const TAKING: &str = "borrow buy collect get grab loot obtain pillage purchase receive retrieve steal take";
/// Verbs whose object may be a place.
const REACHING: &str = "board cross enter exit explore leave reach search visit";
/// Verbs that take no object, and the word that brings one in.
const INTRANSITIVE: &str = "appear:to die:of fall:with listen:to look:at propose:to speak:to talk:to";
const PARTICLES: &str = "again away back down off out up";
/// Verbs that an adjective may follow.
const LINKING: &str = "appear be become fall feel get grow look stay turn";

/// Whether `word`, after `verb`, is a noun that wants an article: `open-door`, but not `get-sick`.
fn is_object_of(verb: &str, word: &str) -> bool {
    let is_other_kind = ["ly", "ing", "ed", "self"].iter().any(|ending| word.ends_with(ending));
    word.len() > 2
        && word.bytes().all(|letter| letter.is_ascii_lowercase())
        && !(is_other_kind || is_preposition(word) || is_among(word, PARTICLES))
        && !(is_among(verb, LINKING) || is_among(verb, MOVING))
}

fn small_words(name: &str) -> Vec<String> {
    words_of(name).iter().map(|word| word.to_lowercase()).collect()
}

fn objects(objects: &[ObjectId]) -> Words {
    Words::listed(objects.iter().map(|&object| Words::mention(object, Role::Name)).collect())
}

fn is_present_verb(word: &str) -> bool {
    base_of_present(word).is_some() || word == "can"
}

/// `character-at` and `door-is-open` name the type of their subject first.
fn without_subject_type(words: &[String]) -> &[String] {
    let last_auxiliary = words.iter().rposition(|word| is_among(word, "at has is")).unwrap_or(0);
    let is_verb_form = |word: &String| is_present_verb(word) || word.ends_with("ed");
    &words[words[..last_auxiliary].iter().position(is_verb_form).unwrap_or(last_auxiliary)..]
}

/// "Jafar loves Jasmine", "the genie is alive", "“road” is true of the castle and the town".
pub fn fact(name: &str, arguments: &[ObjectId]) -> Words {
    let words = small_words(name);
    let words = if arguments.is_empty() { &words[..] } else { without_subject_type(&words) };
    let first = words[0].as_str();
    let last = words[words.len() - 1].as_str();
    let phrase = words.join(" ");
    let verb_phrase = match arguments.len() {
        0 => None,
        _ if first == "have" => Some(phrase.replacen("have", "has", 1)),
        _ if is_present_verb(first) => Some(phrase.clone()),
        1 if words.len() > 1 && !is_preposition(first) && !is_preposition(last) && !first.ends_with("ed") => {
            None
        }
        1 if !is_preposition(last) => Some(format!("is {phrase}")),
        2.. if is_preposition(last) || last.ends_with("ing") => Some(format!("is {phrase}")),
        2 if words.len() == 1 && last.ends_with("ed") => Some(format!("has {phrase}")),
        _ => None,
    };
    match (verb_phrase, arguments) {
        (Some(verb_phrase), [subject, rest @ ..]) => {
            let clause = Words::mention(*subject, Role::Subject) + " " + verb_phrase.as_str();
            match rest {
                [] => clause,
                [object] => clause + " " + Words::mention(*object, Role::Object),
                [object, more @ ..] => clause + " " + objects(&[*object]) + " (" + objects(more) + ")",
            }
        }
        (_, []) => Words::from(format!("“{phrase}” is true").as_str()),
        _ => Words::from(format!("“{phrase}” is true of ").as_str()) + objects(arguments),
    }
}

/// The arguments of a step, sorted by the part that they can play in its sentence.
#[derive(Default)]
struct Cast {
    subjects: Vec<ObjectId>,
    plain: Vec<ObjectId>,
    /// Each with its preposition.
    placed: Vec<(String, ObjectId)>,
    goals: Vec<Words>,
    /// The words by which the action's name may refer to each object: its own, its parameter's, its type's.
    known_as: Vec<(ObjectId, Vec<String>)>,
}

impl Cast {
    /// Takes out the object that `word` stands for, and gives all the words for it.
    fn take_named(&mut self, word: &str) -> Option<(ObjectId, Vec<String>)> {
        let is_left =
            |object: &ObjectId| self.plain.contains(object) || self.placed.iter().any(|(_, it)| it == object);
        let is_it =
            |(object, words): &&(_, Vec<String>)| is_left(object) && words.iter().any(|it| it == word);
        let (object, words) = self.known_as.iter().find(is_it).filter(|_| !is_preposition(word))?.clone();
        self.plain.retain(|&it| it != object);
        self.placed.retain(|&(_, it)| it != object);
        Some((object, words))
    }
}

impl Wording<'_> {
    /// "Aladdin took the lamp from the dragon at the mountain".
    pub(super) fn guess_step(&self, step: &Step) -> Words {
        let action = &self.world.domain.actions[step.action];
        let words = small_words(&action.name);
        let mut cast = self.cast(action, step);
        // A happening may befall someone or something: "the vase broke".
        let is_bare_happening = words.len() == 1 && cast.plain.len() == 1 && self.world.has_actors();
        let has_subject = cast.plain.first().is_some_and(|&it| is_bare_happening || self.is_character(it));
        if cast.subjects.is_empty() && is_verb(&words[0]) && has_subject {
            cast.subjects.push(cast.plain.remove(0));
        }
        // Both may have to agree to a gift, but only the first gives.
        if cast.subjects.len() > 1 && (is_among(&words[0], GIVING) || is_among(&words[0], TAKING)) {
            cast.plain.extend(cast.subjects.drain(1..));
        }
        let subject = match cast.subjects[..] {
            [] => Words::from("someone"),
            [subject] => Words::mention(subject, Role::Subject),
            _ => objects(&cast.subjects),
        };
        let quoted = format!("“{}”", words.join(" "));
        let mut clause = match (is_verb(&words[0]), cast.subjects.is_empty()) {
            (true, false) => subject + self.verb_phrase(&words, &mut cast),
            (true, true) if !self.world.has_actors() => subject + self.verb_phrase(&words, &mut cast),
            (_, false) => subject + " carried out " + quoted.as_str(),
            (_, true) => Words::from("there came ") + quoted.as_str(),
        };
        // "From" reads best before "to", and the setting after both.
        cast.placed.stable_sort_by_key(|(preposition, _)| (preposition == "at", preposition != "from"));
        for (preposition, object) in cast.placed {
            clause = match preposition.as_str() {
                "at" => clause + Words::mention(object, Role::Setting),
                _ => clause + " " + preposition.as_str() + " " + Words::mention(object, Role::Object),
            };
        }
        if !cast.goals.is_empty() {
            clause = clause + " to " + Words::listed(cast.goals);
        }
        if cast.plain.is_empty() { clause } else { clause + ", involving " + objects(&cast.plain) }
    }

    /// Whether the step seems to take someone to the place that is its argument at `position`.
    pub fn is_journey(&self, step: &Step, position: usize) -> bool {
        let action = &self.world.domain.actions[step.action];
        is_among(&small_words(&action.name)[0], MOVING)
            || self.words_for(&action.parameters[position]).iter().any(|word| is_among(word, PLACES))
    }

    fn cast(&self, action: &Action, step: &Step) -> Cast {
        let mut cast = Cast { subjects: actors_of(self.world, step), ..Cast::default() };
        for (position, (parameter, argument)) in action.parameters.iter().zip(&step.arguments).enumerate() {
            if let Argument::Object(object) = *argument {
                let words = [small_words(self.world.object_name(object)), self.words_for(parameter)];
                cast.known_as.push((object, words.concat()));
            }
            match argument {
                Argument::Literal(literal) => {
                    cast.goals.push(self.task(literal, self.servant(step, position)))
                }
                Argument::Object(object) if cast.subjects.contains(object) || cast.plain.contains(object) => {
                }
                Argument::Object(object) => match self.preposition(parameter) {
                    Some(preposition) if !self.is_character(*object) || !cast.subjects.is_empty() => {
                        cast.placed.push((preposition, *object));
                    }
                    _ => cast.plain.push(*object),
                },
            }
        }
        cast
    }

    /// The words of a parameter's name and of its type's.
    fn words_for(&self, parameter: &Variable) -> Vec<String> {
        let mut words = small_words(&parameter.name);
        if let Range::Objects(kind) = parameter.range {
            words.extend(small_words(&self.world.domain.types[kind].name));
        }
        words
    }

    /// What a parameter says of its part: `?from`, `?destination`, `?p - place`.
    fn preposition(&self, parameter: &Variable) -> Option<String> {
        let words = self.words_for(parameter);
        let names_one_of = |known: &str| words.iter().any(|word| is_among(word, known));
        let known = [(ORIGINS, "from"), (DESTINATIONS, "to"), ("with", "with"), (PLACES, "at")];
        known
            .into_iter()
            .find(|(known, _)| names_one_of(known))
            .map(|(_, preposition)| preposition.to_owned())
    }

    /// The verb and its objects, which it takes out of the cast.
    fn verb_phrase(&self, words: &[String], cast: &mut Cast) -> Words {
        let verb = words[0].as_str();
        let last = words[words.len() - 1].as_str();
        // Unlike `lie-down`, these tell an untruth.
        let is_a_lie = verb == "lie" && words.get(1).is_none_or(|next| is_among(next, "about to"));
        let mut phrase = Words::from(" ") + if is_a_lie { "lied".to_owned() } else { past(verb) }.as_str();
        // `install-core` becomes "installed the fusion core".
        let mut spoken = Vec::new();
        for word in &words[1..] {
            if spoken.contains(word) && !is_preposition(word) {
                continue;
            }
            phrase = match cast.take_named(word) {
                Some((object, its_words)) => {
                    spoken = its_words;
                    phrase + " " + Words::mention(object, Role::Name)
                }
                None if words.len() == 2 && is_object_of(verb, word) => phrase + " the " + word.as_str(),
                None => phrase + " " + word.as_str(),
            };
        }
        if is_among(verb, MOVING) {
            let unsaid = |it: &&str| cast.placed.iter().all(|(preposition, _)| preposition != it);
            let missing: Vec<_> = ["to", "from"].into_iter().filter(unsaid).collect();
            let unsure = cast.placed.iter_mut().rev().filter(|(preposition, _)| preposition == "at");
            for (place, preposition) in unsure.zip(missing) {
                place.0 = preposition.to_owned();
            }
        }
        let with = |phrase: Words, link: &str, object| phrase + link + Words::mention(object, Role::Object);
        if words.len() > 1 && is_preposition(last) {
            // `go-to`, `talk-to`: the name's own preposition brings in an argument.
            let placed = cast.placed.iter().position(|(preposition, _)| preposition == last);
            return match placed.or((cast.plain.is_empty() && !cast.placed.is_empty()).then_some(0)) {
                Some(index) => with(phrase, " ", cast.placed.remove(index).1),
                None if cast.plain.is_empty() => phrase,
                None => with(phrase, " ", cast.plain.remove(0)),
            };
        }
        if words.len() == 1 && is_among(verb, REACHING) && cast.plain.is_empty() && !cast.placed.is_empty() {
            return with(phrase, " ", cast.placed.remove(0).1);
        }
        let link = INTRANSITIVE.split(' ').find_map(|pair| pair.strip_prefix(verb)?.strip_prefix(':'));
        let link = link.or(is_a_lie.then_some("to"));
        // `open-door` has its object already; `pick-up` has not.
        let has_object = words.len() > 1 && !is_among(last, PARTICLES);
        if cast.plain.is_empty() || (has_object && link.is_none()) {
            return phrase;
        }
        let transfer =
            [(GIVING, "to"), (TAKING, "from")].into_iter().find(|(verbs, _)| is_among(verb, verbs));
        if let Some((_, preposition)) = transfer
            && cast.plain.iter().any(|&it| !self.is_character(it))
            && let Some(other) = cast.plain.iter().position(|&it| self.is_character(it))
        {
            cast.placed.insert(0, (preposition.to_owned(), cast.plain.remove(other)));
        }
        with(phrase, &link.map_or(" ".to_owned(), |link| format!(" {link} ")), cast.plain.remove(0))
    }
}
