//! Myoelectric training and assessment: pacman and Fitts' tests steered by wrist gestures.
//!
//! The stable interface is the command line, with its tables and JSON (`docs/commands.md`).
//! `docs/architecture.md` describes the modules.

// Only the window uses some items; the build with the window is the one that finds dead code.
#![cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]

mod analysis;
#[doc(hidden)]
pub mod bench;
mod chart;
mod cli;
mod decode;
mod device;
mod engine;
mod error;
#[cfg(feature = "gui")]
mod gui;
mod language;
mod report;
mod signal;
mod store;
mod task_core;
mod tasks;
#[cfg(feature = "gui")]
mod ui;

pub use cli::run;
