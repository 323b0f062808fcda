// Lists of days as a lead types them: "2027-01-04, 2027-02-15 to 2027-02-19".
import {wrong} from './forms.js';

const DAY = 86_400_000;
const MOST = 1000;
const iso = (time) => new Date(time).toISOString().slice(0, 10);

export function writeDays(days) {
  const runs = [];
  for (const day of days) {
    const run = runs.at(-1);
    if (run && Date.parse(day) - Date.parse(run.at(-1)) === DAY) run[1] = day;
    else runs.push([day]);
  }
  return runs.map((run) => run.join(' to ')).join(', ');
}

export function readDays(control) {
  const days = [];
  for (const part of control.value.split(/[,;\n]/).map((text) => text.trim()).filter(Boolean)) {
    const ends = part.split(/\s+(?:to|-)\s+|\s*–\s*/i);
    if (ends.length > 2 || !ends.every(isDay)) {
      throw wrong(control, `“${part}” is not a date from 1970 to 2199. Write 2027-01-04, or 2027-01-04 to 2027-01-08.`);
    }
    const [first, last = first] = ends.map(Date.parse);
    if (last < first) throw wrong(control, `“${part}” ends before it starts. Write the earlier day first.`);
    for (let time = first; time <= last; time += DAY) {
      if (days.push(iso(time)) > MOST) throw wrong(control, 'These are more than 1,000 days. Remove those that are past.');
    }
  }
  return days;
}

function isDay(text) {
  const time = Date.parse(text);
  return time >= 0 && text < '2200' && iso(time) === text;
}
