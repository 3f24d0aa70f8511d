/** What is made from results: tidy tables, summaries, figures and the two kinds of report. */
@NullMarked
package org.teampact.runner.report;

import org.jspecify.annotations.NullMarked;
