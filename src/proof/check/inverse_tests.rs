use std::collections::{BTreeSet, HashMap, HashSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::Mutex;

use super::by_twist::ByTwist;
use super::cube::{Corners, Edges, MOVES, Pieces, SYMMETRIES, TWISTS, one_of_each};
use super::join::{KCoset, meet, pairs};
use super::neighbours::{DEPTH, Neighbours};
use super::parse::Bounded;
use super::search::CASES;
use super::survivors::Lists;
use super::terms::Product;
use super::tests::*;
use super::{Cases, Cover, Leftovers, Position, Stopped, edges, leftovers, shared};

fn six_views(position: &Position) -> [Position; 6] {
    let (own, inverse) = (position.views(), position.inverse().views());
    [own[0], own[1], own[2], inverse[0], inverse[1], inverse[2]]
}

fn only<const N: usize>(pieces: &Pieces<N>) -> Position {
    let mut position = Position::solved();
    let (first, sides) = (Pieces::<N>::FIRST, Pieces::<N>::SIDES);
    for sticker in 0..24 {
        let place = Pieces::<N>::round(pieces.places[sticker / sides].into(), sticker % sides);
        position.0[first + sticker] = (first + place) as u8;
    }
    position
}

#[test]
fn a_position_is_its_edges_and_corners_and_has_96_images() {
    for position in random_positions(5).take(20) {
        let (edges, corners) = (Edges::of(&position), Corners::of(&position));
        assert_eq!(Position::from_pieces(&edges, &corners), position);
        assert_eq!(edges.is_odd, corners.is_odd);
        let images = HashSet::<_>::from_iter((0..96).map(|number| position.image(number)));
        assert_eq!(images.len(), 96);
        assert!(images.iter().all(|image| image.least_image() == position.least_image()));
    }
    let turns = HashSet::<_>::from_iter((0..96).map(|number| MOVES[0].image(number)));
    assert!(turns.len() == 12 && turns.iter().all(|turn| MOVES.contains(turn)));
}

#[test]
fn the_labels_of_the_slots_and_the_three_views_fix_each_other() {
    let (cases, mut random) = (Cases::new(&GRAPH), random_positions(6));
    let half_turns = [1, 4, 7, 10, 13, 16].map(|m| MOVES[m]);
    let views = |position: &Position| position.views().map(|view| coset(&view));
    let labels = |p: &Position| (KCoset::<12>::right(p), KCoset::<8>::right(p));
    // The half turns mix the pieces of each orbit, and so give elements of K.
    let mut k = Position::solved();
    for position in random.by_ref().take(300) {
        k = k.then(&half_turns[position.row() % 6]);
        assert_eq!(views(&k.then(&position)), views(&position));
        assert_eq!(labels(&k.then(&position)), labels(&position));
        assert_eq!(KCoset::<12>::left(&position.then(&k)), KCoset::left(&position));
        assert_eq!(KCoset::<8>::left(&position.then(&k)), KCoset::left(&position));
        let corners = cases.corners[cases.number_of_corners(&position)];
        assert_eq!(labels(&corners).1, labels(&position).1);
    }
    let corners =
        HashSet::<_>::from_iter(cases.corners.iter().map(|p| format!("{:?}", labels(p).1)));
    let edges = BTreeSet::from_iter((0..1000 * CASES).map(|n| labels(&cases.edges(n)).0));
    assert_eq!((corners.len(), edges.len()), (CASES * TWISTS, 1000 * CASES));
}

/// Opens a third of the cosets of K at random, and compares the two ways to find the survivors.
fn the_join_is_plain<const N: usize>(generators: &[&str]) {
    let generators =
        Vec::from_iter(generators.iter().map(|moves| only(&Pieces::<N>::of(&made_by(moves)))));
    let group = one_of_each(&generators, |position| *position);
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    let is_open =
        |p: &Position| hasher.hash_one(p.views().map(|view| coset(&view))).is_multiple_of(3);
    let open = Vec::from_iter(group.iter().filter(|position| is_open(position)));
    let plain = open.iter().filter(|position| is_open(&position.inverse()));
    let plain = BTreeSet::from_iter(plain.map(|position| Pieces::<N>::of(position)));

    let rights = Vec::from_iter(BTreeSet::from_iter(open.iter().map(|p| KCoset::<N>::right(p))));
    let lefts =
        Vec::from_iter(BTreeSet::from_iter(open.iter().map(|p| KCoset::left(&p.inverse()))));
    let mut joined = Vec::new();
    pairs(&rights, &lefts).for_each(|(right, left)| meet(right, left, &mut joined));
    assert_eq!(HashSet::<_>::from_iter(&joined).len(), joined.len());
    for pieces in &joined {
        let position = only(pieces);
        assert!(
            Pieces::of(&position) == *pieces && is_open(&position) && is_open(&position.inverse())
        );
    }
    let members = HashSet::<_>::from_iter(group.iter().map(Pieces::<N>::of));
    assert_eq!(BTreeSet::from_iter(joined.into_iter().filter(|it| members.contains(it))), plain);
    assert!(group.len() >= 1000 && plain.len() > group.len() / 50);
}

#[test]
fn the_join_equals_a_plain_enumeration_in_small_subgroups() {
    the_join_is_plain::<8>(&["U", "R"]);
    the_join_is_plain::<12>(&["U", "F"]);
    // The second flips edges within their slices.
    the_join_is_plain::<12>(&["U", "F R U R' U' F'", "R2"]);
}

#[test]
fn every_planted_survivor_is_found_and_nothing_else() {
    let mut random = random_positions(7);
    let mut planted = Vec::from_iter(random.by_ref().take(150));
    // Symmetric corners, and edges or corners that are their own inverse, take the rarer paths.
    for moves in ["", "U", "U D", "R2 F2", "R U", "U F2 U'", "R U F2 U' R'", SUPERFLIP] {
        planted.push(Position::join(&random.next().unwrap(), &made_by(moves)));
        planted.push(Position::join(&made_by(moves), &random.next().unwrap()));
    }
    let cases = Cases::new(&GRAPH);
    for class in [0, 7, 8, 511, 512, 64_429] {
        planted.push(Position::join(&cases.edges(CASES * class + 69), &random.next().unwrap()));
    }
    // These have the same corners, and so are in the same lists.
    planted.extend(Vec::from_iter(
        random.by_ref().take(20).map(|edges| Position::join(&edges, &planted[0])),
    ));
    // These corners share both their cosets of K, and so are served by one join of the edges.
    let (position, mut alike) = (Position::join(&planted[1], &made_by("R U' F D2 L")), Vec::new());
    meet(&KCoset::right(&position), &KCoset::left(&position), &mut alike);
    alike.retain(|corners: &Corners| corners.is_odd == Corners::of(&position).is_odd);
    assert!(alike.len() > 1);
    planted
        .extend(alike.iter().map(|corners| Position::from_pieces(&Edges::of(&position), corners)));
    let mut holes = Vec::from_iter(planted.iter().flat_map(six_views));
    let broken = Vec::from_iter(random.take(12));
    for (at, position) in broken.iter().enumerate() {
        holes.extend((1..6).map(|view| six_views(position)[(at + view) % 6]));
    }
    let (levels, found) = ([all_but(&holes)], Mutex::new(HashMap::new()));
    let visit = |corners: &Corners, edges: &mut Vec<Edges>| {
        let mut found = found.lock().unwrap();
        found.entry(*corners).or_insert_with(HashSet::new).extend(edges.drain(..));
        None
    };
    let lists = Lists::new(&GRAPH, &cases, &levels, 1 << 20, &|_| Ok(())).unwrap();
    assert_eq!(lists.find_survivor(&visit, &|_| Ok(())), Ok(None));
    let found = found.lock().unwrap();
    let is_found = |position: &Position| {
        let mut images = (0..96).map(|number| position.image(number));
        images.any(|p| found.get(&Corners::of(&p)).is_some_and(|all| all.contains(&Edges::of(&p))))
    };
    assert!(planted.iter().all(is_found) && !broken.iter().any(is_found));
    for (corners, edges) in found.iter() {
        for position in edges.iter().take(20).map(|edges| Position::from_pieces(edges, corners)) {
            let position = read_legal(&position.reid());
            assert!(six_views(&position).iter().all(|view| !covers(&levels[0], view)));
        }
    }

    // With too little room the lists are not whole, and then they never pass.
    let in_room = |levels: &[Cover], most| {
        let lists = Lists::new(&GRAPH, &cases, levels, most, &|_| Ok(())).unwrap();
        lists.find_survivor(&|_, _| None, &|_| Ok(()))
    };
    assert_eq!(in_room(&levels, 100), Err(Stopped::TooMany));
    // The two cosets of one position fit in seven, but not in the part of that room that a class has.
    assert_eq!(in_room(&[all_but(&six_views(&planted[0]))], 7), Err(Stopped::TooMany));
}

#[test]
fn a_right_coset_shares_six_neighbours_and_is_not_listed_if_one_clears_it() {
    let (cases, positions) = (Cases::new(&GRAPH), Vec::from_iter(random_positions(12).take(13)));
    let neighbours = |position: &Position| shared::neighbours(position).map(|it| coset(&it));
    for position in &positions {
        let (edges, corners) = (KCoset::<12>::right(position), KCoset::<8>::right(position));
        // Each of these exchanges pieces within their orbits, and the last two are not made by half turns.
        let swap = |a: usize, b: usize, sides| {
            let mut k = Position::solved();
            (0..sides).for_each(|side| k.0.swap(a + side, b + side));
            k
        };
        let half_turns = [1, 4, 7, 10, 13, 16].map(|m| MOVES[m]);
        for k in half_turns.into_iter().chain([swap(0, 4, 2), swap(24, 30, 3)]) {
            let other = k.then(position);
            assert_eq!((KCoset::right(&other), KCoset::right(&other)), (edges, corners));
            assert_eq!(neighbours(&other), neighbours(position));
        }
    }
    // All are survivors, and each but the last has one such neighbour, of itself or of its inverse.
    let mut near = Cover::of_rows(&GRAPH, []);
    for (at, position) in positions[..12].iter().enumerate() {
        let neighbour = made_by(["R L", "F B"][at / 6]).then(&six_views(position)[at % 6]);
        near.insert(&GRAPH, &Bounded::new(0, &neighbour));
    }
    let holes = Vec::from_iter(positions.iter().flat_map(six_views));
    let (levels, found) =
        ([all_but(&holes), Cover::of_rows(&GRAPH, []), near], Mutex::new(Vec::new()));
    let visit = |corners: &Corners, edges: &mut Vec<Edges>| {
        let least = edges.iter().map(|edges| Position::from_pieces(edges, corners).least_image());
        found.lock().unwrap().extend(least);
        None
    };
    let lists = Lists::new(&GRAPH, &cases, &levels, 1 << 20, &|_| Ok(())).unwrap();
    assert_eq!(lists.find_survivor(&visit, &|_| Ok(())), Ok(None));
    let is_found = |position: &Position| found.lock().unwrap().contains(&position.least_image());
    assert!(!positions[..12].iter().any(is_found) && is_found(&positions[12]));
}

#[test]
fn the_terms_add_up_to_the_coset_of_a_product() {
    for (at, three) in Vec::from_iter(random_positions(8).take(34)).windows(3).enumerate() {
        let ([before, position, after], by) = ([three[0], three[1], three[2]], SYMMETRIES[at / 2]);
        let product = Product { before, is_inverse: at % 2 == 1, after }.conjugate(&by);
        let row = product.row().sum(&Edges::of(&position));
        let twist = product.twist().sum(&Corners::of(&position));
        let factor = if product.is_inverse { position.inverse() } else { position };
        assert_eq!((row, twist), coset(&before.then(&factor).then(&after).conjugate(&by)));
    }
}

#[test]
fn neighbours_clear_just_what_a_search_of_every_sequence_does() {
    let mut random = random_positions(9);
    let corners = random.next().unwrap();
    let positions = Vec::from_iter(random.take(24).map(|edges| Position::join(&edges, &corners)));
    // Each position has a solved coset, some moves before one of its views and some after.
    let mut bounds = certificate(22, "");
    for (at, position) in positions.iter().enumerate() {
        let [before, after] =
            [["R", ""], ["F'", "U"], ["L B", ""], ["R F", "D"]][at / 6].map(made_by);
        bounds
            .cosets
            .push(Bounded::new(20, &before.then(&six_views(position)[at % 6]).then(&after)));
    }
    let levels = Cover::of(&GRAPH, &bounds, DEPTH, &|_| Ok(())).unwrap();
    assert_eq!(levels.len(), 3);
    let is_cleared = |view: &Position| {
        MOVES.iter().map(|turn| turn.then(view)).any(|one| {
            covers(&levels[1], &one)
                || MOVES.iter().any(|turn| covers(&levels[2], &turn.then(&one)))
        })
    };
    let plain = positions.iter().filter(|position| !six_views(position).iter().any(is_cleared));
    let neighbours = Neighbours::by_depth(&GRAPH, &levels);
    let left = positions.iter().filter(|position| !neighbours.iter().any(|it| it.clear(position)));
    assert!(plain.eq(&positions[18..]) && left.eq(&positions[18..]));
}

#[test]
fn the_lookup_by_twist_keeps_just_what_the_plain_one_does() {
    let mut random = random_positions(13);
    let mut bounds = certificate(24, "");
    bounds.cosets.extend(random.by_ref().take(200).map(|position| Bounded::new(19, &position)));
    let levels = Cover::of(&GRAPH, &bounds, 2, &|_| Ok(())).unwrap();
    let all = Vec::from_iter(random.by_ref().take(2500));
    for neighbours in Neighbours::by_depth(&GRAPH, &levels) {
        let by_twist = ByTwist::new(&neighbours);
        // The solved corners give symmetric twists.
        for corners in [Position::solved(), random.next().unwrap()] {
            let positions = Vec::from_iter(all.iter().map(|edges| Position::join(edges, &corners)));
            let mut edges = Vec::from_iter(positions.iter().map(Edges::of));
            by_twist.keep_uncleared(&Corners::of(&corners), &mut edges);
            let plain = positions.iter().filter(|position| !neighbours.clear(position));
            assert_eq!(edges, Vec::from_iter(plain.map(Edges::of)));
            assert!((100..2400).contains(&edges.len()), "{}", edges.len());
        }
    }
}

#[test]
fn neighbours_reach_three_moves_and_no_further() {
    let positions = Vec::from_iter(random_positions(11).take(4));
    let mut bounds = certificate(24, "");
    let planted = [(21, "R F L"), (22, "R F L"), (22, "R F"), (20, "R F L B")];
    for (position, (bound, before)) in positions.iter().zip(planted) {
        bounds.cosets.push(Bounded::new(bound, &made_by(before).then(position)));
    }
    let levels = Cover::of(&GRAPH, &bounds, DEPTH, &|_| Ok(())).unwrap();
    let neighbours = Neighbours::by_depth(&GRAPH, &levels);
    assert_eq!(Vec::from_iter(neighbours.iter().map(|it| it.prefixes.len())), [4, 50, 592]);
    let is_cleared = |position| neighbours.iter().any(|it| it.clear(position));
    assert_eq!(Vec::from_iter(positions.iter().map(is_cleared)), [true, false, true, false]);
}

#[test]
fn whole_rows_leave_a_position_just_if_all_six_of_its_rows_are_missing() {
    let (cases, position) = (Cases::new(&GRAPH), random_positions(10).next().unwrap());
    let missing = six_views(&position).map(|view| GRAPH.locate(view.row()).0);
    for count in [5, 6] {
        let classes = GRAPH.representatives.iter().enumerate();
        let rows = classes.filter(|(class, _)| !missing[..count].contains(class));
        let cover = Cover::of_rows(&GRAPH, rows.map(|(_, position)| position.row()));
        let found = edges::of_survivors(&GRAPH, &cases, &cover, &|_| Ok(())).unwrap();
        assert_eq!(found.contains_key(&edges::double_coset(&position)), count == 6);
        for found in found.values().map(|found| read_legal(&found.reid())) {
            assert!(six_views(&found).iter().all(|view| !covers(&cover, view)));
        }
    }
}

#[test]
fn a_solution_counts_if_it_solves_the_position_within_the_claim() {
    let certificate = read("superflip certificate 2\nclaim 3\nleftovers 7").unwrap();
    let accepts = |made, moves| certificate.accepts_solution(&made_by(made), moves);
    assert!(certificate.leftovers == 7 && accepts("R U2 F", "F' U2 R'") && accepts("", ""));
    assert!(
        !accepts("R U2 F", "R U2 F") && !accepts("R U F D", "D' F' U' R'") && !accepts("", "Q")
    );
    for (rest, cause) in [("20 R", "missing leftovers"), ("leftovers 4294967296", "out of range")] {
        let error = read(&format!("superflip certificate 2\nclaim 3\n{rest}")).unwrap_err();
        assert!(error.starts_with("line 3: ") && error.contains(cause), "{error}");
    }
}

#[test]
fn far_too_few_cosets_are_refused_with_a_position() {
    let empty = certificate(24, "20 R U' F2");
    let Ok(Leftovers::TooMany(found)) = leftovers(&empty, 5, 1 << 20, &|_| Ok(())) else {
        panic!()
    };
    let (found, cover) = (read_legal(&found.reid()), cover_of(&empty));
    assert!(six_views(&found).iter().all(|view| !covers(&cover, view)));
}
