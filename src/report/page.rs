//! What every report has around its results. `html!` escapes every text put into it.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::chart;

/// A page that needs nothing else, and may load and run nothing.
pub fn document(title: &str, body: Markup) -> Markup {
    html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'";
                title { (title) }
                style { (PreEscaped(include_str!("style.css"))) (PreEscaped(chart::STYLE)) }
            }
            body {
                (body)
                footer {
                    "Made by myoarcade " (env!("CARGO_PKG_VERSION")) " from the session logs. "
                    "A research and training tool, not a certified medical device."
                }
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
            strong { "Simulated data. " }
            @if is_all { "These results come" } @else { "Results marked “simulated” come" }
            " from a simulated arm or player, not from a person."
        }
    }
}
