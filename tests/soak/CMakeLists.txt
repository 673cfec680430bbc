foreach(part IN ITEMS application frames ledger peek run small_ui user visits)
  target_sources(test_soak PRIVATE ${CMAKE_CURRENT_LIST_DIR}/${part}.c)
endforeach()
