//! Types and signatures as text, in the names that users of `storyplan` write.

use std::collections::BTreeMap;

use serde_json::Value;

use super::rustdoc::{Definition, Item, Libraries, list, text, variant};

/// Opens the name of a type of ours that `storyplan` does not export.
pub const INTERNAL: &str = "internal::";
/// Opens the name of a type that it does.
pub const EXPORTED: &str = "storyplan::";

#[derive(Clone, Copy)]
pub struct Printer<'a> {
    pub libraries: &'a Libraries,
    pub public_names: &'a BTreeMap<Definition, String>,
    /// The item in which the types are written.
    pub item: Item<'a>,
    /// What `Self` stands for.
    pub self_type: &'a str,
}

impl Printer<'_> {
    pub fn of_type(self, json: &Value) -> String {
        match variant(json) {
            ("resolved_path", path) => self.path(path),
            ("generic", name) if name == "Self" => self.self_type.to_owned(),
            ("generic" | "primitive", name) => text(name).to_owned(),
            ("tuple", parts) => format!("({})", self.types(parts)),
            ("slice", element) => format!("[{}]", self.of_type(element)),
            ("array", array) => format!("[{}; {}]", self.of_type(&array["type"]), text(&array["len"])),
            ("impl_trait", bounds) => format!("impl {}", self.bounds(bounds)),
            ("borrowed_ref", reference) => {
                let lifetime = lifetime(&reference["lifetime"]).map_or(String::new(), |it| format!("{it} "));
                let access = if reference["is_mutable"] == true { "mut " } else { "" };
                format!("&{lifetime}{access}{}", self.of_type(&reference["type"]))
            }
            ("dyn_trait", object) => {
                let mut bounds: Vec<_> =
                    list(&object["traits"]).iter().map(|it| self.path(&it["trait"])).collect();
                bounds.extend(lifetime(&object["lifetime"]).map(String::from));
                format!("dyn {}", bounds.join(" + "))
            }
            ("qualified_path", path) => {
                format!("<{}>::{}", self.of_type(&path["self_type"]), text(&path["name"]))
            }
            ("function_pointer", function) => {
                let inputs: Vec<_> =
                    list(&function["sig"]["inputs"]).iter().map(|it| self.of_type(&it[1])).collect();
                format!("fn({}){}", inputs.join(", "), self.output(&function["sig"]["output"]))
            }
            (kind, _) => panic!("cannot yet list a type of the kind {kind}"),
        }
    }

    /// A type or trait by name, with its arguments.
    pub fn path(self, path: &Value) -> String {
        let definition = self.item.definition_of(&path["id"]);
        let (library, _) = definition.split_once("::").unwrap();
        let (_, name) = definition.rsplit_once("::").unwrap();
        // Other people's types go without their modules, which are private and change.
        let name = match (self.public_names.get(&definition), library) {
            (Some(public_name), _) => public_name.clone(),
            _ if self.libraries.contains(library) => format!("{INTERNAL}{name}"),
            (_, "std" | "core" | "alloc") => name.to_owned(),
            _ => format!("{}::{name}", library.trim_end_matches("_core")),
        };
        name + &self.arguments(&path["args"])
    }

    /// What follows a function's name. The names of parameters are no part of the API.
    pub fn signature(self, function: &Value) -> String {
        let mut inputs = Vec::new();
        for input in list(&function["sig"]["inputs"]) {
            let receiver = if input[0] == "self" { "self: " } else { "" };
            inputs.push(format!("{receiver}{}", self.of_type(&input[1])));
        }
        let generics = self.generics(&function["generics"]);
        format!("{generics}({}){}", inputs.join(", "), self.output(&function["sig"]["output"]))
    }

    /// Parameters and their bounds, those of a `where` clause included.
    pub fn generics(self, generics: &Value) -> String {
        let mut parts = Vec::new();
        for parameter in list(&generics["params"]) {
            let name = text(&parameter["name"]);
            match variant(&parameter["kind"]) {
                ("type", details) if details["is_synthetic"] == true => {}
                ("type", details) if !list(&details["bounds"]).is_empty() => {
                    parts.push(format!("{name}: {}", self.bounds(&details["bounds"])));
                }
                _ => parts.push(name.to_owned()),
            }
        }
        for predicate in list(&generics["where_predicates"]) {
            let bound = &predicate["bound_predicate"];
            parts.push(format!("{}: {}", self.of_type(&bound["type"]), self.bounds(&bound["bounds"])));
        }
        in_angle_brackets(&parts)
    }

    pub fn bounds(self, bounds: &Value) -> String {
        let print = |bound| match variant(bound) {
            ("trait_bound", it) if it["modifier"] == "maybe" => format!("?{}", self.path(&it["trait"])),
            ("trait_bound", it) => self.path(&it["trait"]),
            ("outlives", lifetime) => text(lifetime).to_owned(),
            (kind, _) => panic!("cannot yet list a bound of the kind {kind}"),
        };
        list(bounds).iter().map(print).collect::<Vec<_>>().join(" + ")
    }

    fn arguments(self, arguments: &Value) -> String {
        if arguments.is_null() {
            return String::new();
        }
        let (style, arguments) = variant(arguments);
        if style == "parenthesized" {
            return format!("({}){}", self.types(&arguments["inputs"]), self.output(&arguments["output"]));
        }
        let mut parts = Vec::new();
        for argument in list(&arguments["args"]) {
            match variant(argument) {
                ("lifetime", name) => parts.extend(lifetime(name).map(String::from)),
                (_, argument) => parts.push(self.of_type(argument)),
            }
        }
        for constraint in list(&arguments["constraints"]) {
            let value = self.of_type(&constraint["binding"]["equality"]["type"]);
            parts.push(format!("{} = {value}", text(&constraint["name"])));
        }
        in_angle_brackets(&parts)
    }

    fn types(self, types: &Value) -> String {
        list(types).iter().map(|it| self.of_type(it)).collect::<Vec<_>>().join(", ")
    }

    fn output(self, output: &Value) -> String {
        if output.is_null() { String::new() } else { format!(" -> {}", self.of_type(output)) }
    }
}

/// `None` if it is elided.
fn lifetime(name: &Value) -> Option<&str> {
    name.as_str().filter(|&name| name != "'_")
}

fn in_angle_brackets(parts: &[String]) -> String {
    if parts.is_empty() { String::new() } else { format!("<{}>", parts.join(", ")) }
}
