//! The files for a chart and for `--report`.

use std::path::Path;

use super::output::OutputFile;
use crate::Error;

pub struct Drawings {
    chart: Option<OutputFile>,
    page: Option<OutputFile>,
}

impl Drawings {
    /// Neither may replace the other, or one of the `protected` files.
    pub fn open(chart: Option<&Path>, page: Option<&Path>, protected: &[(&str, &Path)]) -> Result<Self, Error> {
        let and_the_chart = protected.iter().copied().chain(chart.map(|path| ("the chart", path)));
        let drawings = Self {
            chart: chart.map(|path| OutputFile::for_chart(path, protected.iter().copied())).transpose()?,
            page: page.map(|path| OutputFile::for_page(path, and_the_chart)).transpose()?,
        };
        if drawings.on_standard_output() > 1 {
            return Err(Error::input("only one of the chart and the report can go to standard output"));
        }
        Ok(drawings)
    }

    pub fn on_standard_output(&self) -> usize {
        [&self.chart, &self.page].into_iter().flatten().filter(|file| file.is_standard_output()).count()
    }

    /// Each is drawn only if it is wanted.
    pub fn write(
        &self,
        chart: impl FnOnce() -> Result<String, Error>,
        page: impl FnOnce() -> Result<String, Error>,
    ) -> Result<(), Error> {
        let charted = self.chart.as_ref().map_or(Ok(()), |file| file.write(&chart()?));
        let reported = self.page.as_ref().map_or(Ok(()), |file| file.write(&page()?));
        charted.and(reported)
    }
}
