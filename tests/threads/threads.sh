#!/bin/sh
# Runs a program under ThreadSanitizer:  threads.sh FASCIA UI.yaml MAIN.c
set -eu
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

"$1" export "$2" -o "$scratch" --plain
gcc -std=c11 -D_POSIX_C_SOURCE=200809L -g -fsanitize=thread -pthread -I"$scratch" "$3" "$scratch"/*.c -o "$scratch/threads"
# The sanitizer cannot start where the kernel spreads addresses widely.
fixed_addresses=
if setarch -R true 2>/dev/null; then
    fixed_addresses="setarch -R"
fi
$fixed_addresses "$scratch/threads"
