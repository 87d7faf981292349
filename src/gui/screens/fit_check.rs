//! The fit check. It goes on by itself once the fit is good, since the subject has no free hand.

use bevy_egui::egui::{Sense, Ui, vec2};

use super::fit_check_art;
use crate::device::LOW_BATTERY_PERCENT;
use crate::engine::{Feed, Selection};
use crate::gui::navigation::{Go, Onward, Route};
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::language::{percent, tr};
use crate::signal::{Electrodes, Fit};
use crate::ui::theme::{GOOD, TEXT, WARN};
use crate::ui::{widgets, words};

const GOOD_FOR_S: f64 = 2.0;
/// One bad pod or a slow link can be played with, so neither holds up a subject who is alone for longer.
const USABLE_FOR_S: f64 = 30.0;
/// Often enough to follow a hand that adjusts the band, and seldom enough to read.
const JUDGE_EVERY_S: f64 = 0.25;

pub struct FitCheck {
    onward: Onward,
    fit: Option<Fit>,
    advice: Vec<String>,
    judged_at_s: f64,
    good_since_s: Option<f64>,
    usable_since_s: Option<f64>,
}

impl FitCheck {
    pub fn new(onward: Onward) -> Self {
        Self {
            onward,
            fit: None,
            advice: Vec::new(),
            judged_at_s: f64::MIN,
            good_since_s: None,
            usable_since_s: None,
        }
    }

    fn judge(&mut self, feed: &Feed, now_s: f64) {
        let Some(info) = &feed.info else { return };
        let sensor = feed.sensor();
        // Without the rate there is no verdict yet.
        self.fit = feed.measured_rate_hz().and_then(|_| Fit::of(&feed.recent, info.rate_hz, sensor));
        self.advice = self.fit.iter().flat_map(|fit| fit.advice(feed.places(), sensor.electrodes)).collect();
        self.advice.extend(feed.warnings().into_iter().flatten());
        let is_good = self.fit.as_ref().is_some_and(Fit::is_good) && self.advice.is_empty();
        let is_usable =
            feed.is_live() && self.fit.as_ref().is_some_and(|fit| fit.faults.iter().flatten().count() <= 1);
        self.usable_since_s = is_usable.then(|| self.usable_since_s.unwrap_or(now_s));
        (self.judged_at_s, self.good_since_s) = (now_s, is_good.then(|| self.good_since_s.unwrap_or(now_s)));
    }

    fn show_verdict(&self, ui: &mut Ui, feed: &Feed, good_for_s: f64) {
        if let Some(error) = feed.trouble() {
            widgets::trouble(ui, &error);
        } else if !self.advice.is_empty() {
            for advice in &self.advice {
                let (fault, remedy) = cause_and_remedy(advice);
                widgets::strong(ui, &words::capitalised(fault), 18.0, WARN);
                ui.label(words::sentence(remedy));
            }
            widgets::hint(ui, tr!("fit-check-tap"));
        } else if self.fit.is_some() {
            widgets::strong(ui, tr!("fit-check-good"), 22.0, GOOD);
            if self.onward.then.is_some() {
                ui.label(tr!("fit-check-moment-longer"));
                widgets::progress_bar(ui, (good_for_s / GOOD_FOR_S) as f32);
            }
        } else {
            widgets::strong(ui, tr!("fit-check-let-rest"), 22.0, TEXT);
        }
        let hum =
            self.fit.as_ref().and_then(Fit::hum_remark).map(|hum| tr!("fit-check-hum-removed", hum = hum));
        for remark in hum.into_iter().chain(feed.selection.as_ref().and_then(Selection::left_out_notice)) {
            widgets::hint(ui, &words::sentence(&remark));
        }
        if let Some(charge) = feed.battery_percent.filter(|&percent| percent <= LOW_BATTERY_PERCENT) {
            ui.colored_label(WARN, tr!("fit-check-battery", charge = percent(&charge.to_string())));
        }
    }
}

/// French has a space before the semicolon too.
fn cause_and_remedy(advice: &str) -> (&str, &str) {
    advice.split_once(';').map_or((advice, ""), |(cause, remedy)| (cause.trim_end(), remedy.trim_start()))
}

