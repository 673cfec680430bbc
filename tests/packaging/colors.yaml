# A colour backlight, and keys that are read over the bus.
fascia: 1
name: colors
display: {module: Adafruit-RGB-Shield}
input: {scheme: 5-button}
home: main

backlight_colors:
  - {when: alarm, color: red}
  - {color: "#004000"}

values:
  - {id: alarm, type: toggle}

menus:
  - id: main
    items:
      - {label: Alarm, edit: alarm}
