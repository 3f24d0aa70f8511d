/** The default solver, and its parts as solvers by name. */
@NullMarked
package org.teampact.plugins.search;

import org.jspecify.annotations.NullMarked;
