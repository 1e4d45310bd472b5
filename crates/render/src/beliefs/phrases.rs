//! Steps, facts and beliefs in English.

use storyplan_belief_model::{BOOLEAN, Fact, Mistake, Step, Term, Value, World};
use storyplan_model::{self as model, Argument, FactPhrases, GroundLiteral, ObjectId, VariableId};

use crate::english::{Role, Wording, Words, is_among, is_preposition, words_of};

/// Types whose entities are called "the lamp" rather than "Lamp".
const THINGS: &str = "item object thing tool weapon";

/// The names and templates of the world, as the PDDL world from which [`Wording`] makes sentences. After its
/// entities come stand-ins for numbers and booleans, one for each place among a phrase's arguments.
pub fn lexicon(world: &World) -> model::World {
    let mut lexicon = model::World::default();
    for kind in &world.types {
        lexicon.domain.types.push(model::Type { name: kind.name.clone(), ..Default::default() });
        lexicon.problem.members.push(kind.members.iter().filter_map(|it| it.entity()).collect());
    }
    for (id, entity) in world.entities.iter_enumerated() {
        let display_name = Some(entity.display_name.clone().unwrap_or_else(|| guess_name(world, id)));
        let object = model::Object {
            name: entity.name.clone(),
            display_name,
            pronoun: entity.pronoun,
            ..Default::default()
        };
        lexicon.problem.objects.push(object);
    }
    let mut most_arguments = 0;
    for property in &world.properties {
        let phrases = FactPhrases {
            holds: property.phrase.clone(),
            fails: property.negative_phrase.clone(),
            ..Default::default()
        };
        lexicon.domain.predicates.push(model::Predicate {
            name: property.name.clone(),
            phrases,
            ..Default::default()
        });
        most_arguments = most_arguments.max(property.parameters.len() + 1);
    }
    for action in &world.actions {
        let parameters =
            action.event.parameters.iter().enumerate().map(|(place, parameter)| model::Variable {
                id: VariableId::new(place),
                name: parameter.name.clone(),
                range: model::Range::Objects(parameter.kind),
            });
        let actors = action.consenting.iter().filter_map(|term| match *term {
            Term::Constant(value) => value.entity().map(model::Term::Object),
            Term::Variable(place) => Some(model::Term::Variable(VariableId::new(place))),
        });
        lexicon.domain.actions.push(model::Action {
            name: action.event.name.clone(),
            parameters: parameters.collect(),
            actors: actors.collect(),
            phrase: action.phrase.clone(),
            ..Default::default()
        });
        most_arguments = most_arguments.max(action.event.parameters.len());
    }
    lexicon.problem.objects.extend(vec![model::Object::default(); most_arguments]);
    lexicon
}

/// "General Store", "the magic lamp", and a label such as `RoomA` as it is.
fn guess_name(world: &World, entity: ObjectId) -> String {
    let name = &world.entities[entity].name;
    let words = words_of(name);
    if words.iter().any(|word| word.chars().count() < 2 || !word.chars().skip(1).all(char::is_lowercase)) {
        return name.clone();
    }
    let mut kinds =
        world.types.iter_enumerated().filter(|(kind, _)| world.is_member(Value::Entity(entity), *kind));
    let is_thing =
        kinds.any(|(_, kind)| is_among(&kind.name, THINGS)) && world.characters().all(|it| it != entity);
    if is_thing { format!("the {}", words.join(" ").to_lowercase()) } else { words.join(" ") }
}

pub struct Phrases<'a> {
    pub world: &'a World,
    pub wording: Wording<'a>,
}

