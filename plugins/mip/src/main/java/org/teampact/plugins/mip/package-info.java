/** Team selection as a mixed-integer program, solved by a back end of OR-Tools. */
@NullMarked
package org.teampact.plugins.mip;

import org.jspecify.annotations.NullMarked;
