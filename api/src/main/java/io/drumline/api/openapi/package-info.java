/** Completes the OpenAPI document with what the routes' annotations cannot say. */
@NullMarked
package io.drumline.api.openapi;

import org.jspecify.annotations.NullMarked;
