//! Text with subscripts and superscripts. There is no markup, so a user's words can never turn into any.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Script {
    Normal,
    Sub,
    Super,
    /// Normal text that starts a new line.
    NewLine,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text(pub Vec<(String, Script)>);

impl<T: AsRef<str>> From<T> for Text {
    fn from(words: T) -> Self {
        Self::default().then(words)
    }
}

impl Text {
    fn with(mut self, words: impl AsRef<str>, script: Script) -> Self {
        // No format can hold control characters as text.
        let printable = |letter: char| {
            if letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}') {
                ' '
            } else {
                letter
            }
        };
        self.0
            .push((words.as_ref().chars().map(printable).collect(), script));
        self
    }

    pub fn then(self, words: impl AsRef<str>) -> Self {
        self.with(words, Script::Normal)
    }

    pub fn sub(self, words: impl AsRef<str>) -> Self {
        self.with(words, Script::Sub)
    }

    pub fn sup(self, words: impl AsRef<str>) -> Self {
        self.with(words, Script::Super)
    }

    pub fn line(self, words: impl AsRef<str>) -> Self {
        self.with(words, Script::NewLine)
    }

    /// On one line, for formats without subscripts: a_CB^n.
    pub fn plain(&self) -> String {
        let spans = self.0.iter().filter(|(words, _)| !words.is_empty());
        spans
            .flat_map(|(words, script)| [["", "_", "^", ", "][*script as usize], words])
            .collect()
    }
}
