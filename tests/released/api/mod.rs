//! The public API of the `storyplan` crate, against the list of what was released.

mod listing;
mod rustdoc;
mod types;

use std::collections::BTreeSet;

use expect_test::expect_file;
use storyplan::{Cancel, Example, Limit, Monitor};

use crate::in_this_folder;

#[test]
#[ignore = "runs rustdoc on every library, which takes half a minute"]
fn nothing_released_is_changed_and_every_addition_is_listed() {
    let released: BTreeSet<String> = include_str!("released.txt").lines().map(String::from).collect();
    let current = listing::promises(&rustdoc::document_libraries(), &released);

    let broken: String = released.difference(&current).map(|line| format!("  {line}\n")).collect();
    let added: String = current.difference(&released).map(|line| format!("{line}\n")).collect();
    assert!(broken.is_empty(), "These were released, and must be restored:\n{broken}\nNew lines:\n{added}");
    expect_file![in_this_folder("api/added.txt")].assert_eq(&added);
}

/// Rustdoc leaves out the methods of a trait object, and the auto traits of an `impl Trait`.
#[test]
fn what_rustdoc_does_not_list_is_still_there() {
    let cancel = Cancel::new();
    cancel.cancel();
    assert_eq!((&cancel as &dyn Monitor).check(), Err(Limit::Cancelled));

    let mut examples: Box<dyn Iterator<Item = Example> + Send + Sync + Unpin> = Box::new(Example::all());
    assert!(examples.any(|example| example.name() == "aladdin"));
}
