//! Mathematica's expressions, as far as the suite uses them.

use super::tokens::starts_name;
use super::tree::{COMPARISON, Node, POWER, SIGN, precedence};

fn leaf(token: &str) -> Option<Node<'_>> {
    match token.strip_prefix("\\[").and_then(|name| name.strip_suffix(']')) {
        Some(name) => Some(Node::Symbol(name)),
        None if token.starts_with(starts_name) => Some(Node::Symbol(token)),
        None => token.starts_with(|c: char| c.is_ascii_digit() || c == '.').then_some(Node::Number(token)),
    }
}

/// Of `If[$VersionNumber < n, old, new]` and its like, the branch for the newest version.
fn call<'a>(name: &'a str, mut arguments: Vec<Node<'a>>) -> Node<'a> {
    match (name, &arguments[..]) {
        ("If", [Node::Binary(operator, sides), _, _]) if sides[0] == Node::Symbol("$VersionNumber") => {
            let holds = [">", ">=", "!="].contains(operator);
            arguments.swap_remove(if holds { 1 } else { 2 })
        }
        _ => Node::Call(name, arguments),
    }
}

struct Reader<'a, 'b>(&'b [&'a str]);

impl<'a> Reader<'a, '_> {
    fn take(&mut self, token: &str) -> bool {
        self.0.first() == Some(&token) && self.0.split_off_first().is_some()
    }

    fn arguments(&mut self, closer: &str) -> Option<Vec<Node<'a>>> {
        let mut arguments = Vec::new();
        while !self.take(closer) {
            (arguments.is_empty() || self.take(",")).then_some(())?;
            arguments.push(self.expression(COMPARISON)?);
            self.take("&");
        }
        Some(arguments)
    }

    fn operand(&mut self) -> Option<Node<'a>> {
        let mut node = match *self.0.split_off_first()? {
            "-" => return Some(Node::Minus(self.expression(SIGN)?.into())),
            "+" => return self.expression(SIGN),
            "(" => <[Node; 1]>::try_from(self.arguments(")")?).ok().map(|[inner]| inner)?,
            "{" => Node::Call("List", self.arguments("}")?),
            token => leaf(token)?,
        };
        loop {
            node = match node {
                Node::Symbol(name) if self.take("[") => call(name, self.arguments("]")?),
                head if self.take("[") => Node::Call("Apply", [vec![head], self.arguments("]")?].concat()),
                function if self.take("'") => Node::Call("Derivative", vec![function]),
                number if self.take("!") => Node::Call("Factorial", vec![number]),
                node => return Some(node),
            };
        }
    }

    /// An expression whose operators hold at least so tightly. Operands side by side are a product.
    fn expression(&mut self, least: u8) -> Option<Node<'a>> {
        let mut left = self.operand()?;
        while let Some(&next) = self.0.first() {
            let operator = if next == "(" || leaf(next).is_some() { "*" } else { next };
            let Some(level) = precedence(operator).filter(|level| *level >= least) else { break };
            self.take(operator);
            let right = self.expression(if level == POWER { POWER } else { level + 1 })?;
            left = Node::Binary(operator, [left, right].into());
        }
        Some(left)
    }
}

pub fn parse<'a>(tokens: &[&'a str]) -> Option<Node<'a>> {
    let mut reader = Reader(tokens);
    reader.expression(COMPARISON).filter(|_| reader.0.is_empty())
}
