// The module: its picture, and its text for a screen reader.

const MAX_PITCH_CSS_PX = 6;

/** A clock or a spinner would never let a screen reader rest, so only a reply is read aloud. */
const REPLY_MS = 3000;

class ModuleView {
    constructor() {
        this.frame = findOne("#glass", HTMLElement);
        this.canvas = findOne("canvas", HTMLCanvasElement);
        this.text = findOne("#text", HTMLElement);
        this.lastInputMs = performance.now();
        for (const type of ["pointerup", "keyup", "click"]) {
            addEventListener(type, () => {
                this.lastInputMs = performance.now();
            });
        }
    }

    /** @param {Firmware} firmware */
    show(firmware) {
        const isReply = performance.now() - this.lastInputMs < REPLY_MS;
        this.text.setAttribute("aria-live", isReply ? "polite" : "off");
        const lines = readText(firmware, firmware.text()).split("\n");
        while (this.text.children.length < lines.length) {
            this.text.append(document.createElement("div"));
        }
        [...this.text.children].forEach((row, i) => showText(row, lines[i] || ""));
        this.draw(firmware);
    }

    /**
     * A pixel of the picture is a pixel of the device, so that every dot is sharp and alike.
     * @param {Firmware} firmware
     */
    draw(firmware) {
        const scale = devicePixelRatio;
        const picture = firmware.draw(this.frame.clientWidth * scale, MAX_PITCH_CSS_PX * scale);
        const context = this.canvas.getContext("2d");
        if (picture !== 0 && context !== null) {
            const {buffer} = firmware.memory;
            const [width, height, address] = new Uint32Array(buffer, picture, 3);
            const rgba = new Uint8ClampedArray(buffer, address, 4 * width * height);
            this.canvas.width = width;
            this.canvas.height = height;
            context.putImageData(new ImageData(rgba, width), 0, 0);
        }
        this.canvas.style.width = `${this.canvas.width / scale}px`;
    }
}
