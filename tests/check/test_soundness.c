/* Where --strict passes, random driving never shows a cut text, an overlap or a glyph's fallback.
 * `test_soundness FIRST COUNT` tries other seeds. */
#include "tests/check/audit.h"
#include "tests/check/random_ui.h"
#include "tests/support/seeded.h"
#include "tests/support/shell.h"
#include "widgets/services/toast.h"

#include <fascia/internal/display.h>

#include <stdlib.h>

enum { STEPS = 400, MS = 1000 };

static uint64_t first_seed = 1, seed_count = 100;

/* Often an end of the range, or beside a threshold of the conditions. */
static int32_t any_number(uint64_t *seed, const value_t *value) {
    int32_t ten = 10;
    for (int i = 0; i < value->decimals; i++) {
        ten *= 10;
    }
    const uint32_t spread = (uint32_t)value->max - (uint32_t)value->min;
    const uint32_t along = seeded_below(seed, spread < UINT32_MAX ? spread + 1 : spread);
    const int32_t numbers[] = {value->min, value->max, (int32_t)((uint32_t)value->min + along),
                               -1,         0,          1,
                               ten - 1,    ten,        ten + 1};
    return numbers[seeded_below(seed, value->type->is_decimal ? 9 : 4)];
}

static void change_value(rig_t *rig, uint64_t *seed) {
    const model_t *model = rig->lowered->model;
    const value_ref_t ref = {.value = model->values.at[seeded_below(seed, model->values.count)]};
    if (!ref.value->type->is_text) {
        host_set(rig->ui, ref, any_number(seed, ref.value));
        return;
    }
    const characters_t *charset = &ref.value->charset;
    const char *text = "";
    for (int i = seeded_below(seed, 4) == 0 ? 3 : 0; i < ref.value->length; i++) {
        const uint32_t plain = seeded_below(seed, 6) == 0 ? ' ' : 'a' + seeded_below(seed, 26);
        const uint32_t character = charset->count > 0 && plain != ' '
                                       ? charset->at[seeded_below(seed, charset->count)]
                                       : plain;
        text = arena_format(rig->lowered->arena, "%s%s", text,
                            character_utf8(rig->lowered->arena, character));
    }
    host_set_text(rig->ui, ref, text);
}

static void take_step(rig_t *rig, uint64_t *seed) {
    static const uint8_t events[] = {FASCIA_EVENT_CW,     FASCIA_EVENT_CW,  FASCIA_EVENT_CW,
                                     FASCIA_EVENT_CW,     FASCIA_EVENT_CCW, FASCIA_EVENT_SELECT,
                                     FASCIA_EVENT_SELECT, FASCIA_EVENT_BACK};
    const model_t *model = rig->lowered->model;
    const uint32_t roll = seeded_below(seed, 100);
    if (roll < 15 && model->input.keys.count > 0) {
        (void)fascia_input_post(
            rig->ui, model->input.keys.at[seeded_below(seed, model->input.keys.count)].event);
    } else if (roll < 50) {
        (void)fascia_ui_post(rig->ui, events[seeded_below(seed, sizeof events)]);
    } else if (roll < 85) {
        for (uint32_t left = 1 + seeded_below(seed, 12); left > 0; left--) {
            change_value(rig, seed);
        }
    } else if (roll < 93) {
        const page_t *page = model->pages.at[seeded_below(seed, model->pages.count)];
        if (page->id != NULL) {
            fascia_page_present(rig->ui, page->lowered);
        }
    } else if (roll < 96 && model->toasts.count > 0) {
        fascia_toast_show(rig->ui,
                          model->toasts.at[seeded_below(seed, model->toasts.count)]->lowered);
    }
    sim_advance_us(&rig->sim, (uint64_t)seeded_below(seed, 200) * MS);
}

/* How many UIs had slots with no arbiter. The audit fails any frame that runs out. */
static long cache_alone;

static void drive(uint64_t ui_seed, audited_t *audited) {
    rig_t *rig = ui_start(&(host_hooks_t){0});
    const fascia_display_config_t *config = fascia_config(&rig->ui->display);
    cache_alone += config->slots != 0 && config->arbiter_at == 0;
    uint64_t seed = ui_seed;
    for (int step = 0; step < STEPS; step++) {
        arena_t *arena = arena_new();
        take_step(rig, &seed);
        const char *fault = audit(rig, arena, audited);
        if (fault != NULL) {
            fail_msg("seed %lu, step %d: %s%sThe UI is in the test's scratch folder.",
                     (unsigned long)ui_seed, step, fault, ui_glass());
        }
        arena_free(arena);
    }
}

static void what_passes_the_check_is_never_cut(void **state) {
    audited_t audited = {0};
    long passed = 0;
    for (uint64_t seed = first_seed; seed < first_seed + seed_count; seed++) {
        if (random_ui(seed) != NULL) {
            passed++;
            drive(seed, &audited);
        }
    }
    print_message(
        "%ld of %lu UIs passed. Found whole: %ld rows (%ld edits, %ld full), %ld text widgets, "
        "%ld dialogs, %ld toasts; %ld frames took every slot.\n",
        passed, (unsigned long)seed_count, audited.rows, audited.edits, audited.full_rows,
        audited.widgets, audited.dialogs, audited.toasts, audited.full_slots);
    print_message("%ld UIs had the cache alone.\n", cache_alone);
    /* A generator that no longer comes near the limits would prove nothing. */
    assert_true(passed * 10 >= (long)seed_count * 9);
    assert_true(cache_alone * 10 >= passed);
    const long counts[] = {audited.edits,   audited.full_rows, audited.widgets,
                           audited.dialogs, audited.toasts,    audited.full_slots};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        assert_true(counts[i] >= passed);
    }
}

int main(int argc, char **argv) {
    if (argc == 3) {
        first_seed = strtoull(argv[1], NULL, 10);
        seed_count = strtoull(argv[2], NULL, 10);
    }
    const struct CMUnitTest tests[] = {
        shell_test(what_passes_the_check_is_never_cut),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
