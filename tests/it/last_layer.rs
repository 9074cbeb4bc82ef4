use crate::model;
use crate::run::Superflip;

#[test]
fn lookups_and_the_table_need_no_stored_file() {
    let superflip = Superflip::new();
    let ran =
        superflip.feed(&["last-layer", "lookup", "--json"], "9387\nF R U R' U' F'\nR U\n62208\n");
    let lines = ran.json();
    assert!(ran.status == 2 && lines[..2].iter().all(|line| line["solution"] == "F U R U' R' F'"));
    assert!(
        lines[2]["error"]["kind"] == "not-last-layer" && ran.stdout.contains("down-right edge")
    );
    assert_eq!(lines[3]["error"]["kind"], "usage");

    let table = superflip.run(&["last-layer", "table", "--json"]).json();
    let paper = superflip.run(&["last-layer", "table", "--format", "upper-face"]).stdout;
    assert!(table.len() == 62_208 && paper.lines().count() == 62_208);
    let (line, row) = (paper.lines().nth(162).unwrap(), &table[162]);
    let making = line
        .split_once("fm=")
        .unwrap()
        .1
        .chars()
        .flat_map(|c| c.is_alphabetic().then_some(' ').into_iter().chain([c]));
    assert!(
        row["number"] == 162
            && model::solves(&String::from_iter(making), row["solution"].as_str().unwrap())
    );
    let classes = superflip.run(&["last-layer", "table", "--symmetry", "--metric", "qtm"]).stdout;
    assert_eq!(classes, include_str!("../../src/last_layer/qtm.txt"));
    assert_eq!(superflip.run(&["tables", "list"]).stdout, "");
}

#[test]
fn cases_replay_on_the_model_and_fill_a_sheet() {
    let superflip = Superflip::new();
    for case in superflip.run(&["last-layer", "cases", "PLL", "--json"]).json() {
        let moves = ["before", "moves", "after"].map(|part| case[part].as_str().unwrap()).join(" ");
        assert_eq!(model::apply(case["facelets"].as_str().unwrap(), &moves), model::SOLVED);
    }
    let file = superflip.0.path().join("oll.html");
    assert_eq!(
        superflip.run(&["last-layer", "cases", "oll", "--html", file.to_str().unwrap()]).status,
        0
    );
    assert_eq!(std::fs::read_to_string(file).unwrap().matches("<svg").count(), 57);
}
