# shellcheck shell=bash
# What scripts/package and scripts/test-wine share: above all, building for Windows on Debian 12.

# shellcheck source=scripts/packages.sh
. scripts/packages.sh

cache=${XDG_CACHE_HOME:-$HOME/.cache}/linkwright
windows_triple=x86_64-pc-windows-gnu
mingw=x86_64-w64-mingw32
# shellcheck disable=SC2034
case $(uname -s) in
Linux) host=linux ;;
Darwin) host=macos ;;
*) host=windows ;;
esac

fail() {
    echo "$0: $*" >&2
    exit 1
}

# Builds linkwright.exe, and puts it at $1 without its symbols.
# Debian's own Rust comes with the standard library's source, so rustup need have no Windows target.
cross_build() {
    install_packages rustc-web cargo-web rust-web-src gcc-mingw-w64-x86-64
    CARGO_TARGET_DIR=$cache/windows CARGO_BUILD_BUILD_DIR=$cache/windows RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
        /usr/bin/cargo build --release --locked -Zbuild-std --target "$windows_triple"
    "$mingw-strip" -o "$1" "$cache/windows/$windows_triple/release/linkwright.exe"
}
