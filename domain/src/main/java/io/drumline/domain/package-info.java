/** What every part of the domain shares: the unit of time, and the error for a user's mistake. */
@NullMarked
package io.drumline.domain;

import org.jspecify.annotations.NullMarked;
