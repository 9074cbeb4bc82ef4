//! A printable page of cases, each with a diagram of the last layer from above.

use super::{Case, CaseNames, CaseSet, LastLayer};
use crate::cube::{Face, Metric};
use crate::error::Result;

const STYLE: &str = "\
body{font:14px/1.35 system-ui,sans-serif;margin:1.5em;color:#111;background:#fff}\
h1{font-size:1.4em;margin:0}\
main{display:grid;grid-template-columns:repeat(auto-fill,minmax(21em,1fr));gap:.6em 1.2em}\
section{display:flex;gap:.8em;align-items:center;break-inside:avoid}\
h2{font-size:1em;margin:0}section p{margin:0}small,.free{color:#666;font-weight:400}\
svg{flex:none;width:76px;height:76px}rect{stroke:#222;stroke-width:1.2;rx:2px}\
.U{fill:#ffd500}.R{fill:#ff8c1a}.F{fill:#1fb254}.L{fill:#e5312b}.B{fill:#2f7de1}.any{fill:#ddd}\
@media print{body{margin:0;font-size:11px}}";

impl LastLayer {
    /// The [cases](Self::cases) of a set as one HTML page, which needs no other file.
    pub fn sheet(&self, set: CaseSet) -> Result<String> {
        let cases = self.cases(set)?;
        let name = match set {
            CaseSet::Oll => "OLL",
            CaseSet::Pll => "PLL",
            CaseSet::Zbll => "ZBLL",
            CaseSet::All => "1LLL",
        };
        let unit = match self.metric {
            Metric::HalfTurn => "face turns",
            Metric::QuarterTurn => "quarter turns",
        };
        let title = format!("{name}: {} cases", cases.len());
        let sections =
            String::from_iter(cases.iter().map(|case| section(case, set == CaseSet::Oll)));
        Ok(format!(
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width\">\n<title>{title}</title>\n\
             <style>{STYLE}</style>\n<h1>{title}</h1>\n\
             <p>A shortest algorithm for each, in {unit}. The front is at the bottom of a diagram. \
             Turns in brackets only line the layer up, and are not counted.</p>\n\
             <main>\n{sections}</main>\n</html>\n"
        ))
    }
}

fn section(case: &Case, is_orientation: bool) -> String {
    let Case { name, number, algorithm, .. } = case;
    let heading = match (name, CaseNames::of(&case.cube)) {
        (_, Ok(names)) if is_orientation => names.name().unwrap_or_default(),
        (Some(name), _) => format!("{name} perm"),
        (None, _) => format!("Position {number}"),
    };
    let moves =
        algorithm.to_string().replace('(', "<span class=\"free\">(").replace(')', ")</span>");
    format!(
        "<section>{}<div><h2>{heading} <small>{} moves</small></h2><p>{moves}</p></div></section>\n",
        diagram(case, is_orientation, &heading),
        algorithm.length
    )
}

fn diagram(case: &Case, is_orientation: bool, heading: &str) -> String {
    let stickers = case.cube.stickers();
    let mut svg = format!("<svg viewBox=\"0 0 82 82\" role=\"img\" aria-label=\"{heading}\">");
    let mut draw = |face: Face, at: usize, [x, y, width, height]: [usize; 4]| {
        let colour = stickers[9 * face as usize + at];
        let class = if is_orientation && colour != Face::U {
            "any".into()
        } else {
            colour.letter().to_string()
        };
        svg += &format!(
            "<rect class=\"{class}\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"/>"
        );
    };
    let along = |at: usize| 11 + 20 * at;
    (0..9).for_each(|at| draw(Face::U, at, [along(at % 3), along(at / 3), 20, 20]));
    for at in 0..3 {
        draw(Face::F, at, [along(at), 73, 20, 8]);
        draw(Face::R, at, [73, along(2 - at), 8, 20]);
        draw(Face::B, at, [along(2 - at), 1, 20, 8]);
        draw(Face::L, at, [1, along(at), 8, 20]);
    }
    svg + "</svg>"
}
