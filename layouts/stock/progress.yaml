# How far a task has got.
values:
  - {id: task, type: text, length: 16, default: Working}
  - {id: progress, type: number, min: 0, max: 100, unit: "%"}

screens:
  - id: progress
    keys:
      - {key: select, go: back}
    layouts:
      - size: 1x8
        widgets:
          - {type: bar, value: progress, frame: true}
      - size: 2x8
        widgets:
          - {type: text, text: "{progress}", align: centre}
          - {type: bar, value: progress, row: 1, frame: true}
      - size: 1x16
        widgets:
          - {type: bar, value: progress, width: -7, frame: true}
          - {type: text, text: "{progress}", col: -7, align: right}
      - size: 2x16
        widgets:
          - {type: scroll, text: "{task}", width: -7}
          - {type: text, text: "{progress}", col: -7, align: right}
          - {type: bar, value: progress, row: 1, frame: true}
      - size: 2x20
        widgets:
          - {type: spinner, style: ring}
          - {type: scroll, text: "{task}", col: 2, width: -7}
          - {type: text, text: "{progress}", col: -7, align: right}
          - {type: bar, value: progress, row: 1, frame: true}
      - size: 4x20
        widgets:
          - {type: scroll, text: "{task}", width: -2}
          - {type: spinner, style: ring, col: -1}
          - {type: bar, value: progress, row: 1, height: 2, frame: true}
          - {type: text, text: "{progress}", row: 3, align: centre}
