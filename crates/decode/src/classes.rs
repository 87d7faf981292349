//! How classes, some of them compound, relate to the single gestures that steer.

use crate::signal::Gesture;

/// The fuzzy classes of Lobov et al. 2018, section 2.3.1: one output a single gesture, then one for rest.
#[derive(Clone, Debug)]
pub struct Targets {
    /// For each class, the outputs that would be ideal: a vector of length 1.
    pub by_class: Vec<Vec<f32>>,
    pub outputs: usize,
}

impl Targets {
    pub fn new(classes: &[Gesture]) -> Self {
        let singles = singles_of(classes);
        let outputs = singles.len() + usize::from(classes.iter().any(Gesture::is_rest));
        let target = |class: &Gesture| {
            let is_on = |output: usize| match singles.get(output) {
                Some(single) if class.is_compound() => class.includes(single.name()),
                Some(single) => single == class,
                None => class.is_rest(),
            };
            let level = ((0..outputs).filter(|&output| is_on(output)).count() as f32).sqrt().recip();
            (0..outputs).map(|output| if is_on(output) { level } else { 0.0 }).collect()
        };
        Self { by_class: classes.iter().map(target).collect(), outputs }
    }
}

/// Every gesture but rest that is a class, or a half of one.
pub fn singles_of(classes: &[Gesture]) -> Vec<Gesture> {
    let mut singles: Vec<_> =
        classes.iter().filter(|class| !class.is_rest() && !class.is_compound()).cloned().collect();
    for part in classes.iter().filter(|class| class.is_compound()).flat_map(Gesture::parts) {
        if !part.eq_ignore_ascii_case("rest") && !singles.iter().any(|single| single.is(part)) {
            singles.push(Gesture::new(part));
        }
    }
    singles
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_half_of_a_pair_has_a_target_of_one_over_root_two() {
        let classes = ["rest", "flexion", "flexion+radial"].map(Gesture::new);
        assert_eq!(singles_of(&classes), ["flexion", "radial"].map(Gesture::new));
        let half = std::f32::consts::FRAC_1_SQRT_2;
        assert_eq!(Targets::new(&classes).by_class, [[0.0, 0.0, 1.0], [1.0, 0.0, 0.0], [half, half, 0.0]]);
    }
}
