//! Learning and misfits, through the live decoder, on a simulated ring of electrodes.

use std::sync::Arc;

use rand::RngExt;
use rand_distr::StandardNormal;

use crate::signal::{Gesture, Recording, Samples, Span};
use crate::{
    Context, Decision, Decoder, DecoderKind, MisfitCause, Model, Progress, Rng, TrainOptions, seeded, train,
};

const CALIBRATED: [&str; 5] = ["rest", "flexion", "extension", "radial", "ulnar"];
const MOVEMENTS: &[&str] = CALIBRATED.split_at(1).1;

/// How loud each electrode is. No gesture is another one turned.
fn levels(gesture: &str) -> [f32; 8] {
    match gesture {
        "flexion" => [30.0, 14.0, 5.0, 4.0, 4.0, 4.0, 6.0, 22.0],
        "extension" => [4.0, 4.0, 9.0, 28.0, 30.0, 20.0, 5.0, 4.0],
        "radial" => [8.0, 26.0, 24.0, 6.0, 12.0, 4.0, 4.0, 4.0],
        "ulnar" => [4.0, 4.0, 4.0, 5.0, 6.0, 18.0, 32.0, 9.0],
        "fist" => [30.0, 6.0, 28.0, 6.0, 30.0, 6.0, 28.0, 6.0],
        // A real pair is not the sum of its halves.
        "flexion+radial" => [30.0, 16.0, 12.0, 4.0, 4.0, 9.0, 6.0, 11.0],
        _ => [2.0; 8],
    }
}

/// What the band does to each row.
type Band = fn(&mut [f32; 8]);

/// A person with a band on, and the decoder that reads it.
struct Wearer {
    model: Arc<Model>,
    decoder: Decoder,
    rng: Rng,
    band: Band,
    teaches: bool,
    /// Each hold so far, labelled with what was made.
    recording: Recording,
}

impl Wearer {
    fn with(options: TrainOptions) -> Self {
        let mut rng = seeded(1, "wearer");
        let mut calibration = Recording::evenly_sampled("simulated", 200.0, Samples::new(8), Vec::new());
        for gesture in CALIBRATED.repeat(2) {
            add_hold(&mut calibration, gesture, |_| {}, &mut rng);
        }
        let model = Arc::new(train(&[calibration], &[], &options, &Progress::default()).unwrap());
        let recording = Recording::evenly_sampled("simulated", 200.0, Samples::new(8), Vec::new());
        Self { decoder: Decoder::new(model.clone()), model, rng, band: |_| {}, teaches: true, recording }
    }

    fn new() -> Self {
        Self::with(TrainOptions::default())
    }

    /// Makes `made` while `wanted` is asked for, and gives the last decision.
    fn hold(&mut self, made: &str, wanted: Option<&str>) -> Decision {
        let first = self.recording.samples.len();
        add_hold(&mut self.recording, made, self.band, &mut self.rng);
        let classes = self.model.classes();
        let wanted =
            Vec::from_iter((0..classes.len()).filter(|&class| Some(classes[class].name()) == wanted));
        let mut last = None;
        for row in self.recording.samples.rows().skip(first) {
            if let Some(decision) = self.decoder.push(row) {
                last = Some(decision.clone());
                self.decoder.learn(&Context { wanted: &wanted, teaches: self.teaches });
            }
        }
        last.unwrap()
    }

    /// Is asked for each of `asked` so many times over, and answers with `answer`.
    fn play(&mut self, asked: &[&'static str], rounds: usize, answer: impl Fn(&'static str) -> &'static str) {
        for wanted in asked.repeat(rounds) {
            self.hold(answer(wanted), Some(wanted));
        }
    }

    /// What `made` moves, with no context.
    fn moves(&mut self, made: &str) -> String {
        let decision = self.hold(made, None);
        if decision.is_moving() { self.model.classes()[decision.class].to_string() } else { "rest".into() }
    }

    fn is_followed(&mut self) -> bool {
        CALIBRATED.iter().all(|gesture| self.moves(gesture) == *gesture)
    }

    /// The misfit after each of so many rounds of the movements, with no context.
    fn misfit_after(&mut self, rounds: usize) -> Option<MisfitCause> {
        let decisions =
            Vec::from_iter(CALIBRATED.repeat(rounds).into_iter().map(|gesture| self.hold(gesture, None)));
        Some(decisions.last()?.misfit?.cause)
    }

    fn go_on_with(&mut self, model: Model) {
        self.decoder = Decoder::new(Arc::new(Model::from_json(&model.to_json()).unwrap()));
    }
}

