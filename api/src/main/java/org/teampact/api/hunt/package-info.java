/** Families of instances in which to search for worst cases. */
@NullMarked
package org.teampact.api.hunt;

import org.jspecify.annotations.NullMarked;
