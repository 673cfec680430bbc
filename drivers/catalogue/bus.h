/* The buses, and the pin maps of backpacks. */
#ifndef DRIVERS_CATALOGUE_BUS_H
#define DRIVERS_CATALOGUE_BUS_H

#include <fascia/internal/buses.h>

#define BUS_CONSTANT(id, ...) BUS_##id,
typedef enum { FASCIA_LIST_BUSES(BUS_CONSTANT) } bus_t;

/* What leaves the board. */
typedef enum { LINK_PARALLEL, LINK_I2C, LINK_SPI } link_t;

typedef struct {
    const char *chip; /* a backpack's, as it is printed; NULL for the controller's own bus */
    link_t link;
    unsigned needs;     /* the FASCIA_HAS_ bit that the controller must have */
    uint32_t clock_hz;  /* the usual one */
    uint32_t max_hz;    /* a backpack's limit */
    uint32_t rated_hz;  /* where its datasheet gives less than that */
    uint32_t addresses; /* on I2C, a bit for each usual address from 20 */
    uint8_t address;    /* a backpack's usual one */
    uint8_t data_lines; /* that reach the controller; 0 on its serial port */
    uint8_t pin_count;  /* a backpack's */
} bus_facts_t;

const bus_facts_t *bus_facts(bus_t bus);

/* The words of the YAML, in the order of the enum and ended by NULL. */
extern const char *const panel_bus_names[];

/* Which of a backpack's pins each line is on. `rw` and `backlight` may be FASCIA_NO_PIN. */
typedef struct {
    uint8_t rs, rw, enable, data[4], backlight;
    uint8_t light; /* a FASCIA_LIGHT_ constant; all that a module with a colour chip has here */
} backpack_t;

/* The initialiser for a FASCIA_BUS_X_MAP. */
#define BACKPACK_OF(...) BACKPACK_FIELDS(__VA_ARGS__)
#define BACKPACK_FIELDS(rs, rw, e, d4, d5, d6, d7, backlight, light)                               \
    { rs, rw, e, {d4, d5, d6, d7}, backlight, light }

/* By their FASCIA_LIGHT_ constants, from FASCIA_LIGHT_BEFORE_CHIPS, which is "none"; ended by NULL.
 */
extern const char *const panel_color_chip_names[];

static inline bool backpack_has_color_chip(const backpack_t *map) {
    return map->light >= FASCIA_LIGHT_CHIP;
}

/* `index` is into panel_color_chip_names. */
void backpack_use_color_chip(backpack_t *map, size_t index);

/* The known pin maps; ended by NULL. A bus's usual map is the first that is for it. */
extern const char *const panel_backpack_names[];
bus_t backpack_bus_at(size_t index);
backpack_t backpack_at(size_t index);

/* All zero for a bus that is no backpack. */
backpack_t backpack_usual(bus_t bus);

/* Whether each line has a pin of its own that this bus's chip has. */
bool backpack_fits(const backpack_t *map, bus_t bus);

#endif