fn add_hold(recording: &mut Recording, gesture: &str, band: Band, rng: &mut Rng) {
    let start = recording.samples.len();
    for index in start..start + 440 {
        let mut row = levels(gesture).map(|level| level * rng.sample::<f32, _>(StandardNormal));
        band(&mut row);
        recording.samples.push(&row);
        recording.times_s.push(index as f64 / 200.0);
    }
    recording.spans.push(Span { gesture: Gesture::new(gesture), rows: start..recording.samples.len() });
}

fn turned(row: &mut [f32; 8]) {
    row.rotate_right(1);
}

#[test]
fn two_gestures_mend_a_turned_band_for_all_and_that_survives_a_lost_signal_and_a_model_file() {
    let mut wearer = Wearer { band: turned, ..Wearer::new() };
    assert!(!wearer.is_followed());
    wearer.play(&["flexion", "radial"], 2, |wanted| wanted);
    assert_eq!(wearer.decoder.learnt().turned_electrodes, 1.0);
    wearer.decoder.reset();
    assert!(wearer.is_followed() && wearer.misfit_after(1).is_none());

    let learnt = wearer.decoder.snapshot();
    assert_eq!(learnt.effort().strongest_channel[1], 1, "flexion was strongest on the first channel");
    wearer.go_on_with(learnt);
    assert!(wearer.is_followed());
    wearer.band = |_| {};
    wearer.play(MOVEMENTS, 1, |wanted| wanted);
    assert!(wearer.decoder.learnt().turned_electrodes == -1.0 && wearer.is_followed());
}

#[test]
fn a_change_that_is_no_turn_is_learnt_and_can_be_handed_to_another_decoder() {
    let uneven = |row: &mut [f32; 8]| {
        row.iter_mut().zip([0.3, 2.5, 1.0, 0.3, 1.0, 2.5, 0.4, 1.0]).for_each(|(value, gain)| *value *= gain)
    };
    let mut wearer = Wearer { band: uneven, ..Wearer::new() };
    wearer.play(&CALIBRATED, 3, |wanted| wanted);
    let (learnt, played) = (wearer.decoder.learnt(), wearer.recording.clone());
    assert!(learnt.turned_electrodes == 0.0 && learnt.greatest_change_sd > 3.0 && wearer.is_followed());
    for (class, rows) in learnt.holds {
        let made = played.spans.iter().find(|span| span.rows.contains(&(rows.start as usize))).unwrap();
        assert!(made.gesture == wearer.model.classes()[class] && rows.end as usize <= made.rows.end + 30);
    }

    wearer.decoder = Decoder::new(wearer.model.clone());
    assert!(!wearer.is_followed());
    wearer.decoder = Decoder::new(wearer.model.clone());
    wearer.decoder.recall(&[played]).unwrap();
    wearer.go_on_with(wearer.decoder.snapshot());
    assert!(wearer.is_followed());
}

#[test]
fn a_synthesised_pair_is_learnt_as_it_is_really_made_but_never_from_one_of_its_halves() {
    let options =
        TrainOptions { synthesised_pairs: vec![Gesture::new("flexion+radial")], ..Default::default() };
    let asked = ["flexion", "radial", "flexion+radial", "ulnar"];
    let mut wearer = Wearer::with(options.clone());
    assert_ne!(wearer.moves("flexion+radial"), "flexion+radial");
    wearer.play(&asked, 3, |wanted| wanted);
    assert!(wearer.moves("flexion+radial") == "flexion+radial" && wearer.is_followed());

    let mut wearer = Wearer::with(options);
    wearer.play(&asked, 6, |wanted| wanted.split('+').next().unwrap());
    assert!(wearer.decoder.learnt().holds.iter().all(|&(class, _)| class != 5) && wearer.is_followed());
}

