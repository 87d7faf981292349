//! The names that most files of the engine use, so that each imports them in one line.

pub use std::collections::{BTreeMap, VecDeque};
pub use std::path::{Path, PathBuf};
pub use std::sync::Arc;
pub use std::time::{Duration, Instant};

pub use bevy::prelude::{
    App, FixedUpdate, IntoScheduleConfigs, Res, ResMut, Resource, Time, World, resource_exists,
};

pub use super::{
    Acquisition, Autopilot, CurrentVisit, Feed, Job, Phase, Session, SessionPlan, Visit, VisitStage,
};
pub use crate::analysis::CalibrationQuality;
pub use crate::decode::{
    CONTROL_REVISION, ControlSettings, Controller, DecoderKind, Misfit, MisfitCause, Model, Tuning,
};
pub use crate::device::{Chunk, Link, Paced, SimulatedArm, Source, SourceEvent, StreamInfo};
pub use crate::error::{Error, Result};
pub use crate::language::{Language, Text};
pub(crate) use crate::language::{fault, msg};
pub use crate::signal::*;
pub use crate::store::*;
pub use crate::task_core::*;
