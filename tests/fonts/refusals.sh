#!/bin/sh
# A fault in a font file stops the generator ($1), which names the line and the cause.
set -eu
generate=$1
roms=$(find "$(dirname "$0")/../../fonts/roms" -name '*.txt' | sed 's/.*/rom.txt/')
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Line 1 is a comment, A takes lines 2 to 9, and a case starts on line 11.
top='// Comment\nA\n#####\n.....\n.....\n.....\n.....\n.....\n.....\n\n'
blanks='.....\n.....\n.....\n.....\n.....\n.....\n'
rom='40 -- A -- -- -- -- -- -- -- -- -- -- -- -- -- --\n'

# run GLYPHS ROM
run() {
    printf '%b' "$top$1" >glyphs.txt
    printf '%b' "$rom$2" >rom.txt
    # shellcheck disable=SC2086 # one argument for each ROM
    "$generate" out.c $roms glyphs.txt 2>errors
}

# refused GLYPHS ROM MESSAGE
refused() {
    if run "$1" "$2" || ! grep -qF "$3" errors || [ -e out.c ]; then
        echo "expected '$3', got '$(cat errors)'"
        exit 1
    fi
}

refused "B\n#####\n##x##\n$blanks" '' "glyphs.txt:13: error: a dot must be"
refused "B\n####\n$blanks" '' 'glyphs.txt:12: error: a row must be 5 dots wide'
refused "B\n$blanks\n" '' 'glyphs.txt:17: error: a glyph has 7 or 8 rows'
refused "B\n$blanks$blanks" '' 'glyphs.txt:20: error: a glyph has 7 or 8 rows'
refused "B\n#####\n$blanks" '' 'glyphs.txt:11: error: U+0042 has the dots of U+0041'
refused "B\n####.\n$blanks" '' 'glyphs.txt:11: error: U+0042 needs a fallback'
refused "B fallback C\n####.\n$blanks" '' 'glyphs.txt:11: error: U+0043 has no glyph'
refused 'A same A' '' 'glyphs.txt:11: error: U+0041 is already defined at glyphs.txt:2'
refused 'B same C' '' 'glyphs.txt:11: error: U+0043 has no glyph'
refused 'B like A' '' "glyphs.txt:11: error: unexpected 'like'"
refused 'B from A hat' '' "glyphs.txt:11: error: no part called 'hat'"
refused 'B from A A' '' "glyphs.txt:11: error: 'A' overlaps another part in row 1"
refused 'B spelled A A A A A' '' 'glyphs.txt:11: error: a spelling has at most 4'
refused 'bell U+110000 same A' '' 'glyphs.txt:11: error: expected one character'
refused 'bell B same A\nbell C same A' '' "glyphs.txt:12: error: the name 'bell' is taken"
refused '' '50 A A' 'rom.txt:2: error: a row starts at a multiple of 10 hex and has 16 cells'
refused '' '50 Z' 'rom.txt:2: error: U+005A has no glyph'
refused '' "$rom" 'rom.txt:2: error: code 41 already has a character'
refused '' 'avoid 4' 'rom.txt:2: error: expected a code of two hex digits'
refused '' 'serves 42 A' 'rom.txt:2: error: code 42 is empty'

run "B fallback A\n####.\n$blanks\nC same B" ''
grep -q 'font_glyph_count = 3' out.c
