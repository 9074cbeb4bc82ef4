//! Scans as a form of input.

use superflip::{Cube, ErrorKind, Picture, Reading};

use crate::model;
use crate::run::{RANDOM, Superflip};

const PAINTS: [[u32; 3]; 6] =
    [[230, 225, 210], [170, 25, 35], [20, 150, 80], [220, 200, 30], [230, 85, 25], [20, 65, 160]];

/// Each face is dimmer than the one before, and no two stickers are quite alike.
fn scan(cube: &str) -> Vec<[u32; 3]> {
    let stickers = cube.parse::<Cube>().unwrap().stickers();
    let seen = |at: u32| {
        PAINTS[stickers[at as usize] as usize]
            .map(|value| value * (20 - at / 9) / 20 + (at * value) % 7)
    };
    (0..54).map(seen).collect()
}

fn commas(colours: &[[u32; 3]]) -> String {
    Vec::from_iter(colours.iter().map(|[r, g, b]| format!("{r},{g},{b}"))).join(" ")
}

fn hex(colours: &[[u32; 3]]) -> String {
    Vec::from_iter(colours.iter().map(|[r, g, b]| format!("#{r:02x}{g:02X}{b:02x}"))).join(" ")
}

#[test]
fn every_way_to_write_a_scan_is_read_as_an_argument_and_in_a_file() {
    let (colours, superflip) = (scan(RANDOM), Superflip::new());
    let facelets = RANDOM.parse::<Cube>().unwrap().picture(Picture::Facelets) + "\n";
    let floats =
        Vec::from_iter(colours.iter().map(|colour| colour.map(|value| value as f32 / 255.0)));
    let forms = [
        commas(&colours),
        commas(&colours).replace(' ', ","),
        commas(&colours).replace(' ', "\t"),
        hex(&colours),
        hex(&colours).replace(' ', ","),
        format!("{colours:?}"),
        format!("{:?}", Vec::from_iter(floats.chunks(9))),
        format!("{:?}", Vec::from_iter(hex(&colours).split(' '))),
    ];
    for form in forms {
        assert_eq!(superflip.run(&["show", &form, "--as", "facelets"]).stdout, facelets, "{form}");
        let ran = superflip
            .feed(&["show", "--file", "-", "--as", "facelets"], format!("{form}\n{form}\n"));
        assert_eq!(ran.stdout, facelets.repeat(2), "{form}\n{}", ran.stderr);
    }
    for file in [
        format!("name\tscan\nfirst\t{}\n", commas(&colours)),
        format!("name,scan\nfirst,\"{}\"\n", commas(&colours)),
        format!("scan,name\n{},first\n", hex(&colours)),
        format!("{{\"name\": \"first\", \"scan\": {colours:?}}}\n"),
        Vec::from_iter(colours.chunks(9).map(commas)).join("\n"),
        Vec::from_iter(colours.chunks(9).map(hex)).join("\n"),
        Vec::from_iter(colours.chunks(1).map(commas)).join("\n"),
        Vec::from_iter(colours.chunks(9).map(|face| hex(face).replace(' ', "\n")))
            .join("\n# next\n"),
        Vec::from_iter(floats.iter().map(|[r, g, b]| format!("{r:.1},{g:.1},{b:.1}"))).join("\n"),
    ] {
        let ran = superflip.feed(&["show", "--file", "-", "--as", "facelets"], &file);
        assert_eq!(ran.stdout, facelets, "{file}\n{}", ran.stderr);
    }
    assert!(model::solves(RANDOM, &superflip.run(&["solve", &hex(&colours)]).stdout));
}

#[test]
fn doubt_is_told_for_every_line_even_when_quiet() {
    // Two stickers are half way between red and orange, and either way they make a legal cube.
    let mut colours = scan("");
    for at in [10, 37, 12, 41] {
        colours[at] = [200, 52, 30].map(|value| value * (20 - at as u32 / 9) / 20 + 3);
    }
    let ran = Superflip::new()
        .feed(&["solve", "--json", "--quiet"], format!("{0}\n{0}\n", commas(&colours)));
    assert_eq!(ran.stderr.matches("in doubt").count(), 2, "{}", ran.stderr);
    assert!(
        ran.stderr.contains("R2")
            && ran.json()[1]["doubtful"].as_array().unwrap().contains(&10.into())
    );
}

#[test]
fn a_bad_scan_gets_its_cause() {
    let error = |colours: &[[u32; 3]]| commas(colours).parse::<Cube>().unwrap_err();
    let good = scan(RANDOM);
    assert!(error(&good[1..]).to_string().contains("has 53"));
    assert_eq!(error(&[[0; 3]; 54]).kind(), ErrorKind::UnclearScan);
    assert_eq!(error(&[[90, 80, 70]; 54]).kind(), ErrorKind::UnclearScan);
    assert_eq!(
        commas(&good).replacen(' ', " -", 1).parse::<Cube>().unwrap_err().kind(),
        ErrorKind::Syntax
    );
    let mut turned = good.clone();
    turned[..9].reverse();
    assert!(error(&turned).to_string().contains("the up face seems to be turned"));
    let mut flipped = good.clone();
    flipped.swap(7, 19);
    assert_eq!(error(&flipped).kind(), ErrorKind::FlippedEdge);

    let in_net_order = [0, 4, 2, 1, 5, 3].map(|face| &good[9 * face..][..9]).concat();
    let reading: Reading = commas(&in_net_order).parse().unwrap();
    assert!(
        reading.cube == RANDOM.parse().unwrap() && reading.note.unwrap().contains("U L F R B D")
    );
}

#[test]
fn nets_of_digits_are_no_scan_and_a_scan_cut_short_is_no_solved_cube() {
    let superflip = Superflip::new();
    let stickers = RANDOM.parse::<Cube>().unwrap().stickers().map(|face| face as usize + 1);
    let row = |row: &[usize]| format!("{}{}{}", row[0], row[1], row[2]);
    let faces =
        stickers.chunks(9).map(|face| Vec::from_iter(face.chunks(3).map(row)).join(" ") + "\n");
    let ran = superflip.feed(&["solve"], String::from_iter(faces).repeat(9));
    assert_eq!(ran.stdout.lines().filter(|line| model::solves(RANDOM, line)).count(), 9);

    let short = hex(&scan(RANDOM)[1..]);
    for file in [short.replace(' ', "\n"), short[..71].to_owned()] {
        assert_eq!(
            superflip.feed(&["solve", "--json"], file).failure(),
            (2, "sticker-count".into())
        );
    }
    let good = commas(&scan(RANDOM));
    let lines = superflip.feed(&["solve", "--json"], format!("n/a{}\n{good}\n", &good[3..])).json();
    assert!(
        lines[0]["error"]["message"].as_str().unwrap().contains("n/a") && lines[1]["line"] == 2
    );
    assert_eq!(superflip.feed(&["solve"], "#facade\nR\n").stdout, "R'\n");
}
