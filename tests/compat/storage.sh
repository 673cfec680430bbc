#!/bin/sh
# What the release stored still loads, and the same values are still stored as the same bytes.
# shellcheck source=tests/compat/steps.sh
. "$(dirname "$0")/steps.sh"

build_storage_program
for chip in eeprom flash flash-00; do
    passes ./images load $chip <"$compat/storage/$chip.hex"
done

# Not flash that erases to 00: there the release took a new page for each record, which wastes it.
for chip in eeprom flash; do
    passes ./images write $chip
    mv log $chip.hex
    passes diff -u "$compat/storage/$chip.hex" $chip.hex
done
