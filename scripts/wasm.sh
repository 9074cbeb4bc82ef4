#!/usr/bin/env bash
# Remakes js/src/core, the WebAssembly modules of the npm package and of the page. They are committed, so that
# installing the command needs no toolchain for them.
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
# The modules differ in their features alone, and so share one file of bindings.
build() {
    local name=$1 made=$target/wasm-$1
    cargo build --locked --package superflip-js --target wasm32-unknown-unknown --profile wasm --features "$2" \
        -Z build-std=std,panic_abort -Z build-std-features=optimize_for_size
    wasm-bindgen --target web --omit-default-module-path --remove-producers-section --out-dir "$made" \
        --out-name core "${CARGO_TARGET_DIR:-target}/wasm32-unknown-unknown/wasm/core_js.wasm"
    # A host compiles each function at its first call, so large ones are not merged into their callers.
    # Ordering them by name puts similar ones side by side, where they compress better.
    js/node_modules/.bin/wasm-opt -Oz --one-caller-inline-max-function-size 40 -Oz --reorder-functions-by-name \
        --strip-debug "$made/core_bg.wasm" -o "js/src/core/${name}_bg.wasm"
    echo "the module $name has $(gzip -9 <"js/src/core/${name}_bg.wasm" | wc -c) bytes, compressed"
}
build core ""
for name in extras steps; do
    build $name $name
    if grep -vxFf "$target"/wasm-{core,$name}/core.js; then
        echo "the module $name needs these lines, which the shared bindings lack" >&2
        exit 1
    fi
done
cp "$target"/wasm-core/core.{js,d.ts} src/last_layer/*.txt js/src/core
node js/stamp.js write
