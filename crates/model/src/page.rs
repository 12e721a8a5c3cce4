//! The pages of a file: their sizes, their words, and the parts of them that are drawn.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::text::counted;
use crate::{FileHash, Invalid, Mark};

/// From the top left of a page as it is shown.
pub type Point = [f64; 2];

/// The distance between two points.
pub fn apart(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// Left, top, right and bottom.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Area(pub [f64; 4]);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    /// Each page's width and height after crop and rotation: points, or an image's pixels.
    pub pages: Vec<Point>,
    pub is_image: bool,
    /// Its end is missing, and yet this much of it can be shown.
    pub is_cut_short: bool,
    pub outline: Vec<Heading>,
}

impl Layout {
    /// Whether the mark is sound and lies on one of the pages.
    pub fn check(&self, mark: &Mark) -> Result<(), Invalid> {
        mark.check()?;
        let refuse = |why: String| Err(Invalid(why.into()));
        let Some([width, height]) = self.pages.get(mark.page as usize - 1).copied() else {
            let pages = counted(self.pages.len() as u64, "page");
            return refuse(format!("There is no page {}: the file has {pages}", mark.page));
        };
        let Area([left, top, right, bottom]) = mark.bounds();
        match right >= 0.0 && bottom >= 0.0 && left <= width && top <= height {
            true => Ok(()),
            false => refuse(format!("It lies off the page, which is {width:.0} by {height:.0}")),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heading {
    pub title: String,
    pub level: u8,
    pub page: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Word {
    pub text: String,
    pub area: Area,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TextHit {
    pub page: u32,
    /// One for each of its words.
    pub areas: Vec<Area>,
}

/// A part of a page, in pixels. As text it is the path of its address.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Tile {
    pub file: FileHash,
    pub page: u32,
    /// How wide all of the page is drawn. Without a part, how long its longer side is.
    pub size: u32,
    /// Left, top, width and height. Without one, the tile is a thumbnail of the whole page.
    pub part: Option<[u32; 4]>,
    /// An older file, whose page is laid over this one's in another colour.
    pub against: Option<FileHash>,
}

impl Tile {
    pub const MAX_PIXELS: u32 = 1 << 23;

    /// The pixels of a whole page, when it is drawn so wide.
    pub fn extent(page: Point, width: u32) -> [u32; 2] {
        [width, (f64::from(width) * page[1] / page[0]).round() as u32].map(|side| side.max(1))
    }
}

impl fmt::Display for Tile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{}-{}", self.file, self.page, self.size)?;
        self.part.iter().flatten().try_for_each(|number| write!(f, "-{number}"))?;
        self.against.iter().try_for_each(|other| write!(f, ".{other}"))
    }
}

impl FromStr for Tile {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const FAULT: &str = "this is not the address of a tile";
        let (own, against) =
            text.split_once('.').map_or((text, None), |(own, other)| (own, Some(other)));
        let (file, numbers) = own.split_once('-').ok_or(FAULT)?;
        let numbers: Vec<u32> =
            numbers.split('-').map(str::parse).collect::<Result<_, _>>().or(Err(FAULT))?;
        let (page, size, part) = match numbers[..] {
            [page, size] => (page, size, None),
            [page, size, x, y, width, height] => (page, size, Some([x, y, width, height])),
            _ => return Err(FAULT),
        };
        let hash = |text: &str| FileHash::try_from(text.to_owned());
        Ok(Self { file: hash(file)?, page, size, part, against: against.map(hash).transpose()? })
    }
}

impl Area {
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().map(|[x, y]| Self([x, y, x, y])).reduce(Self::with).unwrap_or_default()
    }

    pub fn with(self, Self(other): Self) -> Self {
        let Self(own) = self;
        Self([
            own[0].min(other[0]),
            own[1].min(other[1]),
            own[2].max(other[2]),
            own[3].max(other[3]),
        ])
    }

    pub fn grown(self, by: f64) -> Self {
        let Self([left, top, right, bottom]) = self;
        Self([left - by, top - by, right + by, bottom + by])
    }

    pub fn size(self) -> Point {
        [self.0[2] - self.0[0], self.0[3] - self.0[1]]
    }

    pub fn centre(self) -> Point {
        [self.0[0].midpoint(self.0[2]), self.0[1].midpoint(self.0[3])]
    }

    /// Clockwise from the top left.
    pub fn corners(self) -> [Point; 4] {
        let Self([left, top, right, bottom]) = self;
        [[left, top], [right, top], [right, bottom], [left, bottom]]
    }

    /// Zero within it.
    pub fn distance_to(self, [x, y]: Point) -> f64 {
        let Self([left, top, right, bottom]) = self;
        (left - x).max(x - right).max(0.0).hypot((top - y).max(y - bottom).max(0.0))
    }
}
