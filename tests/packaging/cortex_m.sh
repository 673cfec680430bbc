#!/bin/sh
# The Cortex-M example finds the command on the PATH, and sends the host's bytes.
# shellcheck source=tests/packaging/steps.sh
. "$(dirname "$0")/steps.sh"

passes env "PATH=$BUILD_DIR:$PATH" cmake -S "$source_dir/examples/cortex-m" -B out \
    --toolchain "$source_dir/tools/cmake/toolchains/cortex-m.cmake"
said "compiling UIs with $fascia"
passes cmake --build out --parallel 2
never_said 'warning:'
check_cortex_bytes out/fan

# Its clock never jumps when an interrupt reads it.
example=$source_dir/examples/cortex-m
passes arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -Os -nostartfiles -T"$example/link.ld" \
    -I"$source_dir" -I"$source_dir/core/include" "$example/board.c" \
    "$source_dir/tests/packaging/interrupted_clock.c" -o clock
passes timeout 120 qemu-system-arm -M microbit -display none -serial none -monitor none \
    -semihosting -icount shift=6 -kernel clock
