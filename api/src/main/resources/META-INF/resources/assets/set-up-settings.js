// The forms for resources, calendar, planning and name.
import {byId, element, onSubmit, showError, stored, wrong} from './forms.js';
import {readDays, writeDays} from './set-up-days.js';

const path = `/boards/${drumline.board}`;
const rows = byId('resource-rows');
const control = (area, name) => area.querySelector(`[name=${name}]`);
const fill = (area, values) => Object.entries(values).forEach(([name, value]) => { control(area, name).value = value ?? ''; });
let rowsMade = 0;

function resourceRow({name, lanes, availability, daysOff}) {
  const row = byId('resource').content.firstElementChild.cloneNode(true);
  fill(row, {name, lanes, availability: Number((availability * 100).toFixed(6)), daysOff: writeDays(daysOff)});
  Object.assign(control(row, 'name'), {readOnly: name !== '', title: name});
  const error = Object.assign(row.querySelector('.error'), {id: `resource-${++rowsMade}-error`});
  row.querySelectorAll('input').forEach((input) => input.setAttribute('aria-describedby', error.id));
  row.querySelectorAll('button').forEach((button) => button.setAttribute('aria-label', `${button.dataset.do}: ${name || 'new resource'}`));
  return row;
}

function readResources() {
  const names = new Set();
  return [...rows.children].map((row) => {
    const name = control(row, 'name').value.trim();
    if (name === '' || names.has(name)) throw wrong(control(row, 'name'), 'Give this resource a name of its own.');
    names.add(name);
    return {
      name,
      lanes: control(row, 'lanes').valueAsNumber,
      availability: Number((control(row, 'availability').valueAsNumber / 100).toFixed(8)),
      daysOff: readDays(control(row, 'daysOff')),
    };
  });
}

/** For each form: which of the settings it has, how it shows them, and how it reads them back. */
const parts = [{
  form: byId('resources'),
  pick: ({resources}) => resources,
  show(resources) {
    const at = [...rows.querySelectorAll('input, button')].indexOf(document.activeElement);
    rows.replaceChildren(...resources.map(resourceRow));
    rows.querySelectorAll('input, button')[at]?.focus({preventScroll: true});
    byId('no-resources').hidden = resources.length > 0;
  },
  async read() {
    const typed = readResources();
    // A resource that came while the form was being edited keeps its lanes and days off.
    const known = new Set([...JSON.parse(this.shown), ...typed].map(({name}) => name));
    const {resources} = await drumline.api('GET', path);
    return {resources: [...typed, ...resources.filter(({name}) => !known.has(name))]};
  },
}, {
  form: byId('calendar'),
  pick: ({calendar}) => calendar,
  show({days, holidays, ...rest}) {
    fill(this.form, {...rest, holidays: writeDays(holidays)});
    this.form.elements.days.forEach((box) => { box.checked = days.includes(box.value.toUpperCase()); });
  },
  read() {
    const {zone, start, hoursPerDay, holidays} = this.form.elements;
    const days = new FormData(this.form).getAll('days');
    if (days.length === 0) throw wrong(control(this.form, 'days'), 'Choose at least one working day.');
    return {calendar: {zone: zone.value, days, start: start.value, hoursPerDay: hoursPerDay.valueAsNumber, holidays: readDays(holidays)}};
  },
}, {
  form: byId('planning'),
  pick: ({objective, buffer, hoursPerPoint, assume}) => ({objective, buffer, hoursPerPoint, assume}),
  show(values) { fill(this.form, values); },
  read() {
    const {objective, buffer, hoursPerPoint, assume} = this.form.elements;
    return {objective: objective.value, buffer: buffer.value, hoursPerPoint: hoursPerPoint.valueAsNumber, assume: assume.value.trim() || null};
  },
}, {
  form: byId('board'),
  pick: ({name}) => ({title: name}),
  show(values) { fill(this.form, values); },
  read: () => ({name: byId('title').value.trim() || null}),
}];

let revision = 0;
/** Shows the board's settings in every form that has no unsaved edit. */
async function loadSettings() {
  const settings = await drumline.api('GET', path);
  if (settings.revision < revision) return;
  revision = settings.revision;
  for (const part of parts.filter(({edited}) => !edited)) {
    const values = part.pick(settings);
    if (JSON.stringify(values) !== part.shown) part.show(values);
    part.shown = JSON.stringify(values);
    part.form.inert = false;
  }
}

for (const part of parts) {
  const saved = part.form.querySelector('[data-saved]');
  let edits = 0;
  part.form.addEventListener('input', () => {
    edits++;
    part.edited = true;
    saved.textContent = 'Not saved yet';
  });
  onSubmit(part.form, async () => {
    const sent = edits;
    // An import changes only what it names, where a PUT would overwrite what others have changed meanwhile.
    const held = await stored(await drumline.api('POST', `${path}/imports`, {settings: await part.read()}));
    if (edits !== sent) return;
    part.edited = false;
    if (held) {
      part.shown = null;
      await loadSettings();
    }
    saved.textContent = held ? 'Saved' : 'Sent. It will show in a moment';
  });
}

rows.addEventListener('click', ({target}) => {
  const row = target.closest('.resource');
  const action = target.dataset.do;
  if (!action) return;
  // The neighbour moves, so that the button keeps the focus.
  if (action === 'Move up' && row.previousElementSibling) row.after(row.previousElementSibling);
  if (action === 'Move down' && row.nextElementSibling) row.before(row.nextElementSibling);
  if (action === 'Remove') {
    (row.nextElementSibling?.querySelector('input') ?? byId('add-resource')).focus();
    row.remove();
  }
  rows.dispatchEvent(new Event('input', {bubbles: true}));
});

byId('add-resource').addEventListener('click', () => {
  control(rows.appendChild(resourceRow({name: '', lanes: 1, availability: 1, daysOff: []})), 'name').focus();
  byId('no-resources').hidden = true;
  rows.dispatchEvent(new Event('input', {bubbles: true}));
});

byId('zones').append(...['UTC', ...Intl.supportedValuesOf('timeZone')].map((value) => element('option', {value})));
// The page says itself when the connection is lost.
document.addEventListener('drumline:refreshed', () => loadSettings().catch(() => {}));
loadSettings().catch((error) => showError(byId('resources'), error));
