# The libraries that are always built from source, with the firmware's own compiler. An installed
# Fascia keeps their folders as they are in a checkout.

set(FASCIA_RUNTIME_FOLDERS core widgets drivers/controllers drivers/buses drivers/modules)
# A generated UI holds its own runtime. The library is the display, and the public calls.
set(FASCIA_LIBRARY_FILES "/(core/(display|glyphs)|drivers/(controllers|buses|modules))/|_api\\.c$")
set(FASCIA_HEADER_FOLDERS core/include widgets/include drivers/include)

function(_fascia_add_libraries root)
  list(TRANSFORM FASCIA_RUNTIME_FOLDERS REPLACE ".+" "${root}/\\0/*.c" OUTPUT_VARIABLE patterns)
  list(TRANSFORM FASCIA_HEADER_FOLDERS PREPEND "${root}/" OUTPUT_VARIABLE includes)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  list(FILTER sources INCLUDE REGEX "${FASCIA_LIBRARY_FILES}")
  add_library(fascia_runtime STATIC EXCLUDE_FROM_ALL ${sources})
  add_library(Fascia::runtime ALIAS fascia_runtime)
  target_include_directories(fascia_runtime PUBLIC ${includes})
  target_compile_features(fascia_runtime PUBLIC c_std_11)

  # A feature that a UI does not use is left for the linker to drop.
  if(CMAKE_C_COMPILER_ID MATCHES "^(GNU|Clang)$" AND NOT APPLE)
    set(sections -ffunction-sections -fdata-sections)
    set_property(GLOBAL PROPERTY FASCIA_SECTION_FLAGS ${sections})
    target_compile_options(fascia_runtime PRIVATE ${sections})
    target_link_options(fascia_runtime INTERFACE LINKER:--gc-sections)
  endif()
  # Under -flto, a cross toolchain's plain archiver may find no symbols in objects that hold no code.
  if(CMAKE_CROSSCOMPILING AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
    target_compile_options(fascia_runtime PRIVATE -ffat-lto-objects)
  endif()
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(avr|AVR)" OR CMAKE_C_COMPILER MATCHES "avr-gcc[^/]*$")
    # Without it, -std=c11 takes away the keyword __flash.
    target_compile_options(fascia_runtime PUBLIC $<$<COMPILE_LANG_AND_ID:C,GNU>:-fasm>)

    # The port is compiled in whatever links it, which defines F_CPU.
    file(GLOB sources CONFIGURE_DEPENDS "${root}/drivers/ports/avr/*.c")
    add_library(fascia_avr INTERFACE)
    add_library(Fascia::avr ALIAS fascia_avr)
    target_sources(fascia_avr INTERFACE ${sources})
    target_link_libraries(fascia_avr INTERFACE fascia_runtime)
  endif()

  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    file(GLOB sources CONFIGURE_DEPENDS "${root}/drivers/ports/linux/*.c")
    add_library(fascia_linux STATIC EXCLUDE_FROM_ALL ${sources})
    add_library(Fascia::linux ALIAS fascia_linux)
    target_include_directories(fascia_linux PRIVATE "${root}")
    target_compile_definitions(fascia_linux PRIVATE _GNU_SOURCE)
    target_link_libraries(fascia_linux PUBLIC fascia_runtime)
  endif()
endfunction()
