export { html } from "./validation/html.js";
export { json } from "./validation/json.js";
export { junit } from "./validation/junit.js";
export { text } from "./validation/text.js";
