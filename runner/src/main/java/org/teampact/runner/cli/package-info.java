/** The command line. Commands parse their options and leave the work to the other packages. */
@NullMarked
package org.teampact.runner.cli;

import org.jspecify.annotations.NullMarked;
