use crate::support::*;

#[test]
fn the_chart_shows_lanes_steps_transports_deliveries_and_misses() {
    let folder = Folder::new();
    let plan = folder.write("plan", "o2 0\no6 1\no1 0\no4 0\n");
    let chart = folder.path("chart.svg");
    toliman(&["score", EXAMPLE, &plan, "--gantt", &chart]).succeeds();
    let labels = svg_texts(&chart, "text");
    let hovers = svg_texts(&chart, "title");
    for label in ["line 0", "line 1", "o2", "39 ≤ 90: +1065", "o4: late, deadline 40", "o5: not made, deadline 70"] {
        assert!(labels.iter().any(|text| text == label), "{label}");
    }
    assert!(hovers.iter().any(|text| text == "o2 leaves line 0 at 14 and reaches line 1 at 20, for o6"));
}

#[test]
fn an_id_stays_text_in_the_chart_and_in_json() {
    let folder = Folder::new();
    let id = "<script>&\"'\u{1}";
    let instance = folder.write("instance", &read(EXAMPLE).replace("o4", id));
    let chart = folder.path("chart.svg");
    let answer = toliman(&["solve", &instance, "--gantt", &chart, "--json"]).json();
    assert_eq!(answer["finals"][0]["object"], id);
    assert!(svg_texts(&chart, "script").is_empty());
    assert!(svg_texts(&chart, "title").iter().any(|text| text.starts_with("<script>&\"'\\u{1} on line")));
}

#[test]
fn an_empty_plan_has_a_chart() {
    let folder = Folder::new();
    toliman(&["score", EXAMPLE, &folder.write("plan", ""), "--gantt", &folder.path("chart.svg")]).succeeds();
    assert!(svg_texts(&folder.path("chart.svg"), "text").contains(&"Missed finals: 3".to_owned()));
}

#[test]
fn a_late_delivery_is_drawn_past_its_deadline_and_within_the_chart() {
    let folder = Folder::new();
    let instance = folder.write("instance", "2 2 2\nnear 10 5 0\nfar 10 900000 0\nnear 12 1\nfar 12 1\n");
    let plan = folder.write("plan", "near 1\nfar 0\n");
    let chart = folder.path("chart.svg");
    toliman(&["score", &instance, &plan, "--gantt", &chart]).succeeds();
    assert!(svg_texts(&chart, "text").contains(&"15 > 12: -2000".to_owned()));
    let text = read(&chart);
    let document = roxmltree::Document::parse(&text).unwrap();
    let width: f64 = document.root_element().attribute("width").unwrap().parse().unwrap();
    let overdue = document.descendants().filter(|node| node.attribute("class") == Some("overdue"));
    let numbers = |path: &str| path[1..].split([' ', 'L']).map(|number| number.parse().unwrap()).collect();
    let lines: Vec<Vec<f64>> = overdue.map(|line| numbers(line.attribute("d").unwrap())).collect();
    assert!(lines.len() == 2 && lines.iter().all(|line| line[2] < line[0] && line[0] < width), "{lines:?}");
}

#[test]
fn the_chart_names_its_instance_and_every_arrow_ends_at_a_step() {
    let folder = Folder::new();
    // o2 reaches line 1 at 20, where o6 cannot start before 30.
    folder.write("early.plan", "o2 0\no4 1\no1 1\no6 1\n");
    folder.run("toliman score example.txt early.plan --gantt chart.svg").succeeds();
    assert!(svg_texts(&folder.path("chart.svg"), "text")[0].starts_with("example.txt. Score "));
    let text = folder.read("chart.svg");
    let document = roxmltree::Document::parse(&text).unwrap();
    let titled = |words: &str| {
        let title = document.descendants().find(|node| node.text().is_some_and(|text| text.starts_with(words)));
        title.unwrap().parent().unwrap()
    };
    let tip = titled("o2 leaves line 0").attribute("d").unwrap().rsplit('L').next().unwrap();
    let [x, y] = ["x", "y"].map(|name| titled("o6 on line 1").attribute(name).unwrap());
    assert_eq!(tip, format!("{x} {y}"));
}

#[test]
fn a_report_holds_all_that_it_shows_and_replaces_no_input() {
    let folder = Folder::new();
    for command in ["solve example.txt", "score example.txt example.plan --bound", "bench example.txt"] {
        folder.run(&format!("toliman {command} --report page.html")).succeeds();
        let page = folder.read("page.html");
        assert!(page.contains(">3127<") && !page.contains("src=") && !page.contains("href="), "{command}");
        folder.run(&format!("toliman {command} --report example.txt")).fails(2, "would be overwritten");
        folder.run(&format!("toliman {command} --report page.pdf")).fails(2, "name the file .html");
    }
    folder.run("toliman solve example.txt --report same --gantt same").fails(2, "this is the chart");
    let page = folder.run("toliman solve example.txt --only milp -o p --report -").succeeds().output;
    assert!(page.contains("models/time-indexed.md") && page.contains("Score and bound"));
}
