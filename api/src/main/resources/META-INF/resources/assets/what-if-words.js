// Elements and wording for the what-if view. Text only ever enters the page as text.
const {zone, minutesPerDay} = document.body.dataset;

export function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  element.append(...children.filter((child) => child || child === 0));
  return element;
}

/** Replaces what an element holds, and gives the focus back to the control of the same id. */
export function fill(parent, children) {
  const focused = parent.contains(document.activeElement) && document.activeElement.id;
  parent.replaceChildren(...children.filter(Boolean));
  if (focused) document.getElementById(focused)?.focus({preventScroll: true});
}

const number = (value) => value.toLocaleString('en', {maximumFractionDigits: value < 100 ? 1 : 0});
export const count = (n, noun) => `${number(n)} ${noun}${number(n) === '1' ? '' : 's'}`;

export function days(hours) {
  if (hours * 60 >= minutesPerDay) return count(hours * 60 / minutesPerDay, 'day');
  return hours > 0 && hours < 0.1 ? `${Math.round(hours * 60)} min` : `${number(hours)} h`;
}

/** Two plans may be timed a minute apart, which is no difference. */
export const differs = (hours) => Math.abs(hours) > 0.04;
export const shift = (hours, less = 'sooner', more = 'later') =>
  differs(hours) ? `${days(Math.abs(hours))} ${hours < 0 ? less : more}` : 'the same';

const format = new Intl.DateTimeFormat('en-US', {
  timeZone: zone.replace(/^Z$/, 'UTC').replace(/^(UTC|GMT|UT)(?=[+-])/, ''),
  weekday: 'short', day: 'numeric', month: 'short', year: 'numeric',
});
const partsOf = (instant) => Object.fromEntries(format.formatToParts(new Date(instant)).map((part) => [part.type, part.value]));

export function date(instant, now) {
  const {weekday, day, month, year} = partsOf(instant);
  return year === partsOf(now).year ? `${weekday} ${day} ${month}` : `${day} ${month} ${year}`;
}
