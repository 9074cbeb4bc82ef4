//! Solves a cube on two threads that share one solver: `cargo run --example solve -- "R U F'"`.

use std::thread;

use superflip::{Cube, Picture, Solver};

fn main() -> Result<(), superflip::Error> {
    let text = std::env::args().nth(1).unwrap_or_else(|| "[R, U] [F: L2] (D B')3".to_owned());
    let cube: Cube = text.parse()?;
    println!("{}", cube.picture(Picture::Net));

    let solver = Solver::new()?;
    let (forward, backward) = thread::scope(|scope| {
        let backward = scope.spawn(|| solver.solve(&cube.inverse()));
        (solver.solve(&cube), backward.join().expect("the solver does not panic"))
    });
    println!("solution: {}", forward?.moves);
    println!("scramble: {}", backward?.moves);
    Ok(())
}
