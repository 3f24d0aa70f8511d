/** Exact numbers, and compact lists and matrices that hold each number beside its double. */
@NullMarked
package org.teampact.api.number;

import org.jspecify.annotations.NullMarked;
