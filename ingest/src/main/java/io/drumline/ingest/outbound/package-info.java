/** HTTP to addresses that users name, kept away from the server's own network. */
@NullMarked
package io.drumline.ingest.outbound;

import org.jspecify.annotations.NullMarked;
