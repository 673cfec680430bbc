/* The `menus` key. */
#include "core/values/condition.h"
#include "layouts/compiler/model/builder.h"

enum { MAX_ITEMS = 60000 };

static void fill_menu(builder_t *b, page_t *menu, const spec_menu_t *spec,
                      const menu_style_t *inherited);

static page_t *build_submenu(builder_t *b, const page_t *parent, const spec_item_t *spec) {
    page_t *menu = spec->id != NULL
                       ? page_declared(b, PAGE_MENU, spec->id)
                       : page_new(b, PAGE_MENU, NULL, spec->label, location_of(spec->label));
    fill_menu(b, menu,
              &(spec_menu_t){.title = spec->title,
                             .wrap = spec->wrap,
                             .flow = spec->flow,
                             .menu_style = spec->menu_style,
                             .keys = spec->keys,
                             .keys_count = spec->keys_count,
                             .items = spec->items,
                             .items_count = spec->items_count},
              &parent->style);
    return menu;
}

static bool starts_with_go(const command_t *command) {
    return command->count > 0 && command->at[0].kind == STEP_GO;
}

/* Holds while `limit`, which the repeated index follows, lets it have this repetition's setting. */
static const condition_t *within_limit(builder_t *b, location_t place, value_t *limit,
                                       uint8_t side) {
    const int32_t index = b->repeated->min + b->repetition;
    const bool is_upper = side == FASCIA_GREATER;
    if (limit == NULL || (is_upper ? limit->min >= index : limit->max <= index) ||
        index == (is_upper ? b->repeated->min : b->repeated->max)) {
        return NULL;
    }
    condition_t *condition = ARENA_NEW(b->arena, condition_t, 1);
    condition->place = place;
    LIST_ADD(b->arena, condition->tests,
             (test_t){.left.value = limit,
                      .number = index,
                      .passes = side | FASCIA_EQUAL,
                      .if_passed = FASCIA_TRUE,
                      .if_failed = FASCIA_FALSE});
    return condition;
}

static const condition_t *visibility_of(builder_t *b, const spec_item_t *spec) {
    const condition_t *written = condition_build(b, spec->visible_if);
    if (b->repeated == NULL) {
        return written;
    }
    const location_t place = location_of(spec->repeat);
    return condition_both(
        b, written,
        condition_both(b, within_limit(b, place, b->repeated->at_least, FASCIA_LESS),
                       within_limit(b, place, b->repeated->at_most, FASCIA_GREATER)));
}

/* It has nothing to do, and no value of its own. */
static bool is_heading(const spec_item_t *spec) {
    const spec_command_t *does = &spec->command;
    return spec->show == NULL && spec->items == NULL && does->edit == NULL &&
           does->action == NULL && does->go == NULL && does->set == NULL && does->builtin == NULL &&
           does->confirm == NULL && does->pin == NULL && does->then == NULL && does->toast == NULL;
}

static void add_item(builder_t *b, page_t *menu, const spec_item_t *spec, page_t *submenu) {
    const char *edited = spec->command.edit;
    item_t item = {.place = location_of(spec->label),
                   .editable = edited != NULL,
                   .is_heading = is_heading(spec)};
    item.label = text_build(b, spec->label, spec->context, TEXT_VALUES);
    item.brief = text_build(b, spec->brief, spec->context, TEXT_VALUES);
    item.visible_if = visibility_of(b, spec);
    item.enabled_if = condition_build(b, spec->enabled_if);
    const char *shown = edited != NULL ? edited : spec->show;
    if (shown != NULL) {
        item.value = value_find(b, location_of(shown), shown);
    }
    item.label_above = menu->style.two_line && shown != NULL;
    if (spec->command.go != NULL) {
        command_t alone = {0};
        command_add_go(b, &alone, spec->command.go, STEP_GO);
        item.opens = starts_with_go(&alone);
    }
    step_t step = {.place = item.place};
    if (b->repeated != NULL && shown == NULL && !item.is_heading) {
        step.kind = STEP_SET;
        step.value = (value_ref_t){.value = b->repeated};
        step.number = b->repeated->min + b->repetition;
        LIST_ADD(b->arena, item.command, step);
    }
    if (item.editable && item.value.value != NULL) {
        value_mark_edited(b, item.value.value, item.place);
        LIST_ADD(b->arena, item.command, (step_t){STEP_EDIT, item.place, .value = item.value});
    } else if (submenu != NULL) {
        item.opens = true;
        LIST_ADD(b->arena, item.command,
                 (step_t){submenu->id != NULL ? STEP_GO : STEP_OPEN, item.place, .page = submenu});
    }
    item.command.provided = condition_both(b, item.visible_if, item.enabled_if);
    command_add_steps(b, &item.command, &spec->command);
    if (item.editable && item.command.count > 1) {
        item.after_edit = (command_t){item.command.at + 1, item.command.count - 1, NULL};
    }
    command_add_questions(b, &item.command, &spec->command, spec->label);
    item.command.provided = NULL; /* the menu sees to that for whatever is not put off */
    LIST_ADD(b->arena, menu->items, item);
}

