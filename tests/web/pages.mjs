// The pages that web.sh has written to the current folder, in a browser.
import assert from "node:assert/strict";
import {Browser} from "./browser.mjs";
import {Panel} from "./panel.mjs";

const DESKTOP = 1280;
const PHONE = 390;

const browser = new Browser("profile");

// Pitches in pixels, for 16 and for 20 columns: the most that fit.
const NARROW = {[DESKTOP]: 6, [PHONE]: 9};
const WIDE = {[DESKTOP]: 5, [PHONE]: 7};

const thermostat = ["thermostat.html", NARROW, "thermostat/thermostat.yaml"];
const bath = ["bath.html", WIDE, "bath/bath.yaml", "--app", "bath/app.c"];
const knob = ["map/panel.html", WIDE, "knob.yaml"];
const button = ["button.html", {}, "button.yaml"];

async function withPanel([path, pitches, yaml, ...flags], width, work) {
    const page = await browser.open(path, width);
    const command = [process.argv[2], "play", yaml, "-", ...flags];
    const panel = new Panel(page, command, width === PHONE ? "touch" : "mouse");
    await panel.start();
    await work(panel);
    await panel.compare(pitches[width]);
    assert.deepEqual(page.errors(), []);
    assert.deepEqual(page.requests().filter(url => !url.startsWith("data:")), [page.url]);
    assert.ok(await page.evaluate(`document.documentElement.scrollWidth <= ${width}`), "too wide");
    await page.send("Page.close");
}

async function thermostatByPointer(panel) {
    await panel.shows("19.5°C");
    await panel.press("select");
    await panel.press("select");
    await panel.press("up");
    await panel.press("select");
    await panel.shows("21.5°C");
    // Repeats begin after 500 ms, and come every 120 ms.
    await panel.press("down", "hold down 700", 700);
    await panel.shows(">Clock");
    await panel.press("select", "hold select 700", 700);
    await panel.shows("→21.5°C");
}

async function bathByPointer(panel) {
    await panel.press("select");
    await panel.press("select");
    for (const label of ["5", "6", "point", "5"]) {
        await panel.press(label, `key ${label}`);
    }
    await panel.press("select");
    await panel.shows("56.5°C");
    await panel.press("back");
    await panel.press("back", "hold back 2100", 2100);
    await panel.shows(">Trim");
    await panel.press("start", "key start");
    assert.deepEqual(await panel.log(), ["changed: target", "action: start"]);
}

async function knobByPointer(panel) {
    await panel.press("select");
    await panel.drag(3, "cw");
    await panel.drag(-1, "ccw");
    await panel.press("select");
    await panel.shows("12<i>'");
    await panel.press("turn right", "cw");
    await panel.press("select");
    await panel.shows("\"one\"");
    await panel.press("select", "hold select 700", 700);
    await panel.shows("Level");
    await panel.press("quick stop", "key quick_stop");
    assert.deepEqual(await panel.log(), ["action: stop"]);
}

