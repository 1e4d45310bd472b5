//! Rustdoc's JSON for the workspace's libraries, with links followed from one crate into another.
//!
//! The tools that list or compare APIs read one crate at a time, and so miss what `storyplan` re-exports.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

/// The path at which an item is defined, such as `storyplan_model::monitor::Limit`.
pub type Definition = String;

pub struct Libraries(BTreeMap<String, Value>);

/// An item, with the crate that gives the ids in it their meaning.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    library: &'a Value,
    json: &'a Value,
}

pub fn document_libraries() -> Libraries {
    // A folder of its own, since these settings would make cargo rebuild the usual one.
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("api");
    let documents = target.join("doc");
    if documents.exists() {
        std::fs::remove_dir_all(&documents).unwrap();
    }
    let output = Command::new(env!("CARGO"))
        .args(["doc", "--locked", "--no-deps", "--lib", "--target-dir"])
        .arg(&target)
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTDOCFLAGS", "-Z unstable-options --output-format json")
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let mut libraries = BTreeMap::new();
    for entry in std::fs::read_dir(documents).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "json") {
            let name = path.file_stem().unwrap().to_string_lossy().into_owned();
            libraries.insert(name, serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap());
        }
    }
    Libraries(libraries)
}

impl Libraries {
    pub fn root(&self, name: &str) -> Item<'_> {
        let library = &self.0[name];
        Item { library, json: &library["index"][library["root"].to_string()] }
    }

    pub fn contains(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub fn items(&self) -> impl Iterator<Item = Item<'_>> {
        self.0.values().flat_map(|library| {
            library["index"].as_object().unwrap().values().map(move |json| Item { library, json })
        })
    }

    /// The item that `id` stands for within `user`, in whichever crate it is defined.
    pub fn follow<'a>(&'a self, user: Item<'a>, id: &Value) -> Item<'a> {
        if let Some(item) = user.neighbour(id) {
            return item;
        }
        let wanted = &user.library["paths"][id.to_string()];
        let home = wanted["path"][0].as_str().and_then(|name| self.0.get(name));
        let library = home.unwrap_or_else(|| panic!("{wanted} is re-exported from outside the workspace"));
        let mut paths = library["paths"].as_object().unwrap().iter();
        let found = paths.find(|(_, it)| it["path"] == wanted["path"] && it["kind"] == wanted["kind"]);
        let (id, _) = found.unwrap_or_else(|| panic!("{wanted} is not in its crate's documentation"));
        Item { library, json: &library["index"][id] }
    }
}

impl<'a> Item<'a> {
    pub fn name(self) -> &'a str {
        text(&self.json["name"])
    }

    /// Such as `struct` or `impl`.
    pub fn kind(self) -> &'a str {
        variant(&self.json["inner"]).0
    }

    /// What rustdoc says of an item of this kind.
    pub fn details(self) -> &'a Value {
        variant(&self.json["inner"]).1
    }

    pub fn is_exhaustive(self) -> bool {
        // Older versions of rustdoc give attributes as they are written.
        !list(&self.json["attrs"]).iter().any(|it| it == "non_exhaustive" || it == "#[non_exhaustive]")
    }

    pub fn definition(self) -> Definition {
        self.definition_of(&self.json["id"])
    }

    pub fn definition_of(self, id: &Value) -> Definition {
        let segments = list(&self.library["paths"][id.to_string()]["path"]);
        segments.iter().map(text).collect::<Vec<_>>().join("::")
    }

    /// The visible items among `ids`, such as fields or methods.
    pub fn members(self, ids: &'a Value) -> Vec<Item<'a>> {
        list(ids).iter().filter_map(|id| self.neighbour(id)).collect()
    }

    fn neighbour(self, id: &Value) -> Option<Item<'a>> {
        let json = self.library["index"].get(id.to_string())?;
        Some(Item { library: self.library, json })
    }
}

/// The tag and content of a Rust enum in JSON.
pub fn variant(value: &Value) -> (&str, &Value) {
    match value {
        Value::String(tag) => (tag, &Value::Null),
        Value::Object(map) if map.len() == 1 => map.iter().next().map(|(tag, it)| (&**tag, it)).unwrap(),
        _ => panic!("rustdoc's format has changed: expected an enum, found {value}"),
    }
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("rustdoc's format has changed: expected a list, found {value}"))
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("rustdoc's format has changed: expected text, found {value}"))
}
