/** The best score as a limit on the total share or the transfer grows. */
@NullMarked
package org.teampact.runner.lab.frontier;

import org.jspecify.annotations.NullMarked;
