/** The search over team sizes for a symmetric function. */
@NullMarked
package org.teampact.plugins.search.symmetric;

import org.jspecify.annotations.NullMarked;
