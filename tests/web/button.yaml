# One button, for the application in button.c.
fascia: 1
name: button
display: {module: MCCOG21605B6W}
input: {scheme: 1-button}
home: main
menus:
  - id: main
    items:
      - {label: Count, action: count}
      - {label: More, items: [{label: Crash, action: crash}]}
