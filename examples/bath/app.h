/* The water bath, simulated, on any board. */
#ifndef BATH_APP_H
#define BATH_APP_H

#include "bath_ui.h"

enum { BATH_APP_STEP_MS = 10 };

void bath_app_start(bath_t *ui);
void bath_app_step(bath_t *ui, uint32_t now_ms);

#endif
