//! From a path to text, in whatever encoding it was saved.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use flate2::read::MultiGzDecoder;

use crate::problem::{Error, limits};

const GZIP_MARK: &[u8] = b"\x1f\x8b";
/// How the files of other compressors begin.
const OTHER_MARKS: [(&str, &[u8]); 4] =
    [("zip", b"PK\x03\x04"), ("xz", b"\xfd7zXZ\0"), ("zstd", b"\x28\xb5\x2f\xfd"), ("bzip2", b"BZh91AY&SY")];

/// No file of toliman's own shrinks by more than this factor, unless it is shorter than these bytes.
const MOST_COMPRESSION: u64 = 40;
const ALWAYS_UNPACKED: u64 = 16 << 20;

/// A second read would find nothing, which is a valid plan.
static HAS_READ_INPUT: AtomicBool = AtomicBool::new(false);

/// How messages refer to a path.
pub fn source_name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

/// Reads a file, or standard input for `-`. Gzip is known by its first bytes, whatever the name.
pub fn read_text(path: &Path) -> Result<String, Error> {
    text_of(read_bytes(path).map_err(|cause| Error::input(format!("cannot be read: {cause}")))?)
}

/// At most this many rows of a file that toliman has written, which someone may have compressed since.
pub fn read_rows(path: &Path, rows: usize) -> Result<String, Error> {
    let bytes = first_rows(path, rows).map_err(|cause| Error::input(format!("cannot be read: {cause}")))?;
    decode(bytes)
}

fn first_rows(path: &Path, rows: usize) -> io::Result<Vec<u8>> {
    let mut file = BufReader::new(File::open(path)?);
    let mut limit = limits::FILE_BYTES;
    let mut source: Box<dyn BufRead> = if file.fill_buf()?.starts_with(GZIP_MARK) {
        limit = (MOST_COMPRESSION * file.get_ref().metadata()?.len()).clamp(ALWAYS_UNPACKED, limit);
        Box::new(BufReader::new(MultiGzDecoder::new(file)))
    } else {
        Box::new(file)
    };
    let mut within_limit = source.by_ref().take(limit);
    let mut bytes = Vec::new();
    for _ in 0..rows {
        within_limit.read_until(b'\n', &mut bytes)?;
    }
    if within_limit.limit() == 0 {
        return Err(io::Error::other(format!("its first rows are longer than the limit of {limit} bytes")));
    }
    Ok(bytes)
}

pub fn is_gzipped(path: &Path) -> bool {
    let mut beginning = [0; GZIP_MARK.len()];
    File::open(path).and_then(|mut file| file.read_exact(&mut beginning)).is_ok() && beginning == GZIP_MARK
}

/// The same for a file's content.
pub fn text_of(mut bytes: Vec<u8>) -> Result<String, Error> {
    if bytes.starts_with(GZIP_MARK) {
        bytes = read_within_limit(MultiGzDecoder::new(&bytes[..]))
            .map_err(|cause| Error::input(format!("cannot be unpacked as gzip: {cause}")))?;
    }
    if let Some((kind, _)) = OTHER_MARKS.iter().find(|(_, mark)| bytes.starts_with(mark)) {
        let advice = "unpack it, or save it as plain text or CSV; only gzip is read as it is";
        return Err(Error::input(format!("not a text file, but compressed with {kind}; {advice}")));
    }
    decode(bytes)
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    if path == Path::new("-") {
        if HAS_READ_INPUT.swap(true, Ordering::SeqCst) {
            return Err(io::Error::other("standard input can be read only once; give the other files by name"));
        }
        return read_within_limit(io::stdin());
    }
    let file = File::open(path)?;
    if file.metadata()?.len() > limits::FILE_BYTES { Err(too_large()) } else { read_within_limit(file) }
}

fn read_within_limit(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limits::FILE_BYTES { Err(too_large()) } else { Ok(bytes) }
}

fn too_large() -> io::Error {
    io::Error::other(format!("larger than the limit of {} bytes", limits::FILE_BYTES))
}

pub fn decode(bytes: Vec<u8>) -> Result<String, Error> {
    let text = match Encoding::for_bom(&bytes).or_else(|| unmarked_utf16(&bytes)) {
        Some((encoding, mark)) if encoding != UTF_8 => encoding
            .decode_without_bom_handling_and_without_replacement(&bytes[mark..])
            .ok_or_else(|| Error::input("damaged UTF-16 text; save the file again as UTF-8"))?
            .into_owned(),
        marked => String::from_utf8(bytes).unwrap_or_else(|failure| {
            let mark = marked.map_or(0, |(_, mark)| mark);
            WINDOWS_1252.decode_without_bom_handling(&failure.as_bytes()[mark..]).0.into_owned()
        }),
    };
    if text.contains('\0') {
        return Err(Error::input("not a text file; save it as plain text or CSV, in UTF-8"));
    }
    Ok(text)
}

/// Mostly ASCII text in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    let sample = &bytes[..bytes.len().min(512)];
    let zeros = |parity| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(parity, _)| zeros(parity) * 4 > sample.len())
        .map(|(_, encoding)| (encoding, 0))
}
