//! The results of `toliman bench` as a CSV file.

use super::bench::BenchRow;
use crate::problem::Error;

/// A cell that starts with one of these is a formula to a spreadsheet; a leading `'` makes it text.
/// The quote itself is guarded too, so that reading can tell it from a guard.
const GUARDED: [char; 9] = ['=', '+', '-', '@', '\t', '\r', '\n', ' ', '\''];

pub fn write_bench_csv(rows: &[BenchRow]) -> Result<String, Error> {
    let guarded = |text: &String| if text.starts_with(GUARDED) { format!("'{text}") } else { text.clone() };
    let failed = |cause: &dyn std::fmt::Display| Error::input(format!("cannot write the results: {cause}"));
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        let safe = BenchRow { instance: guarded(&row.instance), error: guarded(&row.error), ..row.clone() };
        writer.serialize(safe).map_err(|cause| failed(&cause))?;
    }
    Ok(String::from_utf8_lossy(&writer.into_inner().map_err(|cause| failed(&cause))?).into_owned())
}

/// Refuses any other table, since saving would replace it.
pub fn read_bench_csv(text: &str) -> Result<Vec<BenchRow>, Error> {
    let text = text.trim_start_matches('\u{feff}');
    let delimiter = if text.lines().next().is_some_and(|heading| heading.contains(';')) { b';' } else { b',' };
    let refusal = |cause: csv::Error| {
        let row = cause.position().map(|position| position.line() as usize);
        Error::input(format!("not a table that `toliman bench` wrote; mend it or choose another --csv file ({cause})"))
            .at(row)
    };
    let mut reader = csv::ReaderBuilder::new().delimiter(delimiter).from_reader(text.as_bytes());
    if reader.headers().map_err(refusal)?.get(0).is_some_and(|first| first != "instance") {
        return Err(Error::input("not a table that `toliman bench` wrote; choose another --csv file").at(1));
    }
    let plain = |text: String| text.strip_prefix('\'').map_or_else(|| text.clone(), str::to_owned);
    let unguarded = |row: BenchRow| BenchRow { instance: plain(row.instance), error: plain(row.error), ..row };
    reader.deserialize().map(|row| row.map(unguarded).map_err(refusal)).collect()
}
