// The appliance: its power, its EEPROM, and its time.

/**
 * A change of the contacts, and the time for which it must last to be more than a bounce.
 * @typedef {{make: (firmware: Firmware) => void, ms: number}} Change
 */

/** A hidden tab or a sleeping computer may be away for longer, and that time is dropped. */
const LONGEST_CATCH_UP_MS = 60000;

class Appliance {
    /**
     * @param {(line: string) => void} print
     * @param {(cause: unknown) => void} onCrash
     */
    constructor(print, onCrash) {
        this.print = print;
        this.onCrash = onCrash;
        /** @type {Firmware | null} */
        this.firmware = null;
        this.isOn = false;
        this.eeprom = new Uint8Array();
        this.pins = 0;
        /** @type {Change[]} */
        this.changes = [];
        this.lastsMs = 0;
        this.clockMs = 0;
    }

    /**
     * @param {WebAssembly.Module} module
     * @param {number} restMs what is pressed sooner would count as held at power-on
     */
    async switchOn(module, restMs) {
        const firmware = await loadFirmware(module, this.print);
        new Uint8Array(firmware.memory.buffer).set(this.eeprom, firmware.eeprom());
        this.firmware = firmware;
        this.isOn = true;
        this.pins = 0;
        this.changes = [];
        this.lastsMs = restMs;
        this.clockMs = Math.floor(performance.now());
        this.call(() => firmware.power_on());
    }

    /** There is no warning, so what is not saved yet is lost. */
    switchOff() {
        const {firmware} = this;
        if (firmware !== null && this.isOn) {
            this.isOn = false;
            firmware.power_off();
            const {buffer} = firmware.memory;
            this.eeprom = new Uint8Array(buffer, firmware.eeprom(), firmware.eeprom_size()).slice();
        }
    }

    /** @param {(firmware: Firmware) => void} work is done only while the power is on */
    call(work) {
        try {
            if (this.firmware !== null && this.isOn) {
                work(this.firmware);
            }
        } catch (cause) {
            this.switchOff();
            this.onCrash(cause);
        }
    }

    /** Runs the firmware up to the present. */
    catchUp() {
        const nowMs = Math.floor(performance.now());
        let leftMs = Math.min(nowMs - this.clockMs, LONGEST_CATCH_UP_MS);
        this.clockMs = nowMs;
        this.call(firmware => {
            while (leftMs > 0) {
                const change = this.lastsMs === 0 ? this.changes.shift() : undefined;
                if (change !== undefined) {
                    change.make(firmware);
                    this.lastsMs = change.ms;
                }
                const ms = Math.min(this.lastsMs || leftMs, leftMs);
                firmware.run(ms);
                this.lastsMs = Math.max(this.lastsMs - ms, 0);
                leftMs -= ms;
            }
        });
    }

    /**
     * Makes a change now, or after those that still wait.
     * @param {Change["make"]} make
     * @param {number} ms
     */
    change(make, ms) {
        this.catchUp();
        if (this.isOn) {
            this.changes.push({make, ms});
        }
    }

    /**
     * @param {(pins: number) => number} next
     * @param {number} ms
     */
    changePins(next, ms) {
        this.change(firmware => {
            this.pins = next(this.pins);
            firmware.input(this.pins);
        }, ms);
    }
}
