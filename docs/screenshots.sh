#!/usr/bin/env bash
# Makes the manual's pictures from the sample survey. Needs a build, xvfb and xauth.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
export ISOGAL_LANGUAGE=en
isogal=$PWD/../build/bin/isogal
images=$PWD/images
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

project=demo.gpkg
shoot() {
    XDG_CONFIG_HOME=$scratch xvfb-run -a -s "-screen 0 1366x768x24" \
        "$isogal" "$project" --screenshot "$images/$1.png" --view "${@:2}"
}

"$isogal" demo .
shoot map map
shoot trips trips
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
"$isogal" body demo.gpkg add contact name=Basement horizon=Basement level=414 density=250 --match-level
"$isogal" body demo.gpkg add cylinder name=ring easting=478000 northing=5621500 radius=4000 top=0 bottom=-3000 \
    density=200 "free=density easting northing radius inner-radius top bottom"
"$isogal" fit demo.gpkg >/dev/null
shoot model model

echo station,longitude,latitude,height_m,FAA,SBA,TC,CBA >legacy.csv
"$isogal" export demo.gpkg catalogue | grep -v '"' | tail -n +2 | cut -d, -f1-4,8,9,18,19 >>legacy.csv
project=legacy.gpkg
"$isogal" import "$project" legacy.csv --as data
shoot data-set map
