/** Value functions given by a full table or by bonuses for pairs, with their generators. */
@NullMarked
package org.teampact.plugins.general;

import org.jspecify.annotations.NullMarked;
