avr_test(test_avr_port port_probe SOURCES ${CMAKE_CURRENT_LIST_DIR}/port_probe.c)
set(thermostat ${PROJECT_SOURCE_DIR}/examples/thermostat)
avr_test(test_thermostat_firmware thermostat_avr UI ${thermostat}/thermostat.yaml
  FLAGS -mrelax -mstrict-X -mcall-prologues
  SOURCES ${thermostat}/atmega328p.c ${thermostat}/heating.c)
set(charger ${PROJECT_SOURCE_DIR}/examples/charger)
avr_test(test_charger_firmware charger_avr UI ${charger}/charger.yaml
  SOURCES ${charger}/atmega328p.c ${charger}/app.c)

target_sources(test_equivalence PRIVATE ${CMAKE_CURRENT_LIST_DIR}/twin.c)
target_link_libraries(test_equivalence PRIVATE random_ui)
add_dependencies(test_equivalence fascia)
avr_test(test_equivalence)
set_tests_properties(test_equivalence PROPERTIES COST 100) # the longest, so it starts first
if(FASCIA_SANITIZE) # it builds the generated C with the sanitizers in any build
  set_tests_properties(test_equivalence PROPERTIES DISABLED ON)
endif()
