/** The paper's two constraints. */
@NullMarked
package org.teampact.plugins.constraints;

import org.jspecify.annotations.NullMarked;
