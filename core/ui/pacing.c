#include "core/ui/pacing.h"

FASCIA_NOINLINE bool fascia_is_late(fascia_ui_t *ui, uint8_t share) {
    if (!fascia_is_paced(ui) || !fascia_pacing(ui)->worked) {
        return false;
    }
    const uint16_t now_us = (uint16_t)fascia_now_us(&ui->display);
    return (uint16_t)(now_us - fascia_pacing(ui)->time.call.began_us) > ui->display.budget_us >>
           share;
}

bool fascia_piece_due(fascia_ui_t *ui) {
    if (!fascia_is_paced(ui)) {
        return true;
    }
    fascia_pacing_t *pacing = fascia_pacing(ui);
    if (pacing->pieces_passed++ != pacing->pieces_drawn ||
        fascia_is_late(ui, FASCIA_BEFORE_PIECE)) {
        return false;
    }
    pacing->worked = true;
    pacing->pieces_drawn++;
    return true;
}
