# A room thermostat with three buttons, in five languages.
fascia: 1
name: thermostat
display: {size: 2x16, controller: hd44780, bus: parallel4}
input: {scheme: 3-button}
home: status
idle: {home: 30s, backlight: 60s}

languages:
  - {id: en, label: English}
  - {id: de, label: Deutsch, po: de.po}
  - {id: cs, label: Čeština, po: cs.po}
  - {id: ru, label: РУССКИЙ, po: ru.po}
  - {id: ja, label: ニホンゴ, po: ja.po}

values:
  # What the appliance measures and does.
  - {id: room, type: number, min: -9.9, max: 50, decimals: 1, default: 19.5, unit: °C}
  - {id: heating, type: toggle}
  - {id: sensor_fault, type: toggle}
  - {id: now, type: time, default: "12:00"}
  - {id: today, type: date, order: dmy, default: 2030-01-01}

  # What the household chooses. The target stays within the installer's limits.
  - {id: mode, type: choice, options: [Auto, Manual, Away], persist: true}
  - {id: target, type: number, min: lowest, max: highest, step: 0.5, decimals: 1, default: 21,
     unit: °C, persist: true}
  - {id: language, type: language, wrap: true, persist: true}
  - {id: light, type: toggle, default: on, controls: backlight, persist: true}
  - {id: contrast, type: number, min: 0, max: 15, default: 9, controls: contrast, persist: true}

  # The week: each day has one heating period, which cannot end before it starts.
  - {id: day, type: choice, options: [Mon, Tue, Wed, Thu, Fri, Sat, Sun]}
  - {id: warm_from, type: time, per: day, default: "06:30", persist: true}
  - {id: warm_until, type: time, per: day, min: warm_from, default: "22:00", persist: true}
  - {id: comfort, type: number, min: lowest, max: highest, step: 0.5, decimals: 1, default: 21,
     unit: °C, persist: true}
  - {id: economy, type: number, min: lowest, max: comfort, step: 0.5, decimals: 1, default: 17,
     unit: °C, persist: true}

  # What the installer chooses.
  - {id: lowest, type: number, min: 5, max: 15, step: 0.5, decimals: 1, default: 7, unit: °C,
     persist: true}
  - {id: highest, type: number, min: 18, max: 30, step: 0.5, decimals: 1, default: 26, unit: °C,
     persist: true}
  - {id: offset, type: number, min: -3, max: 3, decimals: 1, unit: °C, persist: true}
  - {id: code, type: number, max: 9999, digits: 4, editor: digits, default: 1234, persist: true}

indicators:
  - {id: burner, icon: flame, visible_if: heating}

screens:
  # These two screens are shown in turn.
  - id: status
    after: 6s
    then: calendar
    keys:
      - {key: select, go: main}
    layouts:
      - size: 1x16
        widgets:
          - {type: text, text: "{room}", width: 6}
          - {type: indicator, indicator: burner, col: 7}
          - {type: text, text: "{:right}{target}", col: -7, align: right}
      - size: 2x16
        widgets:
          - {type: text, text: "{room}", width: 6}
          - {type: indicator, indicator: burner, col: 7}
          - {type: text, text: "{:right}{target}", col: -7, align: right}
          - {type: text, text: "{mode}", row: 1, width: -6}
          - {type: text, text: "{now}", row: 1, col: -5}
      - size: 4x20
        widgets:
          - {type: text, text: Room, width: -7}
          - {type: text, text: "{room}", col: -6, align: right}
          - {type: text, text: Target, row: 1, width: -9}
          - {type: indicator, indicator: burner, row: 1, col: -8}
          - {type: text, text: "{target}", row: 1, col: -6, align: right}
          - {type: text, text: "{mode}", row: 3, width: -6}
          - {type: text, text: "{now}", row: 3, col: -5}
  - id: calendar
    after: 3s
    then: status
    keys:
      - {key: select, go: main}
    layouts:
      - size: 1x16
        widgets:
          - {type: text, text: "{today} {now}"}
      - size: 2x16
        widgets:
          - {type: text, text: "{today}", width: -6}
          - {type: text, text: "{now}", col: -5}
          - {type: text, text: Room, row: 1, width: -7}
          - {type: text, text: "{room}", row: 1, col: -6, align: right}

menus:
  - id: main
    items:
      - {label: Target, edit: target, enabled_if: mode != Away}
      - {label: Mode, edit: mode}
      - label: Schedule
        visible_if: mode == Auto
        items:
          - {label: Comfort, edit: comfort}
          - {label: Economy, edit: economy}
          - label: "{day}"
            repeat: day
            title: "{day}"
            items:
              - {label: From, edit: warm_from}
              - {label: Until, edit: warm_until}
              - {label: Copy to all, action: copy_day, toast: Copied}
      - label: Clock
        items:
          - {label: Time, edit: now}
          - {label: Date, edit: today}
      - label: Display
        items:
          - {label: Language, short: Lang., edit: language}
          - {label: Light, edit: light}
          - {label: Contrast, edit: contrast}
      - label: Service
        pin: code
        items:
          - {label: Lowest, edit: lowest}
          - {label: Highest, edit: highest}
          - {label: Offset, edit: offset}
          - {label: PIN, edit: code}
          - {label: Factory reset, confirm: "Erase settings?", do: factory_reset, then: home}
      - {label: Back, go: back}

alerts:
  - {when: sensor_fault, text: Sensor fault, priority: 1}
  - {when: room < 5, text: "Frost! {room}"}
