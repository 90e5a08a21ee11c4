//! Curves and points over two axes, in SVG. Series differ in dashes and shapes too, to survive print and colour blindness.

mod axis;

pub use self::axis::Axis;
use super::text::{escaped, printable};
use crate::units::Real;

const LEFT: f64 = 88.0;
const TOP: f64 = 44.0;
const WIDTH: f64 = 440.0;
const HEIGHT: f64 = 260.0;
const RIGHT: f64 = 32.0;
const LEGEND_TOP: f64 = TOP + HEIGHT + 64.0;
const LEGEND_ROW: f64 = 18.0;
/// The room for an entry's sample, and for a character of its name.
const SAMPLE: f64 = 40.0;
const CHARACTER: f64 = 7.5;
/// A longer name goes on in the next row, so that no two look alike.
const CHARACTERS_IN_A_ROW: usize = 56;
const COLOURS: [&str; 6] = ["#0072b2", "#d55e00", "#009e73", "#000", "#cc79a7", "#e69f00"];
const DASHES: [&str; 5] = ["none", "8 4", "2 3", "10 3 2 3", "14 6"];
/// Outlines of radius 1: a circle, a square, two triangles and a diamond.
const SHAPES: [&str; 5] = [
    "M-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0",
    "M-.9-.9h1.8v1.8h-1.8z",
    "M0-1.2l1.2 2h-2.4z",
    "M0 1.2l1.2-2h-2.4z",
    "M0-1.3l1.3 1.3l-1.3 1.3l-1.3-1.3z",
];

#[derive(Clone, Copy)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// The number of a series, which decides how it looks.
#[derive(Clone, Copy)]
pub struct Series(pub usize);

#[derive(Clone, Copy)]
pub enum Weight {
    /// One of a cloud.
    Faint,
    Usual,
    Bold,
}

pub struct Plot {
    title: String,
    pub x: Axis,
    pub y: Axis,
    body: String,
    /// Where the legend's next entry goes.
    legend_end: Point,
}

impl Plot {
    pub fn new(title: String, x: Axis, y: Axis) -> Self {
        Self { title, x, y, body: String::new(), legend_end: Point { x: LEFT, y: LEGEND_TOP } }
    }

    /// A curve that keeps each point's height up to the next, with its entry in the legend.
    pub fn steps(&mut self, series: Series, name: &str, points: &[Point]) {
        let mut path = String::new();
        for &point in points {
            let Point { x, y } = self.place(point);
            path += &if path.is_empty() { format!("M{x:.1} {y:.1}") } else { format!("H{x:.1}V{y:.1}") };
        }
        let sample = self.enter_in_legend(name);
        self.body += &format!(
            "<path d=\"{path}M{} {}h30\" fill=\"none\" stroke=\"{}\" stroke-width=\"2\" stroke-dasharray=\"{}\">\
             <title>{}</title></path>\n",
            sample.x,
            sample.y,
            COLOURS[series.0 % COLOURS.len()],
            DASHES[series.0 % DASHES.len()],
            escaped(name)
        );
    }

    pub fn dot(&mut self, series: Series, point: Point, weight: Weight, hover: &str) {
        self.shape(series, self.place(point), weight, hover);
    }

    /// The legend's entry for a series of dots.
    pub fn name_dots(&mut self, series: Series, name: &str) {
        let sample = self.enter_in_legend(name);
        self.shape(series, Point { x: sample.x + 26.0, ..sample }, Weight::Usual, name);
    }

    pub fn svg(&self) -> String {
        let width = LEFT + WIDTH + RIGHT;
        let height = self.legend_end.y + LEGEND_ROW;
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             role=\"img\" font-family=\"system-ui,sans-serif\" font-size=\"12\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
             <text x=\"{LEFT}\" y=\"24\" font-size=\"15\" font-weight=\"600\">{}</text>\n{}{}</svg>\n",
            escaped(&self.title),
            self.axes(),
            self.body
        )
    }

    fn place(&self, point: Point) -> Point {
        Point { x: LEFT + WIDTH * self.x.share(point.x), y: TOP + HEIGHT * (1.0 - self.y.share(point.y)) }
    }

    fn shape(&mut self, series: Series, Point { x, y }: Point, weight: Weight, hover: &str) {
        let (radius, look) = match weight {
            Weight::Faint => (3.0, "opacity=\".35\""),
            Weight::Usual => (4.0, ""),
            Weight::Bold => (8.0, "stroke=\"#fff\" stroke-width=\".25\""),
        };
        self.body += &format!(
            "<path d=\"{}\" transform=\"translate({x:.1} {y:.1})scale({radius})\" fill=\"{}\" {look}><title>{}</title></path>\n",
            SHAPES[series.0 % SHAPES.len()],
            COLOURS[series.0 % COLOURS.len()],
            escaped(hover)
        );
    }

    /// Writes the name, and returns where its sample begins.
    fn enter_in_legend(&mut self, name: &str) -> Point {
        let characters: Vec<char> = printable(name).chars().collect();
        let width = SAMPLE + CHARACTER * characters.len().real() + 12.0;
        if self.legend_end.x > LEFT && self.legend_end.x + width > LEFT + WIDTH + RIGHT {
            self.legend_end = Point { x: LEFT, y: self.legend_end.y + LEGEND_ROW };
        }
        let sample = self.legend_end;
        for (row, piece) in characters.chunks(CHARACTERS_IN_A_ROW).enumerate() {
            self.legend_end.y = sample.y + LEGEND_ROW * row.real();
            let piece = escaped(&String::from_iter(piece));
            self.body +=
                &format!("<text x=\"{}\" y=\"{}\">{piece}</text>\n", sample.x + SAMPLE - 4.0, self.legend_end.y + 4.0);
        }
        self.legend_end.x += width;
        sample
    }

    fn axes(&self) -> String {
        let bottom = TOP + HEIGHT;
        let label = |x: f64, y: f64, anchor: &str, text: &str| {
            format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\">{text}</text>\n")
        };
        let mut grid = String::new();
        let mut labels = String::new();
        for &tick in &self.x.ticks {
            let x = LEFT + WIDTH * self.x.share(tick);
            grid += &format!("M{x:.1} {TOP}V{bottom}");
            labels += &label(x, bottom + 18.0, "middle", &self.x.label(tick));
        }
        for &tick in &self.y.ticks {
            let y = bottom - HEIGHT * self.y.share(tick);
            grid += &format!("M{LEFT} {y:.1}h{WIDTH}");
            labels += &label(LEFT - 8.0, y + 4.0, "end", &self.y.label(tick));
        }
        let mut breaks = String::new();
        if let Some(share) = self.x.break_share() {
            breaks += &format!("M{:.1} {}l4 -10m4 0l-4 10", LEFT + WIDTH * share - 4.0, bottom + 5.0);
        }
        if let Some(share) = self.y.break_share() {
            breaks += &format!("M{} {:.1}l10 -4m0 4l-10 4", LEFT - 5.0, bottom - HEIGHT * share);
        }
        labels += &label(LEFT + WIDTH / 2.0, bottom + 38.0, "middle", self.x.title);
        format!(
            "<path d=\"{grid}\" stroke=\"#ddd\"/><path d=\"{breaks}\" stroke=\"#555\"/>\n{labels}\
             <text transform=\"translate(14 {}) rotate(-90)\" text-anchor=\"middle\">{}</text>\n",
            TOP + HEIGHT / 2.0,
            self.y.title
        )
    }
}
