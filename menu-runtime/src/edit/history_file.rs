//! A history in libedit's file format: a header, and then one escaped entry to a line.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use super::{History, file_lock};
use crate::error::Error;
use crate::files::{normalize, read_limited, replace_private, text_of};

pub(super) const HEADER: &str = "_HiStOrY_V2_";
pub(super) const MOST_MIB: u64 = 256;

impl History {
    /// Adds the entries of a file. A file that is missing, or in another format, is an error and adds nothing.
    pub fn load(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        File::open(path).and_then(|file| self.read_from(&file)).map_err(|error| Error::io(path.display(), error))?;
        self.belong_to(path);
        Ok(())
    }

    fn read_from(&mut self, file: &File) -> io::Result<()> {
        let bytes = normalize(read_limited(checked(file)?, MOST_MIB)?);
        for line in bytes.split_inclusive(|&byte| byte == b'\n').skip(1) {
            self.add_entry(decode(line.strip_suffix(b"\n").unwrap_or(line)), true);
        }
        Ok(())
    }

    /// Adds the entries that are new since the last load or save to the end of the file, and creates it if need be.
    ///
    /// Programs that share a file this way take turns under a lock, and keep each other's lines. The file is replaced
    /// as by [`save`](Self::save), and keeps no more entries than the [`limit`](Self::limit).
    ///
    /// ```no_run
    /// let mut history = menu_runtime::edit::History::new();
    /// history.add("ls");
    /// history.append_to_file("/root/.demo_history")?;
    /// # Ok::<(), menu_runtime::Error>(())
    /// ```
    pub fn append_to_file(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        self.merge_into(path).map_err(|error| Error::io(path.display(), error))?;
        self.belong_to(path);
        self.mark_saved(path);
        Ok(())
    }

    fn merge_into(&self, path: &Path) -> io::Result<()> {
        if self.unsaved().next().is_none() && path.is_file() {
            return checked(File::open(path)?).map(drop);
        }
        let mut merged = Self::new();
        self.limit().inspect(|&limit| merged.set_limit(limit));
        // A device such as /dev/null has nothing to read back.
        let is_special = path.exists() && !path.is_file();
        let lock = if is_special { None } else { Some(file_lock::acquire(path)?) };
        if let Some(file) = &lock {
            merged.read_from(file)?;
        }
        merged.set_unique(self.is_unique());
        self.unsaved().for_each(|entry| _ = merged.add(entry));
        replace_private(path, &|file| merged.write_to(file, merged.len())).map(drop)
    }

    /// Replaces the file in one step, with one that only its owner can read. It refuses one in another format.
    ///
    /// What another program has written there since is lost; [`append_to_file`](Self::append_to_file) keeps it.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        match path.is_file().then(|| File::open(path).and_then(checked)) {
            Some(Err(error)) => Err(Error::io(path.display(), error)),
            _ => self.overwrite(path),
        }
    }

    /// As [`save`](Self::save), whatever the file holds now.
    pub fn overwrite(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        replace_private(path, &|file| self.write_to(file, self.len()))
            .map_err(|error| Error::io(path.display(), error))?;
        self.mark_saved(path);
        Ok(())
    }

    /// Writes the file's text, with at most the `newest` entries.
    pub fn write_to(&self, mut writer: impl Write, newest: usize) -> io::Result<()> {
        writeln!(writer, "{HEADER}")?;
        self.iter()
            .skip(self.len().saturating_sub(newest))
            .try_for_each(|entry| writer.write_all(encode(entry).as_bytes()))
    }
}

/// The whole file, once its start has shown that it is a history or empty.
fn checked(mut file: impl Read) -> io::Result<impl Read> {
    let mut start = Vec::new();
    (&mut file).take(64).read_to_end(&mut start)?;
    let text = normalize(start.clone());
    let first_line = text.split(|&byte| byte == b'\n').next().unwrap_or_default();
    if !text.is_empty() && first_line.trim_ascii_end() != HEADER.as_bytes() {
        let reason = format!("not a history file in libedit's format, whose first line is {HEADER}");
        return Err(io::Error::new(io::ErrorKind::InvalidData, reason));
    }
    Ok(io::Cursor::new(start).chain(file))
}

fn encode(entry: &str) -> String {
    let mut line = String::with_capacity(entry.len() + 8);
    for character in entry.chars() {
        match character {
            '\0' | ' ' | '\t' | '\n' | '\\' | '\u{80}'..='\u{9f}' => {
                line.extend(character.encode_utf8(&mut [0; 4]).bytes().map(|byte| format!("\\{byte:03o}")));
            }
            '\x01'..='\x1f' | '\x7f' => line.extend(['\\', '^', char::from(character as u8 ^ 0x40)]),
            _ => line.push(character),
        }
    }
    line + "\n"
}

/// Takes all the escapes of BSD's `vis`, and leaves a backslash that starts none.
pub(super) fn decode(mut line: &[u8]) -> String {
    let mut bytes = Vec::with_capacity(line.len());
    while let Some(backslash) = line.iter().position(|&byte| byte == b'\\') {
        bytes.extend_from_slice(&line[..backslash]);
        let escape = &line[backslash + 1..];
        let control = |letter: u8| if letter == b'?' { 0x7f } else { letter & 0x1f };
        let (byte, length) = match *escape {
            [b'0'..=b'7', ..] => {
                let digits = escape.iter().take(3).take_while(|digit| matches!(digit, b'0'..=b'7'));
                digits.fold((0u8, 0), |(value, length), digit| (value << 3 | (digit - b'0'), length + 1))
            }
            [b'^', letter, ..] => (control(letter), 2),
            [b'M', b'-', plain, ..] => (plain | 0x80, 3),
            [b'M', b'^', letter, ..] => (control(letter) | 0x80, 3),
            [letter, ..] => match b"\\stnrbavfE".iter().position(|known| *known == letter) {
                Some(index) => (b"\\ \t\n\r\x08\x07\x0b\x0c\x1b"[index], 1),
                None => (b'\\', 0),
            },
            [] => (b'\\', 0),
        };
        bytes.push(byte);
        line = &escape[length..];
    }
    bytes.extend_from_slice(line);
    text_of(bytes)
}
