# Its record has more than 256 bytes.
fascia: 1
name: big
display: {size: 2x16, controller: hd44780, bus: parallel4}
home: main
values:
  - {id: level, type: number, max: 99, persist: true}
  - {id: note, type: text, length: 140, persist: true}
  - {id: more, type: text, length: 140, persist: true}
menus: [{id: main, items: [{label: Level, edit: level}]}]
