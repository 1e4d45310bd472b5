//! `storyplan-glue MODULE FOLDER`: does what `wasm-bindgen` would, so that nobody has to install the
//! version of it that matches.

use std::error::Error;

use wasm_bindgen_cli_support::{Bindgen, Output};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, module, folder] = &std::env::args_os().collect::<Vec<_>>()[..] else {
        return Err("usage: storyplan-glue MODULE FOLDER".into());
    };
    let mut output = Bindgen::new()
        .input_path(module)
        .out_name("storyplan")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        // After a trap, the package goes on with a fresh instance.
        .reset_state_function(true)
        .generate_output()?;
    name_by_likeness(&mut output);
    Ok(output.emit(folder)?)
}

/// `build.js` sorts the functions by name. With these names the copies of a generic function lie side by side,
/// the most alike together, and gzip stores little more than one of them.
fn name_by_likeness(output: &mut Output) {
    let functions = &mut output.wasm_mut().funcs;
    let sizes: Vec<_> = functions.iter_local().map(|(id, function)| (id, function.size())).collect();
    for (id, size) in sizes {
        if let Some(name) = &mut functions.get_mut(id).name {
            let (path, hash) = name.rsplit_once("::").unwrap_or((name, ""));
            *name = format!("{path} {size:08} {hash}");
        }
    }
}
