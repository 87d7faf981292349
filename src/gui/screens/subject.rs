//! A subject's own screen, whose main button starts their day.

use super::day_summary::farewell;
use super::free_play::FreePlay;
use super::journey_map::{JourneyMap, unlocked_on};
use super::report_job::ReportJob;
use crate::gui::prelude::*;

struct Loaded {
    enrolment: Enrolment,
    history: PlayHistory,
    warnings: Vec<Text>,
    map: JourneyMap,
}

#[derive(Default)]
pub struct SubjectScreen {
    code: String,
    /// This is read before the rest has loaded, because it sets the screen's language.
    subject: Option<Subject>,
    loading: Background<Loaded>,
    loaded: Option<Loaded>,
    report_job: ReportJob,
    /// Whether "For staff" has been pressed, to show what a blinded subject should not see.
    shown_to_staff: bool,
}

impl SubjectScreen {
    pub fn new(code: String) -> Self {
        Self { code, ..Self::default() }
    }

    fn start_day(&self, data: &DataDir, Loaded { enrolment, history, .. }: &Loaded) -> Go {
        let session_plans = SessionPlan::left_to_do(enrolment, history);
        let (code, programme) = (Some(self.code.clone()), &enrolment.programme);
        let visit = Visit::new(data.clone(), code, enrolment.subject.arm, history.clone(), session_plans);
        let mut options = VisitOptions::under(programme, history.days_done(programme) + 1);
        options.programme = Some(Box::new(programme.clone()));
        Go::Push(Route::to_visit(visit, options))
    }

    fn show_today(&self, ui: &mut Ui, cx: &mut Context, loaded: &Loaded, go: &mut Go) {
        let Loaded { enrolment, history, .. } = loaded;
        let programme = &enrolment.programme;
        // A damaged file may have lost the therapist's limits, so play is blocked until it has been checked.
        if let Some(fault) = &enrolment.subject.fault {
            strong(ui, tr!("subject-damaged"), 20.0, WARN);
            ui.label(tr!("subject-damaged-advice"));
            hint(ui, &fault.cause);
            if widgets::primary(ui, tr!("subject-check-details")) {
                *go = Go::Push(Route::Details(Box::new(enrolment.clone())));
            }
            return;
        }
        loaded.map.show(ui);
        let today = ZonedDateTime::now().date();
        let big = |ui: &mut Ui, label: &str| {
            widgets::primary_sized(ui, label, 28.0, vec2(ui.available_width(), 60.0))
        };
        let next = history.next(programme);
        match &next {
            _ if enrolment.subject.simulated => hint(ui, tr!("subject-simulated")),
            Some((day, _)) if !history.finished_a_day_on(today, programme) => {
                let begun = history.steps_of_begun_day(*day, programme).is_some();
                if big(ui, &tr!("subject-day", is_begun = begun, day = day, days = programme.days)) {
                    *go = self.start_day(cx.data, loaded);
                }
                hint(ui, &(unlocked_on(true, *day, programme) + tr!("subject-put-it-on")));
            }
            _ => {
                let fun_day = history.day_for_fun(programme, today);
                let is_encore = fun_day > programme.days && programme.decoration;
                let label = if is_encore {
                    tr!("subject-encore", place = Place::of_day(fun_day).name)
                } else {
                    tr!("subject-play-for-fun").into()
                };
                if big(ui, &label) {
                    *go = FreePlay::practice(enrolment.clone(), history.clone()).for_fun().start(cx);
                }
                ui.horizontal_wrapped(|ui| {
                    let Some((day, _)) = &next else {
                        let encores = history.encores(programme);
                        ui.label(match (is_encore, encores.contains(&today)) {
                            (false, _) => farewell(history.days_practised(), programme.days),
                            (true, true) => {
                                let place = Place::of_day(fun_day + 1).name;
                                tr!("subject-encore-done", number = encores.len(), place = place)
                            }
                            (true, false) if loaded.map.is_all_gold() => {
                                tr!("subject-all-gold", number = encores.len() + 1)
                            }
                            (true, false) => tr!("subject-programme-over", number = encores.len() + 1),
                        });
                        return;
                    };
                    if ui.button(tr!("subject-start-anyway", day = day)).clicked() {
                        *go = self.start_day(cx.data, loaded);
                    }
                    let tomorrow = unlocked_on(false, *day, programme);
                    ui.label(format!("{} {tomorrow}", tr!("subject-done-today")));
                });
            }
        }
    }

