// Works a page, and writes down the same steps as a script, so that `fascia play` can be compared.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import {readFileSync} from "node:fs";

const PACE_MS = 400;
const START_MS = 500;

export class Panel {
    /** `command` is `fascia play` with all its words; `device` is mouse or touch. */
    constructor(page, command, device) {
        Object.assign(this, {page, command, device});
        this.script = [`pace ${PACE_MS}`];
        this.shown = [];
    }

    async start() {
        await this.page.until("isRunning()");
        await this.wait(START_MS);
    }

    async shows(expected) {
        const rows = await this.texts("#text div");
        assert.ok(rows.some(row => row.includes(expected)), `no ${expected} in ${rows}`);
        this.script.push("show");
        this.shown.push(...rows.map(row => `|${row}|`));
    }

    /**
     * The screen reader's text must have been what `play` shows, each time. If there is a `pitch`,
     * the last picture must be that of `play --png`, pixel for pixel.
     */
    async compare(pitch) {
        const [program, ...words] = this.command;
        const picture = pitch !== undefined ? ["--png", "played.png", "--pitch", `${pitch}`] : [];
        const output = execFileSync(program, [...words, ...picture],
            {input: this.script.join("\n"), encoding: "utf8"});
        assert.deepEqual(this.shown, output.split("\n").filter(line => line.startsWith("|")));
        if (pitch !== undefined) {
            await this.comparePicture();
        }
    }

    async comparePicture() {
        const [shown, played] = await this.page.evaluate(`(async () => {
            const bytes = new Uint8Array([${readFileSync("played.png").join()}]);
            const image = await createImageBitmap(new Blob([bytes]));
            const copy = document.createElement("canvas");
            [copy.width, copy.height] = [image.width, image.height];
            copy.getContext("2d").drawImage(image, 0, 0);
            return [document.querySelector("canvas"), copy].map(it => [it.width, it.toDataURL()]);
        })()`);
        assert.equal(shown[0], played[0], "the width of the picture");
        assert.ok(shown[1] === played[1], "the picture differs from that of `play`");
    }

    texts(selector) {
        return this.page.evaluate(
            `[...document.querySelectorAll("${selector}")].map(it => it.textContent)`);
    }

    /** The oldest first. */
    async log() {
        const [kinds, names] = [await this.texts("#log b"), await this.texts("#log code")];
        return kinds.map((kind, i) => `${kind}: ${names[i]}`).reverse();
    }

    async wait(ms) {
        this.script.push(`wait ${ms}`);
        await this.page.pass(ms);
    }

    async did(step) {
        this.script.push(step);
        await this.page.pass(PACE_MS);
    }

    async push(selector, ms = 0) {
        const point = await this.page.pointIn(selector);
        await this.page[this.device]("Pressed", point);
        await this.page.pass(ms);
        await this.page[this.device]("Released", point);
    }

    async press(label, step = label, ms = 0) {
        await this.push(`button[aria-label="${label}"]`, ms);
        await this.did(step);
    }

    async key(key, step, ms = 0) {
        await this.page.key("Down", key);
        await this.page.pass(ms);
        await this.page.key("Up", key);
        await this.did(step);
    }

    async wheel(deltaY, step) {
        await this.page.wheel("#controls", deltaY);
        await this.did(step);
    }

    /** Drags the knob's rim from its top, slowly, by a little more than so many detents. */
    async drag(detents, step) {
        const at = detent => {
            const radians = (Math.sign(detents) * detent * 19 * Math.PI) / 180;
            const [across, down] = [Math.sin(radians), -Math.cos(radians)];
            return this.page.pointIn("#knob", 0.5 + 0.4 * across, 0.5 + 0.4 * down);
        };
        await this.page[this.device]("Pressed", await at(0));
        for (let detent = 1; detent <= Math.abs(detents); detent++) {
            await this.page.evaluate("moved = false; onpointermove = () => (moved = true)");
            await this.page[this.device]("Moved", await at(detent));
            await this.page.until("moved");
            await this.did(step);
        }
        await this.page[this.device]("Released", await at(Math.abs(detents)));
    }

    async switchPower(on) {
        await this.page.evaluate("clicked = false; onclick = () => (clicked = true)");
        await this.push("#power");
        await this.page.until(`clicked && (pass(0), power.ariaChecked === "${on}")`);
    }

    async restart() {
        await this.switchPower(false);
        assert.equal((await this.texts("#text div")).join("").trim(), "");
        await this.switchPower(true);
        this.script.push("restart");
        await this.wait(START_MS);
    }

    field(name) {
        return `[...document.querySelectorAll("label")]
            .find(label => label.textContent === "${name}").control`;
    }

    value(name) {
        return this.page.evaluate(`${this.field(name)}.value`);
    }

    /** Types over a value's field. */
    async enter(name, text) {
        await this.page.evaluate(`${this.field(name)}.focus(); document.activeElement.select()`);
        await this.page.key("Down", "Backspace");
        await this.page.send("Input.insertText", {text});
        await this.page.evaluate("document.activeElement.blur()");
    }

    async set(name, text, setting = text) {
        await this.enter(name, text);
        this.script.push(`set ${name} ${setting}`);
        await this.wait(PACE_MS);
    }

    /** For a field with a chooser of the browser's own. */
    async choose(name, text, setting = text) {
        await this.page.evaluate(`${this.field(name)}.value = "${text}";
            ${this.field(name)}.dispatchEvent(new Event("change"))`);
        this.script.push(`set ${name} ${setting}`);
        await this.wait(PACE_MS);
    }
}
