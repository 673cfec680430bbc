#include "module.h"

#include "check.h"

#include <fascia/display.h>

#include <string.h>

static void instruct(module_t *module, uint8_t byte) {
    if (byte >= 0x40) {
        module->in_cgram = byte < 0x80;
        module->address = byte & (module->in_cgram ? 0x3F : 0x7F);
    } else if (byte >= 0x20) {
        module->four_bit_mode = (byte & 0x10) == 0;
    } else if (byte >= 0x08 && byte < 0x10) {
        module->control = byte & 7;
    } else if (byte >= 0x01 && byte < 0x04) {
        module->in_cgram = false;
        module->address = 0;
        if (byte == 0x01) {
            memset(module->ddram, ' ', sizeof module->ddram);
        }
    }
}

static void take(module_t *module, uint8_t rs, uint8_t byte) {
    const uint8_t at = module->address;
    if (rs == 0) {
        instruct(module, byte);
    } else if (module->in_cgram) {
        module->cgram[at] = byte & 0x1F;
        module->address = (at + 1) & 0x3F;
    } else {
        module->ddram[at] = byte;
        module->address = (at & 0x3F) == 0x27 ? (at & 0x40) ^ 0x40 : (at + 1) & 0x7F;
    }
}

static fascia_status_t transfer(void *context, uint8_t rs, const uint8_t *bytes, uint8_t count) {
    module_t *module = (module_t *)context;
    CHECK(count <= FASCIA_LONGEST_TRANSFER);
    for (uint8_t i = 0; i < count && module->answer == FASCIA_OK; i++) {
        module->writes++;
        if (!module->four_wires) {
            take(module, rs, bytes[i]);
        } else if (!module->four_bit_mode) {
            take(module, rs, (uint8_t)(bytes[i] << 4));
        } else if (module->has_high_nibble) {
            module->has_high_nibble = false;
            take(module, rs, (uint8_t)(module->high_nibble << 4 | (bytes[i] & 0x0F)));
        } else {
            module->has_high_nibble = true;
            module->high_nibble = bytes[i];
        }
    }
    return module->answer;
}

static uint32_t now_us(void *context) {
    return ((module_t *)context)->now_us++;
}

static void delay_us(void *context, uint16_t us) {
    CHECK(us <= 400);
    ((module_t *)context)->now_us += us;
}

static void set_line(void *context, fascia_line_t line, uint8_t level) {
    ((module_t *)context)->lines[line] = level;
}

static bool read_busy(void *context) {
    module_t *module = (module_t *)context;
    module->busy_reads++;
    return module->answer == FASCIA_ERROR; /* a pull-up makes a missing module look busy */
}

const fascia_board_t *module_start(module_t *module, uint8_t wires) {
    /* C++11 has no designated initialisers, so the order of the members is a promise. */
    const fascia_board_t board = {transfer, now_us, delay_us, module, set_line, read_busy};
    memset(module, 0, sizeof *module);
    module->board = board;
    module->answer = FASCIA_OK;
    module->four_wires = wires == 4;
    return &module->board;
}

bool module_shows(const module_t *module, uint8_t row, uint8_t column, const char *text) {
    return memcmp(&module->ddram[row * 0x40 + column], text, strlen(text)) == 0;
}

bool module_shows_glyph(const module_t *module, uint8_t row, uint8_t column, const uint8_t *dots) {
    const size_t code = module->ddram[row * 0x40 + column];
    return code < 16 && memcmp(&module->cgram[code % 8 * 8], dots, 8) == 0;
}

bool module_sleep(module_t *module, uint32_t sleep_us, uint32_t end_us) {
    CHECK(sleep_us <= FASCIA_LONGEST_SLEEP_US);
    if (module->now_us >= end_us) {
        return false;
    }
    module->now_us += sleep_us < end_us - module->now_us ? sleep_us : end_us - module->now_us;
    return true;
}
