//! Getting a backup's passphrase. It is never an argument, which other users of the computer could read.

use std::io::IsTerminal;

use super::prelude::*;
use crate::store::{check_passphrase, read_text};

#[derive(Args)]
pub struct PassphraseArgs {
    /// A file whose first line is the passphrase [default: ask in the terminal, where one is needed]
    #[arg(long, value_name = "FILE")]
    passphrase_file: Option<PathBuf>,
}

fn ask(prompt: &str) -> Result<String> {
    let remedy = "run this in a terminal, or give the passphrase with --passphrase-file";
    if !std::io::stdin().is_terminal() {
        return Err(Error::new("a passphrase is needed, and there is no terminal to ask for it", remedy));
    }
    rpassword::prompt_password(prompt)
        .map_err(|error| Error::new(format!("cannot read the passphrase: {error}"), remedy))
}

impl PassphraseArgs {
    pub fn is_given(&self) -> bool {
        self.passphrase_file.is_some()
    }

    pub fn existing(&self) -> Result<String> {
        match &self.passphrase_file {
            Some(file) => Ok(read_text(file)?.lines().next().unwrap_or_default().to_owned()),
            None => ask("Passphrase: "),
        }
    }

    /// A typed one is asked for twice, since a backup with a mistyped passphrase is lost.
    pub fn chosen(&self) -> Result<String> {
        let passphrase = self.existing()?;
        let again = if self.is_given() { passphrase.clone() } else { ask("The same again: ")? };
        check_passphrase(&passphrase, &again).map(|()| passphrase)
    }
}
