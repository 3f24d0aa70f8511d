/** Value functions, and the optional capabilities that buy them speed or proof. */
@NullMarked
package org.teampact.api.function;

import org.jspecify.annotations.NullMarked;
