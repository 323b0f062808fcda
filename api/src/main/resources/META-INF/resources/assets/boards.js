// A stream follows one board, so this view asks again at intervals instead.
'use strict';
(() => {
  const EVERY_MILLIS = 5000;
  let drawn;

  function draw() {
    const {chart} = document.getElementById('answer').dataset;
    if (chart === drawn) return;
    drawn = chart;
    const data = JSON.parse(chart);
    document.getElementById('portfolio').hidden = !data.projects.length;
    if (data.projects.length) drumlineCharts.fever(document.getElementById('fever'), data);
  }

  document.addEventListener('drumline:refreshed', draw);
  setInterval(() => document.hidden || drumline.refresh(), EVERY_MILLIS);
  draw();
})();
