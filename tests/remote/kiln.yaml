# Every number fits 16 bits, so the generated C takes its narrow form.
fascia: 1
name: kiln
display: {size: 2x16, controller: hd44780, bus: parallel4}
home: main
remote:
  console: true
  modbus: 1
  actions: [{action: fire, register: 9}]
values:
  - {id: zone, type: choice, options: [Top, Base]}
  - {id: label, type: text, length: 6, on_change: true, remote: write}
  - {id: probe, type: number, max: 1300, optional: true, remote: read}
  - {id: heat, type: number, min: -10, max: 1300, step: 2.5, decimals: 1, per: zone,
     on_change: true, remote: write, register: 4}
  - {id: hold, type: duration, max: 9h, remote: write}
menus:
  - {id: main, items: [{label: Name, edit: label}]}
