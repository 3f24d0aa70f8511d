/** Families of instances in which to hunt for worst cases. */
@NullMarked
package org.teampact.plugins.families;

import org.jspecify.annotations.NullMarked;
