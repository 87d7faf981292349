//! The buttons at the foot of a person's screen: their own, or the staff's.

use crate::gui::prelude::*;

/// A press that the person's screen deals with itself.
pub enum Request {
    Report,
    Language(Language),
}

pub fn show_own(ui: &mut Ui, enrolment: &Enrolment, history: &PlayHistory, go: &mut Go) -> Option<Request> {
    if !enrolment.is_blinded(history) && ui.button(tr!("subject-progress")).clicked() {
        *go = Go::Push(Route::Progress(Box::new(enrolment.clone()), history.clone()));
    }
    if ui.button(tr!("hand-in")).clicked() {
        *go = Go::Push(Route::HandIn(enrolment.subject.code.clone()));
    }
    if ui.button(tr!("settings")).clicked() {
        *go = Go::Push(Route::Settings);
    }
    widgets::language_list(ui).map(Request::Language)
}

pub fn show_staff(
    ui: &mut Ui,
    cx: &Context,
    enrolment: &Enrolment,
    history: &PlayHistory,
    go: &mut Go,
) -> Option<Request> {
    let (subject, boxed) = (&enrolment.subject, || Box::new(enrolment.clone()));
    let may_prescribe = subject.fault.is_none() && cx.shared.access.may_prescribe();
    if ui.button(tr!("subject-progress")).clicked() {
        *go = Go::Push(Route::Progress(boxed(), history.clone()));
    }
    if may_prescribe && !subject.simulated && ui.button(tr!("home-games-and-tests")).clicked() {
        *go = Go::Push(Route::FreePlay(Some((boxed(), history.clone()))));
    }
    if may_prescribe && ui.button(tr!("subject-fit")).clicked() {
        *go = Go::Push(Route::FitGame(boxed(), history.problem()));
    }
    if may_prescribe && ui.button(tr!("prescription")).clicked() {
        *go = Go::Push(Route::Prescription(boxed(), history.clone()));
    }
    let request = ui.button(tr!("report-button")).clicked().then_some(Request::Report);
    if ui.button(tr!("person-details")).clicked() {
        *go = Go::Push(Route::Details(boxed()));
    }
    if ui.button(tr!("notes")).clicked() {
        *go = Go::Push(Route::DayNotes(boxed(), history.clone()));
    }
    if may_prescribe && !subject.simulated && ui.button(tr!("person-programme")).clicked() {
        *go = Go::Push(Route::ExtendProgramme(boxed(), history.clone()));
    }
    if *cx.data == cx.shared.data && ui.button(tr!("home-backup")).clicked() {
        *go = Go::Push(Route::Backup(Some(subject.code.clone())));
    }
    request
}

/// Locks the staff's screens, or asks for the PIN. A computer without a PIN has no such button.
pub fn show_lock(ui: &mut Ui, cx: &mut Context, go: &mut Go) {
    let access = &mut cx.shared.access;
    if !access.is_staff() {
        if ui.button(tr!("for-staff")).clicked() {
            *go = Go::Push(Route::Unlock);
        }
    } else if access.has_pin() && ui.button(tr!("pin-lock")).clicked() {
        access.lock();
    }
}
