//! One HTML file with its style and scripts, which the browser lets fetch nothing.

use crate::report::{Table, VERSION, escaped};

const STYLE: &str = include_str!("page.css");
const SORTING: &str = include_str!("sorting.js");
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

pub struct Document {
    title: String,
    body: String,
    scripts: Vec<&'static str>,
}

impl Document {
    pub fn new(title: &str) -> Self {
        Self { title: escaped(title), body: String::new(), scripts: vec![SORTING] }
    }

    /// The headline figures, each with its name.
    pub fn figures(&mut self, figures: &[(&str, String)]) {
        self.body += "<dl class=\"figures\">\n";
        for (name, value) in figures {
            self.body += &format!("<div><dt>{}</dt><dd>{}</dd></div>\n", escaped(name), escaped(value));
        }
        self.body += "</dl>\n";
    }

    pub fn heading(&mut self, text: &str) {
        self.body += &format!("<h2>{}</h2>\n", escaped(text));
    }

    pub fn paragraph(&mut self, text: &str) {
        self.body += &format!("<p>{}</p>\n", escaped(text));
    }

    /// Small print below a table or a plot.
    pub fn note(&mut self, text: &str) {
        self.body += &format!("<p class=\"note\">{}</p>\n", escaped(text));
    }

    pub fn table(&mut self, id: &'static str, table: &Table) {
        self.body += &format!("<div id=\"{id}\">{}</div>\n", table.html());
    }

    /// Pieces of markup in which all text has been escaped.
    pub fn side_by_side(&mut self, pieces: &[String]) {
        self.body += &format!("<div class=\"pair\">\n{}</div>\n", pieces.concat());
    }

    /// Fixed markup, and the script that brings it to life. That finds the data in the element `data`.
    pub fn widget(&mut self, markup: &'static str, script: &'static str, data: &impl serde::Serialize) {
        let json = serde_json::to_string(data).expect("the data has only text for keys");
        // No text in it can then close the element or open a comment.
        let json = json.replace('<', "\\u003c");
        self.body += &format!("{markup}<script type=\"application/json\" id=\"data\">{json}</script>\n");
        self.scripts.push(script);
    }

    pub fn html(self) -> String {
        let Self { title, body, scripts } = self;
        let scripts: String =
            scripts.iter().map(|script| format!("<script type=\"module\">\n{script}</script>\n")).collect();
        format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n<h1>{title}</h1>\n{body}\
             <footer>toliman {VERSION}</footer>\n{scripts}</body>\n</html>\n"
        )
    }
}
