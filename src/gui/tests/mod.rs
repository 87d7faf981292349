//! Tests that use the screens as a person would, in this process and on a manual clock. See `docs/testing.md`.

mod app;
mod band;
mod devices;
mod every_screen;
mod layout;
mod pictures;
mod slipping;
mod staff;
mod visits;
