/** Coverage instances read from graph and set-covering files. */
@NullMarked
package org.teampact.plugins.datasets;

import org.jspecify.annotations.NullMarked;
