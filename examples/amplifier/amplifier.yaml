# A valve amplifier with only menus: signed and fractional numbers, read-only rows, three levels.
fascia: 1
name: amplifier
display: {module: MC22005A6W}
input: {scheme: encoder}
home: main

values:
  - {id: volume, type: number, min: -80, max: 12, step: 0.5, decimals: 1, default: -35, unit: dB}
  - {id: input, type: choice, options: [Phono, Tuner, Streamer]}
  - {id: muted, type: toggle, labels: [No, Yes]}
  - {id: gain, type: number, min: -6, max: 6, step: 0.5, decimals: 1, unit: dB, per: input}
  - {id: warm_up, type: number, min: 5, max: 90, step: 5, default: 30, unit: s}
  - id: state
    type: choice
    options: [warming, playing, clipping, overheated]
    labels: [Warming, Playing, Clipping, Too hot]
  - {id: offset, type: number, min: -2, max: 2, decimals: 3, unit: V}
  - {id: track, type: text, length: 30, default: Nothing}

menus:
  - id: main
    items:
      - {label: Volume, edit: volume}
      - {label: Input, edit: input}
      - {label: Muted, edit: muted}
      - label: Set-up
        items:
          - label: Inputs
            items:
              - {label: Input, edit: input}
              - {label: Gain, edit: gain}
              - {label: Back, go: back}
          - {label: Warm-up time, short: Warm-up, edit: warm_up}
          - {label: Set the bias, action: set_bias}
          - {label: Back, go: back}
      - label: Monitor
        items:
          - {label: State, show: state}
          - {label: Offset, show: offset}
          - {label: Track, show: track}
          - {label: Back, go: back}
