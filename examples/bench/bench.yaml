# The menu on which tools/bench measures Fascia, and on which the other menu libraries were measured.
fascia: 1
name: bench
display: {size: 4x20, controller: hd44780, bus: parallel4}
input: {scheme: encoder}
home: main

values:
  - {id: temperature, type: number, min: 20, max: 250, step: 5, default: 180}
  - {id: timer, type: number, min: 0, max: 120, default: 30}
  - {id: mode, type: choice, options: [Bake, Grill, Fan, Defrost]}
  - {id: light, type: toggle}
  - {id: contrast, type: number, min: 0, max: 63, default: 32}
  - {id: beeper, type: toggle, default: on}
  - {id: units, type: choice, options: [C, F]}
  - {id: standby, type: number, min: 1, max: 60, default: 10}
  - {id: offset, type: number, min: -20, max: 20, default: 0}

menus:
  - id: main
    items:
      - {label: Start, action: start}
      - {label: Temperature, edit: temperature}
      - {label: Timer, edit: timer}
      - {label: Mode, edit: mode}
      - {label: Light, edit: light}
      - label: Settings
        items:
          - {label: Contrast, edit: contrast}
          - {label: Beeper, edit: beeper}
          - {label: Units, edit: units}
          - {label: Standby, edit: standby}
          - {label: Back, go: back}
      - label: Service
        items:
          - {label: Offset, edit: offset}
          - {label: Fan test, action: fan_test}
          - {label: Reset, action: reset}
          - {label: Back, go: back}
      - {label: Stop, action: stop}
