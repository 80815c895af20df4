//! The ink that labels should keep off.

use crate::figure::{P2, Rect};

/// How much is drawn where, on a coarse grid.
pub struct InkMap {
    pub(super) area: Rect,
    cell: f64,
    columns: usize,
    cells: Vec<f32>,
}

impl InkMap {
    pub fn new(area: Rect) -> Self {
        let cell = (area.size().max() / 400.0).max(1.6);
        let [columns, rows] = [0, 1].map(|axis| (area.size()[axis] / cell) as usize + 2);
        Self {
            area,
            cell,
            columns,
            cells: vec![0.0; columns * rows],
        }
    }

    fn index(&self, point: &P2) -> [usize; 2] {
        let inside = self.area.nearest(point) - self.area.low;
        [
            (inside.x / self.cell) as usize,
            (inside.y / self.cell) as usize,
        ]
    }

    /// Inks the cells within `reach` of a path.
    pub fn stroke(&mut self, path: &[P2], reach: f64, weight: f32) {
        for pair in path.windows(2) {
            if !Rect::holding([pair[0], pair[1]]).meets(&self.area) {
                continue;
            }
            let steps = ((pair[1] - pair[0]).norm() / self.cell.max(reach))
                .ceil()
                .clamp(1.0, 4000.0);
            for point in
                (0..=steps as usize).map(|step| pair[0].lerp(&pair[1], step as f64 / steps))
            {
                self.blot(&point, reach, weight);
            }
        }
    }

    pub fn blot(&mut self, point: &P2, reach: f64, weight: f32) {
        if self.area.contains(point) {
            let [left, top] = self.index(&point.add_scalar(-reach));
            let [right, bottom] = self.index(&point.add_scalar(reach));
            for row in top..=bottom {
                self.cells[row * self.columns..][left..=right]
                    .iter_mut()
                    .for_each(|cell| *cell = cell.max(weight));
            }
        }
    }

    /// The inked area within `rect`.
    pub(super) fn within(&self, rect: &Rect) -> f64 {
        let [left, top] = self.index(&rect.low);
        let [right, bottom] = self.index(&rect.high);
        let sum: f32 = (top..=bottom)
            .map(|row| {
                self.cells[row * self.columns..][left..=right]
                    .iter()
                    .sum::<f32>()
            })
            .sum();
        f64::from(sum) * self.cell * self.cell
    }
}
