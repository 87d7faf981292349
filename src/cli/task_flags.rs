//! The flags that tasks add to a command. Each task reads its own back from the matches.

use std::marker::PhantomData;

use clap::{ArgMatches, Args, Command, FromArgMatches};

use crate::error::Result;
use crate::task_core::{PlayableKind, TaskList};
use crate::tasks;

/// Which command's flags are meant.
pub trait FlagSet {
    fn add_to(command: Command) -> Command;
}

pub struct TaskFlags<S> {
    pub given: ArgMatches,
    set: PhantomData<S>,
}

impl<S> FromArgMatches for TaskFlags<S> {
    fn from_arg_matches(given: &ArgMatches) -> Result<Self, clap::Error> {
        Ok(Self { given: given.clone(), set: PhantomData })
    }

    fn update_from_arg_matches(&mut self, given: &ArgMatches) -> Result<(), clap::Error> {
        self.given = given.clone();
        Ok(())
    }
}

impl<S: FlagSet> Args for TaskFlags<S> {
    fn augment_args(command: Command) -> Command {
        S::add_to(command)
    }

    fn augment_args_for_update(command: Command) -> Command {
        S::add_to(command)
    }
}

pub struct ForSimulate;

impl FlagSet for ForSimulate {
    /// A whole study takes its options from its programme, so these flags conflict with it.
    fn add_to(command: Command) -> Command {
        let flags = PlayableKind::ALL.iter().flat_map(|kind| kind.flags());
        command.args(flags.map(|flag| flag.conflicts_with("subjects")))
    }
}

pub struct ForScore;

impl FlagSet for ForScore {
    fn add_to(command: Command) -> Command {
        tasks::add_table_flags(command)
    }
}
