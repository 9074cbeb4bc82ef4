#!/usr/bin/env bash
# Every linter and test: Rust, the Python and npm packages, and the page. It installs what it lacks.
# With the argument "quick", only the Rust linters and the Rust tests that are not slow.
# With "platforms", the checks of other targets.
set -euo pipefail
shopt -s extglob
cd "$(dirname "$0")"

source scripts/toolchain.sh
export SUPERFLIP=$target/debug/superflip PATH=$target/venv/bin:$PATH
# The Python module gets the interpreter's symbols when it is loaded.
export PYO3_BUILD_EXTENSION_MODULE=1 PYO3_NO_PYTHON=1

# Tests whose names have one of these run for long, or need the program cadical.
SLOW=(
    coset::tests proof:: prove:: sat:: the_large_table the_square_subgroup
    more_axes the_hardest_cubes never_reads a_table_gets_built the_recomputed_census
)

step() {
    echo "== ${SECONDS}s: $*"
    "$@"
}

install_programs() {
    install_debian cadical=cadical "${CHROMIUM:-chromium}=chromium" shellcheck=shellcheck
}

install_packages() {
    python3 -m venv "$target/venv"
    pip install --quiet "pip>=25.1"
    pip install --quiet --no-compile --group python/pyproject.toml:dev
    (cd js && npm ci --silent)
    (cd web && npm ci --silent)
}

test_python_and_page() {
    cd python
    cp "$target"/debug/lib_native.@(so|dylib) superflip/_native.abi3.so
    step ruff format --check
    step ruff check
    step mypy
    step python -m pytest --quiet
    for folder in js web; do
        cd ../$folder
        step npm run --silent check
        step npm test --silent
    done
    cd ..
    step shellcheck --external-sources test.sh scripts/*.sh .ci/run
}

cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
cargo clippy --version >/dev/null 2>&1 || rustup component add clippy

step cargo fmt --all --check
step rustfmt --check --edition 2024 fuzz/fuzz_targets/*.rs

case "${1:-}" in
"") ;;
quick)
    step cargo clippy --locked --workspace --all-targets -- -D warnings
    step cargo test --locked --workspace --tests --quiet -- "${SLOW[@]/#/--skip=}"
    echo "== ${SECONDS}s: the quick checks passed"
    exit
    ;;
platforms)
    unset SUPERFLIP
    exec scripts/platforms.sh
    ;;
*)
    echo "usage: ./test.sh [quick | platforms]" >&2
    exit 2
    ;;
esac

# The tests share their large tables. Each run builds them anew, so that the builders are tested too.
SUPERFLIP_TEST_TABLES=$(mktemp -d "$target/tables.XXXXXX")
export SUPERFLIP_TEST_TABLES
trap 'rm -rf "$SUPERFLIP_TEST_TABLES"' EXIT

# Downloads leave the cores free, so they go on during the build.
{ install_programs; install_packages; } &
# Built together, the command, the tests and the Python module share one build of the library.
step cargo build --locked --workspace --lib --bins --tests --examples
wait $!

# These tests mostly wait for other processes, so they go on beside the rest.
test_python_and_page &
python=$!
step cargo clippy --locked --workspace --all-targets -- -D warnings
step env CXX=false cargo clippy --locked --no-default-features -- -D warnings
# Many of the slow tests take turns at one bitmap, so the others fill the gaps.
step cargo test --locked --workspace --tests --no-fail-fast -- "${SLOW[@]}" &
slow=$!
step cargo test --locked --workspace --no-fail-fast -- "${SLOW[@]/#/--skip=}"
wait $slow
wait $python
echo "== ${SECONDS}s: all passed"
