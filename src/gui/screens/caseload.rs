//! The staff's list of everyone, with search and sorting.

use crossbeam_channel::Receiver;

use super::caseload_row::{self, columns};
use crate::engine::Job;
use crate::gui::prelude::*;
use crate::report::caseload::{self, Case, Order, SubjectStatus};

/// The job that reads the logs of each person whose files have changed, and the summaries that it sends, by code.
type Loading = (Job<()>, Receiver<(String, SubjectStatus)>);

#[derive(Default)]
pub struct Caseload {
    cases: Vec<Case>,
    loading: Option<Loading>,
    search: String,
    order: Order,
    is_reversed: bool,
    shows_names: bool,
    shows_archived: bool,
    today: jiff::civil::Date,
}

impl Caseload {
    fn sort(&mut self) {
        caseload::sort(&mut self.cases, self.order, self.shows_names, self.today);
        if self.is_reversed {
            self.cases.reverse();
        }
    }

    /// The rows are sorted only once all have been read, so that none moves from under the pointer.
    fn take_statuses(&mut self, cx: &mut Context) {
        let Some((job, statuses)) = &self.loading else { return };
        let ended = job.poll();
        for (code, status) in statuses.try_iter() {
            if let Some(case) = self.cases.iter_mut().find(|case| case.subject.code == code) {
                case.status = Some(status);
            }
        }
        if let Some(result) = ended {
            cx.ok_or_notify(result);
            self.loading = None;
            self.sort();
        }
    }

    fn show_search(&mut self, ui: &mut Ui) {
        widgets::bar(ui, |ui| {
            ui.checkbox(&mut self.shows_archived, tr!("caseload-show-archived"));
            if ui.checkbox(&mut self.shows_names, tr!("caseload-show-names")).changed() {
                self.sort();
            }
            text_box(ui, &mut self.search, tr!("caseload-search"));
        });
    }

    fn show_headings(&mut self, ui: &mut Ui) {
        let headings = [
            (Order::Person, msg!("caseload-person")),
            (Order::LastVisit, msg!("caseload-last-visit")),
            (Order::DaysDone, msg!("caseload-days")),
            (Order::Trend, msg!("caseload-trend")),
            (Order::Attention, msg!("caseload-attention")),
        ];
        let row = widgets::strip(ui, 34.0);
        for ((order, heading), cell) in headings.into_iter().zip(columns(row)) {
            let button = Button::new(RichText::new(heading.text()).small()).selected(order == self.order);
            let mut inside = ui.new_child(UiBuilder::new().max_rect(cell));
            inside.spacing_mut().button_padding.x = 6.0;
            if inside.add(button.truncate()).on_hover_text(tr!("caseload-sort-hint")).clicked() {
                self.is_reversed = order == self.order && !self.is_reversed;
                self.order = order;
                self.sort();
            }
        }
    }
}

impl Screen for Caseload {
    fn title(&self) -> String {
        tr!("caseload").into()
    }

    fn is_live(&self) -> bool {
        self.loading.is_some()
    }

    fn enter(&mut self, cx: &mut Context) {
        self.today = cx.shared.today();
        // Names are hidden again on each return, because the last patient may still be at the screen.
        self.shows_names = !cx.shared.settings.hide_names;
        if !self.shows_names {
            self.search.clear();
        }
        self.cases = cx.ok_or_notify(caseload::cases(cx.data)).unwrap_or_default();
        self.sort();
        let unread = self.cases.iter().filter(|case| case.status.is_none());
        let mut unread = Vec::from_iter(unread.map(|case| case.subject.clone()));
        unread.sort_by_key(|subject| subject.archived);
        let (data, (sender, statuses)) = (cx.data.clone(), crossbeam_channel::unbounded());
        let job = Job::start(move |progress| {
            for subject in unread {
                let status = caseload::status_of(&data, &subject, progress)?;
                let _ = sender.send((subject.code, status));
            }
            Ok(())
        });
        self.loading = Some((job, statuses));
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        self.take_statuses(cx);
        let (mut go, _) = heading_with_action(ui, &self.title(), None);
        self.show_search(ui);
        self.show_headings(ui);
        let is_searching = !self.search.trim().is_empty();
        let is_shown = |case: &&Case| {
            (self.shows_archived || is_searching || !case.subject.archived)
                && caseload::is_found(&case.subject, &self.search)
        };
        let shown = Vec::from_iter(self.cases.iter().filter(is_shown));
        if shown.is_empty() {
            ui.label(if is_searching { tr!("caseload-none-found") } else { tr!("caseload-empty") });
        }
        ui.spacing_mut().item_spacing.y = 4.0;
        let list = egui::ScrollArea::vertical().auto_shrink(false);
        list.show_rows(ui, caseload_row::height(ui), shown.len(), |ui, rows| {
            for case in &shown[rows] {
                if caseload_row::show(ui, case, self.shows_names, self.today) {
                    go = Go::Push(Route::Subject(case.subject.code.clone()));
                }
            }
        });
        go
    }
}
