/** An experiment's folder: its format, and how it is read and safely added to. */
@NullMarked
package org.teampact.runner.store;

import org.jspecify.annotations.NullMarked;
