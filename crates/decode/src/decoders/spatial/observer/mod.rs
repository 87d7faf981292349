//! Watches the holds that a person makes, to notice a signal that no longer fits and to learn from a task's context.
//!
//! `holds` cuts the signal into holds, and `space` says how far apart two of them are. `misfit` and `electrodes` need
//! no context. With one, `learner` remembers the holds, `turn` finds how far the band has turned, `labels` says
//! which gesture each hold was, and `lessons` decides what may be learnt from that.
//!
//! A log must give the same decisions on every system, and learning would amplify a last digit. So this module uses
//! only arithmetic and `libm`. Stored logs replay by its constants: to change one, store it in the model.

mod electrodes;
mod holds;
mod labels;
mod learner;
mod lessons;
mod misfit;
mod space;
#[cfg(test)]
mod tests;
mod turn;

use self::electrodes::ElectrodeWatch;
use self::holds::{Hold, HoldCutter};
use self::learner::Learner;
use self::misfit::PatternWatch;
pub use self::space::Calibrated;
use self::space::{ClassSet, Space};
use super::fit::Group;
use super::moments::Features;
use crate::algorithm::{Dimensions, Observation};
use crate::decision::{Context, Decision, Learnt, Status};

pub struct Observer {
    space: Space,
    cutter: HoldCutter,
    learner: Learner,
    patterns: PatternWatch,
    electrodes: ElectrodeWatch,
}

impl Observer {
    pub fn new(model: &Calibrated, dimensions: &Dimensions) -> Self {
        let space = Space::new(model, dimensions);
        Self {
            cutter: HoldCutter::new(&space, dimensions.step_ms()),
            learner: Learner::new(&space),
            patterns: PatternWatch::new(&space),
            electrodes: ElectrodeWatch::new(dimensions, &space),
            space,
        }
    }

    /// Notes the classes that would have been right at the latest decision.
    pub fn want(&mut self, context: &Context) {
        self.learner.is_taught = context.teaches;
        let known = context.wanted.iter().filter(|&&class| class < self.space.roles.len());
        self.cutter.wanted = known.copied().collect();
    }

    /// Drops the hold under way, after a break in the signal.
    pub fn interrupt(&mut self) {
        self.cutter.interrupt();
    }

    /// Takes one window's features, one list for each group, and fills in the decision's misfit. Gives the classes
    /// whose distributions must be fetched again with [`Self::teach`].
    pub fn observe(
        &mut self,
        groups: &[Group],
        features: &[Features],
        input: &Observation,
        decision: &mut Decision,
    ) -> ClassSet {
        let mut changed = ClassSet::default();
        let is_at_rest = self.space.is_rest(decision.class);
        if self.cutter.add_window(features, decision.effort, is_at_rest, input) {
            let hold = self.cutter.end_block(&self.space);
            let (block, block_ms) = (self.cutter.block(), self.cutter.block_ms);
            self.electrodes.observe(groups, input, self.space.is_active(block.effort), block_ms);
            let status = if is_at_rest { Status::AtRest } else { decision.status };
            self.patterns.observe_block(
                &self.space,
                &self.learner.patterns,
                block,
                (decision.class, status),
                block_ms,
            );
            if let Some(hold) = hold {
                changed = self.take(hold);
            }
        }
        decision.misfit = self.electrodes.misfit().or(self.learner.unlearnt_turn).or(self.patterns.misfit());
        decision.has_learnt = !changed.is_empty();
        changed
    }

    fn take(&mut self, hold: Hold) -> ClassSet {
        let fitted_before = self.patterns.misfit().is_none();
        self.patterns.remember(&self.space, &hold);
        // What a faulty electrode shows is no gesture.
        let changed = match self.electrodes.is_suspect() {
            true => ClassSet::default(),
            false => self.learner.learn(&self.space, hold),
        };
        self.patterns.judge(&self.space, &self.learner.patterns, self.learner.turn);
        if let Some(misfit) = self.patterns.misfit().filter(|_| fitted_before) {
            self.learner.forget_before(misfit.since_row);
        }
        changed
    }

    /// Learns from a hold that is known to have been `class`. `features` is their mean over `duration_ms`.
    pub fn recall(
        &mut self,
        class: usize,
        features: &[Features],
        effort: f32,
        duration_ms: f32,
        number: u64,
    ) {
        let (wanted, rows) = (ClassSet::from_iter([class]), number..number + 1);
        let hold = Hold::new(&self.space, features.concat(), effort, duration_ms, wanted, rows);
        self.learner.learn(&self.space, hold);
    }

    /// Sets the distribution of `class` in `groups` to that of `calibrated` with what has been learnt.
    pub fn teach(&self, class: usize, calibrated: &[Group], groups: &mut [Group]) {
        self.learner.teach(&self.space, class, calibrated, groups);
    }

    /// Whether holds of `class` have been learnt from.
    pub fn knows(&self, class: usize) -> bool {
        self.learner.knows(class)
    }

    pub fn learnt(&self) -> Learnt {
        self.learner.learnt(&self.space)
    }
}
