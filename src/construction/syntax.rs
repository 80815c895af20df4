//! The grammar of a line: `name = expression`, and perhaps a `# comment`.

use super::fault::Slip;
use super::limits;
use crate::language::{Message, message, t};
use std::ops::Range;
use winnow::Parser;
use winnow::ascii::{digit0, digit1};
use winnow::combinator::{
    Infix, Prefix, alt, cut_err, eof, expression, fail, opt, preceded, separated, terminated,
};
use winnow::error::{ContextError, ErrMode};
use winnow::stream::{LocatingSlice, Location};
use winnow::token::{one_of, take_while};

#[derive(Clone, Debug, PartialEq)]
pub struct Expression {
    pub term: Term,
    /// In bytes of the line.
    pub span: Range<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Number(f64),
    Name(String),
    /// An operator is a function whose name is its sign.
    Call(String, Vec<Expression>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Definition {
    pub name: String,
    pub name_offset: usize,
    pub expression: Expression,
}

type Input<'a> = LocatingSlice<&'a str>;
/// Its context is what was expected.
type Failure = ErrMode<ContextError<Message>>;
type Parsed<T> = Result<T, Failure>;

const MINUS: [char; 3] = ['-', '−', '–'];
const TIMES: [char; 3] = ['*', '×', '·'];

fn starts_name(letter: char) -> bool {
    letter.is_alphabetic() || letter == '_'
}

pub fn continues_name(letter: char) -> bool {
    let is_accent = ('\u{300}'..='\u{36f}').contains(&letter);
    letter.is_alphanumeric() || is_accent || matches!(letter, '_' | '\'' | '′' | '″' | '’')
}

/// Letters of any alphabet, then also digits, subscripts and primes.
pub fn is_name(text: &str) -> bool {
    text.starts_with(starts_name) && text.chars().all(continues_name)
}

fn spaces(input: &mut Input) -> Parsed<()> {
    take_while(0.., char::is_whitespace)
        .void()
        .parse_next(input)
}

/// `token` with its span, and the spaces after it.
fn spaced<'a, T>(
    token: impl Parser<Input<'a>, T, Failure>,
) -> impl Parser<Input<'a>, (T, Range<usize>), Failure> {
    terminated(token.with_span(), spaces)
}

fn name(input: &mut Input) -> Parsed<(String, Range<usize>)> {
    let letters = (one_of(starts_name), take_while(0.., continues_name)).take();
    spaced(letters.map(str::to_owned)).parse_next(input)
}

fn number(input: &mut Input) -> Parsed<Expression> {
    let whole = (digit1, opt(('.', digit0))).void();
    let mantissa = alt((whole, ('.', digit1).void()));
    let exponent = (one_of(['e', 'E']), opt(one_of(['+', '-'])), digit1);
    let digits = (mantissa, opt(exponent)).take().parse_to();
    let (value, span) = spaced(terminated(digits, opt('°'))).parse_next(input)?;
    let term = Term::Number(value);
    Ok(Expression { term, span })
}

fn name_or_call(input: &mut Input) -> Parsed<Expression> {
    let (name, span) = name(input)?;
    if opt(spaced('(')).parse_next(input)?.is_none() {
        let term = Term::Name(name);
        return Ok(Expression { term, span });
    }
    let mut arguments = Vec::new();
    if !input.starts_with(')') {
        arguments = separated(1.., formula, spaced(',')).parse_next(input)?;
    }
    let (_, bracket) =
        cut_err(spaced(')').context(message!("syntax-comma-or-bracket"))).parse_next(input)?;
    Ok(Expression {
        term: Term::Call(name, arguments),
        span: span.start..bracket.end,
    })
}

fn bracketed(input: &mut Input) -> Parsed<Expression> {
    let closing = cut_err(spaced(')').context(message!("syntax-bracket")));
    let ((_, open), inner, (_, close)) = (spaced('('), formula, closing).parse_next(input)?;
    let span = open.start..close.end;
    Ok(Expression { span, ..inner })
}

fn operation(sign: &str, left: Expression, right: Expression) -> Parsed<Expression> {
    Ok(Expression {
        span: left.span.start..right.span.end,
        term: Term::Call(sign.to_owned(), vec![left, right]),
    })
}

fn negation(_: &mut Input, operand: Expression) -> Parsed<Expression> {
    Ok(Expression {
        span: operand.span.clone(),
        term: Term::Call("-".to_owned(), vec![operand]),
    })
}

const COMPARISON: i64 = 1;
const SUM: i64 = 3;
const PRODUCT: i64 = 5;
const SIGN: i64 = 7;
const POWER: i64 = 9;

fn prefix<'a>(input: &mut Input<'a>) -> Parsed<Prefix<Input<'a>, Expression, Failure>> {
    alt((
        spaced(one_of(MINUS)).map(|_| Prefix(SIGN, negation)),
        spaced('+').map(|_| Prefix(SIGN, |_, operand| Ok(operand))),
        cut_err(fail.context(message!("syntax-operand"))),
    ))
    .parse_next(input)
}

