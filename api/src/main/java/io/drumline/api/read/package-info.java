/** The routes that read boards and plans. */
@NullMarked
package io.drumline.api.read;

import org.jspecify.annotations.NullMarked;
