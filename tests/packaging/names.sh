#!/bin/sh
# Ids that the release took still compile, though newer calls or the runtime have like names.
# shellcheck source=tests/packaging/steps.sh
. "$(dirname "$0")/steps.sh"

cat >ui.yaml <<END
fascia: 1
name: atomic
display: {module: RC1602B5}
home: wake
values:
  - {id: x, type: toggle, persist: true, on_change: true}
  - {id: has_x, type: toggle}
  - {id: unset, type: toggle}
  - {id: is_open_x, type: choice, options: [unset, none]}
menus:
  - id: wake
    items:
      - {label: A, action: event}
      - {label: B, action: changed_x}
      - {label: C, id: x_t, items: [{label: D, edit: x}, {label: E, go: back}]}
END
passes "$fascia" export ui.yaml -o ui --plain --strict
passes cc -std=c11 -Wall -Wextra -Wconversion -Werror -Iui -c ui/atomic_ui.c
passes nm atomic_ui.o
said ' T _?atomic_init$'
said ' T _?atomic_load$'
