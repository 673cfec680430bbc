/* The edited field is the place in the text, and ui->draft where the wheel stands. */
#include "widgets/editors/text_editor.h"

enum { UNTOUCHED = -1, FASTEST_WHEEL = 2 };

static fascia_keyboard_ref_t keyboard_of(fascia_value_ref_t value) {
    return fascia_text_format_keyboard(fascia_text_format_of(value));
}

static uint16_t letters_of(fascia_keyboard_ref_t keyboard) {
    return (uint16_t)(fascia_keyboard_last(keyboard) - FASCIA_TOOL_DONE);
}

static char *draft_text(fascia_ui_t *ui, fascia_value_ref_t value) {
    return fascia_ui_state(ui, fascia_keyboard_draft_offset(keyboard_of(value)));
}

static bool continues(uint8_t byte) {
    return (byte & 0xC0) == 0x80;
}

static char *skip_characters(char *text, uint8_t characters) {
    for (; characters > 0 && *text != '\0'; characters--) {
        while (continues((uint8_t) * ++text)) {
        }
    }
    return text;
}

static char *draft_at(fascia_ui_t *ui, uint8_t place) {
    return skip_characters(draft_text(ui, ui->editing), place);
}

/* The bytes of the alphabet's letter, which may be followed by others. */
static fascia_text_t letter_at(fascia_keyboard_ref_t keyboard, uint16_t index) {
    fascia_text_t letter = fascia_keyboard_alphabet(keyboard);
    if (!fascia_keyboard_is_wide(keyboard)) {
        return letter + index;
    }
    for (; index > 0; index--) {
        while (continues(*++letter)) {
        }
    }
    return letter;
}

/* Where the wheel stands for a character: just before the alphabet, if it is not in it. */
static uint16_t wheel_index_of(fascia_keyboard_ref_t keyboard, const char *text) {
    fascia_text_t letter = fascia_keyboard_alphabet(keyboard);
    for (uint16_t index = 0; *letter != 0; index++) {
        const uint8_t *byte = (const uint8_t *)text;
        bool same = true;
        do {
            same = same && *byte++ == *letter;
        } while (continues(*++letter));
        if (same) {
            return index;
        }
    }
    return (uint16_t)fascia_keyboard_last(keyboard);
}

static void copy_text(char *to, const char *from) {
    while ((*to++ = *from++) != '\0') {
    }
}

static void remove_character(char *at) {
    copy_text(at, skip_characters(at, 1));
}

static void insert_letter(char *at, fascia_text_t letter) {
    do {
        char *byte = at++;
        for (char carried = (char)*letter++; carried != '\0';) {
            /* NOLINTNEXTLINE(clang-analyzer-core.uninitialized.Assign): no letter is empty */
            const char moved = *byte;
            *byte++ = carried;
            carried = moved;
        }
        *byte = '\0';
    } while (continues(*letter));
}

static bool draft_is_full(fascia_ui_t *ui) {
    const uint8_t length = fascia_text_format_length(fascia_text_format_of(ui->editing));
    return *draft_at(ui, (uint8_t)(length - 1)) != '\0';
}

/* Past the last character the wheel starts at "done". */
static void move_to_place(fascia_ui_t *ui, uint8_t place) {
    *fascia_edited_field(ui) = place;
    ui->draft = UNTOUCHED;
    if (*draft_at(ui, place) == '\0') {
        ui->draft = fascia_keyboard_last(keyboard_of(ui->editing));
    }
}

static void turn_wheel(fascia_ui_t *ui, fascia_keyboard_ref_t keyboard, int8_t direction) {
    const char *at = draft_at(ui, *fascia_edited_field(ui));
    const uint16_t first = *at == '\0' && draft_is_full(ui) ? letters_of(keyboard) : 0;
    const uint16_t last = (uint16_t)fascia_keyboard_last(keyboard);
    uint16_t index = ui->draft < 0 ? wheel_index_of(keyboard, at) : (uint16_t)ui->draft;
    uint8_t steps = (uint8_t)(ui->speed < FASTEST_WHEEL ? ui->speed + 1 : 1 << FASTEST_WHEEL);
    do {
        if (direction > 0) {
            index = index == last ? first : (uint16_t)(index + 1);
        } else {
            index = index == first ? last : (uint16_t)(index - 1);
        }
    } while (--steps > 0 && index < letters_of(keyboard));
    ui->draft = (fascia_number_t)index;
}

