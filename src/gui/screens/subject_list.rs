//! A button for each subject, which opens their screen.

use crate::gui::prelude::*;

pub fn label_and_remark(
    subject: &Subject,
    shows_names: bool,
    has_simulated_results: bool,
) -> (String, String) {
    let name = subject.name.as_deref().filter(|_| shows_names);
    let remarks = [
        (name.is_some(), subject.code.as_str()),
        (subject.simulated || has_simulated_results, tr!("person-simulated")),
        (subject.archived, tr!("person-archived")),
        (subject.fault.is_some(), tr!("person-details-damaged")),
    ];
    let remarks = Vec::from_iter(remarks.into_iter().filter_map(|(applies, word)| applies.then_some(word)));
    (in_reading_order(name.unwrap_or(&subject.code)), remarks.join(" · "))
}

pub fn show_subjects<'a>(
    ui: &mut Ui,
    subjects: impl Iterator<Item = &'a Subject>,
    shows_names: bool,
    go: &mut Go,
) {
    for subject in subjects {
        let (label, remark) = label_and_remark(subject, shows_names, false);
        if widgets::wide_button(ui, &label, &remark) {
            *go = Go::Push(Route::Subject(subject.code.clone()));
        }
    }
}
