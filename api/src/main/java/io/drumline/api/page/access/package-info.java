/** The admins' view of tokens and the audit trail. */
@NullMarked
package io.drumline.api.page.access;

import org.jspecify.annotations.NullMarked;
