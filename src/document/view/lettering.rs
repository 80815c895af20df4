//! Editing the author's words in a view.

use super::View;

impl View {
    pub fn note_id(index: usize) -> String {
        format!("note {}", index + 1)
    }

    pub fn distance_id(index: usize) -> String {
        format!("distance {}", index + 1)
    }
}

#[cfg(feature = "viewer")]
impl View {
    pub fn has_words_of(&self, other: &Self) -> bool {
        self.wording == other.wording
            && self.callouts == other.callouts
            && self.distances == other.distances
    }

    /// Takes the labels' places, words and style from `other`.
    pub fn with_lettering_of(self, other: &Self) -> Self {
        Self {
            labels: other.labels.clone(),
            wording: other.wording.clone(),
            callouts: other.callouts.clone(),
            distances: other.distances.clone(),
            font: other.font,
            font_pt: other.font_pt,
            decimals: other.decimals,
            language: other.language,
            decimal_mark: other.decimal_mark,
            ..self
        }
    }

    fn note_index(&self, id: &str) -> Option<usize> {
        (0..self.callouts.len()).find(|index| Self::note_id(*index) == id)
    }

    /// The author's words for a label, if it has any.
    pub fn words_of(&self, id: &str) -> Option<&str> {
        let note = self.note_index(id).map(|index| &self.callouts[index].text);
        self.wording.get(id).or(note).map(String::as_str)
    }

    /// No words hide the label, and `None` gives it its usual ones. A note has none, and goes.
    pub fn reword(&mut self, id: &str, words: Option<String>) {
        self.wording.remove(id);
        match (self.note_index(id), words) {
            (Some(index), Some(words)) if !words.trim().is_empty() => {
                self.callouts[index].text = words
            }
            (Some(_), _) => self.remove_addition(id),
            (None, words) => self
                .wording
                .extend(words.map(|words| (id.to_owned(), words))),
        }
    }

    /// The ids of the notes, the dimensions and the reworded labels.
    pub fn addition_ids(&self) -> Vec<String> {
        let notes = (0..self.callouts.len()).map(Self::note_id);
        let mut ids: Vec<String> = notes
            .chain((0..self.distances.len()).map(Self::distance_id))
            .collect();
        let reworded: Vec<String> = self
            .wording
            .keys()
            .filter(|id| !ids.contains(id))
            .cloned()
            .collect();
        ids.extend(reworded);
        ids
    }

    /// Notes and dimensions are numbered in order, so the words and places of the later ones move up.
    pub fn remove_addition(&mut self, id: &str) {
        self.wording.remove(id);
        let distance = (0..self.distances.len()).find(|index| Self::distance_id(*index) == id);
        let (later, id_of): (_, fn(usize) -> String) = if let Some(index) = self.note_index(id) {
            self.callouts.remove(index);
            (index..self.callouts.len(), Self::note_id)
        } else if let Some(index) = distance {
            self.distances.remove(index);
            (index..self.distances.len(), Self::distance_id)
        } else {
            return;
        };
        self.labels.remove(id);
        for index in later {
            let words = self.wording.remove(&id_of(index + 1));
            self.wording
                .extend(words.map(|words| (id_of(index), words)));
            let place = self.labels.remove(&id_of(index + 1));
            self.labels.extend(place.map(|place| (id_of(index), place)));
        }
    }
}
