//! The cue, its countdown and the live signal.

use bevy_egui::egui::{self, Rect, Ui, vec2};

use crate::language::{Message, msg, tr};
use crate::signal::{Gesture, Vec2};
use crate::task::{Calibration, Coach, EffortBar, HoldFault, TrialEnd};
use crate::tasks::parts::{Frame, Scene};
use crate::ui::sound::Sound;
use crate::ui::stage::header;
use crate::ui::theme::{self, GOOD, LINE, MUTED, NIGHT, ROUNDING, TEXT, WARN, YELLOW};
use crate::ui::warm_up::{Turn, WarmUp};
use crate::ui::{art, charts, widgets, words};

const LEAST_TRACES_ROOM: f32 = 90.0;

impl Scene for Calibration {
    const KEYS: Message = msg!("calibration-keys");

    type Memory = WarmUp;

    fn show(&self, warm_up: &mut WarmUp, ui: &mut Ui, frame: &mut Frame) -> Option<Vec2> {
        draw(ui, self, warm_up, frame);
        None
    }

    /// A cue sounds as it begins, and its end is silent.
    fn react(&self, _: &mut WarmUp, _: &TrialEnd) -> Option<Sound> {
        None
    }
}

fn draw(ui: &mut Ui, calibration: &Calibration, warm_up: &mut WarmUp, frame: &mut Frame) {
    let (done, total) = calibration.progress();
    let is_game = frame.place.is_some();
    let again = calibration.cue().and_then(|(cue, _)| cue.again);
    let room = header(
        ui,
        if is_game { tr!("calibration-warm-up") } else { tr!("stored-task-calibration") },
        again.map_or("", why_again),
        &tr!("task-count-of", count = (done + 1).min(total), total = total),
    );
    let Some((cue, time_s)) = calibration.cue() else { return };
    let acting = time_s >= cue.relax_s;
    let (picture, side) = room.split_left_right_at_fraction(if is_game { 0.34 } else { 0.52 });
    if is_game {
        ui.painter().rect_filled(picture, ROUNDING, NIGHT);
    }
    // The picture is faded by its colours, since a large translucent overlay is slow without a GPU.
    let (strength, border) = if acting { (1.0, (4.0, YELLOW)) } else { (0.45, (1.5, LINE)) };
    art::faded_gesture(ui.painter(), picture.shrink(16.0), &cue.gesture, frame.session.info.arm, strength);
    ui.painter().rect_stroke(picture, ROUNDING, border, egui::StrokeKind::Inside);

    let side = side.with_min_x(side.left() + 24.0);
    let (text, signal) = side.split_top_bottom_at_fraction(if is_game {
        0.04 + theme::scaled(ui, 0.3)
    } else {
        0.25 + theme::scaled(ui, 0.35)
    });
    let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(text));
    let (order, left_s) = match (acting, cue.ramp_s > 0.0) {
        (false, _) => (tr!("calibration-relax-next"), cue.relax_s - time_s),
        (true, _) if cue.gesture.is_rest() => (tr!("calibration-stay-loose"), cue.duration_s() - time_s),
        (true, true) => (tr!("calibration-follow-bar"), cue.duration_s() - time_s),
        (true, false) => (tr!("calibration-hold"), cue.duration_s() - time_s),
    };
    widgets::strong(ui, order, 22.0, if acting { YELLOW } else { GOOD });
    widgets::strong(ui, &words::how_to(&cue.gesture), 28.0, if acting { TEXT } else { MUTED });
    if !is_game {
        widgets::hint(ui, &words::gesture_name(&cue.gesture));
    }
    let bar = Rect::from_min_size(text.left_bottom() - vec2(0.0, 50.0), vec2(text.width() - 60.0, 28.0));
    let share = match (acting, cue.ramp_s > 0.0) {
        (_, true) => cue.bar(time_s),
        (true, false) => left_s / cue.hold_s,
        (false, false) => time_s / cue.relax_s,
    };
    charts::meter(ui.painter(), bar, share as f32, if acting { YELLOW } else { GOOD });
    ui.painter().text(
        bar.right_center() + vec2(56.0, 0.0),
        egui::Align2::RIGHT_CENTER,
        format!("{}", left_s.ceil()),
        theme::bold(40.0),
        TEXT,
    );

    let mut signal = signal;
    if is_game {
        let (field, below) = signal.split_top_bottom_at_y(signal.bottom() - theme::scaled(ui, 64.0));
        let heading = frame.session.info.control.mapping.heading(&cue.gesture);
        let is_active = frame.session.coach.as_ref().and_then(Coach::is_active);
        let turn = Turn {
            number: done,
            heading,
            is_rest: cue.gesture.is_rest(),
            held_s: time_s - cue.relax_s,
            hold_s: cue.duration_s() - cue.relax_s,
            is_active,
        };
        frame.cheers.extend(warm_up.show(&turn, field, frame.place, frame.is_lively, &mut frame.cast));
        signal = below;
    }
    if let (Some(feed), Some(source)) = (frame.feed, &frame.session.info.source) {
        let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(signal));
        // A ramp has a bar of its own to follow.
        if let Some(coach) = frame.session.coach.as_ref().filter(|_| cue.ramp_s == 0.0) {
            let asked = if acting { cue.gesture.clone() } else { Gesture::rest() };
            show_effort(ui, coach.bar(&asked, calibration.labelled_s()));
        }
        // Large text on a small screen leaves the traces too little room to be read.
        if ui.available_height() >= LEAST_TRACES_ROOM {
            widgets::hint(ui, tr!("calibration-signal"));
            charts::traces(ui, &feed.recent, source.rate_hz, ui.available_height());
        }
    }
}

fn why_again(fault: HoldFault) -> &'static str {
    match fault {
        HoldFault::Missed => tr!("calibration-again-missed"),
        HoldFault::Late => tr!("calibration-again-late"),
        HoldFault::LetGoEarly => tr!("calibration-again-early"),
        HoldFault::NotRelaxed => tr!("calibration-again-tense"),
        HoldFault::UnlikeTwin => tr!("calibration-again-unlike"),
    }
}

fn show_effort(ui: &mut Ui, bar: Option<EffortBar>) {
    let (verdict, colour) = match &bar {
        Some(bar) if bar.effort < *bar.band.start() => (tr!("calibration-firmer"), WARN),
        Some(bar) if bar.effort > *bar.band.end() => (tr!("calibration-softer"), WARN),
        _ => (tr!("calibration-in-frame"), GOOD),
    };
    widgets::hint(ui, verdict);
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 34.0), egui::Sense::hover());
    charts::meter(
        ui.painter(),
        rect.shrink2(vec2(0.0, 7.0)),
        bar.as_ref().map_or(0.0, |bar| bar.effort),
        colour,
    );
    if let Some(EffortBar { band, .. }) = bar {
        let at = |share: &f32| rect.left() + share * rect.width();
        let frame = Rect::from_x_y_ranges(at(band.start())..=at(band.end()), rect.y_range());
        ui.painter().rect_stroke(frame, 6, (2.5, TEXT), egui::StrokeKind::Inside);
    }
}
