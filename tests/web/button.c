#include "button_ui.h"

#include <stdio.h>
#include <stdlib.h>

void button_on_count(button_t *ui) {
    static int count;
    (void)ui;
    printf("<b>%d</b>\n", ++count);
}

void button_on_crash(button_t *ui) {
    (void)ui;
    abort();
}
