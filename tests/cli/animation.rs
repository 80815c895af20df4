//! GIFs and numbered frames, read back.

use super::{Desk, NAME, named_desk};

/// Each frame as it is seen, with its delay, and the width.
fn frames(desk: &Desk, name: &str) -> (Vec<(Vec<u8>, u16)>, usize) {
    let mut decoder = gif::DecodeOptions::new()
        .read_info(std::io::Cursor::new(desk.bytes(name)))
        .unwrap();
    let [width, height] = [decoder.width(), decoder.height()];
    let mut frames = Vec::<(Vec<u8>, u16)>::new();
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        assert_eq!((frame.width, frame.height), (width, height));
        let seen = |(index, colour): (usize, &u8)| {
            if Some(*colour) == frame.transparent {
                frames.last().unwrap().0[index]
            } else {
                *colour
            }
        };
        frames.push((
            frame.buffer.iter().enumerate().map(seen).collect(),
            frame.delay,
        ));
    }
    assert_eq!(decoder.repeat(), gif::Repeat::Infinite);
    (frames, width.into())
}

#[test]
fn a_cycle_loops_and_only_the_mechanism_moves() {
    let desk = named_desk();
    desk.ok("animate m.json --frames 12 --fps 30 -o a.gif");
    let (frames, width) = frames(&desk, "a.gif");
    assert_eq!(
        (
            frames.len(),
            frames.iter().map(|frame| frame.1).sum::<u16>()
        ),
        (12, 40)
    );
    assert!(
        desk.bytes("a.gif")
            .windows(NAME.len())
            .any(|bytes| bytes == NAME.as_bytes())
    );
    for pair in frames.windows(2) {
        let changed: Vec<usize> = (0..pair[0].0.len())
            .filter(|pixel| pair[0].0[*pixel] != pair[1].0[*pixel])
            .collect();
        // The torus's left side and the title have nothing moving near them.
        assert!(
            (500..pair[0].0.len() / 20).contains(&changed.len())
                && changed.iter().all(|pixel| pixel % width > width / 5
                    && pixel / width < pair[0].0.len() / width * 19 / 20)
        );
    }
}

#[test]
fn the_steps_are_held_and_the_torus_is_swept() {
    let desk = Desk::new();
    desk.ok("animate five-link --steps --dpi 80 -o a.gif");
    let (frames, _) = frames(&desk, "a.gif");
    assert_eq!(
        (
            frames.iter().filter(|frame| frame.1 == 250).count(),
            frames.len()
        ),
        (9, 48)
    );
}

#[test]
fn frames_are_numbered_and_of_one_size() {
    let desk = Desk::new();
    desk.ok("animate four-bar --show velocities --frames 3 --dpi 80 -o f.png");
    let frames = ["f-0000.png", "f-0001.png", "f-0002.png"]
        .map(|name| resvg::tiny_skia::Pixmap::decode_png(&desk.bytes(name)).unwrap());
    assert!(
        frames
            .iter()
            .all(|frame| frame.height() == frames[0].height())
            && frames[0] != frames[1]
    );
    assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 3);
}

#[test]
fn frames_left_from_a_longer_run_are_named_and_kept() {
    let desk = Desk::new();
    desk.put("f-2024-0009.png", "of another series");
    let warning = |frames: usize| {
        desk.fails(
            0,
            &format!("animate four-bar --frames {frames} --dpi 30 -o f.png"),
        )
    };
    assert_eq!(warning(6), "");
    assert!(warning(5).contains("f-0005.png is not part"));
    assert!(warning(3).contains("3 older frames, f-0003.png to f-0005.png"));
    assert!(desk.path("f-0005.png").exists());
}
