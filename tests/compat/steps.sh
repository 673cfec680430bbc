#!/bin/sh
# Sourced by each test, which then runs in an empty folder. The tests take nothing from the rest of
# tests/, so that no change there can weaken them.
# shellcheck disable=SC2034 # the variables are for the tests
set -eu

compat=$(cd "$(dirname "$0")" && pwd)
checkout=$(cd "$compat/../.." && pwd)
fascia=${FASCIA:-${BUILD_DIR:=$checkout/build}/fascia}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset CMAKE_GENERATOR CMAKE_PREFIX_PATH CMAKE_TOOLCHAIN_FILE CFLAGS CXXFLAGS MAKEFLAGS DESTDIR

fail() {
    echo "FAILED: $*" >&2
    [ ! -f log ] || tail -n 60 log >&2
    exit 1
}

# exits STATUS COMMAND... keeps what the command prints, for `said`.
exits() {
    wanted=$1 status=0
    shift
    "$@" >log 2>&1 || status=$?
    [ "$status" = "$wanted" ] || fail "status $status in place of $wanted: $*"
}
passes() { exits 0 "$@"; }
said() { grep -qE -- "$1" log || fail "expected: $1"; }
holds() { grep -qE -- "$2" "$1" || fail "expected in $1: $2"; }

install_fascia() {
    prefix=$scratch/prefix
    passes cmake --install "$BUILD_DIR" --prefix "$prefix"
}

build_storage_program() {
    passes "$fascia" export "$compat/storage/stored.yaml" -o ui --plain
    passes cc -Iui ui/*.c "$compat/storage/images.c" -o images
}

# play_steps EXAMPLE.MODULE FIRST_WAIT PACE plays the file `steps`, and prints each step with a tab
# and the glass after it. With latin1, the release printed the ROM's hyphen as a soft one.
play_steps() {
    { echo "pace $3" && echo "wait $2" && sed 's/$/\nshow/' steps; } >script
    passes "$fascia" play "$compat"/*/"${1%.*}.yaml" script --module "${1#*.}"
    awk '/^\|/ { glass = glass $0 } /^(action|pick|icons): / { notes = notes " " $0 }
        /^$/ { print glass notes; glass = notes = "" }' log |
        sed "s/||/|/g; s/$(printf '\302\255')/-/g" | paste steps -
}
