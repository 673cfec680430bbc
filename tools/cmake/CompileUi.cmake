# The build step of fascia_add_ui. Takes fascia, yaml, folder, module, language and owner_folder.
#
# A build tool must know its outputs beforehand, but the names of NAME_ui.c and NAME_ui.h are inside
# the YAML. So they are reached through ui_tables.c and ui_digest.h, which change when they do.
cmake_minimum_required(VERSION 3.21)

function(write_if_changed path content)
  file(CONFIGURE OUTPUT "${folder}/${path}" CONTENT "@content@" @ONLY)
endfunction()

set(flags "")
foreach(flag module language)
  if(NOT "${${flag}}" STREQUAL "")
    list(APPEND flags --${flag} "${${flag}}")
  endif()
endforeach()
# The stamp tells make that this step has run, so unchanged outputs can keep their times.
unset(ENV{MAKELEVEL})
execute_process(RESULT_VARIABLE failed
  COMMAND "${fascia}" compile "${yaml}" -o "${folder}" --depfile "${folder}/inputs.d" ${flags})
if(failed)
  message(FATAL_ERROR "fascia compile failed on ${yaml}")
endif()

file(READ "${folder}/inputs.d" rule)
string(REGEX REPLACE "\n\n.*" "\n" rule "${rule}") # CMake writes the empty rules itself
string(REGEX MATCH "([A-Za-z0-9_]+_ui)\\.h(: \\\\\n.*)" found "${rule}")
set(stem "${CMAKE_MATCH_1}")
set(inputs "${CMAKE_MATCH_2}")

# The header of a former name must not be found any more.
if(EXISTS "${folder}/stem")
  file(READ "${folder}/stem" former)
  if(NOT former STREQUAL stem)
    file(REMOVE "${folder}/${former}.c" "${folder}/${former}.h" "${folder}/include/${former}.h")
  endif()
endif()
file(WRITE "${folder}/stem" "${stem}")

file(SHA1 "${folder}/${stem}.c" source_digest)
file(SHA1 "${folder}/${stem}.h" header_digest)
write_if_changed(ui_tables.c "/* ${source_digest} ${header_digest} */\n#include \"${stem}.c\"\n")
write_if_changed(ui_digest.h "/* ${header_digest} */\n")
write_if_changed(include/${stem}.h "#include \"../ui_digest.h\"\n#include \"../${stem}.h\"\n")

string(REGEX REPLACE "[ #]" "\\\\\\0" stamp "${folder}/stamp")
file(WRITE "${folder}/stamp.d" "${stamp}${inputs}")
# For make, CMake adds each depfile to what it has cached, and drops nothing. An input that has been
# deleted would then run this step in every build.
file(REMOVE "${owner_folder}/compiler_depend.internal")
file(TOUCH "${folder}/stamp")
