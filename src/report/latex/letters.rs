//! Each character as something that pdflatex can set in Computer Modern.

use super::cyrillic;

/// The Greek alphabet from α and from Α, in the order of Unicode. A capital that looks Latin is the Latin one.
const SMALL_GREEK: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi
    o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega";
const CAPITAL_GREEK: &str = r"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P \Sigma \Sigma T \Upsilon \Phi
    X \Psi \Omega";
/// An accent, the letters that have it, and the same letters without.
const GREEK_ACCENTS: [(&str, &str, &str); 3] = [
    (r"\acute", "άέήίόύώΆΈΉΊΌΎΏ", "αεηιουωΑΕΗΙΟΥΩ"),
    (r"\ddot", "ϊϋΪΫ", "ιυΙΥ"),
    (r"\acute", "ΐΰ", "ϊϋ"),
];
/// Each sign, followed by its maths.
const SIGNS: &str = r"< < > > | | \ \backslash { \{ } \} $ \$ − - ± \pm ∓ \mp × \times ÷ \div · \cdot ⋅ \cdot • \bullet
    ° {}^\circ ˚ {}^\circ º {}^\circ ′ {}' ″ {}'' ≤ \leq ≥ \geq ≠ \neq ≈ \approx ≡ \equiv ∞ \infty √ \surd ∂ \partial
    ∑ \Sigma ∫ \smallint ∆ \Delta ∇ \nabla ∠ \angle ⊥ \perp ∥ \parallel ∈ \in → \rightarrow ← \leftarrow ↑ \uparrow
    ↓ \downarrow ↔ \leftrightarrow ⇒ \Rightarrow ⌀ \oslash ∅ \emptyset ℓ \ell ¬ \neg § \mathsection ¶ \mathparagraph
    † \dagger £ \mathsterling ½ \frac12 ¼ \frac14 ¾ \frac34 µ \mu Ω \Omega ϑ \vartheta ϕ \phi ϖ \varpi ϱ \varrho
    ϵ \epsilon ϰ \kappa ₓ {}_x ₊ {}_+ ₋ {}_- ⁺ {}^+ ⁻ {}^- ⁿ {}^n";
/// Latin letters and signs that only the T1 encoding has.
const ONLY_IN_T1: &str = "ÐðÞþĄąĐđĘęĮįŊŋŲų„‚‹›";
/// Latin letters that LaTeX does not know.
const UNKNOWN_LATIN: &str = "ĦħĸĿŀŉŦŧſ";
/// Other characters that LaTeX knows as they are.
const KNOWN: &str = "ȘșȚț‘’“”–—…¡¿©®™€‰";

pub fn position(letters: &str, letter: char) -> Option<usize> {
    letters.chars().position(|other| other == letter)
}

fn maths(letter: char) -> Option<String> {
    let nth = |names: &'static str, first: char| {
        names
            .split_whitespace()
            .nth(letter as usize - first as usize)
    };
    let accented = |(accent, with, without): &(&str, &str, &str)| {
        let bare = without.chars().nth(position(with, letter)?)?;
        Some(format!("{accent}{{{}}}", maths(bare)?))
    };
    let sign = || {
        let mut entries = SIGNS.split_whitespace();
        let mut pairs = std::iter::from_fn(|| entries.next().zip(entries.next()));
        let (_, maths) = pairs.find(|(sign, _)| sign.starts_with(letter))?;
        Some(maths.to_owned())
    };
    match letter {
        'α'..='ω' => nth(SMALL_GREEK, 'α').map(str::to_owned),
        'Α'..='Ω' => nth(CAPITAL_GREEK, 'Α').map(|name| format!(r"\mathrm{{{name}}}")),
        _ => position("₀₁₂₃₄₅₆₇₈₉", letter)
            .map(|digit| format!("{{}}_{digit}"))
            .or_else(|| position("⁰¹²³⁴⁵⁶⁷⁸⁹", letter).map(|digit| format!("{{}}^{digit}")))
            .or_else(|| GREEK_ACCENTS.iter().find_map(accented))
            .or_else(sign),
    }
}

/// What stands for a character that the fonts lack.
pub fn code(letter: char) -> String {
    format!(r"\mbox{{[U+{:04X}]}}\allowbreak{{}}", u32::from(letter))
}

/// Never fails, and never gives anything that TeX would obey in the user's name.
pub fn typeset(letter: char) -> String {
    if let Some(maths) = maths(letter) {
        return format!("${maths}$");
    }
    match letter {
        '&' | '%' | '#' | '_' => format!(r"\{letter}"),
        '~' | '^' | '`' => format!(r"\{letter}{{}}"),
        // After the end of a row these would be read as its options.
        '[' | ']' | '*' => format!("{{{letter}}}"),
        '"' => r"\texttt{\char34}".to_owned(),
        // The schwa is a turned e.
        'ə' | 'ǝ' => r"\rotatebox[origin=c]{180}{e}".to_owned(),
        'Ə' => r"\scalebox{1.5}{\rotatebox[origin=c]{180}{e}}".to_owned(),
        _ if ONLY_IN_T1.contains(letter) => format!(r"{{\fontencoding{{T1}}\selectfont {letter}}}"),
        _ if UNKNOWN_LATIN.contains(letter) => code(letter),
        ' '..='~' | 'À'..='ž' => letter.to_string(),
        _ if KNOWN.contains(letter) || cyrillic::has(letter) => letter.to_string(),
        _ => code(letter),
    }
}
