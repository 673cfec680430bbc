/* Finds a character display on the I2C bus, and prints its `display:` line for Fascia.
 *
 * Wire SDA, SCL, ground and the supply. Upload this sketch, open the serial monitor at 9600 baud,
 * and answer the questions. It writes to no device until you allow it. */
#include <Wire.h>

enum Chip : uint8_t { PCF8574, MCP23008, MCP23017, CONTROLLER };

struct PinMap {
    Chip chip;
    const char *bus, *name;
    uint16_t rs, enable, data[4], lit, inputs; /* masks of pins */
};

struct ColorChip {
    const char *name;
    uint8_t address;
};

struct Size {
    uint8_t rows, columns;
};

struct Rom {
    const char *name;
    uint8_t dots[8]; /* of ROM_CODE */
};

/* @CATALOGUE@ */

static bool answered[128];

/* The device that is being tried. */
static uint8_t address;
static const PinMap *pin_map; /* null for a controller on the bus itself */
static const __FlashStringHelper *controller;
static bool is_oled, at_3_volts;

/* ---- The serial monitor ---- */

static void print_address(uint8_t number) {
    Serial.print(number < 0x10 ? F("0x0") : F("0x"));
    Serial.print(number, HEX);
}

/* An answer ends with its line, or with a pause: not every monitor sends a line end. */
static const char *ask(const __FlashStringHelper *question) {
    static char answer[8];
    while (Serial.read() >= 0) {
    }
    Serial.print(question);
    Serial.print(F(" > "));
    uint8_t length = 0;
    unsigned long last_ms = 0;
    while (length == 0 || millis() - last_ms < 1500) {
        const int key = Serial.read();
        if (length != 0 && (key == '\r' || key == '\n')) {
            break;
        }
        if (key > ' ' && length < sizeof answer - 1) {
            answer[length++] = static_cast<char>(tolower(key));
            last_ms = millis();
        }
        yield();
    }
    answer[length] = '\0';
    Serial.println(answer);
    return answer;
}

static bool confirms(const __FlashStringHelper *question) {
    Serial.print(question);
    for (;;) {
        const char first = ask(F(" (y/n)"))[0];
        if (first == 'y' || first == 'n') {
            return first == 'y';
        }
    }
}

/* ---- The bus ---- */

static void put(uint8_t first, int second = -1) {
    Wire.beginTransmission(address);
    Wire.write(first);
    if (second >= 0) {
        Wire.write(static_cast<uint8_t>(second));
    }
    Wire.endTransmission();
}

static int get_after(uint8_t byte) {
    put(byte);
    return Wire.requestFrom(address, static_cast<uint8_t>(1)) == 1 ? Wire.read() : -1;
}

static bool register_keeps(uint8_t number) {
    const uint8_t mark = 0xA8;
    put(number, mark);
    const bool kept = get_after(number) == mark;
    put(number, 0);
    return kept;
}

/* A PCF8574 reads back its last byte. Register 03 keeps a value on both MCPs, and 07 only on the
 * larger one. To a controller, 00 and 40 alone are control bytes that do nothing. */
static Chip identify() {
    if (address >= 0x3C) {
        return get_after(0x00) == 0x00 && get_after(0x40) == 0x40 ? PCF8574 : CONTROLLER;
    }
    if (address >= 0x38 || !register_keeps(0x03)) {
        return PCF8574;
    }
    return register_keeps(0x07) ? MCP23017 : MCP23008;
}

static void set_pins(uint16_t pins) {
    pins |= pin_map->lit;
    if (pin_map->chip == PCF8574) {
        put(lowByte(pins));
    } else if (pin_map->chip == MCP23008) {
        put(0x09, lowByte(pins));
    } else {
        put(0x12, lowByte(pins));
        put(0x13, highByte(pins));
    }
}

static void strobe(bool is_data, uint8_t nibble) {
    uint16_t pins = is_data ? pin_map->rs : 0;
    for (uint8_t line = 0; line < 4; line++) {
        pins |= bitRead(nibble, line) ? pin_map->data[line] : 0;
    }
    set_pins(pins);
    set_pins(pins | pin_map->enable);
    set_pins(pins);
}

static void send(bool is_data, uint8_t byte) {
    if (pin_map != nullptr) {
        strobe(is_data, byte >> 4);
        strobe(is_data, byte);
    } else {
        put(is_data ? 0x40 : 0x00, byte);
    }
    delay(1);
}

