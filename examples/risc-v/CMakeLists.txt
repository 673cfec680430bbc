# The fan of ../cortex-m on another board. From the top of the checkout:
#   cmake -S examples/risc-v -B build/risc-v --toolchain "$PWD/tools/cmake/toolchains/risc-v.cmake"
#   cmake --build build/risc-v
#   qemu-system-riscv32 -M virt -bios none -nographic -semihosting -icount shift=6 -kernel build/risc-v/fan
# For a core with 16 registers, add -DRISCV_ARCH=rv32ec to the first line.
cmake_minimum_required(VERSION 3.21)
project(fan C)

add_subdirectory(../.. fascia)

add_executable(fan ../cortex-m/main.c board.c)
fascia_add_ui(fan ../cortex-m/fan.yaml)
target_compile_options(fan PRIVATE -Wall -Wextra -Wconversion)

# picolibc has the start-up code and the linker script, and needs only to know where the memory is.
target_link_options(fan PRIVATE --crt0=hosted --oslib=semihost
  LINKER:--defsym=__flash=0x80000000,--defsym=__flash_size=16K
  LINKER:--defsym=__ram=0x80010000,--defsym=__ram_size=4K
  LINKER:--defsym=machine_time=0x0200BFF8)
