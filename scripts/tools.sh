# shellcheck shell=bash
# Installs what the other scripts need, if it is missing. Source it from the top of the checkout.

TRUNK_VERSION=0.21.14 # 0.22 needs a newer compiler than ours.
WASM=wasm32-unknown-unknown
export PATH="$PATH:$HOME/.cargo/bin"

has() { command -v "$1" >/dev/null; }

fail() {
    echo "error: $*" >&2
    exit 1
}

# need_packages NAME...: Debian packages.
need_packages() {
    has apt-get || fail "please install the equivalents of these Debian packages, then run this again: $*"
    local missing=() package root=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" = 0 ] || root=(sudo)
    "${root[@]}" apt-get update
    "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"
}

# need_command COMMAND PACKAGE...: the packages, unless the command is there already.
need_command() {
    has "$1" || need_packages "${@:2}"
}

need_rust() {
    need_command cc build-essential
    has cargo || need_packages rustc-web cargo-web rustfmt-web rust-web-clippy
}

# Build tools run for seconds, so optimising them is not worth the wait.
install_tool() {
    CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=off cargo install "$@"
}

has_wasm_target() {
    [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM" ]
}

need_web_tools() {
    need_rust
    if ! has_wasm_target && ! dpkg -s rust-web-src >/dev/null 2>&1; then
        local limit=()
        if has timeout; then limit=(timeout 90); fi
        ${limit[@]+"${limit[@]}"} rustup target add "$WASM" || echo "No $WASM from rustup: building it from Debian's sources."
    fi
    has_wasm_target || need_packages rustc-web cargo-web rust-web-src
    has trunk || install_tool trunk --version "$TRUNK_VERSION" --locked
    local bindgen
    bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
    # Its own lock file no longer resolves, hence no --locked.
    [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $bindgen" ] ||
        install_tool wasm-bindgen-cli --version "$bindgen" --bin wasm-bindgen
}

# for_wasm COMMAND...: runs it with a compiler that can target the browser. Without rustup's target,
# that is Debian's compiler, building the standard library from source in a directory of its own.
for_wasm() (
    if ! has_wasm_target; then
        linker="$(rustc --print target-libdir)/../bin/rust-lld"
        if [ ! -x "$linker" ]; then
            need_command wasm-ld lld
            linker=wasm-ld
        fi
        export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="$linker"
        PATH="$(dirname "$(dpkg -L cargo-web | grep -m1 '/bin/cargo$')"):$PATH"
        export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
        export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}/debian-wasm"
    fi
    "$@"
)

# run_trunk build|serve ARGUMENT...
# Not --offline: Trunk hands that to cargo, which may yet have to fetch our crates or the standard library's.
run_trunk() {
    for_wasm trunk "$1" --release --locked --skip-version-check "${@:2}"
}

need_test_tools() {
    need_command git git
    need_command npm nodejs npm
    need_command shellcheck shellcheck
    [ -n "${CHROMIUM:-}" ] || has chromium-browser || has google-chrome || need_command chromium chromium
    need_command firefox-esr firefox-esr
    need_command Xvfb xvfb
    need_command xdotool xdotool
    need_command import imagemagick
    # A software GPU, what a window loads at run time, and a font for Chinese and Korean.
    if has apt-get; then
        need_packages mesa-vulkan-drivers libgl1-mesa-dri libgl1 libegl1 libpci3 libvulkan1 libxkbcommon-x11-0 libxcursor1 libxi6 libx11-xcb1 \
            libfontconfig1 fonts-wqy-microhei
    fi
    [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --no-audit --no-fund
    if [ ! -x .tools/python/bin/mypy ]; then
        python3 -c 'import ensurepip' 2>/dev/null || need_packages python3-venv
        python3 -m venv .tools/python
        .tools/python/bin/pip install --quiet 'ruff==0.14.*' 'mypy==1.18.*'
    fi
}
