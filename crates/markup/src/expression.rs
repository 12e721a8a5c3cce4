//! The expressions of `EvalExpression`: a small part of C#.
//!
//! They have no calls, assignments or loops, so they change nothing and end within their length.

use std::cmp::Ordering;

use crate::Data;

const MAX_TOKENS: usize = 256;
const MAX_TEXT_BYTES: usize = 10_000;
/// From the weakest to the strongest.
const OPERATORS: [&[&str]; 7] = [
    &["??"],
    &["||"],
    &["&&"],
    &["==", "!="],
    &["<=", ">=", "<", ">"],
    &["+", "-"],
    &["*", "/", "%"],
];
const PUNCTUATION: [&str; 9] = ["?.", "?", ":", "!", ".", "(", ")", "[", "]"];

#[derive(Clone, Debug, PartialEq)]
pub struct Expression(Term);

#[derive(Clone, Debug, PartialEq)]
enum Term {
    Number(f64),
    Text(String),
    Name(String),
    Not(Box<Term>),
    Member(Box<[Term; 2]>),
    Binary(&'static str, Box<[Term; 2]>),
    Choice(Box<[Term; 3]>),
}

#[derive(Clone, Debug, PartialEq)]
enum Token {
    Term(Term),
    Sign(&'static str),
}

impl Expression {
    pub fn parse(text: &str) -> Result<Self, String> {
        let mut tokens = tokens(text)?;
        tokens.reverse();
        let mut parser = Parser(tokens);
        let term = parser.choice()?;
        if parser.0.is_empty() {
            Ok(Self(term))
        } else {
            Err("The expression goes on where it should end".into())
        }
    }

    /// `variable` gives `Context` and the parameters. What cannot be computed has no value.
    pub fn evaluate(&self, variable: &dyn Fn(&str) -> Data) -> Data {
        self.0.evaluate(variable)
    }

    /// The variables that it reads.
    pub fn variables(&self) -> Vec<&str> {
        let names = self.terms().filter_map(|term| {
            if let Term::Name(name) = term { Some(name.as_str()) } else { None }
        });
        names.filter(|name| !["true", "false", "null"].contains(name)).collect()
    }

    /// The members of a variable that it names outright.
    pub fn members_of(&self, variable: &str) -> Vec<&str> {
        let members = self
            .terms()
            .filter_map(|term| if let Term::Member(terms) = term { Some(&**terms) } else { None });
        members
            .filter_map(|terms| match terms {
                [Term::Name(of), Term::Text(name)] if of == variable => Some(name.as_str()),
                _ => None,
            })
            .collect()
    }

    fn terms(&self) -> impl Iterator<Item = &Term> {
        let mut open = vec![&self.0];
        std::iter::from_fn(move || {
            let term = open.pop()?;
            match term {
                Term::Not(inner) => open.push(inner),
                Term::Member(terms) | Term::Binary(_, terms) => open.extend(&**terms),
                Term::Choice(terms) => open.extend(&**terms),
                _ => {}
            }
            Some(term)
        })
    }
}

fn tokens(text: &str) -> Result<Vec<Token>, String> {
    let (mut tokens, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let run = |within: fn(char) -> bool| {
            rest.split_at(rest.find(|letter| !within(letter)).unwrap_or(rest.len()))
        };
        let (token, after) = if first.is_ascii_digit() {
            let (digits, after) = run(|letter| letter.is_ascii_digit() || letter == '.');
            (
                Token::Term(Term::Number(
                    digits.parse().map_err(|_| format!("{digits} is not a number"))?,
                )),
                after,
            )
        } else if first.is_alphabetic() || first == '_' {
            let (name, after) = run(|letter| letter.is_alphanumeric() || letter == '_');
            (Token::Term(Term::Name(name.into())), after)
        } else if first == '"' || first == '\'' {
            let (quoted, after) = rest[1..].split_once(first).ok_or("A quote is never closed")?;
            (Token::Term(Term::Text(quoted.into())), after)
        } else {
            let mut signs = OPERATORS.iter().flat_map(|level| level.iter()).chain(&PUNCTUATION);
            let sign = signs
                .find(|sign| rest.starts_with(**sign))
                .ok_or(format!("An expression cannot hold {first}"))?;
            (Token::Sign(sign), &rest[sign.len()..])
        };
        tokens.push(token);
        if tokens.len() > MAX_TOKENS {
            return Err(format!("An expression may have at most {MAX_TOKENS} parts"));
        }
        rest = after.trim_start();
    }
    Ok(tokens)
}

/// The tokens that are left, the next one last.
struct Parser(Vec<Token>);

impl Parser {
    fn take(&mut self, signs: &[&str]) -> Option<&'static str> {
        match self.0.pop_if(|next| matches!(next, Token::Sign(sign) if signs.contains(sign)))? {
            Token::Sign(sign) => Some(sign),
            Token::Term(_) => None,
        }
    }

