#!/usr/bin/env bash
# Usage: tests/fuzz/run.sh SECONDS [TARGET...]
# Builds the fuzzer and runs each target, or all, for that long. An input that finds a fault is saved into the corpus,
# where the tests will replay it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

installer/setup.sh install clang libclang-rt-14-dev
cmake --preset fuzz --log-level=WARNING
cmake --build --preset fuzz

seconds=${1:?Give the seconds for each target}
targets=("${@:2}")
((${#targets[@]} > 0)) || mapfile -t targets < <(ls tests/fuzz/corpus)

run_target() {
    local seconds=$1 target=$2 status=0
    local work=build-fuzz/corpus/$target
    mkdir -p "$work"
    ISOGAL_FUZZ=$target build-fuzz/bin/isogal_fuzz -max_total_time="$seconds" -timeout=10 -malloc_limit_mb=1000 \
        -artifact_prefix="tests/fuzz/corpus/$target/" "$work" "tests/fuzz/corpus/$target" >"$work.log" 2>&1 || status=1
    echo "$target: $(grep -E -m1 '^(Done|SUMMARY)' "$work.log") ($work.log)"
    return $status
}
export -f run_target
printf '%s\n' "${targets[@]}" | xargs -n1 -P"$(nproc)" bash -c 'run_target "$@"' _ "$seconds"
