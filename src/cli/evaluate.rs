//! `evaluate`: the synthetic tests, for one decoder or several side by side.

use super::prelude::*;
use super::train::TrainingArgs;
use crate::analysis::{Comparison, Components, Evaluation, Synergy, TestRecordings, compare_decoders};
use crate::decode::DecoderKind;
use crate::store::is_simulated;

#[derive(Args)]
pub struct EvaluateArgs {
    /// Labelled recordings to train on
    #[arg(long, required = true, num_args = 1.., value_name = "REC")]
    train: Vec<PathBuf>,
    /// Labelled recordings to test on [default: cross-validate, holding out whole repetitions]
    #[arg(long, num_args = 1.., value_name = "REC")]
    test: Vec<PathBuf>,
    /// One decoder, or several with commas between
    #[arg(long, value_parser = usage::decoder(), value_delimiter = ',', default_value = "default")]
    decoder: Vec<DecoderKind>,
    #[command(flatten)]
    training: TrainingArgs,
    #[command(flatten)]
    read: ReadArgs,
}

pub fn run(global: &Global, args: &EvaluateArgs) -> Result<()> {
    args.training.warn_of_unused(&args.decoder);
    let recordings = TestRecordings {
        training: args.read.read_each(&args.train)?,
        test: args.read.read_each(&args.test)?,
        earlier: args.read.read_each(&args.training.earlier)?,
        simulated: args.train.iter().chain(&args.test).any(|path| is_simulated(path)),
    };
    let options = args.training.options(DecoderKind::default());
    let found = with_progress("testing", |progress| {
        compare_decoders(&recordings, &args.decoder, &options, progress)
    })?;
    print_result(global, &found, || text(&found).join("\n"))
}

fn text(comparison: &Comparison) -> Vec<String> {
    let mut lines = Vec::from_iter(comparison.notes().iter().map(ToString::to_string));
    if comparison.simulated {
        lines.insert(0, "SIMULATED: the signal was not a person's at that moment.".to_owned());
    }
    lines.push(format!("\n{:<9}{:>9}{:>9}{:>9}{:>9}", "decoder", "accuracy", "mean F", "E_MS", "Re"));
    for found in &comparison.decoders {
        let (percent, e_ms, re) = (100.0 * found.accuracy, figure(found.e_ms, 4), figure(found.re, 2));
        lines.push(format!("{:<9}{percent:>8.1}%{:>9.3}{e_ms:>9}{re:>9}", found.decoder, found.mean_f));
    }
    lines.extend(comparison.decoders.iter().flat_map(gesture_table));
    lines.extend(synergy_lines(comparison.synergy.as_ref()));
    lines.extend(comparison.independent_components.iter().flat_map(loadings_table));
    lines
}

fn gesture_table(found: &Evaluation) -> Vec<String> {
    let width = found.gestures.iter().map(|score| score.gesture.name().chars().count()).fold(8, usize::max);
    let numbers: String = (1..=found.gestures.len()).map(|number| format!("{number:>6}")).collect();
    let (name, name_width) = (found.decoder, width + 3);
    let mut lines =
        vec![format!("\n{name:<name_width$} precision  recall       F  decided as{numbers}  rejected")];
    for (number, (score, row)) in (1..).zip(found.gestures.iter().zip(&found.confusion)) {
        let [precision, recall, f] = [score.precision, score.recall, score.f].map(|value| figure(value, 3));
        let counts: String = row.iter().map(|count| format!("{count:>6}")).collect();
        lines.push(format!(
            "{number:>2} {:<width$}{precision:>10}{recall:>8}{f:>8}{:12}{counts}{:>10}",
            score.gesture, "", score.rejected
        ));
    }
    for (made, decided) in found.confused_pairs() {
        lines.push(format!("   {made} is often taken for {decided}"));
    }
    lines
}

fn synergy_lines(synergy: Option<&Synergy>) -> Vec<String> {
    let Some(synergy) = synergy else {
        return vec![
            "\nNo SAC: it needs flexion, extension, radial and ulnar on a ring of 8 channels.".to_owned(),
        ];
    };
    let ratios: Vec<_> =
        synergy.best.gestures.iter().map(|each| format!("{} {:.2}", each.gesture, each.ratio)).collect();
    let line = format!(
        "\nSynergist-antagonist coefficient (SAC): {:.2} aligned, {:.2} as the channels are numbered\nAligned S/A: {}",
        synergy.best.sac,
        synergy.sac,
        ratios.join(", ")
    );
    std::iter::once(line).chain(synergy.placement_note()).collect()
}

fn loadings_table(found: &Components) -> Vec<String> {
    let percent = 100.0 * found.explained;
    let mut lines =
        vec![format!("\nIndependent components ({percent:.1}% of the variance), with a loading a channel")];
    for (number, component) in (1..).zip(&found.components) {
        let loadings: String = component.loadings.iter().map(|loading| format!("{loading:>7.2}")).collect();
        lines.push(format!("{number:>2}{loadings}   strongest on ch{}", component.peak_channel));
    }
    lines
}

fn figure(value: Option<f64>, decimals: usize) -> String {
    value.map_or("-".to_owned(), |value| format!("{value:.decimals$}"))
}
