# shellcheck shell=sh disable=SC2154,SC2086 # part of tools/bench, which sets the variables
# What each feature adds to a UI of one menu, in flash and in static RAM.

cortex_m0="arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb"

# FOLDER CALL SIZE_PROGRAM COMPILER...: prints flash and RAM.
size_of_feature() {
    folder=$1 call=$2 size=$3
    shift 3
    "$@" $flags -I"$folder" "-DFEATURE_CALL=$call" tools/benchmark/features/firmware.c \
        "$folder/feature_ui.c" -nostartfiles -Wl,--entry=main \
        -Wl,--unresolved-symbols=ignore-all -o "$folder/feature.elf"
    "$size" "$folder/feature.elf" >"$folder/size"
    awk 'NR == 2 { printf "%d %d ", $1 + $2, $2 + $3 }' "$folder/size"
}

sizes_of_feature() {
    keys=tools/benchmark/features/$1.keys folder=$out/features/$1
    mkdir -p "$folder"
    awk -F: '!seen[$1]++' "$keys" tools/benchmark/features/base.keys >"$folder/feature.yaml"
    "$build/fascia" compile "$folder/feature.yaml" -o "$folder"
    call=$(sed -n 's/^# call: //p' "$keys")
    size_of_feature "$folder" "${call:-0}" avr-size avr-gcc -mmcu=atmega328p
    size_of_feature "$folder" "${call:-0}" arm-none-eabi-size $cortex_m0
}

show_features() {
    base=$(sizes_of_feature base)
    row='%-18s %10s %8s %10s %8s\n'
    # shellcheck disable=SC2059
    printf "$row$row" feature avr_flash avr_ram m0_flash m0_ram base $base
    for file in tools/benchmark/features/*.keys; do
        name=$(basename "$file" .keys)
        [ "$name" != base ] || continue
        sizes=$(sizes_of_feature "$name")
        echo "$name $sizes $base" |
            awk '{ printf "%-18s %+10d %+8d %+10d %+8d\n", $1, $2 - $6, $3 - $7, $4 - $8, $5 - $9 }'
    done
}
