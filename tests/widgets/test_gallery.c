#include "tests/widgets/one_screen.h"

#include "layouts/compiler/compiler.h"

static bool has_widget(const model_t *model, const widget_type_t *type) {
    for (size_t page = 0; page < model->pages.count; page++) {
        const layout_t *layout = model->pages.at[page]->layout;
        for (size_t i = 0; layout != NULL && i < layout->widgets.count; i++) {
            if (layout->widgets.at[i].type == type && layout->widgets.at[i].region.width > 0) {
                return true;
            }
        }
    }
    return false;
}

static rig_t *open_gallery(size_t module) {
    ui_compile_file(SOURCE_DIR "/examples/gallery/gallery.yaml",
                    &(model_options_t){.module = all_modules[module]});
    return ui_start(NULL);
}

static void each_geometry_has_every_widget_that_it_can_hold(void **state) {
    for (size_t module = 0; module < MODULE_COUNT; module++) {
        const model_t *model = open_gallery(module)->lowered->model;
        for (const widget_type_t *const *type = widget_types; *type != NULL; type++) {
            assert_int_equal(has_widget(model, *type),
                             strcmp((*type)->name, "big_digits") != 0 || model->panel.rows > 1);
        }
    }
}

static void nothing_in_the_gallery_runs_out_of_slots(void **state) {
    for (size_t module = 0; module < MODULE_COUNT; module++) {
        rig_t *rig = open_gallery(module);
        for (int step = 0; step < 200; step++) {
            play(formatted("set level %d\n wait 300\n %s", step * 37 % 101,
                           step % 20 == 19 ? "cw" : ""));
            assert_true(rig_settle(rig));
            assert_false(fascia_slots_overflowed(&rig->ui->display));
        }
        play("expect \"Press\""); /* the last screen */
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_geometry_has_every_widget_that_it_can_hold),
        cmocka_unit_test(nothing_in_the_gallery_runs_out_of_slots),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
