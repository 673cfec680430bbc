fascia: 1
name: serial
display: {size: 2x16, controller: hd44780, bus: parallel8}
home: main
remote: {console: true, modbus: 7}
values:
  - {id: level, type: number, max: 100, remote: write, register: 1}
menus:
  - {id: main, items: [{label: Level, edit: level}]}
