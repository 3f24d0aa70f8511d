/** The installed plugins: finding them, and looking their parts up by kind and name. */
@NullMarked
package org.teampact.runner.catalog;

import org.jspecify.annotations.NullMarked;
