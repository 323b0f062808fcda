/** Beans that every module relies on. */
@NullMarked
package io.drumline.deploy.wiring;

import org.jspecify.annotations.NullMarked;
