//! One game or test outside any programme.

use bevy_egui::egui::Ui;
use jiff::ZonedDateTime;

use super::plan_form;
use crate::engine::{Activity, Circumstances, Job, Visit};
use crate::error::Result;
use crate::gui::navigation::{Go, Manner, Route};
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::language::tr;
use crate::signal::Arm;
use crate::store::{DataDir, Enrolment, JOURNEY_DAYS, Journal};
use crate::task::{PlayableKind, TaskList, TaskPlan, Therapy};
use crate::ui::widgets::{self, choice, field};

pub struct FreePlay {
    data: DataDir,
    /// None is a guest.
    player: Option<(Enrolment, Journal)>,
    /// The journal with the games just played in it.
    reloading: Option<Job<Journal>>,
    plan: TaskPlan,
    arm: Arm,
    seed: u32,
    /// The day of the journey, whose place and twists the game has.
    day: u32,
    is_quick: bool,
}

impl FreePlay {
    pub fn guest(data: DataDir) -> Self {
        Self {
            data,
            player: None,
            reloading: None,
            plan: TaskPlan::default(),
            arm: Arm::Right,
            seed: rand::random_range(1..10_000),
            // A guest may meet every twist.
            day: JOURNEY_DAYS + rand::random_range(1..=JOURNEY_DAYS),
            is_quick: false,
        }
    }

    /// A game from the first screen, with all its twists and no questions.
    pub fn quick(data: DataDir, kind: PlayableKind) -> Self {
        Self {
            plan: TaskPlan { kind, twists: kind.has_twists(), ..TaskPlan::default() },
            is_quick: true,
            ..Self::guest(data)
        }
    }

    /// Outside a study, a person who plays for fun chooses among the games that they have met.
    pub fn for_fun(mut self) -> Self {
        if let Some((Enrolment { programme, .. }, _)) =
            self.player.as_ref().filter(|(own, _)| !own.programme.study)
        {
            let met = |kind: &PlayableKind| {
                (1..=self.day)
                    .any(|day| programme.plans_on(day).flat_map(TaskPlan::kinds).any(|own| own == *kind))
            };
            let others =
                PlayableKind::ALL.iter().copied().filter(|&kind| kind.is_game() && kind != self.plan.kind);
            self.plan.choices = others.filter(met).collect();
            self.plan.twists = true;
        }
        self
    }

    pub fn practice(data: DataDir, mut enrolment: Enrolment, journal: Journal) -> Self {
        let mut plan = TaskPlan::default();
        // The length of the programme's games is only where the choice begins here.
        plan.duration_s = enrolment.subject.therapy.game_s.take().unwrap_or(plan.duration_s);
        let day = journal.day_for_fun(&enrolment.programme, ZonedDateTime::now().date());
        Self {
            day,
            arm: enrolment.subject.arm,
            player: Some((enrolment, journal)),
            plan,
            ..Self::guest(data)
        }
    }

    fn reload_journal(&mut self) {
        self.reloading = self.player.as_ref().map(|(enrolment, _)| {
            let (data, code) = (self.data.clone(), enrolment.subject.code.clone());
            Job::start(move |_| data.journal(Some(&code), &mut Vec::new()))
        });
    }

    fn await_journal(&mut self) -> Result<()> {
        if let (Some((_, journal)), Some(job)) = (&mut self.player, self.reloading.take()) {
            *journal = job.wait()?;
        }
        Ok(())
    }

    pub fn start(&mut self, cx: &mut Context) -> Go {
        if cx.attempt(self.await_journal()).is_none() {
            return Go::Stay;
        }
        let levels = self
            .player
            .as_ref()
            .map_or_else(|| self.data.levels(), |(enrolment, _)| Ok(enrolment.levels.clone()));
        let Some(levels) = cx.attempt(self.plan.check().and(levels)) else { return Go::Stay };
        let (code, therapy, journal, manner) = match &self.player {
            Some((Enrolment { subject, programme, .. }, journal)) => (
                Some(subject.code.clone()),
                subject.therapy.clone(),
                journal.clone(),
                Manner::under(programme, self.day),
            ),
            None => (
                None,
                Therapy::default(),
                Journal::default(),
                Manner { is_quick: self.is_quick, ..Manner::free(self.day) },
            ),
        };
        let circumstances =
            Circumstances { arm: self.arm, levels: &levels, therapy: &therapy, turn: 0, day: self.day };
        let activities = Activity::of_plan(&self.plan, &circumstances, self.seed.into());
        let visit = Visit::new(self.data.clone(), code, self.arm, journal, activities);
        Go::Push(Route::to_visit(visit, manner))
    }
}

impl Screen for FreePlay {
    fn title(&self) -> String {
        tr!("free-play-title").into()
    }

    fn enter(&mut self, _cx: &mut Context) {
        self.reload_journal();
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let (go, start) = page_with_action(ui, &self.title(), Some(tr!("visit-start")), |ui, _| {
            widgets::card(ui, "", |ui| {
                plan_form::show(ui, &mut self.plan, false);
                if self.player.is_none() {
                    field(ui, tr!("free-play-arm"), |ui| {
                        choice(
                            ui,
                            &mut self.arm,
                            [
                                (Arm::Left, tr!("free-play-left-arm")),
                                (Arm::Right, tr!("free-play-right-arm")),
                            ],
                        )
                    });
                }
                field(ui, tr!("free-play-seed"), |ui| {
                    ui.add(bevy_egui::egui::DragValue::new(&mut self.seed));
                    widgets::hint(ui, tr!("free-play-seed-hint"));
                });
            });
        });
        if start { self.start(cx) } else { go }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::Subject;

    #[test]
    fn the_next_game_knows_of_the_one_just_played() {
        let folder = tempfile::tempdir().unwrap();
        let data = DataDir::locate(Some(folder.path())).unwrap();
        let enrolment = data.enrol(&Subject::new("P1"), &data.programme("gentle-rehabilitation").unwrap());
        let mut screen = FreePlay::practice(data, enrolment.unwrap(), Journal::default());
        let logs = folder.path().join("subjects/sub-P1/logs");
        std::fs::create_dir_all(&logs).unwrap();
        let game = concat!(env!("CARGO_MANIFEST_DIR"), "/sessions/v1/simulated-pacman.myolog");
        std::fs::copy(game, logs.join("0001.myolog")).unwrap();
        screen.reload_journal();
        screen.await_journal().unwrap();
        assert_eq!(screen.player.unwrap().1.games().count(), 1);
    }
}
