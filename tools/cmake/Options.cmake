# The options and flags of Fascia's own build. A parent project never sees them.

option(FASCIA_TESTS "Build the tests and examples" ON)
option(FASCIA_STRICT "Fail where something would be left out for want of a tool or a library" OFF)
option(FASCIA_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(FASCIA_FUZZ "Build the libFuzzer targets, with the sanitizers (needs clang)" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CROSSCOMPILING)
  add_compile_options(-O1) # quick to build, and the command is quick enough
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-Wall -Wextra -Wconversion
  $<$<COMPILE_LANGUAGE:C>:-Werror=implicit-function-declaration>)
if(FASCIA_FUZZ)
  add_compile_options(-O1 -fsanitize=fuzzer-no-link)
endif()
if(FASCIA_SANITIZE OR FASCIA_FUZZ)
  add_compile_options(-g -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

include(${CMAKE_CURRENT_LIST_DIR}/Needs.cmake)
