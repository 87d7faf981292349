//! Signals that are raw, spoilt or tired.

use super::*;

/// The simulated arm as a raw amplifier might send it, far from zero.
struct Offset(Box<dyn Source>);

impl Source for Offset {
    fn poll(&mut self, dt_s: f64, events: &mut Vec<SourceEvent>) {
        self.0.poll(dt_s, events);
        for event in events {
            if let SourceEvent::Samples(chunk) = event {
                let values = chunk.samples.values().iter().map(|value| value + 900.0).collect();
                chunk.samples = Samples::from_values(8, values);
            }
        }
    }

    fn intend(&mut self, intent: &Intent) {
        self.0.intend(intent);
    }
}

#[test]
fn an_offset_on_either_source_does_not_count_as_effort() {
    let (_folder, data, mut enrolment) = enrolled();
    choose(&mut enrolment.programme.tasks[1], PlayableKind::of::<Tracking>(), "{ scheme = 'second-source' }");
    let feed = || Some(Feed::new(Box::new(Offset(arm()))));
    let (visit, both) = (next_visit(&data, &enrolment), Acquisition { primary: feed(), second: feed() });
    let played = Headless::new(Pace::Unhurried).play(visit, both, Player::new(1), |_| Ok(())).unwrap();
    assert!(played.games().next().unwrap().1.won > 0);
    let tracking = played.played.last().unwrap();
    assert_eq!(tracking.ending, Some(Ending::Completed));
    assert!(verify(&tracking.path, &mut Vec::new()).unwrap().verified);
}

/// The simulated arm, whose samples are spoilt while the switch is on.
struct Faulty(Box<dyn Source>, crossbeam_channel::Receiver<()>, Option<f32>);

impl Source for Faulty {
    fn poll(&mut self, dt_s: f64, events: &mut Vec<SourceEvent>) {
        self.0.poll(dt_s, events);
        events.retain_mut(|event| match (event, self.2) {
            _ if self.1.is_empty() => true,
            (SourceEvent::Samples(chunk), Some(value)) => {
                chunk.samples = Samples::from_values(8, vec![value; chunk.samples.values().len()]);
                true
            }
            _ => false,
        });
    }

    fn intend(&mut self, intent: &Intent) {
        self.0.intend(intent);
    }
}

/// Spoils the signal for a second in mid-chase: with None it stops, and otherwise every sample is that value.
fn spoil_a_chase(value: Option<f32>) {
    let (_folder, data, enrolment) = enrolled();
    let (switch, switched) = crossbeam_channel::unbounded();
    let faulty = Box::new(Faulty(arm(), switched.clone(), value));
    let mut headless = begun(next_visit(&data, &enrolment), faulty);
    headless.app.insert_resource(Autopilot(Player::new(1)));
    headless.app.insert_resource(TimeUpdateStrategy::ManualDuration(Duration::from_millis(10)));
    // Gives pacman's speed, the pause, and whether there is a message and a cherry, after one more step.
    let mut step = || {
        headless.app.update();
        headless.with_visit(|visit, world| {
            visit.proceed(world.resource::<Acquisition>());
            let session = visit.session.as_ref()?;
            let chasing = session.rules::<Pacman>()?.cherry.is_some();
            Some((session.control().velocity().length(), session.pause(), session.trouble.is_some(), chasing))
        })
    };
    while !step().is_some_and(|(speed, .., chasing)| chasing && speed > 0.2) {}
    switch.send(()).unwrap();
    let spoilt: Vec<_> = (0..100).map(|_| step().unwrap()).collect();
    let stopped = (0.0, Some(Pause::SignalLost), true, false);
    assert!(spoilt[19..].iter().all(|&state| state == stopped), "{value:?}: {:?}", spoilt[19]);
    switched.recv().unwrap();
    while step().is_some() {}
    step();
    let path = data.logs(Some("P1")).unwrap()[1].clone();
    let log = SessionLog::read(&path).unwrap();
    let voided = log.trajectory.count(TrialOutcome::Voided);
    assert_eq!((log.gaps.len(), voided, log.summary().completed), (1, 1, true));
    assert!(log.trajectory.rows::<<Pacman as crate::task_core::Task>::Row>()[0].trial > 1);
    let audit = verify(&path, &mut Vec::new()).unwrap();
    assert!(audit.verified && audit.decisions > 100);
}

