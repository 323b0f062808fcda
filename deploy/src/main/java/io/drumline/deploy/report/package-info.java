/** A plan on standard output: a table for people, CSV for spreadsheets. */
@NullMarked
package io.drumline.deploy.report;

import org.jspecify.annotations.NullMarked;
