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
        "$isogal" demo.gpkg --screenshot "$images/$1.png" --view "${@:2}"
}

"$isogal" demo .
shoot map map
shoot review review
shoot terrain terrain --station 2227
"$isogal" layer demo.gpkg add transform op=residual height=2000
"$isogal" layer demo.gpkg add relief
"$isogal" layer demo.gpkg add profile "points=470000,5615000 489000,5625000"
shoot layers map
"$isogal" sphericity demo.gpkg >/dev/null
shoot sphericity sphericity
