/** Text for people: safe on a terminal, and the same in every locale. */
@NullMarked
package org.teampact.runner.text;

import org.jspecify.annotations.NullMarked;
