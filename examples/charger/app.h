/* The wall box and a car, both simulated, on any board. */
#ifndef CHARGER_APP_H
#define CHARGER_APP_H

#include "charger_ui.h"

enum { CHARGER_APP_STEP_MS = 10 };

void charger_app_start(charger_t *ui);
void charger_app_step(charger_t *ui, uint32_t now_ms);

#endif
