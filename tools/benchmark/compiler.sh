#!/bin/sh
# Times `fascia compile` on large UIs, with every check on. docs/performance.md has the method.
set -eu
fascia=${1:?usage: tools/benchmark/compiler.sh FASCIA}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
runs=5

# So many items in submenus of ten. Four in five have a value of their own, one in four a condition,
# and their accents need glyph slots.
write_ui() {
    awk -v items="$1" 'BEGIN {
        print "fascia: 1\nname: large\ndisplay: {module: WH2004G2}\nhome: main\nvalues:"
        for (i = 0; i < items; i++) {
            if (i % 5 < 2)
                printf "  - {id: v%d, type: number, min: -%d, max: 99.5, decimals: 1, unit: °C}\n", i, i % 40
            else if (i % 5 == 2)
                printf "  - {id: v%d, type: toggle, persist: true}\n", i
            else if (i % 5 == 3)
                printf "  - {id: v%d, type: choice, options: [Low, Normal, High]}\n", i
        }
        print "menus:\n  - id: main\n    items:"
        split("č ř ž ů é è à ç ł ę š", accents, " ")
        for (i = 0; i < items; i++) {
            if (i % 10 == 0)
                printf "      - label: Group %d\n        items:\n", i / 10
            printf "          - {label: Item %s%d, ", accents[1 + i % 11], i
            if (i % 4 == 3)
                printf "visible_if: v%d > 20 or v2, ", i - i % 5
            printf i % 5 == 4 ? "action: a%d}\n" : "edit: v%d}\n", i
        }
    }' >"$work/ui.yaml"
}

# The least CPU time of some runs, each into an empty folder.
for items in 1000 5000 20000; do
    write_ui $items
    for run in $(seq $runs); do
        command time -f '%U %S %M' -o "$work/used" \
            "$fascia" compile "$work/ui.yaml" --strict -o "$work/$items.$run"
        awk '{ print ($1 + $2) * 1000, $3 }' "$work/used"
    done >"$work/runs"
    sort -n "$work/runs" | awk -v name="compile_${items}_items" 'NR == 1 {
        printf "%s_ms %.0f\n%s_peak_mb %.1f\n", name, $1, name, $2 / 1024
    }'
done
