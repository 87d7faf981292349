//! The colours and shapes of marks.

use std::fmt::Write;

use crate::signal::Vec2;

/// What a mark is drawn with. Series differ in the shape of their points, as well as in colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Series(usize),
    Faint(usize),
    Dark,
    Grey,
    /// A dashed line to compare with, such as a floor.
    Reference,
}

impl Ink {
    pub(super) fn class(self) -> String {
        match self {
            Self::Series(index) => format!("s{}", index % 6),
            Self::Faint(index) => format!("s{} faint", index % 6),
            Self::Dark => "dark".into(),
            Self::Grey => "grey".into(),
            Self::Reference => "reference".into(),
        }
    }

    /// The series that a faint mark belongs to.
    pub(super) fn full(self) -> Self {
        if let Self::Faint(index) = self { Self::Series(index) } else { self }
    }

    /// Its symbol in a legend.
    pub(super) fn key(self, at: Vec2) -> String {
        match self {
            Self::Reference => path("line", self, [at - Vec2::X * 7.0, at + Vec2::X * 7.0]),
            _ => self.marker(at, 4.0),
        }
    }

    pub(super) fn marker(self, at: Vec2, radius: f64) -> String {
        let (sides, turn, stretch) = match self {
            Self::Series(index) | Self::Faint(index) if index % 4 > 0 => {
                [(4, 0.125, 1.25), (3, 0.75, 1.4), (4, 0.0, 1.3)][index % 4 - 1]
            }
            _ => {
                let (class, Vec2 { x, y }) = (self.class(), at);
                return format!(r#"<circle class="fill {class}" cx="{x:.1}" cy="{y:.1}" r="{radius}"/>"#);
            }
        };
        let angle = |corner| std::f64::consts::TAU * (f64::from(corner) / f64::from(sides) + turn);
        path("fill", self, (0..sides).map(|corner| at + Vec2::from_angle(angle(corner)) * radius * stretch))
    }
}

pub(super) fn path(class: &str, ink: Ink, points: impl IntoIterator<Item = Vec2>) -> String {
    let mut data = String::new();
    for point in points.into_iter().filter(|point| point.is_finite()) {
        let _ = write!(data, "{}{:.1} {:.1}", if data.is_empty() { 'M' } else { ' ' }, point.x, point.y);
    }
    format!(r#"<path class="{class} {}" d="{data}"/>"#, ink.class())
}
