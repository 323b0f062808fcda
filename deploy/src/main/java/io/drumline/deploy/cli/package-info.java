/** The command line: each command's flags, output and exit status. */
@NullMarked
package io.drumline.deploy.cli;

import org.jspecify.annotations.NullMarked;
