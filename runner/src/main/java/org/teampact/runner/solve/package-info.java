/** One solve: what was chosen, running the solver, auditing its answer, and the result. */
@NullMarked
package org.teampact.runner.solve;

import org.jspecify.annotations.NullMarked;
