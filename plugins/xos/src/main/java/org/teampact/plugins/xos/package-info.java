/** Additive and XOS value functions, with their generators. */
@NullMarked
package org.teampact.plugins.xos;

import org.jspecify.annotations.NullMarked;
