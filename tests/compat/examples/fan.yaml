# A fan's panel, as firmware for a Cortex-M0. CMakeLists.txt says how to run it.
fascia: 1
name: fan
display: {module: MC22005A6W}
input: {scheme: 4-button, decode: off}
home: main

values:
  - {id: speed, type: number, min: 0, max: 3000, step: 250, default: 1000, unit: " rpm"}
  - {id: mode, type: choice, options: [Steady, Breeze, Night]}
  - {id: limit, type: number, min: -5, max: 40, decimals: 1, step: 0.5, default: 0.5, unit: °C}

menus:
  - id: main
    items:
      - {label: Speed, edit: speed}
      - {label: Mode, edit: mode}
      - label: Frost guard
        items:
          - {label: Stop at, edit: limit}
