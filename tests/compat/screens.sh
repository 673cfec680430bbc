#!/bin/sh
# The examples show the screens that the release showed, for the same seeded random steps.
# shellcheck source=tests/compat/steps.sh
. "$(dirname "$0")/steps.sh"

for expected in "$compat"/screens/*.txt; do
    name=$(basename "$expected" .txt)
    cut -f1 "$expected" >steps
    play_steps "$name" 0 100 >shown
    LC_ALL=C awk -v file="$expected" -v job=compare -f "$compat/screens.awk" "$expected" shown ||
        changed=yes
done
rm -f log
[ -z "${changed-}" ] || fail "screens have changed; tests/compat/README.md says when they may"