impl Phrases<'_> {
    /// Has `phrase` word the values as objects, and then puts in those that are none.
    fn with_values(&self, values: &[Value], phrase: impl FnOnce(Vec<ObjectId>) -> Words) -> Words {
        let entities = self.world.entities.len();
        let object =
            |(place, value): (usize, &Value)| value.entity().unwrap_or(ObjectId::new(entities + place));
        let words = phrase(values.iter().enumerate().map(object).collect());
        words.map_mentions(|object, role| match object.index().checked_sub(entities) {
            Some(place) => Words::from(self.world.value_text(values[place]).as_str()),
            None => Words::mention(object, role),
        })
    }

    /// "Silver took the treasure".
    pub fn step(&self, step: &Step) -> Words {
        self.with_values(&step.arguments, |objects| {
            let arguments = objects.into_iter().map(Argument::Object).collect();
            self.wording.step(&model::Step { action: step.action, arguments })
        })
    }

    /// "Silver believes that the treasure is buried", or all of it in the past.
    pub fn fact(&self, fact: &Fact, is_past: bool) -> Words {
        let plain = self.plain_fact(fact);
        let verb = if is_past { " believed that " } else { " believes that " };
        let within = |words, &believer| Words::mention(believer, Role::Subject) + verb + words;
        fact.believers.iter().rev().fold(if is_past { plain.in_the_past() } else { plain }, within)
    }

    fn plain_fact(&self, Fact { fluent, value, .. }: &Fact) -> Words {
        let property = &self.world.properties[fluent.property];
        let positive = !matches!(value, Value::Unknown | Value::Boolean(false));
        let template = if positive { &property.phrase } else { &property.negative_phrase };
        let mut values = fluent.arguments.clone();
        if property.kind != BOOLEAN {
            values.push(*value);
        }
        self.with_values(&values, |arguments| {
            if property.kind != BOOLEAN && template.is_none() {
                return self.guess_value(&property.name, &arguments, *value);
            }
            let fact = model::Fact::Plain { predicate: fluent.property, arguments };
            self.wording.literal(&GroundLiteral { positive, fact })
        })
    }

    /// "Tom is at Home", "Tom has the lamp", "Tom's money is 2". The value is the last of the `objects`.
    fn guess_value(&self, name: &str, objects: &[ObjectId], value: Value) -> Words {
        let name = words_of(name).join(" ").to_lowercase();
        let (&last, owners) = objects.split_last().expect("there is a value");
        let is_holder = self.world.characters().any(|it| it == last);
        let shown =
            if value == Value::Unknown { Words::from("unknown") } else { Words::mention(last, Role::Name) };
        match *owners {
            [thing] if is_holder && is_among(&name, "at has") => {
                Words::mention(last, Role::Subject) + " has " + Words::mention(thing, Role::Object)
            }
            [owner] if is_preposition(&name) && value == Value::Unknown => {
                Words::mention(owner, Role::Subject) + " is nowhere"
            }
            [owner] if is_preposition(&name) => {
                Words::mention(owner, Role::Subject) + format!(" is {name} ").as_str() + shown
            }
            [owner] => Words::mention(owner, Role::Possessive) + format!(" {name} is ").as_str() + shown,
            [] => Words::from(format!("the {name} is ").as_str()) + shown,
            _ => {
                let owners = Words::listed(owners.iter().map(|&it| Words::mention(it, Role::Name)).collect());
                Words::from(format!("the {name} of ").as_str()) + owners + " is " + shown
            }
        }
    }

    /// "to have the treasure and Silver to be dead".
    pub fn wish(&self, who: ObjectId, gains: &[Fact]) -> Words {
        let part = |gain: &Fact| {
            if let Some((&first, rest)) = gain.believers.split_first() {
                let belief = self.fact(&Fact { believers: rest.to_vec(), ..gain.clone() }, false);
                return Words::mention(first, Role::Object) + " to believe that " + belief;
            }
            let words = self.fact(gain, false);
            match words.to_infinitive() {
                Some((subject, infinitive)) if words.subject() == Some(who) && subject.tail() == " " => {
                    infinitive
                }
                Some((subject, infinitive)) => subject + infinitive,
                None => Words::from("it to be so that ") + words,
            }
        };
        Words::listed(gains.iter().map(part).collect())
    }

    /// "that the ring is safe and that Bob believes that it is lost", as their holder has it.
    pub fn contents(&self, mistakes: &[&Mistake], is_past: bool) -> Words {
        let content = |Mistake { belief, .. }: &&Mistake| {
            Words::from("that ")
                + self.fact(&Fact { believers: belief.believers[1..].to_vec(), ..belief.clone() }, is_past)
        };
        Words::listed(mistakes.iter().map(content).collect())
    }

    /// "Ann believes that the ring is safe, but Bob has the ring".
    pub fn mistake(&self, Mistake { belief, truth }: &Mistake) -> Words {
        let truth =
            Fact { believers: belief.believers[1..].to_vec(), fluent: belief.fluent.clone(), value: *truth };
        self.fact(belief, false) + ", but " + self.fact(&truth, false)
    }
}
