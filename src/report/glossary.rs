//! What the figures mean, and which files could not be used: the last part of every report.

use maud::{Markup, html};

use crate::language::{msg, tr};
use crate::store::DataDir;
use crate::tasks;
use crate::tasks::parts::Term;

/// The terms that belong to no task.
const TERMS: &[Term] = &[
    (msg!("report-term-adapted"), msg!("report-term-adapted-meaning")),
    (msg!("report-term-change"), msg!("report-term-change-meaning")),
    (msg!("report-term-tests"), msg!("report-term-tests-meaning")),
    (msg!("report-term-gaps"), msg!("report-term-gaps-meaning")),
];

/// `warnings` are shown without the data folder, whose path may hold a person's name.
pub fn back_matter(data: &DataDir, warnings: &[String]) -> Markup {
    let root = format!("{}{}", data.root().display(), std::path::MAIN_SEPARATOR);
    html! {
        @if !warnings.is_empty() {
            section {
                h2 { (tr!("report-problem-files")) }
                ul.note { @for warning in warnings { li { (warning.replace(&root, "").replace("\n  ", "; ")) } } }
            }
        }
        section.whole { h2 { (tr!("report-definitions")) } dl { @for (term, meaning) in tasks::ALL.iter().flat_map(|parts| parts.report.terms).chain(TERMS) { div { dt { (term.text()) } dd { (meaning.text()) } } } } }
    }
}
