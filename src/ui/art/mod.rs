//! Pictures, all drawn from shapes so that they are sharp at any size.

mod field;
mod figures;
mod hand;
mod scenery;
mod shapes;

pub use field::{Field, on_screen};
pub use figures::{cherry, pacman, star};
pub use hand::{faded_gesture, gesture};
pub use scenery::Scenery;
pub use shapes::{arc, arrow};
