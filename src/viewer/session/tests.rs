use super::*;

fn session(name: &str) -> Session {
    Session::new(
        Document::open(name.as_ref()).unwrap(),
        None,
        View::default(),
    )
}

fn crank(session: &Session) -> f64 {
    session.document.design.values[0]
}

#[test]
fn a_drag_is_one_step_of_undo_and_keeps_to_its_assembly() {
    let mut session = session("five-link");
    session.choose_circuit(2);
    for a in 46..=55 {
        let before = session.pose();
        session.document.set("a", &a.to_string()).unwrap();
        session.follow_edits();
        assert!((session.pose().psi - before.psi).abs() < 0.05 && session.view.circuit == 2);
    }
    session.settle();
    session.undo();
    assert!(crank(&session) == 45.0 && !session.can_undo() && !session.is_modified());
    session.redo();
    assert!(crank(&session) == 55.0 && session.is_modified());
}

#[test]
fn a_pulled_crank_stops_at_its_dead_point_and_a_typed_angle_shows_the_failure() {
    let mut session = session("five-link");
    session.choose_circuit(3);
    session.set_input(60f64.to_radians());
    for degrees in 61..120 {
        session.pull_input(f64::from(degrees).to_radians());
    }
    assert!((crate::geometry::angle::degrees(session.pose().phi) - 87.689_575_847).abs() < 1e-6);
    assert!(matches!(
        Cursor::of(&session.current_view(), &session.mechanism),
        Ok(Cursor::Time(_))
    ));
    session.set_input(120f64.to_radians());
    assert!(!session.pose().closes());
}

#[test]
fn the_next_assembly_goes_through_all_four_and_comes_back() {
    let mut session = session("five-link");
    session.set_input(0.0);
    let angles = [0; 5].map(|_| {
        session.next_assembly();
        crate::geometry::angle::degrees(session.pose().psi).round()
    });
    assert_eq!(angles, [296.0, 199.0, 223.0, 86.0, 296.0]);
}

#[test]
fn a_broken_file_keeps_the_last_good_state_and_a_mended_one_reloads() {
    let folder = tempfile::tempdir().unwrap();
    let (path, mut session) = (folder.path().join("m.json"), session("five-link"));
    session.save(&path).unwrap();
    let good = std::fs::read_to_string(&path).unwrap();
    std::fs::write(&path, good.replace("45,", "45")).unwrap();
    session.reload();
    assert!(crank(&session) == 45.0 && session.message.as_ref().unwrap().is_error);

    session.document.set("a", "30").unwrap();
    std::fs::write(&path, good.replace("\"a\": 45", "/* longer */ \"a\": 50")).unwrap();
    session.reload();
    assert!(crank(&session) == 50.0 && !session.is_modified());
    session.undo();
    assert!(crank(&session) == 30.0 && session.document.to_text().contains("/* longer */"));
}

#[test]
fn an_edited_loop_is_searched_in_the_background() {
    let mut session = session("rccc");
    session.document.set("a1", "35").unwrap();
    session.follow_edits();
    assert!(session.is_searching());
    while session.is_searching() {
        std::thread::yield_now();
        session.follow_edits();
    }
    assert!(session.pose().closes() && session.mechanism.design.chain.rows[0].numbers[0] == 35.0);
}
