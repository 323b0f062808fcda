/** The few interfaces and names through which the modules meet. */
@NullMarked
package io.drumline.domain.port;

import org.jspecify.annotations.NullMarked;
