// Finds the elements that ../html.c writes. The scripts of this folder share one scope.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} parent
 * @returns {T[]}
 */
function findAll(selector, type, parent = document) {
    return [...parent.querySelectorAll(selector)].flatMap(it => (it instanceof type ? [it] : []));
}

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
function findOne(selector, type) {
    const [found] = findAll(selector, type);
    if (found === undefined) {
        throw new Error(`the page has no ${selector}`);
    }
    return found;
}

/**
 * An attribute `data-NAME` as a number, or 0 if it is absent.
 * @param {HTMLElement} element
 * @param {string} name
 */
function numberIn(element, name) {
    return Number(element.dataset[name] || 0);
}

/**
 * A screen reader repeats a text that is written again, even if it is the same.
 * @param {Element} element
 * @param {string} text
 */
function showText(element, text) {
    if (element.textContent !== text) {
        element.textContent = text;
    }
}
