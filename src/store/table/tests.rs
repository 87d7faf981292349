use proptest::prelude::*;
use tempfile::NamedTempFile;

use super::*;
use crate::store::prelude::*;
use crate::store::{ReadOptions, read_recording};
use crate::tasks;
use crate::tasks::parts::to_json;

const SAMPLES: [&str; 5] = [
    "time_s;ch1;ch2;gesture\n0;1,5;2;rest\n0,005;3;4;\n0,01;5;6;fist\n0,015;7;8;fist\n",
    "1,2,0\n3,4,0\n5,6,1\n",
    "time\tchannel1\tchannel2\tchannel3\tchannel4\tchannel5\tchannel6\tchannel7\tchannel8\tclass\n\
     1\t0\t0\t0\t0\t0\t0\t0\t1e-05\t0\n2\t0\t0\t0\t0\t0\t0\t0\t0\t1\n7\t0\t0\t0\t0\t0\t0\t0\t0\t1\n",
    "time_s,trial,cursor_x,cursor_y,target_x,target_y,width\n0,1,0,0,1,0,0.1\n1,1,1,0,1,0,0.1\n2,1,1,0,1,0,0.1\n",
    "time_s,trial,level,pacman_x,pacman_y,cherry_x,cherry_y,q_left,q_right,q_up,q_down\n\
     0,1,1,0,0,4,0,0,1,0,0\n0.1,1,1,1,0,4,1,0,1,0,0\n0.2,1,1,2,0,4,2,0,1,0,0\n",
];

fn file_of(content: impl AsRef<[u8]>) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, content).unwrap();
    file
}

fn recording(file: &NamedTempFile, options: &ReadOptions) -> Result<Recording> {
    read_recording(file.path(), options, &mut Vec::new())
}

fn trajectory(text: &str) -> Result<serde_json::Value> {
    scored(&file_of(text))
}

fn scored(file: &NamedTempFile) -> Result<serde_json::Value> {
    tasks::score_table(file.path(), &tasks::default_table_flags(), &mut Vec::new()).map(to_json)
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(2000))]

    #[test]
    fn a_mangled_table_is_refused_or_well_formed(
        sample in 0..SAMPLES.len(),
        edits in prop::collection::vec((any::<usize>(), 0..4_usize, "[-0-9e,;.\"\n\t −é]{0,4}"), 0..5),
    ) {
        let mut bytes = SAMPLES[sample].as_bytes().to_vec();
        for (at, length, text) in edits {
            let at = at % (bytes.len() + 1);
            bytes.splice(at..bytes.len().min(at + length), text.bytes());
        }
        let file = file_of(bytes);
        let options = ReadOptions { rate_hz: Some(200.0), keep_class_numbers: true, ..ReadOptions::default() };
        if let Ok(read) = recording(&file, &options) {
            prop_assert!(read.times_s.len() == read.samples.len() && read.times_s[0] == 0.0 && read.times_s.is_sorted());
            prop_assert!(read.samples.values().iter().all(|value| value.is_finite()));
            prop_assert!(read.spans.iter().all(|span| !span.rows.is_empty() && span.rows.end <= read.samples.len()));
        }
        // JSON has no infinity, so a throughput that is not finite would be null beside an acquired target.
        if let Ok(score) = scored(&file) && score["completion_rate"] == 1.0 {
            prop_assert!(score["throughput_bps"].is_number());
        }
    }
}

#[test]
fn a_written_recording_reads_back_exactly_and_holds_no_formula() {
    let span = |name, rows| Span { gesture: Gesture::new(name), rows };
    let samples = Samples::from_values(2, (0..40_u8).map(|n| (f32::from(n) * 0.37).sin() * 1e-3).collect());
    let file = file_of("");
    let spans = vec![span("=1+1", 2..8), span("a, \"b\"", 8..15)];
    let written = Recording::evenly_sampled(file.path().to_str().unwrap(), 200.0, samples, spans);
    let mut writer = RecordingWriter::create(file.path(), 2).unwrap();
    for (row, (values, &time_s)) in written.samples.rows().zip(&written.times_s).enumerate() {
        let span = written.spans.iter().find(|span| span.rows.contains(&row));
        writer.write_row(time_s, values, span.map(|span| &span.gesture)).unwrap();
    }
    writer.finish().unwrap();
    assert_eq!(recording(&file, &ReadOptions::default()), Ok(written));
    assert!(!std::fs::read_to_string(&file).unwrap().contains(",="));
}

#[test]
fn class_numbers_of_unknown_meaning_are_asked_for() {
    let file = file_of("time_ms,ch1,class\n0,1,0\n5,2,0\n");
    let error = recording(&file, &ReadOptions::default()).unwrap_err();
    assert!(error.cause.contains("line 2: the meaning of class number 0"));
    assert!(error.remedy.contains("--classes"));
}

#[test]
fn a_trajectory_in_milliseconds_or_with_commas_is_the_same() {
    let saved = "Trial;Time (ms);Cursor X;Cursor Y;Target X;Target Y;Width\n1;0;0;0;1;0;0,1\n1;1000;1;0;1;0;0,1\n1;2000;1;0;1;0;0,1";
    assert_eq!(trajectory(saved).unwrap(), trajectory(SAMPLES[3]).unwrap());
    assert!(trajectory(&saved.replace("(ms)", "(s)")).unwrap_err().remedy.contains("time_ms"));
}

#[test]
fn a_trajectory_out_of_order_or_short_of_a_column_is_refused() {
    let cause = |from, to| trajectory(&SAMPLES[3].replace(from, to)).unwrap_err().cause;
    assert!(cause("\n1,1,", "\n1,2,").contains("line 4: trial 1 starts a second time"));
    assert!(cause("\n1,1,", "\n3,1,").contains("line 4: the time goes back"));
    assert!(cause("width", "size").contains("line 1: the column width is missing"));
}
