/** Files as settings and events: bytes become text, text a table, and a table one of the kinds that users keep. */
@NullMarked
package io.drumline.ingest.file;

import org.jspecify.annotations.NullMarked;
