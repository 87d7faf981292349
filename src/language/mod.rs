//! The words of screens and reports, in five languages (`docs/languages.md`).

mod catalogue;
mod choice;
mod message;
mod numbers;
mod text;

pub use choice::Language;
pub use message::{Message, stored, stored_with_number};
pub(crate) use message::{fault, msg, tr};
pub use numbers::{date, decimal, percent, unit};
pub use text::{InWords, Offer, Text};
