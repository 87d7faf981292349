//! The frame around most screens.

use bevy_egui::egui::{self, Align, Key, Layout, Ui};

use super::navigation::Go;
use crate::language::tr;
use crate::ui::fit::fitted_label;
use crate::ui::widgets::{bar, primary, scrolling, shortcut};

/// A screen with a title and a Back button, whose body scrolls if it is too tall.
pub fn page(ui: &mut Ui, title: &str, body: impl FnOnce(&mut Ui, &mut Go)) -> Go {
    page_with_action(ui, title, None, body).0
}

/// As [`page`], with the screen's main button in its corner, where it is always in view.
pub fn page_with_action(
    ui: &mut Ui,
    title: &str,
    action: Option<&str>,
    body: impl FnOnce(&mut Ui, &mut Go),
) -> (Go, bool) {
    let (mut go, acted) = heading_with_action(ui, title, action);
    scrolling(ui, |ui| body(ui, &mut go));
    (go, acted)
}

/// A title and a Back button, with further controls in the corner.
pub fn heading_with_controls(ui: &mut Ui, title: &str, controls: impl FnOnce(&mut Ui, &mut Go)) -> Go {
    let mut go = Go::Stay;
    let choosing = egui::Popup::is_any_open(ui.ctx());
    bar(ui, |ui| {
        controls(ui, &mut go);
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            if ui.button(tr!("back")).clicked() || (shortcut(ui, Key::Escape) && !choosing) {
                go = Go::Back;
            }
            fitted_label(ui, title, egui::TextStyle::Heading, ui.visuals().text_color());
        });
    });
    go
}

/// The top of [`page_with_action`], for a screen whose parts scroll by themselves.
pub fn heading_with_action(ui: &mut Ui, title: &str, action: Option<&str>) -> (Go, bool) {
    let mut acted = false;
    (heading_with_controls(ui, title, |ui, _| acted = action.is_some_and(|label| primary(ui, label))), acted)
}
