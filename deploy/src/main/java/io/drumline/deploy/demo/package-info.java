/** The example boards of {@code serve --demo}. */
@NullMarked
package io.drumline.deploy.demo;

import org.jspecify.annotations.NullMarked;
