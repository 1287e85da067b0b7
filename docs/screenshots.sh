#!/usr/bin/env bash
# Makes the manual's pictures from the sample survey. Needs a build, xvfb and xauth.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
isogal=$PWD/../build/bin/isogal
images=$PWD/images
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

shoot() {
    XDG_CONFIG_HOME=$scratch xvfb-run -a -s "-screen 0 1366x768x24" \
        "$isogal" demo.gpkg --screenshot "$images/$1.png" --view "$@"
}

"$isogal" demo .
shoot map
shoot review
shoot terrain --station 2227
"$isogal" sphericity demo.gpkg >/dev/null
shoot sphericity
