// Templates put every value into the page as text, never as markup. The build unpacks lit-html from its WebJar.
export { html, nothing, render } from '../../vendor/lit-html.js';
