/** Finds out whether Kafka and PostgreSQL answer. */
@NullMarked
package io.drumline.deploy.health;

import org.jspecify.annotations.NullMarked;
