# The keywords that every_key.yaml leaves out. This UI is only checked.
fascia: 1
name: keywords
display: {module: MC11609A6W}
input:
  scheme: 2-button
  ladder: [{key: next, level: 0}, {key: select, level: 500}, {key: none, level: 1023}]
home: main
include:
  - {file: splash.yaml, prefix: a_}
  - {file: progress.yaml, prefix: b_}
  - {file: clock.yaml, prefix: c_}
  - {file: meters.yaml, prefix: d_}
  - {file: status.yaml, prefix: e_}
values:
  - {id: latin1, type: text, length: 2, charset: latin1, persist: true}
  - {id: extended, type: text, length: 2, charset: latin-extended}
  - {id: greek, type: text, length: 2, charset: greek}
  - {id: cyrillic, type: text, length: 2, charset: cyrillic}
  - {id: kana, type: text, length: 2, charset: katakana}
  - {id: level, type: number, max: 9, decimals: 0}
screens:
  - id: graphs
    layouts:
      - size: 1x16
        widgets:
          - {type: graph, value: level, width: 1, steps: 1}
          - {type: graph, value: level, col: 1, width: 1, steps: 4}
          - {type: graph, value: level, col: 2, width: 1, steps: 8}
      - {size: 2x20, widgets: [{type: big_digits, value: level, seconds: big}]}
menus:
  - id: main
    items:
      - {label: Save, do: save, then: back}
      - {label: Home, go: home}
      - {label: Graphs, go: graphs}
