/* The pictures: each page is opened in the running UI, and scrolled through with its own keys. */
#include "layouts/compiler/lower/menu_style.h"
#include "tools/map/map.h"
#include "tools/map/states.h"
#include "tools/pictures/picture.h"
#include "tools/play/elements.h"
#include "widgets/services/alert.h"
#include "widgets/services/toast.h"

#include <string.h>

enum { MAX_SCREENSHOTS = 16 };

/* Straight to the page, as an entry of `keys` might take it. */
static void press(rig_t *rig, fascia_event_t event) {
    const fascia_page_ref_t page = rig->ui->nav.page;
    page->handler(rig->ui, page, event);
    fascia_ui_redraw(rig->ui);
    (void)rig_settle(rig);
}

/* Those that the defaults or an `on_enter` raise. No key would do for a modal one. */
static void dismiss_alerts(rig_t *rig) {
    const fascia_service_ref_t alerts = rig->lowered->root->alerts;
    (void)rig_settle(rig);
    if (alerts != NULL) {
        memset(fascia_ui_state(rig->ui, fascia_alerts_states_offset(alerts)),
               FASCIA_ALERT_DISMISSED, fascia_alerts_count(alerts));
        fascia_ui_redraw(rig->ui);
        (void)rig_settle(rig);
    }
}

/* With no toast left over. */
static void restart(map_t *map) {
    rig_restart(&map->rig);
    dismiss_alerts(&map->rig);
}

static void screenshot(map_t *map, const char *stem, unsigned index) {
    glass_t glass;
    const char *name = index > 0 ? arena_format(map->arena, "%s-%u.png", stem, index + 1)
                                 : arena_format(map->arena, "%s.png", stem);
    const char *path = arena_format(map->arena, "%s/%s", map->folder, name);
    batch_fail(map->batch, path,
               picture_write_png(rig_glass(&map->rig, &glass), map->pitch_px, 0,
                                 batch_add(map->batch, path)));
    fprintf(map->html, "<img src=\"%s\" alt=\"", name);
    for (unsigned row = 0; row < glass.panel.rows; row++) {
        char text[GLASS_ROW_TEXT_SIZE];
        fprintf(map->html, "%s%s", row > 0 ? " / " : "",
                html_escaped(map, glass_row_text(&glass, &map->rig.hints, row, text)));
    }
    fputs("\">\n", map->html);
}

/* Moves on by so many rows, or as far as there is. False if the window stayed where it was. */
static bool scroll(rig_t *rig, int rows) {
    const fascia_nav_entry_t *entry = &rig->ui->nav;
    const uint16_t top = entry->top;
    for (; rows > 0; rows--) {
        const fascia_nav_entry_t before = *entry;
        press(rig, FASCIA_EVENT_DOWN);
        if (nav_cursor(entry) < nav_cursor(&before) || entry->top < before.top) { /* it wrapped */
            press(rig, FASCIA_EVENT_UP);
            break;
        }
    }
    return entry->top != top;
}

static void present(map_t *map, const page_t *page) {
    restart(map);
    fascia_page_present(map->rig.ui, page->lowered);
    dismiss_alerts(&map->rig);
}

static void change_settings(rig_t *rig, const assignments_t *settings) {
    /* Twice, as one may be the index or the limit of another. */
    for (size_t i = 0; i < 2 * settings->count; i++) {
        const assignment_t *setting = &settings->at[i % settings->count];
        if (setting->ref.value->type->is_text) {
            host_set_text(rig->ui, setting->ref, setting->text != NULL ? setting->text : "Text");
        } else {
            host_set(rig->ui, setting->ref, setting->number);
        }
    }
    dismiss_alerts(rig);
}

static void screenshot_states(map_t *map, const page_t *screen) {
    const states_t states =
        states_of_screen(map->arena, map->rig.ui, screen->layout, MAX_SCREENSHOTS);
    for (size_t i = 0; i < states.count; i++) {
        if (i + 1 == MAX_SCREENSHOTS) {
            fputs("<span>and so on</span>\n", map->html);
            break;
        }
        present(map, screen);
        change_settings(&map->rig, &states.at[i]);
        fputs("<span class=state>", map->html);
        screenshot(map, page_slug(map, screen), (unsigned)i + 1);
        for (size_t at = 0; at < states.at[i].count; at++) {
            const value_ref_t ref = states.at[i].at[at].ref;
            fprintf(map->html, "<small>%s = %s</small>", html_value_link(map, ref),
                    html_escaped(map, element_value_text(map->arena, map->rig.ui, ref)));
        }
        fputs("</span>\n", map->html);
    }
}

void screenshot_page(map_t *map, const page_t *page) {
    rig_t *rig = &map->rig;
    const char *stem = page_slug(map, page);
    const bool is_list = page->kind == PAGE_MENU || page->kind == PAGE_LIST;
    const int rows = is_list ? page_window(map->lowered, page).height : 1;
    present(map, page);
    screenshot(map, stem, 0);
    if (page->kind == PAGE_SCREEN) {
        screenshot_states(map, page);
    }
    for (unsigned index = 1;
         (is_list || page->kind == PAGE_DIALOG) && scroll(rig, index == 1 ? 2 * rows - 1 : rows);
         index++) {
        if (index == MAX_SCREENSHOTS) {
            fputs("<span>and so on</span>\n", map->html);
            break;
        }
        screenshot(map, stem, index);
    }
}

void screenshot_toast(map_t *map, const toast_t *toast, size_t number) {
    restart(map);
    fascia_toast_show(map->rig.ui, toast->lowered);
    (void)rig_settle(&map->rig);
    screenshot(map, arena_format(map->arena, "toast.%zu", number + 1), 0);
}
