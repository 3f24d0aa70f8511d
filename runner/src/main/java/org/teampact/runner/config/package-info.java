/** From a HOCON file, through the settings that plugins declare, to the parts that it chose. */
@NullMarked
package org.teampact.runner.config;

import org.jspecify.annotations.NullMarked;
