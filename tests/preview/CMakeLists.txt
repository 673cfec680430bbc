add_executable(stand_in_fascia
  ${CMAKE_CURRENT_LIST_DIR}/stand_in_bus.c ${PROJECT_SOURCE_DIR}/tools/command/main.c)
target_link_libraries(stand_in_fascia PRIVATE test_support)
target_link_options(stand_in_fascia PRIVATE LINKER:--wrap=fascia_linux_bus_open)
add_dependencies(test_preview_device stand_in_fascia)
add_dependencies(test_preview_keys brown_out_fascia)

foreach(name IN ITEMS device keys record reload terminal)
  add_dependencies(test_preview_${name} fascia)
endforeach()

fascia_tests_need(builds_projects "the tutorial's program" CROSS PROGRAMS cmake make clang wasm-ld
  FILES /usr/lib/wasm32-wasi/libc.a)
target_compile_definitions(test_tutorial PRIVATE BUILDS_PROJECTS=$<BOOL:${builds_projects}>)
add_dependencies(test_tutorial fascia)
