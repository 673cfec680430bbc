#include "tools/app/app.h"

#include <string.h>

static const char overwritten[] = "it wrote over the UI's memory";

app_t *app_new(const app_program_t *program) {
    const lower_t *l = program->lowered;
    app_t *app = ARENA_NEW(l->arena, app_t, 1);
    app->program = program;
    app->is_scripted = ARENA_NEW(l->arena, bool, l->model->lists.all.count);
    return app;
}

void app_stop(app_t *app) {
    process_stop(&app->process);
}

const char *app_failure(const app_t *app) {
    return app->process.failure[0] != '\0' ? app->process.failure : NULL;
}

static void send_message(app_t *app, bool is_call) {
    app->sent.header.time_us = app->setup.board->now_us(app->setup.board->context);
    process_send(&app->process, &app->sent, is_call);
}

static void put_text(fascia_app_message_t *message, const char *text) {
    const size_t length = strnlen(text, sizeof message->bytes - 1);
    memcpy(message->bytes, text, length);
    message->bytes[length] = '\0';
    message->header.size = (uint32_t)length + 1;
}

static int32_t answer_for_board(app_t *app) {
    const fascia_board_t *board = app->setup.board;
    const fascia_storage_t *storage = app->setup.storage;
    const fascia_app_message_t *asked = &app->received;
    const int32_t first = asked->header.numbers[0];
    const uint8_t second = (uint8_t)asked->header.numbers[1];
    const uint8_t count = (uint8_t)asked->header.size;
    switch (asked->header.kind) {
    case FASCIA_APP_WRITE:
        return board->write(board->context, (uint8_t)first, asked->bytes, count);
    case FASCIA_APP_DELAY:
        board->delay_us(board->context, (uint16_t)first);
        return 0;
    case FASCIA_APP_SET_LINE:
        board->set_line(board->context, (fascia_line_t)first, second);
        return 0;
    case FASCIA_APP_READ_BUSY:
        return board->read_busy(board->context);
    case FASCIA_APP_READ:
        app->sent.header.size = 1;
        return board->read(board->context, (uint8_t)first, second, app->sent.bytes);
    case FASCIA_APP_STORAGE_READ:
        app->sent.header.size = second;
        return storage->read(storage->context, (uint32_t)first, app->sent.bytes, second);
    default:
        return storage->write(storage->context, (uint32_t)first, asked->bytes, count);
    }
}

/* Returns whether the application is to get the callback. */
static bool answer_for_script(app_t *app) {
    fascia_ui_t *mirror = app->setup.mirror;
    const uint16_t which = (uint16_t)app->received.header.numbers[0];
    const uint16_t index = (uint16_t)app->received.header.numbers[1];
    switch (app->received.header.kind) {
    case FASCIA_APP_ACTION:
        host_act(mirror, which);
        return true;
    case FASCIA_APP_CHANGE:
        return host_accept(mirror, which, 0, 0);
    case FASCIA_APP_CHANGED:
        host_changed(mirror, which);
        return true;
    case FASCIA_APP_COUNT:
        app->sent.header.numbers[1] = host_count(mirror, which);
        break;
    case FASCIA_APP_NAME:
        put_text(&app->sent, app->is_scripted[which] ? host_name(mirror, which, index) : "");
        break;
    default:
        host_pick(mirror, which, index);
    }
    return !app->is_scripted[which];
}

static const page_t *page_with_ref(const app_t *app, uint16_t ref) {
    const model_t *model = app->program->lowered->model;
    for (size_t i = 0; ref != 0 && i < model->pages.count; i++) {
        if (app_ref(app->program, model->pages.at[i]->lowered) == ref) {
            return model->pages.at[i];
        }
    }
    return NULL;
}

static bool mirror_pages(app_t *app, const fascia_app_state_t *state) {
    fascia_ui_t *mirror = app->setup.mirror;
    if (state->depth > fascia_root_deepest(fascia_root(mirror)) + 1) {
        return false;
    }
    for (unsigned depth = 0; depth <= state->depth; depth++) {
        if (page_with_ref(app, state->pages[depth].page) == NULL) {
            return false;
        }
    }
    mirror->depth = state->depth;
    for (unsigned depth = 0; depth <= state->depth; depth++) {
        const fascia_app_page_t *page = &state->pages[depth];
        *fascia_page_entry_at(mirror, (uint8_t)depth) =
            (fascia_nav_entry_t){page_with_ref(app, page->page)->lowered, page->cursor, page->top};
    }
    return true;
}

