// Joins the parts, and keeps the page up to date.

const TICK_MS = 25;
const MAX_LOG_LINES = 100;

/**
 * A line such as `action: start` has a kind. Any other is the application's own.
 * @param {string} line
 */
function addToLog(line) {
    const log = findOne("#log", HTMLElement);
    const parts = /^(action|changed|pick|power|error): (.*)/.exec(line);
    const [kind, rest] = parts !== null ? parts.slice(1) : ["print", line];
    const item = document.createElement("li");
    item.className = kind;
    const time = new Date().toLocaleTimeString("en-GB");
    for (const [tag, text] of [["b", kind], ["code", rest], ["time", time]]) {
        item.appendChild(document.createElement(tag)).textContent = text;
    }
    log.prepend(item);
    [...log.children].slice(MAX_LOG_LINES).forEach(old => old.remove());
}

/** @param {unknown} cause */
function showFailure(cause) {
    const message = cause instanceof Error ? cause.message : String(cause);
    addToLog(`error: the firmware stopped: ${message}`);
}

async function main() {
    const module = await compileFirmware(findOne("#firmware", HTMLScriptElement).text);
    const appliance = new Appliance(addToLog, showFailure);
    const restMs = numberIn(new Controls(appliance).area, "restMs");
    const view = new ModuleView();
    const fields = findFields(appliance);
    const power = findOne("#power", HTMLButtonElement);

    const tick = () => {
        appliance.catchUp();
        appliance.call(firmware => {
            fields.forEach(field => field.show(firmware));
            const saving = firmware.is_saving() ? "Not saved yet" : "Saved";
            findAll("#saving", HTMLElement).forEach(note => showText(note, saving));
        });
        if (appliance.firmware !== null) {
            view.show(appliance.firmware);
        }
        power.setAttribute("aria-checked", String(appliance.isOn));
        findOne("#values", HTMLFieldSetElement).disabled = !appliance.isOn;
    };

    power.addEventListener("click", event => {
        if (event.detail !== 0) {
            power.blur(); // so that the keyboard goes on working the panel
        }
        appliance.catchUp();
        addToLog(appliance.isOn ? "power: off" : "power: on");
        if (appliance.isOn) {
            appliance.switchOff();
        } else {
            appliance.switchOn(module, restMs).catch(showFailure);
        }
    });
    await appliance.switchOn(module, restMs);
    setInterval(tick, TICK_MS);
}

main().catch(showFailure);
