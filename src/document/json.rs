//! JSON as people write it, with comments and trailing commas, into plain values.

use crate::error::{Result, input_error};
use crate::language::t;
use jsonc_parser::{CollectOptions, ParseOptions, ast};
use serde_json::{Map, Value};

const DEEPEST: usize = 64;

pub fn options() -> ParseOptions {
    // Without its comma, `45,5` could be read as two values; it must be an error instead.
    ParseOptions {
        allow_missing_commas: false,
        ..ParseOptions::default()
    }
}

pub fn parse(text: &str) -> Result<Value> {
    let parsed = jsonc_parser::parse_to_ast(text, &CollectOptions::default(), &options()).map_err(
        |error| {
            let (before, after) = text
                .split_at_checked(error.range().start)
                .unwrap_or((text, ""));
            let in_number = before
                .trim_end_matches(|letter: char| letter.is_ascii_digit())
                .strip_suffix(',');
            let hint = match error.kind() {
                jsonc_parser::errors::ParseErrorKind::NestingDepthExceeded => return too_deep(),
                _ if after.starts_with(['“', '”', '„', '‘', '’']) => {
                    Some(t!("json-straight-quotes"))
                }
                _ if in_number.is_some_and(|start| {
                    start.ends_with(|letter: char| letter.is_ascii_digit())
                }) =>
                {
                    Some(t!("json-decimal-comma"))
                }
                _ => None,
            };
            let hint = hint.map(|hint| format!("; {hint}")).unwrap_or_default();
            input_error!(
                "json-invalid",
                line = error.line_display(),
                column = error.column_display(),
                cause = error.kind(),
                hint
            )
        },
    )?;
    plain(
        &parsed.value.ok_or_else(|| input_error!("json-empty"))?,
        text,
        1,
    )
}

fn too_deep() -> crate::Error {
    input_error!("json-too-deep", most = DEEPEST)
}

fn plain(value: &ast::Value, text: &str, depth: usize) -> Result<Value> {
    if depth > DEEPEST {
        return Err(too_deep());
    }
    Ok(match value {
        ast::Value::StringLit(literal) => literal.value.as_ref().into(),
        // What JSON cannot hold, such as NaN or 1e999, goes on as text and is refused where its field is known.
        ast::Value::NumberLit(literal) => literal
            .value
            .parse()
            .map_or_else(|_| literal.value.into(), Value::Number),
        ast::Value::BooleanLit(literal) => literal.value.into(),
        ast::Value::NullKeyword(_) => Value::Null,
        ast::Value::Array(array) => array
            .elements
            .iter()
            .map(|element| plain(element, text, depth + 1))
            .collect::<Result<_>>()?,
        ast::Value::Object(object) => {
            let mut map = Map::new();
            for property in &object.properties {
                let key = property.name.as_str();
                if map
                    .insert(key.to_owned(), plain(&property.value, text, depth + 1)?)
                    .is_some()
                {
                    let line = 1 + text[..property.range.start].matches('\n').count();
                    return Err(input_error!("json-key-twice", line, key));
                }
            }
            Value::Object(map)
        }
    })
}
