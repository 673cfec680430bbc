// Drives a headless Chromium by the DevTools protocol, over a pipe.
import {spawn} from "node:child_process";
import {once} from "node:events";
import {pathToFileURL} from "node:url";

const PATIENCE_MS = 120000;

/** The page's clock moves only when the test says so, so a press is as long on a busy machine. */
const STILL_CLOCK = `
    let nowMs = 0;
    const timers = [];
    performance.now = () => nowMs;
    setInterval = work => timers.push(work);
    window.isRunning = () => timers.length > 0;
    window.pass = ms => {
        nowMs += ms;
        timers.forEach(work => work());
    };`;

export class Browser {
    /** `profile` is an empty folder. */
    constructor(profile) {
        const flags = [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
            "--disable-background-networking", "--disable-component-update",
            "--remote-debugging-pipe", `--user-data-dir=${profile}`,
            ...(process.getuid() === 0 ? ["--no-sandbox"] : []),
        ];
        const stdio = ["ignore", "ignore", "pipe", "pipe", "pipe"];
        this.process = spawn("chromium", flags, {stdio});
        this.exited = once(this.process, "close");
        this.calls = [];
        this.events = [];
        let said = "";
        this.process.stderr.on("data", text => (said += text));
        this.process.on("exit", () => {
            this.calls.forEach(call => call.reject(new Error(`Chromium has ended:\n${said}`)));
        });
        let unfinished = "";
        this.process.stdio[4].setEncoding("utf8").on("data", text => {
            const messages = (unfinished + text).split("\0");
            unfinished = messages.pop();
            messages.forEach(message => this.receive(JSON.parse(message)));
        });
    }

    receive(message) {
        if (message.id === undefined) {
            this.events.push(message);
        } else if (message.error !== undefined) {
            this.calls[message.id].reject(new Error(message.error.message));
        } else {
            this.calls[message.id].resolve(message.result);
        }
    }

    send(method, params = {}, sessionId = undefined) {
        return new Promise((resolve, reject) => {
            const id = this.calls.push({resolve, reject}) - 1;
            this.process.stdio[3].write(`${JSON.stringify({id, method, params, sessionId})}\0`);
        });
    }

    /** A page that is narrower than a tablet has a touch screen, and three pixels to one. */
    async open(path, width, {height = 900, realClock = false} = {}) {
        const {targetId} = await this.send("Target.createTarget", {url: "about:blank"});
        const {sessionId} = await this.send("Target.attachToTarget", {targetId, flatten: true});
        const page = new Page(this, sessionId, pathToFileURL(path).href);
        const mobile = width < 600;
        for (const domain of ["Page", "Runtime", "Log", "Network"]) {
            await page.send(`${domain}.enable`);
        }
        await page.send("Emulation.setDeviceMetricsOverride",
            {width, height, mobile, deviceScaleFactor: mobile ? 3 : 1});
        await page.send("Emulation.setTouchEmulationEnabled", {enabled: mobile});
        if (!realClock) {
            await page.send("Page.addScriptToEvaluateOnNewDocument", {source: STILL_CLOCK});
        }
        await page.send("Page.navigate", {url: page.url});
        await page.until("location.protocol === 'file:' && document.readyState === 'complete'");
        return page;
    }

    async close() {
        await this.send("Browser.close");
        await this.exited;
    }
}

class Page {
    constructor(browser, sessionId, url) {
        Object.assign(this, {browser, sessionId, url});
    }

    send(method, params) {
        return this.browser.send(method, params, this.sessionId);
    }

    events(method) {
        return this.browser.events
            .filter(event => event.sessionId === this.sessionId && event.method === method)
            .map(event => event.params);
    }

    requests() {
        return this.events("Network.requestWillBeSent").map(event => event.request.url);
    }

    /** Exceptions, and whatever the page's own policy has had to refuse. */
    errors() {
        return [
            ...this.events("Runtime.exceptionThrown").map(it => JSON.stringify(it)),
            ...this.events("Log.entryAdded").filter(it => it.entry.level === "error")
                .map(it => it.entry.text),
        ];
    }

    async evaluate(expression) {
        const {result, exceptionDetails} = await this.send("Runtime.evaluate",
            {expression, contextId: this.contextId, returnByValue: true, awaitPromise: true});
        if (exceptionDetails !== undefined) {
            throw new Error(`${expression}: ${result.description}`);
        }
        return result.value;
    }

    async until(expression) {
        for (const endMs = Date.now() + PATIENCE_MS; !(await this.evaluate(expression));) {
            if (Date.now() > endMs || this.errors().length > 0) {
                throw new Error(`never true: ${expression}\n${this.errors().join("\n")}`);
            }
            await new Promise(resolve => setTimeout(resolve, 20));
        }
    }

    pass(ms) {
        return this.evaluate(`pass(${ms})`);
    }

    /** Scrolls it into view. Fails if something else lies over that point. */
    pointIn(selector, across = 0.5, down = 0.5) {
        return this.evaluate(`{
            const element = document.querySelector(${JSON.stringify(selector)});
            element.scrollIntoView({block: "nearest"});
            const box = element.getBoundingClientRect();
            const [x, y] = [box.x + box.width * ${across}, box.y + box.height * ${down}];
            if (!element.contains(document.elementFromPoint(x, y))) throw new Error("covered");
            ({x, y});
        }`);
    }

    /** `phase` is Pressed, Moved or Released. */
    mouse(phase, point) {
        return this.send("Input.dispatchMouseEvent",
            {type: `mouse${phase}`, ...point, button: "left", clickCount: 1});
    }

    touch(phase, point) {
        const type = {Pressed: "touchStart", Moved: "touchMove", Released: "touchEnd"}[phase];
        return this.send("Input.dispatchTouchEvent",
            {type, touchPoints: phase === "Released" ? [] : [point]});
    }

    /** `phase` is Down or Up. */
    key(phase, key) {
        const windowsVirtualKeyCode = {Enter: 13, Tab: 9, Backspace: 8}[key];
        const text = key === "Enter" ? "\r" : undefined;
        return this.send("Input.dispatchKeyEvent",
            {type: `key${phase}`, key, code: key, text, windowsVirtualKeyCode});
    }

    /** The browser answers before the page has had a wheel's event. */
    async wheel(selector, deltaY) {
        const point = await this.pointIn(selector);
        await this.evaluate("turned = false; addEventListener('wheel', () => (turned = true))");
        await this.send("Input.dispatchMouseEvent",
            {type: "mouseWheel", ...point, deltaX: 0, deltaY});
        await this.until("turned");
    }
}
