//! A pair of axes to draw on, in the data's own units.

use std::fmt::Write;

use maud::{Markup, PreEscaped, html};
use serde_json::json;

use super::drawing::{Legend, SIZE};
use super::ink::path;
use super::words::letters_wide;
use super::{Axis, Chart, Ink, Numbers};
use crate::language::tr;
use crate::signal::Vec2;

pub type Point = (f64, f64);

/// The width of a tick label's average letter.
const LETTER: f64 = 5.6;
/// The same in an axis's title, whose spaces and brackets are narrow.
const TITLE_LETTER: f64 = 5.4;
/// Points of a line nearer than this cannot be told apart, and only enlarge the file.
const MIN_STEP: f64 = 1.0;

/// Only numbers and our own class names are written unescaped; all text goes through `html!`.
pub struct Plot {
    x: Axis,
    y: Axis,
    /// The corners of the area inside the axes, on the page.
    origin: Vec2,
    far: Vec2,
    marks: String,
    drawn: Vec<Drawn>,
}

/// A point of a mark, in the data's units.
struct Drawn {
    ink: Ink,
    kind: &'static str,
    /// Counts the marks, so that the points of one line can be told from the next one's.
    mark: usize,
    at: Point,
    /// A ring's radius, half an error bar's length, or an arrow's heading in degrees.
    size: Option<f64>,
}

impl Plot {
    pub fn new(x: Axis, y: Axis) -> Self {
        let room = |axis: &Axis, labels: f64| 6.0 + labels + if axis.title.is_empty() { 0.0 } else { 16.0 };
        let widest = y.ticks.iter().map(|tick| letters_wide(&tick.1)).fold(0.0, f64::max) * LETTER;
        let below = room(&x, if x.ticks.is_empty() { 0.0 } else { 12.0 });
        let origin = Vec2::new(room(&y, widest), SIZE.y - below);
        Self { x, y, origin, far: Vec2::new(SIZE.x - 12.0, 8.0), marks: String::new(), drawn: Vec::new() }
    }

    /// A map, on which a unit is as long across as it is upwards.
    pub fn map(mut x: Axis, mut y: Axis) -> Self {
        let draft = Self::new(x.clone(), y.clone());
        let area = (draft.far - draft.origin).abs();
        let units_per_px = ((x.high - x.low) / area.x).max((y.high - y.low) / area.y);
        for (axis, length) in [(&mut x, area.x), (&mut y, area.y)] {
            let (middle, half) = (axis.low.midpoint(axis.high), length * units_per_px / 2.0);
            axis.low = middle - half;
            axis.high = middle + half;
        }
        Self::new(x, y)
    }

    /// A map that reaches equally far from the origin in each direction.
    pub fn square(reach: f64, x_title: &str, y_title: &str) -> Self {
        let axis =
            |title| Axis { low: -reach, high: reach, ..Axis::around(title, [-reach, reach]) }.trimmed();
        Self::map(axis(x_title), axis(y_title))
    }

    fn to_pixels(&self, (x, y): Point) -> Vec2 {
        self.origin + (self.far - self.origin) * Vec2::new(self.x.share(x), self.y.share(y))
    }

    fn note(&mut self, ink: Ink, kind: &'static str, points: &[Point], size: Option<f64>) {
        let mark = self.drawn.last().map_or(1, |last| last.mark + 1);
        self.drawn.extend(points.iter().map(|&at| Drawn { ink, kind, mark, at, size }));
    }

    /// A dashed line across the whole plot.
    pub fn reference(&mut self, y: f64) {
        self.line(Ink::Reference, [(self.x.low, y), (self.x.high, y)]);
    }

    pub fn line(&mut self, ink: Ink, points: impl IntoIterator<Item = Point>) {
        let mut points: Vec<Point> = points.into_iter().collect();
        let end = points.pop();
        points.dedup_by(|next, kept| self.to_pixels(*next).distance(self.to_pixels(*kept)) < MIN_STEP);
        points.extend(end);
        self.marks += &path("line", ink, points.iter().map(|&point| self.to_pixels(point)));
        self.note(ink, "line", &points, None);
    }

    pub fn dot(&mut self, ink: Ink, point: Point, radius: f64) {
        self.marks += &ink.marker(self.to_pixels(point), radius);
        self.note(ink, "point", &[point], None);
    }

