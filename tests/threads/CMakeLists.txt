fascia_tests_need(has_threads "threads" CROSS PROGRAMS gcc)
if(has_threads)
  add_test(NAME threads COMMAND sh ${CMAKE_CURRENT_LIST_DIR}/threads.sh $<TARGET_FILE:fascia>)
endif()
