# Each type, width and kind of array that a record can hold.
fascia: 1
name: stored
display: {module: RC1602B5}
home: main
languages: [{id: en}, {id: de, po: de.po}]
menus: [{id: main, items: [{label: Tiny, edit: tiny}]}]

values:
  - {id: tiny, type: number, max: 100, persist: true}
  - {id: tenths, type: number, min: -200, max: 200, decimals: 1, persist: true}
  - {id: hundredths, type: number, max: 2.55, decimals: 2, persist: true}
  - {id: thousandths, type: number, min: -8000, max: 8000, decimals: 3, persist: true}
  - {id: fine, type: number, max: 1, decimals: 4, persist: true}
  - {id: wide, type: number, min: -2147483648, max: 2147483647, persist: true}
  - {id: Flag, type: toggle, persist: true}
  - {id: mode, type: choice, options: [Eco, Normal, Boost], persist: true}
  - {id: language, type: language, wrap: true, persist: true}
  - {id: owner, type: text, length: 5, charset: latin1, persist: true}
  - {id: wake, type: time, seconds: true, persist: true}
  - {id: due, type: date, persist: true}
  - {id: timer, type: duration, persist: true}
  - {id: address, type: ipv4, persist: true}
  - {id: zone, type: number, min: -1, max: 1}
  - {id: warmth, type: number, min: -5, max: 30, per: zone, persist: true}
  - {id: program, type: choice, options: [Low, High], per: zone, persist: true}
  - {id: start, type: time, per: Flag, persist: true}
  - {id: title, type: text, length: 2, per: mode, persist: true}
