/** What the audit trail is told. */
@NullMarked
package io.drumline.domain.audit;

import org.jspecify.annotations.NullMarked;
