# shellcheck shell=bash
# Getting what it takes to build for other targets. The other scripts source this, at the root of the checkout.

mkdir -p "${CARGO_TARGET_DIR:-target}"
target=$(cd "${CARGO_TARGET_DIR:-target}" && pwd)
export PATH=$target/tools/bin:$PATH

# install_debian COMMAND=PACKAGE...: installs the packages of the commands that are missing.
install_debian() {
    local pair missing=() sudo=()
    for pair; do
        command -v "${pair%=*}" >/dev/null || missing+=("${pair#*=}")
    done
    ((${#missing[@]})) || return 0
    if ! command -v apt-get >/dev/null; then
        echo "there is no apt-get here: please install ${missing[*]}" >&2
        return 1
    fi
    ((EUID == 0)) || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# from_conda PACKAGE: switches to conda-forge's compiler, with this package of its libraries.
from_conda() {
    local conda=$target/conda version=1.94.0 verb=install
    if ! command -v micromamba >/dev/null; then
        echo "rustup cannot add $1, and there is no micromamba to get it with" >&2
        return 1
    fi
    if ! compgen -G "$conda/conda-meta/$1-$version-*" >/dev/null; then
        [[ -d $conda ]] || verb=create
        micromamba "$verb" --quiet --yes --prefix "$conda" --channel conda-forge --no-deps \
            {rust,"rust-std-$(rustc --print host-tuple)","$1"}="$version"
    fi
    export PATH=$conda/bin:$PATH CARGO_TARGET_DIR=$target/other
}

# use_sources: makes cargo able to build the standard library.
use_sources() {
    [[ -d $(rustc --print sysroot)/lib/rustlib/src ]] || rustup component add rust-src || from_conda rust-src
}

# use_target TARGET: makes cargo able to build for it, with any further flags in `cargo_flags`.
# shellcheck disable=SC2034
use_target() {
    cargo_flags=()
    [[ -d $(rustc --print target-libdir --target "$1") ]] && return
    [[ $(command -v rustc) != "$target"/* ]] && rustup target add "$1" && return
    if [[ $1 == armv7-* ]]; then
        # conda-forge has no standard library for it, so that is built from its source.
        use_sources
        cargo_flags=(-Z build-std)
        export RUSTC_BOOTSTRAP=1
    else
        from_conda "rust-std-$1"
    fi
}
