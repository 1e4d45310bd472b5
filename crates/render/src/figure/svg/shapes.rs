//! The shapes that the picture and its legend share.

use crate::figure::EdgeKind;

pub const RADIUS: i32 = 11;

#[derive(Clone, Copy)]
pub enum Marker {
    /// With its number.
    Step(usize),
    History(usize),
    Faulty(usize),
    Goal,
    Failure,
    Imagined,
    Outcome,
}

impl Marker {
    pub fn draw(self, (x, y): (i32, i32), colour: &str) -> String {
        let disc = |class: &str| format!("<circle class=\"{class}\" r=\"{RADIUS}\"/>");
        let numbered = |class: &str, number: usize| {
            let size = if number < 100 { "" } else { " long" };
            format!("{}<text class=\"number {class}{size}\" y=\"4\">{number}</text>", disc(class))
        };
        let (colour, shape) = match self {
            Self::Step(number) => (colour, numbered("solid", number)),
            Self::History(number) => (colour, numbered("hollow", number)),
            Self::Faulty(number) => ("wrong", numbered("solid", number)),
            Self::Goal => (colour, "<path class=\"solid\" d=\"M0 -10L10 0L0 10L-10 0Z\"/>".to_owned()),
            Self::Failure => {
                ("wrong", disc("hollow") + "<path class=\"hollow\" d=\"M-4 -4L4 4M4 -4L-4 4\"/>")
            }
            Self::Imagined => (colour, disc("hollow dashed")),
            Self::Outcome => (colour, disc("hollow") + "<circle class=\"solid\" r=\"6\"/>"),
        };
        format!("<g class=\"marker {colour}\" transform=\"translate({x} {y})\">{shape}</g>\n")
    }
}

/// The outline of a frame whose first and last markers are centred at `top` and `bottom`.
pub fn outline(x: i32, top: i32, bottom: i32) -> String {
    let radius = RADIUS + 5;
    let (left, top, width, height) = (x - radius, top - radius, 2 * radius, bottom - top + 2 * radius);
    format!(
        "<rect class=\"frame\" x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\"/>"
    )
}

#[derive(Clone, Copy)]
pub enum Heading {
    Down,
    Left,
    Right,
}

/// Continues `path` to an arrowhead at `tip`. Heads are plain paths, since SVG markers cannot take their
/// line's colour everywhere.
pub fn arrow(kind: EdgeKind, path: &str, (x, y): (i32, i32), heading: Heading) -> String {
    let (dx, dy) = match heading {
        Heading::Down => (0, 1),
        Heading::Left => (-1, 0),
        Heading::Right => (1, 0),
    };
    let is_bold = matches!(kind, EdgeKind::Chosen | EdgeKind::Motivational | EdgeKind::Thwarts);
    let (length, half) = if is_bold { (7, 4) } else { (6, 3) };
    let base_x = x - dx * length;
    let base_y = y - dy * length;
    let corners = [1, -1].map(|side| format!("L{} {}", base_x + side * dy * half, base_y + side * dx * half));
    format!(
        "<path class=\"line\" d=\"{path}L{base_x} {base_y}\"/><path class=\"head\" d=\"M{x} {y}{}Z\"/>",
        corners.concat()
    )
}
