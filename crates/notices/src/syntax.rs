//! The language within a template's elements.

use walkdown_model::Value;

use crate::Result;

const MAX_NESTING: usize = 32;

#[derive(Clone, Debug)]
pub(crate) enum Expression {
    Constant(Value),
    /// Text with expressions in it.
    Text(Vec<Expression>),
    /// `{$New.Parent.Name}`
    Path(Vec<String>),
    Call(String, Vec<Expression>),
    /// A comparison, `and` or `or`.
    Binary(&'static str, Box<[Expression; 2]>),
    Not(Box<Expression>),
    /// The condition, and the text for either case.
    If(Box<[Expression; 3]>),
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

/// Manuals print apostrophes where a keyboard has straight quotes.
const QUOTES: [char; 3] = ['\'', '’', '‘'];

impl Expression {
    pub(crate) fn text(source: &str) -> Result<Self> {
        Parser::whole(source, |parser| parser.text(false))
    }

    pub(crate) fn condition(source: &str) -> Result<Self> {
        Parser::whole(source, Parser::any)
    }

    /// Visits it and all within it.
    pub(crate) fn each(&self, visit: &mut dyn FnMut(&Self) -> Result<()>) -> Result<()> {
        visit(self)?;
        let within = match self {
            Self::Constant(_) | Self::Path(_) => &[][..],
            Self::Text(all) | Self::Call(_, all) => all,
            Self::Binary(_, sides) => &sides[..],
            Self::Not(one) => std::slice::from_ref(&**one),
            Self::If(parts) => &parts[..],
        };
        within.iter().try_for_each(|one| one.each(visit))
    }
}

impl<'a> Parser<'a> {
    fn whole(source: &'a str, read: fn(&mut Self) -> Result<Expression>) -> Result<Expression> {
        let mut parser = Self { rest: source, depth: 0 };
        let expression = read(&mut parser)?;
        if parser.rest.trim().is_empty() { Ok(expression) } else { parser.lacks("the end") }
    }

    fn lacks<T>(&self, what: &str) -> Result<T> {
        let found: String = self.rest.trim().chars().take(24).collect();
        Err(format!("Expected {what} at “{found}”"))
    }

    /// Takes a sign, or a whole word in any case.
    fn takes(&mut self, token: &str) -> bool {
        let Some((start, rest)) = self.rest.trim_start().split_at_checked(token.len()) else {
            return false;
        };
        let goes_on = token.ends_with(char::is_alphabetic) && rest.starts_with(is_in_word);
        let fits = start.eq_ignore_ascii_case(token) && !goes_on;
        self.rest = if fits { rest } else { self.rest };
        fits
    }

    fn needs(&mut self, token: &str) -> Result<()> {
        if self.takes(token) { Ok(()) } else { self.lacks(&format!("“{token}”")) }
    }

    fn deeper(&mut self, read: impl FnOnce(&mut Self) -> Result<Expression>) -> Result<Expression> {
        if self.depth == MAX_NESTING {
            return Err(format!("It is nested more than {MAX_NESTING} deep"));
        }
        self.depth += 1;
        read(self).inspect(|_| self.depth -= 1)
    }

    /// Up to an `{else}` or an `{end}`, and if it is `quoted`, up to the quote.
    fn text(&mut self, quoted: bool) -> Result<Expression> {
        let mut parts = Vec::new();
        loop {
            let end = self
                .rest
                .find(|c| c == '{' || (quoted && QUOTES.contains(&c)))
                .unwrap_or(self.rest.len());
            let (plain, rest) = self.rest.split_at(end);
            parts.extend(
                (!plain.is_empty()).then(|| Expression::Constant(Value::Text(plain.into()))),
            );
            self.rest = rest;
            let mut ahead = Parser { rest, depth: 0 };
            if !rest.starts_with('{') || ahead.takes("{else") || ahead.takes("{end") {
                return Ok(Expression::Text(parts));
            }
            parts.push(self.deeper(Self::braces)?);
        }
    }

    fn braces(&mut self) -> Result<Expression> {
        self.needs("{")?;
        let within = if self.takes("$") {
            let (path, rest) =
                self.rest.split_at(self.rest.find(['{', '}', '\n']).unwrap_or(self.rest.len()));
            self.rest = rest;
            Expression::Path(path.split('.').map(|name| name.trim().to_owned()).collect())
        } else if self.takes("if") {
            let condition = self.any()?;
            self.needs("}")?;
            let then = self.text(false)?;
            let otherwise =
                if self.takes("{else}") { self.text(false)? } else { Expression::Text(Vec::new()) };
            self.needs("{end")?;
            self.takes("if");
            Expression::If(Box::new([condition, then, otherwise]))
        } else if self.takes("for") {
            return Err("There are no loops. A function of library.rhai can make a list".into());
        } else {
            self.any()?
        };
        self.needs("}").map(|()| within)
    }

    fn any(&mut self) -> Result<Expression> {
        self.chain(&["or"], |parser| parser.chain(&["and"], Self::comparison))
    }

    fn comparison(&mut self) -> Result<Expression> {
        match self.takes("not") {
            true => Ok(Expression::Not(self.deeper(Self::comparison)?.into())),
            false => self.chain(&["<>", "<=", ">=", "=", "<", ">"], Self::operand),
        }
    }

    fn chain(
        &mut self,
        signs: &[&'static str],
        side: fn(&mut Self) -> Result<Expression>,
    ) -> Result<Expression> {
        let left = side(self)?;
        match signs.iter().find(|sign| self.takes(sign)) {
            Some(sign) => Ok(Expression::Binary(
                sign,
                Box::new([left, self.deeper(|parser| parser.chain(signs, side))?]),
            )),
            None => Ok(left),
        }
    }

    fn operand(&mut self) -> Result<Expression> {
        self.rest = self.rest.trim_start();
        if self.rest.starts_with('{') {
            return self.deeper(Self::braces);
        }
        if self.takes("(") {
            let within = self.deeper(Self::any)?;
            return self.needs(")").map(|()| within);
        }
        if let Some(rest) = self.rest.strip_prefix(QUOTES) {
            self.rest = rest;
            let text = self.text(true)?;
            self.rest =
                self.rest.strip_prefix(QUOTES).map_or_else(|| self.lacks("a closing quote"), Ok)?;
            return Ok(text);
        }
        let (word, rest) = self.rest.split_at(
            self.rest
                .find(|c| !is_in_word(c) && !matches!(c, '.' | '-'))
                .unwrap_or(self.rest.len()),
        );
        let constant = (word.parse().ok().map(Value::Integer))
            .or(word.parse().ok().map(Value::Number))
            .or(word.to_lowercase().parse().ok().map(Value::Boolean));
        if constant.is_none() && (word.is_empty() || !rest.trim_start().starts_with('(')) {
            return self.lacks("a value, such as {$New.Name} or 'text'");
        }
        self.rest = rest;
        constant.map_or_else(|| self.call(word), |value| Ok(Expression::Constant(value)))
    }

    fn call(&mut self, function: &str) -> Result<Expression> {
        let mut arguments = Vec::new();
        self.needs("(")?;
        while !self.takes(")") {
            if !arguments.is_empty() {
                self.needs(";")?;
            }
            arguments.push(self.deeper(Self::any)?);
        }
        Ok(Expression::Call(function.into(), arguments))
    }
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}
