//! Any file is lines, and any line is an error or a legal cube.

#![no_main]

use superflip::{Cube, Lines, Picture};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let whole = String::from_utf8_lossy(file).parse::<Cube>();
    let lines = Lines::new(file).map(|line| Ok(line?.read()?.cube));
    for cube in lines.chain([whole]).flatten() {
        assert_eq!(cube.picture(Picture::Facelets).parse::<Cube>().ok(), Some(cube));
    }
});
