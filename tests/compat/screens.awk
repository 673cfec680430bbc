# Reads files whose lines are a step, a tab and a screen. Run it with LC_ALL=C.
#   job=merge     prints the first file, with ANY in each cell where another file differs
#   job=compare   reports where the second file differs from the first; ANY matches any cell

function cells_of(screen, cells,    count) {
    for (count = 0; match(screen, /^.[\200-\277]*/); screen = substr(screen, RLENGTH + 1))
        cells[++count] = substr(screen, 1, RLENGTH)
    return count
}

# What two screens have in common. Notes of unequal length, such as blinking icons, become REST.
function common(first, second,    a, b, count_a, count_b, i, result) {
    count_a = cells_of(first, a)
    count_b = cells_of(second, b)
    for (i = 1; i <= count_a; i++) {
        if (a[i] == REST || (count_a != count_b && index(result, "|") && !rows_left(a, i, count_a)))
            return result REST
        result = result (a[i] == b[i] ? a[i] : ANY)
    }
    return result (count_b > count_a ? REST : "")
}

function rows_left(cells, from, count) {
    while (from <= count && cells[from] != "|")
        from++
    return from <= count
}

BEGIN { FS = "\t"; ANY = "⁇"; REST = "⋯"; MOST_REPORTS = 3 }

NR == FNR { step[FNR] = $1; screen[FNR] = $2; lines = FNR; next }

job == "merge" { screen[FNR] = common(screen[FNR], $2) }

job == "compare" && common(screen[FNR], $2) != screen[FNR] && ++differences <= MOST_REPORTS {
    printf "%s:%d: after '%s', '%s' and '%s'\n", file, FNR, step[FNR - 2], step[FNR - 1], $1
    printf "  before   %s\n  release  %s\n  now      %s\n", screen[FNR - 1], screen[FNR], $2
}

END {
    for (i = 1; job == "merge" && i <= lines; i++)
        print step[i] "\t" screen[i]
    if (differences)
        printf "%s: %d of %d screens differ\n", file, differences, lines
    exit differences > 0
}
