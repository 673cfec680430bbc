#!/bin/sh
# Each key and keyword of format 1 is taken with no new warning, and each word of a script works.
# shellcheck source=tests/compat/steps.sh
. "$(dirname "$0")/steps.sh"

for ui in "$compat"/examples/*.yaml "$compat/language/every_key.yaml" \
    "$compat/language/keywords.yaml"; do
    case $ui in
    */printer.yaml) passes "$fascia" check "$ui" ;; # the release warns of its glyphs
    *) passes "$fascia" check --strict "$ui" ;;
    esac
done

passes "$fascia" play "$compat/language/every_key.yaml" "$compat/language/every_word.script"
said '^pick: files 1$'
said '^action: go_on$'
said '^icons: lock'

# The keys that exclude each other.
echo 'expect "Hello"' >script
while IFS='|' read -r display input; do
    cat >ui.yaml <<END
{fascia: 1, name: ui, display: {$display}, input: {$input}, home: main,
 menus: [{id: main, items: [{label: Hello, action: greet}]}]}
END
    passes "$fascia" check --strict ui.yaml
    passes "$fascia" play ui.yaml script
done <"$compat/language/displays_and_inputs.txt"

{
    echo '{fascia: 1, name: ui, display: {module: RC1602B5}, home: main, menus: [{id: main, items: ['
    sed 's/[a-z_][a-z_]*/{label: "{:&}", action: greet},/g' "$compat/language/icons.txt"
    echo ']}]}'
} >icons.yaml
passes "$fascia" check --strict icons.yaml
