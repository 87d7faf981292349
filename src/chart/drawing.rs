//! A finished chart: its marks, its legend and the numbers that it shows.

use maud::{Markup, PreEscaped, Render, html};
use serde_json::Value;

use super::Ink;
use super::plot::SIZE;
use crate::signal::Vec2;

/// A table that goes into a CSV file.
#[derive(Clone)]
pub struct Numbers {
    pub head: Vec<String>,
    pub rows: Vec<Vec<Value>>,
}

impl Numbers {
    pub fn new(head: &[&str], rows: impl IntoIterator<Item = Vec<Value>>) -> Self {
        Self { head: head.iter().map(|&name| name.to_owned()).collect(), rows: rows.into_iter().collect() }
    }
}

pub(super) type Legend = Vec<(Ink, String)>;

pub struct Chart {
    /// The content of an SVG element whose box is [`SIZE`].
    pub(super) marks: Markup,
    /// For screen readers.
    pub(super) description: String,
    pub(super) legend: Legend,
    /// Made only when they are saved, since a large study's would outweigh its page. It is given the legend.
    pub(super) numbers: Box<dyn Fn(&Legend) -> Numbers + Send>,
}

impl Chart {
    pub fn with_legend(self, entries: impl IntoIterator<Item = (Ink, impl Into<String>)>) -> Self {
        Self { legend: entries.into_iter().map(|(ink, name)| (ink, name.into())).collect(), ..self }
    }

    /// For a chart whose marks do not stand at their values, or sum them up.
    pub fn with_numbers(self, numbers: Numbers) -> Self {
        Self { numbers: Box::new(move |_| numbers.clone()), ..self }
    }

    pub fn numbers(&self) -> Numbers {
        (self.numbers)(&self.legend)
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
