/** A contract played as a game between the agents. */
@NullMarked
package org.teampact.runner.lab.simulate;

import org.jspecify.annotations.NullMarked;
