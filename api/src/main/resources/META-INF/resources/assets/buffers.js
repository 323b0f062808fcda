// Keeps the fever chart in step with the page's data. Load it after fever.js.
'use strict';
(() => {
  function draw() {
    const data = document.getElementById('fever-data');
    document.getElementById('fever-card').hidden = !data;
    if (data) drumlineCharts.fever(document.getElementById('fever-chart'), JSON.parse(data.textContent));
  }

  document.addEventListener('DOMContentLoaded', draw);
  document.addEventListener('drumline:refreshed', draw);
})();