    /// A circle whose radius is in the units of x.
    pub fn ring(&mut self, ink: Ink, centre: Point, radius: f64) {
        self.note(ink, "ring", &[centre], Some(radius));
        let (Vec2 { x, y }, class) = (self.to_pixels(centre), ink.class());
        let radius = self.to_pixels((centre.0 + radius, centre.1)).x - x;
        self.marks += &format!(r#"<circle class="line {class}" cx="{x:.1}" cy="{y:.1}" r="{radius:.1}"/>"#);
    }

    /// A short arrow of fixed length; `heading` is a unit vector.
    pub fn arrow(&mut self, ink: Ink, from: Point, heading: Vec2) {
        self.note(ink, "arrow", &[from], Some(heading.to_angle().to_degrees()));
        let (tail, along) = (self.to_pixels(from), heading.with_y(-heading.y));
        let tip = tail + along * 13.0;
        let barb = |side: f64| tip - along * 3.5 + along.perp() * side;
        self.marks += &path("line thin", ink, [tail, tip, barb(2.0), tip, barb(-2.0)]);
    }

    pub fn error_bar(&mut self, ink: Ink, (x, y): Point, error: f64) {
        self.note(ink, "error bar", &[(x, y)], Some(error));
        let (low, high, cap) =
            (self.to_pixels((x, y - error)), self.to_pixels((x, y + error)), Vec2::X * 3.0);
        self.marks += &path("line", ink, [low - cap, low + cap, low, high, high - cap, high + cap]);
    }

    /// A rectangle between two corners; `strength` is its opacity.
    pub fn block(&mut self, ink: Ink, corner: Point, opposite: Point, strength: f64) {
        self.note(ink, "box", &[corner, opposite], None);
        let (a, b, class) = (self.to_pixels(corner), self.to_pixels(opposite), ink.class());
        let (at, size) = (a.min(b), (a - b).abs());
        let _ = write!(
            self.marks,
            r#"<rect class="fill {class}" x="{:.1}" y="{:.1}" width="{:.1}" height="{:.1}" opacity="{strength:.2}"/>"#,
            at.x, at.y, size.x, size.y
        );
    }

    pub fn label(&mut self, point: Point, words: &str, is_on_dark: bool) {
        let class = if is_on_dark { "middle light" } else { "middle" };
        self.marks += &text(class, self.to_pixels(point) + Vec2::Y * 3.5, words).0;
    }

    fn numbers(&self, legend: &Legend) -> Numbers {
        let row = |&Drawn { ink, kind, mark, at: (x, y), size }: &Drawn| {
            let series = legend.iter().find(|entry| entry.0.full() == ink.full()).map(|entry| &entry.1);
            vec![json!(series), json!(kind), json!(mark), self.x.value_at(x), self.y.value_at(y), json!(size)]
        };
        let head = ["series", "mark", "mark_number", self.x.heading("x"), self.y.heading("y"), "size"];
        Numbers::new(&head, self.drawn.iter().map(row))
    }

    pub fn finish(self) -> Chart {
        let (origin, far) = (self.origin, self.far);
        let rule = |from: Vec2, to: Vec2| PreEscaped(path("rule", Ink::Grey, [from, to]));
        let across = |at: f64| self.to_pixels((at, self.y.low));
        let up = |at: f64| self.to_pixels((self.x.low, at));
        let middle = origin.midpoint(far);
        let marks = html! {
            @for (at, words) in &self.y.ticks {
                @if self.y.has_grid { (rule(up(*at), up(*at).with_x(far.x))) }
                (text("end", up(*at) + Vec2::new(-5.0, 3.5), words))
            }
            @for (at, words) in &self.x.ticks {
                @if self.x.has_grid { (rule(across(*at), across(*at).with_y(far.y))) }
                (text("middle", across(*at) + Vec2::Y * 14.0, words))
            }
            @if !self.x.ticks.is_empty() { (rule(origin, origin.with_x(far.x))) }
            (text("middle title", middle.with_y(SIZE.y - 4.0), &self.x.title))
            g transform="rotate(-90)" { (upright_title(middle.y, &self.y.title)) }
            (PreEscaped(&self.marks))
        };
        let description =
            tr!("report-chart-description", y = self.y.title, x = self.x.title).trim().to_owned();
        Chart {
            marks,
            description,
            legend: Vec::new(),
            numbers: Box::new(move |legend| self.numbers(legend)),
        }
    }
}

/// The title of the y axis, centred at `middle` from the top. One that would reach past the top is squeezed.
fn upright_title(middle: f64, words: &str) -> Markup {
    let room = 2.0 * middle;
    if letters_wide(words) * TITLE_LETTER <= room {
        return text("middle title", Vec2::new(-middle, 10.0), words);
    }
    html! {
        text.middle.title x=(format!("{:.1}", -middle)) y="10.0" textLength=(format!("{room:.1}"))
            lengthAdjust="spacingAndGlyphs" { (words) }
    }
}

pub(super) fn text(class: &str, at: Vec2, words: &str) -> Markup {
    html! { @if !words.is_empty() { text class=(class) x=(format!("{:.1}", at.x)) y=(format!("{:.1}", at.y)) { (words) } } }
}
