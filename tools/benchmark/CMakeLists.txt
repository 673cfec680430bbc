pkg_check_modules(SIMAVR IMPORTED_TARGET simavr)
find_program(AVR_GCC avr-gcc)

# avr_test(TEST [FIRMWARE [UI ui.yaml] SOURCES main.c...]) lets a cmocka program use avr_sim.h, and
# builds BUILD_DIR/avr/FIRMWARE.elf before it. Without the AVR tools, the test is left out.
function(avr_test test)
  if(TARGET avr_sim)
    if(ARGC GREATER 1)
      avr_firmware(${ARGN})
      add_dependencies(${test} ${ARGV1})
    endif()
    target_link_libraries(${test} PRIVATE avr_sim)
  else()
    set_target_properties(${test} PROPERTIES EXCLUDE_FROM_ALL ON)
    set_tests_properties(${test} PROPERTIES DISABLED ON)
  endif()
endfunction()

if(NOT SIMAVR_FOUND OR NOT AVR_GCC)
  fascia_leave_out("Fascia: the benchmark and the AVR tests need avr-gcc and simavr.")
  return()
endif()

add_library(avr_sim STATIC avr_sim.c)
target_link_libraries(avr_sim PUBLIC fascia_host PRIVATE PkgConfig::SIMAVR)

add_executable(benchmark main.c measure.c min_bytes.c reference.c serial_calls.c
  timeline.c timeline_emit.c)
target_link_libraries(benchmark PRIVATE avr_sim)

# The runtime and the AVR port as an archive, which every firmware below links.
set(AVR_FLAGS -mmcu=atmega328p -DF_CPU=16000000UL -Waddr-space-convert
  @${CMAKE_CURRENT_SOURCE_DIR}/firmware.flags
  -I${PROJECT_SOURCE_DIR}/core/include -I${PROJECT_SOURCE_DIR}/widgets/include
  -I${PROJECT_SOURCE_DIR}/drivers/include CACHE INTERNAL "")
set(AVR_RUNTIME ${CMAKE_CURRENT_BINARY_DIR}/libfascia_avr.a CACHE INTERNAL "")
get_target_property(sources fascia_runtime SOURCES)
file(GLOB port_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/drivers/ports/avr/*.c)
set(objects)
foreach(source IN LISTS sources port_sources)
  get_filename_component(name ${source} NAME_WE)
  set(object ${CMAKE_CURRENT_BINARY_DIR}/${name}.o)
  add_custom_command(OUTPUT ${object} DEPENDS ${source} DEPFILE ${object}.d
    COMMAND ${AVR_GCC} ${AVR_FLAGS} -MMD -MF ${object}.d -c ${source} -o ${object}
    COMMENT "Building ${name}.o for the AVR")
  list(APPEND objects ${object})
endforeach()
add_custom_command(OUTPUT ${AVR_RUNTIME} DEPENDS ${objects}
  COMMAND ${CMAKE_COMMAND} -E rm -f ${AVR_RUNTIME}
  COMMAND ${AVR_GCC}-ar rcs ${AVR_RUNTIME} ${objects})
add_custom_target(avr_runtime DEPENDS ${AVR_RUNTIME})

# avr_firmware(NAME [UI ui.yaml [SIZE 4x20]] [FLAGS flag...] SOURCES main.c...) makes the target NAME,
# which builds BUILD_DIR/avr/NAME.elf. A UI's `name` must be that of its file. SIZE puts a UI of one
# file on the AVR port's module, in place of its own.
function(avr_firmware name)
  cmake_parse_arguments(arg "" "UI;SIZE" "FLAGS;SOURCES" ${ARGN})
  set(folder ${PROJECT_BINARY_DIR}/avr/${name})
  set(tables)
  if(arg_UI)
    get_filename_component(ui ${arg_UI} NAME_WE)
    get_filename_component(ui_folder ${arg_UI} DIRECTORY)
    file(GLOB ui_files ${ui_folder}/*.yaml ${ui_folder}/*.po)
    set(tables ${folder}/${ui}_ui.c)
    if(arg_SIZE)
      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${arg_UI})
      file(READ ${arg_UI} yaml)
      string(REGEX REPLACE "\ndisplay:[^\n]*"
        "\ndisplay: {size: ${arg_SIZE}, controller: hd44780, bus: parallel4}" yaml "${yaml}")
      set(arg_UI ${folder}/${ui}.yaml)
      file(CONFIGURE OUTPUT ${arg_UI} CONTENT "@yaml@" @ONLY)
    endif()
    add_custom_command(OUTPUT ${tables} DEPENDS fascia ${ui_files}
      COMMAND fascia compile ${arg_UI} -o ${folder} COMMAND ${CMAKE_COMMAND} -E touch ${tables})
  endif()
  file(MAKE_DIRECTORY ${folder})
  add_custom_command(OUTPUT ${folder}.elf DEPENDS ${arg_SOURCES} ${tables} ${AVR_RUNTIME}
    COMMAND ${AVR_GCC} ${AVR_FLAGS} ${arg_FLAGS} -I${folder} ${arg_SOURCES} ${tables}
      ${AVR_RUNTIME} -o ${folder}.elf)
  add_custom_target(${name} DEPENDS ${folder}.elf)
  add_dependencies(${name} avr_runtime)
endfunction()