    fn show_loaded(&mut self, ui: &mut Ui, cx: &mut Context, loaded: &Loaded, go: &mut Go) {
        let Loaded { history, .. } = loaded;
        card(ui, "", |ui| self.show_today(ui, cx, loaded, go));
        // The staff's buttons are hidden again once play starts.
        self.shown_to_staff &= !matches!(go, Go::Push(_));
        let latest = history.games().rev().find(|(played, _)| played.info.input() == Input::Emg);
        let best = latest.map(|(played, game)| history.best_besides(played).unwrap_or(0).max(game.score));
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
        let stars: u32 = history.stars().into_iter().map(u32::from).sum();
        let stars_name = if marks[1] { tr!("subject-simulated-stars") } else { tr!("subject-stars") };
        let figures = [
            (tr!("subject-streak"), history.streak(ZonedDateTime::now().date()).to_string()),
            (best_name.as_str(), best.map_or("–".into(), |best| best.to_string())),
            (stars_name, stars.to_string()),
        ];
        widgets::figures(ui, &figures);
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
        let Loaded { enrolment, history, warnings, .. } = loaded;
        let is_blinded = !enrolment.programme.coaching
            && !enrolment.subject.simulated
            && history.next(&enrolment.programme).is_some();
        let (boxed, is_intact) = (|| Box::new(enrolment.clone()), enrolment.subject.fault.is_none());
        ui.horizontal_wrapped(|ui| {
            if is_blinded && !self.shown_to_staff {
                self.shown_to_staff = ui.button(tr!("for-staff")).clicked();
                return hint(ui, tr!("subject-blinded"));
            }
            if ui.button(tr!("subject-progress")).clicked() {
                *go = Go::Push(Route::Progress(boxed(), history.clone()));
            }
            if is_intact && !enrolment.subject.simulated && ui.button(tr!("home-games-and-tests")).clicked() {
                *go = Go::Push(Route::FreePlay(Some((boxed(), history.clone()))));
            }
            if is_intact && ui.button(tr!("subject-fit")).clicked() {
                *go = Go::Push(Route::FitGame(boxed(), history.problem()));
            }
            if ui.button(tr!("report-button")).clicked() {
                own_language.speak(|| self.report_job.report(cx.data, Some(self.code.clone())));
            }
            if ui.button(tr!("person-details")).clicked() {
                *go = Go::Push(Route::Details(boxed()));
            }
            if ui.button(tr!("notes")).clicked() {
                *go = Go::Push(Route::DayNotes(boxed(), history.clone()));
            }
            if is_intact && !enrolment.subject.simulated && ui.button(tr!("person-programme")).clicked() {
                *go = Go::Push(Route::ExtendProgramme(boxed(), history.clone()));
            }
            if *cx.data == cx.shared.data && ui.button(tr!("home-backup")).clicked() {
                *go = Go::Push(Route::Backup(Some(self.code.clone())));
            }
            if !warnings.is_empty() && ui.button(tr!("subject-logs-need-attention")).clicked() {
                cx.shared.notices.extend(warnings.iter().cloned());
            }
        });
    }
}

impl Screen for SubjectScreen {
    fn title(&self) -> String {
        self.loaded.as_ref().map_or(tr!("subject-loading").into(), |loaded| {
            let programme = &loaded.enrolment.programme;
            let done = loaded.history.days_done(programme);
            tr!("subject-title", code = self.code, done = done, days = programme.days)
        })
    }

    fn is_live(&self) -> bool {
        self.loading.is_running() || self.report_job.is_busy()
    }

    fn subject(&self) -> Option<&Subject> {
        self.subject.as_ref()
    }

    fn enter(&mut self, cx: &mut Context) {
        self.subject = cx.data.subject(&self.code).ok();
        self.loaded = None;
        let (data, code) = (cx.data.clone(), self.code.clone());
        let load = move |_: &_| {
            let mut warnings = Vec::new();
            let (enrolment, history) = (data.enrolment(&code)?, data.history(Some(&code), &mut warnings)?);
            let map = JourneyMap::new(&history, &enrolment.programme);
            Ok(Loaded { enrolment, history, warnings, map })
        };
        if cx.data.has_subject(&self.code) {
            let language = cx.shared.language(self.subject.as_ref().and_then(|subject| subject.language));
            self.loading = language.speak(|| Background::start(load));
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        if let Some(result) = self.loading.poll() {
            self.loaded = cx.ok_or_notify(result);
        }
        let Some(loaded) = self.loaded.take() else {
            return if self.loading.is_running() { Go::Stay } else { Go::Back };
        };
        let Enrolment { subject, programme, .. } = &loaded.enrolment;
        let name = in_reading_order(subject.display_name());
        let title = format!("{name} · {}", language::stored_with_number(&programme.name));
        let day = (loaded.history.days_done(programme) + 1).min(programme.days);
        cx.show_place(programme.decoration.then(|| Place::of_day(day)), Shade::Menu);
        let go = page(ui, &title, |ui, go| self.show_loaded(ui, cx, &loaded, go));
        cx.shared.language(None).speak(|| self.report_job.show(ui, cx));
        self.loaded = Some(loaded);
        go
    }
}
