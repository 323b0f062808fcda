/** The view of all boards, which says which projects need a lead. */
@NullMarked
package io.drumline.api.page.boards;

import org.jspecify.annotations.NullMarked;
