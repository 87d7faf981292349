//! The calibration on the screen: the cue with its countdown and the live signal, and how well each gesture
//! was recognised.

use crate::task_core::ArmPosition;
use crate::tasks::prelude::screen::*;
use crate::ui::pattern;
use crate::ui::theme::ROUNDING;
use crate::ui::warm_up::{Turn, WarmUp};

const LEAST_TRACES_ROOM: f32 = 90.0;

impl Scene for Calibration {
    const KEYS: Message = msg!("calibration-keys");

    fn show(&self, ui: &mut Ui, frame: &mut Frame, memory: &mut Memory) -> Option<Vec2> {
        draw(ui, self, memory.get_or(WarmUp::default), frame);
        None
    }

    /// A cue makes its sound when it begins, so its end is silent.
    fn react(&self, _: &TrialEnd, _: &mut Memory) -> Option<Sound> {
        None
    }
}

fn draw(ui: &mut Ui, calibration: &Calibration, warm_up: &mut WarmUp, frame: &mut Frame) {
    let (done, total) = calibration.progress();
    let is_game = frame.place.is_some();
    let again = calibration.cue().and_then(|(cue, _)| cue.again);
    let position = calibration.cue().and_then(|(cue, _)| cue.position);
    let title = if is_game { tr!("calibration-warm-up") } else { tr!("stored-task-calibration") };
    let count = tr!("task-count-of", count = (done + 1).min(total), total = total);
    let room = header(ui, title, again.map(why_again).or(position.map(how_to_hold)).unwrap_or(""), &count);
    let Some((cue, time_s)) = calibration.cue() else { return };
    let acting = time_s >= cue.relax_s;
    let (picture, side) = room.split_left_right_at_fraction(if is_game { 0.34 } else { 0.52 });
    if is_game {
        ui.painter().rect_filled(picture, ROUNDING, NIGHT);
    }
    // The picture is faded by its colours, since a large translucent overlay is slow without a GPU.
    let (strength, border) = if acting { (1.0, (4.0, YELLOW)) } else { (0.45, (1.5, LINE)) };
    let (hand, ring) = picture.shrink(16.0).split_top_bottom_at_fraction(0.6);
    if let Some(position) = cue.position.filter(|_| cue.is_new_position && !acting) {
        draw_position(ui.painter(), picture.shrink(16.0), position);
    } else {
        art::faded_gesture(ui.painter(), hand, &cue.gesture, frame.session.info.arm, strength);
        if let Some(coach) = &frame.session.coach {
            show_pattern(ui, ring, coach, &cue.gesture);
        }
    }
    ui.painter().rect_stroke(picture, ROUNDING, border, egui::StrokeKind::Inside);

    let side = side.with_min_x(side.left() + 24.0);
    let text_share = if is_game { 0.04 + theme::scaled(ui, 0.3) } else { 0.25 + theme::scaled(ui, 0.35) };
    let (text, mut signal) = side.split_top_bottom_at_fraction(text_share);
    let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(text));
    let (order, left_s) = match (acting, cue.ramp_s > 0.0) {
        (false, _) if cue.is_new_position => (tr!("calibration-move-arm"), cue.relax_s - time_s),
        (false, _) => (tr!("calibration-relax-next"), cue.relax_s - time_s),
        (true, _) if cue.gesture.is_rest() => (tr!("calibration-stay-loose"), cue.duration_s() - time_s),
        (true, true) => (tr!("calibration-follow-bar"), cue.duration_s() - time_s),
        (true, false) => (tr!("calibration-hold"), cue.duration_s() - time_s),
    };
    widgets::strong(ui, order, 22.0, if acting { YELLOW } else { GOOD });
    match cue.position.filter(|_| cue.is_new_position && !acting) {
        Some(position) => widgets::strong(ui, how_to_hold(position), 28.0, TEXT),
        None => widgets::strong(ui, &words::how_to(&cue.gesture), 28.0, if acting { TEXT } else { MUTED }),
    }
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
    let beside = bar.right_center() + vec2(56.0, 0.0);
    ui.painter().text(beside, Align2::RIGHT_CENTER, format!("{}", left_s.ceil()), theme::bold(40.0), TEXT);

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
        frame.feedback.extend(warm_up.show(&turn, field, frame.place, frame.is_animated, &mut frame.sprites));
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

/// The live pattern, over that of the gesture's first hold once there has been one.
fn show_pattern(ui: &mut Ui, area: Rect, coach: &Coach, gesture: &Gesture) {
    let Some((live, stored)) = coach.patterns(gesture) else { return };
    let stored = stored.filter(|_| !gesture.is_rest());
    let (ring, legend) = area.split_left_right_at_x(area.left() + area.height().min(0.6 * area.width()));
    pattern::show(ui.painter(), ring, &live, stored, coach.strongest_level(&live));
    let centred = egui::Layout::top_down(egui::Align::Min).with_main_align(egui::Align::Center);
    let ui = &mut ui.new_child(
        egui::UiBuilder::new().max_rect(legend.shrink2(vec2(8.0, 0.2 * legend.height()))).layout(centred),
    );
    widgets::strong(ui, tr!("pattern-now"), 14.0, YELLOW);
    if stored.is_some() {
        widgets::strong(ui, tr!("pattern-first-hold"), 14.0, GOOD);
    }
}

