/** The quantities that can be read off a stored trial, and their statistics. */
@NullMarked
package org.teampact.runner.report.measure;

import org.jspecify.annotations.NullMarked;