/* ---- Start-up ---- */

static void instruct(const char *instructions) {
    for (; *instructions != '\0'; instructions++) {
        send(false, static_cast<uint8_t>(*instructions));
    }
}

static void clear() {
    send(false, 0x01);
    delay(20);
}

static void show(uint8_t cell, const char *text) {
    send(false, 0x80 | cell);
    for (; *text != '\0'; text++) {
        send(true, static_cast<uint8_t>(*text));
    }
}

static bool shows_text(const char *start_up) {
    instruct(start_up);
    delay(250);
    clear();
    instruct("\x06\x0C");
    show(0, "Fascia");
    return confirms(F("Does it show \"Fascia\", with the backlight on if it has one?"));
}

static bool backpack_works(const PinMap &map) {
    pin_map = &map;
    controller = F("hd44780");
    Serial.print(F("Trying the pin map "));
    Serial.println(map.name);
    set_pins(0);
    if (map.chip != PCF8574) {
        put(0x00, lowByte(map.inputs));
    }
    if (map.chip == MCP23017) {
        put(0x01, highByte(map.inputs));
    }
    for (uint8_t i = 0; i < 4; i++) {
        delay(10);
        strobe(false, i < 3 ? 3 : 2);
    }
    return shows_text("\x28\x08");
}

static bool oled_works() {
    controller = F("us2066");
    at_3_volts = confirms(F("Is its supply 3.3 V?"));
    instruct("\x78\x78\x2A\x71");
    send(true, at_3_volts ? 0x00 : 0x5C);
    return shows_text("\x28\x08\x2A\x09\x06\x28");
}

/* An ST7032 or ST7036 shows nothing until its contrast is set. */
static bool controller_works() {
    is_oled = address <= 0x3D && confirms(F("Is it an OLED, whose characters glow?"));
    if (is_oled) {
        return oled_works();
    }
    controller = address == 0x3E ? F("aip31068") : F("rw1063");
    if (address == 0x3E) {
        Serial.println(F("A colour backlight stays dark in this test."));
    }
    if (shows_text("\x38\x08")) {
        return true;
    }
    controller = address == 0x3E ? F("st7032") : F("st7036");
    at_3_volts = confirms(F("Is its supply 3.3 V? On 5 V, a wrong y can damage it."));
    return shows_text(at_3_volts ? "\x39\x14\x74\x56\x6C\x38" : "\x39\x14\x79\x50\x6C\x38");
}

static bool lights_up() {
    pin_map = nullptr;
    is_oled = at_3_volts = false;
    const Chip chip = identify();
    for (const PinMap &map : pin_maps) {
        if (map.chip == chip && backpack_works(map)) {
            return true;
        }
    }
    return chip == CONTROLLER && controller_works();
}

/* ---- The size, the rows and the ROM ---- */

static Size ask_size() {
    for (;;) {
        const char *answer = ask(F("How many rows and columns has it? For example, 2x16"));
        const char *cross = strchr(answer, 'x');
        const int one = atoi(answer);
        const int other = cross != nullptr ? atoi(cross + 1) : 0;
        const int rows = min(one, other);
        const int columns = max(one, other);
        if (rows >= 1 && rows <= 4 && columns <= 80 / rows) {
            return Size{static_cast<uint8_t>(rows), static_cast<uint8_t>(columns)};
        }
        Serial.println(F("One controller drives at most 4 rows and 80 characters."));
    }
}

static uint8_t row_address(Size size, uint8_t row) {
    if (is_oled || (size.rows == 3 && pin_map == nullptr)) {
        return row * (is_oled ? 0x20 : 0x10);
    }
    return row % 2 * 0x40 + row / 2 * size.columns;
}

static bool rows_are_in_order(Size size) {
    clear();
    for (uint8_t row = 0; row < size.rows; row++) {
        const char label[] = {'R', 'o', 'w', ' ', static_cast<char>('1' + row), '\0'};
        show(row_address(size, row), label);
        show(row_address(size, row) + size.columns - 1, "<");
    }
    return confirms(F("Do the rows count up from \"Row 1\", each with < in its last column?"));
}

static bool row_is_split(Size size) {
    clear();
    show(0x40, "Two");
    show(size.columns / 2, "One");
    return confirms(F("Does it show \"Two\"?"));
}

