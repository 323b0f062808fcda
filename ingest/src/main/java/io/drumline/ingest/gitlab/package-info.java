/** Translates GitLab's API and webhooks for the connector core. */
@NullMarked
package io.drumline.ingest.gitlab;

import org.jspecify.annotations.NullMarked;
