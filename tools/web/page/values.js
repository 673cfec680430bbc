// The fields that show and set the UI's values. ../values.c writes them.

/**
 * Between a value's number in C and the text of its field.
 * @typedef {{spell: (number: number) => string, parse: (text: string) => number}} Spelling
 */

/**
 * For a number that is written in parts, such as 12:30:00.
 * @param {number} base
 * @param {number[]} widths the fewest digits of each part
 * @param {string} mark
 * @param {number} shown how many of the parts are written
 * @returns {Spelling}
 */
function inParts(base, widths, mark, shown = widths.length) {
    const weights = widths.map((_, i) => base ** (widths.length - 1 - i));
    /** @type {(number: number, i: number) => string} */
    const part = (number, i) => {
        const whole = Math.floor((number >>> 0) / weights[i]);
        return String(i > 0 ? whole % base : whole).padStart(widths[i], "0");
    };
    return {
        spell: number => widths.slice(0, shown).map((_, i) => part(number, i)).join(mark),
        parse: text => text.split(mark).reduce((sum, it, i) => sum + Number(it) * weights[i], 0),
    };
}

/**
 * @param {HTMLElement} row
 * @returns {Spelling}
 */
function spellingOf(row) {
    const decimals = numberIn(row, "decimals");
    const clockParts = numberIn(row, "seconds") ? 3 : 2;
    switch (row.dataset.type) {
    case "time":
        return inParts(60, [2, 2, 2], ":", clockParts);
    case "duration":
        return inParts(60, [1, 2, 2], ":");
    case "date":
        return inParts(100, [4, 2, 2], "-");
    case "ipv4":
        return inParts(256, [1, 1, 1, 1], ".");
    default:
        return {
            spell: number => (number / 10 ** decimals).toFixed(decimals),
            parse: text => Math.round(Number(text) * 10 ** decimals),
        };
    }
}

/** @param {number} number */
function clampToInt32(number) {
    return Math.max(-(2 ** 31), Math.min(number, 2 ** 31 - 1));
}

/** One control of a value. A number has two: its slider and its box. */
class Field {
    /**
     * @param {Appliance} appliance
     * @param {HTMLElement} row
     * @param {HTMLInputElement | HTMLSelectElement} control
     */
    constructor(appliance, row, control) {
        this.row = row;
        this.control = control;
        this.value = numberIn(row, "value");
        this.index = numberIn(row, "index");
        this.unset = "unset" in row.dataset ? numberIn(row, "unset") : null;
        this.spelling = spellingOf(row);
        this.isBeingTyped = false;

        const set = () => {
            appliance.catchUp();
            appliance.call(firmware => this.write(firmware));
            this.isBeingTyped = false;
        };
        control.addEventListener("input", () => {
            this.isBeingTyped = true;
            if (control.type === "range") {
                set();
            }
        });
        control.addEventListener("change", () => {
            const {badInput, patternMismatch} = control.validity;
            return badInput || patternMismatch ? control.reportValidity() : set();
        });
        control.addEventListener("blur", () => {
            this.isBeingTyped = false;
        });
    }

    /** @param {Firmware} firmware */
    write(firmware) {
        const {control, value, index} = this;
        if (this.row.dataset.type === "text") {
            const bytes = new TextEncoder().encode(`${control.value}\0`);
            const address = firmware.malloc(bytes.length);
            new Uint8Array(firmware.memory.buffer).set(bytes, address);
            firmware.set_text(value, index, address);
            firmware.free(address);
        } else if (control instanceof HTMLInputElement && control.type === "checkbox") {
            firmware.set(value, index, Number(control.checked));
        } else if (control.value !== "") {
            const number = this.spelling.parse(control.value);
            const isUnsigned = this.row.dataset.type === "ipv4";
            firmware.set(value, index, isUnsigned ? number : clampToInt32(number));
        } else if (this.unset !== null) {
            firmware.set(value, index, this.unset);
        }
    }

    /** @param {Firmware} firmware */
    read(firmware) {
        if (this.row.dataset.type === "text") {
            return readText(firmware, firmware.get_text(this.value, this.index));
        }
        const number = firmware.get(this.value, this.index);
        if (number === this.unset) {
            return this.control.type === "range" ? this.control.getAttribute("min") || "" : "";
        }
        return this.spelling.spell(number);
    }

    /** @param {Firmware} firmware */
    show(firmware) {
        const {control} = this;
        const text = this.read(firmware);
        if (control instanceof HTMLInputElement && control.type === "checkbox") {
            control.checked = text === "1";
        } else if (!this.isBeingTyped && control.value !== text) {
            control.value = text;
        }
    }
}

/** @param {Appliance} appliance */
function findFields(appliance) {
    return findAll("[data-value]", HTMLElement).flatMap(row =>
        [...findAll("input", HTMLInputElement, row), ...findAll("select", HTMLSelectElement, row)]
            .map(control => new Field(appliance, row, control)));
}
