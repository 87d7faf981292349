//! A pair of axes to draw on, in the data's own units.

use std::fmt::Write;

use maud::{Markup, PreEscaped, Render, html};

use super::Axis;
use crate::signal::Vec2;

pub type Point = (f64, f64);

const SIZE: Vec2 = Vec2::new(340.0, 204.0);
/// The width of a tick label's average letter.
const LETTER: f64 = 5.6;
/// Points of a line nearer than this cannot be told apart, and only enlarge the file.
const MIN_STEP: f64 = 1.0;

/// What a mark is drawn with. Series differ in the shape of their points, as well as in colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Series(usize),
    Faint(usize),
    Dark,
    Grey,
}

impl Ink {
    fn class(self) -> String {
        match self {
            Self::Series(index) => format!("s{}", index % 6),
            Self::Faint(index) => format!("s{} faint", index % 6),
            Self::Dark => "dark".into(),
            Self::Grey => "grey".into(),
        }
    }

    fn marker(self, at: Vec2, radius: f64) -> String {
        let (sides, turn, stretch) = match self {
            Self::Series(index) | Self::Faint(index) if index % 4 > 0 => {
                [(4, 0.125, 1.25), (3, 0.75, 1.4), (4, 0.0, 1.3)][index % 4 - 1]
            }
            _ => {
                let class = self.class();
                return format!(
                    r#"<circle class="fill {class}" cx="{:.1}" cy="{:.1}" r="{radius}"/>"#,
                    at.x, at.y
                );
            }
        };
        let angle = |corner| std::f64::consts::TAU * (f64::from(corner) / f64::from(sides) + turn);
        path("fill", self, (0..sides).map(|corner| at + Vec2::from_angle(angle(corner)) * radius * stretch))
    }
}

/// Only numbers and our own class names are written unescaped; all text goes through `html!`.
pub struct Plot {
    x: Axis,
    y: Axis,
    /// The corners of the area inside the axes, on the page.
    origin: Vec2,
    far: Vec2,
    marks: String,
}

impl Plot {
    pub fn new(x: Axis, y: Axis) -> Self {
        let room = |axis: &Axis, labels: f64| 6.0 + labels + if axis.title.is_empty() { 0.0 } else { 16.0 };
        let widest = y.ticks.iter().map(|tick| tick.1.chars().count()).max().unwrap_or(0) as f64 * LETTER;
        let below = room(&x, if x.ticks.is_empty() { 0.0 } else { 12.0 });
        let origin = Vec2::new(room(&y, widest), SIZE.y - below);
        Self { x, y, origin, far: Vec2::new(SIZE.x - 12.0, 8.0), marks: String::new() }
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

    fn place(&self, (x, y): Point) -> Vec2 {
        self.origin + (self.far - self.origin) * Vec2::new(self.x.share(x), self.y.share(y))
    }

    pub fn line(&mut self, ink: Ink, points: impl IntoIterator<Item = Point>) {
        let mut places: Vec<Vec2> = points.into_iter().map(|point| self.place(point)).collect();
        let end = places.last().copied();
        places.dedup_by(|next, kept| next.distance(*kept) < MIN_STEP);
        self.marks += &path("line", ink, places.into_iter().chain(end));
    }

    pub fn dot(&mut self, ink: Ink, point: Point, radius: f64) {
        self.marks += &ink.marker(self.place(point), radius);
    }

    /// A circle whose radius is in the units of x.
    pub fn ring(&mut self, ink: Ink, centre: Point, radius: f64) {
        let (at, class) = (self.place(centre), ink.class());
        let radius = self.place((centre.0 + radius, centre.1)).x - at.x;
        let _ = write!(
            self.marks,
            r#"<circle class="line {class}" cx="{:.1}" cy="{:.1}" r="{radius:.1}"/>"#,
            at.x, at.y
        );
    }

    /// A short arrow of fixed length; `heading` is a unit vector.
    pub fn arrow(&mut self, ink: Ink, from: Point, heading: Vec2) {
        let (tail, along) = (self.place(from), heading.with_y(-heading.y));
        let tip = tail + along * 13.0;
        let barb = |side: f64| tip - along * 3.5 + along.perp() * side;
        self.marks += &path("line thin", ink, [tail, tip, barb(2.0), tip, barb(-2.0)]);
    }

    pub fn error_bar(&mut self, ink: Ink, (x, y): Point, error: f64) {
        let (low, high, cap) = (self.place((x, y - error)), self.place((x, y + error)), Vec2::X * 3.0);
        self.marks += &path("line", ink, [low - cap, low + cap, low, high, high - cap, high + cap]);
    }

    /// A rectangle between two corners; `strength` is its opacity.
    pub fn block(&mut self, ink: Ink, corner: Point, opposite: Point, strength: f64) {
        let (a, b, class) = (self.place(corner), self.place(opposite), ink.class());
        let (at, size) = (a.min(b), (a - b).abs());
        let _ = write!(
            self.marks,
            r#"<rect class="fill {class}" x="{:.1}" y="{:.1}" width="{:.1}" height="{:.1}" opacity="{strength:.2}"/>"#,
            at.x, at.y, size.x, size.y
        );
    }

    pub fn label(&mut self, point: Point, words: &str, is_on_dark: bool) {
        self.marks += &text(
            if is_on_dark { "middle light" } else { "middle" },
            self.place(point) + Vec2::Y * 3.5,
            words,
        )
        .0;
    }

    pub fn finish(self) -> Markup {
        let (origin, far) = (self.origin, self.far);
        let rule = |from: Vec2, to: Vec2| PreEscaped(path("rule", Ink::Grey, [from, to]));
        let across = |at: f64| self.place((at, self.y.low));
        let up = |at: f64| self.place((self.x.low, at));
        let middle = origin.midpoint(far);
        html! {
            svg viewBox=(format!("0 0 {} {}", SIZE.x, SIZE.y)) role="img"
                aria-label=(format!("Chart: {} {}", self.y.title, self.x.title).trim()) {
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
                g transform="rotate(-90)" { (text("middle title", Vec2::new(-middle.y, 10.0), &self.y.title)) }
                (PreEscaped(&self.marks))
            }
        }
    }
}

pub fn legend(entries: impl IntoIterator<Item = (Ink, impl Render)>) -> Markup {
    html! {
        p.legend {
            @for (ink, name) in entries {
                span { svg viewBox="0 0 12 12" aria-hidden="true" { (PreEscaped(ink.marker(Vec2::splat(6.0), 4.0))) } (name) }
            }
        }
    }
}

fn text(class: &str, at: Vec2, words: &str) -> Markup {
    html! { @if !words.is_empty() { text class=(class) x=(format!("{:.1}", at.x)) y=(format!("{:.1}", at.y)) { (words) } } }
}

fn path(class: &str, ink: Ink, places: impl IntoIterator<Item = Vec2>) -> String {
    let mut data = String::new();
    for place in places.into_iter().filter(|place| place.is_finite()) {
        let _ = write!(data, "{}{:.1} {:.1}", if data.is_empty() { 'M' } else { ' ' }, place.x, place.y);
    }
    format!(r#"<path class="{class} {}" d="{data}"/>"#, ink.class())
}
