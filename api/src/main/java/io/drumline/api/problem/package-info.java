/** Every error of every module, as an RFC 9457 problem document. */
@NullMarked
package io.drumline.api.problem;

import org.jspecify.annotations.NullMarked;
