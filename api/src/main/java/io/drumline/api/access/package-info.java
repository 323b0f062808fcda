/** Who may ask what. Everything is denied unless this package allows it. */
@NullMarked
package io.drumline.api.access;

import org.jspecify.annotations.NullMarked;
