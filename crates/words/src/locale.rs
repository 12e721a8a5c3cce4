//! A language, and how numbers are spelled with it.

use serde::{Deserialize, Serialize};

use crate::Language;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Locale {
    pub language: Language,
    pub decimal: char,
    pub thousands: Option<char>,
}

impl Locale {
    pub const PLAIN: Self = Self { language: Language::English, decimal: '.', thousands: None };

    /// Every digit, and no thousands marks.
    pub fn number(self, number: f64) -> String {
        number.to_string().replace('.', &self.decimal.to_string())
    }

    /// Puts thousands marks between the digits of a whole number.
    pub fn grouped(self, digits: &str) -> String {
        let mut text = String::new();
        for (index, digit) in digits.chars().enumerate() {
            text.extend(
                self.thousands.filter(|_| index > 0 && (digits.len() - index).is_multiple_of(3)),
            );
            text.push(digit);
        }
        text
    }
}
