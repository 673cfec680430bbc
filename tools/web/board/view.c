/* The module as the page shows it: the picture of `play --png`, and the text of `show`. */
#include "drivers/emulator/face.h"
#include "tools/pictures/picture.h"
#include "tools/web/board/board.h"

#include <string.h>

static glass_t glass;

static unsigned fitting_pitch_px(uint32_t max_width_px, uint32_t max_pitch_px) {
    unsigned pitch_px = max_pitch_px;
    while (pitch_px > 1 && picture_width(&glass, pitch_px) > max_width_px) {
        pitch_px--;
    }
    return pitch_px;
}

static const uint8_t *as_rgba(picture_t *picture) {
    for (size_t i = 0; i < (size_t)picture->width * picture->height; i++) {
        const uint32_t rgb = picture->pixels[i];
        const uint8_t rgba[] = {(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb, UINT8_MAX};
        memcpy(&picture->pixels[i], rgba, sizeof rgba);
    }
    return (const uint8_t *)picture->pixels;
}

const fascia_web_picture_t *fascia_web_draw(uint32_t max_width_px, uint32_t max_pitch_px) {
    static face_t face;
    static face_t drawn_face;
    static unsigned drawn_pitch_px;
    static picture_t picture;
    static fascia_web_picture_t result;
    const uint64_t now_ms = fascia_web_glass(&glass);
    const unsigned pitch_px = fitting_pitch_px(max_width_px, max_pitch_px);
    face_read(&face, &glass, now_ms);
    if (pitch_px == drawn_pitch_px && memcmp(&face, &drawn_face, sizeof face) == 0) {
        return NULL;
    }
    picture_free(&picture);
    if (!picture_draw(&picture, &glass, pitch_px, now_ms)) {
        return NULL;
    }
    drawn_face = face;
    drawn_pitch_px = pitch_px;
    result = (fascia_web_picture_t){picture.width, picture.height, as_rgba(&picture)};
    return &result;
}

const char *fascia_web_text(void) {
    static char text[GLASS_MAX_ROWS * GLASS_ROW_TEXT_SIZE + GLASS_ICON_TEXT_SIZE];
    char *end = text;
    (void)fascia_web_glass(&glass);
    for (unsigned row = 0; row < glass.panel.rows; row++) {
        end += strlen(glass_row_text(&glass, &fascia_web_hints, row, end));
        *end++ = '\n';
    }
    if (*glass_icon_text(&glass, end) == '\0') {
        end[-1] = '\0';
    }
    return text;
}
