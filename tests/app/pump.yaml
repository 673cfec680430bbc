# Has every kind of callback, and something for every word of a script.
fascia: 1
name: pump
display: {module: RC1602B5}
input: {scheme: 4-button, keys: [start], keypad: [1 2 up start, 3 4 down select], on_event: true}
home: main
values:
  - {id: flow, type: number, max: 99, default: 5, persist: true, on_change: true, notify: true}
  - {id: steps, type: number, max: 999999}
  - {id: boots, type: number, max: 9}
  - {id: fault, type: choice, options: [none, crash, hang, exit, overwrite, flicker]}
  - {id: side, type: choice, options: [left, right]}
  - {id: trim, type: number, min: -5, max: 5, per: side, optional: true}
  - {id: owner, type: text, length: 8}
keys: [{key: start, action: run}]
toasts: [{id: done, text: Done}]
menus:
  - id: main
    items:
      - {label: Flow, edit: flow}
      - {label: Jobs, go: jobs}
      - {label: Owner, show: owner}
  - id: service
    by_application: true
    on_enter: {action: isolate}
    items: [{label: Steps, show: steps}, {label: Trim, show: trim}]
lists: [{id: jobs, on_back: true, samples: [Rinse, Drain]}]
screens:
  - id: picture
    by_application: true
    layouts: [{size: 1x16, widgets: [{type: custom, id: level, width: 8}]}]
