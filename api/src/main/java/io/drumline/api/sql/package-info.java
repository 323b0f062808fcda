/** Plain statements on the tables that this module owns. */
@NullMarked
package io.drumline.api.sql;

import org.jspecify.annotations.NullMarked;
