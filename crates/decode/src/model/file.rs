//! The model file: JSON that names its format and version.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::Model;
use super::migrations::MIGRATIONS;
use crate::error::{Error, Result};

const FORMAT: &str = "myoarcade-model";
/// The version of the model files that are written. Every earlier one can be read.
pub const MODEL_VERSION: u64 = MIGRATIONS.len() as u64 + 1;

#[derive(Serialize, Deserialize)]
struct ModelFile<M> {
    format: String,
    version: u64,
    model: M,
}

/// Read before the rest, whose layout a newer version may have changed.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

impl Model {
    /// The text of its model file.
    pub fn to_json(&self) -> String {
        let file = ModelFile { format: FORMAT.to_owned(), version: MODEL_VERSION, model: self };
        serde_json::to_string(&file).expect("a model has no map keys or fallible fields")
    }

    /// Reads and validates a model file of any version up to [`MODEL_VERSION`]. It decides as it always did.
    pub fn from_json(json: &str) -> Result<Self> {
        let unreadable = |error: serde_json::Error| Error::UnreadableModel { reason: error.to_string() };
        let Header { format, version } = serde_json::from_str(json).map_err(unreadable)?;
        if format != FORMAT {
            return Err(Error::OtherFormat { format });
        }
        if version > MODEL_VERSION {
            return Err(Error::NewerModel { version });
        }
        let mut file: ModelFile<Value> = serde_json::from_str(json).map_err(unreadable)?;
        for migrate in &MIGRATIONS[version.saturating_sub(1) as usize..] {
            migrate(&mut file.model);
        }
        let model = Self::deserialize(file.model).map_err(unreadable)?;
        model.validate().map(|()| model)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use serde_json::json;

    use super::*;
    use crate::fixtures::{WRIST, altered, decisions, noise_recording};
    use crate::signal::{FilterSpec, Gesture, Samples};
    use crate::{Decoder, DecoderKind, Progress, Status, TrainOptions, train};

    const STORED: [&str; 5] = ["default", "ann", "lda", "svm", "cnn"];
    /// The decoders whose files later versions changed or added. Version 4's has a notch with harmonics, and
    /// version 7's a watcher.
    const CHANGED: [(u64, &str); 4] = [(3, "default"), (3, "direct"), (4, "lda"), (7, "lda")];

    /// Trained on simulated noise at 25 Hz: flexion is loud on the first channel, and extension on the second.
    fn example(version: u64, kind: &str) -> Model {
        Model::from_json(&example_text(version, kind)).unwrap()
    }

    fn example_text(version: u64, kind: &str) -> String {
        let sessions = concat!(env!("CARGO_MANIFEST_DIR"), "/../../sessions");
        std::fs::read_to_string(format!("{sessions}/v{version}/simulated-{kind}.model.json")).unwrap()
    }

    fn decided(model: Model, levels: [f32; 2]) -> Option<String> {
        let model = Arc::new(model);
        let mut decoder = Decoder::new(model.clone());
        let wave = |phase: f32| (phase * phase).sin();
        let rows = (0..12u8).map(f32::from).map(|row| [levels[0] * wave(row), levels[1] * wave(row + 40.0)]);
        let class = rows.filter_map(|row| decoder.push(&row).map(|decision| decision.class)).last()?;
        Some(model.classes()[class].to_string())
    }

    #[test]
    fn stored_models_of_each_version_still_decide() {
        for (version, kind) in
            [1, 2].into_iter().flat_map(|version| STORED.map(|kind| (version, kind))).chain(CHANGED)
        {
            assert_eq!(example(version, kind).kind().to_string(), kind);
            for (levels, gesture) in
                [([2.0, 2.0], "rest"), ([20.0, 2.0], "flexion"), ([2.0, 20.0], "extension")]
            {
                assert_eq!(decided(example(version, kind), levels).unwrap(), gesture, "{kind}");
            }
        }
    }

    /// Trained on simulated levels, of which the first is 120 at rest and 300 in flexion.
    #[test]
    fn the_stored_model_of_an_envelope_decides_as_it_did() {
        let rising = Samples::from_values(
            2,
            (0..20_u8).flat_map(|row| [120.0 + 8.0 * f32::from(row), 120.0]).collect(),
        );
        let flexion = Vec::from_iter(
            decisions(&example(5, "default"), &rising).iter().map(|decision| decision.probabilities[1]),
        );
        assert!((flexion[8] - 0.01258).abs() < 1e-4 && (flexion[9] - 0.83938).abs() < 1e-4, "{flexion:?}");
    }

    /// Were a constant still compiled in, changing its stored value would change no decision.
    #[test]
    fn a_model_decides_by_the_constants_that_it_stores() {
        let recording = noise_recording(&WRIST, 1.0, 1);
        // Pairs are ambiguous, and then a channel dies and the signal clips.
        let mut stream = noise_recording(&["flexion", "radial", "flexion+ulnar", "rest"], 1.0, 2).samples;
        let flexion = noise_recording(&["flexion"], 0.5, 3);
        stream.push(altered(&flexion, |channel, x| if channel == 0 { 0.0 } else { x }).samples.values());
        stream.push(altered(&flexion, |_, x| 127.0_f32.copysign(x)).samples.values());
        let shared = ["/window_rows", "/signal_limit", "/clipped_share", "/filter/notch_quality"];
        for (decoder, own) in [
            (DecoderKind::DEFAULT, "/constants"),
            (DecoderKind::ANN, "/sharpness"),
            (DecoderKind::SVM, "/gamma"),
        ] {
            let filter = FilterSpec { notch_hz: Some(50.0), ..FilterSpec::default() };
            let synthesised_pairs = vec![Gesture::new("flexion+ulnar")];
            let options = TrainOptions { decoder, filter, synthesised_pairs, ..TrainOptions::default() };
            let model = train(std::slice::from_ref(&recording), &[], &options, &Progress::default()).unwrap();
            let stored: Value = serde_json::from_str(&model.to_json()).unwrap();
            let own = format!("/model/classifier/{decoder}{own}");
            let mut constants = pointers(stored.pointer(&own).unwrap(), own);
            constants.retain(|pointer| stored.pointer(pointer).unwrap().is_number());
            // The tolerances add up, so they have a test of their own.
            constants.retain(|pointer| !pointer.contains("/caution/") || pointer.contains("/pair_"));
            constants.extend(shared.map(|pointer| format!("/model{pointer}")));
            for pointer in constants {
                let changes_decisions = |value: Value| {
                    let mut changed = stored.clone();
                    *changed.pointer_mut(&pointer).unwrap() = value;
                    Model::from_json(&changed.to_string())
                        .is_ok_and(|changed| decisions(&changed, &stream) != decisions(&model, &stream))
                };
                assert!(
                    [json!(1), json!(0.1), json!(9)].into_iter().any(changes_decisions),
                    "{decoder}: {pointer}"
                );
            }
        }
    }

    #[test]
    fn each_stored_tolerance_decides_what_is_recognised() {
        let unknown =
            altered(
                &noise_recording(&["flexion"], 1.0, 2),
                |channel, x| if channel == 5 { 30.0 * x } else { x },
            )
            .samples;
        for (gestures, keys) in [
            (
                &WRIST[..],
                &["base_tolerance", "calibration_tolerance_s", "separation_tolerance", "onset_tolerance"][..],
            ),
            (&WRIST[..2], &["usual_separation"]),
        ] {
            let model = train(
                &[noise_recording(gestures, 1.0, 1)],
                &[],
                &TrainOptions::default(),
                &Progress::default(),
            )
            .unwrap();
            let is_rejected =
                |model: &Model| decisions(model, &unknown).pop().unwrap().status == Status::NotRecognised;
            assert!(is_rejected(&model));
            for key in keys {
                let mut stored: Value = serde_json::from_str(&model.to_json()).unwrap();
                stored["model"]["classifier"]["default"]["constants"]["caution"][key] = json!(1e6);
                assert!(!is_rejected(&Model::from_json(&stored.to_string()).unwrap()), "{key}");
            }
        }
    }

    #[test]
    fn a_newer_version_is_refused_by_name() {
        let error =
            Model::from_json(r#"{"format": "myoarcade-model", "version": 8, "model": "new"}"#).unwrap_err();
        assert_eq!(error, Error::NewerModel { version: 8 });
    }

    /// The pointer of every field, and of each list's first item.
    fn pointers(value: &Value, here: String) -> Vec<String> {
        let mut found = match value {
            Value::Object(fields) => {
                fields.iter().flat_map(|(key, inner)| pointers(inner, format!("{here}/{key}"))).collect()
            }
            Value::Array(items) if !items.is_empty() => pointers(&items[0], format!("{here}/0")),
            _ => Vec::new(),
        };
        found.push(here);
        found
    }

    #[test]
    fn no_damage_to_a_field_makes_a_decoder_panic() {
        for (version, kind) in STORED.map(|kind| (1, kind)).into_iter().chain(CHANGED).chain([(5, "default")])
        {
            // The stored text goes through the migrations, and the migrated text has the fields that those add.
            let texts = [example_text(version, kind), example(version, kind).to_json()];
            let forms = texts.map(|text| serde_json::from_str::<Value>(&text).unwrap());
            let pointers_of =
                |intact| pointers(intact, String::new()).into_iter().map(move |pointer| (intact, pointer));
            for (intact, pointer) in forms.iter().flat_map(pointers_of) {
                let damages = match intact.pointer(&pointer).unwrap() {
                    Value::Array(items) if !items.is_empty() => vec![json!([]), json!(items[1..])],
                    _ => vec![json!(0), json!(1), json!(-1), json!(3e38), json!(1e300), json!(u64::MAX)],
                };
                for damage in damages {
                    let mut damaged = intact.clone();
                    *damaged.pointer_mut(&pointer).unwrap() = damage.clone();
                    if let Ok(model) = Model::from_json(&damaged.to_string()) {
                        assert!(decided(model, [20.0, 2.0]).is_some(), "{kind}{pointer} = {damage}");
                    }
                }
            }
        }
    }
}
