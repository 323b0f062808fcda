/** Plans and headlines as JSON: what users read is also what is stored. */
@NullMarked
package io.drumline.sequencer.json;

import org.jspecify.annotations.NullMarked;
