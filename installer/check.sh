#!/usr/bin/env bash
# Builds, packages, installs and runs the repository's HEAD in minimal Debian 12 roots. See docs/installing.md.
set -euo pipefail

usage() {
    cat >&2 <<'END'
Usage: installer/check.sh [--mirror URL] WORK [STEP]...
Run it as root. WORK keeps the roots, downloads, compiler cache and results. The steps, by default all:
  build    clone HEAD into a new root, and run installer/setup.sh test there
  prefix   make the DEB from that build, install to another prefix, remove the checkout, and process a survey
  deb      install the DEB in a second new root, process a survey, open the window, and remove the package
END
    exit 2
}

suite=bookworm
checkout=/src/isogal

say() { printf '\n== %s\n' "$*"; }

die() {
    echo "check.sh: $*" >&2
    exit 1
}

# Prints "URL SUITE" for each of the host's apt sources that serves Debian 12 or its updates.
host_sources() {
    # shellcheck disable=SC2016 # apt expands these
    apt-get indextargets --format '$(ORIGIN) $(REPO_URI) $(CODENAME)' |
        awk -v suite="^$suite(-updates|-security)?\$" '$1 == "Debian" && $3 ~ suite { print $2, $3 }' | sort -u
}

# Runs a command in namespaces of its own. What it mounts is invisible to this script, and goes, with every process that
# it started, when it or this script ends. unshare ignores an interrupt, so the script waits for it in the background.
isolated() {
    setpriv --pdeathsig KILL unshare --mount --propagation private --pid --fork --kill-child \
        env --default-signal=INT,QUIT "$@" &
    wait $!
}

# inside ROOT USER COMMAND...: runs the command in a root, with none of the host's environment but its BLAS kernel.
inside() {
    local root=$work/$1 user=$2 home=/root
    [[ $user == root ]] || home=/home/$user
    # shellcheck disable=SC2016 # the inner shell expands these
    isolated sh -ec '
        mount -t proc proc "$1/proc"
        mount -t tmpfs tmpfs "$1/dev/shm"
        mount -t devpts -o newinstance,ptmxmode=666 devpts "$1/dev/pts"
        mount --bind "$2/downloads" "$1/var/cache/apt/archives"
        mount --bind "$2/ccache" "$1/var/cache/ccache"
        shift 2
        exec "$@"' sh "$root" "$work" \
        chroot --userspec="$user:$user" "$root" env -i --chdir="$home" HOME="$home" LANG=C.UTF-8 \
        PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive CCACHE_DIR=/var/cache/ccache \
        ${OPENBLAS_CORETYPE:+"OPENBLAS_CORETYPE=$OPENBLAS_CORETYPE"} "${@:3}" </dev/null
}

