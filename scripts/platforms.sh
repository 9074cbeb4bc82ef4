#!/usr/bin/env bash
# The checks of other targets, from x86-64 Linux. It installs what it lacks.
#
#   scripts/platforms.sh [lint] [wasm] [arm64] [arm32]        by default, all of them
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# CaDiCaL would need a C++ compiler for each target.
WITHOUT_SAT=(--locked --no-default-features --features serve)

# These systems cannot be run here, but their code can be checked.
lint() {
    for name in aarch64-apple-darwin x86_64-pc-windows-msvc; do
        use_target $name
        cargo clippy "${WITHOUT_SAT[@]}" --all-targets --target $name -- -D warnings
    done
    use_target wasm32-unknown-unknown
    for features in +simd128 -simd128; do
        CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="-C target-feature=$features" \
            cargo clippy --locked --package superflip-js --target wasm32-unknown-unknown -- -D warnings
    done
}

# Builds the command for this machine, unless SUPERFLIP names one.
build_native() {
    [[ -n ${SUPERFLIP:-} ]] || cargo build --locked
    export SUPERFLIP=${SUPERFLIP:-${CARGO_TARGET_DIR:-$target}/debug/superflip}
}

# The package's tests compare the module with the portable path.
wasm() {
    scripts/wasm.sh
    build_native
    (cd js && npm test --silent)
}

# workload NAME COMMAND...: prints answers, node counts, counts of positions and checksums of tables.
workload() {
    export SUPERFLIP_TABLES=$work/$1
    local run=("${@:2}" --quiet --json)
    local coset="R U2 F' L D B' R2 U F" short="R U F D L B R' U2 F' D L2 B U' F"
    {
        "${run[@]}" scramble --seed 1 --count 200 | "${run[@]}" solve --threads 1
        "${run[@]}" solve "$short" --all --table-size 30MiB --threads 1
        "${run[@]}" solve "R U F D L B R' U2 F' D" --metric qtm --table-size 14MiB --threads 1
        "${run[@]}" solve "R U F D L B R' U2 F' D" --method korf --threads 1
        "${run[@]}" algs "R U R' U' R' F R2 U' R' U' R U R' F'" --moves "R U F" --extra 1 --auf
        "${run[@]}" census corners
        "${run[@]}" census square-cosets --symmetry --depth 7
        if [[ $large == yes ]]; then
            "${run[@]}" coset "$coset"
            "${run[@]}" scramble --seed 2 --count 200 | "${run[@]}" solve --threads 1
        fi
    } | sed -E 's/"[a-z_]*seconds":[0-9.e-]+//g'
    (cd "$SUPERFLIP_TABLES" && cksum ./*.table)
}

# emulate TARGET PREFIX EMULATOR PATH LARGE ARCHITECTURE: builds the command, and compares it with the portable path here.
emulate() {
    local large=$5 variable=${1^^}
    install_debian "$3=qemu-user" "$2-gcc=crossbuild-essential-$6"
    use_target "$1"
    export "CARGO_TARGET_${variable//-/_}_LINKER=$2-gcc"
    cargo clippy "${WITHOUT_SAT[@]}" "${cargo_flags[@]}" --target "$1" -- -D warnings
    cargo build "${WITHOUT_SAT[@]}" "${cargo_flags[@]}" --target "$1"
    build_native
    (SUPERFLIP_SIMD=portable workload "here-$1" "$SUPERFLIP") >"$work/expected"
    # A vector path that failed its check would give way with a note, so its name is checked too.
    emulated=("$3" -L "/usr/$2" "${CARGO_TARGET_DIR:-$target}/$1/debug/superflip")
    "${emulated[@]}" bench --count 1 --json --tables "$work/none" | grep -q "\"$4\""
    (workload "$1" "${emulated[@]}") | diff "$work/expected" -
    echo "$1 gives the $(wc -l <"$work/expected") lines of the portable path"
}

arm64() {
    emulate aarch64-unknown-linux-gnu aarch64-linux-gnu qemu-aarch64 neon yes arm64
}

# What cannot fit in 32 bits must be refused.
arm32() {
    emulate armv7-unknown-linux-gnueabihf arm-linux-gnueabihf qemu-arm portable no armhf
    for job in "coset R" "prove run 26 --dir $work/proof" "solve R --optimal --preload --table-size 2GiB --memory 256MiB"; do
        # shellcheck disable=SC2086
        { "${emulated[@]}" $job --json --quiet --tables "$work/none" || true; } | grep -q '"kind":"memory"'
    done
}

(($#)) || set -- lint wasm arm64 arm32
for check; do
    echo "== ${SECONDS}s: $check"
    case $check in
    lint | wasm | arm64 | arm32) ("$check") ;;
    *) echo "there is no check $check" >&2 && exit 2 ;;
    esac
done
echo "== ${SECONDS}s: the other platforms passed"
