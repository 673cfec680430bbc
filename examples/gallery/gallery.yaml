# Every widget, with a screen for each kind. Turn the encoder to browse them, and press it to
# change what they show.
fascia: 1
name: gallery
display: {module: WH2004G2}
input: {scheme: encoder}
home: texts

values:
  - {id: level, type: number, min: 0, max: 100, default: 64, unit: "%"}
  - {id: balance, type: number, min: -50, max: 50, default: -20, sign: true}
  - {id: outside, type: number, min: -9.9, max: 45, decimals: 1, default: 21.5, unit: °C}
  - {id: time, type: time, default: "09:47"}
  - {id: note, type: text, length: 36, default: Text from the firmware wraps as well}
  - {id: moving, type: toggle, default: on}
  - {id: ringing, type: toggle, default: on}

glyphs:
  - {id: beat_small, fallback: ".", art: "..... ..... .#.#. .###. ..#.. ..... ....."}

indicators:
  - {id: alarm, icon: bell, visible_if: ringing, blink: true}
  - {id: lock, icon: lock}
  - {id: charge, icon: battery, value: level}

screens:
  - id: texts
    keys: [{key: cw, go: scrolls}, {key: select, go: controls}]
    layouts:
      - size: 1x16
        widgets:
          - {type: text, text: Café}
          - {type: text, text: New, col: 6, blink: true}
          - {type: text, text: "{level}", col: -4, align: right}
      - size: 2x16
        widgets:
          - {type: text, text: Café}
          - {type: text, text: New, col: 6, blink: true}
          - {type: text, text: "{level}", col: -4, align: right}
          - {type: text, text: "{:thermometer} {outside}", row: 1, align: centre}
      - size: 4x20
        widgets:
          - {type: text, text: Café}
          - {type: text, text: New, col: 8, blink: true}
          - {type: text, text: "{level}", col: -4, align: right}
          - {type: text, text: "{note}", row: 1, wrap: true, align: centre}

  - id: scrolls
    keys: [{key: cw, go: bars}, {key: ccw, go: texts}, {key: select, go: controls}]
    layouts:
      - size: 1x16
        widgets:
          - {type: scroll, text: Loops round and round, width: 7}
          - {type: scroll, text: To and fro, style: bounce, col: 9}
      - size: 2x16
        widgets:
          - {type: scroll, text: Loops round and round without an end}
          - {type: scroll, text: To and fro between its ends, style: bounce, row: 1}
      - size: 4x20
        widgets:
          - {type: scroll, text: Loops round and round without an end}
          - {type: scroll, text: To and fro between its ends, style: bounce, row: 1}
          - {type: scroll, text: Slowly and with no pause at all, speed: 800ms, pause: 0ms, row: 2}
          - {type: scroll, text: Still if it fits, align: centre, row: 3}

  - id: bars
    keys: [{key: cw, go: meters}, {key: ccw, go: scrolls}, {key: select, go: controls}]
    layouts:
      - size: 1x16
        widgets:
          - {type: text, text: Bar}
          - {type: bar, value: level, col: 4, width: 5}
          - {type: bar, value: level, col: 10, frame: true}
      - size: 2x16
        widgets:
          - {type: text, text: Bar}
          - {type: bar, value: level, col: 6}
          - {type: text, text: Frame, row: 1}
          - {type: bar, value: level, row: 1, col: 6, frame: true}
      - size: 4x20
        widgets:
          - {type: text, text: Bar}
          - {type: bar, value: level, col: 6}
          - {type: text, text: Frame, row: 2}
          - {type: text, text: "{level}", row: 3}
          - {type: bar, value: level, row: 2, col: 6, height: 2, frame: true}

  - id: meters
    keys: [{key: cw, go: columns}, {key: ccw, go: bars}, {key: select, go: controls}]
    layouts:
      - size: 1x16
        widgets:
          - {type: text, text: Peak}
          - {type: bar, value: level, col: 5, width: 5, peak: 2s}
          - {type: bar, value: balance, col: 11, width: 3, origin: zero}
          - {type: bar, value: level, col: -1, direction: vertical}
      - size: 2x16
        widgets:
          - {type: text, text: Peak}
          - {type: bar, value: level, col: 5, width: -2, peak: 2s}
          - {type: text, text: Zero, row: 1}
          - {type: bar, value: balance, row: 1, col: 5, width: -2, origin: zero}
          - {type: bar, value: level, col: -1, direction: vertical}
      - size: 4x20
        widgets:
          - {type: text, text: "Peak {level}"}
          - {type: bar, value: level, row: 1, width: 17, peak: 2s}
          - {type: text, text: "Zero {balance}", row: 2}
          - {type: bar, value: balance, row: 3, width: 17, origin: zero}
          - {type: bar, value: level, col: -1, direction: vertical}

  - id: columns
    keys: [{key: cw, go: line}, {key: ccw, go: meters}, {key: select, go: controls}]
    layouts:
      - size: 1x16
        widgets:
          - {type: text, text: "{level}"}
          - {type: graph, value: level, col: 5, every: 500ms}
      - size: 2x16
        widgets:
          - {type: text, text: "Past\n{level}"}
          - {type: graph, value: level, col: 5, height: 2, every: 500ms}
      - size: 4x20
        widgets:
          - {type: text, text: "Past ten seconds"}
          - {type: text, text: "{level}", col: -4, align: right}
          - {type: graph, value: level, row: 1, height: 3, every: 500ms}

  - id: line
    keys: [{key: cw, go: digits}, {key: ccw, go: columns}, {key: select, go: controls}]
    layouts:
      - size: 1x16
        widgets:
          - {type: text, text: Trend}
          - {type: graph, value: level, style: line, col: -8, every: 500ms}
      - size: 2x16
        widgets:
          - {type: text, text: "Trend\n{level}"}
          - {type: graph, value: level, style: line, col: -4, height: 2, every: 500ms}
      - size: 4x20
        widgets:
          - {type: text, text: "Trend\n{level}", row: 1, col: 3}
          - {type: graph, value: level, style: line, row: 1, col: 12, height: 2, every: 500ms}

  - id: digits
    keys: [{key: cw, go: clock}, {key: ccw, go: line}, {key: select, go: controls}]
    layouts:
      - size: 1x16 # too low for big digits
        widgets:
          - {type: text, text: "{outside}", align: centre}
      - size: 2x16
        widgets:
          - {type: big_digits, value: outside}
      - size: 4x20
        widgets:
          - {type: text, text: Température}
          - {type: bar, value: outside, col: 12}
          - {type: big_digits, value: outside, row: 2, align: centre}

  - id: clock
    keys: [{key: cw, go: spinners}, {key: ccw, go: digits}, {key: select, go: controls}]
    layouts:
      - size: 1x16
        widgets:
          - {type: text, text: "{time}", align: centre}
      - size: 2x16
        widgets:
          - {type: big_digits, value: time, align: centre}
      - size: 2x16
        double_height: true
        widgets:
          - {type: text, text: "{:clock} {time}", align: centre}
      - size: 4x20
        widgets:
          - {type: big_digits, value: time, height: 4, align: centre}

  - id: spinners
    keys: [{key: cw, go: icons}, {key: ccw, go: clock}, {key: select, go: controls}]
    layouts:
      - size: 1x16
        widgets:
          - {type: spinner, col: 1}
          - {type: spinner, col: 3, style: ring}
          - {type: spinner, col: 5, style: corners}
          - {type: spinner, col: 7, style: arrows}
          - {type: spinner, col: 9, style: pulse}
          - {type: spinner, col: 11, style: rise}
          - {type: spinner, col: 13, frames: [heart, beat_small], speed: 500ms}
      - size: 4x20
        widgets:
          - {type: text, text: "line\nring\ncorners\narrows", col: 2}
          - {type: text, text: "pulse\nrise\nframes", col: 13}
          - {type: spinner}
          - {type: spinner, row: 1, style: ring}
          - {type: spinner, row: 2, style: corners}
          - {type: spinner, row: 3, style: arrows}
          - {type: spinner, col: 11, style: pulse}
          - {type: spinner, row: 1, col: 11, style: rise}
          - {type: spinner, row: 2, col: 11, frames: [heart, beat_small], speed: 500ms}

  - id: icons
    keys: [{key: cw, go: fields}, {key: ccw, go: spinners}, {key: select, go: controls}]
    layouts:
      - size: 1x16
        widgets:
          - {type: text, text: Icons}
          - {type: indicator, indicator: alarm, col: 6}
          - {type: indicator, indicator: lock, col: 8}
          - {type: indicator, indicator: charge, col: 10}
          - {type: custom, id: ball, col: 12}
      - size: 2x16
        widgets:
          - {type: text, text: "Icons\nCustom"}
          - {type: indicator, indicator: alarm, col: -5}
          - {type: indicator, indicator: lock, col: -3}
          - {type: indicator, indicator: charge, col: -1}
          - {type: custom, id: ball, row: 1, col: 7}
      - size: 4x20
        widgets:
          - {type: text, text: "Icons\n\n\nCustom"}
          - {type: text, text: "blinking\nsteady\na level", col: 9}
          - {type: indicator, indicator: alarm, col: 7}
          - {type: indicator, indicator: lock, row: 1, col: 7}
          - {type: indicator, indicator: charge, row: 2, col: 7}
          - {type: custom, id: ball, row: 3, col: 7}

  - id: fields # here the knob moves between the fields, and a long press goes back
    layouts:
      - size: 1x16
        widgets:
          - {type: turns, texts: [Press, to, edit], width: 5}
          - {type: field, value: balance, col: 5}
          - {type: field, value: ringing, col: 11}
      - size: 2x16
        widgets:
          - {type: turns, texts: [Press to edit, Hold to leave]}
          - {type: field, value: balance, row: 1}
          - {type: field, value: time, row: 1, col: 8}

menus:
  - id: controls
    items:
      - {label: Moving, edit: moving}
      - {label: Level, edit: level, enabled_if: not moving}
      - {label: Balance, edit: balance}
      - {label: Outside, edit: outside}
      - {label: Time, edit: time}
      - {label: Ringing, edit: ringing}
      - {label: Back, go: back}
