# Every way that a key can be wired, for the exported sketch.
fascia: 1
name: keypad
display: {size: 2x16, controller: hd44780, bus: pcf8574}
input:
  scheme: 4-button
  keys: [start, stop]
  keypad: ["1 2 3 up", "4 5 6 down", "7 8 9 none", "point 0 start select"]
  on_event: true
home: main
values:
  - {id: dose, type: number, max: 99.9, decimals: 1}
  - {id: start_at, type: time}
keys:
  - {key: start, action: start}
  - {key: stop, hold: 2s, action: stop}
menus:
  - id: main
    keys: [{key: up, hold: true, adjust: dose}]
    items:
      - {label: Dose, edit: dose}
      - {label: Start, edit: start_at, pin: 1234}
