/** The paper's three objectives. */
@NullMarked
package org.teampact.plugins.objectives;

import org.jspecify.annotations.NullMarked;
