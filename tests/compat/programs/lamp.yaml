# A second UI, with another size, bus and scheme. It is small enough for an ATmega328P.
fascia: 1
name: lamp
display: {size: 2x20, controller: hd44780, bus: parallel4}
input:
  scheme: 5-button
  ladder:
    - {key: right, level: 0}
    - {key: up, level: 144}
    - {key: down, level: 329}
    - {key: left, level: 505}
    - {key: select, level: 741}
    - {key: none, level: 1023}
home: main
values: [{id: level, type: number, max: 9, default: 5, persist: true}]
menus: [{id: main, items: [{label: Level, edit: level}]}]
