#!/bin/sh
# Runs main.c under ThreadSanitizer:  threads.sh FASCIA
set -eu
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

"$1" export threads.yaml -o "$scratch" --plain
gcc -std=c11 -D_POSIX_C_SOURCE=200809L -g -fsanitize=thread -pthread -I"$scratch" main.c "$scratch"/*.c -o "$scratch/threads"
# The sanitizer cannot start where the kernel spreads addresses widely.
fixed_addresses=
if setarch -R true 2>/dev/null; then
    fixed_addresses="setarch -R"
fi
$fixed_addresses "$scratch/threads"
