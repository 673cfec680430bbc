pkg_check_modules(CMOCKA QUIET IMPORTED_TARGET cmocka)
if(NOT CMOCKA_FOUND)
  fascia_leave_out("Fascia: the tests need cmocka.")
  return()
endif()
add_compile_options(-Wno-conversion -Wno-unused-parameter)
add_compile_definitions(_GNU_SOURCE) # unlike the command, the tests run only on Linux

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC fascia_host PkgConfig::CMOCKA)
target_compile_definitions(test_support PUBLIC
  SOURCE_DIR="${PROJECT_SOURCE_DIR}" BUILD_DIR="${PROJECT_BINARY_DIR}")

# Each test_*.c, in whichever folder, is one cmocka program.
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS test_*.c)
foreach(source IN LISTS test_sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE test_support)
  add_test(NAME ${name} COMMAND ${name})
endforeach()

# A folder whose tests need more than that says so in its own CMakeLists.txt, and asks for its tools
# with fascia_tests_need (tools/cmake/Needs.cmake).
file(GLOB extra_lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list IN LISTS extra_lists)
  include(${list})
endforeach()
