//! What the figures mean, and which files could not be used: the last part of every report.

use maud::{Markup, html};

use crate::store::DataDir;
use crate::tasks;
use crate::tasks::parts::Term;

/// The terms that belong to no task.
const TERMS: &[Term] = &[
    (
        "Adapted play",
        "Play that was fitted to the player. Its scores do not compare with standard ones, and are never pooled with them.",
    ),
    (
        "A clear change",
        "A change counts as one only if it is beyond that person's own ups and downs: those between their days \
         (a trend with p < 0.05), or with under four days those between their trials (p < 0.01).",
    ),
    (
        "d, rank tests and Holm's p",
        "d is Cohen's, in SDs of the subjects' own differences, or in pooled SDs between groups. Where a rank test is \
         shown (Wilcoxon's, or between groups Mann and Whitney's), normality failed, and its p is the one to go by. \
         Holm's p allows for the other tests of its section.",
    ),
    (
        "Gaps and voided trials",
        "A gap is a stretch without signal. A trial that a gap or a pause spoilt is voided, and never scored.",
    ),
];

/// `warnings` are shown without the data folder, whose path may hold a person's name.
pub fn back_matter(data: &DataDir, warnings: &[String]) -> Markup {
    let root = format!("{}{}", data.root().display(), std::path::MAIN_SEPARATOR);
    html! {
        @if !warnings.is_empty() {
            section {
                h2 { "Files with problems" }
                ul.note { @for warning in warnings { li { (warning.replace(&root, "").replace("\n  ", "; ")) } } }
            }
        }
        section.whole { h2 { "Definitions" } dl { @for (term, meaning) in tasks::ALL.iter().flat_map(|parts| parts.report.terms).chain(TERMS) { div { dt { (term) } dd { (meaning) } } } } }
    }
}
