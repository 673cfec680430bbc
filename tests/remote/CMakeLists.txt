fascia_add_ui(test_registry ${CMAKE_CURRENT_LIST_DIR}/kiln.yaml)

set(bath ${PROJECT_SOURCE_DIR}/examples/bath)
avr_test(test_bath_firmware bath_avr UI ${bath}/bath.yaml SIZE 4x20
  FLAGS -mrelax -mstrict-X -mcall-prologues SOURCES ${bath}/atmega328p.c ${bath}/app.c)
avr_test(test_bath_images)
if(TARGET bath_avr)
  add_dependencies(test_bath_images bath_avr fascia)
endif()

fascia_tests_need(has_clients "Modbus with other people's clients"
  PROGRAMS mbpoll HEADERS modbus/modbus.h)
if(has_clients)
  target_link_libraries(test_preview_links PRIVATE modbus)
  add_dependencies(test_preview_links fascia)
else()
  set_target_properties(test_bath_firmware test_preview_links PROPERTIES EXCLUDE_FROM_ALL ON)
  set_tests_properties(test_bath_firmware test_preview_links PROPERTIES DISABLED ON)
endif()