/* Writes the letter that the wheel shows, if it shows one. Returns whether there is a character. */
static bool take_letter(fascia_ui_t *ui, fascia_keyboard_ref_t keyboard) {
    char *at = draft_at(ui, *fascia_edited_field(ui));
    const uint16_t index = (uint16_t)ui->draft;
    if (index < letters_of(keyboard)) {
        remove_character(at);
        insert_letter(at, letter_at(keyboard, index));
    }
    return *at != '\0';
}

static void use_tool(fascia_ui_t *ui, fascia_keyboard_ref_t keyboard, uint8_t tool) {
    const uint16_t wheel = (uint16_t)ui->draft;
    uint8_t place = *fascia_edited_field(ui);
    if (place > 0 && (tool == FASCIA_TOOL_LEFT ||
                      (tool == FASCIA_TOOL_DELETE && *draft_at(ui, place) == '\0'))) {
        place--;
    }
    char *at = draft_at(ui, place);
    if (tool == FASCIA_TOOL_DELETE) {
        remove_character(at);
    } else if (tool == FASCIA_TOOL_INSERT && !draft_is_full(ui)) {
        insert_letter(at, fascia_keyboard_alphabet(keyboard));
    }
    move_to_place(ui, place);
    if (tool != FASCIA_TOOL_INSERT && *draft_at(ui, 0) != '\0') { /* so that a press repeats it */
        ui->draft = (fascia_number_t)wheel;
    }
}

fascia_outcome_t fascia_text_edit(fascia_ui_t *ui, fascia_value_ref_t value, fascia_event_t event) {
    const fascia_keyboard_ref_t keyboard = keyboard_of(value);
    const int8_t direction = fascia_event_raise(event);
    const uint16_t tool = (uint16_t)((uint16_t)ui->draft - letters_of(keyboard));
    if (event == FASCIA_EVENT_NONE) {
        copy_text(draft_text(ui, value), fascia_text_get(ui, value));
        move_to_place(ui, 0);
    } else if (direction != 0) {
        turn_wheel(ui, keyboard, direction);
    } else if (event == FASCIA_EVENT_LEFT && *fascia_edited_field(ui) > 0) {
        (void)take_letter(ui, keyboard);
        move_to_place(ui, (uint8_t)(*fascia_edited_field(ui) - 1));
    } else if (fascia_event_leaves(event)) {
        return FASCIA_EDIT_CANCELLED;
    } else if (event != FASCIA_EVENT_SELECT || tool >= FASCIA_TOOLS) {
        move_to_place(ui, (uint8_t)(*fascia_edited_field(ui) + take_letter(ui, keyboard)));
    } else if (tool == FASCIA_TOOL_DONE) {
        return FASCIA_EDIT_CONFIRMED;
    } else {
        use_tool(ui, keyboard, (uint8_t)tool);
    }
    return FASCIA_EDIT_GOES_ON;
}

void fascia_text_confirm(fascia_ui_t *ui, fascia_value_ref_t value) {
    fascia_text_set(ui, value, draft_text(ui, value));
}

int16_t fascia_text_print_draft(fascia_ui_t *ui, fascia_value_ref_t value) {
    const fascia_keyboard_ref_t keyboard = keyboard_of(value);
    const fascia_charset_ref_t charset = fascia_text_format_charset(fascia_text_format_of(value));
    const char *rest =
        fascia_pen_utf8(ui, charset, draft_text(ui, value), *fascia_edited_field(ui));
    const int16_t caret = ui->pen.column;
    const uint16_t index = (uint16_t)ui->draft;
    if (index < letters_of(keyboard)) {
        char letter[FASCIA_LONGEST_CHARACTER + 1];
        letter[0] = '\0';
        insert_letter(letter, letter_at(keyboard, index));
        (void)fascia_pen_utf8(ui, charset, letter, 1);
        rest = draft_at(ui, (uint8_t)(*fascia_edited_field(ui) + 1));
    } else if (ui->draft >= 0) {
        fascia_pen_listed(ui, fascia_keyboard_tools(keyboard),
                          (uint16_t)(index - letters_of(keyboard)));
    }
    (void)fascia_pen_utf8(ui, charset, rest, UINT8_MAX);
    return caret;
}
