/* A number or a choice that is cut is an error. Any other text that is cut is a warning. */
#include "layouts/compiler/check/context.h"

typedef struct {
    int cells, lines;       /* that it needs, without the spaces at their ends */
    const part_t *cut_part; /* the first number or choice that is cut */
    int cut_line, cut_start;
    bool has_data; /* a text value, whose length is only a limit */
} extent_t;

const char *plural(check_t *c, int count, const char *noun) {
    return arena_format(c->arena, "%d %s%s", count, noun, count == 1 ? "" : "s");
}

static bool must_be_whole(const part_t *part) {
    return part->kind == PART_VALUE && !part->placeholder->ref.value->type->is_text;
}

static extent_t extent_of(check_t *c, const box_t *box) {
    extent_t extent = {0};
    int line = 0;
    int column = 0;
    for (size_t i = 0; i < box->phrase->parts.count; i++) {
        const part_t *part = &box->phrase->parts.at[i];
        const int start = column;
        column += part_width_when(c, part, box->condition);
        if (part->kind == PART_NEWLINE) {
            line++;
            column = 0;
        } else if (column > start &&
                   (box->is_bracketed || part->kind != PART_CHARACTER || part->character != ' ')) {
            extent.cells = column > extent.cells ? column : extent.cells;
            extent.lines = line + 1;
            extent.has_data |= part->kind == PART_VALUE;
            if (extent.cut_part == NULL && must_be_whole(part) &&
                (column > box->width || line >= box->height)) {
                extent.cut_part = part;
                extent.cut_line = line;
                extent.cut_start = start;
            }
        }
    }
    return extent;
}

void report_too_wide(check_t *c, location_t place, const value_t *value, widest_t widest,
                     const char *what, int room) {
    report_error(c->report, place, "'%s' cannot fit: at %s it takes %s%s, and the %s leaves it %d",
                 value->id, value_spelled(c->arena, value, widest.number),
                 plural(c, widest.cells, "cell"), widest.unit > 0 ? " in another of its units" : "",
                 what, room > 0 ? room : 0);
}

static void show(check_t *c, box_t *box) {
    if (report_takes_notes(c->report)) {
        scene_require(c, &box->scene, box->condition);
        scene_widen(c, &box->scene, box->phrase, box->condition);
        scene_show(c, &box->scene, box->row, box->shown_rows > 0 ? box->shown_rows : box->height);
    }
}

static void report_cut_part(check_t *c, box_t *box, const part_t *part, int room) {
    report_too_wide(c, location_of(box->phrase->written), part->placeholder->ref.value,
                    widest_when(c, part->placeholder, box->condition), box->what, room);
    show(c, box);
}

void box_check(check_t *c, box_t box) {
    const extent_t extent = extent_of(c, &box);
    const location_t place = location_of(box.phrase->written);
    const char *verb = extent.has_data ? "can be" : "is";
    if (extent.cut_part != NULL && extent.cut_line < box.height) {
        report_cut_part(c, &box, extent.cut_part, box.width - extent.cut_start);
        return;
    }
    if (extent.cut_part != NULL) {
        report_error(c->report, place, "'%s' cannot fit: it falls on line %d, and the %s has %s",
                     extent.cut_part->placeholder->ref.value->id, extent.cut_line + 1, box.what,
                     plural(c, box.height, "row"));
    } else if (c->warns && extent.lines > box.height) {
        report_warning(c->report, place, "this %s %s cut by %s: it needs %d, and has %d", box.what,
                       verb, plural(c, extent.lines - box.height, "row"), extent.lines, box.height);
    } else if (c->warns && extent.cells > box.width) {
        report_warning(c->report, place, "this %s %s cut by %s: it needs %d, and has %d", box.what,
                       verb, plural(c, extent.cells - box.width, "cell"), extent.cells, box.width);
    } else {
        return;
    }
    show(c, &box);
}

bool box_check_values(check_t *c, box_t box) {
    for (size_t i = 0; i < box.phrase->parts.count; i++) {
        const part_t *part = &box.phrase->parts.at[i];
        if (must_be_whole(part) && part_width_when(c, part, box.condition) > box.width) {
            report_cut_part(c, &box, part, box.width);
            return false;
        }
    }
    return true;
}

/* Of two rows that are wrapped at run time, the first may hold a single letter. */
static int rows_at_worst(int cells, int width) {
    const int pair = width > 1 ? width + 2 : 2;
    return cells <= width ? 1 : 2 * ((cells - 1) / pair) + 1 + ((cells - 1) % pair >= width);
}

void box_check_flowing(check_t *c, box_t box) {
    int rows = 0;
    int cells = 0;
    for (size_t i = 0; i <= box.phrase->parts.count; i++) {
        if (i == box.phrase->parts.count || box.phrase->parts.at[i].kind == PART_NEWLINE) {
            rows += rows_at_worst(cells, box.width);
            cells = 0;
        } else {
            cells += part_width_when(c, &box.phrase->parts.at[i], box.condition);
        }
    }
    if (box_check_values(c, box) && c->warns && rows > box.height) {
        report_warning(c->report, location_of(box.phrase->written),
                       "this %s can be cut by %s: with long words it needs %d, and has %d",
                       box.what, plural(c, rows - box.height, "row"), rows, box.height);
        show(c, &box);
    }
}
