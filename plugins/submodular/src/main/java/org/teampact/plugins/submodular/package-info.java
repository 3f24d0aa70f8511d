/** Submodular value functions, with their generators and the hardness construction. */
@NullMarked
package org.teampact.plugins.submodular;

import org.jspecify.annotations.NullMarked;
