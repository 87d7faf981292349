//! The statistics' unit tests read their expected values from a fixture; here its source is asked again.

use serde_json::Value;

use crate::support::{peer, repo_file};

fn numbers(json: &[u8]) -> Vec<f64> {
    let cases: Vec<serde_json::Map<String, Value>> = serde_json::from_slice(json).unwrap();
    let lists = cases.iter().flat_map(|case| case.values());
    lists.flat_map(|list| list.as_array().unwrap()).map(|value| value.as_f64().unwrap()).collect()
}

#[test]
#[ignore = "needs Python with SciPy and statsmodels"]
fn the_expected_statistics_are_scipys_and_statsmodels() {
    let fixture = repo_file("tests/fixtures/statistics.json");
    let output = peer("reference_statistics.py").arg(&fixture).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let (fresh, stored) = (numbers(&output.stdout), numbers(&std::fs::read(fixture).unwrap()));
    assert_eq!(fresh.len(), stored.len());
    assert!(fresh.iter().zip(&stored).all(|(a, b)| (a - b).abs() <= 1e-7 * b.abs()));
}
