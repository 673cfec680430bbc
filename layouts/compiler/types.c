/* The types of values and widgets. A new one takes one line here. */
#include "layouts/compiler/compiler.h"

/* clang-format off */
#define EACH_VALUE(X) \
    X(number) X(toggle) X(choice) X(text) X(time) X(date) X(duration) X(ipv4) \
    X(language)
#define EACH_WIDGET(X) \
    X(text) X(scroll) X(bar) X(graph) X(big_digits) X(spinner) X(indicator) \
    X(custom) X(field) X(turns)
/* clang-format on */

#define DECLARE_VALUE(name) extern const value_type_t name##_type;
#define DECLARE_WIDGET(name) extern const widget_type_t name##_widget;
#define LIST_VALUE(name) &name##_type,
#define LIST_WIDGET(name) &name##_widget,

EACH_VALUE(DECLARE_VALUE)
EACH_WIDGET(DECLARE_WIDGET)

const value_type_t *const value_types[] = {EACH_VALUE(LIST_VALUE) NULL};
const widget_type_t *const widget_types[] = {EACH_WIDGET(LIST_WIDGET) NULL};
