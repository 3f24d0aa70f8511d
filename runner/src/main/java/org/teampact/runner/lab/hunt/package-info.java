/**
 * The search for instances with a large gap between two objectives, or on which a solver is poor.
 */
@NullMarked
package org.teampact.runner.lab.hunt;

import org.jspecify.annotations.NullMarked;
