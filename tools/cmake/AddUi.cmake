#   fascia_add_ui(TARGET UI.yaml [MODULE NAME] [LANGUAGE ID])
#
# Compiles the UI into TARGET, which may then include "NAME_ui.h", and links Fascia::runtime. So may
# whatever links TARGET. The tables are made again when a file that went into them changes.
#
#   fascia_add_ui_test(NAME UI.yaml SCRIPT [MODULE NAME... | MODULE all] [LANGUAGE ID]
#                      [APP FILE.c... [INCLUDE_DIRECTORIES DIR...] [LIBRARIES LIBRARY...]])
#
# Adds a CTest test that plays the script. With several modules, each is a test NAME.MODULE. With
# APP, the test builds those files for the host, and plays the script against them. A LIBRARY is a
# target that exists already, a file, or a name such as `m`.
#
# Relative paths start at the current source directory.

cmake_policy(PUSH)
cmake_policy(VERSION 3.21)

# A checkout that cannot build the command in place finds or makes one when it is first needed.
function(_fascia_need_command)
  if(NOT TARGET Fascia::command)
    _fascia_provide_command()
  endif()
endfunction()

function(fascia_add_ui target yaml)
  cmake_parse_arguments(PARSE_ARGV 2 ui "" "MODULE;LANGUAGE" "")
  if(DEFINED ui_UNPARSED_ARGUMENTS OR ui_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "usage: fascia_add_ui(TARGET UI.yaml [MODULE NAME] [LANGUAGE ID])")
  elseif(NOT TARGET ${target})
    message(FATAL_ERROR "fascia_add_ui: there is no target '${target}' yet")
  elseif(NOT CMAKE_C_COMPILER_LOADED) # a function cannot enable a language for its caller
    message(FATAL_ERROR "fascia_add_ui: the tables are C, so add C to the languages of project()")
  endif()
  _fascia_need_command()
  cmake_path(ABSOLUTE_PATH yaml)
  cmake_path(GET yaml FILENAME file_name)
  set_property(TARGET ${target} APPEND PROPERTY FASCIA_UIS "${yaml}")
  get_target_property(uis ${target} FASCIA_UIS)
  list(LENGTH uis number)

  # A rule serves only the targets of its own directory.
  set(owner ${target})
  get_target_property(home ${target} BINARY_DIR)
  if(NOT home STREQUAL CMAKE_CURRENT_BINARY_DIR)
    set(owner ${target}.ui${number})
  endif()

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}.ui/${number}")
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/CompileUi.cmake")
  file(MAKE_DIRECTORY "${folder}/include")
  add_custom_command(OUTPUT "${folder}/stamp"
    BYPRODUCTS "${folder}/ui_tables.c" "${folder}/ui_digest.h"
    COMMAND "${CMAKE_COMMAND}" "-Dfascia=$<TARGET_FILE:Fascia::command>" "-Dyaml=${yaml}"
      "-Dfolder=${folder}" "-Dmodule=${ui_MODULE}" "-Dlanguage=${ui_LANGUAGE}"
      "-Downer_folder=${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${owner}.dir" -P "${script}"
    DEPENDS Fascia::command "$<TARGET_FILE:Fascia::command>" "${yaml}" "${script}"
    DEPFILE "${folder}/stamp.d"
    COMMENT "Compiling ${file_name} for ${target}"
    VERBATIM)

  if(owner STREQUAL target)
    target_sources(${target} PRIVATE "${folder}/stamp")
  else()
    add_custom_target(${owner} DEPENDS "${folder}/stamp")
    add_dependencies(${target} ${owner})
  endif()
  get_property(sections GLOBAL PROPERTY FASCIA_SECTION_FLAGS)
  set_source_files_properties("${folder}/ui_tables.c" TARGET_DIRECTORY ${target}
    PROPERTIES GENERATED TRUE COMPILE_OPTIONS "${sections}")
  target_sources(${target} PRIVATE "${folder}/ui_tables.c")
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${folder}/include>")
  # target_link_libraries would force one of its two signatures on the caller.
  set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES Fascia::runtime)
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES Fascia::runtime)
endfunction()

