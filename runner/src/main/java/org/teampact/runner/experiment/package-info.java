/** Experiments: from a configuration to a grid of trials, and from each trial to a stored line. */
@NullMarked
package org.teampact.runner.experiment;

import org.jspecify.annotations.NullMarked;
