//! One migration for each version of the model file, so that the rest of the crate knows only the newest.
//!
//! Each writes out what the older version left unsaid, with the values under which it decides as it always did. Those
//! values never change, whatever new models are trained with. A malformed model is left for the parser to refuse.

use serde_json::{Value, json};

use crate::signal::{MAX_CHANNELS, samples_in};

/// The first takes version 1 to version 2, and so on.
pub const MIGRATIONS: [fn(&mut Value); 6] =
    [store_constants, add_rejection, add_harmonics, allow_envelopes, add_priming, add_watcher];

/// Version 1 had each decoder's constants compiled in.
fn store_constants(model: &mut Value) {
    let rate_hz = model["rate_hz"].as_f64().unwrap_or_default();
    let classifiers = model.get_mut("classifier").and_then(Value::as_object_mut);
    let Some((name, classifier)) = classifiers.and_then(|by_name| by_name.iter_mut().next()) else { return };
    let (window_ms, constants) = match name.as_str() {
        "default" => (100.0, json!({ "constants": default_constants() })),
        "ann" => (200.0, json!({ "sharpness": 4.0 })),
        "lda" => (200.0, json!({})),
        "svm" => {
            let features = classifier["standardiser"]["mean"].as_array().map_or(0, Vec::len);
            (160.0, json!({ "gamma": (features as f32).recip() }))
        }
        "cnn" => {
            let plan = [(16, true), (32, true), (64, true), (64, false), (16, false)];
            (
                160.0,
                json!({ "plan": plan.map(|(filters, pools)| json!({ "filters": filters, "pools": pools })) }),
            )
        }
        _ => return,
    };
    add_keys(classifier, constants);
    add_keys_at(model, "/filter", json!({ "notch_quality": 30.0 }));
    let window_rows = samples_in(window_ms, rate_hz).max(4);
    add_keys(model, json!({ "window_rows": window_rows, "signal_limit": 1e4, "clipped_share": 1.0 / 3.0 }));
}

fn default_constants() -> Value {
    json!({
        "moment_share": 0.6,
        "evidence_per_ms": 0.012,
        "change_per_ms": 4e-5,
        "min_probability": 0.5,
        "degrees_of_freedom": 30.0,
        "dead_channel_variance": 1e3,
        "adaptation": {
            "min_probability": 0.999,
            "calibration_ms": 1500.0,
            "memory_ms": 15000.0,
            "max_share": 0.8,
            "max_squared_distance": 2.0,
        },
        "logarithm": { "first_node": -5.0, "node_spacing": 2.0, "relative_floor": 1e-6 },
    })
}

/// Version 2's default decoder acts on the likeliest gesture, however unlike it the signal is.
fn add_rejection(model: &mut Value) {
    let list = |value: &Value| value.as_array().cloned().unwrap_or_default();
    // It did not store each channel's mean, so every channel gets the mean of all.
    let channels = model["channels"].as_u64().unwrap_or_default().min(MAX_CHANNELS as u64) as usize;
    let means =
        Vec::from_iter(list(&model["effort"]["class_mean"]).into_iter().map(|mean| vec![mean; channels]));
    add_keys_at(model, "/effort", json!({ "channel_means": means }));

    // With no penalty for pairs and a tolerance that nothing reaches, the roles and `known_s` change no decision.
    let is_rest = |class: &Value| class.as_str().is_some_and(|name| name.eq_ignore_ascii_case("rest"));
    let role = |class: Value| if is_rest(&class) { "rest" } else { "single" };
    let roles = Vec::from_iter(list(&model["classes"]).into_iter().map(role));
    add_keys_at(model, "/classifier/default", json!({ "roles": roles }));
    let never_rejects = json!({
        "pair_nats_per_ms": 0.0,
        "pair_entry_nats": 0.0,
        "memory_ms": 0.0,
        "base_tolerance": 1e30,
        "calibration_tolerance_s": 0.0,
        "separation_tolerance": 0.0,
        "onset_tolerance": 0.0,
        "usual_separation": 0.0,
    });
    add_keys_at(model, "/classifier/default/constants", json!({ "caution": never_rejects }));
    let groups = model.pointer_mut("/classifier/default/groups").and_then(Value::as_array_mut);
    for group in groups.into_iter().flatten() {
        add_keys(group, json!({ "known_s": 1.0 }));
    }
}

/// Version 3's notch is at the mains frequency alone.
fn add_harmonics(model: &mut Value) {
    add_keys_at(model, "/filter", json!({ "notch_harmonics": 1 }));
}

/// Version 5 may hold features of envelopes, which version 4 cannot read. No key changed.
fn allow_envelopes(_: &mut Value) {}

/// Version 5's filters start from zero, and have only the notches of one mains.
fn add_priming(model: &mut Value) {
    add_keys_at(model, "/filter", json!({ "further_notches_hz": [], "is_primed": false }));
}

/// Version 6's other decoders have no default one beside them to notice a misfit.
fn add_watcher(model: &mut Value) {
    add_keys(model, json!({ "watcher": null }));
    add_keys_at(model, "/classifier/default", json!({ "only_turns": false }));
}

fn add_keys_at(model: &mut Value, pointer: &str, more: Value) {
    if let Some(object) = model.pointer_mut(pointer) {
        add_keys(object, more);
    }
}

/// Leaves alone any key that is already there.
fn add_keys(object: &mut Value, more: Value) {
    if let (Value::Object(object), Value::Object(more)) = (object, more) {
        for (key, value) in more {
            object.entry(key).or_insert(value);
        }
    }
}
