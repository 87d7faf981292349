//! A finished chart: its marks, its legend and the numbers that it shows.

use maud::{Markup, PreEscaped, Render, html};
use serde_json::Value;

use super::Ink;
use crate::signal::Vec2;

/// The colours and type of charts, on a page and in a file of their own.
pub const STYLE: &str = include_str!("style.css");
pub(super) const SIZE: Vec2 = Vec2::new(340.0, 204.0);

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
    /// A description for screen readers.
    pub(super) description: String,
    pub(super) legend: Legend,
    /// Builds the chart's numbers from the legend. That waits until they are saved, as a large study has very
    /// many.
    pub(super) numbers: Box<dyn Fn(&Legend) -> Numbers + Send>,
}

impl Chart {
    pub fn with_legend(self, entries: impl IntoIterator<Item = (Ink, impl Into<String>)>) -> Self {
        Self { legend: entries.into_iter().map(|(ink, name)| (ink, name.into())).collect(), ..self }
    }

    /// Replaces the numbers, for a chart whose marks summarise its values or are not drawn at them.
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
