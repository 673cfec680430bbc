/* Runs the runtime's own loader and saver on an image, and nothing else of the UI. */
#ifndef TOOLS_SETTINGS_STORE_H
#define TOOLS_SETTINGS_STORE_H

#include "tools/play/elements.h"
#include "tools/settings/image.h"

typedef struct {
    uint32_t size;
    uint32_t erase_size; /* 0 for an EEPROM */
    uint16_t write_size; /* a power of two; of a paged chip, its program_size */
} geometry_t;

typedef struct {
    fascia_ui_t *ui;
    fascia_load_t found;
    uint32_t record_end; /* in the image, of the newest whole record; 0 for none */
} loaded_t;

/* A UI with every value at its default. Some of them must persist. */
fascia_ui_t *store_start(const lower_t *l);

/* What a firmware has after NAME_load. */
loaded_t store_load(const lower_t *l, image_t image);

/* Whether the record that was loaded gave that element its setting. */
typedef struct {
    const uint8_t *over_zeros, *over_ones;
} coverage_t;

coverage_t store_coverage(const lower_t *l, image_t image);
bool store_covers(coverage_t coverage, value_ref_t element);

/* The least `size` that the runtime takes for that kind of chip. */
uint32_t store_least_size(const lower_t *l, geometry_t geometry);

/* What a blank chip holds once the UI has saved its values to it. Of flash, only the words that
 * were written. Its size is 0 if the runtime refuses the chip. */
image_t store_save(const lower_t *l, fascia_ui_t *from, geometry_t geometry);

/* Those that persist. */
elements_t store_elements(const lower_t *l);

#endif
