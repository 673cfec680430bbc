#include "tools/export/wiring.h"

#include "drivers/catalogue/setup.h"

#include <fascia/input.h>

enum { A0 = 14, COLORS = 3 };

enum {
    SHIELD_KEYS =
        FASCIA_PIN_SELECT | FASCIA_PIN_UP | FASCIA_PIN_DOWN | FASCIA_PIN_LEFT | FASCIA_PIN_RIGHT
};

#define PIN(number) (UINT32_C(1) << (number))
#define PIN_RANGE(first, last) (PIN((last) + 1) - PIN(first))

/* Each list is in the order of use. The serial port, the LED and I2C keep their pins. */
static const uint8_t plain_pins[] = {2, 3, A0 + 1, A0 + 2, A0 + 3, A0, 4, 5,
                                     6, 7, 8,      9,      10,     11, 12};
static const uint8_t pwm_pins[] = {9, 10, 11, 5, 6, 3};

typedef struct {
    arena_t *arena;
    uint32_t taken; /* of an Uno's */
    int next_of_a_mega;
} pins_t;

static port_t take_port(pins_t *pins, const panel_t *panel) {
    const bus_facts_t *bus = bus_facts(panel->bus);
    if (bus->link == LINK_I2C) {
        return (port_t){"wire", "wire", "", "on SDA and SCL"};
    }
    if (bus->link == LINK_SPI && setup_has_rs_pin(panel)) {
        pins->taken |= PIN_RANGE(9, 13);
        return (port_t){"spi", "spi", "(10, 9)", "chip select, RS"};
    }
    if (bus->link == LINK_SPI) {
        pins->taken |= PIN_RANGE(10, 13);
        return (port_t){"spi", "spi_no_rs", "(10)",
                        bus->chip != NULL ? "the latch" : "chip select"};
    }
    if (bus->data_lines == 4) {
        pins->taken |= PIN_RANGE(4, 9);
        return (port_t){"pins", "pins", "(8, 9, 4, 5, 6, 7)", "RS, E, DB4-DB7; R/W goes to ground"};
    }
    pins->taken |= PIN_RANGE(4, 13);
    return (port_t){"pins", "pins", "(8, 9, 10, 11, 12, 13, 4, 5, 6, 7)",
                    "RS, E, DB0-DB7; R/W goes to ground"};
}

/* NULL if all of them are taken. Not every core defines A1. */
static const char *take_one_of(pins_t *pins, const uint8_t *list, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const int pin = list[i];
        if ((pins->taken & PIN(pin)) == 0) {
            pins->taken |= PIN(pin);
            return pin == A0  ? "A0"
                   : pin > A0 ? arena_format(pins->arena, "A0 + %d", pin - A0)
                              : arena_format(pins->arena, "%d", pin);
        }
    }
    return NULL;
}

static const char *take_pins(pins_t *pins, size_t count, bool prefers_pwm) {
    const char *list = NULL;
    while (count-- > 0) {
        const char *pin = prefers_pwm ? take_one_of(pins, pwm_pins, sizeof pwm_pins) : NULL;
        pin = pin != NULL ? pin : take_one_of(pins, plain_pins, sizeof plain_pins);
        pin = pin != NULL ? pin : arena_format(pins->arena, "%d", pins->next_of_a_mega++);
        list = list != NULL ? arena_format(pins->arena, "%s, %s", list, pin) : pin;
    }
    return list;
}

/* The bits of NAME_input that neither the shield, the ladder nor the keypad gives. */
static unsigned bits_of_contacts(const input_t *input, bool reads_shield) {
    unsigned bits = (input->pins & ~(reads_shield ? (unsigned)SHIELD_KEYS : 0)) | input->named_pins;
    for (size_t i = 0; i < input->ladder.count; i++) {
        bits &= ~(unsigned)input->ladder.at[i].pins;
    }
    for (size_t i = 0; i < input->keys.count; i++) {
        bits &= input->keys.at[i].row != 0 ? ~(unsigned)input->keys.at[i].pin : ~0U;
    }
    return bits;
}

static void wire_contacts(pins_t *pins, const model_t *model, wiring_t *wiring) {
    static const struct {
        uint8_t bit;
        const char *name;
    } usual[] = {
        {FASCIA_PIN_A, "A"},         {FASCIA_PIN_B, "B"},       {FASCIA_PIN_SELECT, "SELECT"},
        {FASCIA_PIN_UP, "UP"},       {FASCIA_PIN_DOWN, "DOWN"}, {FASCIA_PIN_LEFT, "LEFT"},
        {FASCIA_PIN_RIGHT, "RIGHT"}, {FASCIA_PIN_BACK, "BACK"},
    };
    arena_t *arena = pins->arena;
    const input_t *input = &model->input;
    const unsigned wanted = bits_of_contacts(input, wiring->reads_shield);
    for (size_t i = 0; i < sizeof usual / sizeof *usual; i++) {
        if ((wanted & input->pins & usual[i].bit) != 0) {
            const bool is_next =
                input->scheme == SCHEME_2_BUTTON && usual[i].bit == FASCIA_PIN_NEXT;
            const char *name = is_next ? "NEXT" : usual[i].name;
            wiring->contacts[wiring->contact_count++] = (contact_t){
                name, take_pins(pins, 1, false), arena_format(arena, "FASCIA_PIN_%s", name)};
        }
    }
    for (size_t i = 0; i < input->keys.count; i++) {
        const char *name = input->keys.at[i].name;
        if ((wanted & input->named_pins & input->keys.at[i].pin) != 0) {
            wiring->contacts[wiring->contact_count++] = (contact_t){
                arena_upper_case(arena, arena_format(arena, "KEY_%s", name)),
                take_pins(pins, 1, false),
                arena_upper_case(arena, arena_format(arena, "%s_PIN_%s", model->name, name))};
        }
    }
}

wiring_t wiring_plan(arena_t *arena, const model_t *model) {
    const input_t *input = &model->input;
    const uint8_t light = model->panel.backpack.light;
    pins_t pins = {arena, input->ladder.count > 0 ? PIN(A0) : 0, WIRING_FIRST_PIN_OF_A_MEGA};
    wiring_t wiring = {.port = take_port(&pins, &model->panel),
                       .reads_shield = light == FASCIA_LIGHT_SHIELD && input->decode &&
                                       input->scheme != SCHEME_ENCODER && input->ladder.count == 0};
    if (model->colors.count > 0 && light < FASCIA_LIGHT_SHIELD) {
        wiring.colors = take_pins(&pins, COLORS, true);
    }
    if (input->decode) {
        wire_contacts(&pins, model, &wiring);
        wiring.keypad_rows = take_pins(&pins, input->keypad_rows, false);
        wiring.keypad_columns = take_pins(&pins, input->keypad_columns, false);
    }
    wiring.needs_a_mega = pins.next_of_a_mega > WIRING_FIRST_PIN_OF_A_MEGA;
    return wiring;
}
