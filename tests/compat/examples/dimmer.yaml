# A lamp's dimmer, for the sketch in dimmer/. To build it with the Arduino IDE:
#   fascia export dimmer.yaml -o ~/Arduino/libraries/dimmer_ui
fascia: 1
name: dimmer
display: {module: RC1602B5}
input: {scheme: encoder}
home: main

values:
  - {id: level, type: number, min: 0, max: 100, step: 5, default: 50, unit: "%", persist: true}
  - {id: lamp, type: toggle, default: on}

menus:
  - id: main
    items:
      - {label: Level, edit: level}
      - {label: Lamp, edit: lamp}
      - {label: Full power, action: full}
