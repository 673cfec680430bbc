/* Printing and editing a text. At each place the keys turn a wheel of the alphabet and four tools,
 * and select takes what shows. ui->field is the place, and ui->draft where the wheel stands. */
#include <fascia/internal/editor.h>

typedef const FASCIA_FLASH fascia_text_format_t *format_ref_t;
typedef const FASCIA_FLASH fascia_keyboard_t *keyboard_ref_t;

enum { UNTOUCHED = -1, LONGEST_CHARACTER = 4, FASTEST = 2 };

void fascia_text_print(fascia_pen_t *pen, fascia_value_ref_t value, int32_t number) {
    (void)number;
    fascia_pen_utf8(pen, ((format_ref_t)value->format)->charset, fascia_text_get(pen->ui, value));
}

static keyboard_ref_t keyboard_of(fascia_value_ref_t value) {
    return ((format_ref_t)value->format)->keyboard;
}

static char *buffer_of(fascia_ui_t *ui, fascia_value_ref_t value) {
    return fascia_ui_state(ui, keyboard_of(value)->draft_offset);
}

static char *skip(char *text, uint8_t characters) {
    for (; characters > 0 && *text != '\0'; characters--) {
        while (((uint8_t) * ++text & 0xC0) == 0x80) {
        }
    }
    return text;
}

static uint32_t next_letter(const FASCIA_FLASH uint8_t **alphabet) {
    char bytes[LONGEST_CHARACTER + 1] = {0};
    uint8_t count = 0;
    do {
        bytes[count++] = (char)*(*alphabet)++;
    } while ((**alphabet & 0xC0) == 0x80);
    const char *text = bytes;
    return fascia_utf8_next(&text);
}

static uint32_t letter_at(keyboard_ref_t keyboard, uint16_t index) {
    const FASCIA_FLASH uint8_t *alphabet = keyboard->alphabet;
    for (; index > 0; index--) {
        while ((*++alphabet & 0xC0) == 0x80) {
        }
    }
    return next_letter(&alphabet);
}

/* Where the wheel stands for a character: just before the alphabet, if it is not in it. */
static uint16_t index_of(keyboard_ref_t keyboard, const char *text) {
    const uint32_t character = fascia_utf8_next(&text);
    const FASCIA_FLASH uint8_t *alphabet = keyboard->alphabet;
    for (uint16_t index = 0; index < keyboard->letters; index++) {
        if (next_letter(&alphabet) == character) {
            return index;
        }
    }
    return (uint16_t)(keyboard->letters + FASCIA_TOOL_DONE);
}

static void remove_character(char *at) {
    for (const char *rest = skip(at, 1); (*at = *rest) != '\0'; rest++) {
        at++;
    }
}

static void insert_character(char *at, uint32_t character) {
    char bytes[LONGEST_CHARACTER];
    uint8_t count = fascia_utf8_encode(bytes, character);
    for (char *end = skip(at, UINT8_MAX) + 1; end-- != at;) {
        end[count] = *end;
    }
    while (count-- > 0) {
        at[count] = bytes[count];
    }
}

static bool is_full(fascia_ui_t *ui, fascia_value_ref_t value) {
    const uint8_t length = ((format_ref_t)value->format)->length;
    return *skip(buffer_of(ui, value), (uint8_t)(length - 1)) != '\0';
}

/* Past the last character the wheel starts at "done". */
static void move_to(fascia_ui_t *ui, fascia_value_ref_t value, uint8_t place) {
    const bool at_end = *skip(buffer_of(ui, value), place) == '\0';
    ui->field = place;
    ui->draft = at_end ? (int32_t)keyboard_of(value)->letters + FASCIA_TOOL_DONE : UNTOUCHED;
}

static void turn(fascia_ui_t *ui, fascia_value_ref_t value, int8_t direction) {
    const keyboard_ref_t keyboard = keyboard_of(value);
    const char *at = skip(buffer_of(ui, value), ui->field);
    const uint16_t first = *at == '\0' && is_full(ui, value) ? keyboard->letters : 0;
    const uint16_t last = (uint16_t)(keyboard->letters + FASCIA_TOOL_DONE);
    uint16_t index = ui->draft == UNTOUCHED ? index_of(keyboard, at) : (uint16_t)ui->draft;
    uint8_t steps = (uint8_t)(1U << (ui->speed < FASTEST ? ui->speed : FASTEST));
    do {
        if (direction > 0) {
            index = index == last ? first : (uint16_t)(index + 1);
        } else {
            index = index == first ? last : (uint16_t)(index - 1);
        }
    } while (--steps > 0 && index < keyboard->letters);
    ui->draft = index;
}

