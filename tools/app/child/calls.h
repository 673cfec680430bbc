/* The end of the glue. It follows the generated C, whose runtime is static. Before it come
 * FASCIA_APP_UI_NAME, FASCIA_APP_UI(rest) for the names made of it, FASCIA_APP_VALUE_BYTES, and
 * FASCIA_APP_LOADS if a value persists. */
#include <stdlib.h>
#include <string.h>

/* The application may leave these two out. */
__attribute__((weak)) void FASCIA_APP_UI(app_start)(fascia_whole_ui_t *ui) {
    (void)ui;
}

__attribute__((weak)) void FASCIA_APP_UI(app_step)(fascia_whole_ui_t *ui, uint32_t now_ms) {
    (void)ui;
    (void)now_ms;
}

static fascia_whole_ui_t *fascia_app_ui;

void fascia_app_boot(const fascia_board_t *board, const fascia_storage_t *storage) {
    fascia_app_ui = calloc(1, sizeof *fascia_app_ui);
    if (fascia_app_ui == NULL) {
        abort();
    }
    FASCIA_APP_UI(init)(fascia_app_ui, board);
#ifdef FASCIA_APP_LOADS
    (void)FASCIA_APP_UI(load)(fascia_app_ui, storage);
#endif
    if (fascia_modbus(&fascia_app_ui->core) != 0) {
        fascia_modbus_start(&fascia_app_ui->core, FASCIA_APP_BAUD);
    }
    fascia_app_enter(FASCIA_APP_UI_NAME "_app_start");
    FASCIA_APP_UI(app_start)(fascia_app_ui);
    (void)fascia_app_leave(0);
}

void fascia_app_run_step(uint32_t now_ms) {
    fascia_app_enter(FASCIA_APP_UI_NAME "_app_step");
    FASCIA_APP_UI(app_step)(fascia_app_ui, now_ms);
    (void)fascia_app_leave(0);
}

uint32_t fascia_app_poll(void) {
    return FASCIA_APP_UI(poll)(fascia_app_ui);
}

bool fascia_app_is_settled(void) {
    return fascia_ui_settled(&fascia_app_ui->core);
}

uint32_t fascia_app_describe(fascia_app_state_t *state) {
    fascia_ui_t *ui = &fascia_app_ui->core;
    state->is_settled = fascia_ui_settled(ui);
    state->is_fed =
        fascia_input(ui) != 0 && ((fascia_feed_t *)fascia_input_state(ui))->decode != NULL;
    state->display_failed = fascia_display_status(&ui->display) != FASCIA_OK;
    state->depth = ui->depth;
    for (unsigned depth = 0; depth <= ui->depth; depth++) {
        const fascia_nav_entry_t *entry = fascia_page_entry_at(ui, (uint8_t)depth);
        state->pages[depth] = (fascia_app_page_t){
            entry->page, entry->cursor != FASCIA_NOWHERE ? entry->cursor : UINT16_MAX, entry->top};
    }
    uint8_t *values = (uint8_t *)&state->pages[ui->depth + 1];
    memcpy(values, fascia_ui_values(ui), FASCIA_APP_VALUE_BYTES);
    return (uint32_t)(values + FASCIA_APP_VALUE_BYTES - (uint8_t *)state);
}

static void fascia_app_restore(fascia_ui_t *ui, const fascia_app_state_t *state, bool saves) {
    fascia_access_begin(ui);
    memcpy(fascia_ui_values(ui), &state->pages[state->depth + 1], FASCIA_APP_VALUE_BYTES);
    ui->depth = state->depth;
    for (unsigned depth = 0; depth <= state->depth; depth++) {
        const fascia_app_page_t *page = &state->pages[depth];
        *fascia_page_entry_at(ui, (uint8_t)depth) =
            (fascia_nav_entry_t){page->page, (fascia_index_t)page->cursor, page->top};
    }
    fascia_ui_redraw(ui);
    if (saves) {
        fascia_settings_save(ui);
    }
}

static void fascia_app_set(fascia_ui_t *ui, const fascia_app_message_t *call) {
    const fascia_value_ref_t value = call->header.numbers[0];
    const int32_t index = call->header.numbers[3];
    const bool is_array = call->header.numbers[2] != 0;
    if (call->header.kind == FASCIA_APP_SET_TEXT && is_array) {
        fascia_access_set_text_at(ui, value, index, (const char *)call->bytes);
    } else if (call->header.kind == FASCIA_APP_SET_TEXT) {
        fascia_access_set_text(ui, value, (const char *)call->bytes);
    } else if (is_array) {
        fascia_access_set_at(ui, value, index, call->header.numbers[1]);
    } else {
        fascia_access_set(ui, value, call->header.numbers[1]);
    }
}

static int32_t fascia_app_pass_byte(fascia_ui_t *ui, uint32_t kind, uint8_t byte) {
    if (fascia_console(ui) != 0 && kind == FASCIA_APP_CONSOLE_TRANSMIT) {
        return fascia_console_transmit(ui);
    }
    if (fascia_modbus(ui) != 0 && kind == FASCIA_APP_MODBUS_TRANSMIT) {
        return fascia_modbus_transmit(ui);
    }
    if (fascia_modbus(ui) != 0 && kind == FASCIA_APP_MODBUS_RECEIVE) {
        fascia_modbus_receive(ui, byte);
    }
    if (fascia_console(ui) != 0 && kind == FASCIA_APP_CONSOLE_RECEIVE &&
        fascia_console_has_room(ui)) {
        fascia_console_receive(ui, byte);
        return true;
    }
    return false;
}

int32_t fascia_app_call(const fascia_app_message_t *call) {
    fascia_ui_t *ui = &fascia_app_ui->core;
    const int32_t number = call->header.numbers[0];
    switch (call->header.kind) {
    case FASCIA_APP_POST:
        return FASCIA_APP_UI(post)(fascia_app_ui, (fascia_event_t)number);
    case FASCIA_APP_SCAN:
        return fascia_keypad_scan(ui, (uint8_t)number);
    case FASCIA_APP_FEED:
        fascia_input_feed(ui, (uint8_t)number);
        break;
    case FASCIA_APP_SET:
    case FASCIA_APP_SET_TEXT:
        fascia_app_set(ui, call);
        break;
    case FASCIA_APP_OPEN:
        fascia_page_present(ui, (fascia_page_ref_t)number);
        break;
    case FASCIA_APP_TOAST:
        fascia_toast_show(ui, (fascia_toast_ref_t)number);
        break;
    case FASCIA_APP_REDRAW:
        fascia_ui_redraw(ui);
        break;
    case FASCIA_APP_HEAL:
        fascia_display_heal(FASCIA_APP_UI(display)(fascia_app_ui));
        break;
    case FASCIA_APP_CONSOLE_RECEIVE:
    case FASCIA_APP_CONSOLE_TRANSMIT:
    case FASCIA_APP_MODBUS_RECEIVE:
    case FASCIA_APP_MODBUS_TRANSMIT:
        return fascia_app_pass_byte(ui, call->header.kind, (uint8_t)number);
    case FASCIA_APP_RESTORE:
        fascia_app_restore(ui, (const fascia_app_state_t *)call->bytes, number != 0);
        break;
    default:
        break;
    }
    return 0;
}
