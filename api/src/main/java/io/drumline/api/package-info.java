/** From a plan to people and tools: the read routes, the live stream, the page and access. */
@NullMarked
package io.drumline.api;

import org.jspecify.annotations.NullMarked;
