#!/usr/bin/env bash
# Installs what Isogal needs on Debian 12, builds it into build/, and runs or tests it.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cd "$root"

usage() {
    cat >&2 <<'END'
Usage: installer/setup.sh run                 build, and open the sample project on its map
       installer/setup.sh test                build, and run the tests
       installer/setup.sh install PACKAGE...  install these Debian packages where missing
END
    exit 2
}

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. Isogal needs the equivalents of: $*" >&2
        return
    fi
    local missing=() package
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Abbrev}' "$package" 2>/dev/null) == ?i* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    local as_root=()
    if ((EUID != 0)); then
        command -v sudo >/dev/null || {
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        }
        as_root=(sudo)
    fi
    echo "Installing: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

build() {
    local packages
    mapfile -t packages < <(grep -v '^#' installer/packages.txt)
    install_missing "${packages[@]}"
    cmake --preset default --log-level=WARNING
    cmake --build --preset default --parallel "$(nproc)" --target "$1"
}

run_sample() {
    local sample=$root/build/sample
    build/bin/isogal demo "$sample"
    if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
        exec build/bin/isogal "$sample/demo.gpkg" --view map
    fi
    build/bin/isogal export "$sample/demo.gpkg" map -o "$sample/map.png"
    echo "There is no display for the window. The sample's map is in $sample/map.png"
}

case ${1:-} in
run)
    build isogal
    run_sample
    ;;
test)
    build all
    ctest --preset default --parallel "$(nproc)"
    ;;
install) install_missing "${@:2}" ;;
*) usage ;;
esac
