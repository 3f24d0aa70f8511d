/** What the laboratory's commands share: check, simulate, frontier and hunt. */
@NullMarked
package org.teampact.runner.lab;

import org.jspecify.annotations.NullMarked;
