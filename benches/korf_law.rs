//! Korf's law: the nodes of a search against the size of its table, over the whole family.
//!
//! `cargo bench --bench korf_law -- CUBES PLOT.svg` lists every shortest solution of each cube in
//! the file, which must all need 16 moves, with each table that fits in memory. It builds the tables
//! in a temporary folder, one at a time.

use std::error::Error;
use std::fs::File;
use std::io::BufReader;
use std::time::Instant;

use plotters::prelude::*;
use superflip::{
    Control, Cube, ErrorKind, Lines, Method, Metric, Options, Resources, Solver, TableKind,
};

const DEPTH: usize = 16;
const POSITIONS: f64 = 4.3252e19;
/// From Korf's paper: the MiB of his tables, his nodes for a complete depth 16, and for a solve.
const KORF: (f64, f64, f64) = (82.7, 9.5e9, 3.527e11);

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    let arguments: Vec<_> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    let [cubes, plot] = &arguments[..] else {
        return Err("give a file of cubes that need 16 moves, and the SVG file to draw".into());
    };
    let lines = Lines::new(BufReader::new(File::open(cubes)?));
    let cubes = lines.map(|line| Ok(line?.read()?.cube)).collect::<Outcome<Vec<_>>>()?;

    println!(
        "| table, MiB | build, s | nodes a cube | seconds a cube |\n| ---: | ---: | ---: | ---: |"
    );
    let mut points = Vec::new();
    for power in 24..=36 {
        match measure(&cubes, 1 << power, points.last().map(|&(mebibytes, _)| mebibytes)) {
            Ok(point) => points.extend(point),
            Err(error)
                if error.downcast_ref().map(superflip::Error::kind) == Some(ErrorKind::Memory) =>
            {
                break;
            }
            Err(error) => return Err(error),
        }
    }
    draw(&points, plot)
}

/// The MiB and the mean nodes of the largest table within `bytes`, unless it was measured last.
fn measure(cubes: &[Cube], bytes: u64, last: Option<f64>) -> Outcome<Option<(f64, f64)>> {
    let (mut resources, folder, control) =
        (Resources::default(), tempfile::tempdir()?, Control::new());
    resources.tables = Some(folder.path().into());
    let (solver, start) = (Solver::with(resources)?, Instant::now());
    let table = solver.build_table(TableKind::Optimal(Metric::HalfTurn), Some(bytes), &control)?;
    let (mebibytes, building) = (table.bytes as f64 / f64::from(1 << 20), start.elapsed());
    if last == Some(mebibytes) {
        return Ok(None);
    }
    let mut options = Options::default();
    (options.method, options.all, options.table_size) = (Method::Optimal, true, Some(bytes));
    let (mut nodes, mut seconds) = (0.0, 0.0);
    for cube in cubes {
        let solution = solver.solve_with(cube, &options, &control)?;
        if solution.moves.len() != DEPTH {
            return Err(format!("{cube:?} needs {} moves", solution.moves.len()).into());
        }
        nodes += solution.nodes as f64 / cubes.len() as f64;
        seconds += solution.time.as_secs_f64() / cubes.len() as f64;
    }
    println!("| {mebibytes:.0} | {:.1} | {nodes:.2e} | {seconds:.3} |", building.as_secs_f64());
    Ok(Some((mebibytes, nodes)))
}

fn draw(points: &[(f64, f64)], path: &str) -> Outcome<()> {
    let area = SVGBackend::new(path, (720, 460)).into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .margin(16)
        .x_label_area_size(44)
        .y_label_area_size(64)
        .build_cartesian_2d((10.0..3e4).log_scale(), (1e5..1e11).log_scale())?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .x_desc("table, MiB")
        .y_desc("nodes to search depth 16 to its end")
        .x_label_formatter(&|size: &f64| format!("{size:.0}"))
        .y_label_formatter(&|nodes: &f64| format!("{nodes:.0e}"))
        .label_style(("sans-serif", 15))
        .draw()?;
    // His m counts entries of four bits, and his t a whole solve, of which depth 16 is a fixed part.
    let law = |mebibytes: f64| POSITIONS / (2.0 * mebibytes * f64::from(1 << 20)) * KORF.1 / KORF.2;
    let series = [
        (
            "Korf's t ≈ n/m, scaled to depth 16",
            BLACK,
            [10.0, 3e4].map(|size| (size, law(size))).to_vec(),
        ),
        ("superflip", BLUE, points.to_vec()),
    ];
    for (label, colour, points) in series {
        let mark = move |(x, y)| PathElement::new([(x, y), (x + 20, y)], colour.stroke_width(2));
        chart
            .draw_series(LineSeries::new(points, colour.stroke_width(2)))?
            .label(label)
            .legend(mark);
    }
    chart.draw_series(points.iter().map(|&point| Circle::new(point, 4, BLUE.filled())))?;
    let korf = Circle::new((KORF.0, KORF.1), 5, RED.filled());
    let mark = |(x, y)| Circle::new((x + 10, y), 5, RED.filled());
    chart.draw_series([korf])?.label("Korf's solver, as published").legend(mark);
    let mut legend = chart.configure_series_labels();
    legend
        .position(SeriesLabelPosition::UpperRight)
        .background_style(WHITE)
        .label_font(("sans-serif", 15))
        .draw()?;
    Ok(area.present()?)
}
