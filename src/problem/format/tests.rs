use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_pcg::Pcg32;

use super::decode::decode;
use crate::problem::{ErrorKind, Instance, Plan, Rules, Step};
use crate::testing::{ALL_RULES, medium, seeded, seeds};

const EXAMPLE: &str = include_str!("../../../inputs/example.txt");
const PLAN: &str = include_str!("../../../inputs/example.plan");
const HASH_CODE: Rules = ALL_RULES[2];

fn example() -> Instance {
    EXAMPLE.parse().unwrap()
}

fn refusal(text: &str) -> String {
    text.parse::<Instance>().unwrap_err().to_string()
}

/// The same content as people might save it.
fn savings(text: &str) -> Vec<Vec<u8>> {
    let utf16 =
        |mark: &str, order: fn(u16) -> [u8; 2]| format!("{mark}{text}").encode_utf16().flat_map(order).collect();
    let each_row = |change: &dyn Fn(&str) -> String| text.lines().map(change).collect::<String>().into_bytes();
    vec![
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        [b"Turno di luned\xec, 2 linee\n", text.as_bytes()].concat(),
        format!("\u{feff}{}\u{1a}", text.replace('\n', "\r\n")).into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.replace(' ', "\u{a0}").into_bytes(),
        each_row(&|row| format!("\t {}  # note, 1; 2\n\n", row.replace(' ', "\t"))),
        each_row(&|row| format!("{},,,\n,,,\n", row.replace(' ', ","))),
        each_row(&|row| format!("{}\n", row.replace(' ', ", "))),
        each_row(&|row| format!("{};;\n# note\n", row.replace(' ', "; "))),
        each_row(&|row| format!("\"{}\",\"\"\n", row.replace(' ', "\",\""))),
    ]
}

#[test]
fn every_saving_reads_alike() {
    let instance = example();
    let rules = Rules::default();
    for text in savings(EXAMPLE).into_iter().map(|bytes| decode(bytes).unwrap()) {
        assert_eq!(text.parse::<Instance>().unwrap().to_string(), EXAMPLE, "{text}");
    }
    for (rules, plain) in [(rules, PLAN.to_owned()), (HASH_CODE, format!("{}\n{PLAN}", PLAN.lines().count()))] {
        for text in savings(&plain).into_iter().map(|bytes| decode(bytes).unwrap()).chain([plain.to_uppercase()]) {
            assert_eq!(Plan::parse(&text, &instance, rules).unwrap().to_text(&instance, rules), plain, "{text}");
        }
    }
}

#[test]
fn the_hash_code_layout_is_read() {
    let instance: Instance = "2 1 2\n7 3 1\n0\n8 4 2\n1 7\n8 20 5\n".parse().unwrap();
    assert_eq!(instance.to_string(), "2 1 2\n7 3 1 0\n8 4 2 1 7\n8 20 5\n");
}

#[test]
fn writing_then_reading_gives_the_same() {
    for seed in seeds(300) {
        let prefix = ["o", "#", "a,b;", "\"", "é=", "1"][seed % 6];
        let text = medium(seed).to_string().replace('o', prefix);
        let instance: Instance = text.parse().unwrap();
        assert_eq!(instance.to_string(), text);
        let plan: Plan =
            instance.order().iter().map(|&object| Step { object, line: object % instance.line_count() }).collect();
        let rules = ALL_RULES[seed % 4];
        assert_eq!(Plan::parse(&plan.to_text(&instance, rules), &instance, rules), Ok(plan));
    }
}

#[test]
fn a_wrong_count_is_refused_on_its_own_row() {
    for (from, to, expected) in [
        ("o3 10 3 1 o2", "o3 10 3 2 o2", "row 4: 2 dependencies announced and 1 given"),
        ("o3 10 3 1 o2", "o3 10 3 0 o2", "row 4: 0 dependencies announced and 1 given"),
        ("o4 18 5 0", "o4 18 5", "row 5: o4 lacks its number of dependencies"),
        ("6 3 2", "7 2 2", "row 1: 7 objects announced and 6 given"),
        ("6 3 2", "5 4 2", "row 7: a final needs an id, a deadline and a value"),
        ("6 3 2", "6 3 1001", "row 1: more lines than the limit"),
        ("o1 12", "o1 1000000001", "row 2: 1000000001 is past the limit"),
        ("o1 12", "o1 12.000", "row 2: 12.000 is not a whole number"),
        ("o1 12 4 0", "o1 12 4 1 o1", "row 2: the dependencies form the cycle o1 -> o1"),
    ] {
        let message = refusal(&EXAMPLE.replace(from, to));
        assert!(message.starts_with(expected), "{message}");
    }
    assert!(refusal(&EXAMPLE.replace(' ', ";").replace("o1;12", "o1;;12")).starts_with("row 2: an empty cell"));
    assert!(refusal("3 0 1\nab 1 1 0\nAB 1 1 0\nc 1 1 1 Ab\n").starts_with("row 4: unknown object Ab"));
    assert!(refusal(PLAN).contains("looks like a plan"));
}

