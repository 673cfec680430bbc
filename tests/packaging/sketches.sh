#!/bin/sh
# Builds sketches for an Uno with Arduino's own builder. test_arduino then runs them.
# shellcheck source=tests/packaging/steps.sh
. "$(dirname "$0")/steps.sh"

elves=$BUILD_DIR/arduino
rm -rf "$elves"
mkdir -p "$elves" libraries objects sketch

# Each library takes the place of the last, so that the builder compiles the runtime only once.
export_library() { passes "$fascia" export "$@" -o libraries/ui; }

# Debian's core uses DECIMAL_DIG, which its avr-gcc does not define for C++.
build_sketch() {
    cp "$2" sketch/sketch.ino
    passes arduino-builder -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder \
        -tools /usr/bin -libraries "$PWD/libraries" -build-path "$PWD/objects" \
        -fqbn arduino:avr:uno -warnings all \
        -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ sketch/sketch.ino
    never_said 'libraries/ui/.*warning:'
    cp objects/sketch.ino.elf "$elves/$1.elf"
}

example=$source_dir/examples/arduino
generated=libraries/ui/examples/dimmer/dimmer.ino
export_library "$example/dimmer.yaml"
build_sketch example "$example/dimmer/dimmer.ino"

for module in MC11609A6W MC22005A6W; do
    export_library "$example/dimmer.yaml" --module $module
    build_sketch $module $generated
done

export_library "$source_dir/tests/packaging/shield.yaml"
build_sketch shield libraries/ui/examples/shield/shield.ino

export_library "$source_dir/tests/packaging/keypad.yaml"
build_sketch keypad libraries/ui/examples/keypad/keypad.ino

export_library "$source_dir/tests/packaging/serial.yaml"
build_sketch console libraries/ui/examples/serial/serial.ino
sed 's/^#define CONSOLE_PORT/#define MODBUS_PORT/' libraries/ui/examples/serial/serial.ino >modbus.ino
build_sketch modbus modbus.ino

export_library "$source_dir/tests/packaging/colors.yaml"
build_sketch rgb_shield libraries/ui/examples/colors/colors.ino
export_library "$source_dir/tests/packaging/colors.yaml" --module Adafruit-292-SPI
build_sketch color_pins libraries/ui/examples/colors/colors.ino

passes "$fascia" init first_light/ --probe
build_sketch probe first_light/first_light.ino
never_said 'sketch.ino.*warning:'
fails "$fascia" init first_light --probe
said 'exists already'
