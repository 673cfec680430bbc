# A product's name, for two seconds or until a press. Open it with `start: splash`.
values:
  - {id: product, type: text, length: 16, default: Fascia}
  - {id: tagline, type: text, length: 16, default: Starting}

screens:
  - id: splash
    after: 2s
    then: back
    keys:
      - {key: select, go: back}
    layouts:
      - size: 1x8
        widgets:
          - {type: scroll, text: "{product}", align: centre}
      - size: 2x8
        widgets:
          - {type: scroll, text: "{product}", align: centre}
          - {type: scroll, text: "{tagline}", align: centre, row: 1}
      - size: 1x16
        widgets:
          - {type: scroll, text: "{product}", align: centre}
      - size: 2x16
        widgets:
          - {type: scroll, text: "{product}", align: centre}
          - {type: scroll, text: "{tagline}", align: centre, row: 1}
      - size: 4x20
        widgets:
          - {type: text, text: ━━━━━━━━━━━━━━━━━━━━}
          - {type: scroll, text: "{product}", align: centre, row: 1}
          - {type: scroll, text: "{tagline}", align: centre, row: 2}
          - {type: text, text: ━━━━━━━━━━━━━━━━━━━━, row: 3}
