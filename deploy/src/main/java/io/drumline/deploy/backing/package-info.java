/** What the server stands on: its data folder, and Kafka and PostgreSQL, embedded or existing. */
@NullMarked
package io.drumline.deploy.backing;

import org.jspecify.annotations.NullMarked;
