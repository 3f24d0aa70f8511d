/** What an experiment claims of its trials, and the judging of it. */
@NullMarked
package org.teampact.runner.report.claim;

import org.jspecify.annotations.NullMarked;
