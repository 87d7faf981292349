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
use crate::language::{self, Language, tr};
use crate::store::{DataDir, Enrolment, Journal, Subject};
use crate::task::Input;
use crate::ui::art::Place;
use crate::ui::fonts::in_reading_order;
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
    /// Read at once, since the language of what follows is theirs.
    subject: Option<Subject>,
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
            subject: None,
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
            widgets::strong(ui, tr!("subject-damaged"), 20.0, crate::ui::theme::WARN);
            ui.label(tr!("subject-damaged-advice"));
            widgets::hint(ui, &fault.cause);
            if widgets::primary(ui, tr!("subject-check-details")) {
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
            _ if enrolment.subject.simulated => widgets::hint(ui, tr!("subject-simulated")),
            Some((day, _)) if !journal.finished_a_day_on(today, programme) => {
                let begun = journal.steps_of_begun_day(*day, programme).is_some();
                if big(ui, &tr!("subject-day", is_begun = begun, day = day, days = programme.days)) {
                    *go = self.start_day(loaded);
                }
                widgets::hint(ui, &(opened_by(true, *day, programme) + tr!("subject-put-it-on")));
            }
            _ => {
                let fun_day = journal.day_for_fun(programme, today);
                let is_encore = fun_day > programme.days && programme.decoration;
                let label = if is_encore {
                    tr!("subject-encore", place = Place::of_day(fun_day).name)
                } else {
                    tr!("subject-play-for-fun").into()
                };
                if big(ui, &label) {
                    *go = practice().for_fun().start(cx);
                }
                ui.horizontal_wrapped(|ui| {
                    let Some((day, _)) = &next else {
                        let encores = journal.encores(programme);
                        ui.label(match (is_encore, encores.contains(&today)) {
                            (false, _) => farewell(journal.days_practised(), programme.days),
                            (true, true) => tr!(
                                "subject-encore-done",
                                number = encores.len(),
                                place = Place::of_day(fun_day + 1).name
                            ),
                            (true, false) if loaded.map.is_all_gold() => {
                                tr!("subject-all-gold", number = encores.len() + 1)
                            }
                            (true, false) => tr!("subject-programme-over", number = encores.len() + 1),
                        });
                        return;
                    };
                    if ui.button(tr!("subject-start-anyway", day = day)).clicked() {
                        *go = self.start_day(loaded);
                    }
                    ui.label(format!("{} {}", tr!("subject-done-today"), opened_by(false, *day, programme)));
                });
            }
        }
    }

    fn show_loaded(&mut self, ui: &mut Ui, cx: &mut Context, loaded: &Loaded, go: &mut Go) {
        let Loaded { journal, .. } = loaded;
        widgets::card(ui, "", |ui| self.show_today(ui, cx, loaded, go));
        // Once play starts, the computer is the subject's again.
        self.shown_to_staff &= !matches!(go, Go::Push(_));
        let latest = journal.games().rev().find(|(played, _)| played.info.input() == Input::Emg);
        let best = latest.map(|(played, game)| journal.best_besides(played).unwrap_or(0).max(game.score));
        let marks = latest.map_or([false; 2], |(played, _)| [played.info.adapted, played.info.simulated]);
        let best_name = latest.map_or(tr!("subject-best-score").into(), |(played, _)| {
            let game = played.info.task.kind().title();
            match marks {
                [false, false] => tr!("subject-best", game = game),
                [true, false] => tr!("subject-best-adapted", game = game),
                [false, true] => tr!("subject-best-simulated", game = game),
                [true, true] => tr!("subject-best-adapted-simulated", game = game),
            }
        });
        let stars = journal.stars();
        widgets::figures(
            ui,
            &[
                (tr!("subject-streak"), journal.streak(ZonedDateTime::now().date()).to_string()),
                (best_name.as_str(), best.map_or("–".into(), |best| best.to_string())),
                (
                    if marks[1] { tr!("subject-simulated-stars") } else { tr!("subject-stars") },
                    stars.iter().map(|&won| u32::from(won)).sum::<u32>().to_string(),
                ),
            ],
        );
        let own_language = Language::current();
        cx.shared.language(None).speak(|| self.show_staff_buttons(ui, cx, loaded, own_language, go));
    }

    fn show_staff_buttons(
        &mut self,
        ui: &mut Ui,
        cx: &mut Context,
        loaded: &Loaded,
        own_language: Language,
        go: &mut Go,
    ) {
        let Loaded { enrolment, journal, warnings, .. } = loaded;
        let is_blinded = !enrolment.programme.coaching
            && !enrolment.subject.simulated
            && journal.next(&enrolment.programme).is_some();
        let (boxed, is_sound) = (|| Box::new(enrolment.clone()), enrolment.subject.fault.is_none());
        ui.horizontal_wrapped(|ui| {
            if is_blinded && !self.shown_to_staff {
                self.shown_to_staff = ui.button(tr!("for-staff")).clicked();
                return widgets::hint(ui, tr!("subject-blinded"));
            }
            if ui.button(tr!("subject-progress")).clicked() {
                *go = Go::Push(Route::Progress(boxed(), journal.clone()));
            }
            if is_sound && !enrolment.subject.simulated && ui.button(tr!("home-games-and-tests")).clicked() {
                *go = Go::Push(Route::FreePlay(self.data.clone(), Some((boxed(), journal.clone()))));
            }
            if is_sound && ui.button(tr!("subject-fit")).clicked() {
                *go = Go::Push(Route::Fitting(self.data.clone(), boxed(), journal.problem()));
            }
            if ui.button(tr!("report-button")).clicked() {
                own_language.speak(|| self.making.report(&self.data, Some(self.code.clone())));
            }
            if ui.button(tr!("person-details")).clicked() {
                *go = Go::Push(Route::Details(self.data.clone(), boxed()));
            }
            if ui.button(tr!("notes")).clicked() {
                *go = Go::Push(Route::DayNotes(self.data.clone(), boxed(), journal.clone()));
            }
            if is_sound && !enrolment.subject.simulated && ui.button(tr!("person-programme")).clicked() {
                *go = Go::Push(Route::Continuation(self.data.clone(), boxed(), journal.clone()));
            }
            if self.data == cx.shared.data && ui.button(tr!("home-backup")).clicked() {
                *go = Go::Push(Route::Backup(self.data.clone(), Some(self.code.clone())));
            }
            if !warnings.is_empty() && ui.button(tr!("subject-logs-need-attention")).clicked() {
                cx.shared.notices.extend(warnings.iter().cloned());
            }
        });
    }
}

