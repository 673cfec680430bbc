#!/bin/sh
# An Arduino's backlight dims on a pin with PWM, and is switched on any other.
# shellcheck source=tests/packaging/steps.sh
. "$(dirname "$0")/steps.sh"

core=$source_dir/tests/packaging/flash_core
for kind in LIKE_AVR LIKE_TEENSY; do
    passes c++ -std=c++11 -Wall -Wextra -Werror -D$kind -I"$core" -I"$source_dir/core/include" \
        -I"$source_dir/drivers/ports/arduino" "$core/backlight.cpp"
    passes ./a.out
done
