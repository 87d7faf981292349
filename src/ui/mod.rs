//! What a screen is made of: the theme, widgets, charts, pictures and sounds. They know no task.

pub mod art;
pub mod charts;
pub mod fit;
pub mod fonts;
pub mod music;
pub mod scene;
pub mod screen_reader;
pub mod slider;
pub mod sound;
pub mod stage;
pub mod theme;
pub mod transition;
pub mod warm_up;
pub mod widgets;
pub mod words;