# Deletes a folder of WORK, unless someone has mounted something in it.
discard() {
    local folder=${work:?}/${1:?} target
    while read -r target; do
        [[ $target/ != "$folder"/* ]] || die "$target is mounted, so $folder is not deleted."
    done < <(findmnt --list --noheadings --output TARGET)
    rm -rf --one-file-system "$folder"
}

# Makes the minimal system once; each root starts as a copy of it.
bootstrap() {
    [[ ! -d $work/minimal ]] || return 0
    say "Bootstrapping Debian 12"
    local proxy url
    url=$(awk -v suite="$suite" '$2 == suite { print $1; exit }' <<<"$sources")
    proxy=$(apt-config dump --format '%v%n' Acquire::http::Proxy | head -n 1)
    discard unfinished
    isolated env ${proxy:+"http_proxy=$proxy"} debootstrap --variant=minbase --cache-dir="$work/downloads" "$suite" \
        "$work/unfinished" "$url" >"$work/results/debootstrap.log" || die "see $work/results/debootstrap.log."
    mv "$work/unfinished" "$work/minimal"
}

new_root() {
    local root=$work/$1
    bootstrap
    discard "$1"
    cp -a "$work/minimal" "$root"
    mkdir -p "$root/var/cache/ccache" "$root/dev/shm" "$root/dev/pts"
    cp -L --remove-destination /etc/resolv.conf /etc/hosts "$root/etc/"
    awk '{ print "deb", $0, "main" }' <<<"$sources" >"$root/etc/apt/sources.list"
    apt-config dump --no-empty Acquire::http Acquire::https Acquire::Check-Date Acquire::Check-Valid-Until \
        Acquire::Languages >"$root/etc/apt/apt.conf.d/90host"
    echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/unsafe-io"
    printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d" # no package may start a service
    chmod +x "$root/usr/sbin/policy-rc.d"
    inside "$1" root useradd --create-home --user-group surveyor
}

step_build() {
    rm -f "$work/results/isogal.deb"
    new_root build
    say "Building and testing $(git -C "$repository" rev-parse --short HEAD) in a clean root"
    # The host's git clones, so that git's own dependencies cannot hide a gap in packages.txt.
    git clone --quiet "file://$repository" "$work/build$checkout"
    inside build root "$checkout/installer/setup.sh" test > >(tee "$work/results/build.log") 2>&1
}

# as_surveyor ROOT FUNCTION ARGUMENT...: runs one of the functions below in a root, as a user without rights.
as_surveyor() {
    inside "$1" surveyor bash -euo pipefail -c "$(declare -f die check_files check_geoid process_survey open_window)"'
        "$@"' bash "${@:2}"
}

check_files() {
    local prefix=$1 file page link links=0 command
    for file in bin/isogal share/applications/isogal.desktop share/icons/hicolor/scalable/apps/isogal.svg \
        share/man/man1/isogal.1.gz share/doc/isogal/{README.md,copyright}; do
        [[ -s $prefix/$file ]] || die "$prefix/$file is missing."
    done
    while read -r page; do
        while read -r link; do
            [[ -e $(dirname "$page")/$link ]] || die "$page links to $link, which is not installed."
            links=$((links + 1))
        done < <(grep -oP '\]\(\K[^):#]+(?=[)#])' "$page")
    done < <(find "$prefix/share/doc/isogal" -name '*.md')
    ((links > 0)) || die "the manual has no links."
    page=$(zcat "$prefix/share/man/man1/isogal.1.gz" | tr -d '\134')
    for command in $("$prefix/bin/isogal" --help | grep -oP '^  \K[a-z-]+'); do
        grep -qE -- "^\.B $command( |\$)" <<<"$page" || die "the man page lacks $command."
    done
    echo "The files are in place, the manual's $links links hold, and the man page has every command and option."
}

# The main job, from the sample's raw files, checked against the model that made them.
process_survey() {
    local isogal=$1/bin/isogal raw=sample/raw output
    rm -rf job
    mkdir job
    cd job
    run() { "$isogal" "$@" 2>>messages.log || die "isogal $* failed: $(tail -n 1 messages.log)"; }
    run demo sample
    run import survey.gpkg "$raw"/*-cg5-*.txt "$raw"/*-cg6-*.dat "$raw"/*-stations.csv "$raw"/*-dem.tif
    run datum survey.gpkg 9005 980728.133
    run process survey.gpkg
    run export survey.gpkg catalogue -o catalogue.csv
    run export survey.gpkg findings -o findings.csv
    run export survey.gpkg map --of complete -o map.pdf
    run report survey.gpkg -o report.pdf
    # Each of these goes through another of GDAL's drivers or Qt's plugins.
    for output in catalogue.xlsx grid.tif grid.nc isolines.dxf isolines.kml map.png map.svg; do
        run export survey.gpkg "${output%.*}" -o "$output"
        [[ -s $output ]] || die "$output is empty."
    done

    awk -F, '
        FNR == 1 { for (i = 1; i <= NF; i++) if ($i == "complete_bouguer_mgal") column = i; next }
        NR == FNR { truth[$1] = $column; next }
        $column != "" { error = ($column - truth[$1]) ^ 2; sum += error; count++; if (error > worst) worst = error }
        END {
            rms = count ? sqrt(sum / count) : 0
            printf "Complete Bouguer anomaly minus the model at %d stations: RMS %.3f, at most %.3f mGal.\n",
                count, rms, sqrt(worst)
            exit !(count == 1508 && rms < 0.025 && sqrt(worst) < 0.06)
        }' sample/model/truth.csv catalogue.csv || die "the catalogue does not match the sample's model."
    [[ $(grep -c '^F' findings.csv) == 5 ]] || die "the review did not find the five planted faults."
}

# EGM96 lies 14.49 m above the ellipsoid in Moscow, which is 4.47 mGal of free-air anomaly.
check_geoid() {
    local level
    printf 'station,longitude,latitude,height_m,gravity_mgal\nMoscow,37.6,55.75,150,981520\n' >moscow.csv
    for level in sea-level ellipsoid; do
        "$1/bin/isogal" anomaly moscow.csv --free-air linear --reduce-to "$level"
    done | awk -F, '
        $1 == "station" { for (i = 1; i <= NF; i++) if ($i == "free_air_mgal") column = i; next }
        { anomaly[++count] = $column }
        END {
            height = (anomaly[2] - anomaly[1]) / 0.3086
            printf "The geoid in Moscow: %.2f m.\n", height
            exit !(count == 2 && (height - 14.49) ^ 2 < 0.0004)
        }' || die "PROJ's geoid was not applied."
}

open_window() {
    local language
    cd job
    for language in en ru; do
        ISOGAL_LANGUAGE=$language QT_QPA_PLATFORM=xcb timeout 300 xvfb-run -a -s "-screen 0 1366x768x24" \
            isogal survey.gpkg --view map --screenshot "window-$language.png"
        [[ -s window-$language.png ]] || die "there is no picture of the window."
    done
}

# check_installation ROOT PREFIX
check_installation() {
    local check
    for check in check_files process_survey check_geoid; do
        as_surveyor "$1" "$check" "$2"
    done
}

# Reads the PDFs that the job left in a root, and keeps them. The root needs poppler-utils.
check_sheets() {
    local job=/home/surveyor/job map report
    map=$(inside "$1" surveyor pdftotext "$job/map.pdf" -)
    report=$(inside "$1" surveyor pdftotext "$job/report.pdf" -)
    [[ $map == *"Complete Bouguer anomaly"* && $map == *"UTM zone 45N"* && $map == *1508* ]] ||
        die "the map lacks its title, its coordinate system or its count of stations."
    [[ $report == *"9005 = 980728.133"* && $report == *"σ₀ = 0.9"* ]] || die "the report lacks its datum or its misfit."
    echo "The map and the report hold the expected text and figures."
    mkdir -p "$work/results/$2"
    cp "$work/$1$job"/{catalogue.csv,map.pdf,report.pdf,messages.log} "$work/results/$2/"
}

step_prefix() {
    local prefix=/opt/isogal
    [[ -x $work/build$checkout/build/bin/isogal ]] || die "there is no build. Run the step build first."
    say "Making the package, and installing to $prefix"
    inside build root env --chdir="$checkout/build" cpack -G DEB
    cp "$work/build$checkout"/build/isogal_*.deb "$work/results/isogal.deb"
    inside build root cmake --install "$checkout/build" --prefix "$prefix" >"$work/results/install.log"
    say "Running from $prefix, with the checkout removed"
    discard "build$checkout"
    check_installation build "$prefix"
    check_sheets build prefix
}

step_deb() {
    local install=(apt-get install -y --no-install-recommends) log=$work/results/apt.log libraries left
    [[ -f $work/results/isogal.deb ]] || die "there is no package. Run the step prefix first."
    new_root deb
    say "Installing the package and its dependencies alone in a clean root"
    cp "$work/results/isogal.deb" "$work/deb/tmp/"
    dpkg-deb --field "$work/results/isogal.deb" Package Version Installed-Size Depends
    inside deb root apt-get update -qq
    inside deb root "${install[@]}" /tmp/isogal.deb >"$log"
    check_installation deb /usr
    inside deb surveyor test -s /usr/share/qt6/translations/qtbase_ru.qm || die "Qt's Russian catalogue is missing."
    # The window's plugin must load before an X server brings libraries of its own.
    libraries=$(inside deb surveyor sh -c 'ldd /usr/lib/*/qt6/plugins/platforms/libqxcb.so')
    [[ $libraries != *"not found"* ]] || die "Qt's xcb plugin lacks a library: $libraries"

    say "Opening the window"
    inside deb root "${install[@]}" xvfb xauth >>"$log"
    as_surveyor deb open_window
    cp "$work/deb/home/surveyor/job"/window-*.png "$work/results/"

    say "Inspecting and removing the package"
    inside deb root "${install[@]}" desktop-file-utils lintian poppler-utils >>"$log"
    check_sheets deb deb
    inside deb surveyor desktop-file-validate /usr/share/applications/isogal.desktop
    # The project has no mail address, and its history is in git alone.
    inside deb surveyor lintian --fail-on error,warning --suppress-tags bogus-mail-host,no-changelog /tmp/isogal.deb
    inside deb root apt-get purge -y isogal >>"$log"
    left=$(find "$work/deb"/{usr,etc} -iname '*isogal*')
    [[ -z $left ]] || die "removing the package left: $left"
}

main() {
    local mirror='' step
    if [[ ${1:-} == --mirror ]]; then
        mirror=${2:-}
        shift 2 || usage
    fi
    [[ $# -gt 0 && $1 != -* ]] || usage
    local steps=("${@:2}")
    ((${#steps[@]} > 0)) || steps=(build prefix deb)
    for step in "${steps[@]}"; do
        [[ $step =~ ^(build|prefix|deb)$ ]] || usage
    done
    ((EUID == 0)) || die "making a root takes the rights of root."

    repository=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
    "$repository/installer/setup.sh" install debootstrap git
    if [[ -n $mirror ]]; then sources="$mirror $suite"; else sources=$(host_sources); fi
    grep -q " $suite\$" <<<"$sources" || die "apt knows no mirror of Debian 12. Run apt-get update, or give --mirror."

    mkdir -p "$1"
    work=$(realpath "$1")
    [[ -e $work/isogal-check.lock || -z $(ls -A "$work") ]] || die "$work holds other files. Name a new or empty folder."
    exec 9>"$work/isogal-check.lock"
    flock --nonblock 9 || die "another check is using $work."
    mkdir -p "$work"/{ccache,downloads/partial,results}

    for step in "${steps[@]}"; do
        "step_$step"
    done
    say "Passed: ${steps[*]}. The results are in $work/results."
}

main "$@"
