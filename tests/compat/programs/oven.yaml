# Has each kind of generated function, macro and callback.
fascia: 1
name: oven
display: {size: 2x16, controller: hd44780, bus: parallel8}
input: {scheme: encoder}
home: main
settings: {delay: 1s}
languages: [{id: en}, {id: pt-BR, po: pt-BR.po}]

values:
  - {id: heat, type: number, min: 50, max: 250, decimals: 1, step: 0.5, default: 180,
     on_change: true, persist: true}
  - {id: fan, type: toggle, on_change: true}
  - {id: mode, type: choice, options: [Bake, Top_grill], on_change: true}
  - {id: dish, type: text, length: 4, charset: latin1, default: Pie, on_change: true}
  - {id: wake, type: time, default: "06:30", on_change: true}
  - {id: due, type: date, default: 2031-02-28, on_change: true}
  - {id: timer, type: duration, default: 90s, on_change: true}
  - {id: address, type: ipv4, default: 192.0.2.1, on_change: true}
  - {id: shelf, type: number, min: 1, max: 3}
  - {id: load, type: number, max: 9, per: shelf, on_change: true}
  - {id: note, type: text, length: 3, per: mode}
  - {id: speed, type: number, max: 5, per: fan}

menus:
  - id: main
    items:
      - {label: Heat, edit: heat}
      - {label: Start, action: start}
      - {label: Fan, edit: fan}
      - {label: Mode, set: mode = Top_grill}
      - {label: Wake, set: "wake = 07:00"}
      - {label: Due, set: due = 2032-01-02}
      - {label: Timer, set: timer = 5min}
      - {label: Address, set: address = 203.0.113.9}
      - {label: Load, set: "load[2] = 7"}
      - {label: More, id: more, items: [{label: Inner, go: back}]}
      - {label: Dish, edit: dish}

screens:
  - id: gauge
    layouts: [{size: 2x16, widgets: [{type: custom, id: needle, col: 2, width: 9, height: 2}]}]
lists: [{id: recipes}]
dialogs: [{id: door, text: Shut the door}]
toasts: [{id: done, text: Done}]
