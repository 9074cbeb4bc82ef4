//! Prints each shorter solution as it is found, and cancels the search from another thread.

use std::thread;
use std::time::Duration;

use superflip::{Control, Event, Options, Scrambler, Solver};

fn main() -> Result<(), superflip::Error> {
    let control = Control::new().watch(|event| {
        if let Event::Improved(moves) = event {
            println!("{} moves: {moves}", moves.len());
        }
    });
    let stopper = control.clone();
    thread::spawn(move || {
        thread::sleep(Duration::from_secs(2));
        stopper.cancel();
    });

    let mut options = Options::default();
    options.time = Some(Duration::from_secs(10));
    let solution = Solver::new()?.solve_with(&Scrambler::new(1).position(0), &options, &control)?;
    println!("best: {}; none is shorter than {}", solution.moves, solution.lower_bound);
    Ok(())
}
