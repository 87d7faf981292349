//! When to say that the signal is not recognised.

use crate::signal::Control;
use crate::task::steps;

/// The words come and go only after this much more of one than of the other, so that they never flicker.
const SETTLING_S: f64 = 0.3;

#[derive(Default)]
pub struct Unrecognised {
    balance_steps: u32,
    pub is_shown: bool,
}

impl Unrecognised {
    pub(super) fn step(&mut self, control: &Control) {
        let change = if control.is_unrecognised { 1 } else { -1 };
        self.balance_steps = self.balance_steps.saturating_add_signed(change).min(steps(SETTLING_S));
        self.is_shown = self.balance_steps == steps(SETTLING_S) || (self.is_shown && self.balance_steps > 0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_brief_change_neither_shows_nor_hides_the_words() {
        let mut notice = Unrecognised::default();
        let shown = [(true, 0.2), (false, 0.1), (true, 0.2), (false, 0.2), (false, 0.1)].map(
            |(is_unrecognised, time_s)| {
                (0..steps(time_s))
                    .for_each(|_| notice.step(&Control { is_unrecognised, ..Control::default() }));
                notice.is_shown
            },
        );
        assert_eq!(shown, [false, false, true, true, false]);
    }
}
