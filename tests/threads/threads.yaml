fascia: 1
name: threads
display: {size: 2x16, controller: hd44780, bus: parallel8}
input: {scheme: encoder, acceleration: off}
home: main
screens:
  - id: main
    layouts: [{size: 2x16, widgets: [{type: text, text: Threads}]}]
    keys:
      - {key: cw, action: turn}
      - {key: up, action: up}
      - {key: down, action: down}
