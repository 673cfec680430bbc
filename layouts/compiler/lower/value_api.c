/* The typed getters, setters and change callbacks of a UI's values. */
#include "layouts/compiler/lower/host.h"
#include "widgets/services/notify.h"

#include <stdlib.h>
#include <string.h>

static const char *c_type(lower_t *l, const value_t *value) {
    if (value->type->is_enum) {
        return arena_format(l->arena, "%s_%s_t", l->model->name, value->id);
    }
    return value->type->c_type != NULL ? value->type->c_type : "int32_t";
}

static const char *parameter(lower_t *l, const value_t *value, const char *name) {
    if (value == NULL) {
        return "";
    }
    return arena_format(l->arena, ", %s%s%s", c_type(l, value), value->type->is_text ? "" : " ",
                        name);
}

static const char *as_type(lower_t *l, const value_t *value, const char *number) {
    if (value->type->is_flag) {
        return arena_format(l->arena, "%s != 0", number);
    }
    const char *type = c_type(l, value);
    return strcmp(type, "int32_t") == 0 ? number : arena_format(l->arena, "(%s)%s", type, number);
}

static void declare_options(lower_t *l, const value_t *value) {
    char *lines = NULL;
    size_t length = 0;
    FILE *text = open_memstream(&lines, &length);
    if (text == NULL) {
        report_error(l->report, value->place, "out of memory");
        return;
    }
    fputs("typedef enum {\n", text);
    for (size_t i = 0; i < value->options.count; i++) {
        const char *option = value->options.at[i];
        fprintf(text, "    %s,\n",
                api_constant(l->api, location_of(option), "%s_%s", value->id, option));
    }
    fprintf(text, "} %s;", api_name(l->api, value->place, "%s_t", value->id));
    fclose(text);
    api_declare(l->api, API_TYPES, NULL, arena_copy(l->arena, lines, length));
    free(lines);
}

static const char *describe(lower_t *l, const value_t *value) {
    static const char *const scales[] = {"", ", in tenths", ", in hundredths", ", in thousandths",
                                         ", in ten-thousandths"};
    const char *meaning = value->type->c_meaning;
    if (value->options.count > 0) {
        return value->id;
    }
    if (value->type->is_text) {
        return arena_format(l->arena, "%s: UTF-8 of up to %d characters, which the setter copies",
                            value->id, value->length);
    }
    if (value->type->any_setting != NULL) {
        return arena_format(l->arena, "%s: %s", value->id, meaning);
    }
    return arena_format(l->arena, "%s: %s to %s%s", value->id,
                        value_spelled(l->arena, value, value->min),
                        value_spelled(l->arena, value, value->max),
                        meaning != NULL ? meaning : scales[value->decimals]);
}

static void declare_access(lower_t *l, const value_t *value) {
    const bool is_text = value->type->is_text;
    const bool is_array = value->index != NULL;
    const char *where = arena_format(l->arena, "&ui->core, %s%s",
                                     table_root(l->out, value->lowered, "VALUE", value->id),
                                     is_array ? ", (int32_t)index" : "");
    const char *getter = is_array  ? is_text ? "access_get_text_at" : "access_get_at"
                         : is_text ? "text_get"
                                   : "value_get";
    const char *got = arena_format(l->arena, "fascia_%s(%s)", getter, where);
    const char *get = arena_format(l->arena, "return %s;", is_text ? got : as_type(l, value, got));
    const char *set = arena_format(l->arena, "fascia_access_set%s%s(%s, %svalue);",
                                   is_text ? "_text" : "", is_array ? "_at" : "", where,
                                   is_text || value->type->is_decimal ? "" : "(int32_t)");
    const char *index = parameter(l, value->index, "index");
    api_function(l->api, API_VALUES, describe(l, value), c_type(l, value),
                 api_name(l->api, value->place, "get_%s", value->id), index, get);
    api_function(l->api, API_VALUES, NULL, "void",
                 api_name(l->api, value->place, "set_%s", value->id),
                 arena_format(l->arena, "%s%s", index, parameter(l, value, "value")), set);
    if (value->optional) {
        api_function(l->api, API_VALUES,
                     "False while it is unset. The getter then returns one more than the max.",
                     "bool", api_name(l->api, value->place, "has_%s", value->id), index,
                     arena_format(l->arena, "return %s <= %ld;", got, (long)value->max));
        api_function(l->api, API_VALUES, "A setter outside the range does the same.", "void",
                     api_name(l->api, value->place, "unset_%s", value->id), index,
                     arena_format(l->arena, "fascia_access_set%s(%s, INT32_MAX);",
                                  is_array ? "_at" : "", where));
    }
}

