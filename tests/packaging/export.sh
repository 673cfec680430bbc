#!/bin/sh
# Plain sources build alone, and exporting again loses nothing that a person wrote.
# shellcheck source=tests/packaging/steps.sh
. "$(dirname "$0")/steps.sh"

copy_project
passes "$fascia" export fan.yaml -o plain --plain
[ -z "$(find plain -name '*arduino*' -o -name library.properties)" ] || fail "it is not plain"
echo '#include "board.h"
const fascia_board_t board;' >no_board.c
passes cc -std=c11 -Wall -Wextra -Werror -Iplain plain/*.c main.c no_board.c -o linked

passes "$fascia" export fan.yaml -o library
passes grep -x includes=fan_ui.h library/library.properties

touch -d 2001-01-01 library/src/*.c
passes "$fascia" export fan.yaml -o library
[ -z "$(find library/src -name '*.c' -newer fan.yaml)" ] || fail "unchanged files were written"

sed -i 's/^name: fan/name: blower/' fan.yaml
passes "$fascia" export fan.yaml -o library
passes test -e library/src/blower_ui.c
fails test -e library/src/fan_ui.c
fails test -e library/examples/fan

echo '/* mine */' >>library/examples/blower/blower.ino
passes "$fascia" export fan.yaml -o library --module RC1602B5
said "keeping .*blower.ino"
passes grep mine library/examples/blower/blower.ino

echo '/* mine */' >>library/src/fascia/board.h
fails "$fascia" export fan.yaml -o library
said "board.h': it has been edited"
passes grep mine library/src/fascia/board.h
passes grep module=RC1602B5 library/src/blower_ui.h

# The stubs of a sketch trap nobody in a list.
echo '{fascia: 1, name: tray, display: {module: RC1602B5}, home: main,
  menus: [{id: main, items: [{label: Files, go: files}]}], lists: [{id: files, on_back: on}]}' >tray.yaml
passes "$fascia" export tray.yaml -o tray
passes grep -A1 tray_on_back_files tray/examples/tray/tray.ino
said 'return false'
