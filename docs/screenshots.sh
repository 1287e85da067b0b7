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
shoot seismic seismic/section/D2
shoot terrain terrain --station 2227
"$isogal" layer demo.gpkg add transform op=residual height=2000
"$isogal" layer demo.gpkg add relief
"$isogal" layer demo.gpkg add profile "points=470000,5615000 489000,5625000"
shoot layers map
"$isogal" sphericity demo.gpkg >/dev/null
shoot sphericity sphericity
"$isogal" layer demo.gpkg set profile "points=469500,5627600 490000,5613250"
"$isogal" body demo.gpkg add polygon name=fault "line=485000,5617000 493191.52,5611264.24" density=-150 \
    "points=1000,0 5000000,0 5000000,-800 1000,-800" "free=density x1+x4 z1+z2 z3+z4"
"$isogal" body demo.gpkg add cylinder name=ring easting=478500 northing=5621000 radius=3500 inner-radius=1500 \
    top=-200 bottom=-2500 density=200 "free=density easting northing radius inner-radius top bottom"
"$isogal" fit demo.gpkg >/dev/null
shoot model model
