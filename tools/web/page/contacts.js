// What the knob and the keys do to the board's pins. ../controls.c says what their data mean.

const PIN_A = 0x40;
const PIN_B = 0x80;
const TRANSITION_MS = 6;

/** A wheel can turn faster than a contact, and must not run on long after it has stopped. */
const MAX_WAITING_CHANGES = 48;

/**
 * @param {Appliance} appliance
 * @param {HTMLElement} key
 * @param {boolean} closed
 * @param {number} ms
 */
function setContact(appliance, key, closed, ms = numberIn(key, closed ? "pressMs" : "releaseMs")) {
    const pin = numberIn(key, "pin");
    const row = numberIn(key, "row");
    const event = numberIn(key, "event");
    if (row !== 0) {
        appliance.change(firmware => firmware.keypad(row - 1, numberIn(key, "column"), closed), ms);
    } else if (pin !== 0) {
        appliance.changePins(pins => (closed ? pins | pin : pins & ~pin), ms);
    } else if (closed && event !== 0) {
        appliance.change(firmware => firmware.post(event), ms);
    } else if (closed) {
        turnOneDetent(appliance, numberIn(key, "transitions"));
    }
}

/**
 * @param {Appliance} appliance
 * @param {number} transitions negative if B changes before A
 */
function turnOneDetent(appliance, transitions) {
    /** @param {number} pins */
    const next = pins => {
        const areAlike = !(pins & PIN_A) === !(pins & PIN_B);
        return pins ^ (areAlike === transitions > 0 ? PIN_A : PIN_B);
    };
    for (let i = 0; i < Math.abs(transitions); i++) {
        appliance.changePins(next, TRANSITION_MS);
    }
}

/**
 * A whole press, of the shortest length unless one is given.
 * @param {Appliance} appliance
 * @param {HTMLElement} key
 * @param {number} [ms]
 */
function tapKey(appliance, key, ms) {
    appliance.catchUp();
    if (appliance.changes.length < MAX_WAITING_CHANGES) {
        setContact(appliance, key, true, ms);
        setContact(appliance, key, false);
    }
}
