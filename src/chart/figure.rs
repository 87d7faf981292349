//! Figures, tables and tiles. `html!` escapes every text put into them.

use maud::{Markup, html};

/// Big numbers, each with a few words under it.
pub fn tiles(entries: &[(String, &str)]) -> Markup {
    html! { div.tiles { @for (value, words) in entries { div { strong { (value) } span { (words) } } } } }
}

/// A chart with what it shows, how many it rests on, and any tests.
pub struct Figure {
    pub title: String,
    /// Such as "simulated", where it is not the same for a whole section.
    pub tag: &'static str,
    pub chart: Markup,
    pub caption: String,
    pub tests: Vec<String>,
}

impl Figure {
    pub fn new(title: impl Into<String>, chart: Markup, caption: impl Into<String>) -> Self {
        Self { title: title.into(), tag: "", chart, caption: caption.into(), tests: Vec::new() }
    }

    pub fn tested(self, tests: impl IntoIterator<Item = String>) -> Self {
        Self { tests: tests.into_iter().collect(), ..self }
    }
}

/// Two figures to a row. `tag` is repeated on each, since a figure may be cut out of its page.
pub fn figures(tag: &str, figures: impl IntoIterator<Item = Figure>) -> Markup {
    let figures: Vec<Figure> = figures.into_iter().collect();
    html! {
        @for pair in figures.chunks(2) {
            div.row {
                @for figure in pair {
                    figure {
                        h4 { (figure.title) @for tag in [tag, figure.tag] { @if !tag.is_empty() { " " span.tag { (tag) } } } }
                        (figure.chart)
                        figcaption {
                            (figure.caption)
                            @if !figure.tests.is_empty() { ul { @for test in &figure.tests { li { (test) } } } }
                        }
                    }
                }
            }
        }
    }
}

/// The first `text_columns` are words, and the rest numbers.
pub fn table(head: &[&str], text_columns: usize, rows: impl IntoIterator<Item = Vec<String>>) -> Markup {
    html! {
        div.scroll {
            table {
                thead { tr { @for (index, name) in head.iter().enumerate() { th.number[index >= text_columns] { (name) } } } }
                tbody {
                    @for row in rows {
                        tr { @for (index, cell) in row.iter().enumerate() { td.number[index >= text_columns] { (cell) } } }
                    }
                }
            }
        }
    }
}
