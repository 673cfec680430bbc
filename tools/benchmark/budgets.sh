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

check_budgets() {
    failed=false
    at_most flash_bytes 6000
    at_most ram_bytes 320
    at_most lcd_bytes 650
    at_most lcd_bytes "$(figure bench least_lcd_bytes)"
    at_most clears 0
    at_most longest_call_us 500
    at_most worst_latency_us 6000
    at_most busy_cpu_us 100000
    at_most idle_poll_us 9
    for example in $larger_examples; do
        at_most longest_call_us 1000 "$example"
    done
    links_no_costly_library
    ! $failed
}
