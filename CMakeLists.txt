cmake_minimum_required(VERSION 3.21)
project(Fascia VERSION 0.1.0 LANGUAGES C DESCRIPTION "Menus and widgets for character LCDs")

set(FASCIA_COMMAND "" CACHE FILEPATH "A fascia command to use in place of building one")
set(CMAKE_C_STANDARD 11)
if(PROJECT_IS_TOP_LEVEL)
  include(tools/cmake/Options.cmake)
endif()
include(tools/cmake/Runtime.cmake)
include(tools/cmake/HostCommand.cmake)
include(tools/cmake/AddUi.cmake)

_fascia_add_libraries("${PROJECT_SOURCE_DIR}")
if(PROJECT_IS_TOP_LEVEL)
  set_target_properties(fascia_runtime PROPERTIES EXCLUDE_FROM_ALL FALSE)
endif()
if(CMAKE_CROSSCOMPILING)
  return()
endif()

# A parent project builds only what it links.
if(NOT PROJECT_IS_TOP_LEVEL)
  set(on_demand EXCLUDE_FROM_ALL)
endif()
add_subdirectory(fonts EXCLUDE_FROM_ALL)

# The host's code sees only POSIX. macOS needs more for SIGWINCH, and has other names for file times.
set(posix _XOPEN_SOURCE=700)
if(APPLE)
  list(APPEND posix _DARWIN_C_SOURCE st_mtim=st_mtimespec st_ctim=st_ctimespec)
endif()

file(GLOB terminal_sources CONFIGURE_DEPENDS
  drivers/catalogue/*.c drivers/emulator/*.c drivers/terminal/*.c)
add_library(fascia_terminal STATIC ${on_demand} ${terminal_sources})
add_library(Fascia::terminal ALIAS fascia_terminal)
target_compile_definitions(fascia_terminal PRIVATE ${posix})
target_link_libraries(fascia_terminal PUBLIC fascia_runtime PRIVATE fascia_fonts)

# All that is above needs only a C compiler.
if(FASCIA_COMMAND AND NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()
find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(FASCIA_HOST QUIET IMPORTED_TARGET libcyaml yaml-0.1 libutf8proc libpng)
endif()
find_library(FASCIA_GIF_LIBRARY gif)
find_path(FASCIA_GIF_HEADERS gif_lib.h)
mark_as_advanced(FASCIA_GIF_LIBRARY FASCIA_GIF_HEADERS)
find_package(Iconv QUIET) # part of the C library on Linux
if(NOT FASCIA_HOST_FOUND OR NOT FASCIA_GIF_LIBRARY OR NOT FASCIA_GIF_HEADERS OR NOT Iconv_FOUND)
  set(why "The fascia command needs pkg-config, libcyaml, libyaml, utf8proc, libpng, giflib and iconv.")
  set_property(GLOBAL PROPERTY FASCIA_WHY_NO_COMMAND "${why}")
  if(PROJECT_IS_TOP_LEVEL)
    fascia_leave_out("${why}")
  endif()
  return()
endif()

file(GLOB host_sources CONFIGURE_DEPENDS
  layouts/compiler/*.c layouts/compiler/*/*.c
  tools/app/*.c tools/command/*.c tools/export/*.c tools/map/*.c tools/output/*.c
  tools/pictures/*.c tools/play/*.c tools/preview/*.c tools/settings/*.c tools/size/*.c
  tools/web/*.c)
list(FILTER host_sources EXCLUDE REGEX "/main\\.c$")
add_library(fascia_host STATIC ${on_demand} ${host_sources})
target_include_directories(fascia_host PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(fascia_host PUBLIC ${posix} FASCIA_VERSION="${PROJECT_VERSION}")
target_link_libraries(fascia_host PUBLIC fascia_terminal fascia_fonts
  PkgConfig::FASCIA_HOST ${FASCIA_GIF_LIBRARY} Iconv::Iconv)
target_include_directories(fascia_host SYSTEM PUBLIC ${FASCIA_GIF_HEADERS})
if(TARGET fascia_linux)
  target_link_libraries(fascia_host PUBLIC fascia_linux)
  target_compile_definitions(fascia_host PRIVATE FASCIA_LINUX_PORT)
endif()
include(tools/cmake/Embed.cmake)
file(GLOB stock_layouts CONFIGURE_DEPENDS layouts/stock/*.yaml)
fascia_embed(fascia_host stock_layouts BASE layouts/stock FILES ${stock_layouts})

file(GLOB app_child_files CONFIGURE_DEPENDS tools/app/child/*)
fascia_embed(fascia_host app_child_files BASE "${PROJECT_SOURCE_DIR}" FILES ${app_child_files})

include(tools/cmake/HostRuntime.cmake)
include(tools/export/Sources.cmake)
include(tools/web/Sources.cmake)

add_executable(fascia ${on_demand} tools/command/main.c)
add_executable(Fascia::command ALIAS fascia)
target_link_libraries(fascia PRIVATE fascia_host)

if(PROJECT_IS_TOP_LEVEL)
  include(tools/cmake/Install.cmake)
endif()
if(PROJECT_IS_TOP_LEVEL AND FASCIA_TESTS)
  enable_testing()
  target_compile_definitions(fascia_host PRIVATE FASCIA_ASSERTIONS)
  add_subdirectory(tools/benchmark)
  add_subdirectory(examples)
  add_subdirectory(tests)
  add_subdirectory(tools/specimen)
endif()
