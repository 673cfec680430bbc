#!/bin/sh
# An installed command writes the pages, away from the checkout, and a browser works them.
# shellcheck source=tests/packaging/steps.sh
. "$(dirname "$0")/../packaging/steps.sh"

install_fascia
fascia=$prefix/bin/fascia
cp -R "$source_dir"/examples/thermostat "$source_dir"/examples/bath .
cp "$source_dir"/tests/web/*.yaml "$source_dir"/tests/web/*.c .

fails "$fascia" web knob.yaml
said "'-o PAGE.html' is missing"
fails env PATH="$prefix/bin" fascia web knob.yaml -o page.html
said 'install clang lld wasi-libc libclang-rt-dev-wasm32'
printf 'int fine;\nint broken = ;\n' >'my app.c'
fails "$fascia" web button.yaml --app 'my app.c' -o page.html
said '^my app.c:2:14: error: expected expression'
never_said install
[ ! -e page.html ] || fail "a page was written after an error"

passes "$fascia" web thermostat/thermostat.yaml -o thermostat.html
passes "$fascia" web bath/bath.yaml --app bath/app.c -o bath.html
never_said .
passes "$fascia" web button.yaml --app button.c -o button.html
passes "$fascia" map knob.yaml --live -o map
for page in thermostat.html bath.html button.html map/panel.html; do
    [ "$(wc -c <$page)" -lt 400000 ] || fail "$page is over 400 KB"
done

mkdir profile
node "$source_dir/tests/web/pages.mjs" "$fascia"
