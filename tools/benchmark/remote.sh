# shellcheck shell=sh disable=SC2154,SC2086 # part of tools/bench, which sets the variables
# What the console and Modbus add to the bath, and its longest poll call while it answers.

# NAME SED_SCRIPT: prints the AVR's flash and RAM for the bath with that change.
size_of_bath() {
    sed -E "$2" examples/bath/bath.yaml >"$out/bath_$1.yaml"
    "$build/fascia" size "$out/bath_$1.yaml" >"$out/bath_$1.size"
    awk '$1 == "total" { print $2, $3 }' "$out/bath_$1.size"
}

# Makes $out/console.figures and $out/modbus.figures.
measure_remote() {
    folder=$out/bath
    mkdir -p "$folder"
    sed "s/^display:.*/$(grep '^display:' examples/bench/bench.yaml)/" examples/bath/bath.yaml \
        >"$folder/bath.yaml"
    "$build/fascia" compile "$folder/bath.yaml" -o "$folder"
    compile="avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL $flags -mrelax -mstrict-X -mcall-prologues"
    $compile -I. -I"$folder" -include tools/benchmark/marked_poll.c -c examples/bath/atmega328p.c \
        -o "$folder/main.o"
    $compile -I"$folder" "$folder/main.o" examples/bath/app.c "$folder/bath_ui.c" "$avr_runtime" \
        -o "$folder.elf"
    closed=$(size_of_bath closed '/^remote:/,/^$/d; s/remote: [a-z]+, register: [0-9]+//')
    for pair in console:modbus modbus:console; do
        protocol=${pair%:*}
        open=$(size_of_bath $protocol "/^  ${pair#*:}:/d")
        echo "$open $closed" |
            awk '{ print "flash_bytes", $1 - $3; print "ram_bytes", $2 - $4 }' >"$out/$protocol.figures"
        "$benchmark" $protocol "$folder.elf" <tools/benchmark/bath.$protocol >>"$out/$protocol.figures"
    done
}
