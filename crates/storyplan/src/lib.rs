//! A narrative planner: it finds the shortest story that ends in the author's outcome, and in which every
//! character acts for a reason.
//!
//! Load a [`World`] from PDDL or from Sabre's language, ask it a question, and read the [`Answer`] as a [`Report`] or render it
//! in a [`Format`]. A game keeps a [`Session`], which follows what has happened and plans the rest.
//!
//! ```
//! use storyplan::{Format, Options, Status, Unlimited, World};
//!
//! let domain = "
//!     (define (domain kitchen)
//!       (:predicates (has-key ?who) (fed ?who))
//!       (:action take-key :parameters (?who) :actors (?who) :effect (has-key ?who))
//!       (:action raid-larder :parameters (?who) :actors (?who)
//!         :precondition (has-key ?who) :effect (fed ?who)))";
//! let problem = "
//!     (define (problem midnight) (:domain kitchen)
//!       (:objects tom)
//!       (:init (intends tom (fed tom)))
//!       (:goal (fed tom)))";
//!
//! let world = World::from_text(domain, problem)?;
//! let answer = world.solve(&Options::new(), &Unlimited);
//! assert_eq!(answer.status(), Status::Found);
//! assert_eq!(answer.render(Format::Plan), "(take-key tom)\n(raid-larder tom)\n");
//! # Ok::<(), storyplan::Error>(())
//! ```
//!
//! The library touches no file, terminal or clock. Whatever may take long takes a [`Monitor`], through
//! which the caller sets limits and hears of progress: [`Unlimited`], a [`Cancel`] that another thread
//! can trip, or your own.

mod answer;
mod beliefs;
mod branch;
mod cancel;
mod edit;
mod endings;
mod example;
mod export;
mod grace;
mod history;
mod input;
mod inquiry;
mod load;
mod options;
mod session;
mod slips;
mod tuning;
mod validation;
mod world;

pub use answer::{Answer, Error};
pub use branch::BranchOptions;
pub use cancel::Cancel;
pub use edit::Edit;
pub use example::Example;
pub use export::Export;
pub use input::Input;
pub use load::Loader;
pub use options::{Enumeration, Options};
pub use session::{Choice, Outlook, PlanOptions, SavedGame, Session};
pub use storyplan_model::{Compilation, Limit, Monitor, Progress, Rules, Unlimited};
pub use storyplan_render::{Format, MapFormat, Report, Status, StoryMap, UnknownFormat, json_schema, result};
pub use world::World;
