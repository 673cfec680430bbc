#include "core/values/print.h"

void fascia_value_print(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number) {
    const fascia_unit_ref_t unit = fascia_value_unit(ui, value);
    const fascia_value_ref_t view = fascia_value_in_unit(value, unit);
    fascia_special_ref_t special = fascia_rules_specials(fascia_value_rules(view));
    while (special != 0) {
        if (fascia_special_number(special) == number) {
            (void)fascia_pen_text(ui, fascia_special_label(special));
            return;
        }
        special = fascia_special_is_last(special) ? 0 : (fascia_special_ref_t)(special + 1);
    }
    FASCIA_CALL(value_printer, view, ui, view, fascia_unit_convert(unit, value, number));
}
