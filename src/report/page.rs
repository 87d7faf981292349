//! What every report has around its results: its head, its warnings and its glossary. `html!` escapes all
//! text.

use maud::{DOCTYPE, PreEscaped};

use super::prelude::*;
use crate::chart;

/// A page that needs nothing else, and may load and run nothing.
pub fn document(title: &str, body: Markup) -> Markup {
    html! {
        (DOCTYPE)
        html lang=(Language::current().code()) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'";
                title { (title) }
                style { (PreEscaped(include_str!("style.css"))) (PreEscaped(chart::STYLE)) }
            }
            body {
                (body)
                footer { (tr!("report-footer", version = env!("CARGO_PKG_VERSION"))) }
            }
        }
    }
}

pub fn page_header(kind: &str, title: &str, facts: &[String]) -> Markup {
    html! { header { p.kind { "myoarcade · " (kind) } h1 { (title) } p.facts { (facts.join(" · ")) } } }
}

pub fn simulated_banner(is_all: bool) -> Markup {
    html! {
        p.banner {
            strong { (tr!("report-simulated")) " " }
            @if is_all { (tr!("report-all-simulated")) } @else { (tr!("report-some-simulated")) }
        }
    }
}

/// The terms that belong to no task.
const TERMS: &[GlossaryEntry] = &[
    (msg!("report-term-adapted"), msg!("report-term-adapted-meaning")),
    (msg!("report-term-change"), msg!("report-term-change-meaning")),
    (msg!("report-term-tests"), msg!("report-term-tests-meaning")),
    (msg!("report-term-gaps"), msg!("report-term-gaps-meaning")),
];

/// `warnings` are shown without the data folder, whose path may hold a person's name.
pub fn appendix(data: &DataDir, warnings: &[Text]) -> Markup {
    let root = format!("{}{}", data.root().display(), std::path::MAIN_SEPARATOR);
    html! {
        @if !warnings.is_empty() {
            section {
                h2 { (tr!("report-problem-files")) }
                ul.note { @for warning in warnings { li { (warning.to_string().replace(&root, "").replace("\n  ", "; ")) } } }
            }
        }
        section.whole { h2 { (tr!("report-definitions")) } dl { @for (term, meaning) in tasks::ALL.iter().flat_map(|parts| parts.report.terms).chain(TERMS) { div { dt { (term.text()) } dd { (meaning.text()) } } } } }
    }
}
