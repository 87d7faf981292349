//! Who does well, and why: figures 2B and 4 to 7 of Lobov et al. 2018.

use super::trends::{Baseline, baseline_of, median_error};
use crate::analysis::PaperScores;
use crate::analysis::stats::{Normality, Regression};
use crate::chart::{Test, boxes, means, normality_words, scatter};
use crate::store::Sex;
use crate::tasks::prelude::*;

const GESTURES: [&str; 4] = PaperScores::GESTURES;
const SAC: &str = "Aligned SAC";
const BODY_FAT: &str = "Body fat (%)";
const RE: &str = "Re (lower is better)";

/// A number that a subject may have.
type Quantity<'a> = &'a dyn Fn(&Member) -> Option<f64>;

pub(super) fn section(cohort: &Cohort, members: &[Member]) -> Vec<Block> {
    let baselines: Vec<&Baseline> = members.iter().filter_map(baseline_of).collect();
    if baselines.len() < 2 {
        return vec![Block::Text(html! { p.note {
           "Too few subjects for figures 2B and 4 to 7. They compare people, each with a calibration of "
           "flexion, extension and both deviations on eight channels."
        } })];
    }
    let median = median_error(members);
    let re: Quantity = &|member| baseline_of(member)?.re(median);
    let sac: Quantity = &|member| Some(baseline_of(member)?.aligned_sac());
    let fat: Quantity = &|member| member.subject.body_fat_percent;
    // Adapted scores do not compare between people.
    let first_game =
        members.iter().flat_map(|member| member.results.tasks()).find(|session| session.game.is_some());
    let first_game = first_game.filter(|_| !cohort.adapted).map(|session| session.setting.task);
    let first_day = first_game
        .and_then(|task| Timeline::new(members, |results| results.game_scores(task)).days.first().copied());
    let score: Quantity = &|member| {
        let days = member.results.game_scores(first_game?);
        days.first().filter(|day| Some(day.0 as u32) == first_day).map(|day| day.1)
    };
    let normality_test = |what, values: &[f64]| {
        format!("{what}, n = {}: {}.", values.len(), normality_words(Normality::of(&[values])))
    };
    let errors = Vec::from_iter(baselines.iter().filter_map(|baseline| baseline.scores.e_ms));
    let relative = Vec::from_iter(members.iter().filter_map(re));
    let normality = [normality_test("E_MS", &errors), normality_test("Re", &relative)];
    let mut missing = Vec::new();
    let shown_figures = [
        (
            "Score against Re (fig. 2B)",
            regression(members, (RE, re), ("First day's EMG score (points)", score)),
        ),
        ("ANN and LDA (fig. 5)", Some(classifiers(&baselines))),
        ("SAC by gesture (fig. 4)", sac_by_gesture(members)),
        ("Re by training and sex (fig. 6A)", by_group(members, RE, re)),
        ("SAC by training and sex (fig. 6B)", by_group(members, SAC, sac)),
        ("Body fat by training and sex (fig. 6C)", by_group(members, BODY_FAT, fat)),
        ("Re against SAC (fig. 7A)", regression(members, (SAC, sac), (RE, re))),
        ("Re against body fat (fig. 7B)", regression(members, (BODY_FAT, fat), (RE, re))),
    ];
    let titled = shown_figures.into_iter().filter_map(|(title, figure)| {
        missing.extend(figure.is_none().then_some(title));
        Some(Figure { title: title.into(), ..figure? })
    });
    let turned = baselines.iter().filter(|baseline| baseline.synergy.placement_note().is_some()).count();
    let heading = html! {
        h3 { "Gestures, muscles and the people behind them" }
        p.note {
            "From each subject's first calibration. Re is the ANN's error against this cohort's median E_MS, "
            (shown(median, 4)) ". " (normality.join(" "))
            " SAC is aligned: each subject's is that of the turn or mirroring of the band that fits the paper's placement best. "
            "It averages " (shown(mean(members.iter().filter_map(sac)), 2)) "."
            @if turned > 0 {
                " For " (count(turned, "subject")) " that is not how the channels are numbered; as numbered it averages "
                (shown(mean(baselines.iter().map(|one| one.synergy.sac)), 2)) "."
            }
        }
    };
    let figures = Block::Figures(titled.collect());
    let lacking = html! { @if !missing.is_empty() { p.note { "Not drawn, because there are no comparable data: " (missing.join("; ")) "." } } };
    vec![Block::Text(heading), figures, Block::Text(lacking)]
}

