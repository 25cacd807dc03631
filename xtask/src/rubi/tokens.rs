//! The tokens of a Mathematica file, and the lists at its top level.

/// The operators of two characters. Any other character stands alone.
const PAIRS: [&str; 5] = ["<=", ">=", "==", "!=", "->"];

/// A list, with the tokens of each of its elements.
pub struct List<'a> {
    pub line: usize,
    pub elements: Vec<Vec<&'a str>>,
}

pub fn starts_name(c: char) -> bool {
    c.is_alphabetic() || c == '$' || c == '#'
}

/// The length of the comment that the text starts with. Comments nest.
fn comment(text: &str) -> Option<usize> {
    let (mut depth, mut i) = (0, 0);
    loop {
        match text.as_bytes().get(i..i + 2)? {
            b"(*" => (depth, i) = (depth + 1, i + 2),
            b"*)" if depth == 1 => return Some(i + 2),
            b"*)" => (depth, i) = (depth - 1, i + 2),
            _ => i += 1,
        }
    }
}

/// The length of the token that the text starts with; none for a comment or a string that has no end.
fn token(text: &str) -> Option<usize> {
    let run = |goes_on: fn(char) -> bool| text.find(|c| !goes_on(c)).unwrap_or(text.len());
    Some(match text.chars().next()? {
        _ if text.starts_with("(*") => comment(text)?,
        _ if text.starts_with("\\[") => text.find(']')? + 1,
        _ if PAIRS.iter().any(|pair| text.starts_with(pair)) => 2,
        '"' => text[1..].find('"')? + 2,
        c if starts_name(c) => run(|c| starts_name(c) || c.is_ascii_digit()),
        '0'..='9' | '.' => run(|c| c.is_ascii_digit() || c == '.'),
        c => c.len_utf8(),
    })
}

/// The error is the line of a bracket, a comment or a string that is not matched.
pub fn lists(mut text: &str) -> Result<Vec<List<'_>>, usize> {
    let (mut lists, mut open, mut line) = (Vec::<List>::new(), Vec::new(), 1);
    while !text.is_empty() {
        let word;
        (word, text) = text.split_at(token(text).ok_or(line)?);
        line += word.matches('\n').count();
        if word.trim().is_empty() || word.starts_with("(*") {
            continue;
        }
        if [")", "]", "}"].contains(&word) && open.pop().is_none_or(|(closer, _)| closer != word) {
            return Err(line);
        }
        match (&open[..], word, lists.last_mut()) {
            ([], "{", _) => lists.push(List { line, elements: vec![Vec::new()] }),
            ([("}", _)], ",", Some(list)) => list.elements.push(Vec::new()),
            ([("}", _), ..], _, Some(list)) => {
                list.elements.last_mut().into_iter().for_each(|last| last.push(word))
            }
            _ => {}
        }
        let closer = [("(", ")"), ("[", "]"), ("{", "}")].into_iter().find(|(opener, _)| *opener == word);
        open.extend(closer.map(|(_, closer)| (closer, line)));
    }
    open.first().map_or(Ok(lists), |(_, line)| Err(*line))
}
