//! `verify`: runs a log's raw input again, so that a reviewer can audit a result.

use super::prelude::*;
use crate::engine::verify;

#[derive(Args)]
pub struct VerifyArgs {
    /// A .myolog file
    file: PathBuf,
}

pub fn run(global: &Global, args: &VerifyArgs) -> Result<()> {
    let audit = with_warnings(|warnings| verify(&args.file, warnings))?;
    if let Some(failure) = &audit.failure {
        // A script learns from the JSON what kind of failure it is.
        if global.json {
            print_result(global, &audit, String::new)?;
        }
        return Err(failure.clone());
    }
    print_result(global, &audit, || {
        let simulated = if audit.simulated { " [SIMULATED]" } else { "" };
        let incomplete = if audit.complete { "" } else { " [INCOMPLETE]" };
        let (samples, decisions, states) = (audit.samples, audit.decisions, audit.states);
        format!(
            "Verified{simulated}{incomplete}: {samples} raw samples give all {decisions} decisions and {states} task states in the log"
        )
    })
}
