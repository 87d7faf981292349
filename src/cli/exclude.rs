//! `exclude`: takes a log or a subject out of the analysis, puts it back, or lists what is out.

use super::prelude::*;
use crate::store::Exclusion;

#[derive(Args)]
pub struct ExcludeArgs {
    /// The subject's code [default: only list what is excluded]
    #[arg(long, value_name = "ID", requires = "action")]
    subject: Option<String>,
    /// One of their logs, by its file's name or the number that the name begins with [default: the whole subject]
    #[arg(long, value_name = "LOG", requires = "subject")]
    log: Option<String>,
    /// Why; reports and exports print it, so name nobody
    #[arg(long, value_name = "TEXT", group = "action", requires = "subject")]
    reason: Option<String>,
    /// Put it back
    #[arg(long, group = "action", requires = "subject")]
    undo: bool,
}

#[derive(Serialize)]
struct Listed {
    subject: String,
    #[serde(flatten)]
    exclusion: Exclusion,
}

pub fn run(global: &Global, args: &ExcludeArgs) -> Result<()> {
    let (data, mut warnings) = (global.data_dir()?, Vec::new());
    match (&args.subject, &args.reason) {
        (Some(code), Some(reason)) => data.exclude(code, args.log.as_deref(), reason)?,
        (Some(code), None) => data.undo_exclusion(code, args.log.as_deref())?,
        (None, _) => {}
    }
    let exclusions = data.all_exclusions(&mut warnings)?.into_iter();
    let listed = Vec::from_iter(exclusions.map(|(subject, exclusion)| Listed { subject, exclusion }));
    warn_all(&warnings);
    print_result(global, &json!({ "exclusions": listed }), || {
        let line = |Listed { subject, exclusion }: &Listed| {
            format!("{subject}, {}, since {}: {}", exclusion.what(), exclusion.date, exclusion.reason)
        };
        if listed.is_empty() {
            "Nothing is excluded.".into()
        } else {
            listed.iter().map(line).collect::<Vec<_>>().join("\n")
        }
    })
}
