# What the first release promised. README.md says how these tests may change.
#   compat_test(NAME "SCRIPT;ARGUMENT..." [what fascia_tests_need takes])
function(compat_test name call)
  fascia_tests_need(possible compat.${name} ${ARGN})
  if(possible)
    add_test(NAME compat.${name} COMMAND sh ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/${call})
    set_tests_properties(compat.${name} PROPERTIES TIMEOUT 600
      ENVIRONMENT "BUILD_DIR=${PROJECT_BINARY_DIR}")
  endif()
endfunction()

function(compat_route name)
  compat_test(${name} "route.sh;${name}" CROSS PROGRAMS cc ${ARGN})
endfunction()

compat_test(command command.sh)
compat_test(language language.sh)
compat_test(screens screens.sh)
compat_test(storage storage.sh CROSS PROGRAMS cc)

compat_route(subdirectory make c++)
compat_route(installed make c++)
compat_route(pkg-config pkg-config)
compat_route(plain c++)
compat_route(fetch.cortex-m make arm-none-eabi-gcc qemu-system-arm)
compat_route(subdirectory.avr make avr-gcc HEADERS simavr/sim_avr.h)
compat_route(installed.avr make avr-gcc HEADERS simavr/sim_avr.h)
compat_route(plain.avr avr-gcc HEADERS simavr/sim_avr.h)
compat_route(arduino arduino-builder avr-g++ HEADERS simavr/sim_avr.h
  FILES /usr/share/arduino/hardware/arduino/avr/platform.txt)
