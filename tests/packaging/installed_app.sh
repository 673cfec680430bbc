#!/bin/sh
# An installed command builds an application and a firmware from what it carries, and
# fascia_add_ui_test gives it a project's include paths and libraries.
# shellcheck source=tests/packaging/steps.sh
. "$(dirname "$0")/steps.sh"

install_fascia
mkdir 'my include' control
cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.21)
project(user C)
find_package(Fascia REQUIRED)
add_library(sensor SHARED sensor.c)
add_library(offset OBJECT offset.c)
add_library(control STATIC control/control.c)
target_include_directories(control PUBLIC control)
target_compile_definitions(control PUBLIC GAIN=3)
target_link_libraries(control PRIVATE sensor m)
enable_testing()
fascia_add_ui_test(app ui.yaml ui.script APP app.c second.c
  INCLUDE_DIRECTORIES "my include" LIBRARIES control offset)
END
cat >ui.yaml <<'END'
fascia: 1
name: pump
display: {module: RC1602B5}
home: main
values: [{id: flow, type: number, max: 999}]
menus: [{id: main, items: [{label: Run, action: run}, {label: Flow, show: flow}]}]
END
echo 'int sense(void) { return 7; }' >sensor.c
echo 'int offset(void) { return 100; }' >offset.c
echo 'int control(void);' >control/control.h
echo 'int sense(void); int control(void) { return 2 * sense(); }' >control/control.c
echo 'int offset(void), second(void);' >'my include/parts.h'
echo 'int second(void) { return 500; }' >second.c
printf '%s\n' '#include "control.h"' '#include "parts.h"' '#include "pump_ui.h"' \
    'void pump_on_run(pump_t *ui) { pump_set_flow(ui, GAIN * control() + offset() + second()); }' >app.c
printf 'select\nexpect flow == 642\n' >ui.script

build out "-DCMAKE_PREFIX_PATH=$prefix"
passes ctest --test-dir out --output-on-failure
said '0 tests failed out of 1'

# The command alone, far from the rest of the installation.
cp "$prefix/bin/fascia" .
rm -r "$prefix"
printf '%s\n' '#include "pump_ui.h"' 'void pump_on_run(pump_t *ui) { pump_set_flow(ui, 642); }' >alone.c
passes ./fascia play ui.yaml ui.script --app alone.c
passes ./fascia size ui.yaml
said '^total +[1-9][0-9]+ '