#[test]
fn an_arm_that_flexes_is_stuck_is_still_or_makes_a_fist_whatever_is_asked_teaches_nothing() {
    let answers: [fn(&'static str) -> &'static str; 4] =
        [|wanted| if wanted == "rest" { wanted } else { "flexion" }, |_| "flexion", |_| "rest", |_| "fist"];
    for (answer, asked) in
        answers.into_iter().flat_map(|answer| [(answer, &CALIBRATED[..]), (answer, &["extension", "rest"])])
    {
        let mut wearer = Wearer::new();
        wearer.play(asked, 8, answer);
        let learnt = wearer.decoder.learnt();
        assert!(
            learnt.holds.is_empty() && learnt.turned_electrodes == 0.0,
            "{}: {learnt:?}",
            answer("ulnar")
        );
        assert!(wearer.is_followed());
    }
}

#[test]
fn another_movement_in_the_place_of_one_gesture_is_not_learnt_as_that_gesture() {
    for substitute in ["flexion", "fist", "rest"] {
        let mut wearer = Wearer::new();
        wearer.play(&CALIBRATED, 8, |wanted| if wanted == "extension" { substitute } else { wanted });
        let taught = Vec::from_iter(wearer.decoder.learnt().holds.iter().map(|&(class, _)| class));
        assert!(taught.contains(&3) && !taught.contains(&2), "{substitute}: {taught:?}");
        assert!(wearer.moves(substitute) != "extension" && wearer.is_followed());
    }
}

#[test]
fn a_turned_band_is_noticed_with_no_context_until_it_is_turned_back() {
    for decoder in [DecoderKind::DEFAULT, DecoderKind::LDA] {
        let mut wearer = Wearer::with(TrainOptions { decoder, ..TrainOptions::default() });
        assert_eq!(wearer.misfit_after(4), None);
        wearer.band = turned;
        assert_eq!(wearer.misfit_after(1), Some(MisfitCause::Turned));
        let since_row = wearer.hold("rest", None).misfit.unwrap().since_row;
        assert!(
            (21 * 440..22 * 440).contains(&since_row),
            "the first movement after the turn, not {since_row}"
        );
        wearer.band = |_| {};
        assert_eq!(wearer.misfit_after(1), None);
    }
}

#[test]
fn a_lifted_or_saturated_electrode_and_a_loose_strap_are_noticed() {
    let faults: [(Band, _); 5] = [
        (|row| row[2] = 0.0, MisfitCause::Electrode(2)),
        (|row| row[3] *= 0.02, MisfitCause::Electrode(3)),
        (|row| row[6] = 500.0_f32.copysign(row[6]), MisfitCause::Electrode(6)),
        (|row| *row = row.map(|value| 0.03 * value), MisfitCause::Changed),
        (|row| row.iter_mut().step_by(2).for_each(|value| *value *= 0.15), MisfitCause::Changed),
    ];
    for (case, (band, cause)) in faults.into_iter().enumerate() {
        let mut wearer = Wearer { band, ..Wearer::new() };
        assert_eq!(wearer.misfit_after(3), Some(cause), "{case}");
        wearer.band = |_| {};
        assert_eq!(wearer.misfit_after(2), None, "{cause:?}");
    }
}

#[test]
fn an_arm_that_is_weak_stuck_or_busy_with_something_else_is_no_misfit() {
    let mut wearer = Wearer::new();
    for made in [["flexion"; 10], ["rest"; 10]].concat().into_iter().chain(["fist", "rest"].repeat(6)) {
        assert_eq!(wearer.hold(made, Some("extension")).misfit, None, "{made}");
    }
    wearer.band = |row| {
        *row = row.map(|value| if value.abs() > 4.0 { 0.4 * value + 2.4_f32.copysign(value) } else { value })
    };
    assert_eq!(wearer.misfit_after(4), None);
    wearer.decoder.set_in_use(false);
    wearer.band = turned;
    assert_eq!(wearer.misfit_after(3), None, "nothing counts in a break");
}

#[test]
fn a_fist_that_never_opens_is_no_misfit_but_one_pattern_that_lasts_after_rest_is() {
    let mut wearer = Wearer::new();
    for wanted in MOVEMENTS.repeat(3) {
        assert_eq!(wearer.hold("fist", Some(wanted)).misfit, None);
    }
    wearer.hold("rest", None);
    wearer.play(MOVEMENTS, 1, |_| "fist");
    assert!(wearer.hold("fist", None).misfit.is_some());
}

#[test]
fn a_context_that_does_not_teach_changes_no_decision() {
    let [mut told, mut untold] = [(); 2].map(|()| Wearer { band: turned, teaches: false, ..Wearer::new() });
    for gesture in CALIBRATED.repeat(3) {
        let [a, b] = [told.hold(gesture, Some(gesture)), untold.hold(gesture, None)];
        assert_eq!((a.probabilities, a.status), (b.probabilities, b.status));
    }
    assert_eq!(told.decoder.learnt(), crate::Learnt::default());
}

#[test]
fn a_papers_decoder_that_is_asked_to_learn_has_its_channels_turned_back() {
    let lda = TrainOptions { decoder: DecoderKind::LDA, ..TrainOptions::default() };
    let mut wearer = Wearer { band: |row| row.rotate_right(2), ..Wearer::with(lda) };
    assert!(!wearer.is_followed());
    wearer.play(MOVEMENTS, 1, |wanted| wanted);
    assert!(wearer.is_followed());
    wearer.go_on_with(wearer.decoder.snapshot());
    assert!(wearer.is_followed() && wearer.misfit_after(2).is_none());
}
