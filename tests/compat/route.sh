#!/bin/sh
# route.sh ROUTE builds programs/ in one of the ways that docs/building.md gives, and runs them.
# shellcheck source=tests/compat/steps.sh
. "$(dirname "$0")/steps.sh"

cp "$compat"/programs/* .
calls="main.c module.c generated_calls.c display_calls.c"
sections="-ffunction-sections -fdata-sections -Wl,--gc-sections"

runs() {
    passes timeout 120 "$@"
    said 'all checks passed'
}

runs_on_avr() {
    passes cc run_avr.c -lsimavr -o run_avr
    runs ./run_avr "$@"
}

# Takes the folder, and the suffix of the language.
run_host_programs() {
    runs "$1/calls_$2"
    echo select up select >keys
    runs "$1/desktop_$2" <keys
    said '>Level +6'
    passes "$1/no_yaml_$2" </dev/null
    mv log no_yaml.out
    passes diff -u no_yaml.txt no_yaml.out
}

build() {
    passes cmake -S . -B out "$@"
    passes cmake --build out --parallel 2
}

build_from_checkout() { build "-DCHECKOUT=$checkout" "-DFASCIA_COMMAND=$fascia" "$@"; }

check_host_project() {
    run_host_programs out c
    run_host_programs out cpp
    holds out/lamp.pot '^msgid "Level"'
    passes ctest --test-dir out
    said ' two\.WH2004G2 .*Passed'
    said ' each\.MC11609A6W .*Passed'
    said ' translated .*Passed'
}

# shellcheck disable=SC2046,SC2086 # lists of flags and of files, which have no spaces
case $1 in
subdirectory)
    build_from_checkout -DROUTE=subdirectory
    check_host_project
    ;;
installed)
    install_fascia
    build "-DCMAKE_PREFIX_PATH=$prefix"
    check_host_project
    passes cmake -S . -B unbuilt "-DCMAKE_PREFIX_PATH=$BUILD_DIR"
    ;;
pkg-config)
    install_fascia
    PKG_CONFIG_PATH=$(dirname "$(find "$prefix" -name fascia.pc)")
    export PKG_CONFIG_PATH
    passes "$prefix/bin/fascia" compile oven.yaml -o ui
    passes "$prefix/bin/fascia" compile lamp.yaml -o ui
    flags="-Iui $(pkg-config --cflags --libs fascia)"
    passes cc $calls check.c panels.c ui/oven_ui.c ui/lamp_ui.c $flags -o calls_c
    passes cc desktop.c check.c ui/lamp_ui.c $flags -o desktop_c
    passes cc no_yaml.c check.c panels.c $flags -o no_yaml_c
    run_host_programs . c
    ;;
plain)
    passes "$fascia" export oven.yaml -o ui --plain
    passes "$fascia" compile lamp.yaml -o ui
    passes cc -std=c11 -Iui $sections -c ui/*.c check.c panels.c
    passes cc -std=c11 -Iui $sections $calls ./*.o -o calls_c
    passes c++ -std=c++11 -Iui $sections $calls ./*.o -o calls_cpp
    runs ./calls_c
    runs ./calls_cpp
    ;;
fetch.cortex-m)
    build_from_checkout -DROUTE=fetch -DCORTEX_CPU=cortex-m0 \
        --toolchain "$checkout/tools/cmake/toolchains/cortex-m.cmake" \
        -DCMAKE_EXE_LINKER_FLAGS="-nostartfiles -T$PWD/cortex-m.ld"
    runs qemu-system-arm -M microbit -display none -serial none -monitor none -semihosting \
        -kernel out/calls_c
    ;;
subdirectory.avr)
    build_from_checkout -DROUTE=subdirectory -DAVR_MCU=atmega1284p \
        --toolchain "$checkout/tools/cmake/toolchains/avr.cmake"
    runs_on_avr atmega1284p out/calls_c
    ;;
installed.avr)
    install_fascia
    build -DAVR_PORT=ON "-DFascia_DIR=$prefix/share/cmake/Fascia" \
        --toolchain "$prefix/share/fascia/toolchains/avr.cmake"
    runs_on_avr atmega328p out/avr_port
    ;;
plain.avr)
    # The export has no AVR port. <fascia/avr_board.h> says where its sources are.
    install_fascia
    passes "$fascia" export lamp.yaml -o ui --plain
    passes avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL -std=gnu11 -Os $sections -Iui \
        -idirafter "$prefix/include" ui/*.c "$checkout"/drivers/ports/avr/*.c avr_port.c check.c
    runs_on_avr atmega328p a.out
    ;;
arduino)
    mkdir sketch objects
    cp sketch.ino check.[ch] sketch
    passes "$fascia" export lamp.yaml -o libraries/lamp_ui
    passes arduino-builder -fqbn arduino:avr:uno -tools /usr/bin \
        -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder \
        -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ \
        -libraries "$PWD/libraries" -build-path "$PWD/objects" sketch/sketch.ino
    runs_on_avr atmega328p objects/sketch.ino.elf
    ;;
*) fail "there is no route '$1'" ;;
esac
