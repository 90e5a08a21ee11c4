//! A performance profile in SVG: for each heuristic, the share of the instances that it solves within a given gap.

use super::standings::Standing;
use crate::report::{escaped, shortened};
use crate::units::Real;

const LEFT: f64 = 64.0;
const TOP: f64 = 44.0;
const WIDTH: f64 = 520.0;
const HEIGHT: f64 = 300.0;
/// Lines differ in their dashes too, so that the plot survives print and colour blindness.
const COLOURS: [&str; 6] = ["#0072b2", "#d55e00", "#009e73", "#000", "#cc79a7", "#e69f00"];
const DASHES: [&str; 5] = ["none", "8 4", "2 3", "10 3 2 3", "14 6"];

pub fn performance_profile(standings: &[Standing]) -> String {
    let widest =
        standings.iter().filter_map(|standing| standing.gaps.last()).fold(0.0, |widest: f64, &gap| widest.max(gap));
    let steps = (-5..=-1).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10.0_f64.powi(power)));
    let step = steps.into_iter().find(|step| 5.0 * step > widest.max(0.0004)).unwrap_or(0.2);
    let curves: String =
        standings.iter().enumerate().map(|(index, standing)| curve(standing, index, 5.0 * step)).collect();
    let width = LEFT + WIDTH + 220.0;
    let height = (TOP + HEIGHT + 56.0).max(TOP + 22.0 * standings.len().real());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" role=\"img\" \
         font-family=\"system-ui,sans-serif\" font-size=\"12\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
         <text x=\"{LEFT}\" y=\"24\" font-size=\"16\" font-weight=\"600\">Performance profile over {} instances</text>\n{}{curves}</svg>\n",
        standings.first().map_or(0, |standing| standing.instances),
        axes(step)
    )
}

fn axes(step: f64) -> String {
    let right = LEFT + WIDTH;
    let bottom = TOP + HEIGHT;
    let tick = |tick: usize| {
        let x = LEFT + WIDTH * tick.real() / 5.0;
        let y = bottom - HEIGHT * tick.real() / 5.0;
        format!(
            "<path d=\"M{x} {TOP}V{bottom}M{LEFT} {y}H{right}\" stroke=\"#ddd\"/>\n\
             <text x=\"{x}\" y=\"{}\" text-anchor=\"middle\">{}%</text><text x=\"{}\" y=\"{}\" text-anchor=\"end\">{}%</text>\n",
            bottom + 18.0,
            (step * tick.real() * 1e5).round() / 1e3,
            LEFT - 8.0,
            y + 4.0,
            20 * tick
        )
    };
    (0..=5).map(tick).collect::<String>()
        + &format!(
            "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\">relative gap to the bound</text>\n\
             <text transform=\"translate(16 {}) rotate(-90)\" text-anchor=\"middle\">instances within that gap</text>\n",
            LEFT + WIDTH / 2.0,
            bottom + 42.0,
            TOP + HEIGHT / 2.0
        )
}

/// A missing or invalid plan is within no gap, so its heuristic's curve stays below the top.
fn curve(standing: &Standing, index: usize, widest: f64) -> String {
    let rise = |(count, gap): (usize, &f64)| {
        format!(
            "H{:.1}V{:.1}",
            LEFT + WIDTH * gap / widest,
            TOP + HEIGHT * (1.0 - (count + 1).real() / standing.instances.real())
        )
    };
    let rises = standing.gaps.iter().enumerate().map(rise).collect::<String>();
    let right = LEFT + WIDTH;
    let y = TOP + 6.0 + 22.0 * index.real();
    let colour = COLOURS[index % COLOURS.len()];
    let dashes = DASHES[index % DASHES.len()];
    format!(
        "<path d=\"M{LEFT} {}{rises}H{right}M{} {y}h36\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"2\" stroke-dasharray=\"{dashes}\">\
         <title>{}</title></path>\n<text x=\"{}\" y=\"{}\">{}</text>\n",
        TOP + HEIGHT,
        right + 18.0,
        escaped(&standing.name),
        right + 62.0,
        y + 4.0,
        escaped(&shortened(&standing.name, 22))
    )
}
