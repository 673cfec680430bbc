# A later version of big.yaml.
fascia: 1
name: small
display: {size: 2x16, controller: hd44780, bus: parallel4}
input: {scheme: encoder}
home: main
values: [{id: level, type: number, max: 99, persist: true}]
menus: [{id: main, items: [{label: Level, edit: level}]}]
