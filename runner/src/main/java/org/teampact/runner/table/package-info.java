/** Users' files as they are really saved: encodings, tables, and numbers and lists in cells. */
@NullMarked
package org.teampact.runner.table;

import org.jspecify.annotations.NullMarked;
