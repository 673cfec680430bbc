set(here ${CMAKE_CURRENT_LIST_DIR})
add_library(random_ui STATIC ${here}/random_ui.c ${here}/random_draft.c)
target_link_libraries(random_ui PUBLIC test_support)
target_sources(test_soundness PRIVATE ${here}/audit.c ${here}/meaning.c)
target_link_libraries(test_soundness PRIVATE random_ui)
target_sources(test_solver PRIVATE ${here}/meaning.c)

target_link_libraries(test_random_c PRIVATE random_ui)
fascia_tests_need(possible "generated C" CROSS PROGRAMS gcc g++ clang avr-gcc arm-none-eabi-gcc)
if(NOT possible)
  set_tests_properties(test_random_c PROPERTIES DISABLED ON)
endif()

foreach(test IN ITEMS random_c check_command compile_outputs users_text translating whole_limits)
  add_dependencies(test_${test} fascia)
endforeach()
set_tests_properties(test_soundness test_random_c PROPERTIES COST 50) # long, so they start early
