# For riscv64-unknown-elf-gcc with picolibc, on a 32-bit core. -DRISCV_ARCH=NAME picks the core.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR riscv32)
set(RISCV_ARCH rv32imc CACHE STRING "The instruction set, as -march takes it")
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES RISCV_ARCH)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY) # a program needs the board's memory map

set(riscv_abi ilp32)
if(RISCV_ARCH MATCHES "^rv32e")
  set(riscv_abi ilp32e)
endif()

set(CMAKE_C_COMPILER riscv64-unknown-elf-gcc)
set(CMAKE_CXX_COMPILER riscv64-unknown-elf-g++)
foreach(language C CXX ASM)
  set(CMAKE_${language}_FLAGS_INIT "-march=${RISCV_ARCH} -mabi=${riscv_abi} --specs=picolibc.specs \
-Os -ffunction-sections -fdata-sections")
endforeach()
