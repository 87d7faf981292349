//! Figures, tables and tiles. `html!` escapes every text put into them.

use maud::{Markup, Render, html};

use super::{Chart, Test};
use crate::language::tr;

/// Big numbers, each with a few words under it.
pub fn tiles(entries: &[(String, impl AsRef<str>)]) -> Markup {
    html! { div.tiles { @for (value, words) in entries { div { strong { (value) } span { (words.as_ref()) } } } } }
}

/// Marks data that must not be taken for a person's standard play. Each figure carries its own tag, since it may be
/// cut out of its page.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tag {
    pub simulated: bool,
    pub adapted: bool,
}

impl Tag {
    pub fn is_empty(self) -> bool {
        self == Self::default()
    }

    /// The tag in the current language, such as "simulated, adapted".
    pub fn in_words(self) -> String {
        self.choose(tr!("report-tag-simulated"), tr!("report-tag-adapted")).join(", ")
    }

    /// Those of the two texts that apply.
    pub(super) fn choose<'a>(self, simulated: &'a str, adapted: &'a str) -> Vec<&'a str> {
        self.simulated.then_some(simulated).into_iter().chain(self.adapted.then_some(adapted)).collect()
    }
}

/// A chart with its title, its caption and any statistical tests.
pub struct Figure {
    pub title: String,
    pub tag: Tag,
    pub chart: Chart,
    pub caption: String,
    pub tests: Vec<Test>,
    pub notes: Vec<String>,
}

impl Figure {
    pub fn new(title: impl Into<String>, chart: Chart, caption: impl Into<String>) -> Self {
        let (title, caption) = (title.into(), caption.into());
        Self { title, tag: Tag::default(), chart, caption, tests: Vec::new(), notes: Vec::new() }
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
                h4 { (self.title) @if !self.tag.is_empty() { " " span.tag { (self.tag.in_words()) } } }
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
