# What `fascia export` and `fascia init` write, built into the command.
include(${PROJECT_SOURCE_DIR}/tools/cmake/Embed.cmake)

get_target_property(exported fascia_runtime SOURCES)
list(TRANSFORM FASCIA_HEADER_FOLDERS APPEND /*.h OUTPUT_VARIABLE patterns)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS ${patterns} drivers/ports/arduino/*.h)
# The headers of the other ports.
list(FILTER headers EXCLUDE REGEX "/(avr_board|evdev|file_storage|linux_bus|terminal)\\.h$")
fascia_embed(fascia_host exported_files BASE "${PROJECT_SOURCE_DIR}" FILES ${exported} ${headers})

fascia_embed(fascia_host project_files BASE "${CMAKE_CURRENT_LIST_DIR}/project"
  FILES .gitignore CMakeLists.txt main.c ui.script ui.yaml)

fascia_embed(fascia_host probe_files BASE "${CMAKE_CURRENT_LIST_DIR}/probe" FILES probe.ino)
