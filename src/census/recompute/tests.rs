use std::collections::BTreeSet;

use super::dense::{Dense, Transposed};
use super::job::Limits;
use super::maps::{FLIPS, Maps};
use super::record::{Count, Counted, Record};
use super::stored::Stored;
use super::{blocks, job, stored};
use crate::census::columns::Tabled;
use crate::census::grid::Grid;
use crate::census::search::Search;
use crate::census::space::Space;
use crate::control::Control;
use crate::coord::Slice;
use crate::coord::q_cosets::{CornerCoset, TurnParity};
use crate::cube::{Metric, MoveSet, Symmetry};
use crate::error::ErrorKind;
use crate::runtime::{Resources, Runtime};
use crate::simd::Path;

/// Some of the square cosets' coordinates: 426 million states, in rows of which many are symmetric.
fn small_grid(simd: Path) -> Grid {
    let columns = Tabled::<Slice, TurnParity>::new(simd, MoveSet::ALL, Symmetry::OF_H);
    Grid::new::<CornerCoset>(simd, (MoveSet::ALL, Symmetry::OF_H), columns)
}

#[test]
fn a_bitmap_moves_as_its_columns_do_on_every_path() {
    for simd in Path::available() {
        let grid = small_grid(simd);
        let maps = Maps::new(&grid);
        let (lines, count) = (maps.lines(), grid.columns.count() as u32);
        let columns =
            BTreeSet::from_iter((0..5000).map(|at| at * at * 31 % count).chain([count - 1]));
        let columns = Vec::from_iter(columns);
        let [mut one, mut other] = [(); 2].map(|()| vec![1; Dense::size(lines)]);
        for step in (0..=2).flat_map(|moves| maps.steps(20, moves).step_by(13)) {
            let (forth, mut source) = (maps.forth(step), Dense::empty(&mut one, lines, simd));
            source.insert(&columns, &forth);
            assert!(source.count() == columns.len() as u64);
            assert!(columns.iter().all(|&column| maps.back(step).of(forth.of(column)) == column));

            let mut target = Transposed::empty(&mut other, lines, simd);
            target.gather(&source, &forth);
            let (target, mut outside) = (target.finish(), Vec::from_iter(0..count));
            source.keep_outside(&mut outside, &forth);
            assert!(columns.iter().all(|&column| target.contains(column)));
            assert!(outside.len() + columns.len() == lines * FLIPS && target.missing() == outside);
        }
    }
}

#[test]
fn the_recomputed_census_equals_the_stored_one_through_its_last_level() {
    let (runtime, control) = (Runtime::new(Resources::default()).unwrap(), Control::new());
    let mut search = Search::new(&runtime, (Space::Squares, Metric::HalfTurn), None, true).unwrap();
    search.grid = small_grid(runtime.simd);
    while search.deepen(&control).unwrap().classes > 0 {}
    let (grid, levels) = (&search.grid, &search.levels[..search.levels.len() - 1]);
    let (last, all) = (levels.len() - 1, Vec::from_iter(0..grid.rows.len()));
    // As in the square cosets, the last level is six beyond the stored ones.
    let stored = Stored::new(Maps::new(grid), &levels[..=last - 6], &runtime, &control).unwrap();
    let run = |rows: &[usize], limits| {
        job::run(&stored, rows, limits, &runtime, &|_| (), &control).unwrap()
    };

    let whole = run(&all, Limits { threads: 2, block: 12, candidates: u64::MAX });
    assert_eq!(whole.len(), all.len());
    for Counted { row, levels: counts, farthest, .. } in &whole {
        let plain = stored::counts(levels, *row);
        let (same, rest) = plain.split_at(counts.len());
        assert!(same == counts && rest.iter().all(|&count| count == Count::default()), "{row}");
        let mut columns = Vec::new();
        for chunk in levels[last].row(*row) {
            chunk
                .read(&mut Vec::new(), |batch| columns.extend(batch.iter().map(|&it| it as u32)))
                .unwrap();
        }
        assert_eq!(&columns, farthest);
    }
    // A row gives the same line with no neighbour beside it, and with no room to spare for candidates.
    let mut farthest = Vec::from_iter(whole.iter().filter(|counted| !counted.farthest.is_empty()));
    farthest
        .sort_by_key(|counted| counted.levels[last - 1].states / grid.states_a_column(counted.row));
    let rows = [farthest[0].row, farthest[1].row];
    let alone = run(&rows, Limits { threads: 2, block: 1, candidates: 0 });
    assert!(alone.len() == 2 && alone.iter().all(|counted| *counted == whole[counted.row]));
}

#[test]
fn blocks_hold_each_row_once_and_large_ones_have_three_neighbours_a_row() {
    let grid = Space::SquareCosets.grid(Metric::HalfTurn, Path::choose().unwrap().0);
    let all = Vec::from_iter(0..grid.rows.len());
    for (most, sweeps) in [(blocks::LARGEST_GROUP, 4), (blocks::LARGEST_ORBIT, 7), (50, 13)] {
        let (blocks, mut made) = (blocks::of(&grid, &all, most), 0);
        for block in &blocks {
            let sources =
                block.iter().flat_map(|&row| grid.arcs_into(row).map(|(source, _)| source));
            made += BTreeSet::from_iter(sources.chain(block.iter().copied())).len();
        }
        let mut rows = blocks.concat();
        rows.sort_unstable();
        assert!(rows == all && blocks.iter().all(|block| block.len() <= most));
        assert!(made <= sweeps * all.len(), "{most}: {made}");
    }
}

#[test]
fn a_record_reads_as_it_was_written_and_names_a_bad_line() {
    let folder = tempfile::tempdir().unwrap();
    let (path, header) = (folder.path().join("record"), "superflip square-census 1\n");
    let read = |text: &str| {
        let mut record = Record::default();
        std::fs::write(&path, text).unwrap();
        record.read(&path, 9).map(|()| record)
    };
    let lines = "0 1,2 states=1,12 00000000000000ff\n8 0,0,3 farthest=5,77 0123456789abcdef\n";
    let text = format!("{header}level 9 within 20\n{lines}");
    for same in
        [text.clone(), format!("\u{feff}{}\r\n", text.replace('\n', "\r\n")), text.repeat(2)]
    {
        let record = read(&same).unwrap();
        let sums = record.levels().into_iter().map(|level| (level.classes, level.states));
        assert!(sums.eq([(1, 1), (2, 12), (3, 144)]));
        record.write(&path).unwrap();
        assert_eq!(std::fs::read_to_string(&path).unwrap(), text);
    }
    let sum = "0000000000000001";
    for (line, cause) in [
        (format!("9 1 {sum}"), "no row 9"),
        (format!("8 1 {sum}"), "two results"),
        (format!("1 1,2 states=1 {sum}"), "not a row"),
        (format!("1 1 state=1 {sum}"), "not a row"),
        (format!("1 18446744073709551615 {sum}"), "not a row"),
        ("1 1,2 0000".into(), "not a row"),
        ("1 1,2".into(), "not a row"),
        ("level 9 within 8".into(), "not a level"),
    ] {
        let error = read(&format!("{text}{line}")).err().unwrap();
        let message = error.to_string();
        assert!(message.contains("line 5: ") && message.contains(cause), "{message}");
        assert_eq!(error.kind(), ErrorKind::BadCensus);
    }
    for text in ["", "superflip square-census 2\n", lines] {
        assert!(read(text).err().unwrap().to_string().contains("does not start with"));
    }
}
