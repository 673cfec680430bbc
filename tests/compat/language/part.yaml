values: [{id: amount, type: number, max: 99}]
menus: [{id: part, items: [{label: "Run {amount}", action: run}]}]
