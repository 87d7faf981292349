//! Mapping class numbers, and other tools' names for classes, to gestures.

use serde_json::Value;

use crate::store::prelude::*;
use crate::store::table::key;

/// Krilova et al. 2018, EMG Data for Gestures.
pub const UCI: &str = "0=,1=rest,2=fist,3=flexion,4=extension,5=radial,6=ulnar,7=open";
/// Frančič, myo-readings-dataset.
const READINGS: &str = "0=rest,1=flexion,2=extension,3=radial,4=ulnar,5=pronation,6=supination,7=fist";
/// The Wearable Sensor Long-term sEMG Dataset.
pub const LONGTERM: &str = "1=rest,2=flexion,3=extension,4=radial,5=ulnar,6=pronation,7=supination,8=fist,\
    9=flexion+pronation,10=extension+pronation,13=flexion+supination,14=extension+supination";

/// The gesture that each class number stands for; none for a number that means "unlabelled".
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ClassMap(BTreeMap<i64, Option<Gesture>>);

impl ClassMap {
    /// The numbering of a public data set, from one of the constants above.
    pub(super) fn known(pairs: &str) -> Self {
        Self(pairs.split(',').filter_map(parse_pair).collect())
    }

    pub fn get(&self, number: i64) -> Option<Option<Gesture>> {
        self.0.get(&number).cloned()
    }

    pub fn set(&mut self, number: i64, gesture: Option<Gesture>) {
        self.0.insert(number, gesture);
    }
}

impl fmt::Display for ClassMap {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let pair = |(number, gesture): (&i64, &Option<Gesture>)| {
            format!("{number}={}", gesture.as_ref().map_or("", Gesture::name))
        };
        f.write_str(&self.0.iter().map(pair).collect::<Vec<_>>().join(","))
    }
}

impl FromStr for ClassMap {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let pairs = match text {
            "uci" => UCI,
            "readings" => READINGS,
            "longterm" => LONGTERM,
            pairs => pairs,
        };
        let mut map = BTreeMap::new();
        for pair in pairs.split(',') {
            let expected = "expected uci, readings, longterm, or pairs such as 0=rest,1=flexion,9=";
            let (number, gesture) = parse_pair(pair).ok_or(expected)?;
            if map.insert(number, gesture).is_some() {
                return Err(format!("class {number} is given twice"));
            }
        }
        Ok(Self(map))
    }
}

fn parse_pair(pair: &str) -> Option<(i64, Option<Gesture>)> {
    let (number, name) = pair.split_once('=')?;
    Some((number.trim().parse().ok()?, gesture_named(name.trim())))
}

/// Built-in gestures are recognised in any letter case. Any other name stays as it was written.
pub fn gesture_named(name: &str) -> Option<Gesture> {
    let written = Gesture::new(name);
    let is_ours = |part: &str| Gesture::MOVEMENTS.iter().any(|ours| ours.eq_ignore_ascii_case(part));
    if name.is_empty() {
        None
    } else if written.is_rest() || (written.parts().count() > 0 && written.parts().all(is_ours)) {
        Some(Gesture::new(&written.parts().collect::<Vec<_>>().join("+").to_lowercase()))
    } else {
        Some(written)
    }
}

/// LibEMG names a class after its picture.
pub fn libemg_gesture(picture: &str) -> Option<Gesture> {
    gesture_named(match key(picture).as_str() {
        "nomotion" => "rest",
        "handclose" => "fist",
        "handopen" => "open",
        "wristflexion" => "flexion",
        "wristextension" => "extension",
        "wristpronation" => "pronation",
        "wristsupination" => "supination",
        "radialdeviation" => "radial",
        "ulnardeviation" => "ulnar",
        _ => picture,
    })
}

/// The names of the classes, from the files that LibEMG saves beside its recordings.
#[derive(Default)]
pub struct LibemgClasses {
    /// `collection_details.json` of version 2, and `metadata.json` of earlier ones.
    collection: Value,
    metadata: Value,
    /// The file of a regression's continuous labels.
    pub regression: Option<PathBuf>,
}

impl LibemgClasses {
    pub fn beside(file: &Path) -> Result<Self> {
        let json = |name: &str| {
            let path = file.with_file_name(name);
            if !path.is_file() {
                return Ok(Value::Null);
            }
            let damaged = |cause| Error::new(cause, msg!("reader-libemg-details-remedy")).in_file(&path);
            serde_json::from_str(&read_text(&path)?).map_err(|error| damaged(error.to_string()))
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zero_is_rest_in_one_set_and_unlabelled_in_another() {
        assert_eq!("readings".parse::<ClassMap>().unwrap().get(0), Some(Some(Gesture::rest())));
        assert_eq!("uci".parse::<ClassMap>().unwrap().get(0), Some(None));
        assert!("0=rest,0=fist".parse::<ClassMap>().unwrap_err().contains("twice"));
        assert!("rest".parse::<ClassMap>().is_err());
    }

    #[test]
    fn only_our_own_names_are_respelled() {
        assert_eq!(gesture_named("Flexion + RADIAL").unwrap().name(), "flexion+radial");
        assert_eq!(gesture_named("Key Grip").unwrap().name(), "Key Grip");
    }
}
