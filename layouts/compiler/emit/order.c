#include "layouts/compiler/emit/emit.h"

#include <stdlib.h>

typedef enum { UNSEEN, OPEN, DONE } progress_t;

typedef struct {
    placed_table_t *placed;
    size_t next_note;
} frame_t;

static int by_address(const void *one, const void *other) {
    const uintptr_t a = (uintptr_t)((const placed_table_t *)one)->table->memory;
    const uintptr_t b = (uintptr_t)((const placed_table_t *)other)->table->memory;
    return (a > b) - (a < b);
}

/* Notes are in one array in the order of setting, which breaks ties. */
static int by_owner(const void *one, const void *other) {
    const note_t *a = *(const note_t *const *)one;
    const note_t *b = *(const note_t *const *)other;
    return a->owner != b->owner ? ((uintptr_t)a->owner > (uintptr_t)b->owner ? 1 : -1)
                                : (a > b) - (a < b);
}

static size_t index_holding(const table_order_t *order, const void *address) {
    size_t low = 0;
    for (size_t high = order->table_count; high - low > 1;) {
        const size_t middle = (low + high) / 2;
        if ((uintptr_t)order->by_address[middle].table->memory <= (uintptr_t)address) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

const placed_table_t *table_holding(const table_order_t *order, const void *address) {
    return &order->by_address[index_holding(order, address)];
}

/* Depth first, with a stack of its own: a chain of pages can be thousands long. */
static void add_from(table_order_t *order, progress_t *progress, frame_t *stack, size_t root) {
    size_t depth = 0;
    progress[root] = OPEN;
    stack[depth++] = (frame_t){&order->by_address[root], 0};
    while (depth > 0) {
        frame_t *top = &stack[depth - 1];
        if (top->next_note == top->placed->notes.count) {
            progress[top->placed - order->by_address] = DONE;
            order->at[order->count++] = top->placed;
            depth--;
            continue;
        }
        const void *target = top->placed->notes.at[top->next_note++]->target;
        const size_t index = target != NULL ? index_holding(order, target) : 0;
        if (target != NULL && progress[index] == OPEN) {
            order->by_address[index].announced = true;
        } else if (target != NULL && progress[index] == UNSEEN) {
            progress[index] = OPEN;
            stack[depth++] = (frame_t){&order->by_address[index], 0};
        }
    }
}

table_order_t tables_in_order(const output_t *output) {
    arena_t *arena = output->arena;
    const size_t count = output->tables.count;
    table_order_t order = {ARENA_NEW(arena, placed_table_t *, count), 0,
                           ARENA_NEW(arena, placed_table_t, count), count};
    for (size_t i = 0; i < count; i++) {
        order.by_address[i].table = output->tables.at[i];
    }
    qsort(order.by_address, count, sizeof *order.by_address, by_address);
    const note_t **notes = ARENA_NEW(arena, const note_t *, output->notes.count);
    for (size_t i = 0; i < output->notes.count; i++) {
        notes[i] = &output->notes.at[i];
    }
    qsort(notes, output->notes.count, sizeof(const note_t *), by_owner);
    for (size_t i = 0; i < output->notes.count; i++) {
        placed_table_t *placed = &order.by_address[index_holding(&order, notes[i]->owner)];
        placed->notes.at = placed->notes.count++ == 0 ? &notes[i] : placed->notes.at;
    }
    progress_t *progress = ARENA_NEW(arena, progress_t, count);
    frame_t *stack = ARENA_NEW(arena, frame_t, count);
    for (size_t i = 0; i < count; i++) {
        const size_t index = index_holding(&order, output->tables.at[i]->memory);
        if (output->tables.at[i]->is_root && progress[index] == UNSEEN) {
            add_from(&order, progress, stack, index);
        }
    }
    return order;
}
