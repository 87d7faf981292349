//! A subject's own screen, with its one button.

use bevy_egui::egui::{Ui, vec2};
use jiff::ZonedDateTime;

use super::day_summary::farewell;
use super::free_play::FreePlay;
use super::journey_map::{JourneyMap, opened_by};
use super::making::Making;
use crate::engine::{Activity, Job, Visit};
use crate::gui::navigation::{Go, Manner, Route};
use crate::gui::page::page;
use crate::gui::screen::{Context, Screen};
use crate::store::{DataDir, Enrolment, Journal};
use crate::task::Input;
use crate::ui::art::Place;
use crate::ui::scene::Shade;
use crate::ui::widgets;

struct Loaded {
    enrolment: Enrolment,
    journal: Journal,
    warnings: Vec<String>,
    map: JourneyMap,
}

pub struct SubjectHome {
    data: DataDir,
    code: String,
    loading: Option<Job<Loaded>>,
    loaded: Option<Loaded>,
    making: Making,
    /// Whether somebody has asked for what a blinded subject should not see.
    shown_to_staff: bool,
}

impl SubjectHome {
    pub fn new(data: DataDir, code: &str) -> Self {
        Self {
            data,
            code: code.to_owned(),
            loading: None,
            loaded: None,
            making: Making::default(),
            shown_to_staff: false,
        }
    }

    fn start_day(&self, Loaded { enrolment, journal, .. }: &Loaded) -> Go {
        let activities = Activity::left_to_do(enrolment, journal);
        let visit = Visit::new(
            self.data.clone(),
            Some(self.code.clone()),
            enrolment.subject.arm,
            journal.clone(),
            activities,
        );
        let programme = &enrolment.programme;
        let manner = Manner::under(programme, journal.days_done(programme) + 1);
        Go::Push(Route::to_visit(visit, Manner { programme: Some(Box::new(programme.clone())), ..manner }))
    }

    fn show_today(&self, ui: &mut Ui, cx: &mut Context, loaded: &Loaded, go: &mut Go) {
        let Loaded { enrolment, journal, .. } = loaded;
        let programme = &enrolment.programme;
        // Nobody plays without the limits that their therapist may have set.
        if let Some(fault) = &enrolment.subject.fault {
            widgets::strong(
                ui,
                "This person's details are damaged. Their results are safe.",
                20.0,
                crate::ui::theme::WARN,
            );
            ui.label("Before they play again, check their details and how the game is fitted to them.");
            widgets::hint(ui, &fault.cause);
            if widgets::primary(ui, "Check the details") {
                *go = Go::Push(Route::Details(self.data.clone(), Box::new(enrolment.clone())));
            }
            return;
        }
        loaded.map.show(ui);
        let today = ZonedDateTime::now().date();
        let big = |ui: &mut Ui, label: &str| {
            widgets::primary_sized(ui, label, 28.0, vec2(ui.available_width(), 60.0))
        };
        let practice = || FreePlay::practice(self.data.clone(), enrolment.clone(), journal.clone());
        let next = journal.next(programme);
        match &next {
            _ if enrolment.subject.simulated => widgets::hint(
                ui,
                "A simulated subject: these days were played by the computer, and say nothing about people.",
            ),
            Some((day, _)) if !journal.finished_a_day_on(today, programme) => {
                let begun = journal.steps_of_begun_day(*day, programme).is_some();
                if big(
                    ui,
                    &format!("{} {day} of {}", if begun { "Continue day" } else { "Day" }, programme.days),
                ) {
                    *go = self.start_day(loaded);
                }
                widgets::hint(
                    ui,
                    &format!(
                        "{}Put the armband on, press the button, and it leads you from there.",
                        opened_by(true, *day, programme)
                    ),
                );
            }
            _ => {
                let fun_day = journal.day_for_fun(programme, today);
                let is_encore = fun_day > programme.days && programme.decoration;
                let label = if is_encore {
                    format!("Encore in {}", Place::of_day(fun_day).name)
                } else {
                    "Play for fun".into()
                };
                if big(ui, &label) {
                    *go = practice().for_fun().start(cx);
                }
                ui.horizontal_wrapped(|ui| {
                    let Some((day, _)) = &next else {
                        let encores = journal.encores(programme);
                        ui.label(match (is_encore, encores.contains(&today)) {
                            (false, _) => farewell(journal.days_practised(), programme.days),
                            (true, true) => format!("That was encore {}. Tomorrow's is in {}.", encores.len(), Place::of_day(fun_day + 1).name),
                            (true, false) if loaded.map.is_all_gold() => format!("Your whole map is gold. Play today for encore {}.", encores.len() + 1),
                            (true, false) => format!("The programme is over, and the games are yours. Play one today for encore {}, and a golden place.", encores.len() + 1),
                        });
                        return;
                    };
                    if ui.button(format!("Start day {day} anyway")).clicked() {
                        *go = self.start_day(loaded);
                    }
                    ui.label(format!("You are done for today. {}", opened_by(false, *day, programme)));
                });
            }
        }
    }