impl Screen for FitCheck {
    fn title(&self) -> String {
        tr!("fit-check-title").into()
    }

    fn is_live(&self) -> bool {
        true
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let Some(feed) = &cx.acquisition.primary else { return Go::Back };
        let now_s = ui.input(|input| input.time);
        if now_s - self.judged_at_s >= JUDGE_EVERY_S {
            self.judge(feed, now_s);
        }
        let good_for_s = self.good_since_s.map_or(0.0, |since_s| now_s - since_s);
        let left_s = self.usable_since_s.map(|since_s| USABLE_FOR_S - (now_s - since_s));
        let label = match left_s {
            _ if self.advice.is_empty() => tr!("visit-continue").into(),
            Some(left_s) => tr!(
                "visit-countdown",
                action = tr!("fit-check-continue-anyway"),
                seconds = left_s.max(0.0).ceil()
            ),
            None => tr!("fit-check-continue-anyway").into(),
        };
        let action = self.onward.then.as_ref().map(|_| label.as_str());
        let (mut wrong_band, mut wants_channels) = (false, false);
        let is_band = feed.sensor().electrodes == Electrodes::Band;
        let (go, acted) = page_with_action(ui, tr!("fit-check-title"), action, |ui, _| {
            let (pods, height) = (fit_check_art::pods(feed, self.fit.as_ref()), ui.available_height() - 24.0);
            ui.columns(2, |columns| {
                widgets::card(&mut columns[0], "", |ui| {
                    let (area, _) =
                        ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
                    fit_check_art::traces(ui, area, feed, &pods);
                });
                widgets::card(
                    &mut columns[1],
                    &feed.info.as_ref().map_or(String::new(), |info| info.name_in_words()),
                    |ui| {
                        if is_band {
                            let (area, _) =
                                ui.allocate_exact_size(vec2(ui.available_width(), 210.0), Sense::hover());
                            fit_check_art::ring(ui, area, &pods);
                        }
                        self.show_verdict(ui, feed, good_for_s);

                        wants_channels = !is_band && ui.button(tr!("fit-check-choose-channels")).clicked();
                        let other = if is_band {
                            tr!("fit-check-not-my-band")
                        } else {
                            tr!("fit-check-not-my-device")
                        };
                        wrong_band = self.onward.then.is_some() && ui.button(other).clicked();
                    },
                );
            });
        });

        if wants_channels {
            return Go::Replace(Route::Channels(std::mem::take(&mut self.onward)));
        }
        if wrong_band {
            return Go::Replace(Route::ChooseBand(std::mem::take(&mut self.onward)));
        }
        let has_waited = good_for_s >= GOOD_FOR_S || left_s.is_some_and(|left_s| left_s <= 0.0);
        self.onward.then.take_if(|_| acted || has_waited).map_or(go, |next| Go::Replace(*next))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;
    use crate::signal::{Fault, rate_advice};

    #[test]
    fn advice_parts_into_a_cause_and_a_remedy_in_every_language() {
        let fit = Fit { faults: Fault::ALL.map(Some).into(), mains_hz: None };
        let check = || {
            let ending_in = |line: &str, remedy| assert_eq!(cause_and_remedy(line).1, remedy, "{line}");
            for (line, fault) in fit.advice(&[0, 1, 2, 3], Electrodes::Band).iter().zip(Fault::ALL) {
                ending_in(line, fault.remedy(Electrodes::Band));
            }
            ending_in(&tr!("feed-lags", ms = 80, remedy = "mend it"), "mend it");
            ending_in(&rate_advice(100.0, 200.0, "mend it").unwrap(), "mend it");
            for line in [
                rate_advice(400.0, 200.0, "").unwrap(),
                tr!("feed-counter-in-use", channels = "1"),
                tr!("feed-channel-woke", channels = "1"),
            ] {
                assert_ne!(cause_and_remedy(&line).1, "", "{line}");
            }
        };
        Language::ALL.into_iter().for_each(|language| language.speak(check));
    }
}
