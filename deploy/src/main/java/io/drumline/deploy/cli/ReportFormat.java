package io.drumline.deploy.cli;

import io.drumline.domain.Labelled;

/** How {@code validate} and {@code backtest} print. */
enum ReportFormat implements Labelled {
    TABLE,
    JSON
}