    fn show_loaded(&mut self, ui: &mut Ui, cx: &mut Context, loaded: &Loaded, go: &mut Go) {
        let Loaded { enrolment, journal, warnings, .. } = loaded;
        widgets::card(ui, "", |ui| self.show_today(ui, cx, loaded, go));
        // Once play starts, the computer is the subject's again.
        self.shown_to_staff &= !matches!(go, Go::Push(_));
        let latest = journal.games().rev().find(|(played, _)| played.info.input() == Input::Emg);
        let best = latest.map(|(played, game)| journal.best_besides(played).unwrap_or(0).max(game.score));
        let marks = latest.map_or([false; 2], |(played, _)| [played.info.adapted, played.info.simulated]);
        let terms = ["", " (adapted)", " (simulated)", " (adapted, simulated)"]
            [usize::from(marks[0]) + 2 * usize::from(marks[1])];
        let best_name = latest.map_or("Best score".into(), |(played, _)| {
            format!("Best in {}{terms}", played.info.task.kind().title())
        });
        let stars = journal.stars();
        widgets::figures(
            ui,
            &[
                ("Days in your streak", journal.streak(ZonedDateTime::now().date()).to_string()),
                (best_name.as_str(), best.map_or("–".into(), |best| best.to_string())),
                (
                    if marks[1] { "Simulated stars" } else { "Stars" },
                    stars.iter().map(|&won| u32::from(won)).sum::<u32>().to_string(),
                ),
            ],
        );

        let is_blinded = !enrolment.programme.coaching
            && !enrolment.subject.simulated
            && journal.next(&enrolment.programme).is_some();
        let (boxed, is_sound) = (|| Box::new(enrolment.clone()), enrolment.subject.fault.is_none());
        ui.horizontal_wrapped(|ui| {
            if is_blinded && !self.shown_to_staff {
                self.shown_to_staff = ui.button("For staff").clicked();
                return widgets::hint(
                    ui,
                    "Until this study is over, its analysis is not for the player's eyes.",
                );
            }
            if ui.button("Progress").clicked() {
                *go = Go::Push(Route::Progress(boxed(), journal.clone()));
            }
            if is_sound && !enrolment.subject.simulated && ui.button("Games and tests").clicked() {
                *go = Go::Push(Route::FreePlay(self.data.clone(), Some((boxed(), journal.clone()))));
            }
            if is_sound && ui.button("Fit the game").clicked() {
                *go = Go::Push(Route::Fitting(self.data.clone(), boxed(), journal.problem()));
            }
            if ui.button("Report").clicked() {
                self.making.report(&self.data, Some(self.code.clone()));
            }
            if ui.button("Details").clicked() {
                *go = Go::Push(Route::Details(self.data.clone(), boxed()));
            }
            if !warnings.is_empty() && ui.button("! Some logs need attention").clicked() {
                cx.shared.notices.extend(warnings.iter().cloned());
            }
        });
    }
}

impl Screen for SubjectHome {
    fn title(&self) -> String {
        self.loaded.as_ref().map_or("Loading".into(), |loaded| {
            let programme = &loaded.enrolment.programme;
            format!("{}, {} of {} days done", self.code, loaded.journal.days_done(programme), programme.days)
        })
    }

    fn is_live(&self) -> bool {
        self.loading.is_some() || self.making.is_busy()
    }

    fn enter(&mut self, _cx: &mut Context) {
        let (data, code) = (self.data.clone(), self.code.clone());
        self.loaded = None;
        self.loading = data.has_subject(&code).then(|| {
            Job::start(move |_| {
                let mut warnings = Vec::new();
                let (enrolment, journal) =
                    (data.enrolment(&code)?, data.journal(Some(&code), &mut warnings)?);
                Ok(Loaded {
                    map: JourneyMap::new(&journal, &enrolment.programme),
                    enrolment,
                    journal,
                    warnings,
                })
            })
        });
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        if let Some(result) = self.loading.as_ref().and_then(Job::poll) {
            (self.loading, self.loaded) = (None, cx.attempt(result));
            ui.ctx().request_repaint();
        }
        let Some(loaded) = self.loaded.take() else {
            return if self.loading.is_some() { Go::Stay } else { Go::Back };
        };
        let title =
            format!("{} · {}", loaded.enrolment.subject.display_name(), loaded.enrolment.programme.name);
        let programme = &loaded.enrolment.programme;
        let day = (loaded.journal.days_done(programme) + 1).min(programme.days);
        cx.show_place(programme.decoration.then(|| Place::of_day(day)), Shade::Menu);
        let go = page(ui, &title, |ui, go| self.show_loaded(ui, cx, &loaded, go));
        self.making.show(ui, cx);
        self.loaded = Some(loaded);
        go
    }
}