#[test]
fn a_signal_that_stops_or_turns_to_nonsense_stops_pacman_within_200_ms_and_voids_the_trial() {
    for value in [None, Some(f32::NAN), Some(f32::INFINITY), Some(0.0), Some(127.0)] {
        spoil_a_chase(value);
    }
}

/// The recordings of the four wrist gestures in each wearing of the `readings` data set.
fn real_wearings() -> Vec<[Recording; 4]> {
    let readings = Path::new(&std::env::var("MYOARCADE_DATASETS").unwrap()).join("readings");
    let classes = Some("readings".parse().unwrap());
    let options = ReadOptions { rate_hz: Some(200.0), classes, ..ReadOptions::default() };
    let wearings =
        std::fs::read_dir(readings).unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_dir());
    let read = |wearing: &Path, label| {
        read_recording(&wearing.join(format!("{label}.txt")), &options, &mut Vec::new()).unwrap()
    };
    wearings.map(|wearing| [1, 2, 3, 4].map(|label| read(&wearing, label))).collect()
}

/// Whether a rest is suggested in each wearing, with all but each gesture's first two holds smoothed by `blur`.
fn rests_in_real_wearings(blur: f32) -> Vec<bool> {
    let judge = |wearing: [Recording; 4]| {
        let mut meter = FatigueMeter::new(200.0);
        let mut suggested = false;
        for recording in wearing {
            let mut smooth = [0.0; 8];
            for (number, span) in recording.spans.iter().filter(|span| !span.gesture.is_rest()).enumerate() {
                let kept = if number >= 2 { blur } else { 0.0 };
                for row in span.rows.clone().map(|row| recording.samples.row(row)) {
                    smooth.iter_mut().zip(row).for_each(|(smooth, value)| *smooth = kept * *smooth + value);
                    meter.push(&smooth, Some(&span.gesture));
                }
                suggested |= meter.suggests_rest();
            }
        }
        suggested
    };
    real_wearings().into_iter().map(judge).collect()
}

/// Why the coach would ask again, in each gesture's first two holds. Each is judged for 2.2 s, from `after_cue_s` on.
fn faults_in_real_wearings(after_cue_s: f64) -> Vec<HoldFault> {
    let mut faults = Vec::new();
    for recording in real_wearings().iter().flatten() {
        let (mut coach, mut fed) = (Coach::new(8, 200.0, None, Protocol::Standard, true), 0);
        for span in recording.spans.iter().filter(|span| !span.gesture.is_rest()).take(2) {
            let [start, end] =
                [after_cue_s, after_cue_s + 2.2].map(|time_s| span.rows.start + (200.0 * time_s) as usize);
            coach.push(fed as u64, &Samples::from_values(8, recording.samples.slice(fed..end).to_vec()));
            fed = end;
            for correction in coach.judge(&span.gesture, start as u64..end as u64) {
                if let Correction::Repeat(_, fault) = correction {
                    faults.push(fault);
                }
            }
        }
    }
    faults
}

/// These people had no countdown, and many began more than a second after the cue.
#[test]
#[ignore = "needs the data sets"]
fn the_coach_notices_real_late_starts_and_little_else() {
    let [usual, slower] = [0.8, 2.5].map(faults_in_real_wearings);
    let late = |faults: &[HoldFault]| faults.iter().filter(|&&fault| fault == HoldFault::Late).count();
    let counted = |faults: &[HoldFault]| format!("{} ({} late)", faults.len(), late(faults));
    println!("holds asked for again: {}, and at the slower pace {}", counted(&usual), counted(&slower));
    assert!(late(&usual) >= 10 && usual.len() - late(&usual) <= 10 && slower.len() <= 10);
}

#[test]
#[ignore = "needs the data sets"]
fn the_fatigue_sign_is_quiet_on_fresh_arms_and_sees_an_injected_fall_in_frequency() {
    let alarms = [0.0, 0.1, 0.2, 0.3]
        .map(|blur| rests_in_real_wearings(blur).into_iter().filter(|&alarm| alarm).count());
    println!("wearings with a rest suggested, as recorded and at each blur: {alarms:?}");
    assert!(alarms[0] <= 1 && alarms[3] >= 17, "{alarms:?}");
}
