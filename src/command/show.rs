//! `superflip show`

use std::ffi::OsString;

use crate::request::Noted;
use crate::{Cube, Options, Picture, Reading, Sequence};
use anstream::{AutoStream, ColorChoice};
use clap::ValueEnum;

use crate::command::batch;
use crate::command::context::Context;
use crate::command::input::FileArgs;
use crate::command::output::{Failure, Input, Status};

#[derive(clap::Args)]
pub struct Args {
    /// Moves, stickers, a piece list or a link
    #[arg(required_unless_present = "file", conflicts_with = "file")]
    cube: Vec<OsString>,
    #[command(flatten)]
    file: FileArgs,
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
    let Some(text) = args.file.argument(&args.cube)? else {
        let show = |input: Input<'_>, reading: &Reading, print: &mut dyn FnMut(&str)| {
            show(input.text(), reading, args.form, context).map(|text| print(&text))
        };
        return batch::cubes(&[], &args.file, false, context, |_| None, show);
    };
    context.output.print(&show(&text, &args.file.each.read(&text, context)?, args.form, context)?);
    Ok(Status::Done)
}

fn show(input: &str, reading: &Reading, form: Form, context: &Context) -> crate::Result<String> {
    let cube = &reading.cube;
    // Making the stream switches escape codes on in a Windows console. An older one gets no colour.
    let has_colour =
        || AutoStream::auto(std::io::stdout()).current_choice() == ColorChoice::AlwaysAnsi;
    let shown = match form {
        // Its escapes are ours, so they pass.
        Form::Net if !context.output.json && has_colour() => {
            return Ok(cube.picture(Picture::ColouredNet) + "\n");
        }
        Form::Net => cube.picture(Picture::Net),
        Form::Facelets => cube.picture(Picture::Facelets),
        Form::Reid => cube.picture(Picture::Reid),
        Form::Svg => cube.picture(Picture::Svg),
        Form::Link => link(cube, context)?,
    };
    let object = serde_json::json!({ "input": input, "picture": shown });
    Ok(context.output.line(&Noted::new(object, reading), || shown))
}

fn link(cube: &Cube, context: &Context) -> crate::Result<String> {
    let solve = |control: &_| context.solver.solve_with(cube, &Options::default(), control);
    let solution = context.progress.during(&context.control, solve)?.moves;
    let encoded = |moves: &Sequence| moves.to_string().replace(' ', "+").replace('\'', "%27");
    let (setup, moves) = (encoded(&solution.inverse()), encoded(&solution));
    Ok(format!("https://alpha.twizzle.net/edit/?setup-alg={setup}&alg={moves}"))
}
