//! The measures of each size of label, in millimetres unless they are font sizes.

pub(super) struct Layout {
    pub columns: usize,
    pub rows: usize,
    pub cell: [f32; 2],
    /// The sheet is plain paper, with a margin for a footer.
    pub is_cut_by_hand: bool,
    pub code_centre: [f32; 2],
    pub code_side: f32,
    /// The side of the square around the code in which nothing else is printed.
    pub code_clearing: f32,
    /// More would make them finer than printers and cameras resolve.
    pub most_modules: i16,
    /// Left, top, width and height.
    pub text: [f32; 4],
    pub is_centred: bool,
    /// A font size and the most rows. The first that leaves the title intact is taken.
    pub titles: &'static [(f32, usize)],
    pub line_size: f32,
}

/// These sheets have no margin, so all ink keeps 5 mm from the edges of each label.
pub(super) const SMALL: Layout = Layout {
    columns: 3,
    rows: 8,
    cell: [70.0, 37.0],
    is_cut_by_hand: false,
    code_centre: [16.5, 18.5],
    code_side: 22.0,
    code_clearing: 28.0,
    most_modules: 65,
    text: [30.5, 5.0, 34.5, 27.0],
    is_centred: false,
    titles: &[(13.0, 1), (11.0, 1), (9.5, 1), (10.0, 2), (8.5, 3), (7.5, 4)],
    line_size: 7.0,
};

pub(super) const LARGE: Layout = Layout {
    columns: 2,
    rows: 3,
    cell: [95.0, 90.0],
    is_cut_by_hand: true,
    code_centre: [47.5, 31.5],
    code_side: 48.0,
    code_clearing: 60.0,
    most_modules: 97,
    text: [6.0, 61.5, 83.0, 25.0],
    is_centred: true,
    titles: &[(20.0, 1), (16.0, 1), (13.0, 2)],
    line_size: 9.5,
};
