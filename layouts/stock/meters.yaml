# Two level meters that hold their peaks.
values:
  - {id: left, type: number, min: -60, max: 0, default: -60, unit: dB}
  - {id: right, type: number, min: -60, max: 0, default: -60, unit: dB}
  - {id: left_mark, type: text, length: 1, default: L}
  - {id: right_mark, type: text, length: 1, default: R}

screens:
  - id: meters
    keys:
      - {key: select, go: back}
    layouts:
      - size: 1x8
        widgets:
          - {type: bar, value: left, width: 4, peak: 1500ms}
          - {type: bar, value: right, col: 4, peak: 1500ms}
      - size: 2x8
        widgets:
          - {type: text, text: "{left_mark}", width: 1}
          - {type: bar, value: left, col: 1, peak: 1500ms}
          - {type: text, text: "{right_mark}", row: 1, width: 1}
          - {type: bar, value: right, row: 1, col: 1, peak: 1500ms}
      - size: 1x16
        widgets:
          - {type: text, text: "{left_mark}", width: 1}
          - {type: bar, value: left, col: 1, width: 7, peak: 1500ms}
          - {type: text, text: "{right_mark}", col: 8, width: 1}
          - {type: bar, value: right, col: 9, width: 7, peak: 1500ms}
      - size: 2x16
        widgets:
          - {type: text, text: "{left_mark}", width: 1}
          - {type: bar, value: left, col: 2, peak: 1500ms}
          - {type: text, text: "{right_mark}", row: 1, width: 1}
          - {type: bar, value: right, row: 1, col: 2, peak: 1500ms}
      - size: 2x20
        widgets:
          - {type: text, text: "{left_mark}", width: 1}
          - {type: bar, value: left, col: 2, width: -7, peak: 1500ms}
          - {type: text, text: "{left}", col: -7, align: right}
          - {type: text, text: "{right_mark}", row: 1, width: 1}
          - {type: bar, value: right, row: 1, col: 2, width: -7, peak: 1500ms}
          - {type: text, text: "{right}", row: 1, col: -7, align: right}
      - size: 4x20
        widgets:
          - {type: text, text: "{left_mark}", width: 8}
          - {type: text, text: "{left}", col: 8, align: right}
          - {type: bar, value: left, row: 1, peak: 1500ms}
          - {type: bar, value: right, row: 2, peak: 1500ms}
          - {type: text, text: "{right_mark}", row: 3, width: 8}
          - {type: text, text: "{right}", row: 3, col: 8, align: right}
