# What is installed, and the Debian package of it. All paths are relative, so it can be moved.
set(CMAKE_INSTALL_DOCDIR share/doc/fascia CACHE PATH "Where the docs go")
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(staged "${PROJECT_BINARY_DIR}/staged")
set(config_folder "${CMAKE_INSTALL_DATADIR}/cmake/Fascia")
set(source_folder "${CMAKE_INSTALL_DATADIR}/fascia")

set(libraries fascia_terminal fascia_fonts fascia_linux fascia_runtime)
if(NOT TARGET fascia_linux)
  list(REMOVE_ITEM libraries fascia_linux)
endif()
install(TARGETS fascia ${libraries})
list(TRANSFORM FASCIA_HEADER_FOLDERS APPEND /fascia OUTPUT_VARIABLE header_folders)
install(DIRECTORY ${header_folders} TYPE INCLUDE)

# Firmware is built from these. They have their own headers, as /usr/include must never be on a
# cross compiler's path.
foreach(folder IN LISTS FASCIA_RUNTIME_FOLDERS ITEMS drivers/include drivers/ports/avr
    drivers/ports/linux)
  install(DIRECTORY ${folder}/ DESTINATION "${source_folder}/${folder}"
    FILES_MATCHING PATTERN "*.[ch]")
endforeach()
install(FILES tools/cmake/AddUi.cmake tools/cmake/CompileUi.cmake tools/cmake/Runtime.cmake
  DESTINATION "${source_folder}/tools/cmake")
install(DIRECTORY tools/cmake/toolchains DESTINATION "${source_folder}")

# Laid out as in the checkout, so that the links between the pages hold.
install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC PATTERN build EXCLUDE)
install(FILES ${stock_layouts} DESTINATION "${CMAKE_INSTALL_DOCDIR}/layouts/stock")

function(write_config folder sources command terminal fonts)
  file(READ "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/FasciaConfig.cmake.in" template)
  string(CONFIGURE "${template}" config @ONLY)
  file(GENERATE OUTPUT "${folder}/FasciaConfig.cmake" CONTENT "${config}"
    CONDITION "$<OR:$<NOT:$<BOOL:${CMAKE_CONFIGURATION_TYPES}>>,$<CONFIG:Release>>")
  write_basic_package_version_file("${folder}/FasciaConfigVersion.cmake"
    COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
endfunction()

# One for the build folder, so that a project can use Fascia without installing it.
write_config("${PROJECT_BINARY_DIR}" "${PROJECT_SOURCE_DIR}" $<TARGET_FILE:fascia>
  $<TARGET_FILE:fascia_terminal> $<TARGET_FILE:fascia_fonts>)

set(from "${CMAKE_INSTALL_FULL_DATADIR}/cmake/Fascia")
file(RELATIVE_PATH to_programs "${from}" "${CMAKE_INSTALL_FULL_BINDIR}")
file(RELATIVE_PATH to_libraries "${from}" "${CMAKE_INSTALL_FULL_LIBDIR}")
write_config("${staged}" ../../fascia "${to_programs}/$<TARGET_FILE_NAME:fascia>"
  "${to_libraries}/$<TARGET_FILE_NAME:fascia_terminal>"
  "${to_libraries}/$<TARGET_FILE_NAME:fascia_fonts>")
install(FILES "${staged}/FasciaConfig.cmake" "${staged}/FasciaConfigVersion.cmake"
  DESTINATION "${config_folder}")

set(from "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig")
file(RELATIVE_PATH to_programs "${from}" "${CMAKE_INSTALL_FULL_BINDIR}")
file(RELATIVE_PATH to_headers "${from}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(TRANSFORM libraries PREPEND -l OUTPUT_VARIABLE link_flags)
list(JOIN link_flags " " link_flags)
configure_file(tools/cmake/fascia.pc.in "${staged}/fascia.pc" @ONLY)
install(FILES "${staged}/fascia.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

add_custom_command(OUTPUT "${staged}/fascia.1" DEPENDS fascia tools/command/manual
  COMMAND sh "${PROJECT_SOURCE_DIR}/tools/command/manual" $<TARGET_FILE:fascia> "${staged}/fascia.1"
  VERBATIM)
add_custom_target(manual ALL DEPENDS "${staged}/fascia.1")
install(FILES "${staged}/fascia.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Fascia project")
set(CPACK_PACKAGE_DESCRIPTION
  "Compiles a user interface from YAML to C tables, previews it in a terminal,
and carries the runtime that shows it from a microcontroller.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "cmake (>= 3.21), gcc | c-compiler")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "gcc-avr, gcc-arm-none-eabi, gettext, clang, lld, wasi-libc, libclang-rt-dev-wasm32")
include(CPack)
