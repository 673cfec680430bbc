# A filter coffee machine: one description for every size of display.
fascia: 1
name: brewer
display: {module: WH2004G2}
input: {scheme: encoder}
home: status

values:
  # What the machine reports.
  - {id: boiler, type: number, min: -9.9, max: 130, decimals: 1, default: 21.5, unit: °C}
  - {id: progress, type: number, min: 0, max: 100, unit: "%"}
  - {id: tank, type: number, min: 0, max: 100, default: 80, unit: "%"}
  - {id: brewing, type: toggle}
  - {id: message, type: text, length: 48, default: Ready to brew. Press the knob for the menu}
  # What its owner chooses.
  - {id: cups, type: number, min: 1, max: 12, default: 4}
  - {id: strength, type: choice, options: [Mild, Normal, Strong], default: Normal}
  - {id: target, type: number, min: 85, max: 98, step: 0.5, decimals: 1, default: 93, unit: °C}
  - {id: locked, type: toggle}

indicators:
  - {id: lock, icon: lock, visible_if: locked}
  - {id: water_low, icon: bell, visible_if: tank < 15, blink: true}

screens:
  - id: status
    keys:
      - {key: select, go: main}
    layouts:
      - size: 4x20
        widgets:
          - {type: text, text: "Boiler {boiler}"}
          - {type: indicator, indicator: lock, col: -3}
          - {type: indicator, indicator: water_low, col: -2}
          - {type: spinner, col: -1, visible_if: brewing}
          - {type: text, text: Brew, row: 1}
          - {type: bar, value: progress, row: 1, col: 5, frame: true}
          - {type: text, text: Tank, row: 2}
          - {type: bar, value: tank, row: 2, col: 5}
          - {type: scroll, text: "{message}", row: 3}
      - size: 2x16
        widgets:
          - {type: text, text: "{boiler}"}
          - {type: bar, value: progress, col: 8, width: -3}
          - {type: indicator, indicator: lock, col: -3}
          - {type: indicator, indicator: water_low, col: -2}
          - {type: spinner, col: -1, visible_if: brewing}
          - {type: scroll, text: "{message}", row: 1}
      - size: 1x16
        widgets:
          - {type: text, text: "{boiler}"}
          - {type: bar, value: progress, col: 8, width: -1}
          - {type: spinner, col: -1, visible_if: brewing}

menus:
  - id: main
    items:
      - {label: Brew, action: brew, then: home, visible_if: not brewing and tank >= 15}
      - {label: Stop, action: stop, then: home, visible_if: brewing}
      - {label: Cups, edit: cups, enabled_if: not locked}
      - {label: Strength, edit: strength, enabled_if: not locked}
      - {label: Water temperature, short: Water, edit: target, enabled_if: not locked}
      - {label: Boiler, show: boiler}
      - {label: Key lock, edit: locked}
      - {label: Fill tank, action: fill, then: home}
      - {label: Back, go: back}
