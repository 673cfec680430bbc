#!/bin/sh
# Sourced by each test, which then runs in an empty folder with a space in its name.
set -eu

source_dir=$(cd "$(dirname "$0")/../.." && pwd)
fascia=${BUILD_DIR:=$source_dir/build}/fascia
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/my work"
cd "$scratch/my work"
unset CMAKE_GENERATOR CMAKE_PREFIX_PATH CMAKE_TOOLCHAIN_FILE CFLAGS MAKEFLAGS DESTDIR

fail() {
    echo "FAILED: $*" >&2
    [ ! -f "$scratch/log" ] || tail -n 60 "$scratch/log" >&2
    exit 1
}

# These two run a command, and keep what it prints for `said` and `never_said`.
passes() { "$@" >"$scratch/log" 2>&1 || fail "$*"; }
fails() { ! "$@" >"$scratch/log" 2>&1 || fail "this should not pass: $*"; }
said() { grep -qE -- "$1" "$scratch/log" || fail "expected: $1"; }
never_said() { ! grep -E -- "$1" "$scratch/log" >&2 || fail "did not expect: $1"; }

# build FOLDER [CMAKE FLAG...] builds the project in the current folder.
build() {
    passes cmake -S . -B "$@"
    passes cmake --build "$1" --parallel 2
    never_said 'warning:'
}

# Installed in one place and used in another, as a package may be.
install_fascia() {
    passes cmake --install "$BUILD_DIR" --prefix "$scratch/first"
    prefix="$scratch/the prefix"
    mv "$scratch/first" "$prefix"
}

# Builds the project in `out`, from a repository that holds the working tree, committed or not.
build_from_git() {
    mkdir "$scratch/origin"
    for part in CMakeLists.txt core docs drivers examples fonts layouts tests tools widgets; do
        cp -R "$source_dir/$part" "$scratch/origin"
    done
    passes git -C "$scratch/origin" init
    passes git -C "$scratch/origin" add .
    passes git -C "$scratch/origin" -c user.name=test -c user.email=test@example.invalid \
        -c commit.gpgsign=false commit -m Snapshot
    passes git -C "$scratch/origin" -c tag.gpgsign=false tag snapshot
    build out "-DURL=file://$scratch/origin"
}

copy_project() {
    cp "$source_dir"/examples/cortex-m/* .
    cp "$source_dir"/tests/packaging/project/* .
}

check_desktop_program() {
    echo 'select up select' >keys
    passes "$1/app" <keys
    said '1250 rpm'
    passes ctest --test-dir "$1"
    said '100% tests passed, 0 tests failed out of 5'
}

check_nothing_leaks_into() {
    passes grep -E '"command".* -o CMakeFiles/app\.dir/(desktop|main)\.c' "$1/compile_commands.json"
    never_said ' -(W|O1|D|fsanitize)'
    passes cmake -N -L "$1"
    never_said 'FASCIA_(TESTS|STRICT|SANITIZE|FUZZ)|CPACK|CMOCKA'
    passes cmake --install "$1" --prefix "$scratch/theirs"
    [ ! -e "$scratch/theirs" ] || fail "the project installs parts of Fascia"
}

# check_fan_bytes FIRMWARE QEMU [FLAG...]
check_fan_bytes() {
    firmware=$1
    shift
    passes "$fascia" play "$source_dir/examples/cortex-m/fan.yaml" \
        "$source_dir/examples/cortex-m/fan.script" --trace trace
    sed -n 's/^[0-9]* spi [0-9]* //p' trace >host.bytes
    [ "$(wc -l <host.bytes)" -gt 100 ] || fail "the host's trace is too short to show anything"
    passes timeout 120 "$@" -display none -serial none -monitor none \
        -chardev file,id=bytes,path=chip.bytes -semihosting-config enable=on,chardev=bytes \
        -icount shift=6 -kernel "$firmware"
    passes diff host.bytes chip.bytes
}

check_cortex_bytes() { check_fan_bytes "$1" qemu-system-arm -M microbit; }
