//! A button for each subject, which opens their screen.

use bevy_egui::egui::Ui;

use crate::gui::navigation::{Go, Route};
use crate::store::{DataDir, Subject};
use crate::ui::widgets;

pub(super) fn show_subjects<'a>(
    ui: &mut Ui,
    data: &DataDir,
    subjects: impl Iterator<Item = &'a Subject>,
    go: &mut Go,
) {
    for subject in subjects {
        let remarks = [
            (subject.name.is_some(), subject.code.as_str()),
            (subject.simulated, "simulated"),
            (subject.archived, "archived"),
            (subject.fault.is_some(), "details damaged"),
        ];
        let remark: Vec<_> =
            remarks.into_iter().filter_map(|(applies, word)| applies.then_some(word)).collect();
        if widgets::wide_button(ui, subject.display_name(), &remark.join(" · ")) {
            *go = Go::Push(Route::Subject(data.clone(), subject.code.clone()));
        }
    }
}
