//! What a report is made of: SVG figures, tables, tests and numbers in words. They know no task.

mod axis;
mod drawing;
mod figure;
mod gallery;
mod ink;
mod kinds;
mod plot;
mod standalone;
mod test;
pub mod words;

pub use axis::Axis;
pub use drawing::{Chart, Numbers, STYLE};
pub use figure::{Figure, Tag, table, tiles};
pub use gallery::{Block, Gallery};
pub use ink::Ink;
pub use kinds::{Series, boxes, heat_map, means, scatter, trend};
pub use plot::{Plot, Point};
pub use test::{Test, normality_words};
