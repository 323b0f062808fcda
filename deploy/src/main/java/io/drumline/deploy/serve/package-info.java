/** The server's life, from its flags to a clean stop. */
@NullMarked
package io.drumline.deploy.serve;

import org.jspecify.annotations.NullMarked;
