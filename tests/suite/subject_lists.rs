//! `import`: a list of subjects from a spreadsheet.

use serde_json::json;

use crate::support::Sandbox;

fn saved(sandbox: &Sandbox, code: &str) -> String {
    std::fs::read_to_string(sandbox.path(&format!("data/subjects/sub-{code}/subject.toml"))).unwrap()
}

#[test]
fn a_european_spreadsheets_list_gives_the_same_subjects_as_a_clean_one() {
    let clean = "code,arm,age,sex,trained,body_fat_percent,notes\nP01,left,31,female,true,23.5,\"tired; é\nlater\"\nP02,,,,,,\n";
    let european = "\u{feff}Subject list;;\r\n\r\nBody fat (%);Subject ID; Sex ;Trained;Age;Arm;Notes\r\n\
                    23,5 %;P01;F;Yes;31;L;\"tired; é\r\nlater\"\r\n;;;\r\nn/a;P02\r\n";
    let [clean, european] = [clean, european].map(|list| {
        let sandbox = Sandbox::new();
        sandbox.write("list.csv", list);
        assert_eq!(sandbox.json(&["import", "list.csv"])["enrolled"], json!(["P01", "P02"]));
        let undated = |code| saved(&sandbox, code).split("[prescribed]").next().unwrap().to_owned();
        undated("P01") + &undated("P02")
    });
    assert_eq!(clean, european);
    assert!(
        ["arm = \"left\"", "body_fat_percent = 23.5", "trained = true", "tired; é"]
            .iter()
            .all(|part| clean.contains(part))
    );
}

#[test]
fn one_mistake_is_named_and_enrols_nobody() {
    let cases = [
        ("../P02,30,f", "line 4: \"../P02\" cannot be a subject's code"),
        ("p01,30,f", "line 4: the code p01 is listed twice"),
        ("Total,30", "line 4: Total looks like a summary row"),
        ("P02,thirty,f", "line 4: the age is \"thirty\""),
        ("P02,30,2", "line 4: sex is \"2\""),
        ("P02,30,f,tired,later", "line 4: found 5 values under 4 columns"),
        ("P02,30,f,\"tired\nP03,40,m,", "line 4: a quote is opened and never closed"),
    ];
    for (row, cause) in cases {
        let sandbox = Sandbox::new();
        sandbox.write("list.csv", format!("code,age,sex,notes\nP01,30,m\n\n{row}\n"));
        let message = sandbox.fails(&["import", "list.csv"]);
        assert!(message.contains(cause) && !sandbox.path("data/subjects").exists(), "{message}");
    }
}

#[test]
fn an_enrolled_subject_changes_only_on_request() {
    let sandbox = Sandbox::new();
    sandbox.write("first.csv", "code,age,arm\nP01,30,left\n");
    sandbox.write("later.csv", "code,age,bf\nP01,,18\n");
    sandbox.ok(&["import", "first.csv"]);
    assert_eq!(sandbox.json(&["import", "later.csv"])["unchanged"], json!(["P01"]));
    assert!(!saved(&sandbox, "P01").contains("body_fat"));
    sandbox.ok(&["import", "later.csv", "--update"]);
    assert!(
        ["age = 30", "left", "body_fat_percent = 18.0"]
            .iter()
            .all(|part| saved(&sandbox, "P01").contains(part))
    );
}

fn imported_in(locale: &str, list: &str, code: &str) -> String {
    let sandbox = Sandbox::new();
    assert!(sandbox.command(&["import", list]).env("LANGUAGE", locale).output().unwrap().status.success());
    saved(&sandbox, code)
}

#[cfg(target_os = "linux")]
#[test]
fn one_short_name_is_read_in_the_code_page_of_the_computers_country() {
    let sandbox = Sandbox::new();
    sandbox.write("list.csv", b"code;name\nP01;H\xe9l\xe8ne");
    assert!(imported_in("fr_FR", sandbox.path("list.csv").to_str().unwrap(), "P01").contains("Hélène"));
}

#[test]
fn excels_own_csv_and_workbook_are_read() {
    for (file, code, parts) in [
        (
            "excel-1252.csv",
            "P01",
            &["name = \"José Müller\"", "group = \"contrôle\"", "body_fat_percent = 22.5"],
        ),
        ("excel-1251.csv", "P01", &["name = \"Иванова Мария\"", "group = \"контроль\"", "age = 34"]),
        ("list.xlsx", "P02", &["arm = \"left\"", "age = 61", "group = \"training\""]),
    ] {
        for locale in ["C", "en_US", "de_DE", "ru_RU"]
            .into_iter()
            .filter(|&locale| (locale, file) != ("ru_RU", "excel-1252.csv"))
        {
            let saved = imported_in(
                locale,
                &crate::support::repo_file(&format!("tests/fixtures/lists/{file}")),
                code,
            );
            assert!(parts.iter().all(|part| saved.contains(part)), "{locale}: {saved}");
        }
    }
    let sandbox = Sandbox::new();
    sandbox.write("cut.xlsx", b"PK\x03\x04 and no more");
    assert!(sandbox.fails(&["import", "cut.xlsx"]).contains("cannot read the workbook"));
}
