//! The support vector machine of Ameri et al. 2018: RBF kernel, γ = 1/features, C = 1, one against one.

use std::collections::BTreeMap;

use libsvm_rs::{SvmNode, SvmParameter, SvmProblem};
use serde::{Deserialize, Serialize};

use crate::algorithm::{Algorithm, Dimensions, Observation, Profile, SpeedFrom, Training, TrainingNote};
use crate::dataset::{Dataset, Examples, is_finite};
use crate::decision::Decision;
use crate::error::Result;
use crate::features::{Standardiser, TimeDomain, normalise, squared_distance};

/// Solving a pair of classes takes time that grows with the square of their windows, so there is a limit on each class and on all.
/// Ameri's whole protocol has 1150 windows a class.
const MAX_WINDOWS_A_CLASS: usize = 2000;
const MAX_WINDOWS: usize = 24_000;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Svm {
    standardiser: Standardiser,
    support_vectors: Vec<Vec<f32>>,
    #[serde(rename = "duels")]
    machines: Vec<PairMachine>,
    /// The kernel's γ.
    gamma: f32,
    /// The windows that training used, and those that it was offered, if it left some out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    thinned: Option<[usize; 2]>,
}

/// The machine that tells two classes apart; a positive sum votes for the first.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct PairMachine {
    classes: [usize; 2],
    bias: f32,
    /// A support vector's index, and its weight.
    terms: Vec<(usize, f32)>,
}

/// Working space for decisions.
#[derive(Clone, Debug)]
pub struct SvmState {
    time_domain: TimeDomain,
    features: Vec<f32>,
    kernels: Vec<f32>,
}

impl Algorithm for Svm {
    const PROFILE: Profile = Profile {
        name: "svm",
        title: "SVM",
        help: "Support vector machine on time-domain features (Ameri et al. 2018)",
        method: "a support vector machine with an RBF kernel on five features of each channel (Ameri et al. 2018)",
        window_ms: 160.0,
        step_ms: 40.0,
        speed_from: SpeedFrom::Effort,
        abilities: &[],
        checked_with: None,
    };

    type State = SvmState;

    fn train(&Training { today: dataset, window_rows, progress, .. }: &Training) -> Result<Self> {
        let mut time_domain = TimeDomain::new(window_rows);
        let (windows, offered) = thinned_windows(dataset, window_rows);
        let thinned = (windows.len() < offered).then_some([windows.len(), offered]);
        let width = dataset.channels * TimeDomain::PER_CHANNEL;
        let mut examples =
            Examples::of(windows.into_iter(), width, |window, out| time_domain.extract(window, out));
        let standardiser = Standardiser::fit_to(&mut examples);

        libsvm_rs::set_quiet(true);
        let classes = dataset.classes.len();
        let pairs: Vec<_> = (0..classes).flat_map(|a| (a + 1..classes).map(move |b| [a, b])).collect();
        // Solving one pair at a time, as libsvm would, leaves room to report progress and to cancel.
        let mut machines = Vec::new();
        for &pair in &pairs {
            progress.report(machines.len(), pairs.len())?;
            machines.push(PairMachine::solve(&examples, pair));
        }

        let (mut support_vectors, mut places) = (Vec::new(), BTreeMap::new());
        for (index, _) in machines.iter_mut().flat_map(|machine| &mut machine.terms) {
            *index = *places.entry(*index).or_insert_with(|| {
                support_vectors.push(examples.row(*index).to_vec());
                support_vectors.len() - 1
            });
        }
        Ok(Self { standardiser, support_vectors, machines, gamma: (width as f32).recip(), thinned })
    }

    fn training_note(&self) -> Option<TrainingNote> {
        self.thinned.map(|[used, offered]| TrainingNote::Thinned { used, offered })
    }

    fn start(&self, &Dimensions { channels, window_rows, .. }: &Dimensions) -> SvmState {
        SvmState {
            time_domain: TimeDomain::new(window_rows),
            features: vec![0.0; channels * TimeDomain::PER_CHANNEL],
            kernels: vec![0.0; self.support_vectors.len()],
        }
    }