fn how_to_hold(position: ArmPosition) -> &'static str {
    match position {
        ArmPosition::Bent => tr!("calibration-arm-bent"),
        ArmPosition::Reaching => tr!("calibration-arm-reaching"),
        ArmPosition::Hanging => tr!("calibration-arm-hanging"),
    }
}

/// A seated person from the side. The points are in units of half the picture's height, from its centre.
fn draw_position(painter: &egui::Painter, area: Rect, position: ArmPosition) {
    let unit = 0.5 * area.size().min_elem();
    let at = |[x, y]: [f32; 2]| area.center() + unit * vec2(x, y);
    let limb = |joints: &[[f32; 2]], width: f32, colour| {
        joints.iter().for_each(|&joint| _ = painter.circle_filled(at(joint), 0.5 * width * unit, colour));
        joints
            .windows(2)
            .for_each(|bone| _ = painter.line_segment([at(bone[0]), at(bone[1])], (width * unit, colour)));
    };
    painter.circle_filled(at([-0.3, -0.78]), 0.18 * unit, LINE);
    limb(&[[-0.3, -0.42], [-0.3, 0.28]], 0.3, LINE);
    limb(&[[-0.3, 0.32], [0.3, 0.32], [0.3, 0.88]], 0.2, LINE);
    let [elbow, wrist] = match position {
        ArmPosition::Bent => [[-0.28, 0.0], [0.2, -0.02]],
        ArmPosition::Reaching => [[0.14, -0.42], [0.62, -0.42]],
        ArmPosition::Hanging => [[-0.3, 0.02], [-0.3, 0.5]],
    };
    limb(&[[-0.3, -0.42], elbow, wrist], 0.13, YELLOW);
}

fn why_again(fault: HoldFault) -> &'static str {
    match fault {
        HoldFault::Missed => tr!("calibration-again-missed"),
        HoldFault::Late => tr!("calibration-again-late"),
        HoldFault::LetGoEarly => tr!("calibration-again-early"),
        HoldFault::NotRelaxed => tr!("calibration-again-tense"),
        HoldFault::Inconsistent => tr!("calibration-again-unlike"),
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
    let effort = bar.as_ref().map_or(0.0, |bar| bar.effort);
    charts::meter(ui.painter(), rect.shrink2(vec2(0.0, 7.0)), effort, colour);
    if let Some(EffortBar { band, .. }) = bar {
        let at = |share: &f32| rect.left() + share * rect.width();
        let frame = Rect::from_x_y_ranges(at(band.start())..=at(band.end()), rect.y_range());
        ui.painter().rect_stroke(frame, 6, (2.5, TEXT), egui::StrokeKind::Inside);
    }
}

/// Below this a gesture feels unreliable (Lobov et al. 2018 call F = 0.8 strongly uncomfortable).
const RELIABLE: f64 = 0.85;
const PER_ROW: usize = 5;

impl Results for Calibration {
    fn show_results(ui: &mut Ui, scored: &ScoredLog<Self>, _: &Viewer, _: &mut Panel) {
        if let Some(quality) = &scored.score.quality {
            show_quality(ui, quality, scored.log.info.arm, false);
        }
    }
}

/// Returns the gesture whose redo button was pressed.
pub fn show_quality(ui: &mut Ui, quality: &CalibrationQuality, arm: Arm, can_redo: bool) -> Option<Gesture> {
    let (evaluation, mut redo) = (&quality.evaluation, None);
    let mut scores: Vec<_> = evaluation.gestures.iter().filter(|score| score.recall.is_some()).collect();
    scores
        .sort_by_key(|score| (!score.gesture.is_rest(), score.gesture.is_compound(), score.gesture.clone()));
    let picture_height = if scores.len() > PER_ROW { 84.0 } else { 180.0 };
    for row in scores.chunks(PER_ROW) {
        ui.columns(PER_ROW, |columns| {
            for (ui, score) in columns.iter_mut().zip(row) {
                widgets::card(ui, "", |ui| {
                    ui.spacing_mut().item_spacing.y = 2.0;
                    let size = vec2(ui.available_width(), picture_height);
                    let (picture, _) = ui.allocate_exact_size(size, egui::Sense::hover());
                    art::gesture(ui.painter(), picture, &score.gesture, arm);
                    let name = egui::RichText::new(words::gesture_name(&score.gesture));
                    ui.add(egui::Label::new(name.small().color(TEXT)).wrap());
                    let reliable = score.recall.is_some_and(|recall| recall >= RELIABLE);
                    ui.horizontal_wrapped(|ui| {
                        let mark = if reliable { "" } else { " !" };
                        let colour = if reliable { GOOD } else { WARN };
                        widgets::strong(ui, &(words::percent(score.recall) + mark), 20.0, colour);
                        if can_redo
                            && ui.button(egui::RichText::new(tr!("calibration-redo")).small()).clicked()
                        {
                            redo = Some(score.gesture.clone());
                        }
                    });
                });
            }
        });
    }
    let decoder = quality.evaluated_with.to_string();
    let meaning = match evaluation.split_in_time.is_empty() {
        true => tr!("calibration-recognised", decoder = decoder),
        false => tr!("calibration-recognised-in-part", decoder = decoder),
    };
    widgets::hint(ui, &meaning);
    redo
}
