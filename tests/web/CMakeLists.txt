fascia_tests_need(possible "fascia web" CROSS PROGRAMS clang wasm-ld chromium node
  FILES /usr/lib/wasm32-wasi/libc.a)
if(possible)
  add_test(NAME web COMMAND sh ${CMAKE_CURRENT_LIST_DIR}/web.sh)
  set_tests_properties(web PROPERTIES COST 30 TIMEOUT 900
    ENVIRONMENT "BUILD_DIR=${PROJECT_BINARY_DIR}")
endif()
