//! The views saved in the mechanism file.

use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use crate::viewer::ui::viewport::Viewport;
use crate::viewer::ui::widgets::button;
use bevy_egui::egui::{self, Ui};

pub fn show(ui: &mut Ui, name: &mut String, session: &mut Session, viewport: &Viewport) -> bool {
    ui.label("A view keeps the camera, step, layers, crank angle, style and label positions.\nThe command “linkwright figure FILE --view NAME” draws it again.");
    ui.add_space(6.0);
    let mut finished = false;
    egui::Grid::new("views").show(ui, |ui| {
        for (saved, view) in session.document.views.clone() {
            ui.label(&saved);
            if ui.button("Show").clicked() {
                session.show_view(view);
                finished = true;
            }
            if ui
                .button("Update")
                .on_hover_text("Replace it with the present view")
                .clicked()
            {
                session
                    .document
                    .views
                    .insert(saved.clone(), viewport.view(session));
            }
            if ui.button("Delete").clicked() {
                session.document.views.remove(&saved);
            }
            ui.end_row();
        }
    });
    ui.horizontal(|ui| {
        let field = ui
            .add(egui::TextEdit::singleline(name).hint_text("name for the present view"))
            .named("view name");
        let entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
        if (ui
            .add_enabled(!name.trim().is_empty(), egui::Button::new("Add"))
            .named("Add")
            .clicked()
            || entered)
            && !name.trim().is_empty()
        {
            session.document.views.insert(
                std::mem::take(name).trim().to_owned(),
                viewport.view(session),
            );
        }
    });
    ui.add_space(6.0);
    button(ui, "Close") || finished
}
