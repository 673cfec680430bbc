# A 3D printer's panel, with a rotary encoder.
fascia: 1
name: printer
display: {module: WH2004G2}
input: {scheme: encoder}
home: status
idle: {home: 2min}

values:
  # What the printer reports.
  - {id: state, type: choice, options: [Idle, Printing, Paused]}
  - {id: nozzle, type: number, min: 0, max: 350, default: 22, unit: °}
  - {id: bed, type: number, min: 0, max: 150, default: 22, unit: °}
  - {id: progress, type: number, min: 0, max: 100, unit: "%"}
  - {id: remaining, type: duration, max: 99h, seconds: false}
  # A name with many accents can need too many custom characters. `fascia check` warns about it.
  - {id: job, type: text, length: 32, charset: latin1}
  - {id: card, type: toggle, default: on}
  - {id: homed, type: toggle, labels: ["No", "Yes"]}
  - {id: runout, type: toggle}
  - {id: overheated, type: toggle}
  - {id: prints, type: number, max: 99999, persist: true}
  - {id: printed_time, type: duration, max: 9999h, seconds: false, persist: true}

  # Heat and speed. A live value takes effect as the encoder turns.
  - {id: nozzle_target, type: number, min: 0, max: nozzle_limit, step: 5, unit: °}
  - {id: bed_target, type: number, min: 0, max: 110, step: 5, unit: °}
  - {id: fan, type: number, min: 0, max: 100, step: 5, unit: "%", live: true}
  - {id: speed, type: number, min: 10, max: 300, default: 100, unit: "%", live: true}
  - {id: flow, type: number, min: 50, max: 150, default: 100, unit: "%", live: true}
  - {id: z_offset, type: number, min: -2, max: 2, decimals: 2, sign: true, live: true,
     persist: true}

  # One element for each material.
  - {id: material, type: choice, options: [PLA, PETG, ABS, TPU]}
  - {id: preset_nozzle, type: number, per: material, min: 170, max: nozzle_limit, step: 5,
     default: 210, unit: °, persist: true}
  - {id: preset_bed, type: number, per: material, min: 0, max: 110, step: 5, default: 60, unit: °,
     persist: true}
  - {id: preset_fan, type: number, per: material, min: 0, max: 100, step: 5, default: 100,
     unit: "%", persist: true}

  # One element for each axis. The printer may refuse a move.
  - {id: axis, type: choice, options: [X, Y, Z]}
  - {id: position, type: number, per: axis, min: 0, max: travel, unit: mm, live: true,
     on_change: true}
  - {id: travel, type: number, per: axis, min: 100, max: 400, step: 10, default: 220, unit: mm,
     persist: true}
  - {id: steps, type: number, per: axis, min: 1, max: 999.99, decimals: 2, default: 80,
     editor: digits, persist: true}
  - {id: top_speed, type: number, per: axis, min: 5, max: 500, step: 5, default: 200,
     persist: true}
  - {id: acceleration, type: number, per: axis, min: 100, max: 9000, step: 100, default: 1500,
     persist: true}
  - {id: reversed, type: toggle, per: axis, labels: ["No", "Yes"], persist: true}

  - {id: nozzle_limit, type: number, min: 220, max: 300, step: 5, default: 260, unit: °,
     persist: true}
  - {id: gain_p, type: number, max: 99.9, decimals: 1, default: 22.2, persist: true}
  - {id: gain_i, type: number, max: 9.99, decimals: 2, default: 1.08, persist: true}
  - {id: gain_d, type: number, max: 250, default: 114, persist: true}
  - {id: runout_sensor, type: toggle, default: on, persist: true}
  - {id: retraction, type: number, max: 8, decimals: 1, default: 0.8, unit: mm, persist: true}
  - {id: sound, type: choice, options: [Silent, Alerts, All], default: Alerts, persist: true}
  - {id: light, type: toggle, default: on, controls: backlight, persist: true}
  - {id: motors_off, type: duration, min: 30s, max: 30min, default: 2min, persist: true}

  - {id: hostname, type: text, length: 12, default: printer, persist: true,
     alphabet: abcdefghijklmnopqrstuvwxyz0123456789-}
  - {id: dhcp, type: toggle, default: on, persist: true}
  - {id: address, type: ipv4, default: 192.0.2.10, persist: true}
  - {id: netmask, type: ipv4, default: 255.255.255.0, persist: true}
  - {id: gateway, type: ipv4, default: 192.0.2.1, persist: true}

screens:
  - id: status
    keys:
      - {key: select, go: main}
    layouts:
      - size: 1x16
        widgets:
          - {type: text, text: "{nozzle:4} {bed:4}", width: 9}
          - {type: text, text: "{progress}", col: -4, align: right, visible_if: state != Idle}
      - size: 2x16
        widgets:
          - {type: text, text: "{nozzle:4} {bed:4}", width: 9}
          - {type: text, text: "{progress}", col: -4, align: right, visible_if: state != Idle}
          - {type: text, text: "{state}", row: 1, visible_if: state != Printing}
          - {type: scroll, text: "{job}", row: 1, visible_if: state == Printing}
      - size: 4x20
        widgets:
          - {type: text, text: "Nozzle {nozzle:4}/{nozzle_target}"}
          - {type: text, text: "Bed    {bed:4}/{bed_target}", row: 1}
          - {type: text, text: "{progress:4}", row: 2, width: 4, visible_if: state != Idle}
          - {type: text, text: "{remaining}", row: 2, col: -5, align: right,
             visible_if: state != Idle}
          - {type: text, text: "{state}", row: 3, visible_if: state != Printing}
          - {type: scroll, text: "{job}", row: 3, visible_if: state == Printing}

