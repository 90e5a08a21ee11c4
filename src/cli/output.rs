//! Where a command's results go: a file that is replaced whole, or a stream.

use std::borrow::Cow;
use std::io;
use std::path::{Path, PathBuf};

use super::stream;
use crate::Error;
use crate::system::files::{self, descriptor, is_same_file, resolved, unwritable, without_gzip};

const OTHER_IMAGES: [&str; 10] = ["png", "jpg", "jpeg", "gif", "webp", "bmp", "tif", "tiff", "pdf", "eps"];

pub fn print(text: &str) -> Result<(), Error> {
    stream::write(io::stdout().lock(), text.as_bytes())
        .map_err(|cause| unwritable(Path::new("standard output"), &cause))
}

fn names_another_image(path: &Path) -> bool {
    let extension = without_gzip(path).extension().unwrap_or_default().to_ascii_lowercase();
    OTHER_IMAGES.iter().any(|&kind| extension == kind)
}

pub struct OutputFile {
    given: PathBuf,
    target: PathBuf,
    descriptor: Option<u32>,
}

impl OutputFile {
    /// `-` is standard output. Refuses a path that cannot be written, or that names one of the `protected` files.
    pub fn new<'path>(
        path: &Path,
        protected: impl IntoIterator<Item = (&'path str, &'path Path)>,
    ) -> Result<Self, Error> {
        let file = Self::unprobed(path, protected)?;
        if file.is_replaceable() {
            files::probe(path).map_err(|cause| unwritable(path, &cause))?;
        }
        Ok(file)
    }

    /// For a file that may turn out to be only read, or that the library probes.
    pub fn unprobed<'path>(
        path: &Path,
        protected: impl IntoIterator<Item = (&'path str, &'path Path)>,
    ) -> Result<Self, Error> {
        let file = Self { given: path.to_owned(), target: resolved(path), descriptor: descriptor(path) };
        file.check_name().map_err(|cause| unwritable(path, &cause))?;
        if file.is_replaceable()
            && let Some((role, _)) = protected.into_iter().find(|(_, other)| is_same_file(path, other))
        {
            let cause = format!("this is {role}, which would be overwritten; choose another output file");
            return Err(Error::input(cause).or_in_file(path.display()));
        }
        Ok(file)
    }

    /// For an SVG drawing, which must not pass for another kind of image.
    pub fn for_chart<'path>(
        path: &Path,
        protected: impl IntoIterator<Item = (&'path str, &'path Path)>,
    ) -> Result<Self, Error> {
        if names_another_image(path) {
            return Err(Error::input(
                "charts are SVG; name the file .svg, and convert it with a tool such as rsvg-convert",
            )
            .or_in_file(path.display()));
        }
        Self::new(path, protected)
    }

    /// The same for an HTML page.
    pub fn for_page<'path>(
        path: &Path,
        protected: impl IntoIterator<Item = (&'path str, &'path Path)>,
    ) -> Result<Self, Error> {
        if names_another_image(path) {
            return Err(Error::input("the report is a web page; name the file .html").or_in_file(path.display()));
        }
        Self::new(path, protected)
    }

    pub fn is_standard_output(&self) -> bool {
        self.descriptor == Some(1)
    }

    pub fn target(&self) -> &Path {
        &self.target
    }

    pub fn given(&self) -> &Path {
        &self.given
    }

    fn check_name(&self) -> io::Result<()> {
        if self.descriptor.is_some() {
            return Ok(());
        }
        if self.target.is_symlink() {
            return Err(io::Error::other("its symbolic links form a loop"));
        }
        if self.target.is_dir() || self.given.to_string_lossy().ends_with(std::path::is_separator) {
            return Err(io::Error::other("it names a folder"));
        }
        Ok(())
    }

    /// A device or a pipe is not: it is written in place, once.
    pub fn is_replaceable(&self) -> bool {
        files::is_replaceable(&self.given)
    }

    pub fn write(&self, text: &str) -> Result<(), Error> {
        let outcome = match self.descriptor {
            Some(1) => return print(text),
            Some(2) => stream::write(io::stderr().lock(), text.as_bytes()),
            _ if self.is_replaceable() => return files::replace(&self.given, text),
            _ => files::encoded(&self.given, text).and_then(|bytes| stream::write(stream::open(&self.given)?, &bytes)),
        };
        outcome.map_err(|cause| unwritable(&self.given, &cause))
    }

    /// As [`files::update`], for a result that must not replace a better one.
    pub fn update<'text>(
        &self,
        mut revise: impl FnMut() -> Result<Option<Cow<'text, str>>, Error>,
    ) -> Result<(), Error> {
        if self.is_replaceable() {
            return files::update(&self.given, revise);
        }
        revise()?.map_or(Ok(()), |text| self.write(&text))
    }
}
