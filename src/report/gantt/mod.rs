//! A played plan as an SVG chart. Kinds differ in shape and lightness, never in hue alone.

mod canvas;
mod finals;
mod lanes;

use self::canvas::{Canvas, LEFT};
use crate::problem::{Instance, Playback};
use crate::report::shortened;
use crate::units::Real;

const LONGEST_NAME: usize = 48;

const STYLE: &str = "\
text{font:12px system-ui,sans-serif;fill:#1a1a1a}.title{font-size:16px;font-weight:600}.heading{font-weight:600}\
.right{text-anchor:end}.middle{text-anchor:middle}.faint{fill:#555}\
.label{font:11px monospace;text-anchor:middle;pointer-events:none}.light{fill:#fff}\
.band{fill:#f3f3f3}.grid{stroke:#ddd}\
.part{fill:#cfe3f3;stroke:#46627a;stroke-width:.6}.final{fill:#0b4f8a;stroke:#fff;stroke-width:.6}\
.late{fill:url(#stripes);stroke:#7a3d00}\
.fetch{stroke:#333;fill:none;marker-end:url(#arrow)}.many .fetch{opacity:.7}.many .early{opacity:.15}\
.trip{stroke:#0b4f8a;stroke-dasharray:2 2;stroke-width:1.5}.slack{stroke:#aaa}.deadline{stroke:#000;stroke-width:2}\
.arrived{fill:#0b4f8a;stroke:#fff}.missed,.beyond{stroke:#7a3d00;stroke-width:2;fill:none}.overdue{stroke:#7a3d00}\
rect.part:hover,rect.final:hover,rect.late:hover{stroke:#000;stroke-width:2}.fetch:hover{opacity:1!important;stroke-width:2.5}";

const DEFINITIONS: &str = r##"<defs><marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="5" markerHeight="5" orient="auto"><path d="M0 0L8 4L0 8z" fill="#333"/></marker><pattern id="stripes" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="6" height="6" fill="#fff"/><rect width="2.5" height="6" fill="#f0b060"/></pattern></defs>"##;

/// Draws a played plan as a Gantt chart in SVG. The title names the instance's file, and the bound if one is given.
///
/// # Panics
/// If the plan was played on another instance.
pub fn gantt(instance: &Instance, playback: &Playback, bound: Option<i64>) -> String {
    let mut canvas = Canvas::new(instance, playback);
    canvas.text("title", 12.0, 24.0, &title(instance, playback, bound));
    legend(&mut canvas, 48.0);
    let below_lanes = lanes::draw(&mut canvas, instance, playback, 88.0);
    let below_deliveries = finals::draw_deliveries(&mut canvas, instance, playback, below_lanes + 26.0);
    let height = finals::list_missed(&mut canvas, instance, playback, below_deliveries + 26.0);
    let width = canvas.width;
    let body = canvas.body;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" role=\"img\">\n\
         <style>{STYLE}</style>\n{DEFINITIONS}\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{body}</svg>\n"
    )
}

fn title(instance: &Instance, playback: &Playback, bound: Option<i64>) -> String {
    let on_time = playback.deliveries.iter().filter(|delivery| delivery.is_on_time()).count();
    let quality = match bound {
        Some(bound) if bound == playback.score => " (optimal)".to_owned(),
        Some(bound) => format!(" (bound {bound})"),
        None => String::new(),
    };
    let name = instance.name().map(|name| format!("{}. ", shortened(name, LONGEST_NAME))).unwrap_or_default();
    format!("{name}Score {}{quality}: {on_time} of {} finals on time", playback.score, playback.deliveries.len())
}

fn legend(canvas: &mut Canvas, y: f64) {
    let names = ["intermediate", "final", "late final", "transport", "to warehouse", "delivery", "late", "deadline"];
    for (index, name) in names.into_iter().enumerate() {
        let x = LEFT + 108.0 * index.real();
        match index {
            0..=2 => canvas.rectangle(["part", "final", "late"][index], (x, y - 6.0), (20.0, 12.0), ""),
            3 | 4 => canvas.line(["fetch", "trip"][index - 3], (x, y), (x + 20.0, y), ""),
            5 => canvas.diamond((x + 14.0, y)),
            6 => canvas.cross((x + 14.0, y)),
            _ => canvas.line("deadline", (x + 16.0, y - 7.0), (x + 16.0, y + 7.0), ""),
        }
        canvas.text("faint", x + 25.0, y + 4.0, name);
    }
}