    /// Gives each class its share of the votes.
    fn decide(&self, state: &mut Self::State, input: &Observation, decision: &mut Decision) {
        let shares = &mut decision.probabilities;
        state.time_domain.extract(input.window, &mut state.features);
        self.standardiser.apply(&mut state.features);

        for (kernel, vector) in state.kernels.iter_mut().zip(&self.support_vectors) {
            *kernel = (-self.gamma * squared_distance(vector, &state.features)).exp();
        }
        shares.fill(0.0);
        for machine in &self.machines {
            let sum: f32 = machine.terms.iter().map(|&(index, weight)| weight * state.kernels[index]).sum();
            shares[machine.classes[usize::from(sum + machine.bias <= 0.0)]] += 1.0;
        }
        normalise(shares);
        decision.drive_likeliest_class(input.targets);
    }

    fn is_valid(&self, &Dimensions { channels, classes, .. }: &Dimensions) -> bool {
        let width = channels * TimeDomain::PER_CHANNEL;
        let is_valid = |machine: &PairMachine| {
            machine.bias.is_finite()
                && machine.classes.iter().all(|&class| class < classes)
                && machine
                    .terms
                    .iter()
                    .all(|&(index, weight)| index < self.support_vectors.len() && weight.is_finite())
        };
        self.gamma.is_normal()
            && self.gamma > 0.0
            && self.standardiser.is_valid(width)
            && self.support_vectors.iter().all(|vector| vector.len() == width && is_finite(vector))
            && self.machines.len() == classes * (classes - 1) / 2
            && self.machines.iter().all(is_valid)
    }
}

/// The windows to train on, evenly spread over any class that has too many, and how many there were.
fn thinned_windows(dataset: &Dataset, window_rows: usize) -> (Vec<(usize, &[f32])>, usize) {
    let windows = || dataset.windows(window_rows, window_rows.div_ceil(4));
    let (mut counts, mut seen) = (vec![0; dataset.classes.len()], vec![0; dataset.classes.len()]);
    windows().for_each(|(class, _)| counts[class] += 1);
    let most = MAX_WINDOWS_A_CLASS.min(MAX_WINDOWS / counts.len());
    let is_kept = |&(class, _): &(usize, &[f32])| {
        seen[class] += 1;
        seen[class] * most / counts[class] > (seen[class] - 1) * most / counts[class]
    };
    (windows().filter(is_kept).collect(), counts.iter().sum())
}

impl PairMachine {
    /// The terms' indices are those of `examples`.
    fn solve(examples: &Examples, pair: [usize; 2]) -> Self {
        let of_class = |class| (0..examples.len()).filter(move |&index| examples.classes[index] == class);
        let members: Vec<usize> = pair.into_iter().flat_map(of_class).collect();
        let nodes = |&member: &usize| {
            let values = (1..).zip(examples.row(member));
            values.map(|(index, &value)| SvmNode { index, value: value.into() }).collect()
        };
        let problem = SvmProblem {
            labels: members.iter().map(|&member| examples.classes[member] as f64).collect(),
            instances: members.iter().map(nodes).collect(),
        };
        let parameters =
            SvmParameter { gamma: (examples.width as f64).recip(), c: 1.0, ..Default::default() };
        let solved = libsvm_rs::train::svm_train(&problem, &parameters);
        // libsvm counts examples from 1.
        let terms = solved.sv_indices.iter().zip(&solved.sv_coef[0]);
        Self {
            classes: [solved.label[0] as usize, solved.label[1] as usize],
            bias: -solved.rho[0] as f32,
            terms: terms.map(|(&index, &weight)| (members[index - 1], weight as f32)).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::fixtures::{decisions, noise_recording};
    use crate::{DecoderKind, Progress, TrainOptions, TrainingNote, train};

    #[test]
    fn only_a_class_with_too_many_windows_is_thinned_and_that_is_said() {
        let options = TrainOptions { decoder: DecoderKind::SVM, ..Default::default() };
        let trained = |rest_s| {
            let today = [noise_recording(&["rest"], rest_s, 1), noise_recording(&["flexion"], 4.0, 2)];
            train(&today, &[], &options, &Progress::default()).unwrap()
        };
        assert_eq!(trained(4.0).training_note(), None);
        // 160 ms every 40 ms makes 97 windows of 4 s, and 4997 of 200 s.
        let thinned = trained(200.0);
        assert_eq!(thinned.training_note(), Some(TrainingNote::Thinned { used: 2097, offered: 5094 }));
        assert!(
            decisions(&thinned, &noise_recording(&["flexion"], 1.0, 3).samples)
                .iter()
                .all(|decision| decision.class == 1)
        );
    }
}