static void declare_change(lower_t *l, dispatcher_t *dispatcher, const value_t *value) {
    const char *name = api_name(l->api, value->place, "on_change_%s", value->id);
    api_function(l->api, API_CALLBACKS,
                 value->callback == 0
                     ? "Called before the user changes the value. False refuses the change."
                     : NULL,
                 "bool", name,
                 arena_format(l->arena, "%s%s", parameter(l, value->index, "index"),
                              parameter(l, value, "value")),
                 NULL);
    const char *index = value->index != NULL
                            ? arena_format(l->arena, ", %s", as_type(l, value->index, "index"))
                            : "";
    const char *proposed = !value->type->is_text ? as_type(l, value, "number")
                           : value->edited       ? "ui->edit_bytes"
                                                 : "\"\"";
    if (value_hears_remote_text(value)) {
        proposed = arena_format(
            l->arena, "ui->remote_proposal.text != NULL ? ui->remote_proposal.text : %s", proposed);
    }
    LIST_ADD(l->arena, dispatcher->cases,
             arena_format(l->arena, "return %s(ui%s, %s);", name, index, proposed));
}

static void declare_notifications(lower_t *l) {
    size_t count = 0;
    for (size_t i = 0; i < l->model->values.count; i++) {
        count += l->model->values.at[i]->notify;
    }
    if (count == 0) {
        return;
    }
    dispatcher_t *dispatcher = api_dispatcher(
        l->api, "void fascia_dispatch_changed(fascia_ui_t *core, uint16_t which)", NULL, NULL);
    fascia_link_t *values = ARRAY(l->out, link, count + 1);
    for (size_t i = 0; i < l->model->values.count; i++) {
        const value_t *value = l->model->values.at[i];
        if (value->notify) {
            const char *name = api_name(l->api, value->place, "on_changed_%s", value->id);
            api_function(l->api, API_CALLBACKS,
                         dispatcher->cases.count == 0
                             ? "Called after any change of the value but one by its own setter."
                             : NULL,
                         "void", name, "", NULL);
            values[dispatcher->cases.count].target = value->lowered;
            LIST_ADD(l->arena, dispatcher->cases, arena_format(l->arena, "%s(ui);\nbreak;", name));
        }
    }
    fascia_notifier_t *notifier = TABLE(l->out, notifier);
    notifier->service.ticker = FUNCTION(l->out, fascia_notifier_tick);
    notifier->values = values;
    notifier->callback = FUNCTION_AS(l->out, host_changed, "fascia_dispatch_changed");
    LIST_ADD(l->arena, l->services, &notifier->service);
}

void values_declare(lower_t *l) {
    dispatcher_t *dispatcher = NULL;
    for (size_t i = 0; i < l->model->values.count; i++) {
        const value_t *value = l->model->values.at[i];
        if (value->type->is_enum) {
            declare_options(l, value);
        }
        declare_access(l, value);
        if (value->on_change && dispatcher == NULL) {
            dispatcher =
                api_dispatcher(l->api,
                               "bool fascia_dispatch_change(fascia_ui_t *core, uint16_t which, "
                               "fascia_number_t index, fascia_number_t number)",
                               "(void)index;\n(void)number;", "return true;");
        }
        if (value->on_change) {
            declare_change(l, dispatcher, value);
        }
    }
    declare_notifications(l);
}
