/** Single values as users write them, and the limits that hold for every way in. */
@NullMarked
package io.drumline.ingest.value;

import org.jspecify.annotations.NullMarked;
