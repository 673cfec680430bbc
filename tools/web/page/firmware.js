// Starts the WebAssembly, and gives its C library a console and a clock.

/**
 * The calls of ../board/board.h and firmware.h, without their prefix, and two of the C library.
 * @typedef {object} Firmware
 * @property {WebAssembly.Memory} memory
 * @property {() => void} _initialize
 * @property {(size: number) => number} malloc
 * @property {(address: number) => void} free
 * @property {() => number} open
 * @property {() => number} eeprom
 * @property {() => number} eeprom_size
 * @property {() => void} power_on
 * @property {() => void} power_off
 * @property {(ms: number) => void} run
 * @property {(pins: number) => void} input
 * @property {(row: number, column: number, closed: boolean) => void} keypad
 * @property {(event: number) => void} post
 * @property {() => number} is_saving
 * @property {(maxWidthPx: number, maxPitchPx: number) => number} draw
 * @property {() => number} text
 * @property {(value: number, index: number) => number} get
 * @property {(value: number, index: number, number: number) => void} set
 * @property {(value: number, index: number) => number} get_text
 * @property {(value: number, index: number, address: number) => void} set_text
 */

/** @param {string} base64 in which each zero is followed by the number of further zeros */
function compileFirmware(base64) {
    const bytes = atob(base64).replace(/\0./gs, run => "\0".repeat(1 + run.charCodeAt(1)));
    return WebAssembly.compile(Uint8Array.from(bytes, byte => byte.charCodeAt(0)));
}

/**
 * @param {Firmware} firmware
 * @param {number} address
 */
function readText(firmware, address) {
    const bytes = new Uint8Array(firmware.memory.buffer, address);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

/**
 * The few calls of WASI that an application can use here.
 * @param {() => DataView} memory
 * @param {(line: string) => void} print
 * @returns {Record<string, Function>}
 */
function systemCalls(memory, print) {
    const decoder = new TextDecoder();
    let unfinished = "";
    return {
        /** @type {(file: number, parts: number, count: number, result: number) => number} */
        fd_write(_file, parts, count, result) {
            const view = memory();
            let written = 0;
            for (let part = parts; part < parts + 8 * count; part += 8) {
                const size = view.getUint32(part + 4, true);
                const bytes = new Uint8Array(view.buffer, view.getUint32(part, true), size);
                unfinished += decoder.decode(bytes, {stream: true});
                written += size;
            }
            const lines = unfinished.split("\n");
            unfinished = lines.pop() || "";
            lines.forEach(line => print(line));
            view.setUint32(result, written, true);
            return 0;
        },
        /** @type {(clock: number, precision: bigint, result: number) => number} */
        clock_time_get(_clock, _precision, result) {
            memory().setBigUint64(result, BigInt(Date.now()) * BigInt(1e6), true);
            return 0;
        },
        /** @type {(count: number, size: number) => number} */
        environ_sizes_get(count, size) {
            [count, size].forEach(result => memory().setUint32(result, 0, true));
            return 0;
        },
        /** @type {(status: number) => never} */
        proc_exit(status) {
            throw new Error(`it called exit(${status})`);
        },
    };
}

/**
 * A new instance, with all its RAM as at a reset.
 * @param {WebAssembly.Module} module
 * @param {(line: string) => void} print
 * @returns {Promise<Firmware>}
 */
async function loadFirmware(module, print) {
    const NO_SUCH_FILE = 8;
    const calls = systemCalls(() => new DataView(firmware.memory.buffer), print);
    for (const {name} of WebAssembly.Module.imports(module)) {
        calls[name] = calls[name] || (() => NO_SUCH_FILE);
    }
    const {exports} = await WebAssembly.instantiate(module, {wasi_snapshot_preview1: calls});
    const named = Object.keys(exports).map(it => [it.replace("fascia_web_", ""), exports[it]]);
    /** @type {Firmware} */
    const firmware = Object.fromEntries(named);
    firmware._initialize();
    if (!firmware.open()) {
        throw new Error("there is not enough memory");
    }
    return firmware;
}