impl Screen for SubjectHome {
    fn title(&self) -> String {
        self.loaded.as_ref().map_or(tr!("subject-loading").into(), |loaded| {
            let programme = &loaded.enrolment.programme;
            tr!(
                "subject-title",
                code = self.code,
                done = loaded.journal.days_done(programme),
                days = programme.days
            )
        })
    }

    fn is_live(&self) -> bool {
        self.loading.is_some() || self.making.is_busy()
    }

    fn subject(&self) -> Option<&Subject> {
        self.subject.as_ref()
    }

    fn enter(&mut self, cx: &mut Context) {
        self.subject = self.data.subject(&self.code).ok();
        cx.shared.language(self.subject.as_ref().and_then(|subject| subject.language)).make_current();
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
        let title = format!(
            "{} · {}",
            in_reading_order(loaded.enrolment.subject.display_name()),
            language::stored_with_number(&loaded.enrolment.programme.name)
        );
        let programme = &loaded.enrolment.programme;
        let day = (loaded.journal.days_done(programme) + 1).min(programme.days);
        cx.show_place(programme.decoration.then(|| Place::of_day(day)), Shade::Menu);
        let go = page(ui, &title, |ui, go| self.show_loaded(ui, cx, &loaded, go));
        cx.shared.language(None).speak(|| self.making.show(ui, cx));
        self.loaded = Some(loaded);
        go
    }
}
