add_executable(size_generate main.c)

set(folders core widgets drivers)
list(TRANSFORM folders REPLACE ".+" "${PROJECT_SOURCE_DIR}/\\0/include")
list(TRANSFORM folders APPEND "/fascia/internal/*.h" OUTPUT_VARIABLE patterns)
file(GLOB headers CONFIGURE_DEPENDS ${patterns})
list(TRANSFORM folders APPEND "/fascia/*.h" OUTPUT_VARIABLE patterns)
file(GLOB public_headers ${patterns})
list(TRANSFORM headers REPLACE ".+/include/(.+)" "#include <\\1>\n" OUTPUT_VARIABLE lines)
list(JOIN lines "" lines)
file(CONFIGURE OUTPUT headers.c CONTENT "${lines}")
list(TRANSFORM folders PREPEND -I OUTPUT_VARIABLE flags)

add_custom_command(OUTPUT type_sizes.c
  COMMAND ${CMAKE_C_COMPILER} -std=c11 -ffreestanding -E -P ${flags} headers.c -o headers.i
  COMMAND size_generate headers.i type_sizes.c
  DEPENDS size_generate ${headers} ${public_headers} ${CMAKE_CURRENT_BINARY_DIR}/headers.c
  VERBATIM)
add_library(fascia_type_sizes STATIC type_sizes.c)
target_include_directories(fascia_type_sizes PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_options(fascia_type_sizes PRIVATE -Wno-unused-local-typedefs)
