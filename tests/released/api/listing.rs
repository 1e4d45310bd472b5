//! The API as a set of lines. Each is a promise, worded so that a compatible change only adds lines.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::rustdoc::{Definition, Item, Libraries, variant};
use super::types::{EXPORTED, INTERNAL, Printer};

/// Rustdoc lists these too, but stable Rust cannot name them.
const UNSTABLE_TRAITS: [&str; 4] = ["Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"];

/// An item with several public paths goes by the one that it has in `released`.
pub fn promises(libraries: &Libraries, released: &BTreeSet<String>) -> BTreeSet<String> {
    let mut exports = Vec::new();
    find_exports(libraries, libraries.root("storyplan"), EXPORTED, &mut exports);
    exports.sort_by_key(|(path, item)| (!released.contains(&heading(path, *item)), path.clone()));
    let mut public_names: BTreeMap<Definition, String> = BTreeMap::new();
    for (path, item) in &exports {
        public_names.entry(item.definition()).or_insert_with(|| path.clone());
    }

    let printer = |item| Printer { libraries, public_names: &public_names, item, self_type: "Self" };
    let mut lines = Lines::default();
    for (path, item) in &exports {
        let name = &public_names[&item.definition()];
        if name == path {
            lines.add(heading(path, *item));
            lines.add_item(path, printer(*item));
        } else {
            lines.add(format!("{path} is {name}"));
        }
    }
    for item in libraries.items().filter(|item| item.kind() == "impl") {
        lines.add_impl(printer(item));
    }
    lines.0
}

fn heading(path: &str, item: Item) -> String {
    format!("{path} {}", item.kind())
}

fn find_exports<'a>(
    libraries: &'a Libraries,
    module: Item<'a>,
    prefix: &str,
    exports: &mut Vec<(String, Item<'a>)>,
) {
    for member in module.members(&module.details()["items"]) {
        let (name, item) = match member.kind() {
            "use" => (
                member.details()["name"].as_str().unwrap(),
                libraries.follow(member, &member.details()["id"]),
            ),
            _ => (member.name(), member),
        };
        if member.details()["is_glob"] == true {
            find_exports(libraries, item, prefix, exports);
            continue;
        }
        if item.kind() == "module" {
            find_exports(libraries, item, &format!("{prefix}{name}::"), exports);
        }
        exports.push((format!("{prefix}{name}"), item));
    }
}

#[derive(Default)]
struct Lines(BTreeSet<String>);

impl Lines {
    fn add(&mut self, line: String) {
        self.0.insert(line);
    }

    fn add_item(&mut self, path: &str, printer: Printer) {
        let item = printer.item;
        let details = item.details();
        if matches!(item.kind(), "struct" | "enum" | "trait") {
            let generics = printer.generics(&details["generics"]);
            if !generics.is_empty() {
                self.add(format!("{path} takes {generics}"));
            }
        }
        match item.kind() {
            "module" => {}
            "struct" => self.add_fields(path, printer),
            "enum" => self.add_variants(path, printer),
            "trait" => self.add_trait(path, printer),
            "function" => self.add_function(path, printer),
            "constant" | "assoc_const" => self.add(format!("{path}: {}", printer.of_type(&details["type"]))),
            "type_alias" | "assoc_type" => {
                self.add(format!("{path} = {}", printer.of_type(&details["type"])))
            }
            kind => panic!("cannot yet list {path}, which is a {kind}"),
        }
    }

    fn add_function(&mut self, path: &str, printer: Printer) {
        let function = printer.item.details();
        let header = &function["header"];
        assert!(header["is_unsafe"] == false && header["is_async"] == false, "cannot yet list {path}");
        self.add(format!("{path}{}", printer.signature(function)));
        if header["is_const"] == true {
            self.add(format!("{path} is const"));
        }
    }