/* Null if it is none of them. */
static const char *ask_rom() {
    const int count = sizeof roms / sizeof *roms;
    const char sample[] = {static_cast<char>(ROM_CODE), '\0'};
    clear();
    show(0, sample);
    for (uint8_t y = 0; y < 8; y++) {
        for (const Rom &rom : roms) {
            for (int x = 4; x >= 0; x--) {
                Serial.print(bitRead(rom.dots[y], x) ? '#' : '.');
            }
            Serial.print(F("   "));
        }
        Serial.println();
    }
    for (int number = 1; number <= count; number++) {
        Serial.print(F("  "));
        Serial.print(number);
        Serial.print(F("     "));
    }
    Serial.println();
    for (;;) {
        const char number = ask(F("Which is most like the character that it shows? 0 is none"))[0];
        if (number >= '0' && number <= '0' + count) {
            return number == '0' ? nullptr : roms[number - '1'].name;
        }
    }
}

static void print_key(const __FlashStringHelper *key, const char *value) {
    if (value != nullptr) {
        Serial.print(F(", "));
        Serial.print(key);
        Serial.print(F(": "));
        Serial.print(value);
    }
}

/* Only their addresses tell the backlight's chips apart. */
static const char *color_chip() {
    for (const ColorChip &chip : color_chips) {
        if (address == 0x3E && pin_map == nullptr && answered[chip.address]) {
            return chip.name;
        }
    }
    return nullptr;
}

static void describe() {
    Size size = ask_size();
    while (size.rows > 1 && !rows_are_in_order(size)) {
        Serial.println(F("Count again. If the size is right, Fascia cannot drive this module."));
        size = ask_size();
    }
    const char *wiring = nullptr;
    if (size.rows == 1 && size.columns % 2 == 0) {
        wiring = row_is_split(size) ? "split" : "straight";
    }
    const char *rom = is_oled ? nullptr : ask_rom();
    if (!is_oled && rom == nullptr) {
        Serial.println(F("Its ROM is not known. Characters beyond ASCII may be wrong."));
    }
    Serial.print(F("\nPut this line in your YAML:\n\ndisplay: {size: "));
    Serial.print(size.rows);
    Serial.print('x');
    Serial.print(size.columns);
    Serial.print(F(", controller: "));
    Serial.print(controller);
    print_key(F("bus"), pin_map != nullptr ? pin_map->bus : "i2c");
    Serial.print(F(", address: "));
    print_address(address);
    print_key(F("backpack"), pin_map != nullptr ? pin_map->name : nullptr);
    print_key(F("voltage"), at_3_volts ? "3" : nullptr);
    print_key(F("wiring"), wiring);
    print_key(F("rom"), rom);
    print_key(F("color_chip"), color_chip());
    Serial.println('}');
}

/* ---- The search ---- */

static bool may_be_a_display(uint8_t number) {
    return (number >= 0x20 && number <= 0x27) || (number >= 0x38 && number <= 0x3F);
}

/* Sends addresses, and no data. */
static bool scan() {
    bool any = false;
    for (uint8_t number = 0x08; number <= 0x77; number++) {
        Wire.beginTransmission(number);
        answered[number] = Wire.endTransmission() == 0;
        if (answered[number]) {
            any = true;
            Serial.print(F("A device answers at "));
            print_address(number);
            Serial.println(may_be_a_display(number) ? F(".") : F(". No known display is there."));
        }
    }
    return any;
}

static bool may_write() {
    Serial.print(F("\nWARNING: the test writes to "));
    print_address(address);
    Serial.println(F(", which may not be a display. On a relay board\n"
                     "it would switch the relays, and it may change a sensor's settings."));
    return confirms(F("Write to it?"));
}

void setup() {
    Serial.begin(9600);
    while (!Serial) {
    }
    Wire.begin();
#ifdef WIRE_HAS_TIMEOUT
    Wire.setWireTimeout(25000, true);
#endif
    delay(200);
    Serial.println(F("Fascia probe. Turn any contrast trimmer until blocks just show."));
    if (!scan()) {
        Serial.println(F("Nothing answers. Check SDA, SCL, their pull-ups and the supply.\n"
                         "A module on SPI or on parallel pins cannot be found."));
    }
    for (address = 0x20; address <= 0x3F; address++) {
        if (answered[address] && may_be_a_display(address) && may_write() && lights_up()) {
            describe();
            return;
        }
    }
    Serial.println(F("No display was found. Reset the board to try again."));
}

void loop() {}
