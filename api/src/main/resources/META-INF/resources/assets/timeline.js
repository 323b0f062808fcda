// The timeline's controls: which rows and which dates are in view. Load it after gantt.js.
'use strict';
(() => {
  const {gantt, date, moment, DAY} = drumlineCharts;
  const ROWS_A_PAGE = 40;
  const MOST_STEPS_AT_ONCE = 3000;
  const STEPS_AT_FIRST = 1000;
  const MOST_BUFFERS = 8;
  const MOST_TABLE_ROWS = 200;
  const part = name => document.getElementById(`timeline-${name}`);
  let source;
  let plan;
  let page = 0;
  let zoom = null;
  let span;
  let stepsOfPage = [];

  function read(text) {
    const data = JSON.parse(text);
    data.steps = data.steps.map(step => ({...step, item: data.items[step.item], resource: data.resources[step.resource]}));
    return data;
  }

  function offerProjects() {
    const select = part('project');
    const chosen = select.value;
    const names = new Set([...plan.items.map(item => item.project), chosen].filter(Boolean));
    select.replaceChildren(new Option('All projects', ''), ...[...names].sort().map(name => new Option(name, name)));
    select.value = chosen;
  }

  function chosenSteps(project) {
    const text = part('find').value.trim().toLowerCase();
    const chainOnly = part('chain').checked;
    return plan.steps.filter(({item, resource, critical}) => (!project || item.project === project)
      && (!chainOnly || critical) && `${item.name}\n${resource}`.toLowerCase().includes(text));
  }

  const dueMark = item => ({kind: 'due', from: item.due, to: item.due, item});

  /** By resource an item has no row of its own for its due date. Missed ones come last, to lie on top. */
  function dueRows(steps) {
    const items = [...new Set(steps.map(step => step.item))].filter(item => item.due).sort((a, b) => a.late - b.late);
    return items.length && part('rows').value !== 'item' ? [{label: 'Due dates', marks: items.map(dueMark)}] : [];
  }

  function stepRows(steps, project) {
    const byItem = part('rows').value === 'item';
    const feeding = new Map(plan.buffers.filter(buffer => buffer.feeding && (buffer.project ?? '') === project).map(buffer => [buffer.name, buffer]));
    const shared = new Set(plan.steps.filter(step => step.lane > 0).map(step => step.resource));
    const rows = new Map();
    for (const step of steps) {
      const {item, resource, lane} = step;
      const place = byItem ? item.place : plan.resources.indexOf(resource) * 1e5 + lane;
      const label = byItem ? item.name : resource + (shared.has(resource) ? ` · lane ${lane + 1}` : '');
      if (!rows.has(place)) rows.set(place, {place, label, continues: !byItem && lane > 0, marks: []});
      const {marks} = rows.get(place);
      if (byItem && item.due && !marks.length) marks.push(dueMark(item));
      marks.push({kind: 'step', from: step.start, to: step.end, item, step: {...step, short: byItem ? resource : item.key, label: byItem ? resource : item.name}});
      const buffer = feeding.get(`${item.key}/${resource}`);
      if (buffer) marks.push({kind: 'feeding', from: Math.min(step.end, buffer.start), to: buffer.promised, buffer});
    }
    rows.forEach(row => row.marks.sort((a, b) => (a.kind === 'due') - (b.kind === 'due')));
    return [...rows.values()].sort((a, b) => a.place - b.place);
  }

  function bufferRows(project) {
    const firstStart = name => plan.steps.reduce((first, step) => (!name || step.item.project === name ? Math.min(first, step.start) : first), Infinity);
    return plan.buffers.filter(buffer => !buffer.feeding && (!project || buffer.project === project)).slice(0, MOST_BUFFERS).map(buffer => ({
      label: `${{green: '●', yellow: '▲', red: '■'}[buffer.signal]} ${buffer.name}`, continues: true,
      marks: [{kind: 'project', from: firstStart(buffer.project), to: Math.max(buffer.end, buffer.promised), buffer}],
    }));
  }

  /** The dates in view: the reader's choice, as far as the plan still reaches. */
  function shown() {
    if (!zoom) {
      // Thousands of steps at once are slow to draw and too thin to read.
      const crowded = stepsOfPage.length > MOST_STEPS_AT_ONCE;
      return crowded ? [span[0], Math.min(span[1], stepsOfPage[STEPS_AT_FIRST].start + DAY)] : span;
    }
    const length = Math.min(span[1] - span[0], Math.max(DAY / 4, zoom[1] - zoom[0]));
    const from = Math.max(span[0], Math.min(zoom[0], span[1] - length));
    return [from, from + length];
  }

  function describe() {
    const [from, to] = shown();
    const steps = stepsOfPage.filter(step => step.end >= from && step.start <= to);
    part('dates').textContent = `${date(from)} to ${date(to)}${to - from < span[1] - span[0] - 1 ? ', a part of the plan' : ''}`;
    part('caption').textContent = steps.length > MOST_TABLE_ROWS
      ? `The first ${MOST_TABLE_ROWS} of ${steps.length} steps in view. Zoom or filter to reach the others.` : `Steps in view: ${steps.length}`;
    part('steps').replaceChildren(...steps.slice(0, MOST_TABLE_ROWS).map(({item, ...step}) => {
      const row = document.createElement('tr');
      const notes = [step.inProgress && 'in progress', step.critical && 'critical chain', item.due && `due ${date(item.due)}`, item.late && 'late'];
      for (const text of [item.name, step.resource, moment(step.start), moment(step.end), step.work, notes.filter(Boolean).join(', ')]) {
        row.insertCell().textContent = text;
      }
      return row;
    }));
  }

  function draw() {
    const project = part('project').value;
    const steps = chosenSteps(project);
    const all = stepRows(steps, project);
    const pages = Math.ceil(all.length / ROWS_A_PAGE);
    page = Math.max(0, Math.min(page, pages - 1));
    const own = all.slice(page * ROWS_A_PAGE, (page + 1) * ROWS_A_PAGE);
    const rows = [...bufferRows(project), ...dueRows(steps), ...own];
    const marks = rows.flatMap(row => row.marks);
    // A due date years away would squeeze the work into a corner.
    const last = marks.reduce((end, mark) => (mark.kind === 'due' ? end : Math.max(end, mark.to)), plan.now);
    const reach = marks.reduce((end, mark) => (mark.to < last + (last - plan.now) / 2 ? Math.max(end, mark.to) : end), last);
    span = [plan.now - plan.now % DAY, reach + Math.max(DAY / 2, (reach - plan.now) / 50)];
    stepsOfPage = marks.filter(mark => mark.step).map(mark => mark.step).sort((a, b) => a.start - b.start);
    part('none').hidden = all.length > 0;
    part('pager').hidden = pages < 2;
    part('page').textContent = `Rows ${page * ROWS_A_PAGE + 1} to ${page * ROWS_A_PAGE + own.length} of ${all.length}`;
    gantt(part('chart'), {rows, calendar: plan, span, shown, onZoom(dates) {
      zoom = dates;
      describe();
    }});
    describe();
  }

  const MOVES = {
    in: (from, length) => (zoom = [from, from + length / 2]),
    out: (from, length) => (zoom = [from, from + length * 2]),
    earlier: (from, length) => (zoom = [from - length / 2, from + length / 2]),
    later: (from, length) => (zoom = [from + length / 2, from + length * 1.5]),
    fortnight: () => (zoom = [span[0], span[0] + 14 * DAY]),
    all: () => (zoom = [0, Infinity]),
    previous: () => page--,
    next: () => page++,
  };

  document.addEventListener('click', ({target}) => {
    const move = MOVES[target.closest('[data-timeline]')?.dataset.timeline];
    if (move) {
      const [from, to] = shown();
      move(from, to - from);
      draw();
    }
  });

  for (const type of ['input', 'change']) {
    document.addEventListener(type, ({target}) => {
      // Leaving the search field says "change" for what "input" has already drawn.
      if (target.closest('#timeline-filters') && (type === 'input') === (target === part('find'))) {
        page = 0;
        draw();
      }
    });
  }

  function refresh() {
    const text = part('data')?.textContent;
    part('card').hidden = !text;
    if (text && text !== source) {
      source = text;
      plan = read(text);
      offerProjects();
      draw();
    }
  }

  document.addEventListener('DOMContentLoaded', refresh);
  document.addEventListener('drumline:refreshed', refresh);
})();
