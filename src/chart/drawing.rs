//! A finished chart: its marks, its legend and the numbers that it shows.

use maud::{Markup, PreEscaped, Render, html};
use serde_json::Value;

use super::Ink;
use super::plot::SIZE;
use crate::signal::Vec2;

/// A table that goes into a CSV file.
#[derive(Clone, Default)]
pub struct Numbers {
    pub head: Vec<String>,
    pub rows: Vec<Vec<Value>>,
}

impl Numbers {
    pub fn new(head: &[&str], rows: impl IntoIterator<Item = Vec<Value>>) -> Self {
        Self { head: head.iter().map(|&name| name.to_owned()).collect(), rows: rows.into_iter().collect() }
    }
}

pub struct Chart {
    /// The content of an SVG element whose box is [`SIZE`].
    pub(super) marks: Markup,
    /// For screen readers.
    pub(super) description: String,
    pub(super) legend: Vec<(Ink, String)>,
    pub(super) numbers: Numbers,
    /// The ink of each row of `numbers`, whose first cell the legend fills in.
    pub(super) inks: Vec<Ink>,
}

impl Chart {
    pub fn with_legend(mut self, entries: impl IntoIterator<Item = (Ink, impl Into<String>)>) -> Self {
        self.legend = entries.into_iter().map(|(ink, name)| (ink, name.into())).collect();
        for (row, ink) in self.numbers.rows.iter_mut().zip(&self.inks) {
            if let Some((_, name)) = self.legend.iter().find(|entry| entry.0.full() == ink.full()) {
                row[0] = name.as_str().into();
            }
        }
        self
    }

    /// For a chart whose marks do not stand at their values, or sum them up.
    pub fn with_numbers(self, numbers: Numbers) -> Self {
        Self { numbers, inks: Vec::new(), ..self }
    }

    pub fn numbers(&self) -> &Numbers {
        &self.numbers
    }
}

impl Render for Chart {
    fn render(&self) -> Markup {
        html! {
            svg viewBox=(format!("0 0 {} {}", SIZE.x, SIZE.y)) role="img" aria-label=(self.description) { (self.marks) }
            @if !self.legend.is_empty() {
                p.legend {
                    @for (ink, name) in &self.legend {
                        span { svg viewBox="0 0 12 12" aria-hidden="true" { (PreEscaped(ink.key(Vec2::splat(6.0)))) } (name) }
                    }
                }
            }
        }
    }
}
