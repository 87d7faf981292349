//! The names that most screens use, so that a screen's file imports them in one line.

pub use std::path::{Path, PathBuf};

pub use bevy_egui::egui::{
    self, Align, Align2, Button, Color32, FontId, Key, Label, Layout, Rect, RichText, Sense, Stroke,
    StrokeKind, TextStyle, Ui, UiBuilder, WidgetInfo, WidgetType, pos2, vec2,
};

pub use super::background::Background;
pub use super::navigation::{Destination, Go, Route, VisitOptions};
pub use super::page::{heading_with_action, heading_with_controls, page, page_with_action};
pub use super::screen::{Context, Screen};
pub use crate::engine::{Feed, SessionPlan, Visit};
pub use crate::error::{Error, Result};
pub(crate) use crate::language::{self, InWords, Language, Message, Text, fault, msg, tr};
pub use crate::signal::{Arm, Direction, Gesture};
pub use crate::store::{DataDir, Enrolment, PlayHistory, Programme, ReadOptions, Subject};
pub use crate::task_core::{Input, PlayableKind, TaskList, TaskPlan, View};
pub use crate::tasks::parts_of;
pub(crate) use crate::ui::art::{self, Place, picture};
pub use crate::ui::fit::{fitted_label, text_width};
pub use crate::ui::fonts::in_reading_order;
pub use crate::ui::scene::Shade;
pub use crate::ui::screen_reader::name_controls;
pub use crate::ui::sound::Sound;
pub use crate::ui::theme::{self, CARD, GOOD, LINE, MUTED, NIGHT, RAISED, ROUNDING, TEXT, WARN, YELLOW};
pub use crate::ui::widgets::{
    self, card, choice, choice_field, drop_down, field, hint, strong, text_box, text_field,
};
pub use crate::ui::{charts, words};
