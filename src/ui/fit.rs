//! Makes text fit, since its length varies with the language and the text size.

use bevy_egui::egui::{self, Color32, FontId, TextStyle, Ui};

const MIN_POINTS: f32 = 11.0;

pub fn text_width(ui: &Ui, text: &str, font: FontId) -> f32 {
    ui.painter().layout_no_wrap(text.to_owned(), font, Color32::PLACEHOLDER).size().x
}

/// `font`, made smaller if `text` would otherwise be wider than `width`.
pub fn font_to_fit(ui: &Ui, text: &str, font: FontId, width: f32) -> FontId {
    let share = width / text_width(ui, text, font.clone());
    if share < 1.0 { FontId { size: (share * font.size).floor().max(MIN_POINTS), ..font } } else { font }
}

/// A label in the rest of a row. It shrinks to fit one line, or takes two if it would become too small.
pub fn fitted_label(ui: &mut Ui, text: &str, style: TextStyle, colour: Color32) {
    const MIN_SHARE: f32 = 0.7;
    let (usual, width) = (style.resolve(ui.style()), ui.available_width() - 2.0);
    let mut font = font_to_fit(ui, text, usual.clone(), width);
    if font.size < MIN_SHARE * usual.size || text_width(ui, text, font.clone()) > width {
        // Words do not split evenly, so two lines hold less than twice as much.
        let two_lines = FontId { size: (0.6 * usual.size).floor().max(MIN_POINTS + 1.0), ..usual };
        font = font_to_fit(ui, text, two_lines, 1.6 * width);
    }
    let mut job = egui::text::LayoutJob::simple(text.to_owned(), font, colour, width + 1.0);
    job.wrap.max_rows = 2;
    let galley = ui.painter().layout_job(job);
    ui.label(galley);
}
