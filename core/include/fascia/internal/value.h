/* Values: where they live, their limits, and the course of an edit. */
#ifndef FASCIA_INTERNAL_VALUE_H
#define FASCIA_INTERNAL_VALUE_H

#include <fascia/internal/utf8.h>

typedef const FASCIA_FLASH fascia_value_t *fascia_value_ref_t;

typedef FASCIA_BYTE_ENUM{
    FASCIA_EDIT_GOES_ON, FASCIA_EDIT_CONFIRMED, FASCIA_EDIT_CANCELLED,
    FASCIA_EDIT_CLOSED, /* either way, and the value has its setting already */
} fascia_outcome_t;

/* Changes ui->draft by an event. FASCIA_EVENT_NONE starts the edit. */
typedef fascia_outcome_t fascia_editor_t(fascia_ui_t *ui, fascia_value_ref_t value,
                                         fascia_event_t event);
typedef void fascia_printer_t(fascia_pen_t *pen, fascia_value_ref_t value, int32_t number);

/* The code that a value needs, and no more. Values that need the same share one. */
typedef struct {
    fascia_printer_t *print;
    /* Optional: prints the draft, and returns the column that the cursor belongs in. */
    int16_t (*print_draft)(fascia_pen_t *pen, fascia_value_ref_t value);
    fascia_editor_t *edit;
    uint8_t *(*locate)(fascia_ui_t *ui, fascia_value_ref_t value);
    int32_t (*limit)(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);
    void (*set)(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);
} fascia_value_ops_t;

typedef FASCIA_BYTE_ENUM{
    FASCIA_LIVE_START,
    FASCIA_LIVE_BEFORE_STEP,
    FASCIA_LIVE_AFTER_STEP,
    FASCIA_LIVE_CANCEL,
} fascia_live_moment_t;

/* What few values need. */
typedef struct fascia_rules {
    fascia_editor_t *edit; /* the editor that fascia_ruled_edit wraps */
    bool (*accept)(fascia_ui_t *ui, uint16_t callback, int32_t index, int32_t number);
    fascia_value_ref_t index; /* of an array: the value that picks the element */
    fascia_value_ref_t at_least, at_most;
    /* Of a leader or a follower: its kind's `set`, less taking others along. */
    void (*store)(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);
    const FASCIA_FLASH fascia_value_ref_t *followers; /* and theirs in turn; ends with NULL */
    /* Of a live leader: fascia_followers_track. */
    void (*track)(fascia_ui_t *ui, const FASCIA_FLASH struct fascia_rules *rules,
                  fascia_live_moment_t moment);
    int32_t fixed_index; /* of a value that is one element */
    uint16_t callback;
    uint16_t question_offset; /* with `accept`: of the fascia_change_state_t */
    uint16_t original_offset; /* of a live value: an int32_t that cancelling restores */
    uint16_t followed_offset; /* of a live leader: two copies of each element of its followers */
    bool least_wins;          /* when at_least and at_most cross */
} fascia_rules_t;

typedef struct {
    const FASCIA_FLASH fascia_charset_t *charset;
    const FASCIA_FLASH struct fascia_keyboard *keyboard; /* if it is edited */
    uint8_t length;                                      /* in characters */
} fascia_text_format_t;

/* A number is stored less its minimum, low byte first. A text is UTF-8 that ends in a NUL. */
struct fascia_value {
    const FASCIA_FLASH fascia_value_ops_t *kind;
    const FASCIA_FLASH fascia_rules_t *rules;
    const FASCIA_FLASH void *format; /* what its printer needs, such as a unit or labels */
    int32_t min, max;
    uint32_t step; /* 0 for a text */
    uint16_t offset;
    uint16_t size; /* of one element */
    uint8_t decimals;
    uint8_t fastest; /* the highest speed of an event that its range can use */
    uint8_t effects; /* of a change */
};

int32_t fascia_value_get(fascia_ui_t *ui, fascia_value_ref_t value);

/* Keeps to the limits. Leaves an edit under way alone. */
static inline void fascia_value_set(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number) {
    value->kind->set(ui, value, number);
}

void fascia_value_print(fascia_pen_t *pen, fascia_value_ref_t value);

/* The cells that fascia_value_print takes. Leaves the pen as it was. */
int16_t fascia_value_width(fascia_pen_t *pen, fascia_value_ref_t value);

/* The nearest number that the value may have just now. */
int32_t fascia_value_limit(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);

/* On the bytes of one element. `number` must be from min to max; true if it differs from the old.
 */
int32_t fascia_value_read(fascia_value_ref_t value, const uint8_t *bytes);
bool fascia_value_write(fascia_value_ref_t value, uint8_t *bytes, int32_t number);

/* How far `number` is along the range: 0 only at the minimum, `steps` only at the maximum. */
uint16_t fascia_scaled(int32_t number, int32_t min, int32_t max, uint16_t steps);

static inline uint16_t fascia_value_scaled(fascia_value_ref_t value, int32_t number,
                                           uint16_t steps) {
    return fascia_scaled(number, value->min, value->max, steps);
}

/* The plain members of a kind. */
uint8_t *fascia_value_locate(fascia_ui_t *ui, fascia_value_ref_t value);
int32_t fascia_value_clamp(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);
void fascia_value_store(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);

/* Arrays. fascia_array_aim makes `index`, kept to its range, the current one with no other effect.
 * It returns what fascia_array_restore needs to undo that. */
uint8_t *fascia_array_locate(fascia_ui_t *ui, fascia_value_ref_t value);
uint8_t fascia_array_aim(fascia_ui_t *ui, fascia_value_ref_t value, int32_t index);
void fascia_array_restore(fascia_ui_t *ui, fascia_value_ref_t value, uint8_t element);

/* The `set` of an index. Moving it cancels an edit of the element that it picked. */
void fascia_index_store(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);

/* Limits that follow other values. */
int32_t fascia_follower_clamp(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);
void fascia_leader_store(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);
void fascia_followers_settle(fascia_ui_t *ui, const FASCIA_FLASH fascia_value_ref_t *followers);

/* Dates are the number YYYYMMDD. */
uint8_t fascia_days_in_month(uint16_t year, uint8_t month);
int32_t fascia_date_clamp(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);

/* Texts. Setting cuts to the length, and replaces what is outside the charset. */
const char *fascia_text_get(fascia_ui_t *ui, fascia_value_ref_t value);
void fascia_text_set(fascia_ui_t *ui, fascia_value_ref_t value, const char *text);

/* Passes an event to the edit under way, if there is one. */
void fascia_edit_handle(fascia_ui_t *ui, fascia_event_t event);

/* A change by the user. False if the value's change callback refuses it. */
bool fascia_value_change(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);

/* For the setter of a value with a change callback: a setting made in that callback stands. */
void fascia_value_overrule(fascia_ui_t *ui, fascia_value_ref_t value);

/* Adds `live` and the change callback to any editor. */
fascia_editor_t fascia_ruled_edit;

/* Lets the cancel of a live edit bring back the followers that it took along. */
void fascia_followers_track(fascia_ui_t *ui, const FASCIA_FLASH fascia_rules_t *rules,
                            fascia_live_moment_t moment);

#endif
