//! The parts of a screen: the theme, widgets, charts, pictures and sounds. None of them depends on a task.

pub mod art;
pub mod charts;
pub mod fit;
pub mod fonts;
pub mod music;
pub mod pattern;
pub mod scene;
pub mod screen_reader;
pub mod sound;
pub mod stage;
pub mod theme;
pub mod transition;
pub mod warm_up;
pub mod widgets;
pub mod words;
