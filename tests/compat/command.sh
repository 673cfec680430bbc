#!/bin/sh
# Each command and flag, with the files, messages and exit statuses of docs/command.md.
# shellcheck source=tests/compat/steps.sh
. "$(dirname "$0")/steps.sh"

cp "$compat"/examples/* .
both="--module WH2004G2 --language de"
width_of_png() { od -An -tu1 -j18 -N2 "$1" | awk '{ print $1 * 256 + $2 }'; }

passes "$fascia" --version
said '^fascia [0-9]+\.[0-9]+\.[0-9]+$'
for command in check compile preview play map strings schema modules export init; do
    passes "$fascia" --help
    said "^ +$command "
    passes "$fascia" $command --help
    said "^usage: fascia $command"
done
exits 2 "$fascia" check --no-such-flag fan.yaml

passes "$fascia" check --module=all --language de -- thermostat.yaml
passes "$fascia" check - --report <fan.yaml
said '[0-9]'
sed 's/label:/lable:/' fan.yaml >wrong.yaml
exits 1 "$fascia" check wrong.yaml
said '^wrong\.yaml:[0-9]+:[0-9]+: error: '
sed 's/max: 100/max: 99/' dimmer.yaml >uneven.yaml # its steps miss that
passes "$fascia" check uneven.yaml
said '^uneven\.yaml:[0-9]+:[0-9]+: warning: '
exits 1 "$fascia" check uneven.yaml --strict
exits 1 "$fascia" compile uneven.yaml --strict -o refused
exits 1 "$fascia" export uneven.yaml --strict -o refused

# shellcheck disable=SC2086 # $both is four words
{
    passes "$fascia" compile fan.yaml -o tables
    holds tables/fan_ui.c fan_init
    holds tables/fan_ui.d 'fan\.yaml'
    passes "$fascia" compile thermostat.yaml --output tables --depfile inputs.d $both
    holds tables/thermostat_ui.h 'define THERMOSTAT_DISPLAY .*(WH2004G2|4x20)'
    holds inputs.d 'de\.po'

    printf 'expect language == de\nshow\n' >script
    passes "$fascia" play thermostat.yaml script $both \
        --trace trace --vcd bus.vcd --png small.png --gif film.gif --pitch 2
    said '^\|.{20,}\|$'
    holds trace '^[0-9]+ i2c 100000 3C( [0-9A-F]{2})+$'
    holds trace '^[0-9]+ show$'
    holds bus.vcd 'var wire 1 . scl'
    holds film.gif '^GIF89a'
    passes "$fascia" play thermostat.yaml - $both --png large.png <script
    [ "$(width_of_png large.png)" -gt "$(width_of_png small.png)" ] || fail "--pitch does nothing"
    exits 1 "$fascia" play thermostat.yaml script
    echo restart >script
    passes "$fascia" play fan.yaml script --trace trace
    holds trace '^[0-9]+ spi 1000000 [01]( [0-9A-F]{2})+$'
    holds trace '^[0-9]+ restart$'
    passes "$fascia" play thermostat.yaml script --trace trace
    holds trace '^[0-9]+ par [01] [0-9A-F]$'

    echo select | passes "$fascia" preview thermostat.yaml $both --record recorded.script
    holds recorded.script '^select'
    passes "$fascia" play thermostat.yaml recorded.script $both
    exits 1 "$fascia" preview dimmer.yaml --device ./absent </dev/null
    said '\./absent'

    passes "$fascia" map thermostat.yaml --output manual --pitch 1 $both
    holds manual/index.html '\.png'

    passes "$fascia" export thermostat.yaml --output library $both
    holds library/library.properties '^includes=thermostat_ui\.h$'
    holds library/examples/thermostat/thermostat.ino arduino_wire
}

passes "$fascia" strings dimmer.yaml
said '^msgid "Full power"$'
passes "$fascia" strings dimmer.yaml --output ui.pot --module WH2004G2
holds ui.pot '^msgid "Full power"$'
passes "$fascia" schema
said 'json-schema\.org'
passes "$fascia" schema -o schema.json
holds schema.json '"visible_if"'
passes "$fascia" modules
for module in MC11609A6W RC1602B5 MCCOG21605B6W MC22005A6W WH2004G2; do
    said "^$module "
done

passes "$fascia" init kettle
holds kettle/CMakeLists.txt fascia_add_ui
holds kettle/main.c fascia_terminal_open
passes "$fascia" play kettle/ui.yaml kettle/ui.script
