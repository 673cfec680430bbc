/* A screen that has fields. */
#include "widgets/pages/form.h"

#include "layouts/compiler/lower/lower.h"

void form_lower(lower_t *l, page_t *screen) {
    size_t count = 0;
    bool all_placed = true;
    for (; screen_field(screen, count) != NULL; count++) {
        all_placed &= screen_field(screen, count)->region.width > 0;
    }
    if (count == 0 || !all_placed) {
        return;
    }
    fascia_link_t *fields = ARRAY(l->out, link, count);
    for (size_t i = 0; i < count; i++) {
        fascia_form_field_t *field = screen_field(screen, i)->detail;
        field->number = (uint8_t)i;
        fields[i].target = field;
    }
    fascia_form_t *form = screen->lowered;
    form->fields = fields;
    form->count = (uint8_t)count;
    form->wraps = screen->wrap;
    form->screen_page.page.handler = FUNCTION(l->out, fascia_form_handle);
    form->screen_page.page.drawer = FUNCTION(l->out, fascia_form_draw);
}
