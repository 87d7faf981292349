//! Figures, tables and tiles. `html!` escapes every text put into them.

use maud::{Markup, html};

use super::words::NONE;
use super::{Chart, Test};

/// Big numbers, each with a few words under it.
pub fn tiles(entries: &[(String, &str)]) -> Markup {
    html! { div.tiles { @for (value, words) in entries { div { strong { (value) } span { (words) } } } } }
}

/// A chart with what it shows, how many it rests on, and any tests.
pub struct Figure {
    pub title: String,
    /// Such as "simulated". It stands on each figure, since a figure may be cut out of its page.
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

/// A part of a page whose tests can still be corrected, and whose figures can still be saved.
pub enum Block {
    Text(Markup),
    Figures(Vec<Figure>),
    /// A table of tests under its title. The words before a test's own are its cells under `head`.
    Tests {
        title: String,
        head: Vec<String>,
        rows: Vec<(Vec<String>, Test)>,
    },
}

impl Block {
    pub fn is_empty(&self) -> bool {
        match self {
            Self::Text(text) => text.0.is_empty(),
            Self::Figures(figures) => figures.is_empty(),
            Self::Tests { rows, .. } => rows.is_empty(),
        }
    }

    pub fn untested(self) -> Self {
        match self {
            Self::Text(text) => Self::Text(text),
            Self::Figures(figures) => {
                Self::Figures(figures.into_iter().map(|figure| figure.tested([])).collect())
            }
            Self::Tests { .. } => Self::Figures(Vec::new()),
        }
    }

    pub fn tests_mut(&mut self) -> Vec<&mut Test> {
        match self {
            Self::Text(_) => Vec::new(),
            Self::Figures(figures) => figures.iter_mut().flat_map(|figure| &mut figure.tests).collect(),
            Self::Tests { rows, .. } => rows.iter_mut().map(|(_, test)| test).collect(),
        }
    }
}

/// Lays figures and tests out, and keeps them for whoever wants them as files.
#[derive(Default)]
pub struct Gallery {
    /// Names the part of the report that is being laid out.
    pub part: String,
    /// Each with its part.
    pub figures: Vec<(String, Figure)>,
    /// Each with its part, and the title of its figure or table.
    pub tests: Vec<([String; 2], Test)>,
}

impl Gallery {
    /// Two figures to a row. `tag` goes on those that have none of their own.
    pub fn figures(&mut self, tag: &'static str, figures: impl IntoIterator<Item = Figure>) -> Markup {
        let tagged = |figure: Figure| if figure.tag.is_empty() { Figure { tag, ..figure } } else { figure };
        let figures: Vec<Figure> = figures.into_iter().map(tagged).collect();
        let rows = html! {
            @for pair in figures.chunks(2) {
                div.row {
                    @for figure in pair {
                        figure {
                            h4 { (figure.title) @if !figure.tag.is_empty() { " " span.tag { (figure.tag) } } }
                            (figure.chart)
                            figcaption {
                                (figure.caption)
                                @if figure.remarks().next().is_some() { ul { @for remark in figure.remarks() { li { (remark) } } } }
                            }
                        }
                    }
                }
            }
        };
        for figure in figures {
            figure.tests.iter().for_each(|test| self.keep(&figure.title, test));
            self.figures.push((self.part.clone(), figure));
        }
        rows
    }

    fn keep(&mut self, title: &str, test: &Test) {
        self.tests.push(([self.part.clone(), title.to_owned()], test.clone()));
    }

    pub fn blocks(&mut self, tag: &'static str, blocks: impl IntoIterator<Item = Block>) -> Markup {
        html! {
            @for block in blocks {
                @match block {
                    Block::Text(text) => (text),
                    Block::Figures(figures) => (self.figures(tag, figures)),
                    Block::Tests { title, head, rows } => (self.tests_table(&title, &head, rows)),
                }
            }
        }
    }

    fn tests_table(&mut self, title: &str, head: &[String], rows: Vec<(Vec<String>, Test)>) -> Markup {
        rows.iter().for_each(|(_, test)| self.keep(title, test));
        let mut head: Vec<&str> = head.iter().map(String::as_str).chain(Test::HEAD).collect();
        if rows.iter().all(|(_, test)| !test.was_run()) {
            head.iter_mut().filter(|name| **name == Test::HEAD[1]).for_each(|name| *name = "Test");
        }
        let rows: Vec<Vec<String>> =
            rows.into_iter().map(|(cells, test)| [cells, test.cells().into()].concat()).collect();
        // A column that no test fills would only take room.
        let filled =
            Vec::from_iter((0..head.len()).filter(|&column| rows.iter().any(|row| row[column] != NONE)));
        let cells = rows.iter().map(|row| filled.iter().map(|&column| row[column].clone()).collect());
        let head: Vec<&str> = filled.iter().map(|&column| head[column]).collect();
        html! { @if !rows.is_empty() { div.tests.whole { h4 { (title) } (table(&head, 1, cells)) } } }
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
