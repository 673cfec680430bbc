#include "layouts/compiler/check/footprint.h"

#include "layouts/compiler/emit/emit.h"

#include <string.h>

static type_size_t size_of(const lower_t *l, const type_size_t *sizes, const char *type) {
    for (; sizes->name != NULL; sizes++) {
        if (strcmp(sizes->name, type) == 0) {
            return *sizes;
        }
    }
    report_error(l->report, (location_t){0}, "the size of '%s' is not known", type);
    return (type_size_t){type, 0, 1};
}

static size_t aligned(size_t bytes, size_t alignment) {
    return (bytes + alignment - 1) / alignment * alignment;
}

size_t footprint_of_table(const lower_t *l, const type_size_t *sizes, const table_t *table) {
    const char *type = table->form == TABLE_POINTERS ? "pointer_t" : table->type;
    return size_of(l, sizes, type).bytes * table->count;
}

footprint_t footprint_of(const lower_t *l, const type_size_t *sizes) {
    const type_size_t core = size_of(l, sizes, "fascia_ui_t");
    footprint_t footprint = {.ram_bytes = core.bytes + l->value_bytes};
    for (size_t i = 0; i < l->out->members.count; i++) {
        const member_t *member = l->out->members.at[i];
        const type_size_t size = size_of(l, sizes, member->type);
        footprint.ram_bytes = aligned(footprint.ram_bytes, size.alignment) +
                              size.bytes * (member->count > 0 ? member->count : 1);
    }
    footprint.ram_bytes = aligned(footprint.ram_bytes, core.alignment);
    const table_order_t order = tables_in_order(l->out);
    for (size_t i = 0; i < order.count; i++) {
        footprint.table_bytes += footprint_of_table(l, sizes, order.at[i]->table);
    }
    return footprint;
}
