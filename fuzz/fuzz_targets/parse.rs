//! Any file is cubes and errors, and every cube that is read is a legal one.

#![no_main]

use superflip::{Control, Cube, Cubes, Lines, Picture, ReadOptions};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let mut options = ReadOptions::default();
    options.whole = file.len() % 8 == 0;
    options.column = (file.len() % 8 == 1).then(|| "2".to_owned());
    let whole = String::from_utf8_lossy(file).parse::<Cube>();
    let lines = Lines::new(file).chain(Cubes::new(file, &options, &Control::new()));
    for cube in lines.map(|line| Ok(line?.read()?.cube)).chain([whole]).flatten() {
        assert_eq!(cube.picture(Picture::Facelets).parse::<Cube>().ok(), Some(cube));
    }
});