#[test]
fn plans_are_refused_with_row_and_cause() {
    use ErrorKind::{Input, InvalidPlan};
    for (text, rules, kind, expected) in [
        ("o2 0\n\no5 1\n", Rules::default(), InvalidPlan, "row 3: o5 needs o1"),
        ("o2 2\n", Rules::default(), InvalidPlan, "row 1: there is no line 2"),
        ("02 1\n", Rules::default(), Input, "row 1: unknown object 02; did you mean o2?"),
        ("o2 -1\n", Rules::default(), Input, "row 1: a line number cannot be negative"),
        ("o2 0.5\n", Rules::default(), Input, "row 1: 0.5 is not a whole number"),
        ("o2\no1 0\n", Rules::default(), Input, "row 1: a step is an id and a line"),
        ("o21\no1 0\n", Rules::default(), Input, "row 1: a step is an id and a line"),
        ("0 o2\n", Rules::default(), Input, "row 1: the id comes first"),
        ("nothing to see\n", Rules::default(), Input, "row 1: no row is a step"),
        ("1\no2 0\n", Rules::default(), Input, "use --rules hashcode"),
        ("o2 0\n", HASH_CODE, Input, "use --rules toliman"),
        ("2\no2 0\n", HASH_CODE, Input, "row 1: 2 steps announced and 1 given"),
        (EXAMPLE, Rules::default(), Input, "looks like an instance"),
    ] {
        let error = Plan::parse(text, &example(), rules).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(expected), "{text}: {error}");
    }
}

fn mutate(bytes: &mut Vec<u8>, random: &mut Pcg32) {
    const PIECES: [&[u8]; 14] = [
        b" ",
        b"\n",
        b"\r",
        b",",
        b";",
        b"\"",
        b"#",
        b"-",
        b".",
        b"0",
        b"99999999999999999999",
        b"\xff\xfe",
        b"\0",
        b"\xe2\x80\xa8",
    ];
    let place = random.random_range(0..=bytes.len());
    let end = (place + random.random_range(0..12)).min(bytes.len());
    match random.random_range(0..4) {
        0 => drop(bytes.drain(place..end)),
        1 => bytes.extend_from_within(place..end),
        2 => bytes.insert(place, random.random()),
        _ => drop(bytes.splice(place..place, PIECES.choose(random).unwrap().iter().copied())),
    }
}

#[test]
fn no_mutation_panics_and_what_is_accepted_is_stable() {
    let instance = example();
    let originals = [savings(EXAMPLE), savings(PLAN)].concat();
    let mut accepted = 0;
    for seed in seeds(20_000) {
        let mut random = seeded(seed);
        let mut bytes = originals.choose(&mut random).unwrap().clone();
        for _ in 0..random.random_range(1..4) {
            mutate(&mut bytes, &mut random);
        }
        let Ok(text) = decode(bytes) else { continue };
        if let Ok(written) = text.parse::<Instance>().map(|read| read.to_string()) {
            assert_eq!(written.parse::<Instance>().map(|read| read.to_string()), Ok(written), "{text}");
            accepted += 1;
        }
        if let Ok(plan) = Plan::parse(&text, &instance, Rules::default()) {
            assert!(crate::problem::score(&instance, &plan, Rules::default()).is_ok());
        }
    }
    assert!(accepted > 0);
}

#[test]
fn whole_numbers_are_read_as_spreadsheets_save_them() {
    for (saved, meant) in [("1E+09", "1000000000"), ("5.0", "5"), ("1.2e+1", "12"), ("120E-1", "12"), ("7.00", "7")] {
        let [saved, meant] = [saved, meant].map(|number| EXAMPLE.replace("o1 12", &format!("o1 {number}")));
        assert_eq!(saved.parse::<Instance>().unwrap().to_string(), meant);
    }
    assert!(refusal(&EXAMPLE.replace("o1 12", "o1 1.25E+01")).contains("not a whole number"));
}

#[test]
fn a_plan_may_be_a_table_or_a_numbered_list() {
    let instance = example();
    let rules = Rules::default();
    for text in [
        "1. o2 0\n2. o4 1\n",
        "line,id\n0,o2\n1,o4\n",
        "step;object;line;note\n1;o2;0.0;the first\n2;o4;1;\n",
        "Line\tStart\tObject\n0\t0\to2\n1\t0\to4\n",
    ] {
        assert_eq!(Plan::parse(text, &instance, rules).unwrap().to_text(&instance, rules), "o2 0\no4 1\n", "{text}");
    }
}

#[test]
fn an_id_is_found_in_another_spelling_of_the_same_text() {
    for (described, used) in [("caf\u{e9}", "cafe\u{301}"), ("1", "1.0"), ("1.0", "1")] {
        let instance: Instance = format!("2 1 1\n{described} 1 1 0\nb 1 1 1 {used}\nb 9 9\n").parse().unwrap();
        assert_eq!(instance.dependencies(1), [0]);
        assert!(Plan::parse(&format!("{used} 0\nb 0\n"), &instance, Rules::default()).is_ok());
    }
}

#[test]
fn a_description_column_is_named_as_the_cause() {
    for (from, to) in [("o1 12 4 0", "o1 12 4 0 frame"), ("o1 12", "o1 frame 12"), ("o4 40 8", "o4 40 8 frame")] {
        let message = refusal(&EXAMPLE.replace(from, to));
        assert!(message.contains("frame") && message.contains("description"), "{message}");
    }
}

#[test]
fn an_endless_row_is_refused() {
    let text = format!("1 1 1\n{}\n", "1 ".repeat(crate::problem::limits::ROW_WORDS + 1));
    assert!(refusal(&text).starts_with("row 2: the row is past the limit"));
    assert!(Plan::parse(&text, &example(), Rules::default()).unwrap_err().to_string().contains("past the limit"));
}

#[test]
fn hash_code_limits_the_number_of_steps() {
    let parse = |steps: usize| Plan::parse(&format!("{steps}\n{}", "o1 0\n".repeat(steps)), &example(), HASH_CODE);
    assert!(parse(1).is_ok() && parse(12).is_ok());
    assert!([0, 13].into_iter().all(|steps| parse(steps).unwrap_err().kind() == ErrorKind::InvalidPlan));
}
