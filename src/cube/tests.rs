use std::collections::HashSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::*;
use crate::coord::{Classes, Coordinate, CornerPermutation, Flip, Slice, Twist};
use crate::simd::{Path, Portable, Simd, with_simd};

/// A seeded canonical sequence of exactly `length` of these moves.
pub fn random_moves(seed: u64, length: usize, moves: MoveSet) -> Vec<Move> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut allowed = moves;
    let mut next = || {
        let turn = allowed.nth(random.next_u32() as usize % allowed.count()).unwrap();
        allowed = moves.and(MoveSet::after(turn));
        turn
    };
    (0..length).map(|_| next()).collect()
}

/// Face turns by their names.
pub fn sequence(names: &str) -> Sequence {
    let turn = |name| MoveSet::ALL.into_iter().find(|turn| turn.to_string() == name).unwrap();
    names.split_whitespace().map(turn).collect()
}

pub fn scrambled(seed: u64, length: usize) -> Cube {
    Cube::SOLVED.after(&random_moves(seed, length, MoveSet::ALL))
}

/// The positions at each distance up to `radius`, by a plain breadth-first search.
pub fn spheres(moves: MoveSet, radius: usize) -> Vec<Vec<Cube>> {
    let mut seen = rustc_hash::FxHashSet::from_iter([Cube::SOLVED]);
    let mut spheres = vec![vec![Cube::SOLVED]];
    for depth in 0..radius {
        let next =
            spheres[depth].iter().flat_map(|&cube| moves.map(move |turn| cube * *turn.cube()));
        let next = next.filter(|&cube| seen.insert(cube)).collect();
        spheres.push(next);
    }
    spheres
}

#[test]
fn counts_by_distance_are_the_published_ones() {
    let counts: Vec<_> = spheres(MoveSet::ALL, 6).iter().map(Vec::len).collect();
    assert_eq!(counts, [1, 18, 243, 3240, 43239, 574908, 7618438]);
}

#[test]
fn symmetries_are_48_different_maps_and_16_keep_h() {
    let cube = scrambled(0, 30);
    let images: HashSet<_> = Symmetry::first(48).map(|symmetry| symmetry.cube(&cube)).collect();
    assert_eq!(images.len(), 48);
    for symmetry in Symmetry::first(48) {
        let image: MoveSet = MoveSet::H.map(|turn| symmetry.turn(turn)).collect();
        assert_eq!(image == MoveSet::H, symmetry.index() < Symmetry::OF_H);
    }
}

#[test]
fn coordinates_number_their_examples() {
    fn check<C: Coordinate>() {
        assert_eq!(C::of(&Cube::SOLVED), 0);
        (0..C::COUNT).for_each(|number| assert_eq!(C::of(&C::example(number)), number));
    }
    check::<Twist>();
    check::<Flip>();
    check::<Slice>();
    check::<CornerPermutation>();
}

#[test]
fn class_counts_are_the_published_ones() {
    assert_eq!(Classes::of::<Twist>(Portable, 16).representatives.len(), 168);
    assert_eq!(Classes::of::<CornerPermutation>(Portable, 16).representatives.len(), 2768);
}

fn cubes() -> impl Strategy<Value = Cube> {
    any::<u64>().prop_map(|seed| scrambled(seed, 40))
}

fn symmetries() -> impl Strategy<Value = Symmetry> {
    (0..48_usize).prop_map(Symmetry::from_index)
}

fn moves() -> impl Strategy<Value = Vec<Move>> {
    prop::collection::vec((0..18_usize).prop_map(Move::from_index), 0..30)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn positions_form_a_group(a in cubes(), b in cubes(), c in cubes()) {
        prop_assert_eq!((a * b) * c, a * (b * c));
        prop_assert_eq!(a * Cube::SOLVED, a);
        prop_assert_eq!(a * a.inverse(), Cube::SOLVED);
        prop_assert_eq!((a * b).inverse(), b.inverse() * a.inverse());
    }

    #[test]
    fn moves_act_as_their_products_do(cube in cubes(), moves in moves()) {
        prop_assert_eq!(cube.after(&moves), moves.iter().fold(cube, |cube, turn| cube * *turn.cube()));
    }

    #[test]
    fn symmetries_act_on_moves_as_on_positions(moves in moves(), s in symmetries(), t in symmetries()) {
        let cube = Cube::SOLVED.after(&moves);
        let images: Vec<_> = moves.iter().map(|&turn| s.turn(turn)).collect();
        prop_assert_eq!(s.cube(&cube), Cube::SOLVED.after(&images));
        prop_assert_eq!(s.then(t).cube(&cube), t.cube(&s.cube(&cube)));
        prop_assert_eq!(s.inverse().cube(&s.cube(&cube)), cube);
    }

    #[test]
    fn sequences_are_canonical_and_keep_their_position(moves in moves()) {
        let sequence: Sequence = moves.iter().copied().collect();
        prop_assert_eq!(sequence.cube(), Cube::SOLVED.after(&moves));
        prop_assert_eq!(sequence.inverse().cube(), sequence.cube().inverse());
        prop_assert!(sequence.windows(2).all(|pair| MoveSet::after(pair[0]).any(|m| m == pair[1])));
    }

    #[test]
    fn move_tables_follow_the_cube(cube in cubes(), turn in 0..18_usize) {
        fn check<C: Coordinate>(cube: Cube, turn: Move) -> bool {
            let moved = C::example(C::of(&cube)) * *turn.cube();
            C::of(&moved) == C::of(&(cube * *turn.cube()))
        }
        let turn = Move::from_index(turn);
        prop_assert!(check::<Twist>(cube, turn) && check::<Flip>(cube, turn));
        prop_assert!(check::<Slice>(cube, turn) && check::<CornerPermutation>(cube, turn));
    }

    #[test]
    fn every_path_agrees_with_the_plain_cube(a in cubes(), b in cubes(), s in symmetries(), mask: u32) {
        for path in Path::available() {
            with_simd!(path, simd => {
                let vector = simd.load(&a);
                prop_assert_eq!(simd.store(simd.product(vector, simd.load(&b))), a * b);
                prop_assert_eq!(simd.store(s.action().apply(simd, vector)), s.cube(&a));
                let bytes = [a.edges, a.corners].concat();
                for bit in 0..6 {
                    let plain = (0..32).map(|at| u32::from(bytes[at] >> bit & 1) << at).sum::<u32>();
                    prop_assert_eq!(simd.bits(vector, bit), plain);
                }
                let mut out = [0; 32];
                let count = simd.spread(mask, 64, &mut out);
                let plain: Vec<u16> = (0..32).filter(|at| mask >> at & 1 == 1).map(|at| 64 + at).collect();
                prop_assert_eq!(&out[..count], plain);
            });
        }
    }
}
