//! Which files make a world together, by the rules of `docs/editors.md`.

use std::cmp::Reverse;
use std::path::Path;
use std::rc::Rc;

use crate::workspace::{File, Workspace, World, entries, resolve};

impl Workspace {
    /// The world in which a file is checked.
    pub fn world_of(&mut self, file: &Rc<File>) -> World {
        let mut worlds = self.worlds_with(file);
        let recency = |world: &World| self.open.iter().position(|open| Rc::ptr_eq(open, problem_of(world)));
        let latest = (0..worlds.len()).filter_map(|index| Some((recency(&worlds[index])?, index))).min();
        // Of many problems, any one would draw warnings about actions that only the others need.
        let stands_alone = worlds.len() > 1 && file.part.has_laws && !file.part.has_beliefs;
        match latest {
            Some((_, index)) => worlds.swap_remove(index),
            None if stands_alone => World(vec![file.clone()]),
            None => worlds.swap_remove(0),
        }
    }

    /// Every world that it is a part of. There is at least one.
    pub fn worlds_with(&mut self, file: &Rc<File>) -> Vec<World> {
        if file.part.has_goal || !file.part.named_files.is_empty() {
            return vec![self.gather(file)];
        }
        let folder = file.path.parent().unwrap_or(Path::new(""));
        let mut folders = vec![folder.to_owned()];
        folders.extend(entries(folder).filter(|it| it.is_dir()));
        folders[1..].sort();
        let mut others: Vec<_> = folders.iter().flat_map(|it| self.files_in(it, &file.path)).collect();
        let elsewhere = self.open.iter().filter(|open| others.iter().all(|it| it.path != open.path));
        others.extend(elsewhere.cloned().collect::<Vec<_>>());

        others.retain(|it| it.part.has_problem && it.part.has_beliefs == file.part.has_beliefs);
        // A town is a world by itself only while it has no quest.
        if others.iter().any(|it| it.part.has_goal) {
            others.retain(|it| it.part.has_goal);
        }
        let mut neighbours = Neighbours::default();
        let worlds = others.iter().map(|problem| self.gather_among(problem, &mut neighbours));
        let worlds: Vec<World> = worlds.filter(|world| world.source_of(&file.path).is_some()).collect();
        if worlds.is_empty() { vec![self.gather(file)] } else { worlds }
    }

    fn gather(&mut self, problem: &Rc<File>) -> World {
        self.gather_among(problem, &mut Neighbours::default())
    }

    /// The files that `problem` needs, and then that.
    fn gather_among(&mut self, problem: &Rc<File>, neighbours: &mut Neighbours) -> World {
        let folder = problem.path.parent().unwrap_or(Path::new(""));
        let part = &problem.part;
        let mut files = Vec::new();
        if !part.named_files.is_empty() {
            files.extend(part.named_files.iter().filter_map(|name| self.file_at(&resolve(folder, name))));
        } else if part.has_problem && !part.has_laws {
            let beside = neighbours.within(folder, problem, self);
            let above = folder.parent().map_or(Vec::new(), |it| neighbours.within(it, problem, self));
            let domain =
                [&beside, &above, &self.open].into_iter().find_map(|files| named_domain(problem, files));
            files.extend(domain.or_else(|| only_domain(problem, &beside)));
            let is_town = |it: &&Rc<File>| {
                let other = &it.part;
                other.has_problem && !other.has_laws && !other.has_goal && is_for_same_domain(it, problem)
            };
            // Two towns are alternatives, as is a quest whose goal is not written yet.
            let towns = beside.iter().filter(is_town).filter(|_| part.has_goal);
            let town = towns.max_by_key(|it| (likeness(it, problem), it.text.plain.len()));
            files.extend(town.filter(|_| lacks_objects(&files, problem)).cloned());
        }
        files.retain(|it| it.path != problem.path);
        files.push(problem.clone());
        World(files)
    }
}

/// The files of folders that have been listed, since a folder may hold many problems.
#[derive(Default)]
struct Neighbours(Vec<(std::path::PathBuf, Vec<Rc<File>>)>);

impl Neighbours {
    fn within(&mut self, folder: &Path, like: &File, workspace: &mut Workspace) -> Vec<Rc<File>> {
        let key = folder.join("*").with_extension(like.path.extension().unwrap_or_default());
        if let Some((_, files)) = self.0.iter().find(|(known, _)| *known == key) {
            return files.clone();
        }
        let files = workspace.files_in(folder, &like.path);
        self.0.push((key, files.clone()));
        files
    }
}

/// Whether a problem uses objects that neither it nor its `domain` declares, as a quest without its town does.
fn lacks_objects(domain: &[Rc<File>], problem: &Rc<File>) -> bool {
    let symbols = World([domain, std::slice::from_ref(problem)].concat()).symbols();
    symbols.reading.diagnostics.iter().any(|it| matches!(it.code, "unknown-object" | "unknown-name"))
}

fn problem_of(world: &World) -> &Rc<File> {
    world.0.last().expect("a world has a file")
}

fn is_for_same_domain(one: &File, other: &File) -> bool {
    one.part.has_beliefs == other.part.has_beliefs && one.part.domain == other.part.domain
}

fn is_domain(file: &File) -> bool {
    file.part.has_laws && !file.part.has_goal
}

fn named_domain(problem: &File, files: &[Rc<File>]) -> Option<Rc<File>> {
    let domains = files.iter().filter(|it| is_domain(it) && is_for_same_domain(it, problem));
    domains.min_by_key(|it| (Reverse(likeness(it, problem)), it.path.as_os_str().len())).cloned()
}

/// A problem may misname its domain, or not name it.
fn only_domain(problem: &File, files: &[Rc<File>]) -> Option<Rc<File>> {
    let mut domains =
        files.iter().filter(|it| is_domain(it) && it.part.has_beliefs == problem.part.has_beliefs);
    domains.next().filter(|_| domains.next().is_none()).cloned()
}

/// The words that their file names share, as `p01-domain.pddl` and `p01.pddl` do.
fn likeness(one: &File, other: &File) -> usize {
    let [one, other] = [one, other].map(|it| it.path.file_stem().unwrap_or_default().to_string_lossy());
    let is_separator = |it: char| !it.is_alphanumeric();
    one.split(is_separator).filter(|word| other.split(is_separator).any(|it| it == *word)).count()
}
