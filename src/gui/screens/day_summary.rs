//! The end of a programme's day.

use std::collections::{BTreeMap, BTreeSet};

use bevy_egui::egui::{self, Ui, vec2};

use crate::engine::Visit;
use crate::gui::navigation::Go;
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::store::Programme;
use crate::ui::art::{self, Scenery};
use crate::ui::theme::{self, NIGHT, RAISED, TEXT, YELLOW};
use crate::ui::widgets;

pub struct DaySummary {
    day: u32,
    days: u32,
    figures: Vec<(String, String)>,
    greeting: String,
    departures: BTreeSet<String>,
    simulated: bool,
}

impl DaySummary {
    pub fn new(visit: &Visit, programme: &Programme) -> Self {
        let (journal, day) = (&visit.journal, visit.journal.days_done(programme));
        let today = || journal.played.iter().filter(|played| played.info.day() == Some(day));
        let games = || journal.games().filter(|(played, _)| played.info.day() == Some(day));
        let minutes = journal
            .practised()
            .filter(|played| played.info.day() == Some(day))
            .map(|played| played.summary.duration_s)
            .sum::<f64>()
            / 60.0;
        let mut figures = vec![
            ("Minutes of practice".to_owned(), whole_minutes(minutes)),
            ("Days in your streak".to_owned(), journal.streak(visit.date).to_string()),
        ];
        let mut won: BTreeMap<&str, u32> = BTreeMap::new();
        games().for_each(|(_, game)| *won.entry(game.prizes).or_default() += game.won);
        figures.extend(won.iter().map(|(prizes, count)| (format!("{prizes} today"), count.to_string())));
        if !won.is_empty() {
            figures.push((
                "Stars so far".to_owned(),
                journal.stars().into_iter().map(u32::from).sum::<u32>().to_string(),
            ));
        }
        let new_best =
            games().any(|(played, game)| journal.best_besides(played).is_some_and(|best| game.score > best));
        Self {
            day,
            days: programme.days,
            figures,
            greeting: if day >= programme.days {
                farewell(journal.days_practised(), programme.days)
            } else {
                greeting(minutes > 0.0, new_best).into()
            },
            departures: today().filter_map(|played| played.summary.departure.clone()).collect(),
            simulated: today().any(|played| played.info.simulated),
        }
    }
}

fn greeting(practised: bool, new_best: bool) -> &'static str {
    match (practised, new_best) {
        (false, _) => "No practice today. Thank you for coming.",
        (true, true) => "Well done, and a new personal best!",
        (true, false) => "Well done! That is all for today.",
    }
}

/// For the end of a programme. Days that were only skipped through earn no praise.
pub fn farewell(days_practised: u32, days: u32) -> String {
    match days_practised {
        0 => "The programme is over. Thank you for coming.".into(),
        some if some < days => format!("The programme is over. You practised on {some} of its {days} days."),
        _ => "You have finished the whole programme. Well done!".into(),
    }
}

/// Any practice at all counts as a minute.
fn whole_minutes(minutes: f64) -> String {
    format!("{:.0}", if minutes > 0.0 { minutes.max(1.0) } else { 0.0 })
}

/// The days as pellets, with pacman on the next and a cherry at the end.
pub fn show_trail(ui: &mut Ui, done: u32, days: u32) {
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 84.0), egui::Sense::hover());
    let step = (rect.width() - 70.0) / days as f32;
    let at = |day: u32| rect.left_center() + vec2(30.0 + step * day as f32, 12.0);
    let painter = ui.painter();
    painter.line_segment([at(0), at(days)], (3.0, RAISED));
    for day in (0..days).filter(|&day| day != done) {
        let (fill, ink) = if day < done { (YELLOW, NIGHT) } else { (RAISED, TEXT) };
        painter.circle_filled(at(day), (0.4 * step).min(16.0), fill);
        if step > 30.0 {
            painter.text(at(day), egui::Align2::CENTER_CENTER, day + 1, theme::bold(15.0), ink);
        }
    }
    if done < days {
        art::cherry(painter, at(days), 22.0);
    }
    art::pacman(painter, at(done), 25.0, egui::Vec2::X, 0.8);
    Scenery::of_day((done + 1).min(days)).draw_hat(painter, at(done), 25.0);
}

impl Screen for DaySummary {
    fn title(&self) -> String {
        format!("Day {} done", self.day)
    }

    fn show(&mut self, ui: &mut Ui, _cx: &mut Context) -> Go {
        let (go, done) = page_with_action(ui, &self.title(), Some("Done"), |ui, _| {
            widgets::provenance(ui, self.simulated, false);
            widgets::strong(ui, &self.greeting, 32.0, YELLOW);
            widgets::figures(ui, &self.figures);
            self.departures.iter().for_each(|sentence| _ = ui.label(sentence));
            widgets::card(ui, "", |ui| {
                show_trail(ui, self.day, self.days);
                if self.day < self.days {
                    ui.label(format!(
                        "Next time you visit {}. You can take the armband off now.",
                        Scenery::of_day(self.day + 1).name
                    ));
                }
            });
        });
        if done { Go::Back } else { go }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_practice_is_praised() {
        assert!(greeting(true, false).contains("Well done") && farewell(10, 10).contains("Well done"));
        for words in [greeting(false, true).to_owned(), farewell(0, 10), farewell(1, 10)] {
            assert!(!words.contains("Well done"), "{words}");
        }
        assert_eq!([0.0, 0.1, 7.2].map(whole_minutes), ["0", "1", "7"]);
        assert_eq!([0.0, 0.2, 2.6].map(whole_minutes), ["0", "1", "3"]);
    }
}
