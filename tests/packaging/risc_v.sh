#!/bin/sh
# risc_v.sh ARCH QEMU_CPU: the RISC-V example sends the host's bytes, on a core with only that set.
# shellcheck source=tests/packaging/steps.sh
. "$(dirname "$0")/steps.sh"

passes cmake -S "$source_dir/examples/risc-v" -B out "-DFASCIA_COMMAND=$fascia" "-DRISCV_ARCH=$1" \
    --toolchain "$source_dir/tools/cmake/toolchains/risc-v.cmake"
passes cmake --build out --parallel 2
never_said 'warning:'
check_fan_bytes out/fan qemu-system-riscv32 -M virt -bios none -cpu "$2"

# QEMU lets a core with 16 registers use all 32.
passes riscv64-unknown-elf-readelf -h out/fan
case $1 in
rv32e*) said 'Flags:.*RVC, RVE' ;;
*) never_said RVE ;;
esac

# These cores have no atomic instructions, and a UI with a decoder and settings must need none.
passes "$fascia" export "$source_dir/examples/charger/charger.yaml" -o ui --plain
flags=$(sed -n 's/^CMAKE_C_FLAGS:STRING=//p' out/CMakeCache.txt)
# shellcheck disable=SC2086
passes riscv64-unknown-elf-gcc $flags -Wall -Wextra -Wconversion -Werror -Iui -c ui/charger_ui.c
passes riscv64-unknown-elf-nm --undefined-only charger_ui.o
said charger_on_pause
never_said '__(atomic|sync)'
