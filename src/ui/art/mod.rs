//! Pictures, all from SVG files or shapes, so that they are sharp at any size.

mod field;
mod hand;
pub(crate) mod picture;
mod place;
mod sprite_list;

pub use field::{Field, arc, arrow, on_screen};
pub use hand::{faded_gesture, gesture};
pub(crate) use picture::picture;
pub use picture::{Picture, drawn_height_px};
pub use place::Place;
pub use sprite_list::SpriteList;
