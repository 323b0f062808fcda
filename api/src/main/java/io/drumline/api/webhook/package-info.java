/** Tells other systems of a changed order or signal, by the Standard Webhooks specification. */
@NullMarked
package io.drumline.api.webhook;

import org.jspecify.annotations.NullMarked;
