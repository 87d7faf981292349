//! What every report has around its results. `html!` escapes every text put into it.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::chart;
use crate::language::{Language, tr};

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

pub fn masthead(kind: &str, title: &str, facts: &[String]) -> Markup {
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
