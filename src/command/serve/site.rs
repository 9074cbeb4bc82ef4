//! The page's files, which are compiled into the command: to be served, or written out for any other host.

use std::borrow::Cow;
use std::fs;
use std::path::Path;

use xxhash_rust::xxh3::Xxh3;

use crate::ErrorKind;
use crate::command::output::Failure;
use crate::command::output_file::OutputFile;

/// Pairs each name with the bytes of the file of that name in a folder of the repository.
macro_rules! files {
    ($($folder:literal: $($name:literal)*;)*) => {
        &[$($(($name, include_bytes!(concat!("../../../", $folder, $name)))),*),*]
    };
}

const FILES: &[(&str, &[u8])] = files![
    "web/": "index.html" "icon.svg" "style.css" "offline.js" "main.js" "camera.js" "colours.js" "dom.js"
        "entry.js" "geometry.js" "guide.js" "picture.js" "playback.js" "repair.js" "sampling.js" "scan.js"
        "server.js" "solution.js" "start.js" "words.js";
    "": "js/src/index.js" "js/src/direct.js" "js/src/engine.js" "js/src/error.js" "js/src/host.js"
        "js/src/image.js" "js/src/queue.js" "js/src/worker.js" "js/src/core/core.js" "js/src/core/steps_bg.wasm"
        "js/src/core/htm.txt" "js/src/core/core_bg.wasm";
];

#[derive(Clone, Copy, PartialEq)]
pub enum Host {
    /// `superflip serve`, whose API the page may use.
    Server,
    Static,
}

/// The bytes of a file, as this host is to give them.
pub fn file(name: &str, host: Host) -> Option<Cow<'static, [u8]>> {
    let &(_, bytes) = FILES.iter().find(|file| file.0 == name)?;
    let replacing = |old: &str, new: &str| {
        String::from_utf8_lossy(bytes).replacen(old, new, 1).into_bytes().into()
    };
    Some(match name {
        "index.html" if host == Host::Server => replacing("<body>", "<body data-server>"),
        // A browser stores the files anew whenever this script changes, so it names their version.
        "offline.js" => {
            let mut version = Xxh3::new();
            FILES.iter().for_each(|file| version.update(file.1));
            let names = Vec::from_iter(FILES.iter().map(|file| file.0));
            let site =
                serde_json::json!({ "version": format!("{:x}", version.digest()), "files": names });
            replacing(r#"{ version: "", files: [""] }"#, &site.to_string())
        }
        _ => bytes.into(),
    })
}

pub fn media_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        Some("txt") => "text/plain; charset=utf-8",
        Some("wasm") => "application/wasm",
        _ => "text/html; charset=utf-8",
    }
}

/// Writes the page into a folder. It replaces an earlier export, but nobody else's files.
pub fn export(folder: &Path) -> Result<(), Failure> {
    const MARK: &str = "js/src/core/core_bg.wasm";
    let taken = FILES.iter().map(|file| folder.join(file.0)).find(|path| path.exists());
    if let Some(path) = taken.filter(|_| !folder.join(MARK).exists()) {
        return Err(Failure::usage(&format!(
            "{} is not from an earlier export, and would be lost",
            path.display()
        )));
    }
    let inner = folder.join(MARK).with_file_name("");
    fs::create_dir_all(&inner).map_err(|error| {
        Failure::bad_input(ErrorKind::Io, format!("cannot write to {}: {error}", folder.display()))
            .without_answer()
    })?;
    // The mark is written first, so that an export which is cut off can be repeated.
    FILES.iter().rev().try_for_each(|&(name, _)| {
        let mut output = OutputFile::create(&folder.join(name))?;
        output.write(file(name, Host::Static).unwrap_or_default())?;
        output.finish()
    })
}
