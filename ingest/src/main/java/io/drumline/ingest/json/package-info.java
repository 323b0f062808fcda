/** Events, settings and boards as JSON: what users send, and what is stored. */
@NullMarked
package io.drumline.ingest.json;

import org.jspecify.annotations.NullMarked;
