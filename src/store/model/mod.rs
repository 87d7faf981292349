//! The model file: JSON that names its format and version.

mod version1;

use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::write_atomically;
use crate::decode::Model;
use crate::error::{Error, Result, in_quotes};
use crate::language::{fault, tr};

const FORMAT: &str = "myoarcade-model";
/// Versions 3 to 6 only add keys, but a release that ignored them would decide differently.
const VERSION: u64 = 6;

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

pub fn save_model(path: &Path, model: &Model) -> Result<()> {
    write_atomically(path, model_to_json(model).as_bytes())
}

pub fn load_model(path: &Path) -> Result<Model> {
    let bytes = std::fs::read(path).map_err(|error| Error::io("read", path, &error))?;
    model_from_json(&String::from_utf8_lossy(&bytes)).map_err(|error| error.in_file(path))
}

pub fn model_to_json(model: &Model) -> String {
    let file = ModelFile { format: FORMAT.to_owned(), version: VERSION, model };
    serde_json::to_string(&file).expect("a model has no map keys or fallible fields")
}

pub fn model_from_json(json: &str) -> Result<Model> {
    let unreadable = |why: &dyn std::fmt::Display| fault!("files-not-a-model", why = why.to_string());
    let header: Header = serde_json::from_str(json).map_err(|error| unreadable(&error))?;
    if header.format != FORMAT {
        return Err(unreadable(&tr!("files-model-other-format", format = in_quotes(&header.format))));
    }
    if header.version > VERSION {
        return Err(fault!("files-model-newer", version = header.version.to_string(), newest = VERSION));
    }
    let mut file: ModelFile<Value> = serde_json::from_str(json).map_err(|error| unreadable(&error))?;
    if header.version < 2 {
        version1::migrate(&mut file.model);
    }
    let model = Model::deserialize(file.model).map_err(|error| unreadable(&error))?;
    model.validate()?;
    Ok(model)
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use serde_json::json;

    use super::*;
    use crate::decode::fixtures::{WRIST, altered, decisions, noise_recording};
    use crate::decode::{Decoder, DecoderKind, TrainOptions, train};
    use crate::signal::{FilterSpec, Gesture, Progress, Samples};

    const STORED: [&str; 5] = ["default", "ann", "lda", "svm", "cnn"];
    /// The decoders whose files later versions changed or added. Version 4's has a notch with harmonics.
    const CHANGED: [(u64, &str); 3] = [(3, "default"), (3, "direct"), (4, "lda")];

    /// Trained on simulated noise at 25 Hz: flexion is loud on the first channel, and extension on the second.
    fn example(version: u64, kind: &str) -> Model {
        let path = format!("{}/sessions/v{version}/simulated-{kind}.model.json", env!("CARGO_MANIFEST_DIR"));
        load_model(path.as_ref()).unwrap()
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
            let stored: Value = serde_json::from_str(&model_to_json(&model)).unwrap();
            let own = format!("/model/classifier/{decoder}{own}");
            let mut constants = places(stored.pointer(&own).unwrap(), own);
            constants.retain(|place| stored.pointer(place).unwrap().is_number());
            // The tolerances add up, so they have a test of their own.
            constants.retain(|place| !place.contains("/caution/") || place.contains("/pair_"));
            constants.extend(shared.map(|place| format!("/model{place}")));
            for place in constants {
                let changes_decisions = |value: Value| {
                    let mut changed = stored.clone();
                    *changed.pointer_mut(&place).unwrap() = value;
                    model_from_json(&changed.to_string())
                        .is_ok_and(|changed| decisions(&changed, &stream) != decisions(&model, &stream))
                };
                assert!(
                    [json!(1), json!(0.1), json!(9)].into_iter().any(changes_decisions),
                    "{decoder}: {place}"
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
                |model: &Model| decisions(model, &unknown).pop().unwrap().reading.is_unrecognised;
            assert!(is_rejected(&model));
            for key in keys {
                let mut stored: Value = serde_json::from_str(&model_to_json(&model)).unwrap();
                stored["model"]["classifier"]["default"]["constants"]["caution"][key] = json!(1e6);
                assert!(!is_rejected(&model_from_json(&stored.to_string()).unwrap()), "{key}");
            }
        }
    }

    #[test]
    fn a_newer_version_is_refused_by_name() {
        let error =
            model_from_json(r#"{"format": "myoarcade-model", "version": 7, "model": "new"}"#).unwrap_err();
        assert!(error.cause.contains("format version 7") && error.remedy.contains("update"));
    }

    /// The pointer of every field, and of each list's first item.
    fn places(value: &Value, here: String) -> Vec<String> {
        let mut found = match value {
            Value::Object(fields) => {
                fields.iter().flat_map(|(key, inner)| places(inner, format!("{here}/{key}"))).collect()
            }
            Value::Array(items) if !items.is_empty() => places(&items[0], format!("{here}/0")),
            _ => Vec::new(),
        };
        found.push(here);
        found
    }

    #[test]
    fn no_damage_to_a_field_makes_a_decoder_panic() {
        for (version, kind) in STORED.map(|kind| (1, kind)).into_iter().chain(CHANGED).chain([(5, "default")])
        {
            let sound: Value = serde_json::from_str(&model_to_json(&example(version, kind))).unwrap();
            for place in places(&sound, String::new()) {
                let damages = match sound.pointer(&place).unwrap() {
                    Value::Array(items) if !items.is_empty() => vec![json!([]), json!(items[1..])],
                    _ => vec![json!(0), json!(1), json!(-1), json!(3e38), json!(1e300), json!(u64::MAX)],
                };
                for damage in damages {
                    let mut damaged = sound.clone();
                    *damaged.pointer_mut(&place).unwrap() = damage.clone();
                    match model_from_json(&damaged.to_string()) {
                        Ok(model) => {
                            assert!(decided(model, [20.0, 2.0]).is_some(), "{kind}{place} = {damage}")
                        }
                        Err(error) => assert!(!error.remedy.is_empty()),
                    }
                }
            }
        }
    }
}
