//! The types as PDDL declares them: each under its direct parents.
//!
//! An `either` becomes a parent of what it lists, since planners take `either` in few places. Of types that have
//! the same objects in every problem, only the first is declared.

use std::collections::BTreeMap;

use storyplan_model::{IndexVec, TypeId, World};

pub struct Hierarchy<'a> {
    world: &'a World,
    representatives: IndexVec<TypeId, TypeId>,
}

impl<'a> Hierarchy<'a> {
    pub fn new(world: &'a World) -> Self {
        let types = &world.domain.types;
        let mut first = BTreeMap::new();
        let representative =
            |id: TypeId| *first.entry(Vec::from_iter(types[id].subtypes.iter())).or_insert(id);
        Self { world, representatives: types.indices().map(representative).collect() }
    }

    pub fn name(&self, kind: TypeId) -> &'a str {
        &self.world.domain.types[self.representatives[kind]].name
    }

    /// Such as `knight king - male`.
    pub fn declarations(&self) -> Vec<String> {
        let types = &self.world.domain.types;
        let includes = |outer: TypeId, inner: TypeId| types[inner].subtypes.is_subset(&types[outer].subtypes);
        let mut declared: Vec<TypeId> =
            types.indices().filter(|&id| self.representatives[id] == id).collect();
        declared.sort_by_cached_key(|&id| types[id].subtypes.len());
        let mut children: BTreeMap<Option<TypeId>, Vec<TypeId>> = BTreeMap::new();
        for (place, &child) in declared.iter().enumerate().filter(|&(_, &id)| self.name(id) != "object") {
            let mut parents = Vec::new();
            for &wider in declared[place + 1..].iter().filter(|&&wider| includes(wider, child)) {
                if !parents.iter().any(|&parent| includes(wider, parent)) {
                    parents.push(wider);
                    children.entry(Some(wider)).or_default().push(child);
                }
            }
            if parents.is_empty() {
                children.entry(None).or_default().push(child);
            }
        }
        let declare = |(parent, mut children): (Option<TypeId>, Vec<TypeId>)| {
            children.sort();
            let names: Vec<&str> = children.into_iter().map(|child| self.name(child)).collect();
            format!("{} - {}", names.join(" "), parent.map_or("object", |parent| self.name(parent)))
        };
        children.into_iter().map(declare).collect()
    }

    /// A typed list, in which neighbours of one type share it: `?from ?to - place`.
    pub fn typed(&self, items: impl IntoIterator<Item = (String, TypeId)>) -> Vec<String> {
        let items: Vec<(String, &str)> =
            items.into_iter().map(|(name, kind)| (name, self.name(kind))).collect();
        let mut list = Vec::new();
        for (place, (name, kind)) in items.iter().enumerate() {
            let needs_type = items.get(place + 1).map_or(*kind != "object", |(_, next)| next != kind);
            list.push(if needs_type { format!("{name} - {kind}") } else { name.clone() });
        }
        list
    }
}
