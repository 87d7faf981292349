//! Version 1 of the model file, whose decoders had their constants compiled in.
//!
//! The values here are those of release 0.1.0. They never change, whatever new models are trained with.

use serde_json::{Value, json};

use crate::signal::samples_in;

/// Adds the constants that version 2 stores. A malformed model is left for the parser to refuse.
pub fn migrate(model: &mut Value) {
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

fn add_keys(object: &mut Value, more: Value) {
    if let (Value::Object(object), Value::Object(more)) = (object, more) {
        object.extend(more);
    }
}
