//! The map of a programme: its days as places along a path, with what was earned in each.

use bevy_egui::egui::{self, Align2, Color32, Painter, Pos2, Rect, Ui, vec2};

use crate::language::tr;
use crate::signal::in_words;
use crate::store::{JOURNEY_DAYS, Journal, Programme};
use crate::ui::art::{Cast, Place, picture};
use crate::ui::theme::{self, LINE, MUTED, NIGHT, TEXT, YELLOW};
use crate::ui::widgets;

const HEIGHT: f32 = 180.0;
const RADIUS: f32 = 37.0;

struct Stop {
    day: u32,
    medals: u32,
    is_gilded: bool,
}

pub struct JourneyMap {
    /// Ten at most: those of the round of places that the subject is in.
    stops: Vec<Stop>,
    done: u32,
    days: u32,
    is_plain: bool,
}

/// What `day` opens today or tomorrow, as a sentence that ends with a space; empty if it opens nothing.
pub fn opened_by(is_today: bool, day: u32, programme: &Programme) -> String {
    announce(day, programme, |things| match is_today {
        true => tr!("journey-new-today", things = things),
        false => tr!("journey-tomorrow", things = things),
    })
}

/// As [`opened_by`], for a day whose date is not known.
pub fn opened_next_time(day: u32, programme: &Programme) -> String {
    announce(day, programme, |things| tr!("journey-next-time", things = things))
}

fn announce(day: u32, programme: &Programme, sentence: impl FnOnce(String) -> String) -> String {
    let place = Place::of_day(day);
    let mut things = Vec::from_iter(programme.decoration.then(|| place.name.to_string()));
    things.extend((programme.decoration && day <= JOURNEY_DAYS).then(|| place.hat_name.to_string()));
    things.extend(programme.novelties(day));
    if things.is_empty() { String::new() } else { sentence(in_words(&things)) + " " }
}

impl JourneyMap {
    pub fn new(journal: &Journal, programme: &Programme) -> Self {
        let (done, days) = (journal.days_done(programme), programme.days);
        let first = 1 + done.min(days - 1) / JOURNEY_DAYS * JOURNEY_DAYS;
        let encores = journal.encores(programme).len() as u32;
        let stop = |day: u32| Stop {
            day,
            medals: journal.medals(day, programme).count(),
            is_gilded: day - first < encores,
        };
        let stops = (first..=days).take(JOURNEY_DAYS as usize).map(stop).collect();
        Self { stops, done, days, is_plain: !programme.decoration }
    }

    pub fn is_all_gold(&self) -> bool {
        self.stops.iter().all(|stop| stop.is_gilded)
    }

    pub fn show(&self, ui: &mut Ui) {
        if self.is_plain {
            ui.label(tr!("journey-days-done", done = self.done, days = self.days));
            return widgets::progress_bar(ui, self.done as f32 / self.days as f32);
        }
        let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), HEIGHT), egui::Sense::hover());
        let step = rect.width() / self.stops.len() as f32;
        let at = |along: f32| {
            rect.left_center() + vec2(step * (along + 0.5), 26.0 * (std::f32::consts::PI * along).cos() - 6.0)
        };
        let painter = ui.painter();
        for (index, stop) in self.stops.iter().enumerate().skip(1) {
            let dots = (step / 11.0).ceil();
            for along in (0..dots as u8).map(|dot| index as f32 - f32::from(dot) / dots) {
                painter.circle_filled(at(along), 2.8, if stop.day <= self.done + 1 { YELLOW } else { LINE });
            }
        }
        self.stops
            .iter()
            .enumerate()
            .for_each(|(index, stop)| self.show_stop(painter, stop, at(index as f32)));
    }

    fn show_stop(&self, painter: &Painter, stop: &Stop, centre: Pos2) {
        let (place, is_done, is_next) =
            (Place::of_day(stop.day), stop.day <= self.done, stop.day == self.done + 1);
        let tint = if is_done || is_next { Color32::WHITE } else { Color32::from_gray(130) };
        place.backdrop.paint_cropped(
            painter,
            Rect::from_center_size(centre, egui::Vec2::splat(2.0 * RADIUS)),
            RADIUS,
            tint,
        );
        let rim = match () {
            _ if stop.is_gilded || is_next => (4.0, YELLOW),
            _ if is_done => (2.0, TEXT),
            _ => (2.0, LINE),
        };
        painter.circle_stroke(centre, RADIUS, rim);
        let badge = centre + vec2(-0.72, -0.78) * RADIUS;
        painter.circle(badge, 13.0, if is_next { YELLOW } else { NIGHT }, (1.5, rim.1));
        painter.text(
            badge,
            Align2::CENTER_CENTER,
            stop.day,
            theme::bold(14.0),
            if is_next { NIGHT } else { TEXT },
        );
        if is_next {
            let mut cast = Cast::default();
            cast.pacman(
                picture!("sprites/pacman-half"),
                centre + vec2(2.0, 8.0),
                19.0,
                egui::Vec2::X,
                Some(place),
            );
            cast.paint(painter);
        } else if !is_done {
            picture!("sprites/lock").paint(painter, centre, 30.0);
        } else if stop.medals > 0 {
            place.hat.paint(painter, centre + vec2(0.0, 16.0), 108.0);
        }
        if stop.is_gilded {
            picture!("sprites/star").paint(painter, centre + vec2(0.72, -0.78) * RADIUS, 30.0);
        }
        for medal in 0..stop.medals {
            let aside = 19.0 * (medal as f32 - (stop.medals - 1) as f32 / 2.0);
            picture!("sprites/medal").paint(painter, centre + vec2(aside, RADIUS - 3.0), 26.0);
        }
        let font = egui::FontId::proportional(14.0);
        painter.text(
            centre + vec2(0.0, RADIUS + 10.0),
            Align2::CENTER_TOP,
            place.label,
            font,
            if is_done || is_next { TEXT } else { MUTED },
        );
    }
}
