//! SVG figures that know nothing of EMG. Colours and type come from the page's style sheet.

mod axis;
mod kinds;
mod plot;

pub use axis::Axis;
pub use kinds::{Series, boxes, heat_map, means, scatter, trend};
pub use plot::{Ink, Plot, Point, legend};
