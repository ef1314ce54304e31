// Numbers as the page words them, and elements that hold only text. Nothing from a file is ever read as markup.

export const POINTS_PER_MM = 72 / 25.4;

export const count = (number, one, many = `${one}s`) => `${number.toLocaleString("en")} ${number === 1 ? one : many}`;

export const millimetres = (points) => `${Math.round((10 * points) / POINTS_PER_MM) / 10}`;

export const dimensions = ({ width, height }) => `${millimetres(width)} × ${millimetres(height)} mm`;

export const clamp = (value, least, most) => Math.max(least, Math.min(value, most));

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}
