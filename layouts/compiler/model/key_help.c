#include "layouts/compiler/model/key_help.h"

#include "drivers/terminal/controls.h"
#include "layouts/compiler/compiler.h"
#include "layouts/compiler/model/stock.h"

#include <string.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

typedef struct {
    const char *key; /* SECTION.KEY, or a bare key for every section without its own */
    const char *description;
    const char *const *words;
    const char *(*word_at)(size_t index); /* NULL past the end; "" is passed over */
} help_t;

static const char *const flag[] = {"true", "false", NULL};
static const char *const sizes[] = {"1x16", "2x16", "2x20", "4x20", NULL};

static const char *module_at(size_t index) {
    return panel_at(index) != NULL ? panel_at(index)->name : NULL;
}

static const char *stock_name_at(size_t index) {
    return stock_layout_at(index).name;
}

static const char *value_type_at(size_t index) {
    return value_types[index] != NULL ? value_types[index]->name : NULL;
}

static const char *widget_at(size_t index) {
    return widget_types[index] != NULL ? widget_types[index]->name : NULL;
}

static const char *icon_at(size_t index) {
    const font_glyph_t *glyph = font_glyph_at(index);
    if (glyph == NULL) {
        return NULL;
    }
    return glyph->name != NULL ? glyph->name : "";
}

