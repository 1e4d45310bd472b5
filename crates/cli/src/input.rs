//! From files and options to the library's values.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use storyplan::{Compilation, Error, Example, Input, Loader, Options};

use crate::arguments::{Beliefs, Method, Seed, Setting, WorldSource};
use crate::{folder, output, usage};

pub fn read(path: &Path) -> Result<Input, Error> {
    let is_standard_input = output::is_dash(path);
    let name = if is_standard_input { "<stdin>".into() } else { path.display().to_string() };
    // One byte past the limit is enough for the parser to refuse it, even if the file has no end.
    let most = Input::MAX_BYTES as u64 + 1;
    let mut bytes = Vec::new();
    let result = match is_standard_input {
        true => io::stdin().lock().take(most).read_to_end(&mut bytes),
        false => File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)),
    };
    match result {
        Ok(_) => Ok(Input::new(name, bytes)),
        Err(cause) => {
            let error = Error::new("unreadable-file", format!("cannot read `{name}`: {cause}"));
            let is_example = cause.kind() == io::ErrorKind::NotFound && Example::named(&name).is_ok();
            Err(if is_example {
                error.with_help(format!("for the built-in world, say `--example {name}`"))
            } else if path.is_dir() {
                error.with_help(folder::advice(path))
            } else {
                error
            })
        }
    }
}

impl WorldSource {
    pub fn loader(&self) -> Result<Loader, Error> {
        Ok(self.loader_and_inputs()?.0)
    }

    /// With the contents of the files.
    pub fn loader_and_inputs(&self) -> Result<(Loader, Vec<Input>), Error> {
        self.read_files(&self.files)
    }

    /// For a command whose last file is not part of the world. `role` names that file.
    pub fn loader_and_last(&self, role: &str) -> Result<(Loader, Input), Error> {
        match self.files.split_last() {
            Some((last, world)) if !world.is_empty() || self.example.is_some() => {
                Ok((self.read_files(world)?.0, read(last)?))
            }
            _ => Err(usage::error(format!("expected DOMAIN PROBLEM {role}, or `--example NAME` and {role}"))),
        }
    }

    fn read_files(&self, files: &[PathBuf]) -> Result<(Loader, Vec<Input>), Error> {
        let mut inputs = Vec::new();
        let loader = match (&self.example, files) {
            (Some(name), []) => Example::named(name)?.loader(),
            (Some(_), [file, ..]) => {
                let file = file.display();
                return Err(usage::error(format!(
                    "`--example` stands for the world's files, but `{file}` was given too"
                )));
            }
            (None, []) => {
                return Err(usage::error("no world was given")
                    .with_help("name a domain and a problem, or try `--example aladdin`"));
            }
            (None, files) => {
                inputs = files.iter().map(|file| read(file)).collect::<Result<_, _>>()?;
                inputs.iter().cloned().fold(Loader::new(), Loader::input)
            }
        };
        let loader = self.constraint.iter().fold(loader, Loader::constraint);
        let loader = self.require.iter().fold(loader, Loader::require);
        let loader = self.game_only.iter().fold(loader, Loader::game_only);
        Ok((self.forbid.iter().fold(loader, Loader::forbid), inputs))
    }
}

impl Setting {
    pub fn options(&self, world: &WorldSource) -> Result<Options, Error> {
        if world.files.iter().chain(&self.after).filter(|path| output::is_dash(path)).count() > 1 {
            return Err(usage::error("only one input can be `-`, the standard input"));
        }
        let mut options = self.player.iter().fold(Options::new(), Options::player);
        if let Some(rules) = self.rules {
            options = options.rules(rules);
        }
        if let Some(path) = &self.after {
            options = options.after(read(path)?);
        }
        Ok(self.beliefs.add_to(options))
    }
}

impl Seed {
    pub fn add_to(&self, options: Options) -> Options {
        self.seed.into_iter().fold(options, Options::seed)
    }
}

impl Beliefs {
    pub fn add_to(&self, options: Options) -> Options {
        let limit = |given: Option<i64>| given.and_then(|limit| usize::try_from(limit).ok()).into_iter();
        let options = self.goal.into_iter().fold(options, Options::goal);
        let options = limit(self.atl).fold(options, Options::max_steps);
        let options = limit(self.ctl).fold(options, Options::max_plan_steps);
        limit(self.el).fold(options, Options::max_belief_depth)
    }
}

impl Method {
    pub fn add_to(&self, mut options: Options) -> Result<Options, Error> {
        if let Some(compilation) = self.compilation {
            options = options.compilation(compilation);
        }
        if let Some(depth) = self.meta_depth {
            self.must_be_meta("--meta-depth")?;
            options = options.meta_depth(depth);
        }
        for (first, second) in &self.meta_order {
            self.must_be_meta("--meta-order")?;
            options = options.meta_ordering(first, second);
        }
        Ok(options)
    }

    pub fn must_be_meta(&self, option: &str) -> Result<(), Error> {
        match self.compilation {
            Some(Compilation::Meta) => Ok(()),
            _ => Err(usage::error(format!("`{option}` needs `--compilation meta`"))),
        }
    }
}
