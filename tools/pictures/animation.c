#include "tools/pictures/animation.h"

#include "drivers/emulator/face.h"
#include "tools/pictures/indexed.h"

#include <gif_lib.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TICK_MS = 10, SHORTEST_TICKS = 2, LONGEST_TICKS = UINT16_MAX };

static const char no_memory[] = "out of memory";

/* A frame waits here until the next one says how long it stands. */
struct animation {
    unsigned pitch_px;
    const char *failure;
    GifFileType *gif;
    picture_t written;
    bool waiting;
    glass_t glass;
    face_t face;
    uint64_t glass_at_ms, start_tick;
};

static int write_bytes(GifFileType *gif, const GifByteType *bytes, int count) {
    return (int)fwrite(bytes, 1, (size_t)count, gif->UserData);
}

animation_t *animation_new(unsigned pitch_px, FILE *out) {
    animation_t *animation = calloc(1, sizeof *animation);
    if (animation) {
        animation->pitch_px = pitch_px;
        animation->gif = EGifOpen(out, write_bytes, NULL);
        animation->failure = animation->gif ? NULL : no_memory;
    }
    return animation;
}

static bool put_header(GifFileType *gif, const picture_t *picture) {
    static const GifByteType loop_for_ever[] = {1, 0, 0};
    static const char application[] = "NETSCAPE2.0";
    EGifSetGifVersion(gif, true);
    return EGifPutScreenDesc(gif, (int)picture->width, (int)picture->height, 8, 0, NULL) &&
           EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(gif, sizeof application - 1, application) &&
           EGifPutExtensionBlock(gif, sizeof loop_for_ever, loop_for_ever) &&
           EGifPutExtensionTrailer(gif);
}

static bool put_image(GifFileType *gif, const indexed_t *image, bool overlay, unsigned ticks) {
    GraphicsControlBlock control = {
        .DisposalMode = DISPOSE_DO_NOT,
        .DelayTime = (int)ticks,
        .TransparentColor = overlay ? INDEXED_UNCHANGED : NO_TRANSPARENT_COLOR,
    };
    GifByteType extension[4];
    int length = (int)EGifGCBToExtension(&control, extension);
    GifColorType colours[INDEXED_MAX_COLOURS];
    for (size_t i = 0; i < INDEXED_MAX_COLOURS; i++) {
        colours[i] =
            (GifColorType){image->palette[i][0], image->palette[i][1], image->palette[i][2]};
    }
    int bits = GifBitSize((int)image->colour_count);
    ColorMapObject map = {.ColorCount = 1 << bits, .BitsPerPixel = bits, .Colors = colours};
    return EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, length, extension) &&
           EGifPutImageDesc(gif, (int)image->left, (int)image->top, (int)image->width,
                            (int)image->height, false, &map) &&
           EGifPutLine(gif, image->indexes, (int)(image->width * image->height));
}

static const char *put_frame(animation_t *animation, unsigned ticks) {
    picture_t picture;
    if (!picture_draw(&picture, &animation->glass, animation->pitch_px, animation->glass_at_ms)) {
        return no_memory;
    }
    picture_t before = animation->written;
    bool overlay = before.pixels != NULL;
    indexed_t image = {0};
    const char *cause =
        overlay && (before.width != picture.width || before.height != picture.height)
            ? "the frames differ in size"
            : indexed_make(&image, &picture, overlay ? &before : NULL);
    if (!cause && !((overlay || put_header(animation->gif, &picture)) &&
                    put_image(animation->gif, &image, overlay, ticks))) {
        cause = GifErrorString(animation->gif->Error);
        cause = cause ? cause : no_memory;
    }
    free(image.indexes);
    picture_free(&before);
    animation->written = picture;
    return cause;
}

static void put_waiting_frame(animation_t *animation, uint64_t end_tick) {
    while (!animation->failure && animation->start_tick < end_tick) {
        uint64_t ticks = end_tick - animation->start_tick;
        ticks = ticks < LONGEST_TICKS ? ticks : LONGEST_TICKS;
        animation->failure = put_frame(animation, (unsigned)ticks);
        animation->start_tick += ticks;
    }
}

void animation_add(animation_t *animation, const glass_t *glass, uint64_t at_ms) {
    face_t face;
    face_read(&face, glass, at_ms);
    if (!animation || (animation->waiting && memcmp(&face, &animation->face, sizeof face) == 0)) {
        return;
    }
    if (!animation->waiting) {
        animation->start_tick = at_ms / TICK_MS;
    } else if (at_ms / TICK_MS >= animation->glass_at_ms / TICK_MS + SHORTEST_TICKS ||
               at_ms / TICK_MS >= animation->start_tick + 10 * (uint64_t)SHORTEST_TICKS) {
        /* The second case lets a glass that never stands still be seen. */
        put_waiting_frame(animation, at_ms / TICK_MS);
    }
    animation->waiting = true;
    animation->glass = *glass;
    animation->face = face;
    animation->glass_at_ms = at_ms;
}

const char *animation_finish(animation_t *animation, uint64_t end_ms) {
    if (!animation) {
        return no_memory;
    }
    if (animation->waiting) {
        uint64_t earliest = animation->start_tick + SHORTEST_TICKS;
        put_waiting_frame(animation, end_ms / TICK_MS > earliest ? end_ms / TICK_MS : earliest);
    } else {
        animation->failure = "there is no frame";
    }
    const char *cause = animation->failure;
    if (animation->gif && !EGifCloseFile(animation->gif, NULL) && !cause) {
        cause = "giflib could not end the film";
    }
    picture_free(&animation->written);
    free(animation);
    return cause;
}
