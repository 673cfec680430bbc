add_executable(brown_out_fascia
  ${CMAKE_CURRENT_LIST_DIR}/brown_out.c ${PROJECT_SOURCE_DIR}/tools/command/main.c)
target_link_libraries(brown_out_fascia PRIVATE fascia_host)
target_link_options(brown_out_fascia PRIVATE LINKER:--wrap=rig_start)
add_dependencies(test_scripts brown_out_fascia)

foreach(name IN ITEMS command_line map map_registers play_outputs play_vcd scripts settings_images)
  add_dependencies(test_${name} fascia)
endforeach()

fascia_tests_need(has_sigrok "play --vcd" PROGRAMS sigrok-cli)
if(NOT has_sigrok)
  set_tests_properties(test_play_vcd PROPERTIES DISABLED TRUE)
endif()

add_dependencies(test_size fascia)
fascia_tests_need(possible "fascia size" CROSS PROGRAMS avr-gcc arm-none-eabi-gcc)
if(NOT possible)
  set_tests_properties(test_size PROPERTIES DISABLED ON)
endif()
