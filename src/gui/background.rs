//! A screen's background work, and the dialog that shows its progress.

use bevy_egui::egui::Ui;

use crate::engine::Job;
use crate::error::Result;
use crate::language::{Language, tr};
use crate::signal::Progress;
use crate::ui::widgets;

/// Holds a job until its result has been taken. Dropping it cancels the job.
pub struct Background<T>(Option<Job<T>>);

impl<T> Default for Background<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T: Send + 'static> Background<T> {
    /// The work writes its messages in the caller's language.
    pub fn start(work: impl FnOnce(&Progress) -> Result<T> + Send + 'static) -> Self {
        let language = Language::current();
        Self(Some(Job::start(move |progress| language.speak(|| work(progress)))))
    }

    pub fn is_running(&self) -> bool {
        self.0.is_some()
    }

    /// Returns the result once, when it is ready.
    pub fn poll(&mut self) -> Option<Result<T>> {
        let result = self.0.as_ref()?.poll()?;
        self.0 = None;
        Some(result)
    }

    /// While the job runs, shows its progress. Cancel asks it to stop, and then this returns true.
    pub fn show_progress(&self, ui: &Ui, title: &str) -> bool {
        let Some(job) = &self.0 else { return false };
        let is_cancelled = widgets::dialog(ui, title, |ui| {
            widgets::progress_bar(ui, job.fraction());
            widgets::cancel_button(ui, tr!("cancel"))
        });
        if is_cancelled {
            job.cancel();
        }
        is_cancelled
    }

    /// Shows the progress until there is a result. A job that the user cancels gives none.
    pub fn poll_with_progress(&mut self, ui: &Ui, title: &str) -> Option<Result<T>> {
        let result = self.poll();
        if self.show_progress(ui, title) {
            self.0 = None;
        }
        result
    }
}
