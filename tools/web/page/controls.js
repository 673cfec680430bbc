// Works the knob and the keys by mouse, touch, wheel and keyboard.

const DETENT_DEGREES = 18;
const WHEEL_STEP_PX = 40;

/** @type {Record<string, string>} */
const SAME_KEYS = {" ": "Enter", "Backspace": "Escape", ",": "."};

class Controls {
    /** @param {Appliance} appliance */
    constructor(appliance) {
        this.appliance = appliance;
        this.area = findOne("#controls", HTMLElement);
        this.keys = findAll("button", HTMLElement, this.area);
        /** @type {Map<number | string, HTMLElement>} by pointer, or by key of the keyboard */
        this.held = new Map();
        this.knobDegrees = 0;
        this.wheelPx = 0;

        this.keys.forEach(key => this.listenToKey(key));
        findAll("#ring", HTMLElement).forEach(ring => this.listenToRing(ring));
        findOne("#device", HTMLElement).addEventListener("wheel", event => this.onWheel(event));
        // After a click on one key, Enter must still be `select`, so that key gets no focus.
        this.area.addEventListener("mousedown", event => event.preventDefault());
        this.area.addEventListener("pointerdown", () => this.area.focus({preventScroll: true}));
        this.area.addEventListener("contextmenu", event => event.preventDefault());
        addEventListener("keydown", event => this.onKeyDown(event));
        addEventListener("keyup", event => this.release(event.code));
        addEventListener("pointerup", event => this.release(event.pointerId));
        addEventListener("pointercancel", event => this.release(event.pointerId));
        addEventListener("blur", () => [...this.held.keys()].forEach(by => this.release(by)));
    }

    /**
     * @param {string} list
     * @param {string} word
     * @returns the key that has that word in its attribute `data-LIST`
     */
    keyWith(list, word) {
        return this.keys.find(key => (key.dataset[list] || "").split(" ").includes(word));
    }

    /** @param {HTMLElement} key */
    showTurn(key) {
        this.knobDegrees += numberIn(key, "turn") * DETENT_DEGREES;
        this.area.style.setProperty("--turned", `${this.knobDegrees}deg`);
    }

    /**
     * @param {number | string} by
     * @param {HTMLElement} key
     */
    press(by, key) {
        this.release(by);
        if (![...this.held.values()].includes(key)) {
            key.classList.add("down");
            this.showTurn(key);
            setContact(this.appliance, key, true);
        }
        this.held.set(by, key);
    }

    /** @param {number | string} by */
    release(by) {
        const key = this.held.get(by);
        this.held.delete(by);
        if (key !== undefined && ![...this.held.values()].includes(key)) {
            key.classList.remove("down");
            setContact(this.appliance, key, false);
        }
    }

    /** @param {HTMLElement | undefined} key */
    tap(key) {
        if (key !== undefined && ![...this.held.values()].includes(key)) {
            this.showTurn(key);
            tapKey(this.appliance, key);
        }
    }

    /** @param {HTMLElement} key */
    listenToKey(key) {
        key.addEventListener("pointerdown", event => {
            if (event.button === 0) {
                key.setPointerCapture(event.pointerId);
                this.press(event.pointerId, key);
            }
        });
        // A screen reader clicks with no pointer.
        key.addEventListener("click", event => event.detail === 0 && this.tap(key));
    }

    /** @param {HTMLElement} ring */
    listenToRing(ring) {
        let detentDegrees = 0;
        /** @param {PointerEvent} event */
        const degreesOf = event => {
            const {x, y, width, height} = ring.getBoundingClientRect();
            const [right, down] = [event.clientX - x - width / 2, event.clientY - y - height / 2];
            return (Math.atan2(down, right) * 180) / Math.PI;
        };
        ring.addEventListener("pointerdown", event => {
            ring.setPointerCapture(event.pointerId);
            detentDegrees = degreesOf(event);
        });
        ring.addEventListener("pointermove", event => {
            if (ring.hasPointerCapture(event.pointerId)) {
                const degrees = ((degreesOf(event) - detentDegrees + 900) % 360) - 180;
                const detents = Math.trunc(degrees / DETENT_DEGREES);
                detentDegrees = (detentDegrees + detents * DETENT_DEGREES) % 360;
                for (let i = 0; i < Math.abs(detents); i++) {
                    this.tap(this.keyWith("turn", String(Math.sign(detents))));
                }
            }
        });
    }

    /** @param {WheelEvent} event */
    onWheel(event) {
        if (event.ctrlKey) {
            return;
        }
        event.preventDefault();
        const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
        this.wheelPx += isInPixels ? event.deltaY : Math.sign(event.deltaY) * WHEEL_STEP_PX;
        if (Math.abs(this.wheelPx) >= WHEEL_STEP_PX) {
            this.tap(this.keyWith("keys", this.wheelPx > 0 ? "WheelDown" : "WheelUp"));
            this.wheelPx = 0;
        }
    }

    /** Makes the gesture of a panel that has no key for `back`. */
    goBack() {
        for (const key of this.keys) {
            for (let i = 0; i < numberIn(key, "backTaps"); i++) {
                tapKey(this.appliance, key, numberIn(key, "backMs"));
            }
        }
    }

    /** @param {KeyboardEvent} event */
    onKeyDown(event) {
        const {target} = event;
        const isOurs = target === document.body || event.composedPath().includes(this.area);
        if (!isOurs || event.ctrlKey || event.altKey || event.metaKey) {
            return;
        }
        const name = SAME_KEYS[event.key] || event.key.replace(/^[a-z]$/, it => it.toUpperCase());
        const focused = name === "Enter" ? this.keys.find(key => key === target) : undefined;
        const key = focused || this.keyWith("keys", name);
        if (key === undefined && name !== "Escape") {
            return;
        }
        event.preventDefault();
        // The firmware repeats a key that is held. Only a knob needs the keyboard's repeats.
        if (key !== undefined && numberIn(key, "turn") !== 0) {
            this.tap(key);
        } else if (key !== undefined && !event.repeat) {
            this.press(event.code, key);
        } else if (!event.repeat) {
            this.goBack();
        }
    }
}
