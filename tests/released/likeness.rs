//! When a result is as good as a recorded one, for a program that reads it.

use serde_json::Value;

/// How much of a field must stay the same.
#[derive(Clone, Copy)]
enum Rule {
    Same,
    /// A list whose order means nothing.
    SameSet,
    /// A list that may gain members.
    Superset,
    /// Only the type.
    SameType,
    /// A list that may hold other members with the same fields, but not none.
    SomeMembers,
}

fn rule_for(field: &str) -> Rule {
    match field {
        // Wording for people.
        "summary" | "sentence" | "prose" | "message" | "help" | "label" | "description" | "title" => {
            Rule::SameType
        }
        // They describe the planner's insides, or choose among equally good answers.
        "stages" | "findings" | "repairs" | "advice" => Rule::SomeMembers,
        "links" | "orderings" | "frames" | "facts" | "options" | "faults" | "characters" | "makes" => {
            Rule::SameSet
        }
        "diagnostics" | "flags" | "examples" => Rule::Superset,
        // In a schema.
        "oneOf" | "enum" | "required" => Rule::Superset,
        _ => Rule::Same,
    }
}

/// The first way in which `now` fails a reader of `recorded`. It may have more fields.
pub fn compare(recorded: &Value, now: &Value) -> Result<(), String> {
    compare_by(Rule::Same, recorded, now)
}

fn compare_by(rule: Rule, recorded: &Value, now: &Value) -> Result<(), String> {
    match (recorded, now, rule) {
        (Value::Object(recorded), Value::Object(now), _) => {
            for (field, value) in recorded {
                let value_now = now.get(field).ok_or_else(|| format!(".{field} is gone"))?;
                compare_by(rule_for(field), value, value_now).map_err(|fault| format!(".{field}{fault}"))?;
            }
            Ok(())
        }
        (Value::Array(recorded), Value::Array(now), _) => compare_lists(rule, recorded, now),
        (Value::String(_), Value::String(_), Rule::SameType) => Ok(()),
        _ if recorded == now => Ok(()),
        _ => Err(format!(" was {recorded}, and is {now}")),
    }
}

fn compare_lists(rule: Rule, recorded: &[Value], now: &[Value]) -> Result<(), String> {
    match rule {
        Rule::SameType => Ok(()),
        Rule::SomeMembers => {
            let Some(sample) = recorded.first() else { return Ok(()) };
            let sample_now = now.first().ok_or(" is now empty")?;
            let mut fields = sample.as_object().into_iter().flat_map(|fields| fields.keys());
            match fields.find(|field| sample_now.get(field).is_none()) {
                Some(field) => Err(format!("[0].{field} is gone")),
                None => Ok(()),
            }
        }
        Rule::Same | Rule::SameSet if recorded.len() != now.len() => {
            Err(format!(" had {} members, and has {}", recorded.len(), now.len()))
        }
        Rule::Same => {
            for (place, (member, member_now)) in recorded.iter().zip(now).enumerate() {
                compare(member, member_now).map_err(|fault| format!("[{place}]{fault}"))?;
            }
            Ok(())
        }
        Rule::SameSet | Rule::Superset => {
            let is_kept = |member: &Value| now.iter().any(|member_now| compare(member, member_now).is_ok());
            match recorded.iter().find(|member| !is_kept(member)) {
                Some(lost) => Err(format!(" has lost {lost}")),
                None => Ok(()),
            }
        }
    }
}

#[test]
fn a_result_may_gain_fields_and_change_its_wording_and_nothing_else() {
    use serde_json::json;
    let recorded =
        json!({"summary": "a", "limit": null, "steps": [1, 2], "links": [1, 2], "stages": [{"name": 1}]});
    let with = |field: &str, value: Value| {
        let mut now = recorded.clone();
        now[field] = value;
        compare(&recorded, &now)
    };
    assert_eq!(with("new", json!(1)), Ok(()));
    assert_eq!(with("summary", json!("b")), Ok(()));
    assert_eq!(with("links", json!([2, 1])), Ok(()));
    assert_eq!(with("stages", json!([{"name": 7}, {"name": 8}])), Ok(()));

    assert_eq!(with("summary", json!(null)).unwrap_err(), ".summary was \"a\", and is null");
    assert_eq!(with("steps", json!([2, 1])).unwrap_err(), ".steps[0] was 1, and is 2");
    assert_eq!(with("steps", json!([1, 2, 3])).unwrap_err(), ".steps had 2 members, and has 3");
    assert_eq!(with("links", json!([1, 1])).unwrap_err(), ".links has lost 2");
    assert_eq!(with("stages", json!([])).unwrap_err(), ".stages is now empty");
    assert_eq!(with("stages", json!([{}])).unwrap_err(), ".stages[0].name is gone");
    assert_eq!(compare(&json!({"limit": null}), &json!({})).unwrap_err(), ".limit is gone");
}
