//! The examples with which each help text opens.

use clap::Command;

/// The arguments of each example and what it does, by subcommand. The first entry is the command itself.
const EXAMPLES: &[(&str, &[(&str, &str)])] = &[
    (
        "",
        &[
            ("solve \"R U2 F' L D B'\"", "solve a scramble"),
            ("solve --file times.csv", "solve every cube of a file"),
            ("scramble -n 5", "five random scrambles"),
            ("serve", "a page to click a cube into"),
        ],
    ),
    (
        "solve",
        &[
            ("solve \"R U2 F' L D B'\"", "at most 20 moves, at once"),
            ("solve --time 1s \"R U2 F' L D B'\"", "the shortest found in a second"),
            ("solve --optimal \"R U2 F' L D B'\"", "the shortest there is"),
            ("solve --robot cubotino \"R U2 F' L\"", "the actions for a robot"),
            ("solve --file times.csv --json", "every cube of a file"),
        ],
    ),
    (
        "scramble",
        &[
            ("scramble -n 5", "five random positions"),
            ("scramble --subset pll", "a case to practise"),
            ("scramble --fmc --seed 7", "for fewest moves, the same each time"),
        ],
    ),
    (
        "show",
        &[
            ("show \"R U R' U'\"", "the unfolded cube"),
            ("show --as facelets --file times.csv", "54 stickers for each cube of a file"),
        ],
    ),
    (
        "algs",
        &[
            ("algs --goal cross \"R U2 F' L D B'\"", "every shortest cross"),
            ("algs --moves \"R U\" \"R U R' U R U2 R'\"", "solutions in R and U alone"),
            ("algs --moves \"R U F\" --auf \"PLL T\"", "a case by its name"),
            ("algs --goal eo --side each --niss --distinct --max-length 4 \"R U2 F' L\"", "EOs"),
        ],
    ),
    (
        "steps",
        &[
            ("steps --niss \"R U2 F' L D B' R2 U F\"", "EO, DR, HTR and the finish"),
            ("steps --start \"F (R U)\" \"R U2 F' L D B'\"", "go on from a start"),
            ("steps --method cfop --side white \"R U2 F' L D B'\"", "each step of CFOP"),
        ],
    ),
    (
        "last-layer",
        &[
            ("last-layer lookup \"F R U R' U' F'\"", "a shortest solution"),
            ("last-layer cases pll", "one for each PLL case"),
        ],
    ),
    (
        "coset",
        &[
            ("coset \"R U2 F' L D B'\"", "prove that 20 moves solve all its positions"),
            ("coset --depth 10 \"R U2 F' L D B'\"", "count them up to 10 moves"),
        ],
    ),
    (
        "prove",
        &[
            ("prove run 29 --dir proof", "prove that 29 moves solve every cube"),
            ("prove check proof/29.txt", "check that proof"),
            ("prove cover 20", "the cosets that would prove 20"),
        ],
    ),
    ("census", &[("census corners", "the corners' positions by distance")]),
    (
        "sat",
        &[
            ("sat encode --length 6 \"R U F\" > cube.cnf", "write a formula"),
            ("sat decode cube.cnf answer.txt", "read a solver's answer"),
        ],
    ),
    (
        "tables",
        &[("tables list", "what is stored"), ("tables build two-phase", "prepare for many cubes")],
    ),
    ("bench", &[("bench", "the two-phase solver"), ("bench --optimal", "the optimal solver")]),
];

/// Puts the examples between each command's first line and its usage.
pub fn with_examples(command: Command) -> Command {
    EXAMPLES.iter().fold(command, |command, &(name, examples)| {
        let add = |command: Command| {
            let template = template(&command, examples);
            command.help_template(template)
        };
        if name.is_empty() { add(command) } else { command.mut_subcommand(name, add) }
    })
}

fn template(command: &Command, examples: &[(&str, &str)]) -> String {
    let width = examples.iter().map(|(arguments, _)| arguments.len()).max().unwrap_or(0);
    let lines: String = examples
        .iter()
        .map(|(arguments, what)| format!("  superflip {arguments:width$}  # {what}\n"))
        .collect();
    let style = command.get_styles().get_header();
    format!(
        "{{about-with-newline}}\n{style}Examples:{style:#}\n{lines}\n{{usage-heading}} {{usage}}\n\n{{all-args}}{{after-help}}"
    )
}
