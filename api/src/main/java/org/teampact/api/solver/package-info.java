/** Solvers, what they are given to work with, and what they return. */
@NullMarked
package org.teampact.api.solver;

import org.jspecify.annotations.NullMarked;
