/** Which classes a value function is in, with a witness against each of the others. */
@NullMarked
package org.teampact.runner.lab.check;

import org.jspecify.annotations.NullMarked;