static value_t *index_of(builder_t *b, const char *scalar) {
    value_t *index = value_find(b, location_of(scalar), scalar).value;
    if (index != NULL && !value_can_index(index)) {
        report_error(b->report, location_of(scalar),
                     "an item repeats over a value that could be an array's 'per', with at most %d "
                     "settings; '%s' is not one",
                     MAX_ELEMENTS, index->id);
        return NULL;
    }
    return index;
}

static void check_keys(builder_t *b, const spec_item_t *spec) {
    location_t place;
    const char *page_key = page_flow_key(&spec->flow, &place);
    if (page_key != NULL && spec->items == NULL) {
        report_error(b->report, place,
                     "'%s' applies only to a page; give it to the page, or to an item with 'items'",
                     page_key);
    }
    command_check_one(b, spec->place, &spec->command, spec, is_heading(spec));
    if (is_heading(spec) && spec->enabled_if != NULL) {
        report_error(b->report, location_of_key(spec->enabled_if),
                     "an item with only a label is a heading, which cannot be disabled; give it "
                     "something to do, or write 'visible_if'");
    }
    if (spec->menu_style != NULL && spec->items == NULL) {
        report_error(b->report, spec->menu_style->place,
                     "'menu_style' applies only to an item with 'items'");
    }
    if (spec->keys_count > 0 && spec->items == NULL) {
        report_error(
            b->report, spec->keys[0].place,
            "'keys' applies only to a page; give it to the menu, or to an item with 'items'");
    }
    const char *stray = spec->title != NULL ? spec->title : spec->wrap;
    if (stray != NULL && spec->items == NULL) {
        report_error(b->report, location_of_key(stray), "'%s' applies only to an item with 'items'",
                     stray == spec->title ? "title" : "wrap");
    }
    if (spec->id != NULL && spec->items == NULL) {
        (void)name_declare(b, &b->item_names, spec->id, "menu item", b);
    }
}

static void fill_menu(builder_t *b, page_t *menu, const spec_menu_t *spec,
                      const menu_style_t *inherited) {
    menu->style = menu_style_build(b, spec->menu_style, inherited);
    menu->title = text_build(b, spec->title, NULL, TEXT_VALUES);
    menu->by_application = key_flag(b, spec->by_application, false);
    page_flow_build(b, menu, &spec->flow);
    keys_build(b, menu, spec->keys, spec->keys_count);
    menu->wrap |= key_flag(b, spec->wrap, false);
    if (spec->items_count == 0) {
        report_error(b->report, location_of_collection(spec->items),
                     "a menu needs at least one item");
    }
    for (uint32_t i = 0; i < spec->items_count && b->item_count <= MAX_ITEMS; i++) {
        const spec_item_t *item = &spec->items[i];
        check_keys(b, item);
        page_t *submenu = item->items != NULL ? build_submenu(b, menu, item) : NULL;
        b->repeated = item->repeat != NULL ? index_of(b, item->repeat) : NULL;
        const int32_t last = b->repeated != NULL ? b->repeated->max - b->repeated->min : 0;
        for (int32_t repetition = 0; repetition <= last; repetition++) {
            b->repetition = (uint8_t)repetition;
            add_item(b, menu, item, submenu);
            if (b->item_count++ == MAX_ITEMS) {
                report_error(b->report, item->place, "a UI has at most %d items", MAX_ITEMS);
            }
        }
        b->repeated = NULL;
    }
    bool can_be_empty = menu->items.count > 0;
    for (size_t i = 0; i < menu->items.count; i++) {
        can_be_empty &= menu->items.at[i].visible_if != NULL;
    }
    menu->text = can_be_empty ? text_stock(b, "Empty", menu->place) : NULL;
}

void menus_build(builder_t *b) {
    for (uint32_t i = 0; i < b->scope->spec->menus_count; i++) {
        const spec_menu_t *spec = &b->scope->spec->menus[i];
        fill_menu(b, page_declared(b, PAGE_MENU, spec->id), spec, &b->model->menu_style);
    }
}
