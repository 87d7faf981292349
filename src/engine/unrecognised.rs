//! When to say that the signal is not recognised.

use super::prelude::*;

/// The notice appears or goes only once one state has outlasted the other by this long, so that it never flickers.
const SETTLING_S: f64 = 0.3;

#[derive(Default)]
pub struct Unrecognised {
    balance_steps: u32,
    pub is_shown: bool,
}

impl Unrecognised {
    pub(super) fn step(&mut self, control: &Control) {
        let change = if control.is_unrecognised() { 1 } else { -1 };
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
        let (odd, rest) = (&Control::unrecognised(), &Control::default());
        let shown =
            [(odd, 0.2), (rest, 0.1), (odd, 0.2), (rest, 0.2), (rest, 0.1)].map(|(control, time_s)| {
                (0..steps(time_s)).for_each(|_| notice.step(control));
                notice.is_shown
            });
        assert_eq!(shown, [false, false, true, true, false]);
    }
}