    fn until(&mut self, closer: &str) -> Result<Term, String> {
        let term = self.choice()?;
        self.take(&[closer]).map(|_| term).ok_or(format!("The expression lacks a {closer}"))
    }

    fn choice(&mut self) -> Result<Term, String> {
        let condition = self.binary(0)?;
        match self.take(&["?"]) {
            Some(_) => Ok(Term::Choice(Box::new([condition, self.until(":")?, self.choice()?]))),
            None => Ok(condition),
        }
    }

    fn binary(&mut self, weakest: usize) -> Result<Term, String> {
        let mut left = self.operand()?;
        while let Some((level, sign)) =
            (weakest..OPERATORS.len()).find_map(|level| Some((level, self.take(OPERATORS[level])?)))
        {
            left = Term::Binary(sign, Box::new([left, self.binary(level + 1)?]));
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<Term, String> {
        let mut term = match self.0.pop() {
            Some(Token::Term(term)) => term,
            Some(Token::Sign("(")) => self.until(")")?,
            Some(Token::Sign("!")) => return Ok(Term::Not(Box::new(self.operand()?))),
            Some(Token::Sign("-")) => {
                return Ok(Term::Binary("-", Box::new([Term::Number(0.0), self.operand()?])));
            }
            _ => return Err("The expression lacks a value".into()),
        };
        while let Some(sign) = self.take(&[".", "?.", "[", "("]) {
            let name = match sign {
                "[" => self.until("]")?,
                "(" => return Err("An expression cannot call methods".into()),
                _ => match self.0.pop() {
                    Some(Token::Term(Term::Name(name))) => Term::Text(name),
                    _ => return Err("A name has to follow the dot".into()),
                },
            };
            term = Term::Member(Box::new([term, name]));
        }
        Ok(term)
    }
}

impl Term {
    fn evaluate(&self, variable: &dyn Fn(&str) -> Data) -> Data {
        let value = |term: &Self| term.evaluate(variable);
        match self {
            Self::Number(number) => Data::Number(*number),
            Self::Text(text) => text.clone().into(),
            Self::Name(name) if name == "null" => Data::Null,
            Self::Name(name) => name.parse().map_or_else(|_| variable(name), Data::Bool),
            Self::Not(inner) => (!value(inner).is_true()).into(),
            Self::Member(terms) => value(&terms[0]).member(&value(&terms[1]).plain()).into(),
            Self::Choice(terms) => value(&terms[if value(&terms[0]).is_true() { 1 } else { 2 }]),
            Self::Binary(sign, terms) => operate(sign, value(&terms[0]), value(&terms[1])),
        }
    }
}

fn operate(sign: &str, a: Data, b: Data) -> Data {
    let order = || compare(&a, &b);
    let arithmetic = |apply: fn(f64, f64) -> f64| {
        a.number().zip(b.number()).map(|(a, b)| apply(a, b)).filter(|n| n.is_finite()).into()
    };
    match sign {
        "??" => {
            if a == Data::Null {
                b
            } else {
                a
            }
        }
        "||" => (a.is_true() || b.is_true()).into(),
        "&&" => (a.is_true() && b.is_true()).into(),
        "==" => (order() == Some(Ordering::Equal)).into(),
        "!=" => (order() != Some(Ordering::Equal)).into(),
        "<" => order().is_some_and(Ordering::is_lt).into(),
        "<=" => order().is_some_and(Ordering::is_le).into(),
        ">" => order().is_some_and(Ordering::is_gt).into(),
        ">=" => order().is_some_and(Ordering::is_ge).into(),
        "+" if matches!(a, Data::Text(_)) || matches!(b, Data::Text(_)) => {
            Some(a.plain() + &b.plain()).filter(|text| text.len() <= MAX_TEXT_BYTES).into()
        }
        "+" => arithmetic(|a, b| a + b),
        "-" => arithmetic(|a, b| a - b),
        "*" => arithmetic(|a, b| a * b),
        "/" => arithmetic(|a, b| a / b),
        _ => arithmetic(|a, b| a % b),
    }
}

/// Numbers compare as numbers, also with text that spells one. Nothing compares only with nothing.
pub(crate) fn compare(a: &Data, b: &Data) -> Option<Ordering> {
    match (a, b) {
        (Data::Null, Data::Null) => Some(Ordering::Equal),
        (Data::Null, _) | (_, Data::Null) => None,
        (Data::Text(a), Data::Text(b)) => Some(a.cmp(b)),
        (Data::Bool(_), _) | (_, Data::Bool(_)) => Some(a.is_true().cmp(&b.is_true())),
        _ => a
            .number()
            .zip(b.number())
            .map_or(Some(a.identity().cmp(&b.identity())), |(a, b)| a.partial_cmp(&b)),
    }
}
