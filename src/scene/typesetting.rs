//! Which letters are symbols, and so are set in italics as a journal sets them.

/// After a lone "a" or "A", these show it to be a symbol and no article.
const LINKING_WORDS: [&str; 13] = [
    "about", "along", "and", "at", "from", "in", "is", "lies", "of", "on", "or", "to", "with",
];

fn is_greek(letter: char) -> bool {
    matches!(letter, 'α'..='ω' | 'ϑ' | 'ϕ')
}

/// A letter of Russian or Azerbaijani that English lacks.
fn is_foreign(letter: &char) -> bool {
    matches!(letter, 'Ѐ'..='ӿ') || "ÇçƏəĞğİıÖöŞşÜü".contains(*letter)
}

/// Whether the word between `before` and `after` names a point, a link or a quantity.
fn is_symbol(word: &[char], before: &[char], after: &[char], is_english: bool) -> bool {
    let follows_number = matches!(before, [.., digit, ' '] if digit.is_ascii_digit());
    let is_unit = follows_number
        || matches!(before, [.., '(' | '/'] | [.., 'p', 'e', 'r', ' '])
        || after.starts_with(&['/', 's']);
    let next: String = after
        .iter()
        .skip(1)
        .take_while(|letter| letter.is_alphabetic())
        .collect();

    let is_article = is_english
        && after.first() == Some(&' ')
        && next.chars().count() > 1
        && !LINKING_WORDS.contains(&next.as_str());
    match word {
        ['m' | 's'] if is_unit => false,
        ['a' | 'A'] if is_article => false,
        ['d'] if after.first() == Some(&'²') => false,
        ['Δ'] => false,
        // An Azerbaijani suffix, as in B-a.
        ['a' | 'e' | 'i' | 'u'] if !is_english && before.ends_with(&['-']) => false,
        // In other alphabets many words have one letter, so it must stand alone.
        [letter] if !letter.is_ascii() && !is_greek(*letter) => {
            before.is_empty() && !matches!(after, [' ' | '/' | '.', ..])
        }
        [_] | ['x' | 'y' | 'z', 'A'..='Z'] => true,
        _ => word.len() <= 3 && word.iter().all(char::is_ascii_uppercase),
    }
}

/// For each letter, whether it is italic. Digits, units and words are upright.
pub fn italics(letters: &[char]) -> Vec<bool> {
    let is_letter = |letter: &char| letter.is_alphabetic() && *letter != 'ₓ';
    let is_english = !letters.iter().any(is_foreign);
    let mut italic = Vec::with_capacity(letters.len());
    for word in letters.chunk_by(|a, b| is_letter(a) == is_letter(b)) {
        let before = &letters[..italic.len()];
        let after = &letters[italic.len() + word.len()..];
        match word {
            // The d of a derivative is an operator.
            ['d', symbol] if is_greek(*symbol) => italic.extend([false, true]),
            _ => italic.extend(vec![
                is_letter(&word[0])
                    && is_symbol(word, before, after, is_english);
                word.len()
            ]),
        }
    }
    italic
}

#[cfg(test)]
mod tests {
    #[test]
    fn symbols_are_italic_and_words_digits_and_units_are_not() {
        let cases = [
            ("ψ = 71.6°", "ψ"),
            ("ED circle", "ED"),
            ("d²ψ/dφ² (rad/rad²)", "ψφ"),
            ("a = 45 mm, s = 0.4 m, 2 m/s", "as"),
            ("A roller runs on a circle of radius a about A.", "aA"),
            ("RSSR, 5 μm, l₁", "l"),
            ("В точке и с краю", ""),
            ("Б", "Б"),
            ("м/с² на 1 м, а k в 2 с", "k"),
            ("м.", ""),
            ("a вокруг A с радиусом", "aA"),
            ("A radiuslu çevrə, 2 m/san, B-a, C-ə", "ABC"),
        ];
        for (words, expected) in cases {
            let letters: Vec<char> = words.chars().collect();
            let italic = letters
                .iter()
                .zip(super::italics(&letters))
                .filter(|(_, italic)| *italic);
            assert_eq!(
                italic.map(|(letter, _)| letter).collect::<String>(),
                expected,
                "{words}"
            );
        }
    }
}
