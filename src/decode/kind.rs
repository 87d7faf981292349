//! Any decoder of the list, handled without knowing its type.

use std::any::Any;
use std::collections::BTreeMap;
use std::fmt::{self, Debug};
use std::sync::Arc;

use clap::builder::PossibleValue;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::Value;

use super::classifier::{
    Ability, Activation, Classifier, Dimensions, Observation, Profile, Reading, Training,
};
use crate::error::Result;
use crate::language::{stored, tr};

#[derive(Clone, Copy)]
pub struct DecoderKind {
    profile: &'static Profile,
    train: fn(&Training) -> Result<Arc<dyn Trained>>,
    read: fn(Value) -> serde_json::Result<Arc<dyn Trained>>,
}

impl DecoderKind {
    pub(super) const fn of<C: Classifier>() -> Self {
        Self {
            profile: &C::PROFILE,
            train: |training| Ok(Arc::new(C::train(training)?)),
            read: |stored| Ok(Arc::new(C::deserialize(stored)?)),
        }
    }

    pub fn profile(self) -> &'static Profile {
        self.profile
    }

    /// As screens name it, in the current language.
    pub fn title(self) -> &'static str {
        stored(self.profile.title)
    }

    pub fn can(self, ability: Ability) -> bool {
        self.profile.abilities.contains(&ability)
    }

    /// The decoders that have `ability`, in words: "the default decoder".
    pub fn those_with(ability: Ability) -> String {
        let able = Self::ALL.iter().filter(|kind| kind.can(ability));
        let either = |first, second| tr!("decode-either-name", first = first, second = second);
        let names = able.map(|kind| kind.profile.name.to_owned()).reduce(either);
        tr!("decode-named", names = names.unwrap_or_default())
    }

    pub(super) fn train(self, training: &Training) -> Result<AnyClassifier> {
        Ok(AnyClassifier { kind: self, trained: (self.train)(training)? })
    }
}

impl Default for DecoderKind {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl PartialEq for DecoderKind {
    fn eq(&self, other: &Self) -> bool {
        self.profile.name == other.profile.name
    }
}

impl fmt::Display for DecoderKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.profile.name)
    }
}

impl Debug for DecoderKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.profile.name)
    }
}

impl Serialize for DecoderKind {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(self.profile.name)
    }
}

impl<'de> Deserialize<'de> for DecoderKind {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        crate::signal::one_of(&String::deserialize(from)?, Self::ALL, |kind| kind.profile.name)
    }
}

impl clap::ValueEnum for DecoderKind {
    fn value_variants<'a>() -> &'a [Self] {
        Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.profile.name).help(self.profile.help))
    }
}

/// A trained classifier of any kind. It is stored as an object whose one key is the decoder's name.
#[derive(Clone, Debug)]
pub(super) struct AnyClassifier {
    pub kind: DecoderKind,
    pub trained: Arc<dyn Trained>,
}

impl Serialize for AnyClassifier {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_map([(self.kind, &*self.trained as &dyn erased_serde::Serialize)])
    }
}

impl<'de> Deserialize<'de> for AnyClassifier {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let mut by_name = BTreeMap::<String, Value>::deserialize(from)?;
        let (Some((name, stored)), true) = (by_name.pop_first(), by_name.is_empty()) else {
            return Err(de::Error::custom(tr!("files-model-one-classifier")));
        };
        let kind = crate::signal::one_of(&name, DecoderKind::ALL, |kind| kind.profile.name)?;
        Ok(Self { kind, trained: (kind.read)(stored).map_err(de::Error::custom)? })
    }
}

/// [`Classifier`] as a trait object.
pub(super) trait Trained: Any + Debug + erased_serde::Serialize + Send + Sync {
    fn fits(&self, dimensions: &Dimensions) -> bool;
    fn activation(&self) -> Activation;
    fn remark(&self) -> Option<String>;
    fn start(self: Arc<Self>, dimensions: &Dimensions) -> Box<dyn Running>;
}

impl<C: Classifier> Trained for C {
    fn fits(&self, dimensions: &Dimensions) -> bool {
        Classifier::fits(self, dimensions)
    }

    fn activation(&self) -> Activation {
        Classifier::activation(self)
    }

    fn remark(&self) -> Option<String> {
        Classifier::remark(self)
    }

    fn start(self: Arc<Self>, dimensions: &Dimensions) -> Box<dyn Running> {
        Box::new(WithState { state: Classifier::start(&*self, dimensions), classifier: self })
    }
}

/// A classifier together with its state.
pub(super) trait Running: Send + Sync {
    fn classify(&mut self, seen: &Observation, probabilities: &mut [f32], outputs: &mut [f32]) -> Reading;
    fn set_resting_levels(&mut self, levels: [f32; 2]);
    fn forget_gesture(&mut self);
}

struct WithState<C: Classifier> {
    classifier: Arc<C>,
    state: C::State,
}

impl<C: Classifier> Running for WithState<C> {
    fn classify(&mut self, seen: &Observation, probabilities: &mut [f32], outputs: &mut [f32]) -> Reading {
        self.classifier.classify(&mut self.state, seen, probabilities, outputs);
        C::reading(&self.state)
    }

    fn set_resting_levels(&mut self, levels: [f32; 2]) {
        C::set_resting_levels(&mut self.state, levels);
    }

    fn forget_gesture(&mut self) {
        C::forget_gesture(&mut self.state);
    }
}
