# shellcheck shell=sh disable=SC2154 # part of tools/bench, which sets the variables
# What `tools/bench --check` holds the benchmark's firmware to. The simulation counts cycles, so
# the times are the same on every machine.

# FIGURE MOST [EXAMPLE]
at_most() {
    value=$(figure "${3-bench}" "$1")
    if ! [ "$value" -le "$2" ]; then
        echo "tools/bench: ${3-bench}'s $1 is $value, and may be $2 at most" >&2
        failed=true
    fi
}

links_no_costly_library() {
    costly=$(avr-nm "$out/bench.elf" | awk '{ print $3 }' |
        grep -E '^__.*(div|sf[0-9])|alloc$|printf' | tr '\n' ' ')
    if [ -n "$costly" ]; then
        echo "tools/bench: a plain menu needs no division, floats, heap or stdio: $costly" >&2
        failed=true
    fi
}

# EXAMPLE AVR_FLASH AVR_RAM M0_FLASH
whole_at_most() {
    at_most avr_flash_bytes "$2" "whole_$1"
    at_most avr_ram_bytes "$3" "whole_$1"
    at_most m0_flash_bytes "$4" "whole_$1"
}

# FEATURE AVR_FLASH
feature_at_most() {
    echo "$(sizes_of_feature "$1") $base" | awk '{ print "cost_bytes", $1 - $5 }' >"$out/$1.figures"
    at_most cost_bytes "$2" "$1"
}

check_budgets() {
    failed=false
    at_most flash_bytes 4700
    at_most ram_bytes 295
    at_most lcd_bytes 600
    at_most lcd_bytes "$(figure bench least_lcd_bytes)"
    at_most clears 0
    at_most longest_call_us 400
    at_most worst_latency_us 4400
    at_most busy_cpu_us 69000
    at_most idle_poll_us 5
    links_no_costly_library
    for example in $larger_examples; do
        at_most longest_call_us 1000 "$example"
        at_most worst_latency_us 8500 "$example"
        at_most idle_poll_us 12 "$example"
    done
    at_most longest_call_us 1000 saving_1
    at_most longest_call_us 1000 saving_32
    at_most flash_bytes 2500 console
    at_most flash_bytes 2000 modbus
    at_most longest_call_us 1000 console
    at_most longest_call_us 1000 modbus
    whole_at_most bench 5750 233 4500
    whole_at_most amplifier 9250 215 6900
    whole_at_most brewer 12500 540 9900
    whole_at_most charger 16000 250 11300
    whole_at_most thermostat 22800 440 16950
    whole_at_most printer 33100 855 25500
    base=$(sizes_of_feature base)
    feature_at_most condition 800
    feature_at_most bar 2500
    feature_at_most time 2200
    feature_at_most settings 4250
    ! $failed
}
