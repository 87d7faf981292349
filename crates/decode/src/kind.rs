//! Any decoder of the list, handled without knowing its type.

use std::any::Any;
use std::collections::BTreeMap;
use std::fmt::{self, Debug};
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::Value;

use crate::algorithm::{Ability, Algorithm, Dimensions, Observation, Profile, Training, TrainingNote};
use crate::dataset::Repetition;
use crate::decision::{Context, Decision, Learnt};
use crate::error::Result;

/// One of the decoders that can be trained. It is stored by its name.
#[derive(Clone, Copy)]
pub struct DecoderKind {
    profile: &'static Profile,
    train: fn(&Training) -> Result<Arc<dyn Trained>>,
    read: fn(Value) -> serde_json::Result<Arc<dyn Trained>>,
}

impl DecoderKind {
    pub(crate) const fn of<A: Algorithm>() -> Self {
        Self {
            profile: &A::PROFILE,
            train: |training| Ok(Arc::new(A::train(training)?)),
            read: |stored| Ok(Arc::new(A::deserialize(stored)?)),
        }
    }

    /// What is known of it before it is trained.
    pub fn profile(self) -> &'static Profile {
        self.profile
    }

    /// Whether it takes the training options of `ability`.
    pub fn can(self, ability: Ability) -> bool {
        self.profile.abilities.contains(&ability)
    }

    /// The decoder with this [`Profile::name`].
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.profile.name == name)
    }

    fn named_in_file<E: de::Error>(name: &str) -> Result<Self, E> {
        Self::named(name).ok_or_else(|| {
            let known = Vec::from_iter(Self::ALL.iter().map(|kind| format!("`{kind}`")));
            E::custom(format_args!("unknown variant `{name}`, expected one of {}", known.join(", ")))
        })
    }

    pub(crate) fn train(self, training: &Training) -> Result<AnyAlgorithm> {
        Ok(AnyAlgorithm { kind: self, trained: (self.train)(training)? })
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
        Self::named_in_file(&String::deserialize(from)?)
    }
}

/// A trained algorithm of any kind. It is stored as an object whose one key is the decoder's name.
#[derive(Clone, Debug)]
pub(crate) struct AnyAlgorithm {
    pub kind: DecoderKind,
    pub trained: Arc<dyn Trained>,
}

impl Serialize for AnyAlgorithm {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_map([(self.kind, &*self.trained as &dyn erased_serde::Serialize)])
    }
}

impl<'de> Deserialize<'de> for AnyAlgorithm {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let mut by_name = BTreeMap::<String, Value>::deserialize(from)?;
        let (Some((name, stored)), true) = (by_name.pop_first(), by_name.is_empty()) else {
            return Err(de::Error::custom("a model must hold exactly one classifier"));
        };
        let kind = DecoderKind::named_in_file(&name)?;
        Ok(Self { kind, trained: (kind.read)(stored).map_err(de::Error::custom)? })
    }
}

/// [`Algorithm`] as a trait object.
pub(crate) trait Trained: Any + Debug + erased_serde::Serialize + Send + Sync {
    fn is_valid(&self, dimensions: &Dimensions) -> bool;
    fn accepts_flat_signal(&self) -> bool;
    fn training_note(&self) -> Option<TrainingNote>;
    fn start(self: Arc<Self>, dimensions: &Dimensions) -> Box<dyn Running>;
}

impl<A: Algorithm> Trained for A {
    fn is_valid(&self, dimensions: &Dimensions) -> bool {
        Algorithm::is_valid(self, dimensions)
    }

    fn accepts_flat_signal(&self) -> bool {
        Algorithm::accepts_flat_signal(self)
    }

    fn training_note(&self) -> Option<TrainingNote> {
        Algorithm::training_note(self)
    }

    fn start(self: Arc<Self>, dimensions: &Dimensions) -> Box<dyn Running> {
        Box::new(WithState { state: Algorithm::start(&*self, dimensions), algorithm: self })
    }
}

/// An algorithm together with its state, as a trait object.
pub(crate) trait Running: Send + Sync {
    fn decide(&mut self, input: &Observation, decision: &mut Decision);
    fn learn(&mut self, context: &Context);
    fn learnt(&self) -> Learnt;
    fn recall(&mut self, dimensions: &Dimensions, holds: &[Repetition]);
    fn snapshot(&self) -> Arc<dyn Trained>;
    fn reset(&mut self);
    fn set_resting_levels(&mut self, levels: [f32; 2]);
}

struct WithState<A: Algorithm> {
    algorithm: Arc<A>,
    state: A::State,
}

impl<A: Algorithm> Running for WithState<A> {
    fn decide(&mut self, input: &Observation, decision: &mut Decision) {
        self.algorithm.decide(&mut self.state, input, decision);
    }

    fn learn(&mut self, context: &Context) {
        self.algorithm.learn(&mut self.state, context);
    }

    fn learnt(&self) -> Learnt {
        A::learnt(&self.state)
    }

    fn recall(&mut self, dimensions: &Dimensions, holds: &[Repetition]) {
        self.algorithm.recall(&mut self.state, dimensions, holds);
    }

    fn snapshot(&self) -> Arc<dyn Trained> {
        Arc::new(self.algorithm.snapshot(&self.state))
    }

    fn reset(&mut self) {
        A::reset(&mut self.state);
    }

    fn set_resting_levels(&mut self, levels: [f32; 2]) {
        A::set_resting_levels(&mut self.state, levels);
    }
}
