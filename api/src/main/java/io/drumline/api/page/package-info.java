/** What every page of the dashboard shares: its board, its layout, and figures in a lead's words. */
@NullMarked
package io.drumline.api.page;

import org.jspecify.annotations.NullMarked;
