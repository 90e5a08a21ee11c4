use crate::support::*;

fn texts(path: &str, tag: &str) -> Vec<String> {
    let text = read(path);
    let document = roxmltree::Document::parse(&text).unwrap();
    document
        .descendants()
        .filter(|node| node.has_tag_name(tag))
        .filter_map(|node| node.text())
        .map(str::to_owned)
        .collect()
}

#[test]
fn the_chart_shows_lanes_steps_transports_deliveries_and_misses() {
    let folder = Folder::new();
    let (plan, chart) = (folder.write("plan", "o2 0\no6 1\no1 0\no4 0\n"), folder.path("chart.svg"));
    toliman(&["score", EXAMPLE, &plan, "--gantt", &chart]).succeeds();
    let (labels, hovers) = (texts(&chart, "text"), texts(&chart, "title"));
    for label in ["line 0", "line 1", "o2", "39 ≤ 90: +1065", "o4: late, deadline 40", "o5: not made, deadline 70"] {
        assert!(labels.iter().any(|text| text == label), "{label}");
    }
    assert!(hovers.iter().any(|text| text == "o2 leaves line 0 at 14 and reaches line 1 at 20, for o6"));
}

#[test]
fn an_id_stays_text_in_the_chart_and_in_json() {
    let (folder, id) = (Folder::new(), "<script>&\"'\u{1}");
    let (instance, chart) = (folder.write("instance", &read(EXAMPLE).replace("o4", id)), folder.path("chart.svg"));
    let answer = toliman(&["solve", &instance, "--gantt", &chart, "--json"]).json();
    assert_eq!(answer["finals"][0]["object"], id);
    assert!(texts(&chart, "script").is_empty());
    assert!(texts(&chart, "title").iter().any(|text| text.starts_with("<script>&\"'\\u{1} on line")));
}

#[test]
fn an_empty_plan_has_a_chart() {
    let folder = Folder::new();
    toliman(&["score", EXAMPLE, &folder.write("plan", ""), "--gantt", &folder.path("chart.svg")]).succeeds();
    assert!(texts(&folder.path("chart.svg"), "text").contains(&"Missed finals: 3".to_owned()));
}