lists:
  - id: files
    title: Print which file?
    back: Back
    empty: No files
    charset: latin1
    on_enter: {action: read_card}
    on_back: true
    into: job
    then: start
    samples: [benchy.gcode, calibration_cube_20mm.gcode, gehäuse.gcode, hook.gcode, vase.gcode]

dialogs:
  - id: start
    text: Bed clear?
    buttons:
      - {label: "No"}
      - {label: Print, action: start, then: home}

alerts:
  - when: overheated
    priority: 1
    text: Too hot! The heaters are off.
  - when: runout and runout_sensor and state != Idle
    text: Out of filament
    buttons:
      - {label: Load, go: filament}
      - {label: Later}

menus:
  - id: main
    items:
      - {label: Print, go: files, visible_if: state == Idle, enabled_if: card}
      - {label: Pause, action: pause, visible_if: state == Printing}
      - {label: Resume, action: resume, visible_if: state == Paused, enabled_if: not runout}
      - {label: Stop, action: stop, confirm: "Stop the print?", then: home,
         visible_if: state != Idle}
      - {label: Tune, go: tune, visible_if: state != Idle}
      - {label: Prepare, go: prepare, visible_if: state == Idle}
      - {label: Filament, go: filament, enabled_if: state != Printing}
      - {label: Settings, go: settings}
      - {label: About, go: about}
      - {label: Back, go: back}

  - id: tune
    title: Tune
    items:
      - {label: Speed, edit: speed}
      - {label: Flow, edit: flow}
      - {label: Nozzle, edit: nozzle_target}
      - {label: Bed, edit: bed_target}
      - {label: Fan, edit: fan}
      - {label: Z offset, edit: z_offset}
      - {label: Back, go: back}

  - id: prepare
    title: Prepare
    items:
      - label: Preheat
        title: Preheat
        items:
          - {label: "{material}", repeat: material, action: preheat, toast: Heating, then: home}
          - {label: Back, go: back}
      - {label: Cool down, action: cool_down, enabled_if: nozzle_target > 0 or bed_target > 0}
      - {label: Home all axes, action: home_axes}
      - label: Move
        title: Move
        enabled_if: homed
        items:
          - {label: "{axis}", repeat: axis, edit: position}
          - {label: Back, go: back}
      - {label: Level the bed, action: level_bed, enabled_if: homed, toast: Levelling}
      - {label: Motors off, set: homed = off}
      - {label: Back, go: back}

  - id: filament
    title: Filament
    items:
      - {label: Nozzle, edit: nozzle_target}
      - {label: Load, action: load_filament, enabled_if: nozzle >= 170}
      - {label: Unload, action: unload_filament, enabled_if: nozzle >= 170}
      - {label: Back, go: back}

  - id: settings
    title: Settings
    items:
      - label: Temperature
        title: Temperature
        items:
          - label: Materials
            title: Materials
            items:
              - label: "{material}"
                repeat: material
                title: "{material}"
                items:
                  - {label: Nozzle, edit: preset_nozzle}
                  - {label: Bed, edit: preset_bed}
                  - {label: Fan, edit: preset_fan}
                  - {label: Back, go: back}
              - {label: Back, go: back}
          - {label: Nozzle limit, short: Limit, edit: nozzle_limit}
          - label: PID
            title: Nozzle PID
            items:
              - {label: P, edit: gain_p}
              - {label: I, edit: gain_i}
              - {label: D, edit: gain_d}
              - {label: Autotune, action: autotune, confirm: "Heat the nozzle?",
                 enabled_if: state == Idle}
              - {label: Back, go: back}
          - {label: Back, go: back}
      - label: Motion
        title: Motion
        enabled_if: state == Idle
        items:
          - label: "{axis} axis"
            repeat: axis
            title: "{axis} axis"
            items:
              - {label: Steps/mm, short: Steps, edit: steps}
              - {label: Top speed, edit: top_speed}
              - {label: Acceleration, short: Accel., edit: acceleration}
              - {label: Travel, edit: travel}
              - {label: Reversed, edit: reversed}
              - {label: Back, go: back}
          - {label: Retraction, short: Retract, edit: retraction}
          - {label: Motors off, short: Rest, edit: motors_off}
          - {label: Back, go: back}
      - label: Network
        title: Network
        items:
          - {label: Name, edit: hostname}
          - {label: DHCP, edit: dhcp}
          # An IP address fills a row of 16 cells, so each has its own menu.
          - {label: Address, visible_if: not dhcp, title: Address, items: [{label: "", edit: address}]}
          - {label: Netmask, visible_if: not dhcp, title: Netmask, items: [{label: "", edit: netmask}]}
          - {label: Gateway, visible_if: not dhcp, title: Gateway, items: [{label: "", edit: gateway}]}
          - {label: Back, go: back}
      - {label: Runout sensor, short: Runout, edit: runout_sensor}
      - {label: Sound, edit: sound}
      - {label: Light, edit: light}
      - {label: Factory reset, do: factory_reset, confirm: "Erase settings?", toast: Erased,
         enabled_if: state == Idle}
      - {label: Back, go: back}

  - id: about
    title: About
    items:
      - {label: Prints, show: prints}
      - {label: Hours, show: printed_time}
      - {label: Homed, show: homed}
      - {label: Back, go: back}
