//! Lays out figures and tables of tests, and keeps them for saving as files.

use maud::{Markup, html};

use super::words::NONE;
use super::{Figure, Tag, Test, table};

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

#[derive(Default)]
pub struct Gallery {
    /// Names the part of the report that is being laid out.
    pub part: String,
    /// Each figure, with the name of its part of the report.
    pub figures: Vec<(String, Figure)>,
    /// Each test, with the name of its part and the title of its figure or table.
    pub tests: Vec<([String; 2], Test)>,
}

impl Gallery {
    /// Lays out `figures`. Those without a tag of their own get `tag`.
    pub fn figures(&mut self, tag: Tag, figures: impl IntoIterator<Item = Figure>) -> Markup {
        self.blocks(tag, [Block::Figures(figures.into_iter().collect())])
    }

    /// Two figures to a row.
    fn rows(&mut self, tag: Tag, figures: Vec<Figure>) -> Vec<Markup> {
        let tagged = |figure: Figure| if figure.tag.is_empty() { Figure { tag, ..figure } } else { figure };
        let figures: Vec<Figure> = figures.into_iter().map(tagged).collect();
        let rows =
            figures.chunks(2).map(|pair| html! { div.row { @for figure in pair { (figure) } } }).collect();
        for figure in figures {
            for test in &figure.tests {
                self.keep(&figure.title, test);
            }
            self.figures.push((self.part.clone(), figure));
        }
        rows
    }

    fn keep(&mut self, title: &str, test: &Test) {
        self.tests.push(([self.part.clone(), title.to_owned()], test.clone()));
    }

    /// Lays out `blocks`. A text is kept with the row or table after it, so that no printed page ends in a
    /// heading.
    pub fn blocks(&mut self, tag: Tag, blocks: impl IntoIterator<Item = Block>) -> Markup {
        let (mut pieces, mut opening) = (Vec::new(), None);
        for block in blocks {
            let rows = match block {
                Block::Text(text) => {
                    pieces.extend(opening.replace(text));
                    continue;
                }
                Block::Figures(figures) => self.rows(tag, figures),
                Block::Tests { title, head, rows } => vec![self.tests_table(&title, &head, rows)],
            };
            pieces.extend(rows.into_iter().map(|row| match opening.take() {
                Some(text) => html! { div.bound { (text) (row) } },
                None => row,
            }));
        }
        html! { @for piece in pieces.into_iter().chain(opening) { (piece) } }
    }

    fn tests_table(&mut self, title: &str, head: &[String], rows: Vec<(Vec<String>, Test)>) -> Markup {
        for (_, test) in &rows {
            self.keep(title, test);
        }
        let mut test_head = Test::HEAD;
        if rows.iter().all(|(_, test)| !test.was_run()) {
            test_head[1] = "Test";
        }
        let head: Vec<&str> = head.iter().map(String::as_str).chain(test_head).collect();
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
