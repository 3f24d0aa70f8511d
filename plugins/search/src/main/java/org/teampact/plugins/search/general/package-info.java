/** Methods that need nothing of a function but its values and, if it has one, its class. */
@NullMarked
package org.teampact.plugins.search.general;

import org.jspecify.annotations.NullMarked;
