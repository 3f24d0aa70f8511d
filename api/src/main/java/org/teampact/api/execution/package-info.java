/** Executors, which decide where an experiment's trials run. */
@NullMarked
package org.teampact.api.execution;

import org.jspecify.annotations.NullMarked;
