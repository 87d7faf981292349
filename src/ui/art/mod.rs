//! Pictures, all from SVG files or shapes, so that they are sharp at any size.

mod cast;
mod field;
mod hand;
pub(crate) mod picture;
mod place;
mod shapes;

pub use cast::Cast;
pub use field::{Field, on_screen};
pub use hand::{faded_gesture, gesture};
pub(crate) use picture::picture;
pub use picture::{Picture, drawn_height_px};
pub use place::Place;
pub use shapes::{arc, arrow};