static const help_t helps[] = {
    {".fascia", .description = "The format version", .words = WORDS("1")},
    {".name", .description = "The prefix of the generated names and files"},
    {".display", .description = "The module, by name or by its parts"},
    {".input", .description = "The keys or the knob; an encoder if absent"},
    {".home", .description = "The first screen, menu or list"},
    {".start", .description = "A page that opens over home at power-on"},
    {".idle", .description = "What happens when nobody touches the panel"},
    {".settings", .description = "When persistent values are saved"},
    {".languages", .description = "The source language first, then its translations"},
    {".include", .description = "More files, or stock layouts"},
    {".values", .description = "What the UI shows and edits"},
    {".menus", .description = "Pages that are lists of items"},
    {".screens", .description = "Pages that are made of widgets"},
    {".indicators", .description = "Icons that light on a condition"},
    {".glyphs", .description = "Your own 5x8 characters and icons"},
    {".dialogs", .description = "Pages of text, with buttons"},
    {".alerts", .description = "Dialogs that a condition raises"},
    {".toasts", .description = "Short messages that leave by themselves"},
    {".lists", .description = "Pages whose entries the application supplies"},
    {"display.module", .description = "A module of the catalogue", .word_at = module_at},
    {"display.size", .description = "Rows x columns", .words = sizes},
    {"display.controller", .description = "The controller chip", .words = panel_controller_names},
    {"display.bus", .description = "How the module is wired", .words = panel_bus_names},
    {"display.rom", .description = "The character ROM", .words = panel_rom_names},
    {"display.clock", .description = "The bus clock, such as 400kHz"},
    {"display.address", .description = "The I2C address, such as 0x3C"},
    {"display.voltage", .description = "The supply in volts", .words = WORDS("3", "5")},
    {"display.wiring", .description = "How a 1x16 is wired", .words = WORDS("split", "straight")},
    {"display.icons", .description = "A known glass with icons", .words = panel_glass_names},
    {"display.icon_map", .description = "The segments of any other glass with icons"},
    {"display.heal", .description = "The time within which the whole display is restored"},
    {"display.slots", .description = "The custom glyphs that the glass has",
     .words = WORDS("6", "8")},
    {"display.busy_flag", .description = "Read the busy flag of a parallel bus", .words = flag},
    {"display.backpack", .description = "A PCF8574's pin map", .words = panel_backpack_names},
    {"icon_map.name", .description = "What an indicator's icon calls it"},
    {"icon_map.address", .description = "Its address in icon RAM"},
    {"icon_map.mask", .description = "Its bits at that address"},
    {"icon_map.level", .description = "0 is lit with the icon; 1 and up fill a level icon"},
    {"input.scheme", .description = "The controls that the panel has", .words = scheme_names},
    {"input.decode", .description = "Decode raw pins; off if the program posts events itself",
     .words = flag},
    {"input.debounce", .description = "The time for which a key must be steady"},
    {"input.hold", .description = "The time after which a press is a hold"},
    {"input.acceleration", .description = "Take larger steps on a fast turn or a long press",
     .words = flag},
    {"input.transitions", .description = "The encoder's changes of state in one detent",
     .words = WORDS("1", "2", "4")},
    {"input.reverse", .description = "Swap the encoder's directions", .words = flag},
    {"input.repeat", .description = "The time between the repeats of a held key"},
    {"input.double_click", .description = "The time within which two clicks are one double click"},
    {"input.ladder", .description = "Keys on one analogue pin"},
    {"ladder.key", .description = "The key",
     .words = WORDS("none", "select", "up", "down", "left", "right", "back", "next")},
    {"ladder.level", .description = "The reading while it is pressed"},
    {"idle.home", .description = "The time after which the UI goes home"},
    {"idle.backlight", .description = "The time after which the backlight goes off"},
    {"idle.saver", .description = "The time after which the screen saver starts"},
    {"idle.screen",
     .description = "The screen that the saver shows; otherwise the display goes off"},
    {"settings.delay", .description = "The time from the last change to saving"},
    {"settings.longest_delay",
     .description = "The time from the first change to saving, even if changes go on"},
    {"languages.id", .description = "Such as de or pt-BR"},
    {"languages.po", .description = "Its gettext file; the first language has none"},
    {"languages.label", .description = "Its name in a menu, which is never translated"},
    {"include.file", .description = "A path from this file, or the name of a stock layout",
     .word_at = stock_name_at},
    {"include.prefix", .description = "Goes before each id that the file declares"},
    {"include.bind", .description = "Ties the file's names to this one's"},
    {"bind.value", .description = "A value of the included file"},
    {"bind.page", .description = "A page that the included file goes to"},
    {"bind.action", .description = "An action of the included file"},
    {"bind.to", .description = "What this file calls it"},
    {"bind.text", .description = "A fixed text for the value's placeholder"},
    {"values.type", .description = "What it holds", .word_at = value_type_at},
    {"values.default", .description = "Its setting at power-on"},
    {"values.persist", .description = "Keep it in storage", .words = flag},
    {"values.per", .description = "The id of an index, which makes this an array"},
    {"values.live", .description = "Apply each step of an edit at once", .words = flag},
    {"values.on_change", .description = "Ask the application before the user changes it",
     .words = flag},
    {"values.controls", .description = "What of the display it sets",
     .words = WORDS("backlight", "contrast")},
    {"values.min", .description = "The lowest setting, or a value that this limit follows"},
    {"values.max", .description = "The highest setting, or a value that this limit follows"},
    {"values.decimals", .description = "The digits after the point",
     .words = WORDS("0", "1", "2", "3", "4")},
    {"values.step", .description = "What one detent adds"},
    {"values.unit", .description = "A text that follows the digits"},
    {"values.editor", .description = "Edit by steps, or one digit at a time",
     .words = WORDS("steps", "digits")},
    {"values.hex", .description = "Show it in hex", .words = flag},
    {"values.digits", .description = "Pad with zeros to so many digits"},
    {"values.sign", .description = "Show + too", .words = flag},
    {"values.length", .description = "Of a text, in characters"},
    {"values.alphabet", .description = "The characters that a text's editor offers"},
    {"values.hours", .description = "The hours of the clock face", .words = WORDS("24", "12")},
    {"values.seconds", .description = "Show and edit the seconds", .words = flag},
    {"values.order", .description = "Of a date's year, month and day",
     .words = WORDS("ymd", "dmy", "mdy")},
    {"values.options", .description = "A choice's names, which stay the same across versions"},
    {"values.labels", .description = "What is shown for each option"},
    {"items.short", .description = "A label for where the full one does not fit"},
    {"items.enabled_if", .description = "A condition, without which it is marked and does nothing"},
    {"items.edit", .description = "A value to show and edit"},
    {"items.show", .description = "A value only to show"},
    {"items.repeat", .description = "An index: the item appears once for each setting"},
    {"screens.after", .description = "The time without events after which it moves on"},
    {"screens.then", .description = "The page that takes its place after that time",
     .words = WORDS("back", "home")},
    {"screens.keys", .description = "What events do here"},
    {"screens.layouts", .description = "Its widgets, for each size of display"},
    {"keys.key", .description = "The event", .words = controls_event_names},
    {"layouts.size", .description = "The least display that it needs", .words = sizes},
    {"layouts.double_height", .description = "One row, twice as tall, on an ST7032", .words = flag},
    {"layouts.widgets", .description = "What is drawn"},
    {"widgets.type", .description = "The kind of widget", .word_at = widget_at},
    {"widgets.row", .description = "From 0; negative counts from the bottom"},
    {"widgets.col", .description = "From 0; negative counts from the right"},
    {"widgets.width", .description = "In cells; negative is to the edge less so many"},
    {"widgets.height", .description = "In rows; negative is to the bottom less so many"},
    {"widgets.align", .description = "Where it stands in its width",
     .words = WORDS("left", "centre", "right")},
    {"widgets.wrap", .description = "Break the text into lines", .words = flag},
    {"widgets.style", .description = "How it moves or is drawn",
     .words =
         WORDS("loop", "bounce", "columns", "line", "ring", "corners", "arrows", "pulse", "rise")},
    {"widgets.speed", .description = "The time of one step"},
    {"widgets.pause", .description = "The time for which scrolling rests at an end"},
    {"widgets.value", .description = "The value that it shows"},
    {"widgets.indicator",
     .description = "The indicator that it draws where the glass has no such icon"},
    {"widgets.id",
     .description = "Of a custom widget: the application draws it in NAME_on_draw_ID"},
    {"widgets.min", .description = "The setting at which it is empty"},
    {"widgets.max", .description = "The setting at which it is full"},
    {"widgets.direction", .description = "The way that a bar grows",
     .words = WORDS("horizontal", "vertical")},
    {"widgets.origin", .description = "Where a bar grows from", .words = WORDS("min", "zero")},
    {"widgets.frame", .description = "Draw a frame round a bar", .words = flag},
    {"widgets.peak", .description = "The time for which a bar holds its peak"},
    {"widgets.every", .description = "The time between a graph's samples"},
    {"widgets.steps", .description = "A graph's heights in each row",
     .words = WORDS("1", "2", "4", "8")},
    {"widgets.seconds", .description = "The size of a big clock's seconds",
     .words = WORDS("big", "small")},
    {"widgets.frames", .description = "A spinner's own characters or glyphs"},
    {"indicators.icon", .description = "A name from the fonts, from glyphs or from the glass",
     .word_at = icon_at},
    {"indicators.value", .description = "A value that fills a level icon"},
    {"glyphs.art", .description = "7 or 8 rows of five # or ."},
    {"glyphs.fallback", .description = "The character to show when no slot is left"},
    {"glyphs.character", .description = "A character that it draws wherever a text has it"},
    {"alerts.when", .description = "The condition that raises it"},
    {"alerts.priority", .description = "The highest shows first"},
    {"toasts.for", .description = "The time for which it shows"},
    {"lists.empty", .description = "The text for a list with no entries"},
    {"lists.back", .description = "The label of a first row that leads back"},
    {"lists.into", .description = "A text value that takes the name that was picked"},
    {"lists.samples", .description = "Entries for the preview and for scripts"},
    {"id", .description = "Its name, in ASCII letters, digits and _"},
    {"label", .description = "The text that is shown"},
    {"text", .description = "The text, with {value} and {:glyph}"},
    {"title", .description = "A text for the top row, on a display with four"},
    {"items", .description = "The rows of the menu"},
    {"buttons", .description = "Each closes the dialog; OK if absent"},
    {"context", .description = "The gettext context of its texts"},
    {"charset",
     .description = "What run-time text may hold beside ASCII and the UI's own characters",
     .words = font_charset_names},
    {"visible_if", .description = "A condition, without which it is hidden"},
    {"blink", .description = "Make it blink", .words = flag},
    {"wrap", .description = "Go on from one end at the other", .words = flag},
    {"by_application", .description = "The application opens and closes this page", .words = flag},
    {"action", .description = "An id: calls NAME_on_ID"},
    {"go", .description = "The page to go to", .words = WORDS("back", "home")},
    {"set", .description = "A value and its setting, as in mode = Grill"},
    {"do", .description = "Something that Fascia does itself",
     .words = WORDS("factory_reset", "save")},
    {"then", .description = "Where to go afterwards", .words = WORDS("back", "home")},
    {"toast", .description = "A toast's id, or a text, to show afterwards"},
    {"confirm", .description = "A question to ask first, or true"},
    {"pin", .description = "Digits, or a number that holds them, to ask for first"},
};

static const help_t *help_for(const char *key) {
    for (size_t i = 0; i < sizeof helps / sizeof *helps; i++) {
        if (strcmp(helps[i].key, key) == 0) {
            return &helps[i];
        }
    }
    return NULL;
}

json_schema_hint_t key_help(void *context, const char *section, const cyaml_schema_field_t *field) {
    arena_t *arena = context;
    const help_t *help = help_for(arena_format(arena, "%s.%s", section, field->key));
    help = help != NULL ? help : help_for(field->key);
    if (help == NULL || help->word_at == NULL) {
        return help != NULL ? (json_schema_hint_t){help->description, help->words}
                            : (json_schema_hint_t){0};
    }
    LIST_OF(const char *) words = {0};
    for (size_t i = 0; help->word_at(i) != NULL; i++) {
        if (*help->word_at(i) != '\0') {
            LIST_ADD(arena, words, help->word_at(i));
        }
    }
    LIST_ADD(arena, words, NULL);
    return (json_schema_hint_t){help->description, words.at};
}
