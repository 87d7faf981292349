//! Figures, tables and tiles. `html!` escapes every text put into them.

use maud::{Markup, Render, html};

use super::words::tag_in_words;
use super::{Chart, Test};

/// Big numbers, each with a few words under it.
pub fn tiles(entries: &[(String, &str)]) -> Markup {
    html! { div.tiles { @for (value, words) in entries { div { strong { (value) } span { (words) } } } } }
}

/// A chart with what it shows, how many it rests on, and any tests.
pub struct Figure {
    pub title: String,
    /// Such as "simulated", in English. It stands on each figure, since a figure may be cut out of its page.
    pub tag: &'static str,
    pub chart: Chart,
    pub caption: String,
    pub tests: Vec<Test>,
    pub notes: Vec<String>,
}

impl Figure {
    pub fn new(title: impl Into<String>, chart: Chart, caption: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            tag: "",
            chart,
            caption: caption.into(),
            tests: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub fn tested(self, tests: impl IntoIterator<Item = Test>) -> Self {
        Self { tests: tests.into_iter().collect(), ..self }
    }

    pub fn noted(mut self, notes: impl IntoIterator<Item = String>) -> Self {
        self.notes.extend(notes);
        self
    }

    /// The lines below its caption.
    pub(super) fn remarks(&self) -> impl Iterator<Item = String> {
        self.tests.iter().map(Test::sentence).chain(self.notes.iter().cloned())
    }
}

impl Render for Figure {
    fn render(&self) -> Markup {
        html! {
            figure {
                h4 { (self.title) @if !self.tag.is_empty() { " " span.tag { (tag_in_words(self.tag)) } } }
                (self.chart)
                figcaption {
                    (self.caption)
                    @if self.remarks().next().is_some() { ul { @for remark in self.remarks() { li { (remark) } } } }
                }
            }
        }
    }
}

/// The first `text_columns` are words, and the rest numbers.
pub fn table(
    head: &[impl AsRef<str>],
    text_columns: usize,
    rows: impl IntoIterator<Item = Vec<String>>,
) -> Markup {
    html! {
        div.scroll {
            table {
                thead { tr { @for (index, name) in head.iter().enumerate() { th.number[index >= text_columns] { (name.as_ref()) } } } }
                tbody {
                    @for row in rows {
                        tr { @for (index, cell) in row.iter().enumerate() { td.number[index >= text_columns] { (cell) } } }
                    }
                }
            }
        }
    }
}