const tests = {
    thermostatByMouse: [thermostat, DESKTOP, thermostatByPointer],
    thermostatByTouch: [thermostat, PHONE, thermostatByPointer],
    bathByMouse: [bath, DESKTOP, bathByPointer],
    bathByTouch: [bath, PHONE, bathByPointer],
    knobByMouse: [knob, DESKTOP, knobByPointer],
    knobByTouch: [knob, PHONE, knobByPointer],

    thermostatByKeyboardAndWheel: [thermostat, DESKTOP, async panel => {
        await panel.key("Enter", "select");
        await panel.key("ArrowDown", "down");
        await panel.wheel(100, "down");
        await panel.wheel(100, "down");
        await panel.wheel(-100, "up");
        await panel.key(" ", "select");
        await panel.shows(">Comfort");
        await panel.key("Escape", "hold select");
        await panel.wait(500);
        await panel.shows(">Schedule");
        await panel.choose("language", "3", "ru");
        await panel.shows("Р");
        await panel.key("Enter", "hold select 700", 700);
        await panel.choose("now", "07:05");
        await panel.shows("07:05");
        await panel.choose("today", "2031-02-03");
        await panel.wait(6000);
        await panel.shows("03.02.2031");
    }],

    bathByKeyboard: [bath, DESKTOP, async panel => {
        await panel.key("ArrowUp", "up");
        await panel.wait(300);
        await panel.key("s", "key start");
        await panel.wait(3000);
        await panel.key("s", "key start");
        // The application has heated the water for three seconds, by 0.3 K in each.
        assert.equal(await panel.value("probe"), "20.9");
        await panel.shows("20.9°C");
        await panel.key("Enter", "select");
        await panel.key("Enter", "select");
        await panel.key("8", "key 8");
        await panel.key("0", "key 0");
        await panel.key("Enter", "select");
        await panel.key("Escape", "back");
        await panel.set("probe", "", "unset");
        await panel.shows("--.-°C");
        assert.equal(await panel.value("target"), "80.0");
    }],

    onlySavedSettingsOutlastAPowerCut: [thermostat, DESKTOP, async panel => {
        await panel.set("room", "-1.5");
        await panel.shows("Frost! -1.5°C");
        await panel.set("target", "99");
        assert.equal(await panel.value("target"), "26.0");
        await panel.wait(3000);
        assert.deepEqual(await panel.texts("#saving"), ["Saved"]);
        await panel.set("target", "18");
        assert.deepEqual(await panel.texts("#saving"), ["Not saved yet"]);
        await panel.restart();
        await panel.shows("19.5°C   →26.0°C");
        await panel.wait(61000); // so that the last picture has the backlight off
    }],

    labelsStayText: [knob, DESKTOP, async panel => {
        assert.deepEqual(await panel.texts("option:checked"), ["</select><b>&lt"]);
        assert.deepEqual(await panel.texts(".box span"), ["<i>'"]);
        assert.equal(await panel.value("note"), "<img src=x>");
        await panel.choose("tag", "1", "b");
        await panel.shows("</script><!--");
        await panel.shows("<img src=x>");
        assert.deepEqual(await panel.texts("i, b, img"), []);
    }],

    everyTypeOfValueCanBeSet: [knob, DESKTOP, async panel => {
        await panel.set("level", "60"); // so that the last picture is red
        await panel.set("note", "Tea 80", "\"Tea 80\"");
        await panel.shows("Tea 80");
        await panel.key("ArrowDown", "cw");
        await panel.wheel(100, "cw");
        await panel.key("Enter", "select");
        await panel.set("address", "192.0.2.255");
        await panel.set("timer", "1:02:03");
        await panel.set("gain[2]", "-1.15");
        await panel.enter("address", "192.0.2.256");
        await panel.wait(100);
        for (const text of ["192.0.2.255", "1:02:03", "0.00 -1.15", "chart"]) {
            await panel.shows(text);
        }
        await panel.page.evaluate("document.activeElement.blur(); pass(0)");
        assert.equal(await panel.value("address"), "192.0.2.255");
    }],

    aScreenReaderHasTheTextAndTheKeys: [thermostat, DESKTOP, async panel => {
        const {nodes} = await panel.page.send("Accessibility.getFullAXTree");
        const heard = nodes.filter(node => !node.ignored && node.name !== undefined)
            .map(node => `${node.role.value}: ${node.name.value}`);
        for (const line of ["StaticText: Auto       12:00", "button: down", "spinbutton: room"]) {
            assert.ok(heard.includes(line), line);
        }
        await panel.page.evaluate("document.querySelector('[aria-label=select]').click()");
        await panel.did("select");
        await panel.page.evaluate("document.querySelector('[aria-label=down]').focus()");
        await panel.key("Enter", "down");
        await panel.shows(">Mode");
    }],

    aListShowsItsSamples: [knob, DESKTOP, async panel => {
        await panel.key("ArrowRight", "cw");
        await panel.key("Enter", "select");
        await panel.key("ArrowDown", "cw");
        await panel.shows("><two>");
        await panel.key("Enter", "select");
        assert.deepEqual(await panel.log(), ["pick: files 1"]);
    }],

    aPowerCutResetsTheApplication: [button, DESKTOP, async panel => {
        await panel.press("press", "hold select 600", 600);
        await panel.key("Enter", "hold select 600", 600);
        await panel.restart();
        await panel.key("Enter", "hold select 600", 600);
        assert.deepEqual((await panel.log()).filter(line => line.startsWith("print")),
            ["print: <b>1</b>", "print: <b>2</b>", "print: <b>1</b>"]);
    }],

    aCrashIsReported: [button, DESKTOP, async panel => {
        await panel.press("press", "cw");
        await panel.press("press", "select", 600);
        await panel.key("Escape", "back");
        await panel.shows(">More");
        await panel.press("press", "select", 600);
        await panel.press("press", "select", 600);
        assert.match((await panel.log()).join("\n"), /^action: crash\nerror: the firmware stopped/);
        await panel.switchPower(true);
        await panel.page.pass(500);
        assert.match((await panel.texts("#text div"))[0], /^>Count/);
    }],
};

async function theMapsPanelRunsOnTheRealClock() {
    const page = await browser.open("map/index.html", DESKTOP, {realClock: true});
    const {frameTree} = await page.send("Page.getFrameTree");
    const frameId = frameTree.childFrames[0].frame.id;
    const {executionContextId} = await page.send("Page.createIsolatedWorld", {frameId});
    page.contextId = executionContextId;
    await page.until("document.querySelector('#text').textContent.startsWith('>Level')");
    assert.deepEqual(page.errors(), []);
}

async function report(name, run) {
    try {
        await run();
        console.log(`ok      ${name}`);
    } catch (error) {
        console.log(`FAILED  ${name}\n${error.stack}`);
        process.exitCode = 1;
    }
}

async function main() {
    for (const [name, test] of Object.entries(tests)) {
        await report(name, () => withPanel(...test));
    }
    await report("theMapsPanelRunsOnTheRealClock", theMapsPanelRunsOnTheRealClock);
    await browser.close();
}

main();
