//! GIFs, videos and numbered frames, read back.

use super::{Desk, NAME, list, named_desk, tool};
use resvg::tiny_skia::Pixmap;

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
        .map(|name| Pixmap::decode_png(&desk.bytes(name)).unwrap());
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

#[test]
fn a_gif_on_a_transparent_background_leaves_no_trail() {
    let desk = Desk::new();
    let line = "animate four-bar --frames 3 --dpi 80 --background transparent";
    desk.ok(&format!("{line} -o a.gif"));
    desk.ok(&format!("{line} -o f.png"));
    let bytes = desk.bytes("a.gif");
    let mut decoder = gif::DecodeOptions::new().read_info(&bytes[..]).unwrap();
    for name in ["f-0000.png", "f-0001.png", "f-0002.png"] {
        let picture = Pixmap::decode_png(&desk.bytes(name)).unwrap();
        let frame = decoder.read_next_frame().unwrap().unwrap();
        assert_eq!(frame.dispose, gif::DisposalMethod::Background);
        for (alpha, is_clear) in [(0, true), (255, false)] {
            let mut pixels = Vec::from_iter(picture.pixels().iter().zip(frame.buffer.iter()));
            pixels.retain(|(pixel, _)| pixel.alpha() == alpha);
            let agrees = |(_, colour): &(_, &u8)| (Some(**colour) == frame.transparent) == is_clear;
            assert!(pixels.len() > 100 && pixels.iter().all(agrees), "{name}");
        }
    }
}

#[test]
fn an_mp4_is_what_slides_can_play_and_shows_our_frames() {
    let desk = named_desk();
    // It is 301 pixels wide.
    let line = "animate m.json --frames 6 --fps 12 --dpi 90";
    desk.ok(&format!("{line} -o f.png"));
    let warning = desk.fails(0, &format!("{line} --background transparent -o a.mp4"));
    assert!(warning.contains("cannot be transparent"));
    let probe = ["-of", "json", "-show_streams", "-show_format", "a.mp4"];
    let probed: serde_json::Value = serde_json::from_str(&tool(&desk, "ffprobe", &probe)).unwrap();
    let [video] = &list(&probed["streams"])[..] else {
        panic!("{probed}")
    };
    let facts = ["codec_name", "pix_fmt", "nb_frames", "duration"].map(|key| &video[key]);
    assert_eq!(facts, ["h264", "yuv420p", "6", "0.500000"]);
    assert_eq!(probed["format"]["tags"]["title"], NAME);
    let bytes = desk.bytes("a.mp4");
    let place = |atom: &[u8]| bytes.windows(4).position(|four| four == atom).unwrap();
    assert!(place(b"moov") < place(b"mdat"));

    tool(
        &desk,
        "ffmpeg",
        &["-i", "a.mp4", "-start_number", "0", "v-%04d.png"],
    );
    let picture = |name: &str| Pixmap::decode_png(&desk.bytes(name)).unwrap();
    let theirs = picture("v-0003.png");
    assert_eq!((theirs.width(), theirs.height() % 2), (302, 0));
    let difference = |ours: Pixmap| {
        let rows = ours
            .data()
            .chunks(4 * 301)
            .zip(theirs.data().chunks(4 * 302));
        let channels = rows.flat_map(|(ours, theirs)| ours.iter().zip(theirs));
        let sum: f64 = channels.map(|(a, b)| f64::from(a.abs_diff(*b))).sum();
        sum / ours.data().len() as f64
    };
    let [same, other] = ["f-0003.png", "f-0002.png"].map(|name| difference(picture(name)));
    assert!(same < 3.0 && same < other, "{same} {other}");
}

#[test]
fn an_mp4_of_steps_holds_each() {
    let desk = Desk::new();
    let steps = r#"[{"make": ["A = point(0, 0, 0)"]}, {"make": ["B = point(1, 1, 0)"]}]"#;
    let file = format!(r#"{{"kind": "construction", "dimensions": {{}}, "steps": {steps}}}"#);
    desk.put("c.json", file);
    desk.ok("animate c.json --fps 4 --dpi 40 -o a.mp4");
    let probe = ["-of", "csv", "-show_entries", "stream=nb_frames", "a.mp4"];
    assert_eq!(tool(&desk, "ffprobe", &probe).trim(), "stream,20");
}

#[cfg(unix)]
#[test]
fn an_mp4_that_cannot_be_made_says_why_and_leaves_the_old_file() {
    use std::os::unix::fs::symlink;
    let desk = Desk::new();
    desk.put("a.mp4", "old");
    let complaint = || {
        let mut command = desk.command("animate four-bar --frames 3 -o a.mp4");
        let folder = desk.path("");
        let output = command
            .env("PATH", &folder)
            .env("TMPDIR", &folder)
            .output()
            .unwrap();
        assert_eq!(output.status.code(), Some(1));
        String::from_utf8(output.stderr).unwrap()
    };
    let missing = complaint();
    assert!(
        ["winget", "brew", "apt"]
            .iter()
            .all(|way| missing.contains(way))
    );
    // A shell takes ffmpeg's options for wrong ones, says so, and reads no frame.
    symlink("/bin/sh", desk.path("ffmpeg")).unwrap();
    assert!(complaint().contains("ffmpeg could not make the video: ffmpeg: "));
    assert_eq!(desk.text("a.mp4"), "old");
    assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 2);
}
