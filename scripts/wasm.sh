#!/usr/bin/env bash
# Remakes js/src/core, the WebAssembly module of the npm package and of the page. It is committed, so that
# installing the command needs no toolchain for it.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

# The generator must have just the version of the library.
version=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
if [[ $(wasm-bindgen --version 2>/dev/null) != "wasm-bindgen $version" ]]; then
    cargo install --quiet --debug --root "$target/tools" --bin wasm-bindgen "wasm-bindgen-cli@$version"
fi
[[ -x js/node_modules/.bin/wasm-opt ]] || (cd js && npm ci --silent)
use_sources

# The standard library is built anew, for size and with no messages for panics, and only the hot loops are
# built for speed. That halves the module, but takes unstable flags, which are those of Rust 1.94 and 1.95.
export RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="-C target-feature=+simd128
    -Z unstable-options -C panic=immediate-abort -Z location-detail=none --cfg optimize_hot_loops"
cargo build --locked --package superflip-js --target wasm32-unknown-unknown --profile wasm \
    -Z build-std=std,panic_abort -Z build-std-features=optimize_for_size
wasm-bindgen --target web --omit-default-module-path --remove-producers-section --out-dir js/src/core \
    --out-name core "${CARGO_TARGET_DIR:-target}/wasm32-unknown-unknown/wasm/core_js.wasm"
rm js/src/core/core_bg.wasm.d.ts
cp src/last_layer/*.txt js/src/core
# A host compiles each function at its first call, so large ones are not merged into their callers.
# Ordering them by name puts similar ones side by side, where they compress better.
js/node_modules/.bin/wasm-opt -Oz --one-caller-inline-max-function-size 40 -Oz --reorder-functions-by-name \
    --strip-debug js/src/core/core_bg.wasm -o js/src/core/core_bg.wasm
node js/stamp.js write
echo "the module has $(gzip -9 <js/src/core/core_bg.wasm | wc -c) bytes, compressed"
