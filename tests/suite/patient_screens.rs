//! A therapist and a patient at the real window.