fn regression(
    members: &[Member],
    (x_title, x): (&str, Quantity),
    (y_title, y): (&str, Quantity),
) -> Option<Figure> {
    let points: Vec<Point> = members.iter().filter_map(|member| x(member).zip(y(member))).collect();
    let fit = Regression::of(&points).map(|regression| regression.fit);
    let n = points.len();
    let caption = format!("A point a subject, with the least-squares line where it can be tested. n = {n}.");
    (!points.is_empty()).then(|| {
        Figure::new("", scatter(x_title, y_title, &points, fit), caption).tested([Test::of_slope(&points)])
    })
}

/// The values of the subjects who are not in a group, and of those who are.
fn split(members: &[Member], value: Quantity, is_in: fn(&Member) -> Option<bool>) -> [Vec<f64>; 2] {
    [false, true].map(|wanted| {
        members.iter().filter(|member| is_in(member) == Some(wanted)).filter_map(value).collect()
    })
}

fn is_trained(member: &Member) -> Option<bool> {
    member.subject.trained
}

fn is_male(member: &Member) -> Option<bool> {
    member.subject.sex.filter(|&sex| sex != Sex::Other).map(|sex| sex == Sex::Male)
}

fn placed(place: usize, values: &[f64]) -> impl Iterator<Item = Point> {
    values.iter().map(move |&value| (place as f64, value))
}

fn by_group(members: &[Member], y_title: &str, value: Quantity) -> Option<Figure> {
    let ([untrained, trained], [women, men]) =
        (split(members, value, is_trained), split(members, value, is_male));
    let groups = [&trained, &untrained, &men, &women].into_iter().enumerate();
    let series = [Series::new("", groups.flat_map(|(place, group)| placed(place, group)))];
    let chart = means(Axis::named("", ["trained", "not trained", "men", "women"]), y_title, &series);
    let tests = [
        Test::of_groups("Trained less not trained", &untrained, &trained),
        Test::of_groups("Men less women", &women, &men),
    ];
    let caption = "Mean ± SE, a point a subject. Trained people regularly practise sport or fine hand work.";
    (!series[0].values.is_empty()).then(|| Figure::new("", chart, caption).tested(tests))
}

fn sac_by_gesture(members: &[Member]) -> Option<Figure> {
    let groups =
        GESTURES.map(|gesture| split(members, &|member| baseline_of(member)?.sac_of(gesture), is_trained));
    let series = [("Trained", 1), ("Not trained", 0)].map(|(name, side)| {
        Series::new(name, groups.iter().enumerate().flat_map(|(place, pair)| placed(place, &pair[side])))
    });
    let tests = GESTURES.iter().zip(&groups).map(|(gesture, [untrained, trained])| {
        Test::of_groups(format!("{}, trained less not trained", capital(gesture)), untrained, trained)
    });
    let caption = "ln(synergist / antagonist RMS), with the band aligned. Mean ± SE, a point a subject.";
    let figure = Figure::new("", means(Axis::named("", GESTURES), SAC, &series), caption).tested(tests);
    series.iter().any(|one| !one.values.is_empty()).then_some(figure)
}

fn classifiers(baselines: &[&Baseline]) -> Figure {
    let series = [0, 1].map(|index| {
        let of = |baseline: &&Baseline| {
            (0..).map(f64::from).zip(baseline.scores.f[index]).filter_map(|(place, f)| Some((place, f?)))
        };
        Series::new(PaperScores::CLASSIFIERS[index].to_string().to_uppercase(), baselines.iter().flat_map(of))
    });
    let test = |(place, gesture): (usize, &&str)| {
        let both = |baseline: &&Baseline| baseline.scores.f[0][place].zip(baseline.scores.f[1][place]);
        let pairs = Vec::from_iter(baselines.iter().filter_map(both));
        Test::of_pairs(format!("{}, LDA less ANN", capital(gesture)), &pairs)
    };
    let caption = format!(
        "F on held-out repetitions, among rest and these four gestures: quartiles, range and mean of n = {}.",
        count(baselines.len(), "subject")
    );
    Figure::new("", boxes(Axis::named("", GESTURES), "F (1 is perfect)", &series), caption)
        .tested(GESTURES.iter().enumerate().map(test))
}
