//! What a report is made of: SVG figures, tables and numbers in words. They know no task.
//!
//! Colours and type come from the page's style sheet.

mod axis;
mod figure;
mod kinds;
mod plot;
pub mod words;

pub use axis::Axis;
pub use figure::{Figure, figures, table, tiles};
pub use kinds::{Series, boxes, heat_map, means, scatter, trend};
pub use plot::{Ink, Plot, Point, legend};
