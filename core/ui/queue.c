#include "core/ui/queue.h"

/* Each side writes only its own counter, and a byte is written whole, so no lock is needed. */
bool fascia_ui_post(fascia_ui_t *ui, uint8_t event_and_speed) {
    const uint8_t posted = ui->posted;
    if ((uint8_t)(posted - fascia_shared_acquire(&ui->handled)) == FASCIA_QUEUE_LENGTH) {
        return false;
    }
    ui->queue[posted % FASCIA_QUEUE_LENGTH] = event_and_speed;
    fascia_shared_release(&ui->posted, (uint8_t)(posted + 1));
    return true;
}

fascia_event_t fascia_ui_take_event(fascia_ui_t *ui) {
    const uint8_t next = ui->handled;
    const uint8_t queued = ui->queue[next % FASCIA_QUEUE_LENGTH];
    fascia_shared_release(&ui->handled, (uint8_t)(next + 1));
    if (fascia_has_further_keys(ui) && queued % (1U << FASCIA_SPEED_SHIFT) > FASCIA_EVENT_BACK) {
        return (fascia_event_t)(fascia_swap_halves(queued) - FASCIA_FURTHER_EVENT_BIAS);
    }
    ui->speed = queued >> FASCIA_SPEED_SHIFT;
    return (fascia_event_t)(queued % (1U << FASCIA_SPEED_SHIFT));
}
