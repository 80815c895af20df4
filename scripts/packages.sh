# shellcheck shell=bash
# What the other scripts need from Debian or Ubuntu, and the function that installs it.

# A Vulkan driver and the X11 libraries that the window loads at run time.
viewer_packages=(mesa-vulkan-drivers libvulkan1 libx11-xcb1 libxcursor1 libxi6 libxkbcommon-x11-0)
# Rust links with the system's C compiler.
command -v cc >/dev/null || viewer_packages+=(gcc libc6-dev)

# A virtual screen, a hand for the mouse, and outside readers of our files.
# shellcheck disable=SC2034
test_packages=(xvfb xdotool librsvg2-bin poppler-utils fonts-dejavu-core python3-ezdxf python3-jsonschema
    texlive-latex-base ffmpeg python3-venv libgl1)
# Node.js may have come from elsewhere, with its own npm.
command -v npm >/dev/null || test_packages+=(nodejs npm)

# Installs those of the given packages that are missing, and says which.
install_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "There is no apt-get here; see to it that the equivalents of these are installed: $*" >&2
        return
    fi
    local missing=() as_root=() package
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing with apt-get: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Installs the readers of STEP and glTF that Debian lacks, where tests/cli/models.rs looks for them.
install_readers() {
    local folder=${XDG_CACHE_HOME:-$HOME/.cache}/linkwright/readers
    local opencascade=cadquery-ocp-novtk==8.0.1.1.0 validator=gltf-validator@2.0.0-dev.3.10
    grep -qsxF "$opencascade $validator" "$folder/installed" && return
    echo "Installing in $folder: $opencascade $validator" >&2
    /usr/bin/python3 -m venv "$folder/python"
    "$folder/python/bin/pip" install --quiet --disable-pip-version-check "$opencascade" >&2
    npm install --silent --no-audit --no-fund --ignore-scripts --prefix "$folder" "$validator" >&2
    echo "$opencascade $validator" >"$folder/installed"
}
