/** The audit trail: who changed what, kept for good and shown to admins. */
@NullMarked
package io.drumline.api.audit;

import org.jspecify.annotations.NullMarked;
