#include "core/text/utf8.h"

fascia_code_point_t fascia_utf8_next(const char **text) {
    const uint8_t *byte = (const uint8_t *)*text;
    const uint8_t lead = *byte++;
    fascia_code_point_t code_point = lead;
    if (lead >= 0x80) {
        uint8_t more = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
        /* Two forms that are too long start with a valid byte. */
        bool valid = more != 0 && (lead != 0xE0 || *byte >= 0xA0) &&
                     (sizeof code_point > 2 ? lead != 0xF0 || *byte >= 0x90 : more < 3);
        code_point = lead & (more == 1 ? 0x1FU : 0x0FU);
        for (; more > 0 && (*byte & 0xC0) == 0x80; more--) {
            code_point = (fascia_code_point_t)(code_point * 64U | (*byte++ & 0x3FU));
        }
        if (!valid || more != 0) {
            code_point = FASCIA_REPLACEMENT;
        }
    }
    *text = (const char *)byte;
    return code_point;
}

uint8_t fascia_utf8_encode(char *bytes, fascia_code_point_t code_point) {
    uint8_t count = 1;
    uint8_t lead = 0;
    if (code_point >= 0x80) {
        count = code_point < 0x800 ? 2 : code_point >> 8 >> 8 == 0 ? 3 : 4;
        lead = 0x80;
    }
    for (uint8_t i = count; --i > 0; code_point >>= 6) {
        bytes[i] = (char)(0x80 | (code_point & 0x3F));
        lead = (uint8_t)(lead >> 1 | 0x80);
    }
    bytes[0] = (char)(lead | code_point);
    return count;
}
