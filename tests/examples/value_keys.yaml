# Values with labels, units, steps and no reading, for the tests beside it.
fascia: 1
name: value_keys
display: {module: RC1602B5}
input: {scheme: encoder}
home: status

x-fahrenheit: &fahrenheit [{when: scale == F, unit: °F, multiply: 1.8, add: 32, decimals: 0}]

values:
  - {id: scale, type: choice, options: [C, F], persist: true, notify: true}
  - {id: probe, type: number, min: -40, max: 99.9, decimals: 1, unit: °C, units: *fahrenheit,
     optional: true}
  - {id: ceiling, type: number, min: 20, max: 95, decimals: 1, step: 0.5, default: 80, unit: °C,
     units: *fahrenheit, live: true, persist: true}
  - {id: target, type: number, min: 20, max: ceiling, decimals: 1, step: jog, unit: °C,
     units: *fahrenheit, optional: true, live: true, on_change: true, notify: true, persist: true}
  - {id: jog, type: number, min: 0.1, max: 5, decimals: 1}
  - {id: zone, type: number, min: 1, max: 3}
  - {id: pause, type: duration, max: 8h, step: 15min, seconds: off, digits: 2, per: zone,
     defaults: [0, 1h, 8h], special: [{value: 0, label: Never}], notify: true, persist: true}
  - {id: wake, type: time, step: 30min, twelve_hour_if: scale == F}
  - {id: now, type: time, twelve_hour_if: scale == F, optional: true}
  - {id: count, type: number, max: 32767, group: ",", editor: digits, optional: true,
     persist: true}

screens:
  - id: status
    keys: [{key: select, go: main}]
    layouts:
      - size: 1x16
        widgets:
          - {type: text, text: "{probe}", width: 7}
          - {type: bar, value: probe, col: 8, width: 4, peak: 2s}
          - {type: text, text: Hot, col: 13, visible_if: probe > target}

menus:
  - id: main
    items:
      - {label: Scale, edit: scale}
      - {label: Most, edit: ceiling}
      - {label: Aim, edit: target}
      - {label: No aim, set: target = unset, visible_if: target != unset}
      - {label: Jog, edit: jog}
      - {label: "Pause {zone}", repeat: zone, edit: pause}
      - {label: Wake, edit: wake}
      - {label: Now, edit: now}
      - {label: Count, edit: count}
      - {label: Reset, do: factory_reset}
