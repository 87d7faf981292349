//! What the figures mean, and which files could not be used: the last part of every report.

use maud::{Markup, html};

use crate::store::DataDir;

const TERMS: [(&str, &str); 12] = [
    (
        "Score",
        "Points for the cherries caught in one game. A catch is worth more at a higher level, and when it is quick.",
    ),
    (
        "Deviation",
        "The angle between pacman's course and the one that would meet the cherry soonest, every 50 ms while \
         pacman moves; negative to the left. Its mean and SD are circular, and its mode is the fullest 8° bin \
         (Lobov et al. 2018, eq. 10–13).",
    ),
    (
        "Optimal and incorrect rates",
        "The share of all scored moments in which a gesture was made and pointed within 53° of the best course, \
         or did not. A diagonal counts in two directions (eq. 14–17).",
    ),
    (
        "Problem gesture",
        "The one with the largest share of incorrect uses: incorrect / (optimal + incorrect).",
    ),
    (
        "F, E_MS and Re",
        "On calibration repetitions that the decoder was not trained on: F is the harmonic mean of precision and \
         recall, and E_MS the mean squared error of the outputs. Re = ln(E_MS / median E_MS); lower is better \
         (eq. 6–9). The median is the study's, or for one person the paper's 0.022.",
    ),
    (
        "SAC",
        "The synergist–antagonist coefficient: the logarithm of the mean ratio of working to opposing muscles' RMS, \
         on channels 2, 4, 6 and 8 (eq. 20–21). It presumes the paper's placement of the band.",
    ),
    (
        "NP",
        "ln(E_MS on a day / E_MS on the first day). Below 0, gestures have become clearer (Kastalskiy et al. 2018, eq. 5).",
    ),
    (
        "ID and throughput",
        "ID = log₂((W + D) / Wᵏ) bits, for a target of width W at distance D. Throughput is the mean of ID / time \
         over acquired targets, from appearance to the end of the dwell; “no dwell” takes the dwell off the time \
         (Ameri et al. 2018).",
    ),
    (
        "Path efficiency and overshoot",
        "The straight distance over the length of the path, for acquired targets; and the exits from a target \
         before it was acquired or timed out, as a mean over all targets.",
    ),
    ("P", "1 − (L − L_ref) / L_ref for a path of length L round the diamond (Lobov et al. 2016, eq. 1)."),
    (
        "Adapted play",
        "Play that was fitted to the player. Its scores do not compare with standard ones, and are never pooled with them.",
    ),
    (
        "Gaps and voided trials",
        "A gap is a stretch without signal. A trial that a gap or a pause spoilt is voided, and never scored.",
    ),
];

/// `warnings` are shown without the data folder, whose path may hold a person's name.
pub fn back_matter(data: &DataDir, warnings: &[String]) -> Markup {
    let root = format!("{}{}", data.root().display(), std::path::MAIN_SEPARATOR);
    html! {
        @if !warnings.is_empty() {
            section {
                h2 { "Files with problems" }
                ul.note { @for warning in warnings { li { (warning.replace(&root, "").replace("\n  ", "; ")) } } }
            }
        }
        section.whole { h2 { "Definitions" } dl { @for (term, meaning) in TERMS { div { dt { (term) } dd { (meaning) } } } } }
    }
}
