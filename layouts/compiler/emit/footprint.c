#include "layouts/compiler/emit/footprint.h"

#include "layouts/compiler/emit/packing.h"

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

static type_size_t add_member(const lower_t *l, const packing_t *packing, const type_size_t *sizes,
                              const char *type, size_t *bytes, size_t count) {
    const char *packed = packed_type(packing, type);
    const type_size_t size = size_of(l, sizes, packed != NULL ? packed : type);
    *bytes = aligned(*bytes, size.alignment) + size.bytes * count;
    return size;
}

static void add_entries(const lower_t *l, const packing_t *packing, const type_size_t *sizes,
                        size_t *bytes, size_t count) {
    size_t entry = 0;
    const size_t page = add_member(l, packing, sizes, "fascia_page_ref_t", &entry, 1).alignment;
    const size_t index = add_member(l, packing, sizes, "fascia_index_t", &entry, 2).alignment;
    const size_t alignment = page > index ? page : index;
    *bytes = aligned(*bytes, alignment) + aligned(entry, alignment) * count;
}

footprint_t footprint_of(const lower_t *l, const type_size_t *sizes) {
    const packing_t packing = packing_of(l->out);
    size_t bytes = 0;
    const size_t alignment =
        add_member(l, &packing, sizes, "fascia_display_t", &bytes, 1).alignment;
    add_entries(l, &packing, sizes, &bytes, 1);
    (void)add_member(l, &packing, sizes, "fascia_value_ref_t", &bytes, 1);
    bytes += offsetof(fascia_ui_t, speed) + 1 - offsetof(fascia_ui_t, effects);
    (void)add_member(l, &packing, sizes, "fascia_pen_t", &bytes, 1);
    (void)add_member(l, &packing, sizes, "fascia_number_t", &bytes, 1);
    bytes += offsetof(fascia_ui_t, queue) + FASCIA_QUEUE_LENGTH - offsetof(fascia_ui_t, posted);
    bytes = aligned(bytes, alignment) + l->value_bytes;
    for (size_t i = 0; i < l->out->members.count; i++) {
        const member_t *member = &l->out->members.at[i];
        const size_t count = member->count > 0 ? member->count : 1;
        if (strcmp(member->type, "fascia_nav_entry_t") == 0) {
            add_entries(l, &packing, sizes, &bytes, count);
        } else {
            (void)add_member(l, &packing, sizes, member->type, &bytes, count);
        }
    }
    return (footprint_t){aligned(bytes, alignment), packed_bytes(&packing)};
}
