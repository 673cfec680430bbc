# A wall box for an electric car. It has one button: a click is the next step, and a hold selects.
# There is no way to send `back`, so each menu ends with an item that leaves it.
fascia: 1
name: charger
display: {size: 2x16, controller: hd44780, bus: parallel4}
input: {scheme: 1-button, debounce: 30ms, double_click: off}
menu_style: {layout: two_line}
home: status
idle: {home: 20s}

values:
  # What the wall box measures.
  - {id: state, type: choice, options: [no_car, waiting, charging, paused, done],
     labels: [No car, Waiting, Charging, Paused, Done]}
  - {id: amps, type: number, max: 32, decimals: 1, unit: A}
  - {id: charged, type: number, max: 99.99, decimals: 2, unit: kWh}
  - {id: clock, type: time, default: "18:00"}
  - {id: leaking, type: toggle}
  - {id: hot, type: toggle}

  # What the driver sets.
  - {id: stop_after, type: duration, max: 12h, step: 30min, seconds: off,
     special: [{value: 0, label: Never}]}
  - {id: stop_at, type: number, max: 80, step: 10, unit: kWh, special: [{value: 0, label: Full}]}
  - {id: off_peak, type: toggle, persist: true}
  - {id: cheap_from, type: time, step: 30min, default: "23:00", persist: true}
  - {id: cheap_until, type: time, step: 30min, default: "06:00", persist: true}

  # What the electrician sets.
  - {id: phases, type: choice, options: [one, three], labels: ["1", "3"], editor: cycle,
     persist: true, keep_on_reset: true}
  - {id: limit, type: number, min: 6, max: 32, unit: A, per: phases, defaults: [20, 16],
     persist: true, keep_on_reset: true}

screens:
  - id: status
    keys:
      - {key: cw, action: pause, enabled_if: state == charging}
      - {key: cw, action: resume, enabled_if: state == paused}
      - {key: select, go: main}
    layouts:
      - size: 1x16
        widgets:
          - &state {type: text, text: "{state}"}
          - &amps {type: text, text: "{amps:5}", col: -5, visible_if: state == charging}
          - &limit {type: text, text: "max {limit}", col: -7, visible_if: state != charging}
      - size: 2x16
        widgets:
          - *state
          - *amps
          - *limit
          - {type: text, text: "{clock}", row: 1}
          - {type: text, text: "{:clock}", row: 1, col: 6, visible_if: off_peak}
          - {type: text, text: "{charged:8}", row: 1, col: -8, visible_if: state != no_car}

menus:
  - id: main
    title: Wall box
    items:
      - {label: Stop after, edit: stop_after}
      - {label: Stop at, edit: stop_at}
      - label: Off-peak
        title: Off-peak
        items:
          - {label: Wait for it, edit: off_peak}
          - {label: From, edit: cheap_from}
          - {label: Until, edit: cheap_until}
          - {label: Clock, edit: clock}
          - {label: Back, go: back}
      - {label: Electrician, go: electrician}
      - {label: Close, go: back}

  # No current flows while this menu is open, however it is left.
  - id: electrician
    title: Electrician
    on_enter: {action: isolate}
    on_leave: {action: reconnect}
    items:
      - {label: Phases, edit: phases}
      - {label: Limit, edit: limit}
      - {label: Reset, do: factory_reset, confirm: Forget the times?}
      - {label: Back, go: back}

alerts:
  # A leak lasts only until the relay has opened, so its alert has to stay by itself.
  - {when: leaking, text: Leakage, priority: 1, latch: true, modal: true,
     buttons: [{label: Retry, action: retry}]}
  - {when: hot, text: Too hot}