/* A choice out of its range has no name to print. */
static bool holds_only_options(const app_t *app) {
    const model_t *model = app->program->lowered->model;
    for (size_t i = 0; i < model->values.count; i++) {
        value_t *value = model->values.at[i];
        for (size_t at = 0; value->options.count > 0 && at < value_elements(value); at++) {
            const value_ref_t element = {value, value->index != NULL, (uint8_t)at};
            if (host_get(app->setup.mirror, element) > value_highest(value)) {
                return false;
            }
        }
    }
    return true;
}

/* Values are the same bytes in both forms of the tables. */
static void mirror_state(app_t *app) {
    const fascia_app_state_t *state = (const fascia_app_state_t *)app->received.bytes;
    const size_t size = app->program->lowered->value_bytes;
    uint8_t *values = fascia_ui_values(app->setup.mirror);
    uint8_t *before = memcpy(app->sent.bytes, values, size);
    if (!mirror_pages(app, state)) {
        process_fail(&app->process, overwritten);
        return;
    }
    memcpy(values, &state->pages[state->depth + 1], size);
    if (memcmp(values, before, size) != 0 && !holds_only_options(app)) {
        memcpy(values, before, size);
        process_fail(&app->process, overwritten);
    }
    app->is_settled = state->is_settled;
    app->is_fed = state->is_fed;
    app->display_failed = state->display_failed;
}

/* Makes the call that is in `sent`. */
static int32_t exchange(app_t *app) {
    const fascia_app_header_t *heard = &app->received.header;
    send_message(app, true);
    while (process_receive(&app->process, &app->received)) {
        if (heard->time_us > 0) {
            app->setup.sleep_us(app->setup.context, heard->time_us);
        }
        if (heard->kind == FASCIA_APP_DONE) {
            mirror_state(app);
            return heard->numbers[0];
        }
        app->sent.header = (fascia_app_header_t){0};
        const int32_t answer =
            heard->kind >= FASCIA_APP_ACTION ? answer_for_script(app) : answer_for_board(app);
        app->sent.header.numbers[0] = answer;
        send_message(app, false);
    }
    return 0;
}

void app_boot(app_t *app, const app_setup_t *setup) {
    process_stop(&app->process);
    app->setup = *setup;
    process_start(&app->process, app->program->executable);
    const int32_t features = (setup->board->read_busy != NULL ? FASCIA_APP_HAS_BUSY_FLAG : 0) |
                             (setup->board->read != NULL ? FASCIA_APP_HAS_READ : 0);
    const uint32_t storage_bytes = setup->storage != NULL ? setup->storage->size : 0;
    app->sent.header = (fascia_app_header_t){.kind = FASCIA_APP_START,
                                             .numbers = {features, (int32_t)storage_bytes}};
    (void)exchange(app);
}

int32_t app_call(app_t *app, fascia_app_kind_t kind, int32_t number) {
    app->sent.header = (fascia_app_header_t){.kind = kind, .numbers = {number}};
    return exchange(app);
}

uint32_t app_poll(app_t *app, uint32_t ahead_us, bool holds_steps) {
    app->sent.header =
        (fascia_app_header_t){.kind = FASCIA_APP_POLL, .numbers = {(int32_t)ahead_us, holds_steps}};
    const uint32_t sleep_us = (uint32_t)exchange(app);
    return app_failure(app) == NULL ? sleep_us : FASCIA_LONGEST_SLEEP_US;
}

void app_set_value(app_t *app, value_ref_t element, int32_t number, const char *text) {
    const value_t *value = element.value;
    app->sent.header = (fascia_app_header_t){
        .kind = text != NULL ? FASCIA_APP_SET_TEXT : FASCIA_APP_SET,
        .numbers = {app_ref(app->program, value->lowered), number, element.fixed,
                    element.fixed ? value->index->min + element.element : 0}};
    if (text != NULL) {
        put_text(&app->sent, text);
    }
    (void)exchange(app);
}

void app_restore(app_t *app) {
    const lower_t *l = app->program->lowered;
    fascia_ui_t *mirror = app->setup.mirror;
    fascia_app_state_t *state = (fascia_app_state_t *)app->sent.bytes;
    state->depth = mirror->depth;
    for (unsigned depth = 0; depth <= mirror->depth; depth++) {
        const fascia_nav_entry_t *entry = fascia_page_entry_at(mirror, (uint8_t)depth);
        state->pages[depth] = (fascia_app_page_t){(uint16_t)app_ref(app->program, entry->page),
                                                  entry->cursor, entry->top};
    }
    uint8_t *values = (uint8_t *)&state->pages[mirror->depth + 1];
    memcpy(values, fascia_ui_values(mirror), l->value_bytes);
    app->sent.header =
        (fascia_app_header_t){.kind = FASCIA_APP_RESTORE,
                              .numbers = {l->settings != NULL},
                              .size = (uint32_t)(values + l->value_bytes - app->sent.bytes)};
    (void)exchange(app);
}