    /// Of a struct or a variant.
    fn add_fields(&mut self, path: &str, printer: Printer) {
        let item = printer.item;
        let (shape, content) = variant(&item.details()["kind"]);
        let (fields, has_private_fields) = match content {
            Value::Null => (Vec::new(), false),
            Value::Array(ids) => (item.members(content), ids.contains(&Value::Null)),
            _ => (item.members(&content["fields"]), content["has_stripped_fields"] == true),
        };
        for field in &fields {
            self.add(format!("{path}.{}: {}", field.name(), printer.of_type(field.details())));
        }
        if item.is_exhaustive() && !has_private_fields {
            self.add(match (content, shape) {
                (Value::Null, _) => format!("{path} is a value"),
                (_, "tuple") => format!("{path} is built from ({})", names(&fields)),
                _ => format!("{path} is built from {{{}}}", names(&fields)),
            });
        }
    }

    fn add_variants(&mut self, path: &str, printer: Printer) {
        let item = printer.item;
        let variants = item.members(&item.details()["variants"]);
        let can_be_cast = variants.iter().all(|it| it.details()["kind"] == "plain");
        let mut discriminant: i128 = 0;
        for &variant in &variants {
            let path = format!("{path}::{}", variant.name());
            self.add_fields(&path, Printer { item: variant, ..printer });
            if let Some(written) = variant.details()["discriminant"]["value"].as_str() {
                discriminant = written.parse().unwrap();
            }
            if can_be_cast {
                self.add(format!("{path} casts to {discriminant}"));
            }
            discriminant += 1;
        }
        if item.is_exhaustive() {
            self.add(format!("{path} is one of {{{}}}", names(&variants)));
        }
    }

    fn add_trait(&mut self, path: &str, printer: Printer) {
        let details = printer.item.details();
        let mut required = Vec::new();
        for member in printer.item.members(&details["items"]) {
            self.add_item(&format!("{path}::{}", member.name()), Printer { item: member, ..printer });
            if member.details()["has_body"] != true {
                required.push(member);
            }
        }
        let supertraits = printer.bounds(&details["bounds"]);
        self.add(format!("{path} is implemented with {{{}}} for [{supertraits}]", names(&required)));
        if details["is_dyn_compatible"] == true {
            self.add(format!("{path} is dyn compatible"));
        }
    }

    fn add_impl(&mut self, printer: Printer) {
        let details = printer.item.details();
        if !details["blanket_impl"].is_null() || details["is_negative"] == true {
            return;
        }
        let Some(self_type) = printer.exported_impl_target() else { return };
        let printer = Printer { self_type: &self_type, ..printer };
        let generics = printer.generics(&details["generics"]);
        let members = printer.item.members(&details["items"]);
        if details["trait"].is_null() {
            for member in members {
                let path = format!("{self_type}{generics}::{}", member.name());
                self.add_item(&path, Printer { item: member, ..printer });
            }
            return;
        }
        let trait_name = printer.path(&details["trait"]);
        if trait_name.contains(INTERNAL) || UNSTABLE_TRAITS.contains(&trait_name.as_str()) {
            return;
        }
        let line = format!("{self_type} implements{generics} {trait_name}");
        for member in members.into_iter().filter(|member| member.kind() == "assoc_type") {
            self.add_item(&format!("{line} with {}", member.name()), Printer { item: member, ..printer });
        }
        self.add(line);
    }
}

impl Printer<'_> {
    /// The type that an `impl` is for, if users can name it, and it or the trait is ours.
    fn exported_impl_target(self) -> Option<String> {
        let details = self.item.details();
        let target = self.of_type(&details["for"]);
        if target.contains(INTERNAL) {
            return None;
        }
        let is_ours = target.contains(EXPORTED)
            || !details["trait"].is_null() && self.path(&details["trait"]).contains(EXPORTED);
        is_ours.then_some(target)
    }
}

fn names(items: &[Item]) -> String {
    let names: BTreeSet<_> = items.iter().map(|item| item.name()).collect();
    Vec::from_iter(names).join(", ")
}
