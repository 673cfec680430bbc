# What the examples lack: a knob, a named key, a list, a colour, and texts that look like markup.
fascia: 1
name: knob
display: {module: WH2004G2}
input: {scheme: encoder, transitions: 2, reverse: on, keys: [quick_stop]}
home: main
keys: [{key: quick_stop, action: stop}]
backlight_colors: [{when: level > 50, color: red}, {color: green}]
values:
  - {id: level, type: number, max: 90, default: 10, unit: "<i>'"}
  - {id: tag, type: choice, options: [a, b], labels: ["</select><b>&lt", "</script><!--"]}
  - {id: note, type: text, length: 12, default: "<img src=x>"}
  - {id: address, type: ipv4}
  - {id: timer, type: duration, max: 2h}
  - {id: slot, type: number, min: 1, max: 2, default: 1}
  - {id: gain, type: number, min: -9, max: 9, decimals: 2, per: slot}
menus:
  - id: main
    items:
      - {label: Level, edit: level}
      - {label: "{tag}", go: files}
      - {label: "{note}", go: details}
      - {label: Slot, edit: slot}
lists:
  - {id: files, samples: ['"one"\', "<two>"]}
screens:
  - id: details
    layouts:
      - size: 4x20
        widgets:
          - {type: text, text: "{address}"}
          - {type: text, text: "{timer}", row: 1}
          - {type: text, text: "{gain[1]} {gain[2]}", row: 2}
          - {type: custom, id: chart, row: 3}