# Sets `result` to the linker's arguments for the libraries, and for those that they link in turn.
# `within` lists the targets that led here.
function(_fascia_link_arguments result within)
  set(arguments "")
  foreach(library IN LISTS ARGN)
    string(REGEX REPLACE "^\\$<(LINK_ONLY|BUILD_INTERFACE):(.*)>$" "\\2" library "${library}")
    if(library MATCHES "^(::@|\\$<INSTALL_INTERFACE:|Fascia::runtime$)" OR library IN_LIST within)
      continue() # CMake's own marks; the runtime, which the command brings; a circle
    elseif(TARGET "${library}")
      get_target_property(type ${library} TYPE)
      if(type STREQUAL "OBJECT_LIBRARY")
        list(APPEND arguments "$<JOIN:$<TARGET_OBJECTS:${library}>,' '>")
      elseif(NOT type STREQUAL "INTERFACE_LIBRARY")
        list(APPEND arguments "$<TARGET_FILE:${library}>")
      endif()
      if(type STREQUAL "SHARED_LIBRARY")
        list(APPEND arguments "-Wl,-rpath,$<TARGET_FILE_DIR:${library}>")
      endif()
      get_property(linked TARGET ${library} PROPERTY INTERFACE_LINK_LIBRARIES)
      _fascia_link_arguments(linked "${within};${library}" ${linked})
      list(APPEND arguments ${linked})
    elseif(library MATCHES "^(-|\\$<)")
      list(APPEND arguments "${library}")
    elseif(library MATCHES "/|\\.(a|o|so|dylib)$")
      cmake_path(ABSOLUTE_PATH library)
      list(APPEND arguments "${library}")
    else()
      list(APPEND arguments "-l${library}")
    endif()
  endforeach()
  set(${result} "${arguments}" PARENT_SCOPE)
endfunction()

# Sets `result` to the variables from which `fascia play --app` builds. The shell reads them, so each
# argument is quoted. A cross build's compiler is not the host's, so there the command finds its own.
function(_fascia_app_environment result folders libraries)
  set(flags "")
  foreach(folder IN LISTS folders)
    cmake_path(ABSOLUTE_PATH folder)
    string(APPEND flags " '-I${folder}'")
  endforeach()
  foreach(library IN LISTS libraries)
    if(TARGET "${library}")
      set(paths "$<TARGET_PROPERTY:${library},INTERFACE_INCLUDE_DIRECTORIES>")
      set(macros "$<TARGET_PROPERTY:${library},INTERFACE_COMPILE_DEFINITIONS>")
      string(APPEND flags "$<$<BOOL:${paths}>: '-I$<JOIN:${paths},' '-I>'>"
        "$<$<BOOL:${macros}>: '-D$<JOIN:${macros},' '-D>'>")
    endif()
  endforeach()
  _fascia_link_arguments(linked "" ${libraries})
  list(TRANSFORM linked REPLACE ".+" "'\\0'")
  list(JOIN linked " " linked)
  if(CMAKE_CROSSCOMPILING OR NOT CMAKE_C_COMPILER)
    set(${result} "CC=;CFLAGS=${flags};LDLIBS=${linked}" PARENT_SCOPE)
  else()
    set(${result} "CC='${CMAKE_C_COMPILER}';CFLAGS=${CMAKE_C_FLAGS}${flags};LDLIBS=${linked}"
      PARENT_SCOPE)
  endif()
endfunction()

function(fascia_add_ui_test name yaml script)
  cmake_parse_arguments(PARSE_ARGV 3 test "" LANGUAGE "MODULE;APP;INCLUDE_DIRECTORIES;LIBRARIES")
  if(DEFINED test_UNPARSED_ARGUMENTS OR test_KEYWORDS_MISSING_VALUES OR
      (NOT test_APP AND (test_INCLUDE_DIRECTORIES OR test_LIBRARIES)))
    message(FATAL_ERROR
      "usage: fascia_add_ui_test(NAME UI.yaml SCRIPT [MODULE NAME...] [LANGUAGE ID]"
      " [APP FILE.c... [INCLUDE_DIRECTORIES DIR...] [LIBRARIES LIBRARY...]])")
  endif()
  _fascia_need_command()
  if(TARGET fascia) # in a parent project, it is built only on demand
    set_target_properties(fascia PROPERTIES EXCLUDE_FROM_ALL FALSE)
  endif()
  cmake_path(ABSOLUTE_PATH yaml)
  cmake_path(ABSOLUTE_PATH script)
  set(play "$<TARGET_FILE:Fascia::command>" play "${yaml}" "${script}")
  if(DEFINED test_LANGUAGE)
    list(APPEND play --language ${test_LANGUAGE})
  endif()
  foreach(source IN LISTS test_APP)
    cmake_path(ABSOLUTE_PATH source)
    list(APPEND play --app "${source}")
  endforeach()
  if(test_APP)
    _fascia_app_environment(environment "${test_INCLUDE_DIRECTORIES}" "${test_LIBRARIES}")
    list(PREPEND play "${CMAKE_COMMAND}" -E env ${environment})
  endif()
  if(test_MODULE STREQUAL "all")
    set(test_MODULE MC11609A6W RC1602B5 MCCOG21605B6W MC22005A6W WH2004G2)
  endif()

  list(LENGTH test_MODULE count)
  if(count EQUAL 0)
    add_test(NAME ${name} COMMAND ${play})
  elseif(count EQUAL 1)
    add_test(NAME ${name} COMMAND ${play} --module ${test_MODULE})
  else()
    foreach(module IN LISTS test_MODULE)
      add_test(NAME ${name}.${module} COMMAND ${play} --module ${module})
    endforeach()
  endif()
endfunction()

cmake_policy(POP)
