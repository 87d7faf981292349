//! A figure as an SVG file that needs no page around it.

use maud::{Markup, PreEscaped, html};

use super::drawing::SIZE;
use super::plot::text;
use super::words::letters_wide;
use super::{Figure, STYLE};
use crate::language::tr;
use crate::signal::Vec2;

const MARGIN: f64 = 8.0;
/// Generous widths of a letter, as a share of its height, since the reader's font is not known.
const LETTER_SHARE: f64 = 0.53;
const BOLD_LETTER_SHARE: f64 = 0.62;
/// The font sizes of the style sheet.
const HEADING_PX: f64 = 11.0;
const LEGEND_PX: f64 = 10.0;
const CAPTION_PX: f64 = 8.0;
/// The width of a journal's column.
const WIDTH_MM: f64 = 90.0;

fn wrapped(words: &str, letter_px: f64) -> Vec<String> {
    let most = (SIZE.x / letter_px).floor();
    let mut lines: Vec<String> = Vec::new();
    let is_break = |letter: char| letter.is_whitespace() && letter != '\u{a0}';
    for word in words.split(is_break).filter(|word| !word.is_empty()) {
        match lines.last_mut() {
            Some(line) if letters_wide(line) + letters_wide(word) < most => *line += &format!(" {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// Pieces of SVG that are stacked from top to bottom.
#[derive(Default)]
struct Column {
    parts: Vec<Markup>,
    height: f64,
}

impl Column {
    fn write(&mut self, class: &str, words: &str, size_px: f64, letter_share: f64) {
        for line in wrapped(words, size_px * letter_share) {
            self.height += 1.3 * size_px;
            self.parts.push(text(class, Vec2::new(0.0, self.height), &line));
        }
    }
}

impl Figure {
    pub fn standalone_svg(&self) -> String {
        let mut column = Column::default();
        column.write("heading", &self.title, HEADING_PX, BOLD_LETTER_SHARE);
        let marks = self.tag.choose(tr!("report-figure-simulated"), tr!("report-figure-adapted"));
        column.write("tagged", &marks.join(" "), CAPTION_PX, BOLD_LETTER_SHARE);
        column.parts.push(
            html! { g transform=(format!("translate(0 {:.1})", column.height + 4.0)) { (self.chart.marks) } },
        );
        column.height += 4.0 + SIZE.y;
        let mut left = SIZE.x;
        for (ink, name) in &self.chart.legend {
            let width = 24.0 + letters_wide(name) * LEGEND_PX * LETTER_SHARE;
            if left + width > SIZE.x {
                left = 0.0;
                column.height += 1.4 * LEGEND_PX;
            }
            column.parts.push(PreEscaped(ink.key(Vec2::new(left + 6.0, column.height - 3.5))));
            column.parts.push(text("", Vec2::new(left + 15.0, column.height), name));
            left += width;
        }
        for paragraph in [self.caption.clone()].into_iter().chain(self.remarks()) {
            column.height += 3.0;
            column.write("caption", &paragraph, CAPTION_PX, LETTER_SHARE);
        }
        let size = Vec2::new(SIZE.x, column.height.ceil()) + 2.0 * MARGIN;
        let svg = html! {
            svg xmlns="http://www.w3.org/2000/svg" viewBox=(format!("{0} {0} {1} {2}", -MARGIN, size.x, size.y))
                width=(format!("{WIDTH_MM}mm")) height=(format!("{:.1}mm", WIDTH_MM * size.y / size.x))
                font-family="Arial, Helvetica, Liberation Sans, sans-serif" {
                title { (self.title) }
                style { (PreEscaped(STYLE)) }
                rect x=(-MARGIN) y=(-MARGIN) width=(size.x) height=(size.y) fill="#fff" {}
                @for part in &column.parts { (part) }
            }
        };
        // XML cannot hold control characters, which a group's name might.
        let body = svg.into_string().replace(|letter: char| letter.is_control() && letter != '\n', " ");
        format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{body}\n")
    }
}
