//! The sliders for a visit's dose, which the fitting and the prescription share.

use crate::gui::prelude::*;
use crate::language::unit;
use crate::store::{Dose, Site};
use crate::task_core::{GAME_RANGE_S, MAX_GAMES_A_DAY};

/// Edits the dose of `site` in the enrolment's subject.
pub fn show(ui: &mut Ui, enrolment: &mut Enrolment, site: Site) {
    let Some(Dose { mut games, mut game_s }) = enrolment.dose_at(site) else {
        return hint(
            ui,
            if enrolment.programme.study {
                tr!("fitting-same-for-everyone")
            } else {
                tr!("fitting-no-games")
            },
        );
    };
    let Subject { therapy, prescription, .. } = &mut enrolment.subject;
    let (set_games, set_game_s) = match site {
        Site::Clinic => (&mut therapy.games_a_day, &mut therapy.game_s),
        Site::Home => (&mut prescription.home_games_a_day, &mut prescription.home_game_s),
    };
    ui.spacing_mut().slider_width = (ui.available_width() - theme::scaled(ui, 220.0)).clamp(100.0, 210.0);
    let unclamped = egui::SliderClamping::Edits;
    let count = egui::Slider::new(&mut games, 1..=MAX_GAMES_A_DAY).clamping(unclamped);
    if field(ui, tr!("fitting-games-a-day"), |ui| ui.add(count).changed()) {
        *set_games = Some(games);
    }
    let length = egui::Slider::new(&mut game_s, GAME_RANGE_S)
        .clamping(unclamped)
        .logarithmic(true)
        .step_by(5.0)
        .fixed_decimals(0)
        .suffix(unit(" s"));
    if field(ui, tr!("fitting-each-lasts"), |ui| ui.add(length).changed()) {
        *set_game_s = Some(game_s);
        // The limit would hide the length that has just been chosen.
        therapy.time_limit_s.take_if(|limit_s| site == Site::Clinic || *limit_s < game_s);
    }
    ui.horizontal_wrapped(|ui| {
        let duration = words::capitalised(&words::duration(games as f64 * game_s));
        ui.label(tr!("fitting-play-a-day", duration = duration));
        let is_limited = site == Site::Clinic && therapy.time_limit_s.is_some();
        let reset =
            if site == Site::Clinic { tr!("fitting-as-planned") } else { tr!("prescription-as-clinic") };
        if (set_games.is_some() || set_game_s.is_some() || is_limited) && ui.button(reset).clicked() {
            (*set_games, *set_game_s) = (None, None);
            therapy.time_limit_s.take_if(|_| is_limited);
        }
    });
}
