#!/usr/bin/env bash
# Builds the packages for this machine into dist/. It publishes nothing.
#
#   scripts/package.sh [command] [wheel] [source] [npm]        by default, all of them
set -euo pipefail
cd "$(dirname "$0")/.."

target=${CARGO_TARGET_DIR:-target}
mkdir -p dist

maturin() {
    local scripts=bin python=python3
    [[ $OSTYPE == msys* || $OSTYPE == cygwin* ]] && scripts=Scripts python=python
    if [[ ! -d $target/maturin ]]; then
        $python -m venv "$target/maturin"
        "$target/maturin/$scripts/python" -m pip install --quiet "maturin>=1.9.4,<2"
    fi
    "$target/maturin/$scripts/maturin" "$@" --manifest-path python/Cargo.toml --out dist
}

archive() {
    cargo build --locked --release
    local folder program=$target/release/superflip
    [[ -f $program.exe ]] && program+=.exe
    folder=$("$program" --version | tr ' ' -)-$(rustc --print host-tuple)
    mkdir "dist/$folder"
    cp -R "$program" README.md LICENSE-* docs "dist/$folder"
    tar -czf "dist/$folder.tar.gz" -C dist "$folder"
    rm -r "dist/${folder:?}"
}

(($#)) || set -- command wheel source npm
for package; do
    case $package in
    command) archive ;;
    wheel) maturin build --locked --release ;;
    source) maturin sdist ;;
    npm) (cd js && npm pack --silent --pack-destination ../dist) ;;
    *) echo "there is no package $package" >&2 && exit 2 ;;
    esac
done
ls -l dist
