//! `superflip show`

use std::ffi::OsString;

use anstream::{AutoStream, ColorChoice};
use clap::ValueEnum;
use superflip::{Cube, Options, Picture, Sequence};

use crate::context::Context;
use crate::input;
use crate::output::{Failure, Status};

#[derive(clap::Args)]
pub struct Args {
    /// Moves, 54 stickers or Reid's list
    #[arg(required = true)]
    cube: Vec<OsString>,
    /// The form to show it in
    #[arg(long = "as", value_name = "FORM", default_value = "net")]
    form: Form,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    /// The unfolded cube, coloured on a terminal
    Net,
    /// 54 stickers in Kociemba's order
    Facelets,
    /// Reid's list of pieces
    Reid,
    /// The net as an image
    Svg,
    /// A link to an animation of the cube being solved
    Link,
}

pub fn run(args: &Args, context: &Context) -> Result<Status, Failure> {
    let input = input::joined(&args.cube);
    let cube = input::cube(&input, context)?;
    let has_colour = AutoStream::choice(&std::io::stdout()) != ColorChoice::Never;
    let shown = match args.form {
        Form::Net if has_colour && !context.output.json => cube.picture(Picture::ColouredNet),
        Form::Net => cube.picture(Picture::Net),
        Form::Facelets => cube.picture(Picture::Facelets),
        Form::Reid => cube.picture(Picture::Reid),
        Form::Svg => cube.picture(Picture::Svg),
        Form::Link => link(&cube, context)?,
    };
    let object = serde_json::json!({ "input": input, "picture": shown });
    context.output.print(&context.output.line(&object, || shown));
    Ok(Status::Done)
}

fn link(cube: &Cube, context: &Context) -> Result<String, Failure> {
    let solution = context.solver.solve_with(cube, &Options::default(), &context.control)?.moves;
    let encoded = |moves: &Sequence| moves.to_string().replace(' ', "+").replace('\'', "%27");
    let (setup, moves) = (encoded(&solution.inverse()), encoded(&solution));
    Ok(format!("https://alpha.twizzle.net/edit/?setup-alg={setup}&alg={moves}"))
}
