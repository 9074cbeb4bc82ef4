
#[test]
fn an_answer_from_a_file_does_not_wait_for_the_next() {
    use std::io::{BufRead, BufReader};
    let superflip = Superflip::new();
    let path = superflip.0.path().join("cubes.txt");
    // The second would take the two-phase solver hours to refute.
    std::fs::write(&path, format!("R U\n{}\n", crate::run::HARD)).unwrap();
    let args = ["solve", "--max-length", "19", "--threads", "1", "--file", path.to_str().unwrap()];
    let (mut child, mut first) = (superflip.start(&args), String::new());
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut first).unwrap();
    assert_eq!((first.as_str(), child.try_wait().unwrap()), ("U' R'\n", None));
    child.kill().and_then(|()| child.wait()).unwrap();
}
