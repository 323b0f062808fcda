@NullMarked
package io.drumline.deploy.upkeep;

import org.jspecify.annotations.NullMarked;
