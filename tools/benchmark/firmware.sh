# shellcheck shell=sh disable=SC2154,SC2086 # part of tools/bench, which sets the variables
# Builds a UI and a script into AVR firmware, and measures it under simavr.

# NAME CHIP UI.yaml SCRIPT [COMPILER FLAG...]: makes $out/NAME.elf and $out/NAME.figures.
measure() {
    folder=$out/$1 chip=$2 yaml=$3 script=$4
    shift 4
    rm -rf "$folder" "$folder.figures"
    # A larger example may want more glyphs than this module has slots, which is only a warning.
    "$build/fascia" compile "$yaml" -o "$folder" 2>"$folder.log" || {
        cat "$folder.log" >&2
        exit 1
    }
    "$benchmark" steps "$yaml" "$script" >"$folder/steps.h"
    avr-gcc "-mmcu=$chip" -DF_CPU=16000000UL $flags "$@" -I. -I"$folder" examples/bench/main.c \
        drivers/ports/avr/avr_board.c "$folder"/*_ui.c "$avr_runtime" -o "$folder.elf"
    "$benchmark" measure "$yaml" "$script" "$chip" "$folder.elf" >"$folder.figures"
}

# NAME FIGURE
figure() {
    awk -v name="$2" '$1 == name { print $2 }' "$out/$1.figures"
}

# Sets chip, yaml, script and budget for an example. Each is put on the benchmark's module. The
# larger ones keep the usual budget, on a chip that is an ATmega328P with more room.
choose_example() {
    chip=atmega644p yaml=$out/$1.source/$1.yaml script=tools/benchmark/$1.script budget=
    [ "$1" != bench ] || chip=atmega328p budget=-DBUDGET_US=500
    [ -f "$script" ] || script=examples/$1/$1.script
    rm -rf "$out/$1.source"
    cp -R "examples/$1" "$out/$1.source"
    sed "s/^display:.*/$(grep '^display:' examples/bench/bench.yaml)/" "examples/$1/$1.yaml" >"$yaml"
}

measure_example() {
    choose_example "$1"
    measure "$1" "$chip" "$yaml" "$script" $budget
}

# EXAMPLE: on its own module, with its input decoded, its settings saved and every value used.
measure_whole() {
    "$build/fascia" size "examples/$1/$1.yaml" >"$out/whole_$1.size"
    awk '$1 == "total" { print "avr_flash_bytes", $2; print "avr_ram_bytes", $3
        print "m0_flash_bytes", $4; print "m0_ram_bytes", $5 }' "$out/whole_$1.size" \
        >"$out/whole_$1.figures"
}

# WRITE_SIZE: the thermostat, saving its settings to a storage that takes so many bytes at a time.
measure_saving() {
    choose_example thermostat
    measure "saving_$1" "$chip" "$yaml" "$script" "-DWRITE_SIZE=$1"
}

# Microseconds by function: in all calls that did work, and in the longest call.
show_profile() {
    measure_example "$1"
    "$benchmark" profile "$yaml" "$script" "$chip" "$out/$1.elf" >"$out/$1.profile"
    printf '%8s %8s %6s  %s\n' busy_us longest bytes function
    avr-nm --print-size --radix=d "$out/$1.elf" |
        awk '$3 ~ /^[tTW]$/ { print $1, "function", $4, $2 + 0 }' |
        sort -s -n -k 1,1 - "$out/$1.profile" |
        awk '$2 == "function" { name = $3; bytes[name] = $4; next }
            { busy[name] += $2; longest[name] += $3 }
            END { for (name in busy)
                printf "%8d %8d %6d  %s\n", busy[name] / 16, longest[name] / 16, bytes[name], name }' |
        sort -rn
}

# ITEMS [MORE KEYS OF EACH ITEM]: a menu that wraps, so that a script reaches both its ends.
long_menu() {
    sed -n '/^fascia:/,/^home:/p' examples/bench/bench.yaml
    echo 'values: [{id: level, type: number, max: 100}]'
    printf 'menus:\n  - id: main\n    wrap: true\n    items:\n'
    seq 101 $((100 + $1)) | sed "s/.*/      - {label: Item &, edit: level${2-}}/"
}

# The mean CPU time of an event, in menus of 20 and of 200 items.
show_scaling() {
    printf 'ccw 12\nselect\ncw 3\nselect\ncw 24\n' >"$out/long.script"
    for kind in plain conditional; do
        keys=
        [ $kind = plain ] || keys=', visible_if: level < 50'
        for items in 20 200; do
            long_menu $items "$keys" >"$out/long.yaml"
            measure long atmega328p "$out/long.yaml" "$out/long.script"
            echo "event_cpu_us_in_${items}_${kind}_items $(figure long event_cpu_us)"
        done
    done
}
