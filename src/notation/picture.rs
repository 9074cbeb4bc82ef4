//! Ways to show a cube.

use std::fmt;

use super::reid;
use crate::cube::{Cube, Face};

/// A way to show a cube as text. Colours are the usual ones, with white up and green in front.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Picture {
    /// 54 face letters in Kociemba's order. It parses back to the same cube.
    Facelets,
    /// Reid's list of twenty pieces. It parses back to the same cube.
    Reid,
    /// The unfolded cube in face letters, on nine lines.
    Net,
    /// The same net, coloured with terminal escape codes.
    ColouredNet,
    /// The net as an SVG image.
    Svg,
}

/// The column and row of each face in the net.
const PLACES: [(usize, usize); 6] = [(1, 0), (2, 1), (1, 1), (1, 2), (0, 1), (3, 1)];
/// White, red, green, yellow, orange and blue: in the terminal's 256 colours, and in SVG.
const TERMINAL_COLOURS: [u8; 6] = [231, 196, 40, 226, 208, 33];
const SVG_COLOURS: [&str; 6] = ["#ffffff", "#e5312b", "#1fb254", "#ffd500", "#ff8c1a", "#2f7de1"];

impl Cube {
    /// The cube as text, with no newline at the end.
    ///
    /// ```
    /// use superflip::{Cube, Picture};
    ///
    /// let cube: Cube = "R U".parse()?;
    /// assert_eq!(cube.picture(Picture::Facelets).parse::<Cube>()?, cube);
    /// # Ok::<(), superflip::Error>(())
    /// ```
    pub fn picture(&self, picture: Picture) -> String {
        let stickers = self.stickers();
        match picture {
            Picture::Facelets => stickers.map(Face::letter).iter().collect(),
            Picture::Reid => reid::write(self),
            Picture::Net => net(&stickers, |face| format!(" {} ", face.letter())),
            Picture::ColouredNet => net(&stickers, |face| {
                let colour = TERMINAL_COLOURS[face as usize];
                format!("\x1b[38;5;16;48;5;{colour}m {} \x1b[0m", face.letter())
            }),
            Picture::Svg => svg(&stickers),
        }
    }
}

fn net(stickers: &[Face; 54], cell: impl Fn(Face) -> String) -> String {
    let line = |row: usize| {
        let block = |column| match PLACES.iter().position(|&place| place == (column, row / 3)) {
            Some(face) => (0..3).map(|at| cell(stickers[9 * face + row % 3 * 3 + at])).collect(),
            None => " ".repeat(9),
        };
        [0, 1, 2, 3].map(block).join(" ").trim_end().to_owned()
    };
    (0..9).map(line).collect::<Vec<_>>().join("\n")
}

fn svg(stickers: &[Face; 54]) -> String {
    let mut svg = String::from(concat!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="390" height="294" viewBox="0 0 390 294" "#,
        r#"role="img" font-family="sans-serif" font-size="13" text-anchor="middle">"#,
        "\n<title>A Rubik's Cube, unfolded</title>\n",
    ));
    for (at, &colour) in stickers.iter().enumerate() {
        let (column, row) = PLACES[at / 9];
        let (x, y) = (6 + 96 * column + 30 * (at % 3), 6 + 96 * row + 30 * (at % 9 / 3));
        let (fill, letter) = (SVG_COLOURS[colour as usize], colour.letter());
        svg += &format!(
            "<rect x=\"{x}\" y=\"{y}\" width=\"30\" height=\"30\" rx=\"3\" fill=\"{fill}\" \
             stroke=\"#222\" stroke-width=\"2\"/><text x=\"{}\" y=\"{}\">{letter}</text>\n",
            x + 15,
            y + 20,
        );
    }
    svg + "</svg>"
}

impl fmt::Debug for Cube {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Cube({})", self.picture(Picture::Reid))
    }
}