/* Writes the letter that the wheel shows, if it shows one. Returns whether there is a character. */
static bool take_letter(fascia_ui_t *ui, fascia_value_ref_t value) {
    char *at = skip(buffer_of(ui, value), ui->field);
    if (ui->draft != UNTOUCHED && ui->draft < keyboard_of(value)->letters) {
        remove_character(at);
        insert_character(at, letter_at(keyboard_of(value), (uint16_t)ui->draft));
    }
    return *at != '\0';
}

static void use_tool(fascia_ui_t *ui, fascia_value_ref_t value, uint8_t tool) {
    char *text = buffer_of(ui, value);
    const int32_t wheel = ui->draft;
    uint8_t place = ui->field;
    if (place > 0 &&
        (tool == FASCIA_TOOL_LEFT || (tool == FASCIA_TOOL_DELETE && *skip(text, place) == '\0'))) {
        place--;
    }
    if (tool == FASCIA_TOOL_DELETE) {
        remove_character(skip(text, place));
    } else if (tool == FASCIA_TOOL_INSERT && !is_full(ui, value)) {
        insert_character(skip(text, place), letter_at(keyboard_of(value), 0));
    }
    move_to(ui, value, place);
    if (tool != FASCIA_TOOL_INSERT && *text != '\0') { /* so that pressing again repeats it */
        ui->draft = wheel;
    }
}

static void begin(fascia_ui_t *ui, fascia_value_ref_t value) {
    char *draft = buffer_of(ui, value);
    for (const char *text = fascia_text_get(ui, value); (*draft = *text) != '\0'; text++) {
        draft++;
    }
    move_to(ui, value, 0);
}

fascia_outcome_t fascia_text_edit(fascia_ui_t *ui, fascia_value_ref_t value, fascia_event_t event) {
    const int8_t direction = fascia_event_raise(event);
    if (event == FASCIA_EVENT_NONE) {
        begin(ui, value);
        return FASCIA_EDIT_GOES_ON;
    }
    const int32_t tool = ui->draft - keyboard_of(value)->letters;
    if (direction != 0) {
        turn(ui, value, direction);
    } else if (event == FASCIA_EVENT_LEFT && ui->field > 0) {
        (void)take_letter(ui, value);
        move_to(ui, value, (uint8_t)(ui->field - 1));
    } else if (fascia_event_leaves(event)) {
        return FASCIA_EDIT_CANCELLED;
    } else if (event != FASCIA_EVENT_SELECT || tool < 0) {
        move_to(ui, value, (uint8_t)(ui->field + take_letter(ui, value)));
    } else if (tool == FASCIA_TOOL_DONE) {
        return FASCIA_EDIT_CONFIRMED;
    } else {
        use_tool(ui, value, (uint8_t)tool);
    }
    return FASCIA_EDIT_GOES_ON;
}

void fascia_text_confirm(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number) {
    (void)number;
    fascia_text_set(ui, value, buffer_of(ui, value));
}

int16_t fascia_text_print_draft(fascia_pen_t *pen, fascia_value_ref_t value) {
    fascia_ui_t *ui = pen->ui;
    const keyboard_ref_t keyboard = keyboard_of(value);
    const FASCIA_FLASH fascia_charset_t *charset = ((format_ref_t)value->format)->charset;
    const char *text = buffer_of(ui, value);
    char *at = skip(buffer_of(ui, value), ui->field);
    const int16_t start = pen->column;
    while (text != at) {
        text = fascia_pen_first(pen, charset, text);
    }
    const int16_t caret = (int16_t)(pen->column - start);
    if (ui->draft >= keyboard->letters) {
        (void)fascia_pen_text(pen, keyboard->tools[ui->draft - keyboard->letters]);
    } else if (ui->draft != UNTOUCHED) {
        fascia_pen_character(pen, charset, letter_at(keyboard, (uint16_t)ui->draft));
        text = skip(at, 1);
    }
    fascia_pen_utf8(pen, charset, text);
    return caret;
}
