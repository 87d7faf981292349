//! `import`: enrols the subjects of a spreadsheet's list.

use std::collections::HashMap;

use super::prelude::*;
use crate::store::{Subject, read_subject_list};

#[derive(Args)]
pub struct ImportArgs {
    /// A table or an .xlsx workbook with a code column, and any of name, arm, age, sex, trained, body_fat_percent, group, notes
    #[arg(value_name = "LIST.csv")]
    list: PathBuf,
    /// The new subjects' programme: a shipped one's name, or a .toml file
    #[arg(long, default_value = "ten-day-study")]
    programme: String,
    /// Give subjects who are already enrolled the list's values; empty cells change nothing
    #[arg(long)]
    update: bool,
}

#[derive(Default, Serialize)]
struct Imported {
    enrolled: Vec<String>,
    updated: Vec<String>,
    unchanged: Vec<String>,
}

pub fn run(global: &Global, args: &ImportArgs) -> Result<()> {
    let (data, mut warnings) = (global.data_dir()?, Vec::new());
    let programme = data.programme(&args.programme)?;
    // The whole list is checked before anyone is enrolled.
    let list = read_subject_list(&args.list, &mut warnings)?;
    let known = data.subjects(&mut warnings)?;
    warn_all(&warnings);
    let known =
        HashMap::<_, _>::from_iter(known.iter().map(|subject| (subject.code.to_lowercase(), subject)));
    let (mut done, mut new) = (Imported::default(), Vec::new());
    for listed in list {
        match known.get(&listed.code().to_lowercase()).copied() {
            None => {
                let fresh = Subject { therapy: programme.therapy.clone(), ..Subject::new(listed.code()) };
                new.push(listed.applied_to(fresh));
            }
            // Saving a damaged subject would hide that its therapy settings were lost.
            Some(subject) if subject.fault.is_some() => done.unchanged.push(subject.code.clone()),
            Some(subject) => {
                let changed = listed.applied_to(subject.clone());
                if changed != *subject && args.update {
                    data.save_subject(subject, &changed)?;
                    done.updated.push(changed.code);
                    continue;
                } else if changed != *subject {
                    let code = &subject.code;
                    warn(format_args!(
                        "{code} is already enrolled with other details; --update would change them"
                    ));
                }
                done.unchanged.push(changed.code);
            }
        }
    }
    done.enrolled = data.enrol_all(&new, &programme)?.into_iter().map(|one| one.subject.code).collect();
    print_result(global, &done, || {
        let (enrolled, updated, unchanged) = (done.enrolled.len(), done.updated.len(), done.unchanged.len());
        let name = &programme.name;
        format!("Enrolled {enrolled} in \"{name}\", updated {updated}, left {unchanged} unchanged.")
    })
}
