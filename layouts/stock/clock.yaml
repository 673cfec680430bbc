# A time or a duration, as large as the display allows.
values:
  - {id: time, type: time, default: "12:00"}

screens:
  - id: clock
    keys:
      - {key: select, go: back}
    layouts:
      - size: 1x8
        widgets:
          - {type: text, text: "{time}", align: centre}
      - size: 1x16
        widgets:
          - {type: text, text: "{time}", align: centre}
      - size: 2x16
        widgets:
          - {type: big_digits, value: time, seconds: small, align: centre}
      - size: 4x20
        widgets:
          - {type: big_digits, value: time, height: 4, seconds: small, align: centre}
