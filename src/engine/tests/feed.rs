//! A feed over a made-up board, step by step.

use crate::device::DeviceKind;
use crate::engine::feed::Purpose;
use crate::engine::prelude::*;

const BOARD: DeviceKind = DeviceKind { electrodes: Electrodes::Separate, ..DeviceKind::made_up("a board") };

/// 200 samples a second, in chunks of `chunk_steps`, until its signal gives none.
struct Board<F> {
    signal: F,
    chunk_steps: u64,
    steps: u64,
}

impl<F: Fn(u64) -> Vec<f32> + Send + Sync> Source for Board<F> {
    fn poll(&mut self, _dt_s: f64, events: &mut Vec<SourceEvent>) {
        let channels = (self.signal)(0).len();
        if self.steps == 0 {
            let stream = StreamInfo::live("board", &BOARD, channels, 200.0);
            events.push(SourceEvent::Link(Link::Streaming(stream)));
        }
        self.steps += 1;
        if self.steps.is_multiple_of(self.chunk_steps) {
            let first_index = 2 * (self.steps - self.chunk_steps);
            let values = (first_index..2 * self.steps).flat_map(&self.signal).collect();
            let samples = Samples::from_values(channels, values);
            if !samples.is_empty() {
                events.push(SourceEvent::Samples(Chunk { first_index, arrived: None, samples }));
            }
        }
    }
}

fn board(
    purpose: Purpose,
    chunk_steps: u64,
    signal: impl Fn(u64) -> Vec<f32> + Send + Sync + 'static,
) -> Feed {
    Feed::for_purpose(Box::new(Board { signal, chunk_steps, steps: 0 }), purpose)
}

fn noise(number: u64) -> f32 {
    (number * number % 23) as f32 - 11.0
}

/// The steps in which it was live.
fn run(feed: &mut Feed, steps: usize, is_in_use: bool) -> usize {
    let is_live_after = |_: &usize| {
        feed.advance(None, is_in_use);
        feed.is_live()
    };
    (0..steps).filter(is_live_after).count()
}

#[test]
fn a_counter_and_a_pulse_do_not_hide_eight_dead_channels() {
    for (purpose, dead) in [(Purpose::Play, 0.0), (Purpose::Outputs, 0.0), (Purpose::Outputs, 512.0)] {
        let muscle = move |number| if number < 600 { 512.0 + noise(number) } else { dead };
        let mut feed = board(purpose, 1, move |number| {
            [vec![muscle(number); 8], vec![(number % 256) as f32, (number / 11 % 2) as f32]].concat()
        });
        run(&mut feed, 300, true);
        assert!(feed.is_live());
        assert!(run(&mut feed, 1000, true) < 20);
        assert!(feed.trouble().unwrap().cause.contains("flat"));
    }
}

#[test]
fn play_leaves_out_what_is_no_emg_and_says_so_once_but_outputs_keep_their_models_channels() {
    let signal =
        |number| vec![number as f32, noise(number), 1023.0, f32::from(number % 100 < 30), -noise(number)];
    let (mut play, mut outputs) = (board(Purpose::Play, 1, signal), board(Purpose::Outputs, 1, signal));
    run(&mut play, 150, true);
    run(&mut outputs, 150, true);
    assert_eq!((play.indices(), outputs.indices().len()), (&[1, 4][..], 5));
    assert_eq!(play.fresh[0].samples.row(0), [noise(298), -noise(298)]);
    let notice =
        "left out as no EMG: channel 1 (counter or clock); channel 4 (trigger); channel 3 (constant)";
    assert_eq!(play.take_notices(), [notice]);
    assert!(play.take_notices().is_empty());
    assert!(outputs.take_notices()[0].starts_with("a counter or clock is taken for EMG on channel 1"));
}

#[test]
fn a_channel_that_wakes_is_taken_back_between_visits_and_named_during_one() {
    let mut feed =
        board(Purpose::Play, 1, |number| vec![noise(number), if number < 400 { 0.0 } else { noise(number) }]);
    run(&mut feed, 400, true);
    assert_eq!(feed.indices(), [0]);
    assert!(feed.take_notices()[0].starts_with("channel 2 stood still and was left out, but now moves"));
    run(&mut feed, 100, false);
    assert_eq!(feed.indices(), [0, 1]);
}

#[test]
fn an_envelope_may_rest_perfectly_still_but_not_stay_at_its_limit() {
    let level = |number: u64| match number {
        ..400 | 1000..3000 => 20.0,
        400..1000 => (20 + 5 * (number - 400).min(1000 - number).min(90)) as f32 + (number % 2) as f32,
        _ => 1023.0,
    };
    let mut feed = board(Purpose::Play, 1, move |number| vec![level(number)]);
    assert_eq!((run(&mut feed, 200, true), feed.waveform()), (0, None));
    assert!(feed.trouble().unwrap().remedy.contains("tense the muscle once"));
    run(&mut feed, 300, true);
    assert_eq!((run(&mut feed, 1000, true), feed.waveform()), (1000, Some(Waveform::Envelope)));
    assert!((300..330).contains(&run(&mut feed, 1000, true)));
    let mut driving = board(Purpose::Outputs, 1, move |number| vec![level(number)]);
    run(&mut driving, 1500, true);
    assert!(driving.is_live() && run(&mut driving, 1000, true) < 20, "a robot must not go on");
    feed.choose(SignalChoice { channels: None, waveform: Some(Waveform::Raw) });
    assert_eq!(feed.source_info().unwrap().waveform, Some(Waveform::Raw));
}

#[test]
fn silence_is_noticed_within_200_ms() {
    let mut feed = board(Purpose::Outputs, 3, |number| Vec::from_iter((number < 600).then(|| noise(number))));
    run(&mut feed, 300, true);
    assert!((1..20).contains(&run(&mut feed, 100, true)));
}

#[test]
fn chunks_of_200_ms_do_not_pause_play_and_are_named_where_a_robot_is_driven() {
    let signal = |number| Vec::from_iter((number < 4400).then(|| noise(number)));
    let (mut play, mut outputs) = (board(Purpose::Play, 20, signal), board(Purpose::Outputs, 20, signal));
    run(&mut play, 200, true);
    run(&mut outputs, 200, true);
    assert_eq!((run(&mut play, 2000, true), run(&mut outputs, 2000, true)), (2000, 0));
    assert!(
        play.take_notices().iter().any(|notice| notice.starts_with("samples come in chunks 200 ms apart"))
    );
    assert!(outputs.trouble().unwrap().cause.starts_with("samples come in chunks 200 ms apart"));
    assert_eq!(run(&mut play, 100, true), 34, "a chunk's time and 150 ms");
}
