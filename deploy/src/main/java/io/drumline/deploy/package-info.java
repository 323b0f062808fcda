/** The application's entry point. */
@NullMarked
package io.drumline.deploy;

import org.jspecify.annotations.NullMarked;
