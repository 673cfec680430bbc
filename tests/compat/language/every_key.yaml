# The keys and keywords of format 1 that the examples leave out, and most of the others.
fascia: 1
name: every_key
display: {module: MCCOG21605B6W, address: 0x3E, clock: 400kHz, voltage: 3, slots: 8, heal: 5s,
          icon_map: [{name: lock, address: 0x09, mask: 0x10},
                     {name: battery, address: 0x0D, mask: 0x02, level: 0},
                     {name: battery, address: 0x0D, mask: 0x10, level: 1}]}
input: {scheme: 5-button, debounce: 20ms, hold: 600ms, repeat: 100ms, acceleration: off}
home: status
start: splash
idle: {home: 5min, backlight: 10min, saver: 1h, screen: saver}
settings: {delay: 1.5s, longest_delay: 1min}

include:
  - {file: splash, bind: [{value: product, text: Keys}]}
  - {file: progress, prefix: wash_, bind: [{page: back, to: main}]}
  - {file: clock, bind: [{value: time, to: wake}]}
  - {file: meters}
  - {file: status, prefix: stock_}
  - {file: part.yaml, prefix: left_, bind: [{value: amount, to: low}, {action: run, to: go_on}]}

x-shared:
  - &small {type: number, min: 0, max: 9}

values:
  - {<<: *small, id: digit, wrap: true, live: true, on_change: true, persist: true}
  - {id: low, type: number, min: 5, max: high, default: 16, editor: steps}
  - {id: high, type: number, min: low, max: 31, default: 21, step: 2, unit: °C, context: heat}
  - {id: trim, type: number, min: -9.9, max: 9.9, decimals: 1, sign: true, editor: digits}
  - {id: mask, type: number, max: 0xFF, default: 0x1C, hex: true, digits: 2}
  - {id: code, type: number, max: 9999, default: 12}
  - {id: light, type: toggle, labels: [Dark, Lit], default: yes, controls: backlight}
  - {id: contrast, type: number, max: 7, default: 4, controls: contrast}
  - {id: locked, type: toggle}
  - {id: mode, type: choice, options: [Bake, Grill], labels: [Oven, Top], wrap: on}
  - {id: owner, type: text, length: 6, default: ab, alphabet: abcé}
  - {id: wake, type: time, min: "05:00", max: "9:30pm", default: "06:30", hours: 12}
  - {id: now, type: time, hours: 24, seconds: true, default: "07:30:15"}
  - {id: made, type: date, order: ymd, min: 2024-02-29, max: 2040-06-15}
  - {id: sold, type: date, order: dmy}
  - {id: due, type: date, order: mdy, default: 2031-02-28}
  - {id: timer, type: duration, min: 5min, max: "2:00:00", seconds: off}
  - {id: address, type: ipv4, default: 192.0.2.1}
  - {id: zone, type: number, min: 1, max: 2}
  - {id: warmth, type: number, max: 30, default: 20, per: zone}

glyphs:
  - id: bean
    fallback: o
    character: ♨
    art: |
      .###.
      ##.##
      ##.##
      #.###
      #.###
      ##.##
      .###.

indicators:
  - {id: lock, icon: lock, visible_if: locked, blink: false}
  - {id: charge, icon: battery, value: digit}

screens:
  - id: status
    keys:
      - {key: select, go: main}
      - {key: up, action: go_on, then: tall, toast: done}
      - {key: down, set: mode = Grill, confirm: true}
      - {key: left, do: save, pin: "1"}
      - {key: right, go: shapes}
      - {key: back, go: notice}
    layouts:
      - size: 16x2
        widgets:
          - {type: text, text: "{{{low:03}}} {:bean} {high:bare sign 4}", context: heat}
          - {type: scroll, text: "{mask:hex}", row: -1, width: 4, align: right, style: bounce,
             speed: 400ms, pause: 800ms, context: mask}
          - {type: scroll, text: "{owner}", row: 1, col: 5, width: -4, style: loop, align: left}
          - {type: indicator, indicator: lock, col: -1}
          - {type: spinner, row: 1, col: -1, frames: [a, bean], speed: 1s, blink: true,
             visible_if: locked or (low >= high and not mode != Grill)}
  - id: shapes
    after: 1min
    then: home
    layouts:
      - size: 2x16
        widgets:
          - {type: bar, value: trim, origin: zero, width: 4, direction: horizontal}
          - {type: bar, value: low, col: 4, min: 0, max: 40, origin: min, direction: vertical,
             height: 2, peak: 1s}
          - {type: graph, value: low, row: 1, width: 3, style: columns, steps: 2, every: 5s}
          - {type: text, text: "A b c d e", col: 5, width: 5, height: 2, wrap: true, align: center}
          - {type: custom, id: own, col: 11, height: 1}
  - id: tall
    layouts:
      - {size: 1x16, double_height: true, widgets: [{type: text, text: Tall, align: centre}]}
      - {size: 1x16, widgets: [{type: text, text: Short}]}
  - id: saver
    layouts: [{size: 2x16, widgets: [{type: big_digits, value: wake, seconds: small}]}]
  - id: busy
    by_application: true
    layouts: [{size: 1x16, widgets: [{type: text, text: "Busy {warmth[2]}"}]}]

menus:
  - id: main
    title: Main
    wrap: true
    items:
      - {label: A single digit, short: Digit, edit: digit}
      - {label: Open, context: verb, go: files, enabled_if: owner and owner != "guest"}
      - {label: Now, show: now, visible_if: now >= 06:30}
      - label: Edit
        id: edit
        title: Values
        wrap: false
        items:
          - {label: Low, edit: low}
          - {label: High, edit: high}
          - {label: Trim, edit: trim}
          - {label: Mask, edit: mask}
          - {label: Light, edit: light}
          - {label: Mode, edit: mode}
          - {label: Owner, edit: owner}
          - {label: Wake, edit: wake}
          - {label: At, edit: made}
          - {label: At, edit: sold}
          - {label: At, edit: due}
          - {label: Timer, edit: timer}
          - {label: "", show: address}
      - {label: "Zone {zone}", repeat: zone, edit: warmth}
      - {label: Service, pin: code, go: left_part}
      - {label: Reset, do: factory_reset, confirm: "Really?", then: home, toast: Reset}
      - {label: Wash, go: wash_progress}
      - {label: Clock, go: clock}
      - {label: Meters, go: meters}
      - {label: Status, go: stock_status}
  - {id: hidden, by_application: true, items: [{label: Back, go: back}]}

lists:
  - {id: files, title: Files, wrap: true, empty: No files, back: Up, charset: é, into: owner,
     then: back, toast: done, samples: [one, two]}
  - {id: found, by_application: true}

dialogs:
  - id: notice
    text: Go on?
    buttons:
      - {label: No, go: home}
      - {label: Do, action: go_on, then: main, toast: done, confirm: true, pin: "2"}
      - {label: Set, set: locked = on}
      - {label: Sv, do: save}

alerts:
  - {id: cold, when: low < 6, text: Too cold, priority: -5, buttons: [{label: Warm, set: low = 10}]}

toasts:
  - {id: done, text: Done, for: 1s}
