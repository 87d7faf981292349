//! The files that LibEMG saves beside its recordings.

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::classes::libemg_gesture;
use crate::error::{Error, Result};
use crate::language::tr;
use crate::signal::Gesture;
use crate::store::text::read_text;

/// What a folder says of its classes.
#[derive(Default)]
pub struct Details {
    /// `collection_details.json` of version 2, and `metadata.json` of earlier ones.
    collection: Value,
    metadata: Value,
    /// The file of a regression's continuous labels.
    pub regression: Option<PathBuf>,
}

impl Details {
    pub fn beside(file: &Path) -> Result<Self> {
        let json = |name: &str| {
            let path = file.with_file_name(name);
            if !path.is_file() {
                return Ok(Value::Null);
            }
            serde_json::from_str(&read_text(&path)?).map_err(|error| {
                Error::new(error.to_string(), tr!("reader-libemg-details-remedy")).in_file(&path)
            })
        };
        let is_continuous = |path: &PathBuf| {
            let text = if path.is_file() { read_text(path).unwrap_or_default() } else { String::new() };
            let mut numbers = text.split([',', ' ', '\t', '\n']).filter_map(|cell| cell.parse::<f64>().ok());
            numbers.any(|number| number.fract() != 0.0)
        };
        Ok(Self {
            collection: json("collection_details.json")?,
            metadata: json("metadata.json")?,
            regression: Some(file.with_file_name("labels.txt")).filter(is_continuous),
        })
    }

    /// The gesture of a class number, if the folder names it.
    pub fn gesture(&self, class: i64) -> Option<Option<Gesture>> {
        let in_metadata = || {
            let entry = self.metadata.as_object()?.values().find(|entry| entry["class_idx"] == class)?;
            entry["class_name"].as_str()
        };
        self.collection["class_map"][class.to_string()].as_str().or_else(in_metadata).map(libemg_gesture)
    }
}
