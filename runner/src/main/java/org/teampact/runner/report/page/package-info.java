/** Charts, tables and offline pages. They know nothing of contracts, and keep all text as text. */
@NullMarked
package org.teampact.runner.report.page;

import org.jspecify.annotations.NullMarked;
