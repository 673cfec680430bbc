# A home page: one reading with its name and its history, a level, and a line of news.
values:
  - {id: heading, type: text, length: 8, default: Status}
  - {id: reading, type: number, min: 0, max: 100}
  - {id: level, type: number, min: 0, max: 100, unit: "%"}
  - {id: busy, type: toggle}
  - {id: message, type: text, length: 32, default: Ready}

screens:
  - id: status
    keys:
      - {key: select, go: back}
    layouts:
      - size: 1x8
        widgets:
          - {type: text, text: "{reading}", align: right}
      - size: 2x8
        widgets:
          - {type: text, text: "{reading}", align: right}
          - {type: scroll, text: "{message}", row: 1, width: -1}
          - {type: spinner, row: 1, col: -1, visible_if: busy}
      - size: 1x16
        widgets:
          - {type: scroll, text: "{heading}", width: 7}
          - {type: spinner, col: 7, visible_if: busy}
          - {type: text, text: "{reading}", col: -8, align: right}
      - size: 2x16
        widgets:
          - {type: scroll, text: "{heading}", width: -8}
          - {type: text, text: "{reading}", col: -8, align: right}
          - {type: scroll, text: "{message}", row: 1, width: -2}
          - {type: spinner, row: 1, col: -1, visible_if: busy}
      - size: 2x20
        widgets:
          - {type: scroll, text: "{heading}", width: -8}
          - {type: text, text: "{reading}", col: -8, align: right}
          - {type: scroll, text: "{message}", row: 1, width: -7}
          - {type: bar, value: level, row: 1, col: -6, width: 4, frame: true}
          - {type: spinner, row: 1, col: -1, visible_if: busy}
      - size: 4x20
        widgets:
          - {type: scroll, text: "{heading}", width: -8}
          - {type: text, text: "{reading}", col: -8, align: right}
          - {type: graph, value: reading, row: 1, every: 5s, steps: 4}
          - {type: scroll, text: "{message}", row: 2, width: -2}
          - {type: spinner, row: 2, col: -1, visible_if: busy}
          - {type: bar, value: level, row: 3, width: -7, frame: true}
          - {type: text, text: "{level}", row: 3, col: -7, align: right}