fn infix<'a>(input: &mut Input<'a>) -> Parsed<Infix<Input<'a>, Expression, Failure>> {
    use Infix::{Left, Neither, Right};
    let arithmetic = alt((
        '+'.map(|_| Left(SUM, |_, a, b| operation("+", a, b))),
        one_of(MINUS).map(|_| Left(SUM, |_, a, b| operation("-", a, b))),
        one_of(TIMES).map(|_| Left(PRODUCT, |_, a, b| operation("*", a, b))),
        '/'.map(|_| Left(PRODUCT, |_, a, b| operation("/", a, b))),
        '^'.map(|_| Right(POWER, |_, a, b| operation("^", a, b))),
    ));
    let comparison = alt((
        alt(("<=", "≤")).map(|_| Neither(COMPARISON, |_, a, b| operation("<=", a, b))),
        alt((">=", "≥")).map(|_| Neither(COMPARISON, |_, a, b| operation(">=", a, b))),
        "==".map(|_| Neither(COMPARISON, |_, a, b| operation("==", a, b))),
        '<'.map(|_| Neither(COMPARISON, |_, a, b| operation("<", a, b))),
        '>'.map(|_| Neither(COMPARISON, |_, a, b| operation(">", a, b))),
    ));
    terminated(alt((arithmetic, comparison)), spaces).parse_next(input)
}

fn formula(input: &mut Input) -> Parsed<Expression> {
    let start = input.current_token_start();
    let operand = alt((number, name_or_call, bracketed));
    let mut parsed = (expression(operand).prefix(prefix).infix(infix)).parse_next(input)?;
    // An operator's span is made of those of its operands, which leaves out a leading sign.
    parsed.span.start = start;
    Ok(parsed)
}

fn definition(input: &mut Input) -> Parsed<Definition> {
    let named = name.context(message!("syntax-name"));
    let (name, span) = preceded(spaces, named).parse_next(input)?;
    let mut equals = spaced('=').context(message!("syntax-equals"));
    equals.parse_next(input)?;
    let end = eof.context(message!("syntax-operator"));
    Ok(Definition {
        name,
        name_offset: span.start,
        expression: terminated(formula, end).parse_next(input)?,
    })
}

/// Refuses a line that would nest too deeply, before the parser can run out of stack on it.
fn check_limits(line: &str) -> Result<(), Slip> {
    let mut depth = 0usize;
    let mut operators = 0;
    for (letters, (offset, letter)) in line.char_indices().enumerate() {
        match letter {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            '+' | '/' | '^' | '<' | '>' | '=' | '≤' | '≥' => operators += 1,
            _ if MINUS.contains(&letter) || TIMES.contains(&letter) => operators += 1,
            _ => {}
        }
        let cause = if depth > limits::NESTING {
            t!("syntax-too-deep", limit = limits::NESTING)
        } else if operators > limits::OPERATORS {
            t!("syntax-too-many-operators", limit = limits::OPERATORS)
        } else if letters >= limits::LINE_LENGTH {
            t!("syntax-too-long", limit = limits::LINE_LENGTH)
        } else {
            continue;
        };
        return Err(Slip::new(offset, cause));
    }
    Ok(())
}

/// What stands at the start of `rest`, and what the writer may have meant by it.
fn found(before: &str, rest: &str) -> String {
    const LONGEST_SHOWN: usize = 24;
    let Some(first) = rest.chars().next() else {
        return t!("syntax-end").to_owned();
    };
    let letters = rest.chars().take_while(|letter| continues_name(*letter));
    let word: String = letters.take(LONGEST_SHOWN).collect();
    let follows_digit = before.ends_with(|letter: char| letter.is_ascii_digit());
    let hint = match first {
        ',' if follows_digit && rest[1..].starts_with(|next: char| next.is_ascii_digit()) => {
            t!("syntax-hint-decimal")
        }
        _ if follows_digit && (starts_name(first) || first == '(') => {
            t!("syntax-hint-product")
        }
        ';' => t!("syntax-hint-semicolon"),
        _ => "",
    };
    if word.is_empty() {
        t!("syntax-found", word = first.escape_debug(), hint)
    } else {
        t!("syntax-found", word, hint)
    }
}

/// `None` for a line that is blank, or only a comment.
pub fn parse(line: &str) -> Result<Option<Definition>, Slip> {
    let code = line.split('#').next().unwrap_or_default().trim_end();
    if code.is_empty() {
        return Ok(None);
    }
    check_limits(code)?;
    let parsed = definition.parse(LocatingSlice::new(code));
    parsed.map(Some).map_err(|error| {
        let expected = error.inner().context().next().copied();
        let expected = expected.unwrap_or(message!("syntax-expression"));
        let (before, rest) = code.split_at(error.offset());
        let cause = t!("syntax-expected", expected, found = found(before, rest));
        Slip::new(error.offset(), cause)
    })
}
