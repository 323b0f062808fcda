/** The estimates topic from both ends: sending writes, folding its records, and keeping those that cannot be used. */
@NullMarked
package io.drumline.ingest.intake;

import org.jspecify.annotations.NullMarked;
