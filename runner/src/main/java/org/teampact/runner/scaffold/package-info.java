/** The Maven project that {@code teampact new-plugin} writes. */
@NullMarked
package org.teampact.runner.scaffold;

import org.jspecify.annotations.NullMarked;
