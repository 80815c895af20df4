use super::*;
use crate::figure::annotations::label_box;
use crate::scene::Text;

const PAGE: Rect = Rect {
    low: P2::new(0.0, 0.0),
    high: P2::new(200.0, 200.0),
};
const MIDDLE: P2 = P2::new(100.0, 100.0);

/// One line of this width.
fn tag(id: &str, anchor: P2, width: f64) -> LabelBox {
    LabelBox {
        id: id.into(),
        anchor,
        size: P2::new(width, 8.0),
        line_widths: vec![width],
        clearance: 1.2,
        font: Default::default(),
        led: false,
    }
}

fn blank(boxes: Vec<LabelBox>) -> Sheet {
    Sheet {
        boxes,
        ink: InkMap::new(PAGE),
        marks: Vec::new(),
    }
}

fn placed(sheet: &Sheet, pinned: &[(&str, [f64; 2])]) -> Offsets {
    let pinned = pinned.iter().map(|(id, offset)| (id.to_string(), *offset));
    let sheets = std::slice::from_ref(sheet);
    place(sheets, &pinned.collect(), &Offsets::new(), 0.0)
}

#[test]
fn a_crowd_of_labels_neither_overlaps_nor_leaves_the_page() {
    let mut rng = fastrand::Rng::with_seed(5);
    let scattered = |index: usize| {
        let anchor = P2::new(40.0 * rng.f64(), 80.0 + 40.0 * rng.f64());
        LabelBox {
            clearance: 2.0,
            ..tag(&index.to_string(), anchor, 18.0)
        }
    };
    let sheet = blank((0..20).map(scattered).collect());
    let offsets = placed(&sheet, &[("3", [30.0, -40.0])]);
    assert_eq!(offsets["3"], P2::new(30.0, -40.0));
    let rects = Vec::from_iter(sheet.boxes.iter().map(|tag| tag.rect(offsets[&tag.id])));
    for (index, rect) in rects.iter().enumerate() {
        assert!(PAGE.contains(&rect.low) && PAGE.contains(&rect.high));
        assert!(!rect.contains(&sheet.boxes[index].anchor));
        let is_apart = |other: &Rect| !other.meets(rect);
        assert!(rects[..index].iter().all(is_apart), "label {index}");
    }
}

#[test]
fn a_label_keeps_clear_of_the_leader_of_another() {
    let near = tag("near", MIDDLE, 20.0);
    let beside_leader = |x: f64| {
        let sheet = blank(vec![near.clone(), tag("far", P2::new(x, 190.0), 20.0)]);
        near.rect(placed(&sheet, &[("far", [0.0, -180.0])])["near"])
    };
    let liked = beside_leader(10.0);
    // One upright leader runs through the place that it likes, and one grazes it.
    for x in [liked.centre().x, liked.high.x + 0.5] {
        let rect = beside_leader(x);
        let gap = (rect.low.x - x).max(x - rect.high.x);
        assert!(gap >= LEADER_CLEARANCE, "{x}: {rect:?}");
    }
}

#[test]
fn a_label_keeps_away_from_a_mark_that_it_does_not_name() {
    let tag = tag("ψ", MIDDLE, 40.0);
    let among = |marks: Vec<P2>| {
        let mut sheet = blank(vec![tag.clone()]);
        sheet.ink.blot(&MIDDLE, 12.0, 6.0);
        sheet.marks = marks;
        tag.rect(placed(&sheet, &[])["ψ"])
    };
    let mark = among(Vec::new()).grown(2.0).nearest(&MIDDLE);
    assert!((among(vec![mark]).nearest(&mark) - mark).norm() >= LEADER_GAP);
}

#[test]
fn a_leader_does_not_run_over_another_point() {
    let led = LabelBox {
        led: true,
        ..tag("led", MIDDLE, 20.0)
    };
    let leader = |boxes| {
        let offsets = placed(&blank(boxes), &[("joint", [-80.0, 80.0])]);
        led.leader(offsets["led"]).unwrap()
    };
    let [from, to] = leader(vec![led.clone()]);
    let joint = tag("joint", from.lerp(&to, 0.5), 8.0);
    let point = Rect::around(joint.anchor, P2::repeat(2.0 * LEADER_CLEARANCE));
    assert!(!point.meets_segment(leader(vec![led.clone(), joint])));
}

#[test]
fn a_small_label_leaves_the_only_clear_place_to_a_large_one() {
    let [small, large] = [("small", 80.0, 6.0), ("large", 120.0, 50.0)]
        .map(|(id, y, width)| tag(id, P2::new(100.0, y), width));
    let mut sheet = blank(vec![small, large.clone()]);
    let clearing = Rect::around(P2::new(100.0, 100.0), P2::new(56.0, 14.0));
    for (x, y) in (0..200).flat_map(|x| (0..200).map(move |y| (x, y))) {
        let point = P2::new(x.into(), y.into());
        if !clearing.contains(&point) {
            sheet.ink.blot(&point, 0.0, 1.0);
        }
    }
    let rect = large.rect(placed(&sheet, &[])["large"]);
    assert!(clearing.contains(&rect.centre()), "{rect:?}");
}

#[test]
fn a_leader_ends_at_words_and_not_at_an_empty_corner() {
    let text = Text::from("external extreme").line("ψ = 1°");
    let tag = label_box("ψ", &text, Default::default(), MIDDLE, 0.0);
    let [long, short] = tag.line_widths[..] else {
        panic!("{:?}", tag.line_widths);
    };
    assert!((long - tag.size.x).abs() < 1e-9 && short < long / 2.0);
    let offset = -tag.size / 2.0 - P2::repeat(10.0);
    let [_, end] = tag.leader(offset).unwrap();
    assert!(end.y < tag.rect(offset).centre().y + 1.0, "{end}");
}
